# yaml-language-server: $schema=../schema/spec.schema.json
# A reading halfway up the first ramp tells a trapezoid from an S-curve; docs/conformance.md has the sums.
examples:
  - call: startTrHeliXy
    manual: true
    completed: [decelTime]
    note: The manual calls direction 1 clockwise. The assumption helixDirection says that it is not.
    given: offOrigin
    at: [1, 2, 3]
    with: { centerX: 25000, centerY: 50000, depth: 10000, pitch: 20000, direction: 1, startVelocity: 0, maxVelocity: 50000, accelTime: 0.1, decelTime: 0.1 }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 1, returns: { min: 10537, max: 10583 } }
      - { reach: [60000, 80000, 15000], via: [[85000, 5000, 10000]], ms: 3568 }

  - call: startSrHeliXy
    manual: true
    completed: [decelTime]
    given: offOrigin
    at: [1, 2, 3]
    with: { centerX: 25000, centerY: 50000, depth: 10000, pitch: 20000, direction: 1, startVelocity: 0, maxVelocity: 50000, accelTime: 0.1, decelTime: 0.1 }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 1, returns: { min: 10279, max: 10476 } }
      - { reach: [60000, 80000, 15000], via: [[85000, 5000, 10000]], ms: 3568 }

  - call: startTaHeliXy
    manual: true
    completed: [decelTime]
    given: offOrigin
    at: [1, 2, 3]
    with: { centerX: 25000, centerY: 50000, depth: 10000, pitch: 20000, direction: 1, startVelocity: 0, maxVelocity: 50000, accelTime: 0.1, decelTime: 0.1 }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 1, returns: { min: 10586, max: 10636 } }
      - { reach: [40000, 120000, 15000], via: [[95000, 35000, 10000]], ms: 4553 }

  - call: startSaHeliXy
    manual: true
    completed: [decelTime]
    given: offOrigin
    at: [1, 2, 3]
    with: { centerX: 25000, centerY: 50000, depth: 10000, pitch: 20000, direction: 1, startVelocity: 0, maxVelocity: 50000, accelTime: 0.1, decelTime: 0.1 }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 1, returns: { min: 10305, max: 10520 } }
      - { reach: [40000, 120000, 15000], via: [[95000, 35000, 10000]], ms: 4553 }

  - call: startTrHeliXy
    note: A turn and a quarter, downwards.
    given: offOrigin
    at: [1, 2, 3]
    with: { centerX: 10000, centerY: 0, depth: -5000, pitch: 4000, direction: Clockwise, startVelocity: 0, maxVelocity: 40000, accelTime: 0.1, decelTime: 0.2 }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 2, returns: { min: -19521, max: -19481 } }
      - { reach: [20000, -10000, 0], via: [[20000, -10000, 4000], [30000, -20000, 3000]], ms: 2067 }

  - call: startV3HeliXy
    manual: true
    completed: [secondRampTime, curve, positioning]
    given: offOrigin
    at: [1, 2, 3]
    with:
      {
        centerX: 25000,
        centerY: 50000,
        depth: 10000,
        pitch: 20000,
        direction: 1,
        startVelocity: 0,
        cruiseVelocity: 50000,
        endVelocity: 20000,
        firstRampTime: 0.2,
        secondRampTime: 0.1,
        curve: Trapezoid,
        positioning: Relative,
      }
    after:
      - { wait: 100 }
      - { call: getCommand, at: 1, returns: { min: 11099, max: 11146 } }
      - { reach: [60000, 80000, 15000], via: [[85000, 5000, 10000]], ms: 3548 }
