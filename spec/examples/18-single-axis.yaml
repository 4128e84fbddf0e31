# yaml-language-server: $schema=../schema/spec.schema.json
# A reading halfway up the first ramp tells a trapezoid from an S-curve; docs/conformance.md has the sums.
examples:
  - call: startTrMove
    given: offOrigin
    at: 1
    with: { distance: 90000, startVelocity: 0, maxVelocity: 40000, accelTime: 0.1, decelTime: 0.2 }
    after:
      - { wait: 50 }
      - { call: getCommand, returns: { min: 10480, max: 10521 } }
      - { reach: 100000, ms: 2350 }

  - call: startSrMove
    given: offOrigin
    at: 1
    with: { distance: -90000, startVelocity: 0, maxVelocity: 40000, accelTime: 0.1, decelTime: 0.2 }
    after:
      - { wait: 50 }
      - { call: getCommand, returns: { min: 9575, max: 9750 } }
      - { reach: -80000, ms: 2350 }

  - call: startTaMove
    given: offOrigin
    at: 1
    with: { position: 150000, startVelocity: 0, maxVelocity: 40000, accelTime: 0.1, decelTime: 0.2 }
    after:
      - { wait: 50 }
      - { call: getCommand, returns: { min: 10480, max: 10521 } }
      - { reach: 150000, ms: 3600 }

  - call: startSaMove
    given: offOrigin
    at: 1
    with: { position: -70000, startVelocity: 0, maxVelocity: 40000, accelTime: 0.1, decelTime: 0.2 }
    after:
      - { wait: 50 }
      - { call: getCommand, returns: { min: 9575, max: 9750 } }
      - { reach: -70000, ms: 2100 }

  - call: pChange
    note: The new target lies 5,000 pulses beyond the axis, which needs 500 of them to stop.
    given: cruising
    at: 1
    with: { position: 14500 }
    after:
      - { reach: 14500, ms: 550 }

  - call: vChange
    given: cruising
    at: 1
    with: { velocity: 30000, changeTime: 0.2 }
    after:
      - { wait: 100 }
      - { call: getCurrentSpeed, returns: { min: 19800, max: 20200 } }
      - { wait: 110 }
      - { call: getCurrentSpeed, returns: 30000 }
      - { reach: 100000 }

  - call: startTrMove2seg
    manual: true
    given: offOrigin
    at: 1
    with: { distance: 500000, distance2: 500000, startVelocity: 1000, maxVelocity: 10000, maxVelocity2: 30000, accelTime: 0.1, changeTime: 0.1, decelTime: 0.1 }
    after:
      - { wait: 50 }
      - { call: getCommand, returns: { min: 10157, max: 10169 } }
      - { reach: 1010000, ms: 66743 }

  - call: startTrMove2seg
    note: Both segments must point the same way.
    given: offOrigin
    at: 1
    with: { distance: 500000, distance2: -500000, startVelocity: 1000, maxVelocity: 10000, maxVelocity2: 30000, accelTime: 0.1, changeTime: 0.1, decelTime: 0.1 }
    fails: SegmentDirection

  - call: startSrMove2seg
    given: offOrigin
    at: 1
    with: { distance: 80000, distance2: 70000, startVelocity: 0, maxVelocity: 40000, maxVelocity2: 20000, accelTime: 0.1, changeTime: 0.3, decelTime: 0.2 }
    after:
      - { wait: 50 }
      - { call: getCommand, returns: { min: 10250, max: 10425 } }
      - { reach: 160000, ms: 5450 }

  - call: startTaMove2seg
    given: offOrigin
    at: 1
    with: { position: 80000, position2: 150000, startVelocity: 0, maxVelocity: 40000, maxVelocity2: 20000, accelTime: 0.1, changeTime: 0.3, decelTime: 0.2 }
    after:
      - { wait: 50 }
      - { call: getCommand, returns: { min: 10480, max: 10521 } }
      - { reach: 150000, ms: 5200 }

  - call: startSaMove2seg
    given: offOrigin
    at: 1
    with: { position: 80000, position2: 150000, startVelocity: 0, maxVelocity: 40000, maxVelocity2: 20000, accelTime: 0.1, changeTime: 0.3, decelTime: 0.2 }
    after:
      - { wait: 50 }
      - { call: getCommand, returns: { min: 10250, max: 10425 } }
      - { reach: 150000, ms: 5200 }

  - call: startTrMove2seg2
    manual: true
    completed: [decelTime]
    given: offOrigin
    at: 1
    with: { distance: 500000, distance2: 500000, startVelocity: 1000, maxVelocity: 10000, maxVelocity2: 30000, accelTime: 0.1, changeTime: 0.1, decelTime: 0.1 }
    after:
      - { wait: 50 }
      - { call: getCommand, returns: { min: 10157, max: 10169 } }
      - { reach: 1010000, ms: 66610 }

  - call: startSrMove2seg2
    given: offOrigin
    at: 1
    with: { distance: 80000, distance2: 70000, startVelocity: 0, maxVelocity: 40000, maxVelocity2: 20000, accelTime: 0.1, changeTime: 0.3, decelTime: 0.2 }
    after:
      - { wait: 50 }
      - { call: getCommand, returns: { min: 10250, max: 10425 } }
      - { reach: 160000, ms: 5675 }

  - call: startTaMove2seg2
    given: offOrigin
    at: 1
    with: { position: 80000, position2: 150000, startVelocity: 0, maxVelocity: 40000, maxVelocity2: 20000, accelTime: 0.1, changeTime: 0.3, decelTime: 0.2 }
    after:
      - { wait: 50 }
      - { call: getCommand, returns: { min: 10480, max: 10521 } }
      - { reach: 150000, ms: 5425 }

  - call: startSaMove2seg2
    given: offOrigin
    at: 1
    with: { position: 80000, position2: 150000, startVelocity: 0, maxVelocity: 40000, maxVelocity2: 20000, accelTime: 0.1, changeTime: 0.3, decelTime: 0.2 }
    after:
      - { wait: 50 }
      - { call: getCommand, returns: { min: 10250, max: 10425 } }
      - { reach: 150000, ms: 5425 }

  - call: feedrateOverwrite
    given: cruising
    at: 1
    with: { mode: Percent, value: 200, changeTime: 0.1 }
    after:
      - { wait: 110 }
      - { call: getCurrentSpeed, returns: 20000 }
      - { call: feedrateOverwrite, with: { mode: Percent, value: 200, changeTime: 0.1 }, returns: OverrideUnchanged }
      - { reach: 100000 }

  - call: startV3Move
    manual: true
    completed: [secondRampTime, curve, positioning]
    given: offOrigin
    at: 1
    with: { target: 100000, startVelocity: 0, cruiseVelocity: 50000, endVelocity: 20000, firstRampTime: 0.2, secondRampTime: 0.1, curve: Trapezoid, positioning: Relative }
    after:
      - { wait: 100 }
      - { call: getCommand, returns: { min: 11225, max: 11276 } }
      - { reach: 110000, ms: 2030 }
