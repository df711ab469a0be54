# Model-written and unreviewed. Shares, check intervals and mission times are placeholders.
key: engine-indication
name:
  en: "Engine indication"
  uk: "Індикація параметрів двигунів"
description:
  en: "Shows engine parameters to the crew."
  uk: "Показує екіпажу параметри двигунів."
ataCodes: ["3140", "3141"]
consequence: IN_USE
lanes: [2]
roles:
  - key: computer
    name:
      en: "Computer"
      uk: "Обчислювач"
    phrases: [eicas, engine indication, data concentrator, sdac]
    misleadingShare: 0.05
failures:
  - name:
      en: "Loss of engine indications"
      uk: "Втрата індикації параметрів двигунів"
    roles: [computer]
    needs: ALL
    losesFunction: true
    effects:
      - phase: TAKE_OFF
        severity: MAJOR
        crewTold: true
        reason:
          en: "Thrust is set and limits are kept without gauges."
          uk: "Тягу доводиться встановлювати, а обмеження витримувати без приладів."
  - name:
      en: "Misleading engine indications"
      uk: "Хибна індикація параметрів двигунів"
    roles: [computer]
    misleading: true
    needs: MOST
    losesFunction: true
    effects:
      - phase: TAKE_OFF
        severity: HAZARDOUS
        crewTold: false
        reason:
          en: "Too little thrust may be set, or a sound engine shut down."
          uk: "Може бути встановлено замалу тягу або вимкнено справний двигун."
