# yaml-language-server: $schema=../schema/spec.schema.json
title: Backlash
appliesTo: { devices: [servo, pulseMode2], since: 2017, evidence: library }
functions:
  - symbol: _DMC_01_set_backlash_info
    summary: Describes an axis's play, and how fast it is taken up. The three counts must add up to less than 100.
    target: axis
    assumes: [backlashTakeUp]
    params:
      - { c: backlash, name: backlash, type: I16, unit: pulse, doc: The play. }
      - { c: accstep, name: accelSteps, type: U16, max: 99, doc: The steps in which the take-up gains speed. }
      - { c: contstep, name: cruiseSteps, type: U16, max: 99, doc: The steps at its top speed. }
      - { c: decstep, name: decelSteps, type: U16, max: 99, doc: The steps in which it slows. }

  - symbol: _DMC_01_set_backlash
    summary: Switches the take-up of play on or off. The axis must stand, with an empty buffer.
    target: axis
    assumes: [backlashTakeUp]
    params:
      - { c: enable, name: enabled, type: I16, flag: true, doc: True turns it on. }
