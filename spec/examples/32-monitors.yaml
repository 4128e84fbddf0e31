# yaml-language-server: $schema=../schema/spec.schema.json
examples:
  - call: setMonitor
    given: spinning
    at: 4
    with: { index: MotorSpeed }
    after:
      - { wait: 20 }
      - { call: getMonitor, returns: 1200 }

  - call: getMonitor
    note: A position of -20,000 arrives as its two's complement.
    given: offOrigin
    before:
      - { call: setMonitor, with: { index: FeedbackPosition } }
      - { wait: 20 }
    at: 2
    returns: 0xffffb1e0

  - { call: getServoCommand, given: offOrigin, at: 2, returns: -20000 }

  - call: getServoDI
    note: The axis stands on its home switch, which is bit 4, and DI2 is bit 1.
    given: ring
    before:
      - { sim: axis.setInput, args: [di2, true] }
    at: 1
    returns: 0x12

  - call: getServoDO
    note: On a pulse channel, DO1 is the servo-on output and DO2 is free.
    given: pulseModule
    before:
      - { call: setRm04piDO2, with: { on: true } }
    at: 1/3
    returns: 3
