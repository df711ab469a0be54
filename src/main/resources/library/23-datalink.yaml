# Model-written and unreviewed. Shares, check intervals and mission times are placeholders.
key: datalink
name:
  en: "Air-ground datalink (ACARS)"
  uk: "Лінія передавання даних «борт — земля» (ACARS)"
description:
  en: "Company messages and controller-pilot text messages."
  uk: "Повідомлення авіакомпанії та текстовий обмін між диспетчером і пілотом."
ataCodes: ["2320", "2327", "2324"]
consequence: DEFERRABLE
lanes: [1, 2]
roles:
  - key: unit
    name:
      en: "Management unit"
      uk: "Блок керування"
    phrases: [acars, communications management unit, communication management unit, cmu, atsu]
    misleadingShare: 0.05
failures:
  - name:
      en: "Loss of datalink"
      uk: "Втрата лінії передавання даних"
    roles: [unit]
    needs: ALL
    losesFunction: true
    effects:
      - phase: CRUISE
        severity: MINOR
        crewTold: true
        reason:
          en: "Clearances and reports go by voice."
          uk: "Дозволи й доповіді передаються голосом."
  - name:
      en: "Corrupted message accepted"
      uk: "Прийняття спотвореного повідомлення"
    roles: [unit]
    misleading: true
    needs: ANY
    losesFunction: false
    effects:
      - phase: CRUISE
        severity: MAJOR
        crewTold: false
        reason:
          en: "A wrong clearance can reduce separation until the controller notices."
          uk: "Хибний дозвіл може скоротити ешелонування, доки диспетчер цього не помітить."
