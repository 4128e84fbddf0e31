# yaml-language-server: $schema=../schema/spec.schema.json
examples:
  - call: setDioOutputDW
    note: Bit 0 is assumed to be the card's output pin.
    given: booted
    with: { value: 0x80000001 }
    after:
      - { sim: card.outputs, returns: 0x80000001 }
      - { call: getDioOutput, returns: true }

  - call: getDioOutputDW
    given: booted
    before:
      - { call: setDioOutputDW, with: { value: 0xf0000003 } }
      - { call: setDioOutput, with: { on: false } }
    returns: 0xf0000002

  - call: getDioInputDW
    given: booted
    before:
      - { sim: card.setInputs, args: [0x80000100] }
      - { sim: card.setInput, args: [true] }
    returns: 0x80000101

  - call: setDioSingleOutputDW
    given: booted
    before:
      - { call: setDioOutput, with: { on: true } }
    with: { bit: 31, on: true }
    after:
      - { sim: card.outputs, returns: 0x80000001 }

  - call: getDioSingleOutputDW
    given: booted
    before:
      - { call: setDioOutputDW, with: { value: 0x80000000 } }
    with: { bit: 31 }
    returns: true
    after:
      - { call: getDioSingleOutputDW, with: { bit: 0 }, returns: false }

  - call: getDioSingleInputDW
    given: booted
    before:
      - { sim: card.setInputs, args: [0x80000000] }
    with: { bit: 31 }
    returns: true
    after:
      - { call: getDioSingleInputDW, with: { bit: 0 }, returns: false }
