# yaml-language-server: $schema=../schema/spec.schema.json
chapter: 10
title: Homing
appliesTo: { devices: [servo, pulseMode1, pulseMode2] }
functions:
  - symbol: _DMC_01_set_home_config
    section: '10.1'
    summary: Sets how an axis finds its home.
    target: axis
    params:
      - { c: Mode, name: method, type: U16, enum: HomeMethod }
      - { c: offset, name: offset, type: I32, unit: pulse, assumes: [homeOffsetSign], doc: What the counters read at home. }
      - { c: lowSpeed, name: lowSpeed, type: U16, unit: rpm, min: 1, assumes: [homeSpeedUnit], doc: The speed of the last approach. An RM04PI counts pulses a second. }
      - { c: highSpeed, name: highSpeed, type: U16, unit: rpm, min: 1, assumes: [homeSpeedUnit], doc: The speed of the search. An RM04PI counts pulses a second. }
      - { c: acc, name: accelTime, type: F64, unit: s, min: 0, max: 1000, doc: The time to reach the speed of the search. }

  - symbol: _DMC_01_set_home_move
    section: '10.2'
    summary: Starts homing. The stage may take a moment to show it.
    target: axis
    action: home

  - symbol: _DMC_01_escape_home_move
    section: '10.3'
    summary: Abandons homing.
    target: axis
    effect: stops
