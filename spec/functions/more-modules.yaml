# yaml-language-server: $schema=../schema/spec.schema.json
title: More on pulse and analog modules
appliesTo: { devices: any, since: 2017, evidence: library, lengthsFrom: name, simulated: false }
functions:
  - symbol: _DMC_01_set_01ph_alm_polarity
    summary: Sets the level at which a GE01PH sees an alarm.
    target: module
    simulated: true
    assumes: [pulseInputPolarity]
    params:
      - { c: polarity, name: polarity, type: U16, doc: 1 inverts the input. }

  - symbol: _DMC_01_set_01ph_org_polarity
    summary: Sets the level at which a GE01PH sees its home switch.
    target: module
    simulated: true
    assumes: [pulseInputPolarity]
    params:
      - { c: polarity, name: polarity, type: U16, doc: 1 inverts the input. }

  - symbol: _DMC_01_set_01_ph_inposition
    summary: Sets when a GE01PH takes its axis to be in position.
    target: module
    params:
      - { c: poswindow_time, name: time, type: U16, unit: unknown, doc: How long the axis must stay in the window. }
      - { c: poswindow, name: window, type: U32, unit: unknown, doc: How near the target it must be. }

  - symbol: _DMC_01_get_01_ph_inposition
    summary: Gives when a GE01PH takes its axis to be in position.
    target: module
    params:
      - { c: poswindow_time, name: time, type: U16*, dir: out, length: 1, unit: unknown, doc: How long the axis must stay in the window. }
      - { c: poswindow, name: window, type: U32*, dir: out, length: 1, unit: unknown, doc: How near the target it must be. }

  - symbol: _DMC_01_Set_Stepping_Move_rate
    summary: Sets the pulse factor of a stepper.
    target: module
    params:
      - { c: MoveRatio, name: ratio, type: U8, min: 1, doc: The factor. In mode 1 the top pulse rate is divided by it. }

  - symbol: _DMC_01_Get_Stepping_Move_rate
    summary: Gives the pulse factor of a stepper.
    target: module
    params:
      - { c: MoveRatio, name: ratio, type: U8*, dir: out, length: 1, doc: 'The factor, from 1 to 255.' }

  - symbol: _DMC_01_set_04pi_org_polarity
    summary: Sets the level at which an RM04PI sees its home switch.
    target: module
    simulated: true
    assumes: [pulseInputPolarity]
    since: 2020
    declaredIn: cardLibrary
    onlyIn: cardLibrary
    params:
      - { c: polarity, name: polarity, type: U16, doc: 1 inverts the input. }

  - symbol: _DMC_01_set_rm_04pi_md2_feedback_mode
    summary: Says whether a channel of an RM04PI in mode 2 has an encoder.
    target: module
    params:
      - { c: mode, name: mode, type: U16, doc: Its values are unknown. }

  - symbol: _DMC_01_set_rm_04pi_home_config_Tdec
    summary: Sets a separate ramp for the stops of an RM04PI's homing.
    target: module
    params:
      - { c: Tdec, name: decelTime, type: U32, unit: unknown, doc: The length of the ramp. }
      - { c: enable, name: enabled, type: U32, flag: true, doc: True turns it on. }

  - symbol: _DMC_01_get_rm_04pi_home_config_Tdec
    summary: Gives the separate ramp for the stops of an RM04PI's homing.
    target: module
    params:
      - { c: Tdec, name: decelTime, type: U16*, dir: out, length: 1, unit: unknown, doc: The length of the ramp. }
      - { c: enable, name: enabled, type: U16*, dir: out, length: 1, flag: true, doc: True while it is on. }

  - symbol: _DMC_01_set_rm_04pi_Home_counter_Delay_time
    summary: Probably delays the zeroing of an RM04PI's counters at home.
    target: module
    params:
      - { c: Delay_time, name: delay, type: U16, unit: unknown, doc: The wait. }

  - symbol: _DMC_01_04pi_md1_get_mc_error_code
    summary: Gives the cause of a channel's motion alarm. It seems to be the twin of `rm04piMd1GetMcErrorCode`.
    target: module
    since: 2020
    declaredIn: cardLibrary
    onlyIn: cardLibrary
    python: dmc_04pi_md1_get_mc_error_code
    params:
      - { c: error_code, name: code, type: U16*, dir: out, length: 1, doc: Probably an `ErrorCode`. }

  - symbol: _DMC_01_get_04da_Output_range
    summary: Gives the range of an RM04DA's channel.
    target: module
    params:
      - use: channel
      - { c: range, name: range, type: U16*, dir: out, length: 1, doc: Probably an `AnalogOutputRange`. }

  - symbol: _DMC_01_rm_04da_read_control_register
    summary: Gives the control word of the converter behind an RM04DA's channel.
    target: module
    params:
      - use: channel
      - { c: control_register_data, name: value, type: U16*, dir: out, length: 1, doc: Its bits are unknown. }
