# yaml-language-server: $schema=../schema/spec.schema.json
chapter: 13
title: Servo power, buffer and groups
appliesTo: { devices: [servo, pulseMode2] }
functions:
  - symbol: _DMC_01_ipo_set_svon
    section: '13.1'
    summary: Turns the motor's power on or off.
    target: axis
    action: switchServo
    devices: [servo, pulseMode1, pulseMode2]
    params:
      - { c: ON_OFF, name: on, type: U16, flag: true, doc: True for on. }

  - symbol: _DMC_01_get_buffer_length
    section: '13.2'
    summary: Counts the commands that wait in an axis's buffer.
    target: axis
    params:
      - { c: bufferLength, name: length, type: U16*, dir: out, length: 1, doc: The commands that wait. }

  - symbol: _DMC_01_command_buf_clear
    section: '13.3'
    summary: Clears the dwell counter of an axis.
    target: axis

  - symbol: _DMC_01_buf_dwell
    section: '13.4'
    summary: Queues a pause between two moves.
    target: axis
    params:
      - { c: dwell_cnt, name: count, type: I32, min: 0, assumes: [dwellMsPerCount], doc: 'The length of the pause, in counts of about 2 ms.' }
    erratum: { harm: none, types: { CardNo: I16 } }

  - symbol: _DMC_01_set_group
    section: '13.5'
    summary: Joins axes into a group, or dissolves it. A card holds six groups.
    target: groupMembers
    endedBy: { with: { enabled: 0 } }
    count: [2, 12]
    params:
      - { c: enable, name: enabled, type: U16, flag: true, doc: True joins them; false dissolves the group. }
