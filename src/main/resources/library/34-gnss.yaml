# Model-written and unreviewed. Shares, check intervals and mission times are placeholders.
key: gnss
name:
  en: "Satellite navigation (GNSS)"
  uk: "Супутникова навігація (GNSS)"
description:
  en: "Position for area navigation and surveillance."
  uk: "Місцеперебування для зональної навігації та спостереження."
ataCodes: ["3457", "3458", "3436"]
consequence: IN_USE
lanes: [1, 2]
roles:
  - key: receiver
    name:
      en: "Receiver"
      uk: "Приймач"
    phrases: [gps, gnss, multi mode receiver, multimode receiver, mmr]
    misleadingShare: 0.05
  - key: antenna
    name:
      en: "Antenna"
      uk: "Антена"
    phrases: [gps antenna, gnss antenna]
    optional: true
failures:
  - name:
      en: "Loss of satellite position"
      uk: "Втрата супутникових координат"
    roles: [receiver, antenna]
    needs: ALL
    losesFunction: true
    effects:
      - phase: CRUISE
        severity: MINOR
        crewTold: true
        reason:
          en: "Inertial and radio navigation remain."
          uk: "Лишаються інерціальна й радіонавігація."
      - phase: APPROACH
        severity: MINOR
        crewTold: true
        reason:
          en: "A satellite approach is given up for another."
          uk: "Замість супутникового виконується інший захід."
  - name:
      en: "Misleading position"
      uk: "Хибні координати"
    roles: [receiver]
    misleading: true
    needs: MOST
    losesFunction: true
    effects:
      - phase: CRUISE
        severity: MAJOR
        crewTold: false
        reason:
          en: "Separation is reduced."
          uk: "Ешелонування скорочується."
      - phase: APPROACH
        severity: HAZARDOUS
        crewTold: false
        reason:
          en: "The aircraft is led towards obstacles on a path that looks right."
          uk: "ПС прямує до перешкод траєкторією, яка здається правильною."
