# yaml-language-server: $schema=../schema/spec.schema.json
title: The card's own I/O in 32 bits
appliesTo: { since: 2017, evidence: library, lengthsFrom: name, simulated: false }
functions:
  - symbol: _DMC_01_set_dio_output_DW
    summary: Writes the card's output word. It may be for the A02 alone.
    target: card
    evidence: field
    simulated: true
    assumes: [cardIoWord]
    params:
      - { c: On_Off, name: value, type: U32, doc: One bit for each terminal. }

  - symbol: _DMC_01_get_dio_output_DW
    summary: Gives what was last written to the card's output word.
    target: card
    evidence: field
    lengthsFrom: field
    simulated: true
    assumes: [cardIoWord]
    params:
      - { c: On_Off, name: value, type: U32*, dir: out, length: 1, doc: One bit for each terminal. }

  - symbol: _DMC_01_get_dio_input_DW
    summary: Gives the card's input word.
    target: card
    evidence: field
    lengthsFrom: field
    simulated: true
    assumes: [cardIoWord]
    params:
      - { c: On_Off, name: value, type: U32*, dir: out, length: 1, doc: One bit for each terminal. }

  - symbol: _DMC_01_set_dio_single_output_DW
    summary: Writes a single terminal of the card's output word.
    target: card
    simulated: true
    assumes: [cardIoWord]
    params:
      - { c: bitno, name: bit, type: U16, max: 31, doc: The number of the terminal. }
      - { c: On_Off, name: on, type: U32, flag: true, doc: True for on. }

  - symbol: _DMC_01_get_dio_single_output_DW
    summary: Tells what was last written to a terminal of the card's output word.
    target: card
    simulated: true
    assumes: [cardIoWord]
    params:
      - { c: bitno, name: bit, type: U16, max: 31, doc: The number of the terminal. }
      - { c: On_Off, name: on, type: U32*, dir: out, length: 1, flag: true, doc: True for on. }

  - symbol: _DMC_01_get_dio_single_input_DW
    summary: Tells whether a terminal of the card's input word is on.
    target: card
    simulated: true
    assumes: [cardIoWord]
    params:
      - { c: bitno, name: bit, type: U16, max: 31, doc: The number of the terminal. }
      - { c: On_Off, name: on, type: U32*, dir: out, length: 1, flag: true, doc: True for on. }

  - symbol: _DMC_01_set_dio_output_DW_error_handle
    summary: Sets how the output word behaves on a fault.
    target: card
    params:
      - { c: value, name: behaviour, type: U16, doc: Its values are unknown. }

  - symbol: _DMC_01_get_dio_output_DW_error_handle
    summary: Gives how the output word behaves on a fault.
    target: card
    params:
      - { c: value, name: behaviour, type: U16*, dir: out, length: 1, doc: Its values are unknown. }

  - symbol: _DMC_01_set_dio_single_output_DW_trigger_time
    summary: Sets which output gives timed pulses, and for how long.
    target: card
    since: 2018
    params:
      - { c: bitno, name: bit, type: U32, max: 31, doc: The number of the terminal. }
      - { c: time_s, name: duration, type: F64, unit: s, min: 0, doc: The length of a pulse. }
      - { c: Enable, name: enabled, type: U16, flag: true, doc: True turns it on. }

  - symbol: _DMC_01_set_dio_single_output_DW_one_shot
    summary: Gives one timed pulse, now.
    target: card
    since: 2018

  - symbol: _DMC_01_get_dio_single_output_DW_trigger_status
    summary: Gives the settings of the timed pulse, and whether it has come.
    target: card
    since: 2018
    params:
      - { c: bitno, name: bit, type: U16*, dir: out, length: 1, doc: The number of the terminal. }
      - { c: time_s, name: duration, type: F64*, dir: out, length: 1, unit: s, doc: The length of a pulse. }
      - { c: trigger_flag, name: fired, type: U16*, dir: out, length: 1, doc: Probably not 0 after a pulse. }
      - { c: Enable, name: enabled, type: U16*, dir: out, length: 1, flag: true, doc: True while it is on. }

  - symbol: _DMC_01_set_dio_single_output_DW_trigger_cycle
    summary: Sets up a run of pulses on one output.
    target: card
    since: 2020
    params:
      - { c: bitno, name: bit, type: U32, max: 31, doc: The number of the terminal. }
      - { c: On_time, name: onTime, type: U16, unit: unknown, doc: How long each pulse lasts. }
      - { c: Off_time, name: offTime, type: U16, unit: unknown, doc: The gap between two pulses. }
      - { c: times, name: count, type: U16, doc: The number of pulses. }
      - { c: trigger_mode, name: triggerMode, type: U16, doc: Its values are unknown. }

  - symbol: _DMC_01_set_dio_single_output_DW_trigger_enable
    summary: Begins or ends the run of pulses.
    target: card
    since: 2020
    params:
      - { c: enable, name: enabled, type: U16, flag: true, doc: True turns it on. }

  - symbol: _DMC_01_set_dio_single_input_DW_trigger_mode
    summary: Has an output of the card answer a change of one of its inputs.
    target: card
    since: 2018
    params:
      - { c: DI_bitno, name: inputBit, type: U16, doc: The input that is watched. }
      - { c: DO_bitno, name: outputBit, type: U16, doc: The output that answers. }
      - { c: DO_polarity, name: outputPolarity, type: U16, doc: Which value means which level is unknown. }
      - { c: trigger_mode, name: triggerMode, type: U16, doc: Its values are unknown. }
      - { c: Enable, name: enabled, type: U16, flag: true, doc: True turns it on. }

  - symbol: _DMC_01_get_dio_single_input_DW_trigger_mode
    summary: Gives which output answers which input, and how.
    target: card
    since: 2018
    params:
      - { c: DI_bitno, name: inputBit, type: U16*, dir: out, length: 1, doc: The input that is watched. }
      - { c: DO_bitno, name: outputBit, type: U16*, dir: out, length: 1, doc: The output that answers. }
      - { c: DO_polarity, name: outputPolarity, type: U16*, dir: out, length: 1, doc: Which value means which level is unknown. }
      - { c: trigger_mode, name: triggerMode, type: U16*, dir: out, length: 1, doc: Its values are unknown. }
      - { c: Enable, name: enabled, type: U16*, dir: out, length: 1, flag: true, doc: True while it is on. }

  - symbol: _DMC_01_get_dio_single_input_DW_trigger_flag
    summary: Shows whether the watched input has switched its output.
    target: card
    since: 2018
    params:
      - { c: DI_trigger_flag, name: fired, type: U16*, dir: out, length: 1, doc: Probably not 0 once it has. }
