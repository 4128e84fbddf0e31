# yaml-language-server: $schema=../schema/spec.schema.json
# A reading halfway up the first ramp tells a trapezoid from an S-curve; docs/conformance.md has the sums.
examples:
  - call: startRlineXy
    manual: true
    completed: [decelTime, curve, positioning]
    note: The manual names one axis where two are needed.
    given: offOrigin
    at: [1]
    with: { cornerX: 0, cornerY: 10000, endX: 10000, endY: 10000, mode: 1, size: 3000, startVelocity: 100, maxVelocity: 5000, accelTime: 0.1, decelTime: 0.1, curve: Trapezoid, positioning: Relative }
    refuses: addresses

  - call: startRlineXy
    note: The manual's move, on nodes 1 and 2.
    given: offOrigin
    at: [1, 2]
    with: { cornerX: 0, cornerY: 10000, endX: 10000, endY: 10000, mode: 1, size: 3000, startVelocity: 100, maxVelocity: 5000, accelTime: 0.1, decelTime: 0.1, curve: Trapezoid, positioning: Relative }
    after:
      - { reach: [20000, -10000], via: [[10000, -13000], [10879, -10879], [13000, -10000]], ms: 3840 }

  - call: startRlineXy
    note: The middle of the arc passes 1,000 pulses from the corner.
    given: offOrigin
    at: [1, 2]
    with: { cornerX: 10000, cornerY: 0, endX: 34000, endY: 7000, mode: CornerToArc, size: 1000, startVelocity: 0, maxVelocity: 40000, accelTime: 0.1, decelTime: 0.2, curve: SCurve, positioning: Absolute }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 2, returns: { min: -19750, max: -19575 } }
      - { reach: [34000, 7000], via: [[10000, -3000], [10800, -600], [12880, 840]], ms: 1204 }

  - call: startRlineXyz
    given: offOrigin
    at: [1, 2, 3]
    with:
      {
        cornerX: 20000,
        cornerY: 0,
        cornerZ: 0,
        endX: 29000,
        endY: 7200,
        endZ: 9600,
        mode: Radius,
        size: 8000,
        startVelocity: 0,
        maxVelocity: 40000,
        accelTime: 0.1,
        decelTime: 0.2,
        curve: Trapezoid,
        positioning: Relative,
      }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 1, returns: { min: 10480, max: 10521 } }
      - { reach: [39000, -12800, 14600], via: [[26000, -20000, 5000], [29578, -19493, 5676], [32400, -18080, 7560]], ms: 960 }

  - call: startV3RlineXy
    manual: true
    note: The manual names one axis where two are needed.
    given: offOrigin
    at: [1]
    with: { cornerX: 0, cornerY: 10000, endX: 10000, endY: 10000, mode: 1, size: 3000, startVelocity: 100, cruiseVelocity: 50000, endVelocity: 20000, firstRampTime: 0.2, secondRampTime: 0.1, curve: 1, positioning: 0 }
    refuses: addresses

  - call: startV3RlineXy
    note: The manual's move, on nodes 1 and 2. Its comment calls positioning 0 absolute, but that is relative.
    given: offOrigin
    at: [1, 2]
    with: { cornerX: 0, cornerY: 10000, endX: 10000, endY: 10000, mode: 1, size: 3000, startVelocity: 100, cruiseVelocity: 50000, endVelocity: 20000, firstRampTime: 0.2, secondRampTime: 0.1, curve: 1, positioning: 0 }
    after:
      - { wait: 100 }
      - { call: getCommand, at: 2, returns: { min: -18768, max: -18717 } }
      - { reach: [20000, -10000], via: [[10000, -13000], [10879, -10879], [13000, -10000]], ms: 404 }

  - call: startV3RlineXyz
    manual: true
    note: The manual names one axis where three are needed.
    given: offOrigin
    at: [1]
    with:
      {
        cornerX: 0,
        cornerY: 10000,
        cornerZ: 10000,
        endX: 10000,
        endY: 10000,
        endZ: 10000,
        mode: 1,
        size: 3000,
        startVelocity: 100,
        cruiseVelocity: 50000,
        endVelocity: 20000,
        firstRampTime: 0.2,
        secondRampTime: 0.1,
        curve: 1,
        positioning: 0,
      }
    refuses: addresses

  - call: startV3RlineXyz
    note: The manual's move, on nodes 1 to 3.
    given: offOrigin
    at: [1, 2, 3]
    with:
      {
        cornerX: 0,
        cornerY: 10000,
        cornerZ: 10000,
        endX: 10000,
        endY: 10000,
        endZ: 10000,
        mode: 1,
        size: 3000,
        startVelocity: 100,
        cruiseVelocity: 50000,
        endVelocity: 20000,
        firstRampTime: 0.2,
        secondRampTime: 0.1,
        curve: 1,
        positioning: 0,
      }
    after:
      - { wait: 100 }
      - { call: getCommand, at: 2, returns: { min: -19129, max: -19093 } }
      - { reach: [20000, -10000, 15000], via: [[10000, -12121, 12879], [10879, -10621, 14379], [13000, -10000, 15000]], ms: 487 }
