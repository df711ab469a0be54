# Model-written and unreviewed. Shares, check intervals and mission times are placeholders.
key: tcas
name:
  en: "Collision avoidance (TCAS)"
  uk: "Система запобігання зіткненням (TCAS)"
description:
  en: "Advises the crew how to avoid other aircraft."
  uk: "Підказує екіпажу, як розійтися з іншими ПС."
ataCodes: ["3445", "3443"]
consequence: STANDBY
missionHours: 0.05
lanes: [1]
roles:
  - key: computer
    name:
      en: "Computer"
      uk: "Обчислювач"
    phrases: [tcas, acas, collision avoidance]
    misleadingShare: 0.05
  - key: antenna
    name:
      en: "Directional antenna"
      uk: "Напрямлена антена"
    phrases: [tcas antenna, directional antenna]
    optional: true
failures:
  - name:
      en: "No resolution advisories"
      uk: "Немає рекомендацій з розходження"
    roles: [computer, antenna]
    needs: ALL
    losesFunction: true
    effects:
      - phase: CRUISE
        severity: MINOR
        crewTold: true
        reason:
          en: "Separation rests on air traffic control."
          uk: "Ешелонування забезпечують лише диспетчери."
  - name:
      en: "Wrong resolution advisory"
      uk: "Хибна рекомендація з розходження"
    roles: [computer]
    misleading: true
    needs: MOST
    losesFunction: false
    effects:
      - phase: CRUISE
        severity: MAJOR
        crewTold: false
        reason:
          en: "The crew leaves its level without cause. Towards real traffic it would be hazardous."
          uk: "Екіпаж без потреби залишає ешелон. У бік справжнього ПС ситуація була б аварійною."
