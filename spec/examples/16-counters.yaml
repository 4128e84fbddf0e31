# yaml-language-server: $schema=../schema/spec.schema.json
examples:
  - { call: getCommand, given: cruising, at: 1, returns: { min: 9490, max: 9510 } }

  - call: setCommand
    given: servos
    before:
      - { call: setPosition, with: { position: -69990 } }
    at: 1
    with: { command: -70000 }
    after:
      - { call: getCommand, returns: -70000 }
      - { call: getPosition, returns: -69990 }

  - call: getPosition
    given: offOrigin
    before:
      - { call: startTrMove, with: { distance: -50000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { wait: 6000 }
    at: 2
    returns: -70000

  - call: setPosition
    note: The counters change, and the shaft stays where it is.
    given: servos
    at: 1
    with: { position: 70000 }
    after:
      - { call: getPosition, returns: 70000 }
      - { call: setCommand, with: { command: 70000 } }
      - { wait: 100 }
      - { sim: axis.position, returns: 0 }

  - { call: getTargetPos, note: 'It is the target of the running move, and not of the last one queued.', given: queued, at: 1, returns: 100000 }

  - { call: getTorque, given: pulling, at: 4, returns: -100 }

  - { call: getCurrentSpeed, given: cruising, at: 1, returns: 10000 }

  - { call: getCurrentSpeedRpm, given: spinning, at: 4, returns: 1200 }
