# yaml-language-server: $schema=../schema/spec.schema.json
chapter: 7
title: Drive parameters
appliesTo: { devices: [servo] }
functions:
  - symbol: _DMC_01_read_servo_parameter
    section: '7.1'
    summary: Reads a parameter of a drive.
    target: axis
    slow: true
    params:
      - use: parameterNumber
      - { c: data, name: value, type: U32*, dir: out, length: 1, doc: Its raw bits. }

  - symbol: _DMC_01_write_servo_parameter
    section: '7.2'
    summary: Writes a parameter of a drive.
    target: axis
    params:
      - use: parameterNumber
      - { c: data, name: value, type: U32, doc: A negative value goes as its two's complement. }
