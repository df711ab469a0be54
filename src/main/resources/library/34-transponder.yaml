# Model-written and unreviewed. Shares, check intervals and mission times are placeholders.
key: transponder
name:
  en: "ATC transponder"
  uk: "Літаковий відповідач"
description:
  en: "Shows the aircraft to radar and to other aircraft."
  uk: "Робить ПС видимим для радіолокаторів та інших ПС."
ataCodes: ["3452", "3453"]
consequence: IN_USE
lanes: [1, 2]
roles:
  - key: transponder
    name:
      en: "Transponder"
      uk: "Відповідач"
    phrases: [transponder, xpdr, відповідач]
    misleadingShare: 0.05
  - key: panel
    name:
      en: "Control panel"
      uk: "Пульт керування"
    phrases: [atc control panel, transponder control panel, atc panel]
    shared: true
    optional: true
failures:
  - name:
      en: "Loss of replies"
      uk: "Втрата відповідей"
    roles: [transponder, panel]
    needs: ALL
    losesFunction: true
    effects:
      - phase: CRUISE
        severity: MINOR
        crewTold: true
        reason:
          en: "Controllers separate by procedure, and collision avoidance is lost."
          uk: "Диспетчери ешелонують процедурними методами, запобігання зіткненням не працює."
  - name:
      en: "Wrong height reported"
      uk: "Передавання хибної висоти"
    roles: [transponder]
    misleading: true
    needs: ANY
    losesFunction: false
    effects:
      - phase: CRUISE
        severity: MAJOR
        crewTold: false
        reason:
          en: "Controllers and other aircraft act on a false height."
          uk: "Диспетчери та інші ПС діють за хибною висотою."
