# yaml-language-server: $schema=../schema/spec.schema.json
examples:
  - { call: readServoParameter, note: P3-00 is the drive's node ID., given: ring, at: 3, with: { group: 3, index: 0 }, returns: 3 }

  - call: writeServoParameter
    note: P1-44 is the numerator of the electronic gear, and also object 0x212C.
    given: ring
    at: 2
    with: { group: 1, index: 44, value: 0x010280 }
    after:
      - { call: readServoParameter, with: { group: 1, index: 44 }, returns: 0x010280 }
      - { call: getMessage, with: { index: 0x212c, subIndex: 0 }, returns: { byte0: 0x80, byte1: 2, byte2: 1, byte3: 0 } }
