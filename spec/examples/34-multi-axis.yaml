# yaml-language-server: $schema=../schema/spec.schema.json
# A reading halfway up the first ramp tells a trapezoid from an S-curve; docs/conformance.md has the sums.
examples:
  - call: multiAxesMove
    manual: true
    note: The manual lists slots 0 to 3, but a servo has slot 0 alone.
    given: offOrigin
    at: [1/0, 2/1, 3/2, 4/3]
    with: { targets: [1000, 2000, 3000, 6000], startVelocity: 1000, maxVelocity: 50000, accelTime: 0.1, decelTime: 0.1, curve: 1, positioning: 0 }
    fails: SlotId

  - call: multiAxesMove
    note: The manual's move, on slot 0 of each node. Its comment calls positioning 0 absolute, but that is relative.
    given: offOrigin
    at: [1, 2, 3, 4]
    with: { targets: [1000, 2000, 3000, 6000], startVelocity: 1000, maxVelocity: 50000, accelTime: 0.1, decelTime: 0.1, curve: 1, positioning: 0 }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 4, returns: { min: 540, max: 584 } }
      - { reach: [11000, -18000, 8000, 6000], via: [[10500, -19000, 6500, 3000]], ms: 189 }

  - call: linerSpeedMaster
    note: The longer side takes 4 s at this speed, where the path would take 5 s.
    given: servos
    at: 1
    with: { mode: 1 }
    after:
      - { call: startTrMoveXy, at: [1, 2], with: { distanceX: 30000, distanceY: 40000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { reach: [30000, 40000], at: [1, 2], ms: 4100 }

  - call: startV3MultiAxes
    manual: true
    completed: [secondRampTime, curve, positioning]
    note: The manual lists slots 0 to 3, but a servo has slot 0 alone.
    given: offOrigin
    at: [1/0, 2/1, 3/2, 4/3]
    with: { targets: [1000, 2000, 3000, 6000], startVelocity: 1000, cruiseVelocity: 50000, endVelocity: 20000, firstRampTime: 0.2, secondRampTime: 0.1, curve: Trapezoid, positioning: Relative }
    fails: SlotId

  - call: startV3MultiAxes
    given: offOrigin
    at: [1, 2, 3, 4]
    with: { targets: [20000, 0, 35000, 60000], startVelocity: 1000, cruiseVelocity: 50000, endVelocity: 20000, firstRampTime: 0.2, secondRampTime: 0.1, curve: SCurve, positioning: Absolute }
    after:
      - { wait: 100 }
      - { call: getCommand, at: 4, returns: { min: 604, max: 969 } }
      - { reach: [20000, 0, 35000, 60000], via: [[15000, -10000, 20000, 30000]], ms: 1442 }
