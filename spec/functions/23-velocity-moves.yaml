# yaml-language-server: $schema=../schema/spec.schema.json
chapter: 23
title: Endless moves
appliesTo: { devices: [servo, pulseMode2] }
functions:
  - symbol: _DMC_01_tv_move
    section: '23.1'
    summary: Runs an axis until it is stopped, with a trapezoidal ramp.
    target: axis
    action: move
    params:
      - use: rampUp
      - { c: Dir, name: direction, type: I16, enum: Direction, assumes: [jogDirection] }

  - symbol: _DMC_01_sv_move
    section: '23.2'
    summary: Runs an axis until it is stopped, with an S-curve ramp.
    target: axis
    action: move
    params:
      - use: rampUp
      - { c: Dir, name: direction, type: I16, enum: Direction, assumes: [jogDirection] }
