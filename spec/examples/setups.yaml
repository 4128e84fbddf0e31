# yaml-language-server: $schema=../schema/spec.schema.json
# The states that examples start from. Without a rig, a set-up runs on the simulator's default one.
setups:
  opened:
    summary: The library is open.
    steps:
      - { call: open }
  booted:
    summary: The card has been booted.
    given: opened
    steps:
      - { call: pciInitial }
  ring:
    summary: The ring is running.
    given: booted
    steps:
      - { call: initialBus }
      - { call: startRing, with: { ring: 0 } }
  servos:
    summary: The ring is running, and the servos at nodes 1-4 are on.
    given: ring
    steps:
      - { call: ipoSetSvon, at: 1, with: { on: true } }
      - { call: ipoSetSvon, at: 2, with: { on: true } }
      - { call: ipoSetSvon, at: 3, with: { on: true } }
      - { call: ipoSetSvon, at: 4, with: { on: true } }
  offOrigin:
    summary: The servos are on, and nodes 1-3 stand at (10000, -20000, 5000), where relative and absolute moves differ.
    given: servos
    steps:
      - { call: setPosition, at: 1, with: { position: 10000 } }
      - { call: setCommand, at: 1, with: { command: 10000 } }
      - { call: setPosition, at: 2, with: { position: -20000 } }
      - { call: setCommand, at: 2, with: { command: -20000 } }
      - { call: setPosition, at: 3, with: { position: 5000 } }
      - { call: setCommand, at: 3, with: { command: 5000 } }
  onCircle:
    summary: The servos are on, and nodes 1 and 2 stand at (50000, 0), on the circle of the manual's arcs.
    given: servos
    steps:
      - { call: setPosition, at: 1, with: { position: 50000 } }
      - { call: setCommand, at: 1, with: { command: 50000 } }
  cruising:
    summary: Node 1 passes 9,500 at 10,000 pulses a second, on its way to 100,000.
    given: servos
    steps:
      - { call: startTaMove, at: 1, with: { position: 100000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { wait: 1000 }
  pulseRing:
    summary: The ring is running, with an RM04PI in mode 1 at node 1.
    given: ring
    rig: { nodes: [{ id: 1, type: RM04PIMode1 }] }
  pulseNodes:
    summary: The ring is running, with a GE01PH at node 1 and an RM04PI in mode 2 at node 2.
    given: ring
    rig: { nodes: [{ id: 1, type: GE01PH }, { id: 2, type: RM04PIMode2 }] }
  pulseModule:
    summary: The four channels of an RM04PI in mode 1 at node 1 are on.
    given: pulseRing
    steps:
      - { call: ipoSetSvon, at: 1/0, with: { on: true } }
      - { call: ipoSetSvon, at: 1/1, with: { on: true } }
      - { call: ipoSetSvon, at: 1/2, with: { on: true } }
      - { call: ipoSetSvon, at: 1/3, with: { on: true } }
  pulseOffOrigin:
    summary: The channels of the RM04PI at node 1 are on, and slots 0 and 1 stand at (1000, -2000).
    given: pulseModule
    steps:
      - { call: setPosition, at: 1/0, with: { position: 1000 } }
      - { call: setCommand, at: 1/0, with: { command: 1000 } }
      - { call: setPosition, at: 1/1, with: { position: -2000 } }
      - { call: setCommand, at: 1/1, with: { command: -2000 } }
  pulseCruising:
    summary: Slot 1 of the RM04PI at node 1 passes 9,500 at 10,000 pulses a second, on its way to 100,000.
    given: pulseModule
    steps:
      - { call: rm04piMd1StartMove, at: 1/1, with: { target: 100000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1, curve: Trapezoid, positioning: Absolute } }
      - { wait: 1000 }
  queued:
    summary: Node 1 passes 9,500 on its way to 100,000, and moves to 1,000 and 3,000 wait in its buffer.
    given: cruising
    steps:
      - { call: startTaMove, at: 1, with: { position: 1000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
      - { call: startTaMove, at: 1, with: { position: 3000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
  sdoServo:
    summary: The drive at node 1 stands at 10,000 in SDO mode, ready to run moves at 10,000 pulses a second.
    given: offOrigin
    steps:
      - { call: setPdoMode, at: 1, with: { protocol: Sdo } }
      - { call: setSdoDriverSpeedProfile, at: 1, with: { maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
  spinning:
    summary: The rotary servo at node 4 turns at 120 rpm in velocity mode.
    given: servos
    steps:
      - { call: setVelocityMode, at: 4, with: { accelTime: 0.1, decelTime: 0.1 } }
      - { call: setVelocity, at: 4, with: { speed: 1200 } }
      - { wait: 300 }
  pulling:
    summary: The rotary servo at node 4 pulls backwards with a tenth of its rated torque.
    given: servos
    steps:
      - { call: setTorqueMode, at: 4, with: { slope: 100 } }
      - { call: setTorque, at: 4, with: { torque: -100 } }
      - { wait: 20 }
  fenced:
    summary: Node 1 has software limits at -3,000 and 5,000, which are not yet on.
    given: servos
    steps:
      - { call: setSoftLimit, at: 1, with: { positive: 5000, negative: -3000 } }
  overloaded:
    summary: The drive at node 2 has stopped on an overload.
    given: servos
    steps:
      - { sim: axis.raiseAlarm, at: 2, args: [0x06] }
      - { wait: 2 }
  interrupting:
    summary: Node 2 sets off on a move of half a second, and interrupts when it brakes and when it stops.
    given: servos
    steps:
      - { call: intEnable, at: 2 }
      - { call: setIntFactor, at: 2, with: { causes: { decelerationStart: true, normalStop: true } } }
      - { call: startTrMove, at: 2, with: { distance: 4000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 } }
  outputs:
    summary: The output module at node 6 is active, with 0x00a5 on port 0 and 0x8100 on port 1.
    given: ring
    steps:
      - { call: setRmOutputActive, at: 6, with: { active: true } }
      - { call: setRmOutputValue, at: 6, with: { port: 0, value: 0x00a5 } }
      - { call: setRmOutputValue, at: 6, with: { port: 1, value: 0x8100 } }
      - { wait: 2 }
  analogOut:
    summary: Channel 2 of the RM04DA at node 7 gives -6 V, in its range of ±10 V.
    given: ring
    steps:
      - { call: rm04daSetOutputRange, at: 7, with: { channel: 2, range: VoltsPlusMinus10 } }
      - { call: rm04daSetOutputEnable, at: 7, with: { channel: 2, enabled: true } }
      - { call: setRmOutputActive, at: 7, with: { active: true } }
      - { call: rm04daSetOutputValue, at: 7, with: { channel: 2, value: 13107 } }
      - { wait: 100 }
  analogIn:
    summary: Channel 1 of an RM04AD at node 1 sees 2.5 V, in its range of 0 to 10 V.
    given: ring
    rig: { nodes: [{ id: 1, type: RM04AD }] }
    steps:
      - { call: set04adConversionTime, at: 1, with: { bandwidth: Hz1300 } }
      - { call: set04adInputRange, at: 1, with: { channel: 1, range: Volts0To10 } }
      - { call: set04adInputEnable, at: 1, with: { channel: 1, enabled: true } }
      - { sim: analog.setInput, at: 1, args: [1, 2.5] }
      - { wait: 20 }
  cardFive:
    summary: The library is open, and the only card has 5 on its DIP switch.
    given: opened
    rig: { card: 5, nodes: [{ id: 1, type: ServoA2 }] }
  sparseRing:
    summary: The ring is running, with nodes 2, 16 and 32.
    given: ring
    rig: { nodes: [{ id: 2, type: ServoA2 }, { id: 16, type: RM32MN }, { id: 32, type: RM32NT }] }
  sdoAnswered:
    summary: The drive at node 3 has answered a read of object 0x2300, which holds its node ID.
    given: ring
    steps:
      - { call: sendMessage, at: 3, with: { index: 0x2300, subIndex: 0, command: Read, byte0: 0, byte1: 0, byte2: 0, byte3: 0 } }
  sdoChoked:
    summary: The SDO channel is stuck on a request to node 1, whose link is down.
    given: ring
    steps:
      - { sim: node.loseLink, at: 1, args: [] }
      - call: sendMessage3
        with:
          indices: [0x2300, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
          subIndices: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
          commands: [0x40, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
          bytes0: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
          bytes1: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
          bytes2: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
          bytes3: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
      - { wait: 10 }
  panel:
    summary: An RM64MN at node 1 has a handwheel and jog buttons, and the servos at nodes 2 and 3 are on.
    given: ring
    rig: { nodes: [{ id: 1, type: RM64MN }, { id: 2, type: ServoA2 }, { id: 3, type: ServoA2 }] }
    steps:
      - { call: ipoSetSvon, at: 2, with: { on: true } }
      - { call: ipoSetSvon, at: 3, with: { on: true } }
  cardLoggedIn:
    summary: The card has accepted its factory password.
    given: ring
    steps:
      - { call: checkUserpassword, with: { password: [0xffffffff, 0xffffffff] } }
  cardWritable:
    summary: The card has accepted its password, and its security memory can be written.
    given: cardLoggedIn
    steps:
      - { call: writeSecurityStatus, with: { writable: true } }
  moduleLoggedIn:
    summary: The RM04PI at node 9 has accepted its factory password.
    given: ring
    steps:
      - { call: slaveCheckUserpassword, at: 9, with: { password: [0xffffffff, 0xffffffff] } }
  pulseTable:
    summary: The table channel watches node 2, and will pulse at 1,000 and 2,500.
    given: servos
    steps:
      - { call: channel1PositionCompareTable, with: { positions: [1000, 2500] } }
      - { call: channel1OutputEnable, with: { enabled: true } }
  levelTable:
    summary: The table channel watches node 2, and will go high at 1,000 and low at 2,500.
    given: servos
    steps:
      - { call: channel1OutputMode, with: { mode: Level } }
      - { call: channel1PositionCompareTableLevel, with: { positions: [1000, 2500], levels: [1] } }
      - { call: channel1OutputEnable, with: { enabled: true } }
  blending:
    summary: Node 1 is on, with speed continue.
    given: servos
    steps:
      - { call: speedContinue, at: 1, with: { enabled: true } }
  ddaLoaded:
    summary: DDA mode is on, and three rows that move node 2 are about to be played.
    given: servos
    steps:
      - { call: enableDdaMode, with: { nodes: [1, 2] } }
      - { call: setDdaData, with: { positions: [0, -10, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0] } }
      - { call: setDdaData, with: { positions: [0, -20, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0] } }
      - { call: setDdaData, with: { positions: [0, -30, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0] } }
  oneOfTwoCruising:
    summary: Node 1 passes 9,500 at 10,000 pulses a second with two moves waiting, and node 3 stands at -700.
    given: queued
    steps:
      - { call: setPosition, at: 3, with: { position: -690 } }
      - { call: setCommand, at: 3, with: { command: -700 } }
  pitchReady:
    summary: Node 1 is on, with pitch compensation enabled for points 1,000 pulses apart.
    given: servos
    steps:
      - { call: setCamEnable, at: 1, with: { enabled: true } }
      - { call: setCamPitch, at: 1, with: { pitch: 1000 } }
  pitchLoaded:
    summary: In positive travel, node 1 is corrected by 0, 10 and 40 pulses at 0, 1,000 and 2,000.
    given: pitchReady
    steps:
      - { call: setCamTable2, at: 1, with: { direction: Positive, values: [0, 1010, 2040] } }
  coordinates:
    summary: Nodes 1-3 form coordinate system 0, and stand at (10000, -20000, 5000).
    given: offOrigin
    steps:
      - { call: motionBufSetCrdParameters, with: { system: 0, nodes: [1, 2, 3], maxVelocity: 100000, maxAcceleration: 1000000, smoothingTime: 0, maxOutputLead: 0, useOrigin: false, origin: [0, 0, 0] } }
  linesQueued:
    summary: Two lines of 10,000 pulses along node 1 wait in queue 0. Each takes 1.1 s alone.
    given: coordinates
    steps:
      - { call: motionBufLineMultiAxis, with: { system: 0, queue: 0, targets: [10000, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], velocity: 10000, endVelocity: 0, acceleration: 100000, positioning: Relative } }
      - { call: motionBufLineMultiAxis, with: { system: 0, queue: 0, targets: [10000, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], velocity: 10000, endVelocity: 0, acceleration: 100000, positioning: Relative } }
  linesRunning:
    summary: The first of the two lines has covered 4,500 pulses, at 10,000 pulses a second.
    given: linesQueued
    steps:
      - { call: motionBufStart, with: { system: 0, queue: 0 } }
      - { wait: 500 }
