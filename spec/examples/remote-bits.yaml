# yaml-language-server: $schema=../schema/spec.schema.json
examples:
  - call: getRmInputSingleValue
    given: ring
    before:
      - { sim: digital.setInputs, args: [1, 0x8000] }
    at: 5
    with: { port: 1, bit: 15 }
    returns: true
    after:
      - { call: getRmInputSingleValue, with: { port: 1, bit: 14 }, returns: false }
      - { call: getRmInputSingleValue, with: { port: 0, bit: 15 }, returns: false }

  - call: getRmOutputSingleValue
    given: outputs
    at: 6
    with: { port: 1, bit: 8 }
    returns: true
    after:
      - { call: getRmOutputSingleValue, with: { port: 1, bit: 0 }, returns: false }

  - call: setRmOutputSingleValue
    note: Port 0 was 0x00a5, and its other terminals stay.
    given: outputs
    at: 6
    with: { port: 0, bit: 1, on: true }
    after:
      - { call: setRmOutputSingleValue, with: { port: 0, bit: 7, on: false } }
      - { sim: digital.outputs, args: [0], returns: 0x0027 }

  - { call: setRmOutputSingleValue, note: An RM32NT has ports 0 and 1 only., given: outputs, at: 6, with: { port: 2, bit: 0, on: true }, fails: ModulePort }
