# yaml-language-server: $schema=../schema/spec.schema.json
chapter: 35
title: Triggered buffer
appliesTo: { devices: [servo, pulseMode2] }
functions:
  - symbol: _DMC_01_set_trigger_buf_function
    section: '35.1'
    summary: Makes buffered moves wait for the drive's input DI3 (SLD).
    target: axis
    action: move # The input can then set a waiting move off at any time.
    endedBy: { with: { enabled: 0 } }
    params:
      - { c: enable, name: enabled, type: U16, flag: true, doc: True turns it on. }
    erratum: { harm: none, types: { CardNo: I16 } }
