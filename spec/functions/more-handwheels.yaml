# yaml-language-server: $schema=../schema/spec.schema.json
title: More on handwheels
appliesTo: { devices: any, since: 2020, evidence: library, lengthsFrom: sibling, simulated: false }
functions:
  - symbol: _DMC_01_set_rm_mpg_axes_enable3
    summary: Lets a handwheel on an RM64MN drive up to four axes, at fractions with wider denominators.
    target: master
    action: move
    endedBy: { with: { enabled: 0 } }
    params:
      - use: handwheel
      - { c: denominator, name: denominators, type: U32*, dir: in, length: 4, min: 1, doc: What each ratio is divided by. }

  - symbol: _DMC_01_set_rm_mpg_axes_amf_enable
    summary: Lets a handwheel on an RM64MN drive up to four axes, smoothed by a filter.
    target: master
    action: move
    endedBy: { with: { enabled: 0 } }
    params:
      - use: handwheel
      - { c: denominator, name: denominators, type: U32*, dir: in, length: 4, min: 1, doc: What each ratio is divided by. }

  - symbol: _DMC_01_Set_MPG_AMF
    summary: Describes the filter that smooths a handwheel.
    target: card
    since: 2018
    declaredIn: cardLibrary
    params:
      - { c: AMFNo, name: filter, type: I16, doc: Probably the number of the filter. }
      - { c: AMFNum, name: stages, type: I16, doc: Probably its stages. }
      - { c: FilterNum, name: length, type: U16, unit: unknown, doc: Probably its length. }
      - { c: Enable, name: enabled, type: U16, flag: true, doc: True turns it on. }
