# yaml-language-server: $schema=../schema/spec.schema.json
examples:
  - call: initialBus
    manual: true
    given: booted
    before:
      - { call: startRing, with: { ring: 0 }, fails: BusNotReady }
    after:
      - { call: startRing, with: { ring: 0 } }
      - { call: getMasterConnectStatus, returns: 1 }

  - call: startRing
    given: booted
    before:
      - { call: initialBus }
      - { call: getPosition, at: 1, fails: StartRingFirst }
    with: { ring: 0 }
    after:
      - { call: getNodeTable, returns: [1, 2, 3, 4, 5, 6, 7, 8, 9] }

  - { call: getDeviceTable, manual: true, note: Its 16 bits cannot show node 32., given: sparseRing, returns: [2, 16] }

  - { call: getNodeTable, given: sparseRing, returns: [2, 16, 32] }

  - call: checkCardRunning
    manual: true
    given: opened
    returns: false
    after:
      - { call: pciInitial }
      - { call: checkCardRunning, returns: true }

  - call: resetCard
    given: servos
    after:
      - { call: checkCardRunning, returns: false }
      - { sim: axis.servoOn, at: 1, returns: false }

  - call: checkNodeno
    given: ring
    at: 9/3
    returns: true
    after:
      - { call: checkNodeno, at: 3/1, returns: false }
      - { call: checkNodeno, at: 10, returns: false }

  - call: getMasterConnectStatus
    given: ring
    returns: 1
    after:
      - { sim: node.loseLink, at: 3, args: [] }
      - { wait: 10 }
      - { call: getMasterConnectStatus, returns: 0 }

  - call: getMailboxError
    given: ring
    before:
      - { fault: Mailbox, of: emgStop }
      - { call: emgStop, at: 1, fails: Mailbox }
    returns: 1

  - { call: getMailboxCnt, note: 'The set-up has sent four servo-on commands, and perhaps a few more to start the ring.', given: servos, returns: { sent: { min: 4, max: 8 }, taken: { min: 4, max: 8 } } }

  - call: getDspCnt
    note: The processor is interrupted once in each cycle, and loops at least as often.
    given: booted
    before:
      - { wait: 250 }
    returns: { interrupts: 250, loops: { min: 250 } }

  - call: setDioOutput
    manual: true
    given: ring
    with: { on: true }
    after:
      - { sim: card.output, returns: true }

  - call: getDioOutput
    given: ring
    returns: false
    after:
      - { call: setDioOutput, with: { on: true } }
      - { call: getDioOutput, returns: true }

  - call: getDioInput
    manual: true
    given: ring
    returns: false
    after:
      - { sim: card.setInput, args: [true] }
      - { call: getDioInput, returns: true }

  - { call: getCycleTime, note: The work must fit into the cycle of 1 ms., given: cruising, returns: { min: 1, max: 999 } }

  - call: initialBus2
    manual: true
    given: booted
    after:
      - { call: startRing, with: { ring: 0 } }
      - { call: getMasterConnectStatus, returns: 1 }

  - { call: motionCnt, given: queued, at: 1, returns: { sent: 3, taken: 3 } }
