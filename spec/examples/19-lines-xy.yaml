# yaml-language-server: $schema=../schema/spec.schema.json
examples:
  - call: startSrMoveXy
    manual: true
    completed: [decelTime]
    given: servos
    at: [1, 2]
    with: { distanceX: 50000, distanceY: 100000, startVelocity: 0, maxVelocity: 50000, accelTime: 0.1, decelTime: 0.1 }
    after:
      - { reach: [50000, 100000], via: [[25000, 50000]], ms: 2336 }
