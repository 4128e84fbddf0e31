# yaml-language-server: $schema=../schema/spec.schema.json
examples:
  - call: ipoSetSvon
    given: ring
    before:
      - { call: startTrMove, with: { distance: 1000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 }, fails: ServoOnFirst }
    at: 2
    with: { on: true }
    after:
      - { call: motionStatus, returns: { servoOn: true } }
      - { call: motionStatus, at: 1, returns: { servoOn: false } }

  - { call: getBufferLength, note: The running move does not count., given: queued, at: 1, returns: 2 }

  - call: commandBufClear
    note: With its dwell cleared, the move sets off at once.
    given: servos
    before:
      - { call: bufDwell, with: { count: 5000 } }
      - { call: startTrMove, with: { distance: 4000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { wait: 10 }
    at: 1
    after:
      - { reach: 4000, ms: 500 }

  - call: bufDwell
    note: The running move has 9,100 ms left, the dwell is assumed to last 2 × 100 + 2 ms, and the next move takes 500 ms.
    given: cruising
    at: 1
    with: { count: 100 }
    after:
      - { call: startTrMove, with: { distance: 4000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { reach: 104000, ms: 9802 }

  - call: setGroup
    note: Whatever stops one axis of a group is assumed to stop them all.
    given: servos
    at: [1, 3]
    with: { enabled: true }
    after:
      - { call: startTrMove, at: 1, with: { distance: 50000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { call: startTrMove, at: 3, with: { distance: 50000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { wait: 200 }
      - { call: emgStop, at: 3 }
      - { wait: 2 }
      - { call: motionDone, at: 1, returns: Stopped }
