# yaml-language-server: $schema=../schema/spec.schema.json
examples:
  - call: checkCanopenLock
    given: sdoChoked
    returns: true
    after:
      - { call: resetSdoChoke }
      - { call: checkCanopenLock, returns: false }

  - call: getCanopenRet
    note: 'CANopen answers from 0x580 plus the node ID, with the command, the index, the sub-index and the data.'
    given: sdoAnswered
    returns: { cobId: 0x583, frame: [0x4b, 0x00, 0x23, 0, 3, 0, 0, 0] }

  - call: setPdoMode
    note: The card cannot drive an axis by SDO.
    given: servos
    at: 1
    with: { protocol: Sdo }
    after:
      - { call: startTrMove, with: { distance: 4000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 }, fails: PdoModeFirst }
      - { call: setPdoMode, with: { protocol: Pdo } }
      - { call: startTrMove, with: { distance: 4000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { reach: 4000 }

  - call: sendMessage
    given: ring
    at: 2
    with: { index: 0x212c, subIndex: 0, command: Write4Bytes, byte0: 1, byte1: 2, byte2: 3, byte3: 4 }
    after:
      - { call: readMessage, returns: { command: Written, objectIndex: 0x212c } }
      - { call: readServoParameter, with: { group: 1, index: 44 }, returns: 0x04030201 }

  - call: sendMessage3
    note: The second entry is assumed to go to node 2.
    given: ring
    with:
      indices: [0, 0x212c, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
      subIndices: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
      commands: [0, 0x23, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
      bytes0: [0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
      bytes1: [0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
      bytes2: [0, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
      bytes3: [0, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
    after:
      - { wait: 10 }
      - { call: readServoParameter, at: 2, with: { group: 1, index: 44 }, returns: 0x04030201 }

  - { call: readMessage, given: sdoAnswered, returns: { command: Read2Bytes, objectIndex: 0x2300, objectSubIndex: 0, byte0: 3, byte1: 0, byte2: 0, byte3: 0 } }

  - call: readMessage2
    note: The reply of node 3 outlasts a later one from node 2.
    given: sdoAnswered
    before:
      - { call: readServoParameter, at: 2, with: { group: 3, index: 0 } }
    at: 3
    returns: { command: Read2Bytes, objectIndex: 0x2300, byte0: 3, count: 1 }

  - { call: getMessage, given: sdoAnswered, at: 3, with: { index: 0x2300, subIndex: 0 }, returns: { command: Read2Bytes, objectIndex: 0x2300, objectSubIndex: 0, byte0: 3, byte1: 0 } }

  - call: resetSdoChoke
    manual: true
    given: sdoChoked
    before:
      - { call: readServoParameter, at: 3, with: { group: 3, index: 0 }, fails: SdoChoked }
    after:
      - { call: readServoParameter, at: 3, with: { group: 3, index: 0 }, returns: 3 }

  - { call: getSdoRetryHistory, given: sdoChoked, returns: { min: 1 } }
