# yaml-language-server: $schema=../schema/spec.schema.json
chapter: 41
title: Speed continue
appliesTo: { devices: [servo, pulseMode2] }
functions:
  - symbol: _DMC_01_speed_continue
    section: '41.1'
    summary: Blends the buffered moves of an axis into each other. On axes 1-6 it claims axes 7-12.
    target: axis
    endedBy: { with: { enabled: 0 } }
    params:
      - { c: enable, name: enabled, type: U16, flag: true, doc: True turns it on. }

  - symbol: _DMC_01_speed_continue_mode
    section: '41.2'
    summary: Chooses how a blended move that is too short for its ramps is run.
    target: axis
    params:
      - { c: mode, name: mode, type: U16, enum: ShortMoveMode }

  - symbol: _DMC_01_speed_continue_combine_ratio
    section: '41.3'
    summary: Sets how far blended moves overlap.
    target: axis
    params:
      - { c: ratio, name: ratio, type: U16, unit: '%', max: 100, doc: The overlap. }
