# yaml-language-server: $schema=../schema/spec.schema.json
title: Gears and cams
appliesTo: { devices: any, since: 2017, evidence: library, lengthsFrom: name, simulated: false }
functions:
  - symbol: _DMC_01_set_gear
    summary: Gears an axis by a fraction of whole numbers, or no longer.
    target: axis
    params:
      - { c: numerator, name: numerator, type: I16, doc: The upper term. The card refuses 0. }
      - { c: denominator, name: denominator, type: I16, doc: The lower term. The card refuses 0. }
      - { c: Enable, name: enabled, type: U16, flag: true, doc: True turns it on. }

  - symbol: _DMC_01_get_gear
    summary: Gives the gear of an axis, in whole numbers.
    target: axis
    params:
      - { c: numerator, name: numerator, type: I16*, dir: out, length: 1, doc: The upper term. The card refuses 0. }
      - { c: denominator, name: denominator, type: I16*, dir: out, length: 1, doc: The lower term. The card refuses 0. }
      - { c: Enable, name: enabled, type: U16*, dir: out, length: 1, flag: true, doc: True while it is on. }

  - symbol: _DMC_01_set_gear2
    summary: Gears an axis by a fraction of any numbers, or no longer.
    target: axis
    params:
      - { c: numerator, name: numerator, type: F64, doc: The upper term. The card refuses 0. }
      - { c: denominator, name: denominator, type: F64, doc: The lower term. The card refuses 0. }
      - { c: Enable, name: enabled, type: U16, flag: true, doc: True turns it on. }

  - symbol: _DMC_01_get_gear2
    summary: Gives the gear of an axis, with fractions.
    target: axis
    since: 2020
    declaredIn: cardLibrary
    onlyIn: cardLibrary
    params:
      - { c: numerator, name: numerator, type: F64*, dir: out, length: 1, doc: The upper term. The card refuses 0. }
      - { c: denominator, name: denominator, type: F64*, dir: out, length: 1, doc: The lower term. The card refuses 0. }
      - { c: Enable, name: enabled, type: U16*, dir: out, length: 1, flag: true, doc: True while it is on. }

  - symbol: _DMC_01_set_gear_rate
    summary: Gears an axis by a single factor.
    target: axis
    since: 2020
    declaredIn: cardLibrary
    onlyIn: cardLibrary
    params:
      - { c: GearRate, name: ratio, type: F64, doc: The factor. }

  - symbol: _DMC_01_get_gear_rate
    summary: Gives the gear of an axis as a single factor.
    target: signedAxis
    since: 2020
    declaredIn: cardLibrary
    onlyIn: cardLibrary
    params:
      - { c: GearRatio, name: ratio, type: F64*, dir: out, length: 1, doc: The factor. }

  - symbol: _DMC_01_enable_electcam
    summary: Couples axes to this one as an electronic cam, or uncouples them.
    target: axis
    action: move
    wholeCard: true
    endedBy: { with: { enabled: 0 } }
    params:
      - { c: enable, name: enabled, type: U16, flag: true, doc: True turns it on. }
      - { c: axisbit, name: axisBits, type: U16, doc: A mask of axes. }
      - { c: mode, name: source, type: U16, doc: 'Probably what is followed: 0 for the command, 1 for the feedback, 3 for a compare counter.' }

  - symbol: _DMC_01_Get_electcam_status
    summary: Gives how an electronic cam is coupled.
    target: axis
    since: 2020
    params:
      - { c: enable, name: enabled, type: U16*, dir: out, length: 1, flag: true, doc: True while it is on. }
      - { c: axisbit, name: axisBits, type: U16*, dir: out, length: 1, doc: A mask of axes. }
      - { c: mode, name: source, type: U16*, dir: out, length: 1, doc: 'Probably what is followed: 0 for the command, 1 for the feedback, 3 for a compare counter.' }

  - symbol: _DMC_01_set_ecam_repeat
    summary: Has an electronic cam go round a stretch again and again, or no longer.
    target: axis
    params:
      - { c: start_pos, name: start, type: I32, unit: pulse, doc: Where the stretch begins. }
      - { c: end_pos, name: end, type: I32, unit: pulse, doc: Where it ends. }
      - { c: enable, name: enabled, type: U16, flag: true, doc: True turns it on. }
