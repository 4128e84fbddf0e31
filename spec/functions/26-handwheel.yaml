# yaml-language-server: $schema=../schema/spec.schema.json
chapter: 26
title: Handwheel and jog panel
appliesTo: { devices: [digitalInput] }
functions:
  - symbol: _DMC_01_set_rm_mpg_axes_enable
    section: '26.1'
    summary: Lets the handwheel on an RM64MN move up to four axes.
    target: master
    action: move
    endedBy: { with: { enabled: 0 } }
    params:
      - use: handwheel

  - symbol: _DMC_01_set_rm_mpg_axes_enable2
    section: '26.2'
    summary: Lets the handwheel on an RM64MN move up to four axes, at fractional ratios.
    target: master
    action: move
    endedBy: { with: { enabled: 0 } }
    params:
      - use: handwheel
      - { c: denominator, name: denominators, type: U16*, dir: in, length: 4, doc: Each ratio is divided by its entry. }

  - symbol: _DMC_01_set_rm_jog_axes_enable
    section: '26.3'
    summary: Lets the buttons on an RM64MN jog up to four axes.
    target: master
    action: move
    endedBy: { with: { enabled: 0 } }
    params:
      - use: panelAxes
      - { c: jog_mode, name: mode, type: U16, enum: JogMode }
      - { c: jog_speed, name: velocities, type: I32*, dir: in, length: 4, unit: pulse/s, min: 0, doc: The speed of each axis. }
      - { c: sec, name: accelTimes, type: F64*, dir: in, length: 4, unit: s, min: 0, max: 1000, doc: The time that each takes to reach its speed. }
