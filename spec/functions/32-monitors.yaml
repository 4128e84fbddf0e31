# yaml-language-server: $schema=../schema/spec.schema.json
chapter: 32
title: Monitors
appliesTo: { devices: [servo, pulseMode1, pulseMode2] }
functions:
  - symbol: _DMC_01_set_monitor
    section: '32.1'
    summary: Chooses the value that a device reports. Wait 20 ms before reading it.
    target: axis
    params:
      - { c: monitorw, name: index, type: U16, enum: MonitorIndex }

  - symbol: _DMC_01_get_monitor
    section: '32.2'
    summary: Reads the chosen monitor as 32 raw bits.
    target: axis
    params:
      - { c: value, name: value, type: U32*, dir: out, length: 1, doc: Read it with the monitor's own width and sign. }
    erratum: { harm: memory, types: { value: U32 }, symbol: _DMC_01_set_command }

  - symbol: _DMC_01_get_servo_command
    section: '32.3'
    summary: Gives the position command as the drive has it.
    target: axis
    params:
      - { c: servo_cmd, name: command, type: I32*, dir: out, length: 1, unit: pulse, doc: The drive's own counter. }
    cardLibraryTypes: { servo_cmd: U32* }
    erratum: { harm: value, types: { servo_cmd: U32* } }

  - symbol: _DMC_01_get_servo_DI
    section: '32.4'
    summary: Reads the input terminals of a drive. On some machines the home input reads 1 until the switch is reached.
    target: axis
    params:
      - { c: servo_DI, name: inputs, type: U16*, dir: out, length: 1, doc: Bits; decodeServoInputs or decodePulseInputs names them. }

  - symbol: _DMC_01_get_servo_DO
    section: '32.5'
    summary: Reads the output terminals of a drive.
    target: axis
    params:
      - { c: servo_DO, name: outputs, type: U16*, dir: out, length: 1, assumes: [servoOutputs], doc: 'Bits, DO1 lowest.' }
