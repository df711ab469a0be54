# Model-written and unreviewed. Shares, check intervals and mission times are placeholders.
key: air-data
name:
  en: "Air data"
  uk: "Система повітряних сигналів"
description:
  en: "Airspeed and height. A standby instrument is assumed. Icing can strike all probes at once: add it as a common cause."
  uk: "Повітряна швидкість і висота. Передбачається наявність резервного приладу. Обледеніння може вразити всі приймачі тиску одразу: додайте його як спільну причину."
ataCodes: ["3417", "3412", "3411", "3421"]
consequence: IN_USE
lanes: [2, 3]
roles:
  - key: computer
    name:
      en: "Computer"
      uk: "Обчислювач"
    phrases: [air data computer, adc, adiru, air data inertial, система повітряних сигналів]
    misleadingShare: 0.05
  - key: probe
    name:
      en: "Pitot probe"
      uk: "Приймач повного тиску"
    phrases: [pitot, приймач повного тиску]
    optional: true
    misleadingShare: 0.05
failures:
  - name:
      en: "Loss of all primary air data"
      uk: "Втрата всіх основних повітряних даних"
    roles: [computer, probe]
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
          en: "Speed near the stall is held on one small instrument."
          uk: "Швидкість поблизу звалювання витримується за одним малим приладом."
  - name:
      en: "Misleading air data on both sides"
      uk: "Хибні повітряні дані в обох пілотів"
    roles: [computer, probe]
    misleading: true
    needs: MOST
    losesFunction: true
    effects:
      - phase: APPROACH
        severity: CATASTROPHIC
        crewTold: false
        reason:
          en: "A false speed or height that agrees on both sides can lead to a stall or to the ground."
          uk: "Хибна швидкість чи висота, однакова в обох пілотів, може призвести до звалювання або зіткнення із землею."
  - name:
      en: "Misleading air data on one side"
      uk: "Хибні повітряні дані в одного пілота"
    roles: [computer, probe]
    misleading: true
    needs: ANY
    losesFunction: false
    effects:
      - phase: TAKE_OFF
        severity: MAJOR
        crewTold: true
        reason:
          en: "The sides disagree, and the unreliable-airspeed procedure is flown."
          uk: "Покази розходяться; виконується процедура для недостовірної швидкості."
