# yaml-language-server: $schema=../schema/spec.schema.json
chapter: 39
title: Position compare
appliesTo: { cards: [B01] }
functions:
  - symbol: _DMC_01_set_compare_channel_position
    section: '39.1'
    summary: Overwrites the counter of an encoder input.
    target: card
    params:
      - use: encoderChannel
      - { c: position, name: position, type: I32, unit: pulse, doc: What it is to read. }

  - symbol: _DMC_01_get_compare_channel_position
    section: '39.2'
    summary: Reads the counter of an encoder input.
    target: card
    params:
      - use: encoderChannel
      - { c: position, name: position, type: I32*, dir: out, length: 1, unit: pulse, doc: The count. }

  - symbol: _DMC_01_set_compare_ipulser_mode
    section: '39.3'
    summary: Sets the signal form of the encoder inputs.
    target: card
    params:
      - { c: mode, name: mode, type: U16, enum: PulseInputMode }
    erratum: { harm: symbol, heading: _DMC_01_set_compare_ipulse_mode, symbol: _DMC_01_set_compare_ipulse_mode }

  - symbol: _DMC_01_set_compare_channel_direction
    section: '39.4'
    summary: Makes an encoder input count the other way, or not.
    target: card
    params:
      - use: encoderChannel
      - { c: dir, name: inverted, type: U16, flag: true, doc: True if the sense is reversed. }

  - symbol: _DMC_01_set_compare_channel_trigger_time
    section: '39.5'
    summary: Sets the length of a channel's pulses.
    target: card
    params:
      - use: compareChannel
      - { c: time_us, name: duration, type: U32, unit: µs, doc: How long each pulse lasts. }

  - symbol: _DMC_01_set_compare_channel_one_shot
    section: '39.6'
    summary: Fires a channel once, now.
    target: card
    params:
      - use: compareChannel

  - symbol: _DMC_01_set_compare_channel_source
    section: '39.7'
    summary: Chooses the encoder input that a channel watches.
    target: card
    params:
      - use: compareChannel
      - { c: source, name: source, type: U16, enum: CompareSource }

  - symbol: _DMC_01_channel0_position_cmp
    section: '39.8'
    summary: Fires the interval channel at even distances from a start position.
    target: card
    params:
      - { c: start, name: start, type: I32, unit: pulse, doc: The position of the first pulse. }
      - { c: dir, name: direction, type: U16, enum: Direction }
      - { c: interval, name: interval, type: U16, unit: pulse, min: 1, doc: The distance from one pulse to the next. }
      - { c: trigger_cnt, name: count, type: U32, doc: How many times to fire; 0 is without end. }

  - symbol: _DMC_01_channel1_output_enable
    section: '39.9'
    summary: Enables or disables the table channel.
    target: card
    params:
      - { c: on_off, name: enabled, type: U16, flag: true, doc: True turns it on. }

  - symbol: _DMC_01_channel1_output_mode
    section: '39.10'
    summary: Chooses between pulses and levels on the table channel.
    target: card
    params:
      - { c: mode, name: mode, type: U16, enum: CompareOutputMode }

  - symbol: _DMC_01_channel1_get_io_status
    section: '39.11'
    summary: Reads the state of the table channel.
    target: card
    params:
      - { c: io_status, name: status, type: U16*, dir: out, length: 1, assumes: [compareStatus], doc: Its bits are in no source. }

  - symbol: _DMC_01_channel1_set_gpio_out
    section: '39.12'
    summary: Switches the table channel's output by hand.
    target: card
    params:
      - { c: on_off, name: on, type: U16, flag: true, doc: True for on. }

  - symbol: _DMC_01_channel1_position_compare_table
    section: '39.13'
    summary: Loads the positions at which the table channel pulses.
    target: card
    params:
      - { c: pos_table, name: positions, type: I32*, dir: in, length: tableSize, unit: pulse, doc: In the order in which they are passed. }
      - { c: table_size, name: tableSize, type: U32, min: 1, doc: The number of positions. }

  - symbol: _DMC_01_channel1_position_compare_table_level
    section: '39.14'
    summary: Loads positions, and the level that the table channel takes at each.
    target: card
    params:
      - { c: pos_table, name: positions, type: I32*, dir: in, length: tableSize, unit: pulse, doc: In the order in which they are passed. }
      - { c: level_table, name: levels, type: U32*, dir: in, length: tableSize, per: 32, assumes: [levelTableOrder], doc: 'One bit for each position, 32 to a word.' }
      - { c: table_size, name: tableSize, type: U32, min: 1, doc: The number of positions. }

  - symbol: _DMC_01_channel1_position_compare_table_cnt
    section: '39.15'
    summary: Counts the positions that the table channel has passed.
    target: card
    params:
      - { c: cnt, name: count, type: U32*, dir: out, length: 1, doc: The positions passed so far. }

  - symbol: _DMC_01_set_compare_channel_polarity
    section: '39.16'
    summary: Inverts the compare outputs, or not.
    target: card
    params:
      - { c: inverse, name: inverted, type: U16, flag: true, doc: True if the sense is reversed. }

  - symbol: _DMC_01_channel0_position_cmp_by_gpio
    section: '39.17'
    summary: Fires the interval channel at even distances once the card's input pin comes on.
    target: card
    params:
      - { c: dir, name: direction, type: U16, enum: Direction }
      - { c: interval, name: interval, type: U16, unit: pulse, min: 1, doc: The distance from one pulse to the next. }
      - { c: trigger_cnt, name: count, type: I32, min: 0, doc: How many times to fire; 0 is without end. }

  - symbol: _DMC_01_channel1_position_re_compare_table
    section: '39.18'
    summary: Arms the last table of pulses again.
    target: card

  - symbol: _DMC_01_channel1_position_re_compare_table_level
    section: '39.19'
    sectionInferred: true
    summary: Arms the last table of levels again.
    target: card
