# yaml-language-server: $schema=../schema/spec.schema.json
chapter: 11
title: Velocity mode
appliesTo: { devices: [servo] }
functions:
  - symbol: _DMC_01_set_velocity_mode
    section: '11.1'
    summary: Puts a drive in velocity mode and sets its ramps.
    target: axis
    params:
      - { c: Tacc, name: accelTime, type: F64, unit: s, min: 0, max: 1000, doc: The time to gain speed. }
      - { c: Tdec, name: decelTime, type: F64, unit: s, min: 0, max: 1000, doc: The time to lose speed. }

  - symbol: _DMC_01_set_velocity
    section: '11.2'
    summary: Runs a drive in velocity mode at a speed.
    target: axis
    action: move
    endedBy: { symbol: _DMC_01_set_velocity_stop, with: { stop: 1 } }
    params:
      - { c: rpm, name: speed, type: I32, unit: 0.1 rpm, doc: The sign gives the direction; 0 holds still. }

  - symbol: _DMC_01_set_velocity_stop
    section: '11.3'
    summary: Stops a drive in velocity mode.
    target: axis
    effect: stops
    params:
      - { c: stop, name: stop, type: U16, flag: true, doc: False leaves the drive as it is. }

  - symbol: _DMC_01_set_velocity_torque_limit
    section: '11.4'
    summary: Caps the torque in velocity mode.
    target: axis
    params:
      - { c: torque_limit, name: torqueLimit, type: U32, unit: 0.1% of rated torque, assumes: [torqueLimitUnit], doc: The most torque allowed. }

  - symbol: _DMC_01_get_rpm
    summary: Gives the speed of the shaft, up to 3276.7 rpm. On a real card it agreed with a separate sensor.
    target: axis
    evidence: field
    params:
      - { c: rpm, name: speed, type: I16*, dir: out, length: 1, unit: 0.1 rpm, doc: Its sign gives the direction. }
