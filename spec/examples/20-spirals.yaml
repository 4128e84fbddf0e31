# yaml-language-server: $schema=../schema/spec.schema.json
# A reading halfway up the first ramp tells a trapezoid from an S-curve; docs/conformance.md has the sums.
# The manual's values are the same for X and Y and would hide a swap, so derived examples stand beside them.
examples:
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

  - call: startSpiralXy
    given: offOrigin
    at: [1, 2]
    with: { centerX: 16000, centerY: -12000, interval: 4000, angle: 450, startVelocity: 0, maxVelocity: 40000, accelTime: 0.1, decelTime: 0.2, curve: SCurve, positioning: Absolute }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 1, returns: { min: 9649, max: 9793 } }
      - { reach: [4000, -3000], via: [[7200, -5400], [7600, -23200]], ms: 2558 }

  - call: startV3SpiralXy
    given: offOrigin
    at: [1, 2]
    with: { centerX: 16000, centerY: -12000, interval: 4000, angle: 450, startVelocity: 0, cruiseVelocity: 50000, endVelocity: 20000, firstRampTime: 0.2, secondRampTime: 0.1, curve: SCurve, positioning: Absolute }
    after:
      - { wait: 100 }
      - { call: getCommand, at: 1, returns: { min: 9143, max: 9489 } }
      - { reach: [4000, -3000], via: [[7200, -5400], [7600, -23200]], ms: 1996 }
