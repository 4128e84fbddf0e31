# yaml-language-server: $schema=../schema/spec.schema.json
examples:
  - call: rm04piSetMELPolarity
    note: Inverted, a switch that is not pressed reads as pressed.
    given: pulseModule
    at: 1/2
    with: { inverted: true }
    after:
      - { wait: 2 }
      - { call: motionStatus, returns: { negativeLimit: true, positiveLimit: false } }

  - call: rm04piGetMELPolarity
    given: pulseRing
    before:
      - { call: rm04piSetMELPolarity, with: { inverted: true } }
    at: 1/2
    returns: true
    after:
      - { call: rm04piGetPELPolarity, returns: false }

  - call: rm04piSetPELPolarity
    note: Inverted, a switch that is not pressed reads as pressed.
    given: pulseModule
    at: 1/2
    with: { inverted: true }
    after:
      - { wait: 2 }
      - { call: motionStatus, returns: { positiveLimit: true, negativeLimit: false } }

  - call: rm04piGetPELPolarity
    given: pulseRing
    before:
      - { call: rm04piSetPELPolarity, with: { inverted: true } }
    at: 1/2
    returns: true
    after:
      - { call: rm04piGetMELPolarity, returns: false }
