# Model-written and unreviewed. Shares, check intervals and mission times are placeholders.
key: clock
name:
  en: "Clock"
  uk: "Бортовий годинник"
description:
  en: "Time for the crew and the recorders."
  uk: "Час для екіпажу та реєстраторів."
ataCodes: ["3120", "3125", "3121"]
consequence: DEFERRABLE
lanes: [1, 2]
roles:
  - key: clock
    name:
      en: "Clock"
      uk: "Годинник"
    phrases: [clock, годинник]
failures:
  - name:
      en: "Loss of time display"
      uk: "Втрата індикації часу"
    roles: [clock]
    needs: ALL
    losesFunction: true
    effects:
      - phase: CRUISE
        severity: NO_EFFECT
        crewTold: true
        reason:
          en: "Other equipment shows the time."
          uk: "Час показує інше обладнання."
