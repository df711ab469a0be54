# Model-written and unreviewed. Shares, check intervals and mission times are placeholders.
key: passenger-address
name:
  en: "Passenger address"
  uk: "Система оповіщення пасажирів"
description:
  en: "Announcements from the flight deck and the cabin crew."
  uk: "Оголошення з кабіни екіпажу та від бортпровідників."
ataCodes: ["2340", "2331"]
consequence: DEFERRABLE
lanes: [1]
roles:
  - key: amplifier
    name:
      en: "Amplifier"
      uk: "Підсилювач"
    phrases: [passenger address, pa amplifier]
failures:
  - name:
      en: "Loss of announcements"
      uk: "Втрата оповіщення"
    roles: [amplifier]
    needs: ALL
    losesFunction: true
    effects:
      - phase: LANDING
        severity: MINOR
        crewTold: true
        reason:
          en: "The cabin crew use megaphones and the interphone."
          uk: "Бортпровідники користуються мегафонами й переговорним пристроєм."
