# yaml-language-server: $schema=../schema/spec.schema.json
examples:
  - call: setVelocityMode
    given: servos
    at: 4
    with: { accelTime: 0.2, decelTime: 0.4 }
    after:
      - { wait: 5 }
      - { call: motionStatus, returns: { mode: Velocity } }

  - call: setVelocity
    note: 60 rpm is one turn a second, or 1,280,000 pulses.
    given: servos
    before:
      - { call: setVelocityMode, with: { accelTime: 0.1, decelTime: 0.1 } }
    at: 4
    with: { speed: -600 }
    after:
      - { wait: 300 }
      - { call: getCurrentSpeed, returns: -1280000 }

  - call: setVelocityStop
    given: spinning
    at: 4
    with: { stop: true }
    after:
      - { wait: 300 }
      - { call: getRpm, returns: 0 }
      - { call: motionDone, returns: Stopped }

  - call: setVelocityTorqueLimit
    note: A blocked shaft draws all the torque that it is allowed.
    given: spinning
    at: 4
    with: { torqueLimit: 150 }
    after:
      - { sim: axis.stall, args: [true] }
      - { wait: 50 }
      - { call: getTorque, returns: 150 }

  - { call: getRpm, given: spinning, at: 4, returns: 1200 }
