# Model-written and unreviewed. Shares, check intervals and mission times are placeholders.
key: inertial
name:
  en: "Inertial reference"
  uk: "Інерціальна система"
description:
  en: "Attitude, heading and position. A standby attitude instrument is assumed."
  uk: "Просторове положення, курс і місцеперебування. Передбачається наявність резервного авіагоризонту."
ataCodes: ["3441", "3421", "3420"]
consequence: IN_USE
lanes: [2, 3]
roles:
  - key: unit
    name:
      en: "Reference unit"
      uk: "Інерціальний блок"
    phrases: [inertial reference, iru, adiru, ahrs, attitude heading, інерціальний]
    misleadingShare: 0.05
failures:
  - name:
      en: "Loss of all primary attitude"
      uk: "Втрата всіх основних даних про положення"
    roles: [unit]
    needs: ALL
    losesFunction: true
    effects:
      - phase: CRUISE
        severity: MAJOR
        crewTold: true
        reason:
          en: "The flight goes on with the standby instrument and no autopilot."
          uk: "Політ триває за резервним приладом без автопілота."
      - phase: APPROACH
        severity: HAZARDOUS
        crewTold: true
        reason:
          en: "An instrument approach on the standby instrument loads the crew heavily."
          uk: "Захід за резервним приладом у хмарах різко збільшує навантаження на екіпаж."
  - name:
      en: "Misleading attitude on both sides"
      uk: "Хибне положення в обох пілотів"
    roles: [unit]
    misleading: true
    needs: MOST
    losesFunction: true
    effects:
      - phase: CLIMB
        severity: CATASTROPHIC
        crewTold: false
        reason:
          en: "In cloud, both pilots and the autopilot follow a false horizon."
          uk: "У хмарах обидва пілоти й автопілот керуються хибним горизонтом."
  - name:
      en: "Misleading attitude on one side"
      uk: "Хибне положення в одного пілота"
    roles: [unit]
    misleading: true
    needs: ANY
    losesFunction: false
    effects:
      - phase: CLIMB
        severity: MAJOR
        crewTold: true
        reason:
          en: "A comparison warning is assumed; the standby instrument shows the good side. Without one, this is hazardous."
          uk: "Передбачається сигналізація розбіжності; справний бік визначають за резервним приладом. Без неї ситуація аварійна."
