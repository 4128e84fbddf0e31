# yaml-language-server: $schema=../schema/spec.schema.json
title: More on DDA tables
appliesTo: { since: 2017, evidence: library, lengthsFrom: header, simulated: false }
functions:
  - symbol: _DMC_01_clear_dda_data
    summary: Empties the DDA table.
    target: card
    action: clearTable
    assumes: [ddaClearKeepsMode]
    evidence: sample
    simulated: true

  - symbol: _DMC_01_enable_dda_mode_group
    summary: Lets one of several DDA tables drive some nodes, or ends that.
    target: card
    action: move
    endedBy: { with: { nodes: 0 } }
    params:
      - { c: GroupNo, name: group, type: U16, doc: The number of the table. How many there are is unknown. }
      - { c: enable, name: nodes, type: U16, bitList: 1, max: 12, doc: The nodes that it drives. An empty list ends the mode. }

  - symbol: _DMC_01_set_dda_data_group
    summary: Adds one cycle's positions to one of several DDA tables.
    target: card
    params:
      - { c: GroupNo, name: group, type: U16, doc: The number of the table. How many there are is unknown. }
      - { c: abs_pos, name: positions, type: U32*, dir: in, length: 12, unit: pulse, doc: 'An absolute position for each of nodes 1-12. The type is unsigned, so pass a negative one plus 2³².' }

  - symbol: _DMC_01_get_dda_cnt_group
    summary: Counts the unplayed rows of one of several DDA tables.
    target: card
    params:
      - { c: GroupNo, name: group, type: U16, doc: The number of the table. How many there are is unknown. }
      - { c: dda_cnt, name: rows, type: U16*, dir: out, length: 1, doc: The rows that wait. }

  - symbol: _DMC_01_clear_dda_data_group
    summary: Empties one of several DDA tables.
    target: card
    params:
      - { c: GroupNo, name: group, type: U16, doc: The number of the table. How many there are is unknown. }
