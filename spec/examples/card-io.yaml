# yaml-language-server: $schema=../schema/spec.schema.json
examples:
  - call: setDioSingleOutput
    given: booted
    before:
      - { call: setDioOutput, with: { on: true } }
    with: { bit: 3, on: true }
    after:
      - { sim: card.outputs, returns: 0x9 }

  - call: getDioSingleOutput
    given: booted
    before:
      - { call: setDioOutputDW, with: { value: 0x8 } }
    with: { bit: 3 }
    returns: true
    after:
      - { call: getDioSingleOutput, with: { bit: 0 }, returns: false }

  - call: getDioSingleInput
    given: booted
    before:
      - { sim: card.setInputs, args: [0x8] }
    with: { bit: 3 }
    returns: true
    after:
      - { call: getDioSingleInput, with: { bit: 0 }, returns: false }
