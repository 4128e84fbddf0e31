# yaml-language-server: $schema=../schema/spec.schema.json
chapter: 24
title: Synchronised start
appliesTo: { devices: [servo, pulseMode2] }
functions:
  - symbol: _DMC_01_sync_move
    section: '24.1'
    summary: Releases all held moves in the same cycle.
    target: card
    action: move
    erratum: { harm: none, types: { CardNo: I16 } }

  - symbol: _DMC_01_sync_move_config
    section: '24.2'
    summary: Holds the next moves of an axis until the synchronised start, or ends that.
    target: axis
    endedBy: { with: { hold: 0 } }
    params:
      - { c: enable, name: hold, type: I16, flag: true, doc: True holds them. }
    erratum: { harm: none, types: { CardNo: I16 } }
