# yaml-language-server: $schema=../schema/spec.schema.json
# A reading halfway up the first ramp tells a trapezoid from an S-curve; docs/conformance.md has the sums.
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

  - call: startSpiralXy
    manual: true
    completed: [decelTime, curve, positioning]
    given: offOrigin
    at: [1, 2]
    with: { centerX: 25000, centerY: 25000, interval: 20000, angle: 1800, startVelocity: 0, maxVelocity: 50000, accelTime: 0.1, decelTime: 0.1, curve: Trapezoid, positioning: Relative }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 1, returns: { min: 9504, max: 9543 } }
      - { reach: [-60711, -90711], via: [[6464, 33536], [-4142, -34142]], ms: 53723 }

  - call: startSpiral2Xy
    manual: true
    completed: [decelTime, curve, positioning]
    note: The end point is the centre, which a spiral cannot reach.
    given: offOrigin
    at: [1, 2]
    with: { centerX: 25000, centerY: 25000, endX: 25000, endY: 25000, direction: 1, turns: 5, startVelocity: 0, maxVelocity: 50000, accelTime: 0.1, decelTime: 0.1, curve: Trapezoid, positioning: Relative }
    fails: SpiralEnd

  - call: startSpiral2Xy
    note: The radius grows from 10,000 to 19,000 in two turns and a quarter.
    given: offOrigin
    at: [1, 2]
    with: { centerX: 10000, centerY: 0, endX: 10000, endY: 19000, direction: Clockwise, turns: 2, startVelocity: 0, maxVelocity: 40000, accelTime: 0.1, decelTime: 0.2, curve: SCurve, positioning: Relative }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 2, returns: { min: -19751, max: -19575 } }
      - { reach: [20000, -1000], via: [[20000, -9000], [6000, -20000]], ms: 5230 }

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

  - call: startV3SpiralXy
    manual: true
    completed: [secondRampTime, curve, positioning]
    given: offOrigin
    at: [1, 2]
    with: { centerX: 25000, centerY: 25000, interval: 20000, angle: 1800, startVelocity: 0, cruiseVelocity: 50000, endVelocity: 20000, firstRampTime: 0.2, secondRampTime: 0.1, curve: Trapezoid, positioning: Relative }
    after:
      - { wait: 100 }
      - { call: getCommand, at: 1, returns: { min: 9036, max: 9074 } }
      - { reach: [-60711, -90711], via: [[6464, 33536], [-4142, -34142]], ms: 53703 }

  - call: startV3Spiral2Xy
    manual: true
    completed: [secondRampTime, curve, positioning]
    note: The end point is the centre, which a spiral cannot reach.
    given: offOrigin
    at: [1, 2]
    with:
      {
        centerX: 25000,
        centerY: 25000,
        endX: 25000,
        endY: 25000,
        direction: 1,
        turns: 5,
        startVelocity: 0,
        cruiseVelocity: 50000,
        endVelocity: 20000,
        firstRampTime: 0.2,
        secondRampTime: 0.1,
        curve: Trapezoid,
        positioning: Relative,
      }
    fails: SpiralEnd

  - call: startV3Spiral2Xy
    note: The radius shrinks from 20,000 to 5,000 in a turn and three quarters.
    given: offOrigin
    at: [1, 2]
    with:
      {
        centerX: 10000,
        centerY: 0,
        endX: 5000,
        endY: 0,
        direction: CounterClockwise,
        turns: 1,
        startVelocity: 0,
        cruiseVelocity: 50000,
        endVelocity: 20000,
        firstRampTime: 0.2,
        secondRampTime: 0.1,
        curve: Trapezoid,
        positioning: Absolute,
      }
    after:
      - { wait: 100 }
      - { call: getCommand, at: 1, returns: { min: 11218, max: 11269 } }
      - { reach: [5000, 0], via: [[27857, 0], [10000, -11429]], ms: 2798 }

  # The manual's values are the same for X and Y, and would hide a swap. These differ.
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

  - call: startSrArc3Xy
    given: offOrigin
    at: [1, 2]
    with: { centerX: 6000, centerY: 8000, endX: 14000, endY: 2000, direction: CounterClockwise, startVelocity: 0, maxVelocity: 40000, accelTime: 0.1, decelTime: 0.2 }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 1, returns: { min: 10201, max: 10346 } }
      - { reach: [24000, -18000], via: [[17414, -21899]], ms: 493 }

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

  - call: startTaArc3Xy
    given: offOrigin
    at: [1, 2]
    with: { centerX: 16000, centerY: -12000, endX: 24000, endY: -18000, direction: CounterClockwise, startVelocity: 0, maxVelocity: 40000, accelTime: 0.1, decelTime: 0.2 }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 1, returns: { min: 10390, max: 10425 } }
      - { reach: [24000, -18000], via: [[17414, -21899]], ms: 493 }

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

  - call: startSaArc3Xy
    given: offOrigin
    at: [1, 2]
    with: { centerX: 16000, centerY: -12000, endX: 24000, endY: -18000, direction: CounterClockwise, startVelocity: 0, maxVelocity: 40000, accelTime: 0.1, decelTime: 0.2 }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 1, returns: { min: 10201, max: 10346 } }
      - { reach: [24000, -18000], via: [[17414, -21899]], ms: 493 }

  - call: startSpiralXy
    given: offOrigin
    at: [1, 2]
    with: { centerX: 16000, centerY: -12000, interval: 4000, angle: 450, startVelocity: 0, maxVelocity: 40000, accelTime: 0.1, decelTime: 0.2, curve: SCurve, positioning: Absolute }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 1, returns: { min: 9649, max: 9793 } }
      - { reach: [4000, -3000], via: [[7200, -5400], [7600, -23200]], ms: 2558 }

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

  - call: startV3SpiralXy
    given: offOrigin
    at: [1, 2]
    with: { centerX: 16000, centerY: -12000, interval: 4000, angle: 450, startVelocity: 0, cruiseVelocity: 50000, endVelocity: 20000, firstRampTime: 0.2, secondRampTime: 0.1, curve: SCurve, positioning: Absolute }
    after:
      - { wait: 100 }
      - { call: getCommand, at: 1, returns: { min: 9143, max: 9489 } }
      - { reach: [4000, -3000], via: [[7200, -5400], [7600, -23200]], ms: 1996 }
