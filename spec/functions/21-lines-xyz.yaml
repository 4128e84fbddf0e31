# yaml-language-server: $schema=../schema/spec.schema.json
chapter: 21
title: Lines on three axes
appliesTo: { devices: [servo, pulseMode2] }
functions:
  - symbol: _DMC_01_start_tr_move_xyz
    section: '21.1'
    summary: Moves three axes along a line by given distances, with trapezoidal ramps.
    target: axes
    action: move
    count: 3
    params:
      - use: distanceXyz
      - use: ramp

  - symbol: _DMC_01_start_sr_move_xyz
    section: '21.2'
    summary: Moves three axes along a line by given distances, with S-curve ramps.
    target: axes
    action: move
    count: 3
    params:
      - use: distanceXyz
      - use: ramp

  - symbol: _DMC_01_start_ta_move_xyz
    section: '21.3'
    summary: Moves three axes along a line to a point, with trapezoidal ramps.
    target: axes
    action: move
    count: 3
    params:
      - use: positionXyz
      - use: ramp

  - symbol: _DMC_01_start_sa_move_xyz
    section: '21.4'
    summary: Moves three axes along a line to a point, with S-curve ramps.
    target: axes
    action: move
    count: 3
    params:
      - use: positionXyz
      - use: ramp

  - symbol: _DMC_01_start_v3_move_xyz
    section: '21.5'
    summary: Moves three axes along a line with its own start, cruise and end speeds.
    target: axes
    action: move
    count: 3
    params:
      - use: targetXy
      - { c: DisZ, name: targetZ, type: I32, unit: pulse, doc: 'A distance or a position, as `positioning` says.' }
      - use: v3Profile
