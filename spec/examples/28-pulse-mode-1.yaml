# yaml-language-server: $schema=../schema/spec.schema.json
# A reading halfway up the first ramp tells a trapezoid from an S-curve; docs/conformance.md has the sums.
examples:
  - call: rm04piMd1StartMove
    manual: true
    completed: [decelTime, curve, positioning]
    given: pulseOffOrigin
    at: 1/0
    with: { target: 1280000, startVelocity: 1000, maxVelocity: 12800, accelTime: 0.1, decelTime: 0.1, curve: Trapezoid, positioning: Relative }
    after:
      - { wait: 50 }
      - { call: getCommand, returns: { min: 1190, max: 1205 } }
      - { reach: 1281000, ms: 100042 }

  - call: rm04piMd1VMove
    given: pulseModule
    at: 1/2
    with: { startVelocity: 1000, maxVelocity: 21000, accelTime: 0.2, direction: Negative, curve: Trapezoid }
    after:
      - { wait: 1000 }
      - { call: getCurrentSpeed, returns: -21000 }
      - { call: getCommand, returns: { min: -19025, max: -18975 } }

  - call: rm04piMd1StartLine2
    manual: true
    completed: [decelTime, curve, positioning]
    given: pulseOffOrigin
    at: [1/0, 1/1]
    with: { targets: [30000, 40000], startVelocity: 0, maxVelocity: 3000, accelTime: 0.1, decelTime: 0.1, curve: Trapezoid, positioning: Relative }
    after:
      - { reach: [31000, 38000], via: [[16000, 18000]], ms: 16767 }

  - call: rm04piMd1StartLine3
    manual: true
    completed: [decelTime, curve, positioning]
    given: pulseOffOrigin
    at: [1/0, 1/1, 1/2]
    with: { targets: [10000, 20000, 30000], startVelocity: 0, maxVelocity: 3000, accelTime: 0.1, decelTime: 0.1, curve: Trapezoid, positioning: Absolute }
    after:
      - { reach: [10000, 20000, 30000], via: [[5500, 9000, 15000]], ms: 12858 }

  - call: rm04piMd1StartLine4
    manual: true
    completed: [decelTime, curve, positioning]
    given: pulseOffOrigin
    at: [1/0, 1/1, 1/2, 1/3]
    with: { targets: [10000, 20000, 30000, 40000], startVelocity: 0, maxVelocity: 3000, accelTime: 0.1, decelTime: 0.1, curve: Trapezoid, positioning: Relative }
    after:
      - { reach: [11000, 18000, 30000, 40000], via: [[6000, 8000, 15000, 20000]], ms: 18357 }

  - call: rm04piMd1StartArc
    manual: true
    completed: [angle, decelTime, curve, positioning]
    given: pulseOffOrigin
    at: [1/0, 1/1]
    with: { center: [5000, 5000], angle: 90, startVelocity: 0, maxVelocity: 1000, accelTime: 0.1, decelTime: 0.1, curve: Trapezoid, positioning: Relative }
    after:
      - { reach: [1000, 8000], via: [[-1071, 3000]], ms: 11207 }

  - call: rm04piMd1StartArc2
    manual: true
    completed: [angle, decelTime, curve, positioning]
    given: pulseOffOrigin
    at: [1/0, 1/1]
    with: { end: [5000, 5000], angle: 90, startVelocity: 0, maxVelocity: 1000, accelTime: 0.1, decelTime: 0.1, curve: Trapezoid, positioning: Relative }
    after:
      - { reach: [6000, 3000], via: [[2464, 1536]], ms: 7954 }

  - call: rm04piMd1StartArc3
    manual: true
    completed: [decelTime]
    given: pulseModule
    at: [1/0, 1/1]
    with: { center: [5000, 2500], end: [10000, 5000], direction: 1, startVelocity: 0, maxVelocity: 1000, accelTime: 0.1, decelTime: 0.1, curve: 1, positioning: 1 }
    after:
      - { reach: [10000, 5000], via: [[2500, 7500]], ms: 17662 }

  - call: rm04piMd1StartHeli
    manual: true
    completed: [decelTime]
    note: The manual calls direction 1 clockwise. The assumption helixDirection says that it is not.
    given: pulseOffOrigin
    at: [1/0, 1/1, 1/2]
    with: { center: [5000, 2500, 2500], depth: 2500, pitch: 500, direction: 1, startVelocity: 0, maxVelocity: 1000, accelTime: 0.1, decelTime: 0.1, curve: 1, positioning: 1 }
    after:
      - { reach: [1000, -2000, 2500], via: [[9500, -1500, 125], [9000, 7000, 250]], ms: 189265 }

  - call: rm04piMd1PChange
    given: pulseCruising
    at: 1/1
    with: { position: 14500 }
    after:
      - { reach: 14500, ms: 550 }

  - call: rm04piMd1VChange
    given: pulseCruising
    at: 1/1
    with: { velocity: 30000, changeTime: 0.2 }
    after:
      - { wait: 100 }
      - { call: getCurrentSpeed, returns: { min: 19800, max: 20200 } }
      - { wait: 110 }
      - { call: getCurrentSpeed, returns: 30000 }
      - { reach: 100000 }

  - call: rm04piMd1SetGear
    note: The motor gets three pulses for every two that are commanded.
    given: pulseModule
    at: 1/2
    with: { numerator: 3, denominator: 2, enabled: true }
    after:
      - { call: rm04piMd1StartMove, with: { target: 4000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1, curve: Trapezoid, positioning: Absolute } }
      - { wait: 600 }
      - { call: getCommand, returns: 4000 }
      - { sim: axis.position, returns: 6000 }

  - call: rm04piMd1SetSoftLimit
    given: pulseCruising
    at: 1/1
    with: { positive: 20000, negative: -3000, enabled: true }
    after:
      - { reach: 20000, ms: 1050 }

  - call: rm04piMd1GetSoftLimitStatus
    given: pulseModule
    before:
      - { call: rm04piMd1SetSoftLimit, at: 1/1, with: { positive: 1000, negative: -1000, enabled: true } }
      - { call: rm04piMd1SetSoftLimit, at: 1/3, with: { positive: 1000, negative: -1000, enabled: true } }
      - { call: rm04piMd1StartMove, at: 1/1, with: { target: 5000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1, curve: Trapezoid, positioning: Absolute } }
      - { call: rm04piMd1StartMove, at: 1/3, with: { target: -5000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1, curve: Trapezoid, positioning: Absolute } }
      - { wait: 1000 }
    at: 1/0
    returns: { negativeSlots: [3], positiveSlots: [1] }

  - call: rm04piMd1SetSld
    note: Braking on the move's own ramp covers 500 pulses.
    given: pulseCruising
    at: 1/1
    with: { enabled: true, inverted: false, action: Decelerate }
    after:
      - { sim: axis.setInput, args: [slowDown, true] }
      - { wait: 200 }
      - { call: motionDone, returns: Stopped }
      - { call: getCommand, returns: { min: 9990, max: 10020 } }

  - call: rm04piMd1GetMcErrorCode
    note: The code is assumed to be one of the library's, here that of an arc with no radius.
    given: pulseModule
    before:
      - { call: rm04piMd1StartArc, at: [1/0, 1/1], with: { center: [0, 0], angle: 90, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1, curve: Trapezoid, positioning: Absolute }, fails: ArcRadius }
    at: 1/0
    returns: 146

  - call: setRm04piRefCounter
    note: The counters differ when the link returns, and the feedback wins.
    given: pulseModule
    before:
      - { call: setPosition, with: { position: 700 } }
      - { call: setCommand, with: { command: 0 } }
    at: 1/2
    with: { counter: Feedback }
    after:
      - { sim: node.loseLink, at: 1, args: [] }
      - { wait: 10 }
      - { sim: node.restoreLink, at: 1, args: [] }
      - { wait: 10 }
      - { call: getCommand, returns: 700 }

  # The manual's values are the same for X and Y, and would hide a swap. These differ.
  - call: rm04piMd1StartArc
    given: pulseOffOrigin
    at: [1/0, 1/1]
    with: { center: [7000, 6000], angle: -90, startVelocity: 0, maxVelocity: 40000, accelTime: 0.1, decelTime: 0.2, curve: SCurve, positioning: Absolute }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 1/0, returns: { min: 1201, max: 1346 } }
      - { reach: [15000, 0], via: [[8414, -3899]], ms: 493 }

  - call: rm04piMd1StartArc2
    given: pulseOffOrigin
    at: [1/0, 1/1]
    with: { end: [15000, 0], angle: 90, startVelocity: 0, maxVelocity: 40000, accelTime: 0.1, decelTime: 0.2, curve: SCurve, positioning: Absolute }
    after:
      - { wait: 50 }
      - { call: getCommand, at: 1/1, returns: { min: -1802, max: -1665 } }
      - { reach: [15000, 0], via: [[7586, 1899]], ms: 493 }
