# yaml-language-server: $schema=../schema/spec.schema.json
chapter: 31
title: Identifying devices
appliesTo: { devices: any }
functions:
  - symbol: _DMC_01_get_devicetype
    section: '31.1'
    summary: Tells what kind of device a node is.
    target: module
    params:
      - { c: DeviceType, name: type, type: U32*, dir: out, length: 1, enum: DeviceType }
      - { c: IdentityObject, name: identity, type: U32*, dir: out, length: 1, assumes: [identityObject], doc: Taken to be the maker's ID. }
    erratum: { harm: none, types: { CardNo: I16 } }

  - symbol: _DMC_01_get_slave_version
    section: '31.2'
    summary: Gives the firmware version of a node.
    target: module
    slow: true
    params:
      - { c: version, name: version, type: U16*, dir: out, length: 1, doc: Its form is unknown. }
    erratum: { harm: none, types: { CardNo: I16 } }
