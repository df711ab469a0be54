# Model-written and unreviewed. Shares, check intervals and mission times are placeholders.
key: adf
name:
  en: "ADF (automatic direction finder)"
  uk: "АРК (автоматичний радіокомпас)"
description:
  en: "Rahulin’s example 2.2: other aids give the same information, so it can be deferred."
  uk: "Приклад 2.2 Рагуліна: ту саму інформацію дають інші засоби, тому усунення відмови можна відкласти."
ataCodes: ["3455", "3457", "3453"]
consequence: DEFERRABLE
lanes: [1, 2]
roles:
  - key: receiver
    name:
      en: "Receiver"
      uk: "Приймач"
    phrases: [adf, direction finder, арк, радіокомпас]
    misleadingShare: 0.05
  - key: antenna
    name:
      en: "Antenna"
      uk: "Антена"
    phrases: [adf antenna, антена арк]
    optional: true
failures:
  - name:
      en: "Loss of bearing"
      uk: "Втрата курсового кута"
    roles: [receiver, antenna]
    needs: ALL
    losesFunction: true
    effects:
      - phase: CRUISE
        severity: NO_EFFECT
        crewTold: true
        reason:
          en: "It is not needed en route."
          uk: "На маршруті він не потрібен."
      - phase: APPROACH
        severity: MINOR
        crewTold: true
        reason:
          en: "Another approach is flown."
          uk: "Виконується інший захід."
  - name:
      en: "Misleading bearing"
      uk: "Хибний курсовий кут"
    roles: [receiver]
    misleading: true
    needs: MOST
    losesFunction: true
    effects:
      - phase: APPROACH
        severity: MAJOR
        crewTold: false
        reason:
          en: "On an approach by this aid, the aircraft leaves the protected track. If you fly none, it is minor."
          uk: "Під час заходу за цим засобом ПС виходить із захищеної зони. Якщо таких заходів немає, клас легший."
