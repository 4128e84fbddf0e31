# yaml-language-server: $schema=../schema/spec.schema.json
chapter: 14
title: Stops
appliesTo: { devices: [servo, pulseMode1, pulseMode2] }
functions:
  - symbol: _DMC_01_emg_stop
    section: '14.1'
    summary: Stops an axis with no ramp and empties its buffer.
    target: axis
    action: emergencyStop
    effect: stops

  - symbol: _DMC_01_sd_stop
    section: '14.2'
    summary: Stops an axis on a ramp and empties its buffer. New moves are refused until it stands.
    target: axis
    action: stop
    effect: stops
    params:
      - { c: Tdec, name: decelTime, type: F64, unit: s, min: 0, max: 1000, doc: The length of the ramp. }

  - symbol: _DMC_01_sd_abort
    section: '14.3'
    summary: Ends the running move on a ramp. Buffered moves then go on.
    target: axis
    devices: [servo, pulseMode2]
    params:
      - { c: Tdec, name: decelTime, type: F64, unit: s, min: 0, max: 1000, doc: The length of the ramp. }

  - symbol: _DMC_01_set_sd_mode
    section: '14.4'
    summary: Chooses a variant of the ramped stop.
    target: axis
    dispatcherRefuses: true
    declaredIn: cardLibrary
    devices: [servo, pulseMode2]
    params:
      - { c: mode, name: mode, type: U16, assumes: [stopMode], doc: Its values are unknown. The manual's example passes 1. }
