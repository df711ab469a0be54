# Model-written and unreviewed. Shares, check intervals and mission times are placeholders.
key: displays
name:
  en: "Primary flight displays"
  uk: "Основні пілотажні індикатори"
description:
  en: "A lane is one display with the computer that drives it. A standby instrument is assumed."
  uk: "Комплект — це один індикатор з обчислювачем, що формує зображення. Передбачається наявність резервного приладу."
ataCodes: ["3160", "3162", "3163"]
consequence: IN_USE
lanes: [2, 3]
roles:
  - key: computer
    name:
      en: "Display computer"
      uk: "Обчислювач індикації"
    phrases: [display electronics unit, display management computer, symbol generator, deu, dmc]
    misleadingShare: 0.05
  - key: display
    name:
      en: "Display"
      uk: "Індикатор"
    phrases: [display unit, багатофункціональний індикатор]
    optional: true
failures:
  - name:
      en: "Loss of all primary displays"
      uk: "Втрата всіх основних індикаторів"
    roles: [computer, display]
    needs: ALL
    losesFunction: true
    effects:
      - phase: CRUISE
        severity: MAJOR
        crewTold: true
        reason:
          en: "The flight goes on with the standby instrument."
          uk: "Політ триває за резервним приладом."
      - phase: APPROACH
        severity: HAZARDOUS
        crewTold: true
        reason:
          en: "An instrument approach on the standby instrument loads the crew heavily."
          uk: "Захід за резервним приладом у хмарах різко збільшує навантаження на екіпаж."
  - name:
      en: "Misleading picture on both sides"
      uk: "Хибне зображення в обох пілотів"
    roles: [computer]
    misleading: true
    needs: MOST
    losesFunction: true
    effects:
      - phase: APPROACH
        severity: CATASTROPHIC
        crewTold: false
        reason:
          en: "Both pilots follow the same false attitude or height near the ground."
          uk: "Обидва пілоти поблизу землі керуються однаково хибними положенням чи висотою."
  - name:
      en: "Misleading picture on one side"
      uk: "Хибне зображення в одного пілота"
    roles: [computer]
    misleading: true
    needs: ANY
    losesFunction: false
    effects:
      - phase: APPROACH
        severity: MAJOR
        crewTold: true
        reason:
          en: "A comparison warning is assumed; the crew must find the good side. Without one, this is hazardous."
          uk: "Передбачається сигналізація розбіжності; екіпаж має визначити справний бік. Без неї ситуація аварійна."
