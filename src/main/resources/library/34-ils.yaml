# Model-written and unreviewed. Shares, check intervals and mission times are placeholders.
key: ils
name:
  en: "ILS (instrument landing system)"
  uk: "ILS (курсо-глісадна система)"
description:
  en: "Localiser and glide slope, for approaches with a decision height."
  uk: "Курс і глісада для заходів із висотою прийняття рішення."
ataCodes: ["3431", "3432", "3436"]
consequence: IN_USE
lanes: [1, 2, 3]
roles:
  - key: receiver
    name:
      en: "Receiver"
      uk: "Приймач"
    phrases: [ils, multi mode receiver, multimode receiver, mmr]
    misleadingShare: 0.05
  - key: antenna
    name:
      en: "Antenna"
      uk: "Антена"
    phrases: [localizer antenna, localiser antenna, glide slope antenna, glideslope antenna, ils antenna]
    shared: true
    optional: true
failures:
  - name:
      en: "Loss of landing guidance"
      uk: "Втрата сигналів наведення на посадку"
    roles: [receiver, antenna]
    needs: ALL
    losesFunction: true
    effects:
      - phase: APPROACH
        severity: MINOR
        crewTold: true
        reason:
          en: "Another approach aid is used."
          uk: "Використовується інший засіб заходу."
      - phase: LANDING
        severity: MAJOR
        crewTold: true
        reason:
          en: "In low visibility the crew goes around from a low height."
          uk: "За малої видимості екіпаж іде на друге коло з малої висоти."
  - name:
      en: "Misleading landing guidance"
      uk: "Хибні сигнали наведення на посадку"
    roles: [receiver]
    misleading: true
    needs: MOST
    losesFunction: true
    effects:
      - phase: LANDING
        severity: HAZARDOUS
        crewTold: false
        reason:
          en: "The aircraft is led off the centre line or below the path."
          uk: "ПС відводиться від осі або нижче глісади."
