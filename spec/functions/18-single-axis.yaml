# yaml-language-server: $schema=../schema/spec.schema.json
chapter: 18
title: Single-axis moves
appliesTo: { devices: [servo, pulseMode2] }
functions:
  - symbol: _DMC_01_start_tr_move
    section: '18.1'
    summary: Moves an axis by a distance, with trapezoidal ramps.
    target: axis
    action: move
    params:
      - { c: Dist, name: distance, type: I32, unit: pulse, doc: 'The travel, with its sign.' }
      - use: ramp

  - symbol: _DMC_01_start_sr_move
    section: '18.2'
    summary: Moves an axis by a distance, with S-curve ramps.
    target: axis
    action: move
    params:
      - { c: Dist, name: distance, type: I32, unit: pulse, doc: 'The travel, with its sign.' }
      - use: ramp

  - symbol: _DMC_01_start_ta_move
    section: '18.3'
    summary: Moves an axis to a position, with trapezoidal ramps.
    target: axis
    action: move
    params:
      - { c: Dist, name: position, type: I32, unit: pulse, doc: Where it ends. }
      - use: ramp

  - symbol: _DMC_01_start_sa_move
    section: '18.4'
    sectionInferred: true
    summary: Moves an axis to a position, with S-curve ramps.
    target: axis
    action: move
    params:
      - { c: Dist, name: position, type: I32, unit: pulse, doc: Where it ends. }
      - use: ramp

  - symbol: _DMC_01_p_change
    section: '18.5'
    summary: Gives the running move a new target. The buffer must be empty.
    target: axis
    action: move
    params:
      - { c: NewPos, name: position, type: I32, unit: pulse, doc: The new target. }

  - symbol: _DMC_01_v_change
    section: '18.6'
    summary: Gives the running move a new speed. For an interpolated move, address its first axis.
    target: axis
    action: move
    remarks: true
    params:
      - use: speedChange

  - symbol: _DMC_01_start_tr_move_2seg
    section: '18.7'
    summary: Moves an axis by two distances at two speeds, with trapezoidal ramps. The speed changes after the first.
    target: axis
    action: move
    assumes: [twoSegmentForms]
    params:
      - use: twoDistances
      - use: twoSpeedRamp

  - symbol: _DMC_01_start_sr_move_2seg
    section: '18.8'
    summary: Moves an axis by two distances at two speeds, with S-curve ramps. The speed changes after the first.
    target: axis
    action: move
    assumes: [twoSegmentForms]
    params:
      - use: twoDistances
      - use: twoSpeedRamp

  - symbol: _DMC_01_start_ta_move_2seg
    section: '18.9'
    summary: Moves an axis through two positions at two speeds, with trapezoidal ramps. The speed changes after the first.
    target: axis
    action: move
    assumes: [twoSegmentForms]
    params:
      - use: twoPositions
      - use: twoSpeedRamp

  - symbol: _DMC_01_start_sa_move_2seg
    section: '18.10'
    summary: Moves an axis through two positions at two speeds, with S-curve ramps. The speed changes after the first.
    target: axis
    action: move
    assumes: [twoSegmentForms]
    params:
      - use: twoPositions
      - use: twoSpeedRamp

  - symbol: _DMC_01_start_tr_move_2seg2
    section: '18.11'
    summary: Moves an axis by two distances at two speeds, with trapezoidal ramps. The speed changes within the first.
    target: axis
    action: move
    assumes: [twoSegmentForms]
    params:
      - use: twoDistances
      - use: twoSpeedRamp

  - symbol: _DMC_01_start_sr_move_2seg2
    section: '18.12'
    summary: Moves an axis by two distances at two speeds, with S-curve ramps. The speed changes within the first.
    target: axis
    action: move
    assumes: [twoSegmentForms]
    params:
      - use: twoDistances
      - use: twoSpeedRamp

  - symbol: _DMC_01_start_ta_move_2seg2
    section: '18.13'
    summary: Moves an axis through two positions at two speeds, with trapezoidal ramps. The speed changes before the first.
    target: axis
    action: move
    assumes: [twoSegmentForms]
    params:
      - use: twoPositions
      - use: twoSpeedRamp

  - symbol: _DMC_01_start_sa_move_2seg2
    section: '18.14'
    summary: Moves an axis through two positions at two speeds, with S-curve ramps. The speed changes before the first.
    target: axis
    action: move
    assumes: [twoSegmentForms]
    params:
      - use: twoPositions
      - use: twoSpeedRamp

  - symbol: _DMC_01_feedrate_overwrite
    section: '18.15'
    summary: Overrides the speed of running, buffered or future moves.
    target: axis
    action: override
    endedBy: { with: { mode: 2, value: 100, changeTime: 0 } }
    remarks: true
    params:
      - { c: Mode, name: mode, type: U16, enum: FeedOverrideMode }
      - { c: New_Speed, name: value, type: I32, min: 0, doc: 'Pulses a second, or a percentage in Percent mode.' }
      - { c: sec, name: changeTime, type: F64, unit: s, min: 0, max: 1000, doc: The time taken to reach the new speed. }

  - symbol: _DMC_01_start_v3_move
    section: '18.16'
    summary: Moves an axis with its own start, cruise and end speeds.
    target: axis
    action: move
    params:
      - { c: Dist, name: target, type: I32, unit: pulse, doc: 'A distance or a position, as `positioning` says.' }
      - use: v3Profile
