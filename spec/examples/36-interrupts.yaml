# yaml-language-server: $schema=../schema/spec.schema.json
examples:
  - call: setIntFactor
    given: servos
    before:
      - { call: intEnable }
    at: 1
    with: { causes: { accelerationEnd: true } }
    after:
      - { call: startTrMove, with: { distance: 4000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { wait: 150 }
      - { call: getIntCount, returns: 1 }
      - { reach: 4000 }
      - { call: getIntStatus, returns: { accelerationEnd: true, normalStop: false } }

  - call: intEnable
    manual: true
    given: servos
    at: 1
    after:
      - { call: setIntFactor, with: { causes: { normalStop: true } } }
      - { call: startTrMove, with: { distance: 4000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { reach: 4000 }
      - { call: getIntCount, returns: 1 }

  - call: intDisable
    given: interrupting
    at: 2
    after:
      - { reach: 4000 }
      - { call: getIntCount, returns: 0 }

  - call: getIntCount
    note: One for the start of braking, and one for the stop.
    given: interrupting
    before:
      - { reach: 4000 }
    at: 2
    returns: 2

  - call: getIntStatus
    note: Reading is assumed to clear the causes.
    given: interrupting
    before:
      - { wait: 450 }
    at: 2
    returns: { decelerationStart: true, normalStop: false, accelerationEnd: false }
    after:
      - { call: getIntStatus, returns: { decelerationStart: false } }

  - call: linkInterrupt
    given: interrupting
    with: { handler: handler }
    after:
      - { reach: 4000, at: 2 }
      - { interrupts: [2, 2] }
