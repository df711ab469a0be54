# Model-written and unreviewed. Shares, check intervals and mission times are placeholders.
key: fms
name:
  en: "Flight management (FMS)"
  uk: "Система керування польотом (FMS)"
description:
  en: "Flight plan, area navigation and performance figures."
  uk: "План польоту, зональна навігація та розрахунок льотних характеристик."
ataCodes: ["3460", "3461", "2283"]
consequence: IN_USE
lanes: [1, 2, 3]
roles:
  - key: computer
    name:
      en: "Computer"
      uk: "Обчислювач"
    phrases: [flight management computer, fmc, fmgc, fms]
    misleadingShare: 0.05
  - key: cdu
    name:
      en: "Control and display unit"
      uk: "Пульт-індикатор"
    phrases: [control display unit, cdu, mcdu]
    optional: true
failures:
  - name:
      en: "Loss of flight management"
      uk: "Втрата керування польотом за планом"
    roles: [computer, cdu]
    needs: ALL
    losesFunction: true
    effects:
      - phase: CRUISE
        severity: MINOR
        crewTold: true
        reason:
          en: "The crew navigates by beacons and radar vectors. Over oceans it is major."
          uk: "Екіпаж веде ПС за радіомаяками й векторінням. Над океаном ситуація складна."
  - name:
      en: "Misleading path or speeds"
      uk: "Хибна траєкторія чи швидкості"
    roles: [computer]
    misleading: true
    needs: MOST
    losesFunction: true
    effects:
      - phase: CRUISE
        severity: MAJOR
        crewTold: false
        reason:
          en: "The aircraft leaves its route until a cross-check shows it."
          uk: "ПС відхиляється від маршруту, доки цього не виявить перехресна перевірка."
      - phase: APPROACH
        severity: MAJOR
        crewTold: false
        reason:
          en: "Raw data and the minima still protect it. On approaches with tight tolerances it is hazardous."
          uk: "Захист забезпечують первинні дані й мінімуми. Для заходів із жорсткими допусками ситуація аварійна."
