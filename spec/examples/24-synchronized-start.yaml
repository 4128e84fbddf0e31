# yaml-language-server: $schema=../schema/spec.schema.json
examples:
  - call: syncMove
    manual: true
    note: The two moves were sent 200 ms apart, and still run side by side.
    given: servos
    before:
      - { call: syncMoveConfig, at: 1, with: { hold: true } }
      - { call: syncMoveConfig, at: 2, with: { hold: true } }
      - { call: startTrMove, at: 1, with: { distance: 4000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { wait: 200 }
      - { call: startTrMove, at: 2, with: { distance: -4000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
    after:
      - { reach: [4000, -4000], at: [1, 2], via: [[2000, -2000]], ms: 500 }

  - call: syncMoveConfig
    given: servos
    at: 1
    with: { hold: true }
    after:
      - { call: startTrMove, with: { distance: 4000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { wait: 1000 }
      - { call: getCommand, returns: 0 }
      - { call: syncMove }
      - { reach: 4000, ms: 500 }
