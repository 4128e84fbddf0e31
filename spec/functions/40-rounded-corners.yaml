# yaml-language-server: $schema=../schema/spec.schema.json
chapter: 40
title: Rounded corners
appliesTo: { devices: [servo, pulseMode2] }
functions:
  - symbol: _DMC_01_start_rline_xy
    section: '40.1'
    summary: Moves two axes along two lines, rounding the corner between them.
    target: axes
    action: move
    count: 2
    onlyIn: cardLibrary
    params:
      - { c: pos1_x, name: cornerX, type: I32, unit: pulse, doc: 'Where the two lines meet, on the first axis.' }
      - { c: pos1_y, name: cornerY, type: I32, unit: pulse, doc: 'Where the two lines meet, on the second axis.' }
      - { c: pos2_x, name: endX, type: I32, unit: pulse, doc: 'The end, on the first axis.' }
      - { c: pos2_y, name: endY, type: I32, unit: pulse, doc: 'The end, on the second axis.' }
      - { c: mode, name: mode, type: U16, enum: CornerMode }
      - { c: param, name: size, type: F64, unit: pulse, min: 0, doc: What the mode measures. }
      - use: ramp
      - use: style

  - symbol: _DMC_01_start_rline_xyz
    section: '40.2'
    sectionInferred: true
    summary: Moves three axes along two lines, rounding the corner between them.
    target: axes
    action: move
    count: 3
    onlyIn: cardLibrary
    params:
      - { c: pos1_x, name: cornerX, type: I32, unit: pulse, doc: 'Where the two lines meet, on the first axis.' }
      - { c: pos1_y, name: cornerY, type: I32, unit: pulse, doc: 'Where the two lines meet, on the second axis.' }
      - { c: pos1_z, name: cornerZ, type: I32, unit: pulse, doc: 'Where the two lines meet, on the third axis.' }
      - { c: pos2_x, name: endX, type: I32, unit: pulse, doc: 'The end, on the first axis.' }
      - { c: pos2_y, name: endY, type: I32, unit: pulse, doc: 'The end, on the second axis.' }
      - { c: pos2_z, name: endZ, type: I32, unit: pulse, doc: 'The end, on the third axis.' }
      - { c: mode, name: mode, type: U16, enum: CornerMode }
      - { c: param, name: size, type: F64, unit: pulse, min: 0, doc: What the mode measures. }
      - use: ramp
      - use: style

  - symbol: _DMC_01_start_v3_rline_xy
    section: '40.3'
    summary: Rounds a corner on two axes, with its own start, cruise and end speeds.
    target: axes
    action: move
    count: 2
    params:
      - { c: Target_Pos1_X, name: cornerX, type: I32, unit: pulse, doc: 'Where the two lines meet, on the first axis.' }
      - { c: Target_Pos1_Y, name: cornerY, type: I32, unit: pulse, doc: 'Where the two lines meet, on the second axis.' }
      - { c: Target_Pos2_X, name: endX, type: I32, unit: pulse, doc: 'The end, on the first axis.' }
      - { c: Target_Pos2_Y, name: endY, type: I32, unit: pulse, doc: 'The end, on the second axis.' }
      - { c: Mode, name: mode, type: U16, enum: CornerMode }
      - { c: Parameter, name: size, type: F64, unit: pulse, min: 0, doc: What the mode measures. }
      - use: threeSpeeds
      - { c: Tacc, name: firstRampTime, type: F64, unit: s, min: 0, max: 1000, doc: The time from start speed to cruise speed. }
      - { c: Tdec, name: secondRampTime, type: F64, unit: s, min: 0, max: 1000, doc: The time from cruise speed to end speed. }
      - { c: Curve_Mode, name: curve, type: U16, enum: Curve }
      - { c: R_A_Mode, name: positioning, type: U16, enum: Positioning }

  - symbol: _DMC_01_start_v3_rline_xyz
    section: '40.4'
    summary: Rounds a corner on three axes, with its own start, cruise and end speeds.
    target: axes
    action: move
    count: 3
    params:
      - { c: Target_Pos1_X, name: cornerX, type: I32, unit: pulse, doc: 'Where the two lines meet, on the first axis.' }
      - { c: Target_Pos1_Y, name: cornerY, type: I32, unit: pulse, doc: 'Where the two lines meet, on the second axis.' }
      - { c: Target_Pos1_Z, name: cornerZ, type: I32, unit: pulse, doc: 'Where the two lines meet, on the third axis.' }
      - { c: Target_Pos2_X, name: endX, type: I32, unit: pulse, doc: 'The end, on the first axis.' }
      - { c: Target_Pos2_Y, name: endY, type: I32, unit: pulse, doc: 'The end, on the second axis.' }
      - { c: Target_Pos2_Z, name: endZ, type: I32, unit: pulse, doc: 'The end, on the third axis.' }
      - { c: Mode, name: mode, type: U16, enum: CornerMode }
      - { c: Parameter, name: size, type: F64, unit: pulse, min: 0, doc: What the mode measures. }
      - use: threeSpeeds
      - { c: Tacc, name: firstRampTime, type: F64, unit: s, min: 0, max: 1000, doc: The time from start speed to cruise speed. }
      - { c: Tdec, name: secondRampTime, type: F64, unit: s, min: 0, max: 1000, doc: The time from cruise speed to end speed. }
      - { c: Curve_Mode, name: curve, type: U16, enum: Curve }
      - { c: R_A_Mode, name: positioning, type: U16, enum: Positioning }
    erratum: { harm: none, garbles: Target_Pos2_Z }
