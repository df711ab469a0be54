# Model-written and unreviewed. Shares, check intervals and mission times are placeholders.
key: standby-instrument
name:
  en: "Standby instrument"
  uk: "Резервний пілотажний прилад"
description:
  en: "Attitude, speed and height when the primary displays fail."
  uk: "Положення, швидкість і висота на випадок відмови основних індикаторів."
ataCodes: ["3420", "3424", "3422"]
consequence: STANDBY
missionHours: 1
lanes: [1]
roles:
  - key: instrument
    name:
      en: "Instrument"
      uk: "Прилад"
    phrases: [standby flight display, standby instrument, standby attitude indicator, isfd, isis, iesi, резервний прилад]
    misleadingShare: 0.05
  - key: battery
    name:
      en: "Battery"
      uk: "Акумулятор"
    phrases: [isfd battery, standby battery]
    optional: true
    checkEveryFlights: 300
failures:
  - name:
      en: "Loss of the standby instrument"
      uk: "Втрата резервного приладу"
    roles: [instrument, battery]
    needs: ALL
    losesFunction: true
    effects:
      - phase: CRUISE
        severity: MINOR
        crewTold: false
        reason:
          en: "The primary displays still work, but their backup is gone."
          uk: "Основні індикатори працюють, але резерву для них немає."
  - name:
      en: "Misleading standby indication"
      uk: "Хибні покази резервного приладу"
    roles: [instrument]
    misleading: true
    needs: MOST
    losesFunction: false
    effects:
      - phase: APPROACH
        severity: MINOR
        crewTold: false
        reason:
          en: "Two agreeing primary displays outvote it."
          uk: "Два основні індикатори з однаковими показами дають змогу виявити помилку."
