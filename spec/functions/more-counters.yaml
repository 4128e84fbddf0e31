# yaml-language-server: $schema=../schema/spec.schema.json
title: More on counters
appliesTo: { devices: any, since: 2017, evidence: library, lengthsFrom: name, simulated: false }
functions:
  - symbol: _DMC_01_set_target_pos
    summary: Overwrites the position at which the card thinks the move ends.
    target: axis
    params:
      - { c: pos, name: position, type: I32, unit: pulse, doc: The new value. }

  - symbol: _DMC_01_set_ref_counter
    summary: Says which of its two counters an axis goes by.
    target: axis
    params:
      - { c: mode, name: counter, type: U16, doc: Probably a `ReferenceCounter`. }

  - symbol: _DMC_01_set_position_ref_source
    summary: Says where an axis takes its position from.
    target: axis
    params:
      - { c: ref_source, name: source, type: I16, doc: Its values are unknown. }

  - symbol: _DMC_01_get_position_ref_source
    summary: Tells where an axis takes its position from.
    target: axis
    params:
      - { c: ref_source, name: source, type: I16*, dir: out, length: 1, doc: Its values are unknown. }

  - symbol: _DMC_01_enable_ex_position
    summary: Probably feeds the feedback counter from an encoder outside the motor.
    target: axis
    params:
      - { c: enable, name: enabled, type: U16, flag: true, doc: True turns it on. }

  - symbol: _DMC_01_set_virtual_command
    summary: Overwrites the command in a second, virtual frame.
    target: axis
    params:
      - { c: virtual_command, name: command, type: I32, unit: pulse, doc: The new value. }

  - symbol: _DMC_01_get_virtual_command
    summary: Gives the command in the virtual frame.
    target: axis
    params:
      - { c: virtual_command, name: command, type: I32*, dir: out, length: 1, unit: pulse, doc: Its present value. }

  - symbol: _DMC_01_set_virtual_position
    summary: Overwrites the feedback in the virtual frame.
    target: axis
    params:
      - { c: virtual_Position, name: position, type: I32, unit: pulse, doc: The new value. }

  - symbol: _DMC_01_disable_virtual_pos
    summary: Switches the virtual frame.
    target: axis
    params:
      - { c: on_off, name: value, type: U16, doc: Whether 1 means on or off is unknown. }

  - symbol: _DMC_01_set_command_mapping
    summary: Does something unknown to the command counter.
    target: axis
