# yaml-language-server: $schema=../schema/spec.schema.json
examples:
  - call: getRmInputValue
    given: ring
    before:
      - { sim: digital.setInputs, args: [0, 0x00ff] }
      - { sim: digital.setInputs, args: [1, 0xa501] }
      - { wait: 2 }
    at: 5
    with: { port: 1 }
    returns: 0xa501

  - call: setRmInputFilter
    note: At level 9 an input must be steady for 10 ms.
    given: ring
    before:
      - { call: setRmInputFilterEnable, with: { port: 1, mask: 0xffff } }
    at: 5
    with: { port: 1, level: 9 }
    after:
      - { sim: digital.setInputs, args: [1, 4] }
      - { wait: 8 }
      - { call: getRmInputValue, with: { port: 1 }, returns: 0 }
      - { wait: 4 }
      - { call: getRmInputValue, with: { port: 1 }, returns: 4 }

  - call: setRmInputFilterEnable
    note: The four lowest inputs lag behind the others.
    given: ring
    before:
      - { call: setRmInputFilter, with: { port: 0, level: 9 } }
    at: 5
    with: { port: 0, mask: 0x000f }
    after:
      - { sim: digital.setInputs, args: [0, 0x00ff] }
      - { wait: 3 }
      - { call: getRmInputValue, with: { port: 0 }, returns: 0x00f0 }

  - call: setRmOutputValue
    given: outputs
    at: 6
    with: { port: 1, value: 0xc003 }
    after:
      - { wait: 2 }
      - { sim: digital.outputs, args: [1], returns: 0xc003 }
      - { sim: digital.outputs, args: [0], returns: 0x00a5 }

  - call: setRmOutputValueErrorHandle
    note: Port 0 keeps its outputs, and port 1 drops them.
    given: outputs
    at: 6
    with: { port: 0, hold: true }
    after:
      - { call: setRmOutputValueErrorHandle, with: { port: 1, hold: false } }
      - { sim: node.loseLink, args: [] }
      - { wait: 10 }
      - { sim: digital.outputs, args: [0], returns: 0x00a5 }
      - { sim: digital.outputs, args: [1], returns: 0 }

  - { call: getRmOutputValue, given: outputs, at: 6, with: { port: 1 }, returns: 0x8100 }

  - call: getRmOutputValueErrorHandle
    given: ring
    before:
      - { call: setRmOutputValueErrorHandle, with: { port: 0, hold: false } }
      - { call: setRmOutputValueErrorHandle, with: { port: 1, hold: true } }
    at: 6
    with: { port: 1 }
    returns: true
    after:
      - { call: getRmOutputValueErrorHandle, with: { port: 0 }, returns: false }

  - call: setRmOutputActive
    given: ring
    before:
      - { call: setRmOutputValue, with: { port: 0, value: 7 } }
      - { wait: 2 }
      - { sim: digital.outputs, args: [0], returns: 0 }
    at: 6
    with: { active: true }
    after:
      - { wait: 2 }
      - { sim: digital.outputs, args: [0], returns: 7 }
