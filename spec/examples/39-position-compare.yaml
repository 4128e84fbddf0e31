# yaml-language-server: $schema=../schema/spec.schema.json
examples:
  - call: setCompareChannelPosition
    note: The motors at nodes 1 and 2 turn the two encoder inputs of the default rig.
    given: servos
    with: { encoder: Qep2, position: -100000 }
    after:
      - { call: startTaMove, at: 2, with: { position: 4000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { reach: 4000, at: 2 }
      - { call: getCompareChannelPosition, with: { encoder: Qep2 }, returns: -96000 }

  - call: getCompareChannelPosition
    given: servos
    before:
      - { call: startTaMove, at: 1, with: { position: -4000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { reach: -4000, at: 1 }
    with: { encoder: Qep1 }
    returns: -4000
    after:
      - { call: getCompareChannelPosition, with: { encoder: Qep2 }, returns: 0 }

  - call: setCompareIpulserMode
    note: The rig's quadrature encoder counts nothing in this mode.
    given: servos
    with: { mode: CwCcw }
    after:
      - { call: startTaMove, at: 1, with: { position: 4000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { reach: 4000, at: 1 }
      - { call: getCompareChannelPosition, with: { encoder: Qep1 }, returns: 0 }

  - call: setCompareChannelDirection
    given: servos
    with: { encoder: Qep2, inverted: true }
    after:
      - { call: startTaMove, at: 2, with: { position: 4000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { reach: 4000, at: 2 }
      - { call: getCompareChannelPosition, with: { encoder: Qep2 }, returns: -4000 }

  - call: setCompareChannelTriggerTime
    given: ring
    with: { channel: Table, duration: 70000 }
    after:
      - { call: setCompareChannelOneShot, with: { channel: Table } }
      - { sim: card.compareTriggers, returns: [{ channel: 1, durationUs: 70000 }] }

  - call: setCompareChannelOneShot
    given: ring
    with: { channel: Interval }
    after:
      - { sim: card.compareTriggers, returns: [{ channel: 0, level: true }] }

  - call: setCompareChannelSource
    given: servos
    with: { channel: Interval, source: Qep2 }
    after:
      - { call: channel0PositionCmp, with: { start: 1000, direction: Positive, interval: 500, count: 1 } }
      - { call: startTaMove, at: 2, with: { position: 4000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { reach: 4000, at: 2 }
      - { sim: card.compareTriggers, returns: [{ channel: 0, position: 1000 }] }

  - call: channel0PositionCmp
    given: servos
    with: { start: -1000, direction: Negative, interval: 700, count: 3 }
    after:
      - { call: startTaMove, at: 1, with: { position: -4000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { reach: -4000, at: 1 }
      - { sim: card.compareTriggers, returns: [{ position: -1000 }, { position: -1700 }, { position: -2400 }] }

  - call: channel1OutputEnable
    given: pulseTable
    with: { enabled: false }
    after:
      - { call: startTaMove, at: 2, with: { position: 1500, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { reach: 1500, at: 2 }
      - { call: channel1OutputEnable, with: { enabled: true } }
      - { call: startTaMove, at: 2, with: { position: 4000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { reach: 4000, at: 2 }
      - { sim: card.compareTriggers, returns: [{ position: 2500 }] }

  - call: channel1OutputMode
    note: In pulse mode the output would go high at both positions.
    given: pulseTable
    with: { mode: Level }
    after:
      - { call: channel1PositionCompareTableLevel, with: { positions: [1000, 2500], levels: [1] } }
      - { call: startTaMove, at: 2, with: { position: 4000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { reach: 4000, at: 2 }
      - { sim: card.compareTriggers, returns: [{ position: 1000, level: true }, { position: 2500, level: false }] }

  - call: channel1GetIoStatus
    given: levelTable
    before:
      - { call: startTaMove, at: 2, with: { position: 1500, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { reach: 1500, at: 2 }
    returns: 1
    after:
      - { call: startTaMove, at: 2, with: { position: 4000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { reach: 4000, at: 2 }
      - { call: channel1GetIoStatus, returns: 0 }

  - call: channel1SetGpioOut
    given: ring
    with: { on: true }
    after:
      - { call: channel1GetIoStatus, returns: 1 }

  - call: channel1PositionCompareTable
    given: pulseTable
    with: { positions: [-300, -1200, -3999] }
    after:
      - { call: startTaMove, at: 2, with: { position: -4000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { reach: -4000, at: 2 }
      - { sim: card.compareTriggers, returns: [{ channel: 1, position: -300 }, { position: -1200 }, { position: -3999 }] }

  - call: channel1PositionCompareTableLevel
    note: The first position is assumed to take the lowest bit.
    given: levelTable
    with: { positions: [300, 1200, 3000], levels: [6] }
    after:
      - { call: startTaMove, at: 2, with: { position: 4000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { reach: 4000, at: 2 }
      - { sim: card.compareTriggers, returns: [{ position: 300, level: false }, { position: 1200, level: true }, { position: 3000, level: true }] }

  - call: channel1PositionCompareTableCnt
    given: pulseTable
    before:
      - { call: startTaMove, at: 2, with: { position: 1500, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { reach: 1500, at: 2 }
    returns: 1

  - call: setCompareChannelPolarity
    given: ring
    with: { inverted: true }
    after:
      - { call: setCompareChannelOneShot, with: { channel: Interval } }
      - { sim: card.compareTriggers, returns: [{ level: false }] }

  - call: channel0PositionCmpByGpio
    note: The input comes on at 1,500.
    given: servos
    with: { direction: Positive, interval: 700, count: 2 }
    after:
      - { call: startTaMove, at: 1, with: { position: 1500, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { reach: 1500, at: 1 }
      - { sim: card.setInput, args: [true] }
      - { call: startTaMove, at: 1, with: { position: 4000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { reach: 4000, at: 1 }
      - { sim: card.compareTriggers, returns: [{ position: 2200 }, { position: 2900 }] }

  - call: channel1PositionReCompareTable
    manual: true
    given: pulseTable
    before:
      - { call: startTaMove, at: 2, with: { position: 4000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { reach: 4000, at: 2 }
      - { call: startTaMove, at: 2, with: { position: 0, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { reach: 0, at: 2 }
    after:
      - { call: startTaMove, at: 2, with: { position: 1500, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { reach: 1500, at: 2 }
      - { sim: card.compareTriggers, returns: [{ position: 1000 }, { position: 2500 }, { position: 1000 }] }

  - call: channel1PositionReCompareTableLevel
    given: levelTable
    before:
      - { call: startTaMove, at: 2, with: { position: 4000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { reach: 4000, at: 2 }
      - { call: startTaMove, at: 2, with: { position: 0, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { reach: 0, at: 2 }
    after:
      - { call: startTaMove, at: 2, with: { position: 1500, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { reach: 1500, at: 2 }
      - { sim: card.compareTriggers, returns: [{ level: true }, { level: false }, { position: 1000, level: true }] }
