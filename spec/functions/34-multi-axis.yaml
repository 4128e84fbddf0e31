# yaml-language-server: $schema=../schema/spec.schema.json
chapter: 34
title: Lines on many axes
appliesTo: { devices: [servo, pulseMode2] }
functions:
  - symbol: _DMC_01_multi_axes_move
    section: '34.1'
    summary: Moves up to 12 axes along a line.
    target: countedAxes
    action: move
    count: [2, 12]
    params:
      - { c: DistArrary, name: targets, type: I32*, dir: in, length: axisCount, unit: pulse, doc: 'Distances or positions, as `positioning` says.' }
      - use: ramp
      - use: style

  - symbol: _DMC_01_liner_speed_master
    section: '34.2'
    sectionInferred: true
    summary: Chooses how the speed of a line is measured.
    target: axis
    params:
      - { c: Mode, name: mode, type: U16, assumes: [speedMasterMode], doc: 'Taken to be 0 for along the path, and 1 for along the longest axis.' }

  - symbol: _DMC_01_start_v3_multi_axes
    section: '34.3'
    summary: Moves up to 12 axes along a line with its own start, cruise and end speeds.
    target: countedAxes
    action: move
    count: [2, 12]
    params:
      - { c: DistArrary, name: targets, type: I32*, dir: in, length: axisCount, unit: pulse, doc: 'Distances or positions, as `positioning` says.' }
      - use: v3Profile
