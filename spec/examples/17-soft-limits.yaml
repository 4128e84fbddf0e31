# yaml-language-server: $schema=../schema/spec.schema.json
examples:
  - call: setSoftLimit
    given: servos
    at: 1
    with: { positive: 5000, negative: -3000 }
    after:
      - { call: enableSoftLimit, with: { action: Immediate } }
      - { call: startTaMove, with: { position: -20000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { wait: 3000 }
      - { call: getCommand, returns: { min: -3010, max: -3000 } }

  - call: enableSoftLimit
    given: fenced
    at: 1
    with: { action: Immediate }
    after:
      - { call: startTaMove, with: { position: 20000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { wait: 3000 }
      - { call: getCommand, returns: { min: 5000, max: 5010 } }

  - call: disableSoftLimit
    given: fenced
    before:
      - { call: enableSoftLimit, with: { action: Immediate } }
    at: 1
    after:
      - { call: startTaMove, with: { position: 20000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { reach: 20000, ms: 2100 }

  - call: getSoftLimitStatus
    given: fenced
    before:
      - { call: enableSoftLimit, with: { action: Decelerate } }
      - { call: startTaMove, with: { position: 20000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { wait: 3000 }
    at: 1
    returns: { positive: true, negative: false }
