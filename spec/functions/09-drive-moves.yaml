# yaml-language-server: $schema=../schema/spec.schema.json
chapter: 9
title: Moves run by the drive
appliesTo: { devices: [servo] }
functions:
  - symbol: _DMC_01_set_sdo_driver_speed_profile
    section: '9.1'
    summary: Sets the speed and ramps of moves that the drive runs itself.
    target: axis
    params:
      - { c: MaxVel, name: maxVelocity, type: U32, unit: pulse/s, min: 1, doc: The top speed. }
      - { c: acc, name: accelTime, type: F64, unit: s, min: 0, max: 1000, doc: The time to reach top speed. }
      - { c: dec, name: decelTime, type: F64, unit: s, min: 0, max: 1000, doc: The time from top speed to the stop. }

  - symbol: _DMC_01_start_sdo_driver_r_move
    section: '9.2'
    summary: Has the drive move by a distance.
    target: axis
    action: move
    params:
      - { c: Distance, name: distance, type: I32, unit: pulse, doc: 'The travel, with its sign.' }

  - symbol: _DMC_01_start_sdo_driver_a_move
    section: '9.3'
    summary: Has the drive move to a position.
    target: axis
    action: move
    params:
      - { c: Position, name: position, type: I32, unit: pulse, doc: Where it ends. }
    erratum: { harm: none, types: { CardNo: I16 } }

  - symbol: _DMC_01_start_sdo_driver_new_position_move
    section: '9.4'
    summary: Gives the drive a target that replaces its present one.
    target: axis
    action: move
    params:
      - { c: Position, name: target, type: I32, unit: pulse, doc: 'A distance or a position, as `positioning` says.' }
      - { c: abs_rel, name: positioning, type: U16, enum: DrivePositioning }
    erratum: { harm: none, types: { CardNo: I16 } }
