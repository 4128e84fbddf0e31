# yaml-language-server: $schema=../schema/spec.schema.json
chapter: 38
title: RM04PI limit polarity
appliesTo: { devices: [pulseMode1, pulseMode2] }
functions:
  - symbol: _DMC_01_rm_04pi_set_MEL_polarity
    section: '38.1'
    summary: Inverts a channel's negative limit input, or not.
    target: axis
    params:
      - { c: inverse, name: inverted, type: U16, flag: true, doc: True if the sense is reversed. }
    erratum: { harm: none, noCommaAfter: SlotID }

  - symbol: _DMC_01_rm_04pi_get_MEL_polarity
    section: '38.2'
    summary: Tells whether a channel's negative limit input is inverted.
    target: axis
    params:
      - { c: data, name: inverted, type: U16*, dir: out, length: 1, flag: true, doc: True if the sense is reversed. }
    erratum: { harm: none, noCommaAfter: SlotID }

  - symbol: _DMC_01_rm_04pi_set_PEL_polarity
    section: '38.3'
    summary: Inverts a channel's positive limit input, or not.
    target: axis
    params:
      - { c: inverse, name: inverted, type: U16, flag: true, doc: True if the sense is reversed. }
    erratum: { harm: none, noCommaAfter: SlotID }

  - symbol: _DMC_01_rm_04pi_get_PEL_polarity
    section: '38.4'
    summary: Tells whether a channel's positive limit input is inverted.
    target: axis
    params:
      - { c: data, name: inverted, type: U16*, dir: out, length: 1, flag: true, doc: True if the sense is reversed. }
    erratum: { harm: none, noCommaAfter: SlotID }
