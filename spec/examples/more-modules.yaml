# yaml-language-server: $schema=../schema/spec.schema.json
examples:
  - call: set01phAlmPolarity
    note: Inverted, an alarm input that is off reads as an alarm.
    given: pulseNodes
    at: 1
    with: { polarity: 1 }
    after:
      - { wait: 2 }
      - { call: motionStatus, returns: { alarm: true } }

  - call: set01phOrgPolarity
    note: Inverted, the home switch on which the axis stands reads as free. Only the index is on.
    given: pulseNodes
    at: 1
    with: { polarity: 1 }
    after:
      - { call: setMonitor, with: { index: DigitalInputs } }
      - { wait: 20 }
      - { call: getMonitor, returns: 4 }

  - call: set04piOrgPolarity
    note: Inverted, the home switch on which the axis stands reads as free. Only the index is on.
    given: pulseNodes
    at: 2
    with: { polarity: 1 }
    after:
      - { call: setMonitor, with: { index: DigitalInputs } }
      - { wait: 20 }
      - { call: getMonitor, returns: 4 }
