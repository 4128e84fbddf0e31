# yaml-language-server: $schema=../schema/spec.schema.json
title: Options of the card, and its watchdog
appliesTo: { since: 2017, evidence: library, lengthsFrom: name, simulated: false }
functions:
  - symbol: _DMC_01_set_mc_fifo_mode
    summary: Picks a variant of the queue between the computer and the card.
    target: card
    params:
      - { c: mode, name: mode, type: U16, doc: Its values are unknown. }

  - symbol: _DMC_01_set_function_time
    summary: Tunes the card's timing. It has an effect only after `setMcFifoMode` with 2.
    target: card
    evidence: sample
    params:
      - { c: ms1000, name: time, type: U32, unit: unknown, min: 390, max: 800, doc: It is 600 at first. }

  - symbol: _DMC_01_set_mc_buffer
    summary: Leaves the motion buffer always on.
    target: card
    params:
      - { c: status, name: status, type: U16, doc: Its values are unknown. }

  - symbol: _DMC_01_set_dmc_cycle_int_count
    summary: Probably thins out the interrupt at the start of a cycle.
    target: card
    params:
      - { c: count, name: cycles, type: U16, doc: Probably the cycles from one interrupt to the next. }

  - symbol: _DMC_01_set_node_actmotion
    summary: Probably names the only nodes that the card works out motion for.
    target: card
    params:
      - { c: NodeID, name: nodes, type: U16*, dir: in, length: nodeCount, min: 1, max: 32, doc: Their IDs. }
      - { c: num, name: nodeCount, type: U16, min: 1, max: 32, doc: The number of nodes. }

  - symbol: _DMC_01_enable_switch_buffer
    summary: Switches something of the card's buffers. What is unknown.
    target: card
    params:
      - { c: enable, name: enabled, type: U16, flag: true, doc: True turns it on. }

  - symbol: _DMC_01_enable_axis_mode
    summary: Switches something of the card's axes. What is unknown.
    target: card
    params:
      - { c: enable, name: enabled, type: U16, flag: true, doc: True turns it on. }

  - symbol: _DMC_01_enable_6x_mode
    summary: Switches something of the card, perhaps a mode for six axes.
    target: card
    declaredIn: cardLibrary
    params:
      - { c: enable, name: enabled, type: U16, flag: true, doc: True turns it on. }

  - symbol: _DMC_01_ssss
    summary: Has no known purpose, and looks like a slip in the header.
    target: card
    since: 2020
    declaredIn: cardLibrary
    onlyIn: cardLibrary
    params:
      - { c: ErrorNode, name: errorNode, type: U16, doc: Its meaning is unknown. }

  - symbol: _DMC_01_set_watchdog_value
    summary: Sets the watchdog's value.
    target: card
    params:
      - { c: watchdog_value, name: value, type: U32, unit: unknown, doc: Probably the count at which it expires. What happens then is unknown. }

  - symbol: _DMC_01_get_watchdog_value
    summary: Gives the watchdog's value.
    target: card
    params:
      - { c: watchdog_value, name: value, type: U32*, dir: out, length: 1, unit: unknown, doc: Probably the count at which it expires. What happens then is unknown. }

  - symbol: _DMC_01_set_watchdog_cnt
    summary: Overwrites the watchdog's count. That may be the way to keep it quiet.
    target: card
    params:
      - { c: watchdog_cnt, name: count, type: U32, unit: unknown, doc: The count. }

  - symbol: _DMC_01_get_watchdog_cnt
    summary: Gives the watchdog's count.
    target: card
    params:
      - { c: watchdog_cnt, name: count, type: U32*, dir: out, length: 1, unit: unknown, doc: The count. }
