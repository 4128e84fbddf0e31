# yaml-language-server: $schema=../schema/spec.schema.json
examples:
  - { call: motionDoneMultiAxes, given: oneOfTwoCruising, at: [3, 1], returns: [Stopped, Cruising] }
  - { call: motionStatusMultiAxes, given: oneOfTwoCruising, at: [3, 1], returns: [{ servoOn: true, targetReached: true }, { servoOn: true, targetReached: false }] }
  - { call: getCommandMultiAxes, given: oneOfTwoCruising, at: [3, 1], returns: [-700, 9500] }
  - { call: getTargetPosMultiAxes, given: oneOfTwoCruising, at: [3, 1], returns: [-700, 100000] }
  - { call: getCurrentSpeedMultiAxes, given: oneOfTwoCruising, at: [3, 1], returns: [0, 10000] }
  - { call: getBufferLengthMultiAxes, given: oneOfTwoCruising, at: [3, 1], returns: [0, 2] }
  - { call: getCommandMultiAxes, note: Node 5 is an input module., given: servos, at: [1, 5], fails: ControlValue }

  - call: getPositionMultiAxes
    note: The moving motor lags its command by about 4 ms.
    given: oneOfTwoCruising
    at: [3, 1]
    returns: [-690, { min: 9450, max: 9480 }]

  - call: getCurrentSpeedRpmMultiAxes
    given: servos
    before:
      - { call: setVelocity, at: 4, with: { speed: -600 } }
      - { wait: 100 }
    at: [4, 1]
    returns: [-600, 0]

  - call: getTorqueMultiAxes
    given: servos
    before:
      - { call: setTorque, at: 4, with: { torque: -20 } }
      - { wait: 10 }
    at: [1, 4]
    returns: [0, -20]

  - call: getRmInputValueMultiAxes
    note: An RM32MN has ports 0 and 1 only.
    given: ring
    before:
      - { sim: digital.setInputs, args: [0, 0x00ff] }
      - { sim: digital.setInputs, args: [1, 0xa501] }
    at: 5
    returns: { port0: 0x00ff, port1: 0xa501, port2: 0, port3: 0 }

  - call: get04adDataMultiAxes
    note: 2.5 V is a quarter of the range. The other channels are off.
    given: analogIn
    at: 1
    returns: { value0: 0, value1: 16384, value2: 0, value3: 0 }
