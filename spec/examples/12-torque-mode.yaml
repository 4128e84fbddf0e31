# yaml-language-server: $schema=../schema/spec.schema.json
examples:
  - call: setTorqueMode
    note: At this slope the torque gains one count a millisecond.
    given: servos
    before:
      - { sim: axis.stall, args: [true] }
    at: 4
    with: { slope: 1000 }
    after:
      - { call: setTorque, with: { torque: 400 } }
      - { wait: 200 }
      - { call: motionStatus, returns: { mode: Torque } }
      - { call: getTorque, returns: { min: 198, max: 202 } }

  - call: setTorque
    given: servos
    before:
      - { call: setTorqueMode, with: { slope: 100 } }
    at: 4
    with: { torque: -100 }
    after:
      - { wait: 20 }
      - { call: getTorque, returns: -100 }
      - { call: getCurrentSpeedRpm, returns: { max: -1 } }

  - call: setTorqueStop
    given: pulling
    at: 4
    with: { stop: true }
    after:
      - { wait: 5000 }
      - { call: getTorque, returns: 0 }
      - { call: motionDone, returns: Stopped }

  - call: setTorqueVelocityLimit
    note: The limit is in rpm, as the assumption velocityLimitUnit says, and the reading in tenths.
    given: servos
    at: 4
    with: { speedLimit: 50 }
    after:
      - { call: setTorqueMode, with: { slope: 100 } }
      - { call: setTorque, with: { torque: 200 } }
      - { wait: 2000 }
      - { call: getCurrentSpeedRpm, returns: 500 }
