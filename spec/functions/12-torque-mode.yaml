# yaml-language-server: $schema=../schema/spec.schema.json
chapter: 12
title: Torque mode
appliesTo: { devices: [servo] }
functions:
  - symbol: _DMC_01_set_torque_mode
    section: '12.1'
    summary: Puts a drive in torque mode and sets its ramp.
    target: axis
    params:
      - { c: slope, name: slope, type: U32, unit: ms, doc: The time from no torque to rated torque. }
    erratum: { harm: value, types: { slope: U16 } }

  - symbol: _DMC_01_set_torque
    section: '12.2'
    summary: Has a drive in torque mode apply a torque.
    target: axis
    action: move
    endedBy: { symbol: _DMC_01_set_torque_stop, with: { stop: 1 } }
    params:
      - { c: ratio, name: torque, type: I32, unit: 0.1% of rated torque, doc: The sign gives the direction. }
    erratum: { harm: value, types: { ratio: I16 } }

  - symbol: _DMC_01_set_torque_stop
    section: '12.3'
    summary: Stops a drive in torque mode.
    target: axis
    effect: stops
    params:
      - { c: stop, name: stop, type: U16, flag: true, doc: False leaves the drive as it is. }

  - symbol: _DMC_01_set_torque_velocity_limit
    section: '12.4'
    summary: Caps the speed in torque mode.
    target: axis
    params:
      - { c: velocity_limit, name: speedLimit, type: U32, unit: rpm, assumes: [velocityLimitUnit], doc: The highest speed allowed. }
