# Model-written and unreviewed. Shares, check intervals and mission times are placeholders.
key: audio
name:
  en: "Flight deck audio"
  uk: "Аудіосистема кабіни екіпажу"
description:
  en: "Joins the pilots’ headsets to the radios and the interphone."
  uk: "З’єднує гарнітури пілотів із радіостанціями та переговорним пристроєм."
ataCodes: ["2350", "2351"]
consequence: IN_USE
lanes: [2, 3]
roles:
  - key: panel
    name:
      en: "Audio control panel"
      uk: "Пульт керування аудіо"
    phrases: [audio control panel, audio selector panel, acp]
  - key: unit
    name:
      en: "Audio management unit"
      uk: "Блок комутації аудіо"
    phrases: [audio management unit, remote electronics unit, amu, reu]
    shared: true
    optional: true
failures:
  - name:
      en: "Loss of audio at every station"
      uk: "Втрата аудіо на всіх робочих місцях"
    roles: [panel, unit]
    needs: ALL
    losesFunction: true
    effects:
      - phase: APPROACH
        severity: MAJOR
        crewTold: true
        reason:
          en: "No radio can be used. Many types bypass a failed management unit; if yours does, take it out of the logic."
          uk: "Жодною радіостанцією неможливо скористатися. Багато типів мають обхід несправного блока комутації; якщо ваш також, вилучіть цей блок із логіки."
