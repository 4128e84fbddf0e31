# yaml-language-server: $schema=../schema/spec.schema.json
chapter: 19
title: Lines on two axes
appliesTo: { devices: [servo, pulseMode2] }
functions:
  - symbol: _DMC_01_start_tr_move_xy
    section: '19.1'
    summary: Moves two axes along a line by given distances, with trapezoidal ramps.
    target: axes
    action: move
    count: 2
    params:
      - use: distanceXy
      - use: ramp

  - symbol: _DMC_01_start_sr_move_xy
    section: '19.2'
    summary: Moves two axes along a line by given distances, with S-curve ramps.
    target: axes
    action: move
    count: 2
    params:
      - use: distanceXy
      - use: ramp

  - symbol: _DMC_01_start_ta_move_xy
    section: '19.3'
    summary: Moves two axes along a line to a point, with trapezoidal ramps.
    target: axes
    action: move
    count: 2
    params:
      - use: positionXy
      - use: ramp

  - symbol: _DMC_01_start_sa_move_xy
    section: '19.4'
    summary: Moves two axes along a line to a point, with S-curve ramps.
    target: axes
    action: move
    count: 2
    params:
      - use: positionXy
      - use: ramp

  - symbol: _DMC_01_start_v3_move_xy
    section: '19.5'
    summary: Moves two axes along a line with its own start, cruise and end speeds.
    target: axes
    action: move
    count: 2
    params:
      - use: targetXy
      - use: v3Profile
