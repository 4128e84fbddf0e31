# yaml-language-server: $schema=../schema/spec.schema.json
title: More on position compare
appliesTo: { cards: [B01], since: 2017, evidence: library, lengthsFrom: name, simulated: false }
functions:
  - symbol: _DMC_01_set_compare_channel_enable
    summary: Arms or disarms a compare channel.
    target: card
    evidence: sample
    simulated: true
    assumes: [compareEnable]
    params:
      - use: compareChannel
      - { c: enable, name: enabled, type: U16, flag: true, doc: True lets the counter fire it. }

  - symbol: _DMC_01_get_compare_channel_direction
    summary: Tells whether an encoder input counts the other way.
    target: card
    params:
      - use: encoderChannel
      - { c: dir, name: inverted, type: U16*, dir: out, length: 1, flag: true, doc: True if it does. }

  - symbol: _DMC_01_channel1_get_fifo_status
    summary: Gives the state of the table channel's queue of positions.
    target: card
    params:
      - { c: fifo_status, name: status, type: U16*, dir: out, length: 1, doc: Its values are unknown. }

  - symbol: _DMC_01_channel1_get_fifo_counter
    summary: Counts the positions in the table channel's queue.
    target: card
    params:
      - { c: fifo_cnt, name: count, type: U16*, dir: out, length: 1, doc: The positions that wait. }
