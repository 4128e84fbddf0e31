# yaml-language-server: $schema=../schema/spec.schema.json
chapter: 30
title: RM04AD analog inputs
appliesTo: { devices: [analogInput] }
functions:
  - symbol: _DMC_01_set_04ad_input_range
    section: '30.1'
    summary: Sets the range of a channel.
    target: module
    params:
      - use: channel
      - { c: range, name: range, type: U16, enum: AnalogInputRange }

  - symbol: _DMC_01_get_04ad_input_range
    section: '30.2'
    summary: Reads the range of a channel.
    target: module
    params:
      - use: channel
      - { c: range, name: range, type: U16*, dir: out, length: 1, enum: AnalogInputRange }

  - symbol: _DMC_01_set_04ad_zero_scale
    section: '30.3'
    summary: Calibrates a channel's zero to the present input.
    target: module
    onlyIn: cardLibrary
    declaredIn: dispatcher
    until: 2015
    params:
      - use: channel

  - symbol: _DMC_01_get_04ad_zero_scale_status
    section: '30.4'
    summary: Tells whether the zero calibration has finished.
    target: module
    onlyIn: cardLibrary
    declaredIn: dispatcher
    until: 2015
    params:
      - use: channel
      - { c: status, name: finished, type: U16*, dir: out, length: 1, flag: true, assumes: [calibrationStatus], doc: True once it has. }

  - symbol: _DMC_01_set_04ad_full_scale
    section: '30.5'
    summary: Calibrates a channel's full scale to the present input.
    target: module
    onlyIn: cardLibrary
    declaredIn: dispatcher
    until: 2015
    params:
      - use: channel

  - symbol: _DMC_01_get_04ad_full_scale_status
    section: '30.6'
    summary: Tells whether the full-scale calibration has finished.
    target: module
    onlyIn: cardLibrary
    declaredIn: dispatcher
    until: 2015
    params:
      - use: channel
      - { c: status, name: finished, type: U16*, dir: out, length: 1, flag: true, assumes: [calibrationStatus], doc: True once it has. }

  - symbol: _DMC_01_set_04ad_conversion_time
    section: '30.7'
    summary: Sets how fast the whole module converts.
    target: module
    params:
      - { c: mode, name: bandwidth, type: U16, enum: AnalogBandwidth }

  - symbol: _DMC_01_get_04ad_conversion_time
    section: '30.8'
    summary: Reads how fast the module converts.
    target: module
    params:
      - { c: mode, name: bandwidth, type: U16*, dir: out, length: 1, enum: AnalogBandwidth }

  - symbol: _DMC_01_get_04ad_data
    section: '30.9'
    summary: Reads the level at an enabled channel.
    target: module
    params:
      - use: channel
      - { c: value, name: value, type: U16*, dir: out, length: 1, unit: count, doc: 0 is the bottom of the range; 65536 would be the top. }

  - symbol: _DMC_01_set_04ad_average_mode
    section: '30.10'
    summary: Sets how many conversions a channel averages.
    target: module
    params:
      - use: channel
      - { c: mode, name: averaging, type: U16, enum: AnalogAveraging }

  - symbol: _DMC_01_get_04ad_average_mode
    section: '30.11'
    summary: Reads how many conversions a channel averages.
    target: module
    params:
      - use: channel
      - { c: mode, name: averaging, type: U16*, dir: out, length: 1, enum: AnalogAveraging }

  - symbol: _DMC_01_set_04ad_input_enable
    section: '30.12'
    summary: Enables or disables a channel.
    target: module
    params:
      - use: channel
      - { c: ON_OFF, name: enabled, type: U16, flag: true, doc: True turns it on. }
