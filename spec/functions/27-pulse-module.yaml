# yaml-language-server: $schema=../schema/spec.schema.json
chapter: 27
title: RM04PI settings
appliesTo: { devices: [pulseMode1, pulseMode2] }
functions:
  - symbol: _DMC_01_set_rm_04pi_ipulser_mode
    section: '27.1'
    summary: Sets the signal form of a channel's encoder input.
    target: axis
    params:
      - { c: mode, name: mode, type: U16, enum: PulseInputMode }
    erratum: { harm: symbol, heading: _DMC_01_set_rm_04pi_ipulse_mode, symbol: _DMC_01_set_rm_04pi_ipulse_mode }

  - symbol: _DMC_01_set_rm_04pi_opulser_mode
    section: '27.2'
    summary: Sets the signal form of a channel's pulse output.
    target: axis
    params:
      - { c: mode, name: mode, type: U16, enum: PulseOutputMode }
    erratum: { harm: symbol, heading: _DMC_01_set_rm_04pi_opulse_mode, symbol: _DMC_01_set_rm_04pi_opulse_mode }

  - symbol: _DMC_01_set_rm_04pi_svon_polarity
    section: '27.3'
    summary: Sets the level of a channel's servo-on output.
    target: axis
    params:
      - { c: polarity, name: level, type: U16, enum: ActiveLevel }

  - symbol: _DMC_01_set_rm_04pi_DO2
    section: '27.4'
    summary: Switches a channel's second output.
    target: axis
    params:
      - { c: ON_OFF, name: on, type: U16, flag: true, doc: True for on. }

  - symbol: _DMC_01_set_rm_04pi_homing_ratio
    section: '27.5'
    summary: Sets the factor that multiplies a channel's homing speeds.
    target: axis
    params:
      - { c: ratio, name: ratio, type: U16, min: 1, assumes: [homeSpeedUnit], doc: The factor. }

  - symbol: _DMC_01_04pi_set_poweron
    section: '27.6'
    summary: Switches a channel's servo-on output.
    target: axis
    python: rm_04pi_set_poweron
    params:
      - { c: ON_OFF, name: on, type: U16, flag: true, doc: True for on. }

  - symbol: _DMC_01_rm_04PI_get_buffer
    section: '27.7'
    summary: Counts the moves that wait in a channel's buffer.
    target: axis
    params:
      - { c: bufferLength, name: length, type: U16*, dir: out, length: 1, doc: The moves that wait. }
