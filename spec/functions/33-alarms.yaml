# yaml-language-server: $schema=../schema/spec.schema.json
chapter: 33
title: Alarms
appliesTo: { devices: [servo, pulseMode1, pulseMode2] }
functions:
  - symbol: _DMC_01_set_ralm
    section: '33.1'
    summary: Resets the alarm of a drive.
    target: axis

  - symbol: _DMC_01_get_alm_code
    section: '33.2'
    summary: Gives the alarm of a drive.
    target: axis
    params:
      - { c: alm_code, name: alarm, type: U32*, dir: out, length: 1, enum: AlarmCode, assumes: [alarmNumbers] }

  - symbol: _DMC_01_master_alm_code
    section: '33.3'
    summary: Gives the card's own alarm about the ring.
    target: card
    params:
      - { c: alm_code, name: alarm, type: U16*, dir: out, length: 1, assumes: [linkStatus], doc: Taken to be 0 on a healthy ring. }

  - symbol: _DMC_01_slave_error
    section: '33.4'
    summary: Counts the exchanges with a node that have failed in a row.
    target: module
    devices: any
    params:
      - { c: alm_cnt, name: failures, type: U16*, dir: out, length: 1, assumes: [linkStatus], doc: The failures in a row. }
