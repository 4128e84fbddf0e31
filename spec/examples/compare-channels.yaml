# yaml-language-server: $schema=../schema/spec.schema.json
examples:
  - call: setCompareChannelEnable
    note: The point at 1,000 passes while the channel is off.
    given: pulseTable
    with: { channel: Table, enabled: false }
    after:
      - { call: startTaMove, at: 2, with: { position: 2000, startVelocity: 0, maxVelocity: 10000, accelTime: 0, decelTime: 0 } }
      - { reach: 2000, at: 2 }
      - { call: setCompareChannelEnable, with: { channel: Table, enabled: true } }
      - { call: startTaMove, at: 2, with: { position: 3000, startVelocity: 0, maxVelocity: 10000, accelTime: 0, decelTime: 0 } }
      - { reach: 3000, at: 2 }
      - { sim: card.compareTriggers, returns: [{ position: 2500 }] }
