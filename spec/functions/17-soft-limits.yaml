# yaml-language-server: $schema=../schema/spec.schema.json
chapter: 17
title: Software limits
appliesTo: { devices: [servo, pulseMode2] }
functions:
  - symbol: _DMC_01_set_soft_limit
    section: '17.1'
    summary: Sets the positions that an axis must stay between.
    target: axis
    action: setLimits
    params:
      - use: softLimits

  - symbol: _DMC_01_enable_soft_limit
    section: '17.2'
    summary: Turns the software limits on.
    target: axis
    action: enableLimits
    params:
      - { c: Action, name: action, type: I16, enum: SoftLimitAction }

  - symbol: _DMC_01_disable_soft_limit
    section: '17.3'
    sectionInferred: true
    summary: Turns the software limits off.
    target: axis
    action: liftLimits

  - symbol: _DMC_01_get_soft_limit_status
    section: '17.4'
    summary: Tells which software limit an axis has touched.
    target: axis
    params:
      - { c: PLimit_sts, name: positive, type: U16*, dir: out, length: 1, flag: true, assumes: [softLimitStatus], doc: True at the upper limit. }
      - { c: NLimit_sts, name: negative, type: U16*, dir: out, length: 1, flag: true, assumes: [softLimitStatus], doc: True at the lower limit. }
