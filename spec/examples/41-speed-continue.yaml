# yaml-language-server: $schema=../schema/spec.schema.json
examples:
  - call: speedContinue
    note: Apart, the moves take 500 ms each. Blended, the second gains speed while the first loses it.
    given: servos
    before:
      - { call: speedContinueCombineRatio, with: { ratio: 100 } }
    at: 1
    with: { enabled: true }
    after:
      - { call: startTrMove, with: { distance: 4000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { call: startTrMove, with: { distance: 4000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { reach: 8000, ms: 900 }

  - call: speedContinueMode
    note: The short move keeps its two ramps of 100 ms. With the acceleration kept, it would take 100 ms in all.
    given: blending
    at: 1
    with: { mode: KeepRampTimes }
    after:
      - { call: startTrMove, with: { distance: 250, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { reach: 250, ms: 200 }

  - call: speedContinueCombineRatio
    note: The two moves of 500 ms share 40% of a ramp.
    given: blending
    at: 1
    with: { ratio: 40 }
    after:
      - { call: startTrMove, with: { distance: 4000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { call: startTrMove, with: { distance: 4000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { reach: 8000, ms: 960 }
