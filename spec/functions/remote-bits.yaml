# yaml-language-server: $schema=../schema/spec.schema.json
title: Remote I/O by bit
appliesTo: { devices: [digitalOutput, digitalMixed], since: 2017, evidence: field, lengthsFrom: field }
functions:
  - symbol: _DMC_01_get_rm_input_single_value
    summary: Tells whether a terminal of a module's inputs is on.
    target: module
    devices: [digitalInput, digitalMixed]
    params:
      - use: port
      - { c: bitno, name: bit, type: U16, max: 15, doc: The terminal within the port. }
      - { c: value, name: on, type: U16*, dir: out, length: 1, flag: true, doc: True for on. }

  - symbol: _DMC_01_get_rm_output_single_value
    summary: Tells what was last written to a terminal of a module's outputs.
    target: module
    params:
      - use: port
      - { c: bitno, name: bit, type: U16, max: 15, doc: The terminal within the port. }
      - { c: value, name: on, type: U16*, dir: out, length: 1, flag: true, doc: True for on. }

  - symbol: _DMC_01_set_rm_output_single_value
    summary: Writes a single terminal of a port. It follows once the module is active.
    target: module
    action: writeOutput
    params:
      - use: port
      - { c: bitno, name: bit, type: U16, max: 15, doc: The terminal within the port. }
      - { c: value, name: on, type: U16, flag: true, doc: True for on. }
