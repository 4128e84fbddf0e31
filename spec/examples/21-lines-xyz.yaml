# yaml-language-server: $schema=../schema/spec.schema.json
# A reading halfway up the first ramp tells a trapezoid from an S-curve; docs/conformance.md has the sums.
examples:
  - call: startTrMoveXyz
    given: offOrigin
    at: [1, 2, 3]
    with: { distanceX: 80000, distanceY: 120000, distanceZ: -240000, startVelocity: 0, maxVelocity: 40000, accelTime: 0.1, decelTime: 0.2 }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 3, returns: { min: 4554, max: 4589 } }
      - { reach: [90000, 100000, -235000], via: [[50000, 40000, -115000]], ms: 7100 }

  - call: startSrMoveXyz
    given: offOrigin
    at: [1, 2, 3]
    with: { distanceX: 80000, distanceY: 120000, distanceZ: -240000, startVelocity: 0, maxVelocity: 40000, accelTime: 0.1, decelTime: 0.2 }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 3, returns: { min: 4635, max: 4786 } }
      - { reach: [90000, 100000, -235000], via: [[50000, 40000, -115000]], ms: 7100 }

  - call: startTaMoveXyz
    given: offOrigin
    at: [1, 2, 3]
    with: { positionX: -70000, positionY: 100000, positionZ: 245000, startVelocity: 0, maxVelocity: 40000, accelTime: 0.1, decelTime: 0.2 }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 3, returns: { min: 5411, max: 5446 } }
      - { reach: [-70000, 100000, 245000], via: [[-30000, 40000, 125000]], ms: 7100 }

  - call: startSaMoveXyz
    given: offOrigin
    at: [1, 2, 3]
    with: { positionX: -70000, positionY: 100000, positionZ: 245000, startVelocity: 0, maxVelocity: 40000, accelTime: 0.1, decelTime: 0.2 }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 3, returns: { min: 5214, max: 5365 } }
      - { reach: [-70000, 100000, 245000], via: [[-30000, 40000, 125000]], ms: 7100 }

  - call: startV3MoveXyz
    manual: true
    completed: [secondRampTime, curve, positioning]
    given: offOrigin
    at: [1, 2, 3]
    with: { targetX: 25000, targetY: 50000, targetZ: 75000, startVelocity: 0, cruiseVelocity: 50000, endVelocity: 20000, firstRampTime: 0.2, secondRampTime: 0.1, curve: Trapezoid, positioning: Relative }
    after:
      - { wait: 100 }
      - { call: getCommand, at: 3, returns: { min: 5982, max: 6023 } }
      - { reach: [35000, 30000, 80000], via: [[22500, 5000, 42500]], ms: 1901 }
