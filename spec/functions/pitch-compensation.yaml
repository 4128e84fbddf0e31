# yaml-language-server: $schema=../schema/spec.schema.json
title: Pitch compensation
appliesTo: { devices: [servo, pulseMode2], since: 2017, evidence: sample, lengthsFrom: sample }
functions:
  - symbol: _DMC_01_set_cam_enable
    summary: Switches the correction of an axis's screw on or off. It has nothing to do with the E-cam.
    target: axis
    assumes: [pitchTable]
    params:
      - { c: on_off, name: enabled, type: U16, flag: true, doc: True corrects. Delta's demo turns it on before it loads the tables. }

  - symbol: _DMC_01_set_cam_mode
    summary: Says whether each direction of travel has a table of its own.
    target: axis
    assumes: [pitchTable]
    params:
      - { c: Mode, name: mode, type: U16, enum: PitchTableMode }

  - symbol: _DMC_01_set_cam_pitch
    summary: Sets how far apart the points of the tables lie.
    target: axis
    assumes: [pitchTable]
    params:
      - { c: pitch, name: pitch, type: I32, unit: pulse, min: 1, doc: The distance from one point to the next. }

  - symbol: _DMC_01_set_cam_org
    summary: Sets where a table begins.
    target: axis
    assumes: [pitchTable]
    params:
      - { c: Dir, name: direction, type: I16, enum: Direction, doc: The direction of travel that it is for. }
      - { c: orgpos, name: origin, type: I32, unit: pulse, doc: 'The first point. The others lie above it for positive travel, and below it for negative.' }

  - symbol: _DMC_01_set_cam_table
    summary: Loads a whole table of 10,001 points.
    target: axis
    assumes: [pitchTable]
    params:
      - { c: Dir, name: direction, type: I16, enum: Direction, doc: The direction of travel that it is for. }
      - { c: table, name: positions, type: I32*, dir: in, length: 10001, unit: pulse, doc: 'For each point, the position to command in its place; not the error.' }

  - symbol: _DMC_01_set_cam_table2
    summary: Loads a table of any length.
    target: axis
    evidence: library
    lengthsFrom: sibling
    assumes: [pitchTable]
    params:
      - { c: Dir, name: direction, type: I16, enum: Direction, doc: The direction of travel that it is for. }
      - { c: table, name: values, type: I32*, dir: in, length: pointCount, unit: pulse, doc: Whether these are positions or errors is unknown. }
      - { c: Num, name: pointCount, type: I32, min: 1, max: 10001, doc: The points in the table. }

  - symbol: _DMC_01_get_position_without_Compensation
    summary: Gives the position of an axis before pitch compensation.
    target: axis
    since: 2020
    evidence: library
    lengthsFrom: name
    simulated: false
    params:
      - { c: pos, name: position, type: I32*, dir: out, length: 1, unit: pulse, doc: The uncorrected position. }
