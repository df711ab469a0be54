# Model-written and unreviewed. Shares, check intervals and mission times are placeholders.
key: autopilot
name:
  en: "Autopilot"
  uk: "Автопілот"
description:
  en: "Flies the aircraft in pitch and roll. Automatic landing is not covered."
  uk: "Керує ПС за тангажем і креном. Автоматичне приземлення не розглядається."
ataCodes: ["2210", "2211"]
consequence: IN_USE
lanes: [1, 2, 3]
roles:
  - key: computer
    name:
      en: "Computer"
      uk: "Обчислювач"
    phrases: [flight control computer, autopilot computer, fcc, flight guidance computer, обчислювач автопілота]
    misleadingShare: 0.05
  - key: servo
    name:
      en: "Servo"
      uk: "Рульова машина"
    phrases: [autopilot servo, autopilot actuator, рульова машина]
    optional: true
  - key: panel
    name:
      en: "Mode control panel"
      uk: "Пульт керування режимами"
    phrases: [mode control panel, mcp, flight control unit, fcu]
    shared: true
    optional: true
failures:
  - name:
      en: "Loss of autopilot"
      uk: "Втрата автопілота"
    roles: [computer, servo, panel]
    needs: ALL
    losesFunction: true
    effects:
      - phase: CRUISE
        severity: MINOR
        crewTold: true
        reason:
          en: "The crew flies by hand, and may have to leave airspace with reduced vertical separation."
          uk: "Екіпаж пілотує вручну; можливо, доведеться залишити простір зі скороченим вертикальним ешелонуванням."
      - phase: APPROACH
        severity: MINOR
        crewTold: true
        reason:
          en: "The approach is flown by hand, to higher minima."
          uk: "Захід виконується вручну за вищим мінімумом."
  - name:
      en: "Wrong command from the engaged channel"
      uk: "Хибна команда ввімкненого каналу"
    roles: [computer]
    misleading: true
    needs: ANY
    losesFunction: false
    effects:
      - phase: CRUISE
        severity: MINOR
        crewTold: false
        reason:
          en: "Authority is limited, and there is height to recover in."
          uk: "Повноваження автопілота обмежені, запас висоти для виведення достатній."
      - phase: APPROACH
        severity: MAJOR
        crewTold: false
        reason:
          en: "The crew must notice the deviation and take over promptly near the ground."
          uk: "Екіпаж має помітити відхилення й швидко взяти керування поблизу землі."
