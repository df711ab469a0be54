# Model-written and unreviewed. Shares, check intervals and mission times are placeholders.
key: radio-altimeter
name:
  en: "Radio altimeter"
  uk: "Радіовисотомір"
description:
  en: "Height above the ground on approach. Automatic landing makes the classes worse."
  uk: "Висота над землею під час заходу. З автоматичним приземленням класи важчі."
ataCodes: ["3444", "3433", "3442"]
consequence: IN_USE
lanes: [1, 2, 3]
roles:
  - key: transceiver
    name:
      en: "Transceiver"
      uk: "Приймач-передавач"
    phrases: [radio altimeter, radar altimeter, lrra, радіовисотомір]
    misleadingShare: 0.05
  - key: antenna
    name:
      en: "Transmitting antenna"
      uk: "Передавальна антена"
    phrases: [altimeter antenna, lrra antenna, антена радіовисотоміра]
    optional: true
  - key: receiving-antenna
    name:
      en: "Receiving antenna"
      uk: "Приймальна антена"
    phrases: [altimeter antenna, lrra antenna, антена радіовисотоміра]
    optional: true
failures:
  - name:
      en: "Loss of radio height"
      uk: "Втрата радіовисоти"
    roles: [transceiver, antenna, receiving-antenna]
    needs: ALL
    losesFunction: true
    effects:
      - phase: APPROACH
        severity: MINOR
        crewTold: true
        reason:
          en: "The approach is flown to barometric minima."
          uk: "Захід виконується за барометричним мінімумом."
      - phase: LANDING
        severity: MAJOR
        crewTold: true
        reason:
          en: "In low visibility the crew goes around from a low height."
          uk: "За малої видимості екіпаж іде на друге коло з малої висоти."
  - name:
      en: "Misleading radio height"
      uk: "Хибна радіовисота"
    roles: [transceiver]
    misleading: true
    needs: MOST
    losesFunction: true
    effects:
      - phase: LANDING
        severity: HAZARDOUS
        crewTold: false
        reason:
          en: "The flare, the thrust reduction or the decision comes at the wrong height."
          uk: "Вирівнювання, зменшення тяги чи прийняття рішення відбувається не на тій висоті."
  - name:
      en: "Misleading height on one side"
      uk: "Хибна висота в одного пілота"
    roles: [transceiver]
    misleading: true
    needs: ANY
    fromLanes: 2
    losesFunction: false
    effects:
      - phase: LANDING
        severity: MAJOR
        crewTold: false
        reason:
          en: "Automation that uses one side can act on it until the crew intervenes."
          uk: "Автоматика, що працює від одного комплекту, може діяти за ним, доки не втрутиться екіпаж."
