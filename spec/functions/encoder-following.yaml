# yaml-language-server: $schema=../schema/spec.schema.json
# Only the names and the header's comments say what these do. Nothing says what their values mean.
title: Following the B01's encoder inputs
appliesTo: { cards: [B01], devices: any, since: 2020, evidence: library, lengthsFrom: name, simulated: false }
functions:
  - symbol: _DMC_Qep_set_axis_command_enable
    summary: Lets an axis follow an encoder on one of the card's inputs.
    target: card
    action: move
    endedBy: { with: { enabled: 0 } }
    params:
      - use: follower
      - { c: denominator, name: denominator, type: U32, doc: Probably what the ratio is divided by. }

  - symbol: _DMC_Qep_get_axis_command_enable
    summary: Tells how an axis follows an encoder.
    target: card
    declaredIn: cardLibrary
    params:
      - use: followerOutputs
      - { c: denominator, name: denominator, type: U32*, dir: out, length: 1, doc: Probably what the ratio is divided by. }

  - symbol: _DMC_Qep_set_mpg_axis_enable
    summary: Lets an axis follow a handwheel on one of the card's encoder inputs.
    target: card
    action: move
    endedBy: { with: { enabled: 0 } }
    declaredIn: cardLibrary
    params:
      - use: follower
      - { c: denominator, name: denominator, type: U16, doc: Probably what the ratio is divided by. }

  - symbol: _DMC_Qep_get_mpg_axis_enable
    summary: Tells how an axis follows a handwheel on an encoder input.
    target: card
    declaredIn: cardLibrary
    params:
      - use: followerOutputs
      - { c: denominator, name: denominator, type: U16*, dir: out, length: 1, doc: Probably what the ratio is divided by. }

  - symbol: _DMC_Qep_get_mpg_axis_cnt
    summary: Reads the counter of a handwheel on an encoder input.
    target: card
    declaredIn: cardLibrary
    params:
      - { c: compare_channel, name: encoder, type: U16, doc: Probably the number of the encoder input. }
      - { c: cnt, name: count, type: I32*, dir: out, length: 1, unit: unknown, doc: The count. }

  - symbol: _DMC_Qep_set_mpg_clear
    summary: Probably clears the counter of a handwheel on an encoder input.
    target: card
    declaredIn: cardLibrary
    params:
      - { c: compare_channel, name: encoder, type: U16, doc: Probably the number of the encoder input. }

  - symbol: _DMC_MP1_set_mpg_axis_enable
    summary: Lets several axes follow the card's own handwheel.
    target: card
    raw: true
    params:
      - { c: NodeID, name: nodes, type: U16*, dir: in, length: unknown, doc: The node of each axis. }
      - { c: SlotID, name: slots, type: U16*, dir: in, length: unknown, doc: The slot of each axis. }
      - { c: enable, name: enabled, type: U16, flag: true, doc: True turns it on. }
      - { c: pulser_ratio, name: pulsesPerClick, type: U16, unit: unknown, doc: Probably the pulses of one click. }
      - { c: ratio, name: ratios, type: U32*, dir: in, length: unknown, unit: unknown, doc: Probably how far each axis follows. }
      - { c: slop, name: slopes, type: U32*, dir: in, length: unknown, unit: unknown, doc: Probably how sharply each axis follows. }
      - { c: denominator, name: denominators, type: U32*, dir: in, length: unknown, doc: Probably what each ratio is divided by. }

  - symbol: _DMC_MP1_get_mpg_axis_enable
    summary: Tells how axes follow the card's own handwheel.
    target: card
    raw: true
    params:
      - { c: NodeID, name: nodes, type: U16*, dir: out, length: unknown, doc: The node of each axis. }
      - { c: SlotID, name: slots, type: U16*, dir: out, length: unknown, doc: The slot of each axis. }
      - { c: enable, name: enabled, type: U16*, dir: out, length: unknown, doc: Probably not 0 while it is on. }
      - { c: pulser_ratio, name: pulsesPerClick, type: U16*, dir: out, length: unknown, unit: unknown, doc: Probably the pulses of one click. }
      - { c: ratio, name: ratios, type: U32*, dir: out, length: unknown, unit: unknown, doc: Probably how far each axis follows. }
      - { c: slop, name: slopes, type: U32*, dir: out, length: unknown, unit: unknown, doc: Probably how sharply each axis follows. }
      - { c: denominator, name: denominators, type: U32*, dir: out, length: unknown, doc: Probably what each ratio is divided by. }

  - symbol: _DMC_MP1_get_mpg_axis_cnt
    summary: Reads the counter of the card's own handwheel.
    target: card
    params:
      - { c: cnt, name: count, type: I32*, dir: out, length: 1, unit: unknown, doc: The count. }

  - symbol: _DMC_MP1_set_mpg_axis_clear
    summary: Probably clears the counter of the card's own handwheel.
    target: card

  - symbol: _DMC_MP1_mpg_axis_get_io_state
    summary: Probably reads the axis selector of the card's own handwheel.
    target: card
    params:
      - { c: nState, name: state, type: U8*, dir: out, length: 1, doc: Its values are unknown. }

  - symbol: _DMC_MP1_mpg_axis_get_ratio_state
    summary: Probably reads the ratio selector of the card's own handwheel.
    target: card
    params:
      - { c: nState, name: state, type: U8*, dir: out, length: 1, doc: Its values are unknown. }
