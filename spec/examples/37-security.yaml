# yaml-language-server: $schema=../schema/spec.schema.json
examples:
  - call: readSecurity
    given: cardWritable
    before:
      - { call: writeSecurity, with: { page: 15, words: [0xffff, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 0x8000] } }
      - { call: writeSecurity, with: { page: 14, words: [9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9] } }
    with: { page: 15 }
    returns: [0xffff, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 0x8000]

  - { call: readSecurityStatus, given: cardLoggedIn, returns: ReadOnly }

  - call: writeSecurity
    given: cardWritable
    with: { page: 3, words: [0xffff, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 0x8000] }
    after:
      - { call: readSecurity, with: { page: 3 }, returns: [0xffff, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 0x8000] }

  - call: writeSecurityStatus
    given: cardWritable
    before:
      - { call: readSecurityStatus, returns: ReadWrite }
    with: { writable: false }
    after:
      - { call: writeSecurity, with: { page: 3, words: [0xffff, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 0x8000] }, fails: CardSecurityWrite }

  - call: checkUserpassword
    given: ring
    with: { password: [0xffffffff, 0xffffffff] }
    returns: true
    after:
      - { call: checkUserpassword, with: { password: [0xffffffff, 0] }, returns: false }

  - call: writeUserpassword
    given: cardLoggedIn
    with: { password: [0x89abcdef, 7] }
    after:
      - { call: checkUserpassword, with: { password: [0xffffffff, 0xffffffff] }, returns: false }
      - { call: checkUserpassword, with: { password: [0x89abcdef, 7] }, returns: true }

  - call: checkVerifykey
    note: The last of the four words differs.
    given: cardLoggedIn
    before:
      - { call: writeVerifykey, with: { key: [0x80000001, 2, 3, 0xfffffffe] } }
    with: { key: [0x80000001, 2, 3, 0xfffffffd] }
    returns: false
    after:
      - { call: checkVerifykey, with: { key: [0x80000001, 2, 3, 0xfffffffe] }, returns: true }

  - call: writeVerifykey
    given: cardLoggedIn
    before:
      - { call: checkVerifykey, with: { key: [0x80000001, 2, 3, 0xfffffffe] }, returns: false }
    with: { key: [0x80000001, 2, 3, 0xfffffffe] }
    after:
      - { call: checkVerifykey, with: { key: [0x80000001, 2, 3, 0xfffffffe] }, returns: true }

  - call: readSerialno
    note: Each card has a number of its own, so the example asks only that there is one, and only after a login.
    given: ring
    before:
      - { call: readSerialno, fails: PasswordFirst }
      - { call: checkUserpassword, with: { password: [0xffffffff, 0xffffffff] } }
    returns: [{ min: 1 }, { min: 0 }]

  - call: slaveCheckUserpassword
    given: ring
    at: 9
    with: { password: [0xffffffff, 0xffffffff] }
    returns: true
    after:
      - { call: slaveCheckUserpassword, with: { password: [0xffffffff, 0] }, returns: false }

  - call: slaveWriteUserpassword
    given: moduleLoggedIn
    at: 9
    with: { password: [0x89abcdef, 7] }
    after:
      - { call: slaveCheckUserpassword, with: { password: [0xffffffff, 0xffffffff] }, returns: false }
      - { call: slaveCheckUserpassword, with: { password: [0x89abcdef, 7] }, returns: true }

  - { call: slaveGetSerialno, note: Each module has a number of its own., given: moduleLoggedIn, at: 9, returns: [{ min: 1 }, { min: 1 }] }

  - call: security
    note: Delta's algorithm is unknown, and its library gives other keys. These follow the assumption keyAlgorithm.
    with: { secret0: 1, secret1: 2, serial0: 0x80000003, serial1: 4 }
    returns: { key0: 0x1736a455, key1: 0xd5a3d191, key2: 0x872325ea, key3: 0x7abf1d61 }

  - call: slaveWriteVerifykey
    given: moduleLoggedIn
    before:
      - { call: slaveCheckVerifykey, with: { key: [0x80000001, 2, 3, 0xfffffffe] }, returns: false }
    at: 9
    with: { key: [0x80000001, 2, 3, 0xfffffffe] }
    after:
      - { call: slaveCheckVerifykey, with: { key: [0x80000001, 2, 3, 0xfffffffe] }, returns: true }

  - call: slaveCheckVerifykey
    note: The last of the four words differs.
    given: moduleLoggedIn
    before:
      - { call: slaveWriteVerifykey, with: { key: [0x80000001, 2, 3, 0xfffffffe] } }
    at: 9
    with: { key: [0x80000001, 2, 3, 0xfffffffd] }
    returns: false
    after:
      - { call: slaveCheckVerifykey, with: { key: [0x80000001, 2, 3, 0xfffffffe] }, returns: true }

  - call: slaveUserDataBufferRead
    given: moduleLoggedIn
    before:
      - { call: slaveUserDataBufferWrite, with: { offset: 5, value: 0xcafe0005 } }
      - { call: slaveUserDataBufferWrite, with: { offset: 6, value: 6 } }
    at: 9
    with: { offset: 5 }
    returns: 0xcafe0005

  - call: slaveUserDataBufferWrite
    given: moduleLoggedIn
    at: 9
    with: { offset: 20, value: 0xfffffffe }
    after:
      - { call: slaveUserDataBufferRead, with: { offset: 20 }, returns: 0xfffffffe }

  - call: slaveUserDataToFlash
    note: What was written before the call outlasts a reset, and what came after does not.
    given: moduleLoggedIn
    before:
      - { call: slaveUserDataBufferWrite, with: { offset: 5, value: 111 } }
    at: 9
    after:
      - { call: slaveUserDataBufferWrite, with: { offset: 5, value: 222 } }
      - { call: resetCard }
      - { call: pciInitial }
      - { call: initialBus }
      - { call: startRing, with: { ring: 0 } }
      - { call: slaveCheckUserpassword, with: { password: [0xffffffff, 0xffffffff] } }
      - { call: slaveUserDataBufferRead, with: { offset: 5 }, returns: 111 }
