# yaml-language-server: $schema=../schema/spec.schema.json
examples:
  - call: appGetCircleEndpoint
    note: Delta's library gave this answer.
    with: { startX: -5383, startY: 4891, centerX: -4861, centerY: 7279, angle: -324.02 }
    returns: { endX: -6686, endY: 5653 }

  - call: appGetCircleCenterPoint
    note: Delta's library gave this answer.
    with: { startX: 603, startY: -532, endX: 5219, endY: -1423, angle: 59.84 }
    returns: { centerX: 2137, centerY: -4988 }

  - call: setRecordDebuging
    manual: true
    given: ring
    before:
      - { call: openRecordDebugingFile, with: { path: dmc.log, open: true } }
    with: { enabled: true }
    after:
      - { call: emgStop, at: 1 }
      - { call: openRecordDebugingFile, with: { path: dmc.log, open: false } }
      - { file: dmc.log, contains: _DMC_01_emg_stop }

  - call: openRecordDebugingFile
    given: ring
    before:
      - { call: setRecordDebuging, with: { enabled: true } }
    with: { path: dmc.log, open: true }
    after:
      - { call: getPosition, at: 1 }
      - { call: openRecordDebugingFile, with: { path: dmc.log, open: false } }
      - { file: dmc.log, contains: _DMC_01_get_position }

  - call: enableDdaMode
    note: Node 2 is not in the mask, so its entry is ignored.
    given: servos
    with: { nodes: [1, 3] }
    after:
      - { call: setDdaData, with: { positions: [0, 70, 25, 0, 0, 0, 0, 0, 0, 0, 0, 0] } }
      - { wait: 1 }
      - { reach: [0, 0, 25], at: [1, 2, 3] }

  - call: setDdaData
    manual: true
    note: The manual turns the mode on with 1, which as a mask is node 1 alone.
    given: servos
    before:
      - { call: enableDdaMode, with: { nodes: [1, 2] } }
    with: { positions: [1000, 2000, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0] }
    after:
      - { wait: 1 }
      - { reach: [1000, 2000, 0], at: [1, 2, 3] }

  - call: getDdaCnt
    note: The card is assumed to play one row in each cycle.
    given: ddaLoaded
    returns: 3
    after:
      - { wait: 2 }
      - { call: getDdaCnt, returns: 1 }
      - { call: getCommand, at: 2, returns: -20 }

  - call: getCardtypeErrorcode
    note: The simulator keeps the code of the card's last failure, whether a status of 904 hid it or not.
    given: ring
    before:
      - { call: emgStop, at: 10, fails: NodeId }
    returns: [26, 0]

  - call: clearCardtypeErrorcode
    given: ring
    before:
      - { call: emgStop, at: 10, fails: NodeId }
    after:
      - { call: getCardtypeErrorcode, returns: [0, 0] }
