# yaml-language-server: $schema=../schema/spec.schema.json
chapter: 29
title: RM04DA analog outputs
appliesTo: { devices: [analogOutput] }
functions:
  - symbol: _DMC_01_rm_04da_set_output_value
    section: '29.1'
    summary: Sets the level of a channel.
    target: module
    params:
      - use: channel
      - { c: value, name: value, type: U16, unit: count, doc: 0 is the bottom of the range and 65535 the top. }

  - symbol: _DMC_01_rm_04da_get_output_value
    section: '29.2'
    summary: Reads back the level of a channel, its offset included.
    target: module
    params:
      - use: channel
      - { c: value, name: value, type: U16*, dir: out, length: 1, unit: count, doc: The level in counts. }

  - symbol: _DMC_01_rm_04da_get_return_code
    section: '29.3'
    summary: Reads the settings of a channel.
    target: module
    params:
      - use: channel
      - { c: returncode, name: status, type: U16*, dir: out, length: 1, bits: AnalogOutputStatus }

  - symbol: _DMC_01_rm_04da_set_output_range
    section: '29.4'
    summary: Sets the range of a channel. Disable the channel first.
    target: module
    params:
      - use: channel
      - { c: range, name: range, type: U16, enum: AnalogOutputRange }

  - symbol: _DMC_01_rm_04da_set_output_enable
    section: '29.5'
    summary: Enables or disables a channel.
    target: module
    params:
      - use: channel
      - { c: enable, name: enabled, type: U16, flag: true, doc: True turns it on. }

  - symbol: _DMC_01_rm_04da_set_output_overrange
    section: '29.6'
    summary: Stretches a channel's voltage range by a tenth.
    target: module
    params:
      - use: channel
      - { c: on_off, name: enabled, type: U16, flag: true, doc: True turns it on. }

  - symbol: _DMC_01_rm_04da_set_output_error_clear
    section: '29.7'
    summary: Clears the error state of a channel.
    target: module
    params:
      - use: channel
      - { c: on_off, name: clear, type: U16, flag: true, doc: True clears it. }

  - symbol: _DMC_01_rm_04da_read_data
    section: '29.8'
    summary: Reads the count that a channel's converter holds.
    target: module
    params:
      - use: channel
      - { c: data, name: value, type: U16*, dir: out, length: 1, unit: count, doc: The level in counts. }

  - symbol: _DMC_01_rm_04da_set_output_error_handle
    section: '29.9'
    summary: Chooses whether a channel keeps its level when the link is lost.
    target: module
    params:
      - use: channel
      - { c: on_off, name: hold, type: U16, flag: true, doc: True keeps it. }

  - symbol: _DMC_01_rm_04da_set_output_offset_value
    section: '29.10'
    summary: Sets the trim that is added to a channel's level.
    target: module
    params:
      - use: channel
      - { c: value, name: offset, type: I16, unit: count, doc: The trim in counts. }

  - symbol: _DMC_01_rm_04da_get_output_offset_value
    section: '29.11'
    summary: Reads the trim of a channel.
    target: module
    params:
      - use: channel
      - { c: value, name: offset, type: I16*, dir: out, length: 1, unit: count, doc: The trim in counts. }
