# yaml-language-server: $schema=../schema/spec.schema.json
examples:
  - call: tvMove
    note: The ramp covers 2,200 pulses, and the next 0.8 s cover 16,800.
    given: servos
    at: 1
    with: { startVelocity: 1000, maxVelocity: 21000, accelTime: 0.2, direction: Positive }
    after:
      - { wait: 50 }
      - { call: getCurrentSpeed, returns: { min: 5900, max: 6100 } }
      - { wait: 950 }
      - { call: getCurrentSpeed, returns: 21000 }
      - { call: getCommand, returns: { min: 18975, max: 19025 } }

  - call: svMove
    note: A quarter into the ramp it is slower than a trapezoid's 6,000, and in the end it has come as far.
    given: servos
    at: 1
    with: { startVelocity: 1000, maxVelocity: 21000, accelTime: 0.2, direction: Negative }
    after:
      - { wait: 50 }
      - { call: getCurrentSpeed, returns: { min: -5000, max: -2000 } }
      - { wait: 950 }
      - { call: getCurrentSpeed, returns: -21000 }
      - { call: getCommand, returns: { min: -19025, max: -18975 } }
