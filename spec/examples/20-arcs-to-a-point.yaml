# yaml-language-server: $schema=../schema/spec.schema.json
# A reading halfway up the first ramp tells a trapezoid from an S-curve; docs/conformance.md has the sums.
# The manual's values are the same for X and Y and would hide a swap, so derived examples stand beside them.
examples:
  - call: startTrArc3Xy
    manual: true
    completed: [decelTime]
    given: offOrigin
    at: [1, 2]
    with: { centerX: 25000, centerY: 25000, endX: 50000, endY: 50000, direction: 1, startVelocity: 0, maxVelocity: 50000, accelTime: 0.1, decelTime: 0.1 }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 2, returns: { min: -19572, max: -19536 } }
      - { reach: [60000, 30000], via: [[10000, 30000]], ms: 2271 }

  - call: startSrArc3Xy
    manual: true
    completed: [decelTime]
    given: offOrigin
    at: [1, 2]
    with: { centerX: 25000, centerY: 25000, endX: 50000, endY: 50000, direction: 1, startVelocity: 0, maxVelocity: 50000, accelTime: 0.1, decelTime: 0.1 }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 2, returns: { min: -19779, max: -19621 } }
      - { reach: [60000, 30000], via: [[10000, 30000]], ms: 2271 }

  - call: startTaArc3Xy
    manual: true
    completed: [decelTime]
    given: onCircle
    at: [1, 2]
    with: { centerX: 25000, centerY: 25000, endX: 50000, endY: 50000, direction: 1, startVelocity: 0, maxVelocity: 50000, accelTime: 0.1, decelTime: 0.1 }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 1, returns: { min: 49536, max: 49572 } }
      - { reach: [50000, 50000], via: [[-10355, 25000]], ms: 3382 }

  - call: startSaArc3Xy
    manual: true
    completed: [decelTime]
    given: onCircle
    at: [1, 2]
    with: { centerX: 25000, centerY: 25000, endX: 50000, endY: 50000, direction: 1, startVelocity: 0, maxVelocity: 50000, accelTime: 0.1, decelTime: 0.1 }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 1, returns: { min: 49621, max: 49779 } }
      - { reach: [50000, 50000], via: [[-10355, 25000]], ms: 3382 }

  - call: startTrArc3Xy
    note: The long way round, to a point that lies a quarter turn clockwise.
    given: offOrigin
    at: [1, 2]
    with: { centerX: 20000, centerY: 0, endX: 20000, endY: 20000, direction: CounterClockwise, startVelocity: 0, maxVelocity: 40000, accelTime: 0.1, decelTime: 0.2 }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 2, returns: { min: -20521, max: -20480 } }
      - { reach: [30000, 0], via: [[44142, -34142]], ms: 2456 }

  - call: startV3Arc3Xy
    manual: true
    completed: [secondRampTime, curve, positioning]
    given: offOrigin
    at: [1, 2]
    with:
      {
        centerX: 25000,
        centerY: 25000,
        endX: 50000,
        endY: 50000,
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
      - { call: getCommand, at: 2, returns: { min: -19119, max: -19082 } }
      - { reach: [60000, 30000], via: [[10000, 30000]], ms: 2251 }

  - call: startSrArc3Xy
    given: offOrigin
    at: [1, 2]
    with: { centerX: 6000, centerY: 8000, endX: 14000, endY: 2000, direction: CounterClockwise, startVelocity: 0, maxVelocity: 40000, accelTime: 0.1, decelTime: 0.2 }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 1, returns: { min: 10201, max: 10346 } }
      - { reach: [24000, -18000], via: [[17414, -21899]], ms: 493 }

  - call: startTaArc3Xy
    given: offOrigin
    at: [1, 2]
    with: { centerX: 16000, centerY: -12000, endX: 24000, endY: -18000, direction: CounterClockwise, startVelocity: 0, maxVelocity: 40000, accelTime: 0.1, decelTime: 0.2 }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 1, returns: { min: 10390, max: 10425 } }
      - { reach: [24000, -18000], via: [[17414, -21899]], ms: 493 }

  - call: startSaArc3Xy
    given: offOrigin
    at: [1, 2]
    with: { centerX: 16000, centerY: -12000, endX: 24000, endY: -18000, direction: CounterClockwise, startVelocity: 0, maxVelocity: 40000, accelTime: 0.1, decelTime: 0.2 }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 1, returns: { min: 10201, max: 10346 } }
      - { reach: [24000, -18000], via: [[17414, -21899]], ms: 493 }

  - call: startV3Arc3Xy
    given: offOrigin
    at: [1, 2]
    with:
      {
        centerX: 16000,
        centerY: -12000,
        endX: 24000,
        endY: -18000,
        direction: CounterClockwise,
        startVelocity: 0,
        cruiseVelocity: 50000,
        endVelocity: 20000,
        firstRampTime: 0.2,
        secondRampTime: 0.1,
        curve: SCurve,
        positioning: Absolute,
      }
    after:
      - { wait: 100 }
      - { call: getCommand, at: 1, returns: { min: 10511, max: 10883 } }
      - { reach: [24000, -18000], via: [[17414, -21899]], ms: 344 }
