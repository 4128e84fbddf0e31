# yaml-language-server: $schema=../schema/spec.schema.json
chapter: 25
title: Digital modules
appliesTo: { devices: [digitalOutput, digitalMixed] }
functions:
  - symbol: _DMC_01_get_rm_input_value
    section: '25.1'
    summary: Reads a port of inputs.
    target: module
    devices: [digitalInput, digitalMixed]
    params:
      - use: port
      - { c: value, name: value, type: U16*, dir: out, length: 1, doc: One bit for each terminal. }

  - symbol: _DMC_01_set_rm_input_filter
    section: '25.2'
    summary: Sets how long the inputs of a port must be steady.
    target: module
    devices: [digitalInput, digitalMixed]
    params:
      - use: port
      - { c: value, name: level, type: U16, doc: The filter lasts level + 1 ms. }

  - symbol: _DMC_01_set_rm_input_filter_enable
    section: '25.3'
    summary: Chooses the inputs of a port that are filtered.
    target: module
    devices: [digitalInput, digitalMixed]
    params:
      - use: port
      - { c: enable, name: mask, type: U16, doc: One bit for each terminal. }

  - symbol: _DMC_01_set_rm_output_value
    section: '25.4'
    summary: Writes a port of outputs. The terminals follow once the module is active.
    target: module
    action: writePort
    params:
      - use: port
      - { c: value, name: value, type: U16, doc: One bit for each terminal. }

  - symbol: _DMC_01_set_rm_output_value_error_handle
    section: '25.5'
    summary: Chooses what a port does when the link is lost.
    target: module
    params:
      - use: port
      - { c: value, name: hold, type: U16, flag: true, doc: True keeps the outputs; false clears them. }

  - symbol: _DMC_01_get_rm_output_value
    section: '25.6'
    summary: Reads back what was written to a port.
    target: module
    action: readPort
    params:
      - use: port
      - { c: value, name: value, type: U16*, dir: out, length: 1, doc: One bit for each terminal. }

  - symbol: _DMC_01_get_rm_output_value_error_handle
    section: '25.7'
    summary: Tells whether a port keeps its outputs when the link is lost.
    target: module
    params:
      - use: port
      - { c: value, name: hold, type: U16*, dir: out, length: 1, flag: true, doc: True if it keeps them. }

  - symbol: _DMC_01_set_rm_output_active
    section: '25.8'
    summary: Connects or disconnects a module's outputs. They start disconnected.
    target: module
    devices: [digitalOutput, digitalMixed, analogOutput]
    params:
      - { c: Enable, name: active, type: U16, flag: true, doc: True connects them. }
