# yaml-language-server: $schema=../schema/spec.schema.json
examples:
  - call: setSdoDriverSpeedProfile
    note: The ramps cover 1,000 and 3,000 pulses in 0.4 s, and the rest takes 0.8 s.
    given: sdoServo
    at: 1
    with: { maxVelocity: 20000, accelTime: 0.1, decelTime: 0.3 }
    after:
      - { call: startSdoDriverRMove, with: { distance: 20000 } }
      - { wait: 100 }
      - { call: getCommand, returns: { min: 10980, max: 11020 } }
      - { reach: 30000, ms: 1100 }

  - call: startSdoDriverRMove
    given: sdoServo
    at: 1
    with: { distance: -4000 }
    after:
      - { reach: 6000, ms: 500 }

  - call: startSdoDriverAMove
    given: sdoServo
    at: 1
    with: { position: -4000 }
    after:
      - { reach: -4000, ms: 1500 }

  - call: startSdoDriverNewPositionMove
    note: The drive gives up its first target.
    given: sdoServo
    before:
      - { call: startSdoDriverAMove, with: { position: 100000 } }
      - { wait: 1000 }
    at: 1
    with: { target: 24500, positioning: Absolute }
    after:
      - { reach: 24500, ms: 550 }
