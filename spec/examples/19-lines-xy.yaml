# yaml-language-server: $schema=../schema/spec.schema.json
# A reading halfway up the first ramp tells a trapezoid from an S-curve; docs/conformance.md has the sums.
examples:
  - call: startTrMoveXy
    given: offOrigin
    at: [1, 2]
    with: { distanceX: 30000, distanceY: -40000, startVelocity: 0, maxVelocity: 40000, accelTime: 0.1, decelTime: 0.2 }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 2, returns: { min: -20417, max: -20384 } }
      - { reach: [40000, -60000], via: [[25000, -40000]], ms: 1350 }

  - call: startSrMoveXy
    manual: true
    completed: [decelTime]
    given: offOrigin
    at: [1, 2]
    with: { distanceX: 50000, distanceY: 100000, startVelocity: 0, maxVelocity: 50000, accelTime: 0.1, decelTime: 0.1 }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 2, returns: { min: -19721, max: -19524 } }
      - { reach: [60000, 80000], via: [[35000, 30000]], ms: 2286 }

  - call: startTaMoveXy
    manual: true
    completed: [decelTime]
    given: offOrigin
    at: [1, 2]
    with: { positionX: 50000, positionY: 100000, startVelocity: 0, maxVelocity: 50000, accelTime: 0.1, decelTime: 0.1 }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 2, returns: { min: -19431, max: -19383 } }
      - { reach: [50000, 100000], via: [[30000, 40000]], ms: 2580 }

  - call: startSaMoveXy
    manual: true
    completed: [decelTime]
    note: The manual lists nodes 0 and 1, but node IDs start at 1.
    given: offOrigin
    at: [0, 1]
    with: { positionX: 50000, positionY: 100000, startVelocity: 0, maxVelocity: 50000, accelTime: 0.1, decelTime: 0.1 }
    refuses: addresses[0].node

  - call: startSaMoveXy
    note: The manual's move, on nodes 1 and 2.
    given: offOrigin
    at: [1, 2]
    with: { positionX: 50000, positionY: 100000, startVelocity: 0, maxVelocity: 50000, accelTime: 0.1, decelTime: 0.1 }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 2, returns: { min: -19704, max: -19496 } }
      - { reach: [50000, 100000], via: [[30000, 40000]], ms: 2580 }

  - call: startV3MoveXy
    manual: true
    completed: [secondRampTime, curve, positioning]
    note: The manual lists nodes 0 and 1, but node IDs start at 1.
    given: offOrigin
    at: [0, 1]
    with: { targetX: 50000, targetY: 100000, startVelocity: 0, cruiseVelocity: 50000, endVelocity: 20000, firstRampTime: 0.2, secondRampTime: 0.1, curve: Trapezoid, positioning: Relative }
    refuses: addresses[0].node

  - call: startV3MoveXy
    note: The manual's move, on nodes 1 and 2.
    given: offOrigin
    at: [1, 2]
    with: { targetX: 50000, targetY: 100000, startVelocity: 0, cruiseVelocity: 50000, endVelocity: 20000, firstRampTime: 0.2, secondRampTime: 0.1, curve: Trapezoid, positioning: Relative }
    after:
      - { wait: 100 }
      - { call: getCommand, at: 2, returns: { min: -18905, max: -18859 } }
      - { reach: [60000, 80000], via: [[35000, 30000]], ms: 2266 }
