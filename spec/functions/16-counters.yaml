# yaml-language-server: $schema=../schema/spec.schema.json
chapter: 16
title: Counters
appliesTo: { devices: [servo, pulseMode1, pulseMode2] }
functions:
  - symbol: _DMC_01_get_command
    section: '16.1'
    summary: Gives the position that the card commands.
    target: axis
    params:
      - { c: cmd, name: command, type: I32*, dir: out, length: 1, unit: pulse, doc: The command counter. }

  - symbol: _DMC_01_set_command
    section: '16.2'
    sectionInferred: true
    summary: Overwrites the command counter. Set the feedback counter first.
    target: axis
    params:
      - { c: cmd, name: command, type: I32, unit: pulse, doc: What it is to read. }

  - symbol: _DMC_01_get_position
    section: '16.3'
    summary: Gives the position that the encoder reports.
    target: axis
    params:
      - { c: pos, name: position, type: I32*, dir: out, length: 1, unit: pulse, doc: The feedback counter. }

  - symbol: _DMC_01_set_position
    section: '16.4'
    sectionInferred: true
    summary: Overwrites the feedback counter. The command counter may follow or not, so set it next.
    assumes: [positionSetsCommand]
    target: axis
    action: setOrigin
    params:
      - { c: pos, name: position, type: I32, unit: pulse, doc: What it is to read. }

  - symbol: _DMC_01_get_target_pos
    section: '16.5'
    summary: Gives the position at which the move will end.
    target: axis
    params:
      - { c: pos, name: position, type: I32*, dir: out, length: 1, unit: pulse, doc: The target of the move. }

  - symbol: _DMC_01_get_torque
    section: '16.6'
    summary: Gives the torque of the motor. Recordings of a real card show that it has a sign.
    target: axis
    devices: [servo]
    params:
      - { c: torque, name: torque, type: I16*, dir: out, length: 1, unit: 0.1% of rated torque, doc: The present torque. }
    erratum: { harm: value, types: { torque: U16* } }

  - symbol: _DMC_01_get_current_speed
    section: '16.7'
    summary: Gives the speed of an axis.
    target: axis
    params:
      - { c: speed, name: velocity, type: I32*, dir: out, length: 1, unit: pulse/s, doc: The present speed. }

  - symbol: _DMC_01_get_current_speed_rpm
    section: '16.8'
    summary: Gives the speed of the shaft.
    target: axis
    devices: [servo]
    params:
      - { c: rpm, name: speed, type: I32*, dir: out, length: 1, unit: 0.1 rpm, doc: Its sign gives the direction. }
