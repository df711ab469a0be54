# Model-written and unreviewed. Shares, check intervals and mission times are placeholders.
key: taws
name:
  en: "Terrain warning (TAWS)"
  uk: "Система попередження про близькість землі (TAWS)"
description:
  en: "Warns of terrain ahead and of unsafe closure with the ground."
  uk: "Попереджає про рельєф попереду й небезпечне зближення із землею."
ataCodes: ["3444", "3446", "3448"]
consequence: STANDBY
missionHours: 0.05
lanes: [1]
roles:
  - key: computer
    name:
      en: "Computer"
      uk: "Обчислювач"
    phrases: [egpws, gpws, egpwc, taws, ground proximity, terrain]
    misleadingShare: 0.05
failures:
  - name:
      en: "Loss of terrain warning"
      uk: "Втрата попередження про близькість землі"
    roles: [computer]
    needs: ALL
    losesFunction: true
    effects:
      - phase: APPROACH
        severity: MINOR
        crewTold: true
        reason:
          en: "A safety net is gone, and the crew knows it."
          uk: "Захист утрачено, і екіпаж про це знає."
  - name:
      en: "False or missing alert with no flag"
      uk: "Хибне або пропущене попередження без сигналу відмови"
    roles: [computer]
    misleading: true
    needs: MOST
    losesFunction: true
    effects:
      - phase: APPROACH
        severity: MAJOR
        crewTold: false
        reason:
          en: "The crew makes a needless escape manoeuvre, or trusts a protection that is not there."
          uk: "Екіпаж виконує непотрібний маневр або покладається на захист, якого немає."
