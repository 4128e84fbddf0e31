# yaml-language-server: $schema=../schema/spec.schema.json
title: The card's own I/O
appliesTo: { since: 2018, evidence: library, lengthsFrom: name, simulated: false }
functions:
  - symbol: _DMC_01_set_dio_single_output
    summary: Writes one of the card's output pins, by its number.
    target: card
    since: 2017
    simulated: true
    assumes: [cardIoWord]
    params:
      - { c: bitno, name: bit, type: U16, doc: The number of the terminal. }
      - { c: On_Off, name: on, type: U16, flag: true, doc: True for on. }

  - symbol: _DMC_01_get_dio_single_output
    summary: Tells what was last written to one of the card's output pins.
    target: card
    since: 2017
    simulated: true
    assumes: [cardIoWord]
    params:
      - { c: bitno, name: bit, type: U16, doc: The number of the terminal. }
      - { c: On_Off, name: on, type: U16*, dir: out, length: 1, flag: true, doc: True for on. }

  - symbol: _DMC_01_get_dio_single_input
    summary: Tells whether one of the card's input pins is on.
    target: card
    since: 2017
    simulated: true
    assumes: [cardIoWord]
    params:
      - { c: bitno, name: bit, type: U16, doc: The number of the terminal. }
      - { c: On_Off, name: on, type: U16*, dir: out, length: 1, flag: true, doc: True for on. }

  - symbol: _DMC_01_set_dio_input_trigger_mode
    summary: Picks the edge of the input pin that interrupts.
    target: card
    params:
      - { c: trigger_mode, name: triggerMode, type: U16, doc: Its values are unknown. }

  - symbol: _DMC_01_set_dio_input_int_enable
    summary: Allows or forbids interrupts from the input pin.
    target: card
    params:
      - { c: Enable, name: enabled, type: U16, flag: true, doc: True turns it on. }

  - symbol: _DMC_01_get_dio_input_int_counter
    summary: Counts the interrupts from the input pin.
    target: card
    params:
      - { c: counter, name: count, type: U16*, dir: out, length: 1, doc: The interrupts since it was cleared. }

  - symbol: _DMC_01_set_dio_input_int_counter_clear
    summary: Starts the count of the input pin's interrupts again.
    target: card

  - symbol: _DMC_01_get_dio_input_int_status
    summary: Gives the state of the input pin's interrupt.
    target: card
    params:
      - { c: status, name: status, type: U16*, dir: out, length: 1, doc: Its values are unknown. }

  - symbol: _DMC_01_get_dio_input_int_flag
    summary: Gives the flag behind the input pin's interrupt. It is for Delta's own use.
    target: card
    since: 2020
    declaredIn: cardLibrary
    onlyIn: cardLibrary
    params:
      - { c: DI_int_flag, name: flag, type: U16*, dir: out, length: 1, doc: Its values are unknown. }

  - symbol: _DMC_01_set_dio_input_int_flag_clear
    summary: Resets the flag behind the input pin's interrupt. It is for Delta's own use.
    target: card
    since: 2020
    declaredIn: cardLibrary
    onlyIn: cardLibrary

  - symbol: _DMC_01_set_dio_input_level_emg
    summary: Uses the input pin as an emergency stop, or no longer.
    target: card
    params:
      - { c: Enable, name: enabled, type: U16, flag: true, doc: True turns it on. }

  - symbol: _DMC_01_set_dio_input_trigger_level
    summary: Picks the level of the input pin that means an emergency.
    target: card
    params:
      - { c: level_mode, name: level, type: U16, doc: Its values are unknown. }

  - symbol: _DMC_01_get_dio_input_level_emg_status
    summary: Gives the state of the emergency stop on the input pin.
    target: card
    params:
      - { c: status, name: status, type: U16*, dir: out, length: 1, doc: Its values are unknown. }

  - symbol: _DMC_01_set_dio_input_level_emg_clear
    summary: Resets the emergency stop on the input pin.
    target: card
