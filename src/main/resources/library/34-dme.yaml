# Model-written and unreviewed. Shares, check intervals and mission times are placeholders.
key: dme
name:
  en: "DME (distance measuring)"
  uk: "DME (радіодалекомір)"
description:
  en: "Distance to ground beacons."
  uk: "Відстань до наземних радіомаяків."
ataCodes: ["3451", "3455"]
consequence: IN_USE
lanes: [1, 2]
roles:
  - key: interrogator
    name:
      en: "Interrogator"
      uk: "Запитувач"
    phrases: [dme, distance measuring, далекомір]
    misleadingShare: 0.05
  - key: antenna
    name:
      en: "Antenna"
      uk: "Антена"
    phrases: [dme antenna, l band antenna]
    optional: true
failures:
  - name:
      en: "Loss of distance"
      uk: "Втрата дальності"
    roles: [interrogator, antenna]
    needs: ALL
    losesFunction: true
    effects:
      - phase: APPROACH
        severity: MINOR
        crewTold: true
        reason:
          en: "Distance is taken from satellite navigation, or another approach is flown."
          uk: "Дальність береться із супутникової навігації або виконується інший захід."
  - name:
      en: "Misleading distance"
      uk: "Хибна дальність"
    roles: [interrogator]
    misleading: true
    needs: MOST
    losesFunction: true
    effects:
      - phase: APPROACH
        severity: MAJOR
        crewTold: false
        reason:
          en: "The descent may start too early."
          uk: "Зниження може початися зарано."
