# yaml-language-server: $schema=../schema/spec.schema.json
examples:
  - call: rm04daSetOutputValue
    note: Four fifths of the way from -10 V to 10 V.
    given: analogOut
    at: 7
    with: { channel: 2, value: 52428 }
    after:
      - { wait: 2 }
      - { sim: analog.output, args: [2], returns: { min: 5.9999, max: 6.0001 } }

  - { call: rm04daGetOutputValue, given: analogOut, at: 7, with: { channel: 2 }, returns: 13107 }

  - { call: rm04daGetReturnCode, given: analogOut, at: 7, with: { channel: 2 }, returns: { range: VoltsPlusMinus10, overrange: false, holdOnLinkLoss: false } }

  - call: rm04daSetOutputRange
    note: A fifth of the way from 4 mA to 20 mA.
    given: analogOut
    before:
      - { call: rm04daSetOutputEnable, with: { channel: 2, enabled: false } }
    at: 7
    with: { channel: 2, range: Milliamps4To20 }
    after:
      - { call: rm04daSetOutputEnable, with: { channel: 2, enabled: true } }
      - { call: rm04daSetOutputValue, with: { channel: 2, value: 13107 } }
      - { wait: 100 }
      - { sim: analog.output, args: [2], returns: { min: 7.1999, max: 7.2001 } }

  - call: rm04daSetOutputEnable
    given: analogOut
    before:
      - { sim: analog.output, args: [2], returns: { min: -6.0001, max: -5.9999 } }
    at: 7
    with: { channel: 2, enabled: false }
    after:
      - { wait: 2 }
      - { sim: analog.output, args: [2], returns: 0 }

  - call: rm04daSetOutputOverrange
    given: analogOut
    at: 7
    with: { channel: 2, enabled: true }
    after:
      - { wait: 2 }
      - { sim: analog.output, args: [2], returns: { min: -6.6001, max: -6.5999 } }
      - { call: rm04daGetReturnCode, with: { channel: 2 }, returns: { overrange: true } }

  - call: rm04daSetOutputErrorClear
    given: analogOut
    before:
      - { sim: node.loseLink, args: [] }
      - { wait: 10 }
      - { sim: node.restoreLink, args: [] }
      - { wait: 10 }
      - { sim: analog.output, args: [2], returns: 0 }
    at: 7
    with: { channel: 2, clear: true }
    after:
      - { wait: 2 }
      - { sim: analog.output, args: [2], returns: { min: -6.0001, max: -5.9999 } }

  - { call: rm04daReadData, given: analogOut, at: 7, with: { channel: 2 }, returns: 13107 }

  - call: rm04daSetOutputErrorHandle
    given: analogOut
    at: 7
    with: { channel: 2, hold: true }
    after:
      - { sim: node.loseLink, args: [] }
      - { wait: 10 }
      - { sim: analog.output, args: [2], returns: { min: -6.0001, max: -5.9999 } }

  - call: rm04daSetOutputOffsetValue
    note: 100 counts of a 20 V range are 30.5 mV.
    given: analogOut
    at: 7
    with: { channel: 2, offset: -100 }
    after:
      - { wait: 2 }
      - { call: rm04daGetOutputValue, with: { channel: 2 }, returns: 13007 }
      - { sim: analog.output, args: [2], returns: { min: -6.0306, max: -6.0304 } }

  - call: rm04daGetOutputOffsetValue
    given: analogOut
    before:
      - { call: rm04daSetOutputOffsetValue, with: { channel: 2, offset: -100 } }
    at: 7
    with: { channel: 2 }
    returns: -100
