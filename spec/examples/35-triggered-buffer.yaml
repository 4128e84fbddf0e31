# yaml-language-server: $schema=../schema/spec.schema.json
examples:
  - call: setTriggerBufFunction
    given: servos
    at: 1
    with: { enabled: true }
    after:
      - { call: startTrMove, with: { distance: 4000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { wait: 1000 }
      - { call: getCommand, returns: 0 }
      - { sim: axis.setInput, args: [slowDown, true] }
      - { reach: 4000, ms: 500 }
