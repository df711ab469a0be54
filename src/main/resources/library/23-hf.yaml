# Model-written and unreviewed. Shares, check intervals and mission times are placeholders.
key: hf
name:
  en: "HF communication"
  uk: "Радіозв’язок ВЧ"
description:
  en: "Long-range voice. The class assumes routes on which VHF or a satellite also reaches."
  uk: "Дальній голосовий зв’язок. Клас визначено для маршрутів, де доступні також ДВЧ або супутник."
ataCodes: ["2310", "2311"]
consequence: DEFERRABLE
lanes: [1, 2]
roles:
  - key: transceiver
    name:
      en: "Transceiver"
      uk: "Приймач-передавач"
    phrases: [hf, вч, кх]
  - key: coupler
    name:
      en: "Antenna coupler"
      uk: "Антенний узгоджувальний пристрій"
    phrases: [hf coupler, antenna coupler]
    optional: true
failures:
  - name:
      en: "Loss of HF voice"
      uk: "Втрата голосового зв’язку ВЧ"
    roles: [transceiver, coupler]
    needs: ALL
    losesFunction: true
    effects:
      - phase: CRUISE
        severity: MINOR
        crewTold: true
        reason:
          en: "Messages are relayed by other aircraft or sent another way."
          uk: "Повідомлення передаються через інші ПС або іншим каналом."
