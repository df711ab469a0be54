# Model-written and unreviewed. Shares, check intervals and mission times are placeholders.
key: autothrottle
name:
  en: "Autothrottle"
  uk: "Автомат тяги"
description:
  en: "Holds speed or thrust by moving the thrust levers."
  uk: "Витримує швидкість або тягу, переміщуючи важелі керування двигунами."
ataCodes: ["2230", "2231"]
consequence: DEFERRABLE
lanes: [1, 2]
roles:
  - key: computer
    name:
      en: "Computer"
      uk: "Обчислювач"
    phrases: [autothrottle, auto throttle, thrust management computer, автомат тяги]
    misleadingShare: 0.05
  - key: servo
    name:
      en: "Servo"
      uk: "Виконавчий механізм"
    phrases: [autothrottle servo, autothrottle actuator]
    shared: true
    optional: true
failures:
  - name:
      en: "Loss of autothrottle"
      uk: "Втрата автомата тяги"
    roles: [computer, servo]
    needs: ALL
    losesFunction: true
    effects:
      - phase: CRUISE
        severity: NO_EFFECT
        crewTold: true
        reason:
          en: "Thrust is set by hand."
          uk: "Тяга встановлюється вручну."
      - phase: APPROACH
        severity: MINOR
        crewTold: true
        reason:
          en: "Holding speed by hand adds to the workload."
          uk: "Ручне витримування швидкості збільшує навантаження на екіпаж."
  - name:
      en: "Wrong thrust commanded"
      uk: "Хибна команда тяги"
    roles: [computer]
    misleading: true
    needs: ANY
    losesFunction: false
    effects:
      - phase: APPROACH
        severity: MAJOR
        crewTold: false
        reason:
          en: "Speed can decay close to the ground until the crew intervenes."
          uk: "Поблизу землі швидкість може падати, доки не втрутиться екіпаж."
