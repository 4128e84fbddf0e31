# yaml-language-server: $schema=../schema/spec.schema.json
# A reading halfway up the first ramp tells a trapezoid from an S-curve; docs/conformance.md has the sums.
# The manual's values are the same for X and Y and would hide a swap, so derived examples stand beside them.
examples:
  - call: startTrArcXy
    manual: true
    completed: [decelTime]
    given: offOrigin
    at: [1, 2]
    with: { centerX: 50000, centerY: 50000, angle: 180, startVelocity: 0, maxVelocity: 50000, accelTime: 0.1, decelTime: 0.1 }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 2, returns: { min: -19574, max: -19538 } }
      - { reach: [110000, 80000], via: [[10000, 80000]], ms: 4493 }

  - call: startSrArcXy
    manual: true
    completed: [decelTime]
    given: offOrigin
    at: [1, 2]
    with: { centerX: 50000, centerY: 50000, angle: 180, startVelocity: 0, maxVelocity: 50000, accelTime: 0.1, decelTime: 0.1 }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 2, returns: { min: -19779, max: -19622 } }
      - { reach: [110000, 80000], via: [[10000, 80000]], ms: 4493 }

  - call: startTaArcXy
    manual: true
    completed: [decelTime]
    given: offOrigin
    at: [1, 2]
    with: { centerX: 50000, centerY: 50000, angle: 180, startVelocity: 0, maxVelocity: 50000, accelTime: 0.1, decelTime: 0.1 }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 1, returns: { min: 9436, max: 9480 } }
      - { reach: [90000, 120000], via: [[-20000, 90000]], ms: 5116 }

  - call: startSaArcXy
    manual: true
    completed: [decelTime]
    given: offOrigin
    at: [1, 2]
    with: { centerX: 50000, centerY: 50000, angle: 180, startVelocity: 0, maxVelocity: 50000, accelTime: 0.1, decelTime: 0.1 }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 1, returns: { min: 9539, max: 9729 } }
      - { reach: [90000, 120000], via: [[-20000, 90000]], ms: 5116 }

  - call: startTrArcXy
    note: A negative angle turns counter-clockwise.
    given: offOrigin
    at: [1, 2]
    with: { centerX: 20000, centerY: 0, angle: -90, startVelocity: 0, maxVelocity: 40000, accelTime: 0.1, decelTime: 0.2 }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 2, returns: { min: -20521, max: -20480 } }
      - { reach: [30000, -40000], via: [[15858, -34142]], ms: 885 }

  - call: startTrArc2Xy
    manual: true
    completed: [decelTime]
    given: offOrigin
    at: [1, 2]
    with: { endX: -50000, endY: -50000, angle: 180, startVelocity: 0, maxVelocity: 50000, accelTime: 0.1, decelTime: 0.1 }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 2, returns: { min: -20464, max: -20428 } }
      - { reach: [-40000, -70000], via: [[10000, -70000]], ms: 2271 }

  - call: startSrArc2Xy
    manual: true
    completed: [decelTime]
    given: offOrigin
    at: [1, 2]
    with: { endX: -50000, endY: -50000, angle: 180, startVelocity: 0, maxVelocity: 50000, accelTime: 0.1, decelTime: 0.1 }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 2, returns: { min: -20379, max: -20221 } }
      - { reach: [-40000, -70000], via: [[10000, -70000]], ms: 2271 }

  - call: startTaArc2Xy
    manual: true
    completed: [decelTime]
    given: offOrigin
    at: [1, 2]
    with: { endX: -50000, endY: -50000, angle: 180, startVelocity: 0, maxVelocity: 50000, accelTime: 0.1, decelTime: 0.1 }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 2, returns: { min: -20585, max: -20539 } }
      - { reach: [-50000, -50000], via: [[-5000, -65000]], ms: 2157 }

  - call: startSaArc2Xy
    manual: true
    completed: [decelTime]
    given: offOrigin
    at: [1, 2]
    with: { endX: -50000, endY: -50000, angle: 180, startVelocity: 0, maxVelocity: 50000, accelTime: 0.1, decelTime: 0.1 }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 2, returns: { min: -20478, max: -20280 } }
      - { reach: [-50000, -50000], via: [[-5000, -65000]], ms: 2157 }

  - call: startTrArc2Xy
    note: Three quarters of a turn, counter-clockwise.
    given: offOrigin
    at: [1, 2]
    with: { endX: 30000, endY: 10000, angle: -270, startVelocity: 0, maxVelocity: 40000, accelTime: 0.1, decelTime: 0.2 }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 2, returns: { min: -20468, max: -20431 } }
      - { reach: [40000, -10000], via: [[37071, -51213]], ms: 2734 }

  - call: startV3ArcXy
    manual: true
    completed: [secondRampTime, curve, positioning]
    given: offOrigin
    at: [1, 2]
    with: { centerX: 50000, centerY: 50000, angle: 180, startVelocity: 0, cruiseVelocity: 50000, endVelocity: 20000, firstRampTime: 0.2, secondRampTime: 0.1, curve: Trapezoid, positioning: Relative }
    after:
      - { wait: 100 }
      - { call: getCommand, at: 2, returns: { min: -19127, max: -19090 } }
      - { reach: [110000, 80000], via: [[10000, 80000]], ms: 4473 }

  - call: startV3Arc2Xy
    manual: true
    completed: [angle, secondRampTime, curve, positioning]
    given: offOrigin
    at: [1, 2]
    with: { endX: -50000, endY: -50000, angle: 180, startVelocity: 0, cruiseVelocity: 50000, endVelocity: 20000, firstRampTime: 0.2, secondRampTime: 0.1, curve: Trapezoid, positioning: Relative }
    after:
      - { wait: 100 }
      - { call: getCommand, at: 2, returns: { min: -20918, max: -20881 } }
      - { reach: [-40000, -70000], via: [[10000, -70000]], ms: 2251 }

  - call: startSrArcXy
    given: offOrigin
    at: [1, 2]
    with: { centerX: 6000, centerY: 8000, angle: -90, startVelocity: 0, maxVelocity: 40000, accelTime: 0.1, decelTime: 0.2 }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 1, returns: { min: 10201, max: 10346 } }
      - { reach: [24000, -18000], via: [[17414, -21899]], ms: 493 }

  - call: startSrArc2Xy
    given: offOrigin
    at: [1, 2]
    with: { endX: 14000, endY: 2000, angle: 90, startVelocity: 0, maxVelocity: 40000, accelTime: 0.1, decelTime: 0.2 }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 2, returns: { min: -19802, max: -19665 } }
      - { reach: [24000, -18000], via: [[16586, -16101]], ms: 493 }

  - call: startTaArcXy
    given: offOrigin
    at: [1, 2]
    with: { centerX: 16000, centerY: -12000, angle: -90, startVelocity: 0, maxVelocity: 40000, accelTime: 0.1, decelTime: 0.2 }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 1, returns: { min: 10390, max: 10425 } }
      - { reach: [24000, -18000], via: [[17414, -21899]], ms: 493 }

  - call: startTaArc2Xy
    given: offOrigin
    at: [1, 2]
    with: { endX: 24000, endY: -18000, angle: 90, startVelocity: 0, maxVelocity: 40000, accelTime: 0.1, decelTime: 0.2 }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 2, returns: { min: -19623, max: -19592 } }
      - { reach: [24000, -18000], via: [[16586, -16101]], ms: 493 }

  - call: startSaArcXy
    given: offOrigin
    at: [1, 2]
    with: { centerX: 16000, centerY: -12000, angle: -90, startVelocity: 0, maxVelocity: 40000, accelTime: 0.1, decelTime: 0.2 }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 1, returns: { min: 10201, max: 10346 } }
      - { reach: [24000, -18000], via: [[17414, -21899]], ms: 493 }

  - call: startSaArc2Xy
    given: offOrigin
    at: [1, 2]
    with: { endX: 24000, endY: -18000, angle: 90, startVelocity: 0, maxVelocity: 40000, accelTime: 0.1, decelTime: 0.2 }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 2, returns: { min: -19802, max: -19665 } }
      - { reach: [24000, -18000], via: [[16586, -16101]], ms: 493 }

  - call: startV3ArcXy
    given: offOrigin
    at: [1, 2]
    with: { centerX: 16000, centerY: -12000, angle: -90, startVelocity: 0, cruiseVelocity: 50000, endVelocity: 20000, firstRampTime: 0.2, secondRampTime: 0.1, curve: SCurve, positioning: Absolute }
    after:
      - { wait: 100 }
      - { call: getCommand, at: 1, returns: { min: 10511, max: 10883 } }
      - { reach: [24000, -18000], via: [[17414, -21899]], ms: 344 }

  - call: startV3Arc2Xy
    given: offOrigin
    at: [1, 2]
    with: { endX: 24000, endY: -18000, angle: 90, startVelocity: 0, cruiseVelocity: 50000, endVelocity: 20000, firstRampTime: 0.2, secondRampTime: 0.1, curve: SCurve, positioning: Absolute }
    after:
      - { wait: 100 }
      - { call: getCommand, at: 2, returns: { min: -19513, max: -19185 } }
      - { reach: [24000, -18000], via: [[16586, -16101]], ms: 344 }
