# yaml-language-server: $schema=../schema/spec.schema.json
examples:
  - call: setHomeConfig
    note: The counters read the offset at home, as the assumption homeOffsetSign says.
    given: offOrigin
    at: 1
    with: { method: CurrentPosition, offset: 1234, lowSpeed: 10, highSpeed: 100, accelTime: 0.1 }
    after:
      - { call: setHomeMove }
      - { reach: 1234 }
      - { sim: axis.position, returns: 0 }

  - call: setHomeMove
    note: The negative limit switch of the default rig sits at -2,000,000.
    given: servos
    before:
      - { call: setHomeConfig, with: { method: NegativeLimit, offset: 0, lowSpeed: 10, highSpeed: 100, accelTime: 0.1 } }
    at: 1
    after:
      - { wait: 100 }
      - { call: motionDone, returns: Homing }
      - { reach: 0 }
      - { call: motionStatus, returns: { mode: Homing, homed: true, negativeLimit: false, alarm: false } }
      - { sim: axis.position, returns: { min: -2000000, max: -1999990 } }

  - call: escapeHomeMove
    given: servos
    before:
      - { call: setHomeConfig, with: { method: NegativeLimit, offset: 0, lowSpeed: 1, highSpeed: 10, accelTime: 0.1 } }
      - { call: setHomeMove }
      - { wait: 200 }
    at: 1
    after:
      - { wait: 200 }
      - { call: motionDone, returns: Stopped }
      - { call: motionStatus, returns: { homed: false } }
