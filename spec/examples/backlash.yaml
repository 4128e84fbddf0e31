# yaml-language-server: $schema=../schema/spec.schema.json
examples:
  - call: setBacklash
    note: The motor runs 50 pulses further after each reversal.
    given: servos
    before:
      - { call: setBacklashInfo, with: { backlash: 50, accelSteps: 5, cruiseSteps: 10, decelSteps: 5 } }
    at: 1
    with: { enabled: true }
    after:
      - { call: startTaMove, at: 1, with: { position: 1000, startVelocity: 0, maxVelocity: 10000, accelTime: 0, decelTime: 0 } }
      - { wait: 500 }
      - { call: getPosition, returns: 1000 }
      - { call: startTaMove, at: 1, with: { position: 400, startVelocity: 0, maxVelocity: 10000, accelTime: 0, decelTime: 0 } }
      - { wait: 500 }
      - { call: getPosition, returns: 350 }
      - { call: startTaMove, at: 1, with: { position: 600, startVelocity: 0, maxVelocity: 10000, accelTime: 0, decelTime: 0 } }
      - { wait: 500 }
      - { call: getPosition, returns: 600 }

  - call: setBacklashInfo
    given: servos
    at: 1
    with: { backlash: 120, accelSteps: 33, cruiseSteps: 33, decelSteps: 33 }
    after:
      - { call: setBacklash, with: { enabled: true } }
      - { call: startTaMove, at: 1, with: { position: -1000, startVelocity: 0, maxVelocity: 10000, accelTime: 0, decelTime: 0 } }
      - { wait: 500 }
      - { call: getPosition, returns: -1000 }
      - { call: startTaMove, at: 1, with: { position: 0, startVelocity: 0, maxVelocity: 10000, accelTime: 0, decelTime: 0 } }
      - { wait: 500 }
      - { call: getPosition, returns: 120 }

  - { call: setBacklashInfo, note: The steps add up to 100., given: servos, at: 1, with: { backlash: 120, accelSteps: 33, cruiseSteps: 34, decelSteps: 33 }, fails: BacklashSteps }
  - { call: setBacklash, note: The axis is moving., given: cruising, at: 1, with: { enabled: true }, fails: BacklashBusy }
