# yaml-language-server: $schema=../schema/spec.schema.json
examples:
  - call: getDevicetype
    note: The identity is assumed to be Delta's vendor ID.
    given: ring
    at: 9
    returns: { type: RM04PIMode1, identity: 0x1dd }
    after:
      - { call: getDevicetype, at: 1, returns: { type: ServoA2 } }

  - call: getSlaveVersion
    note: The form of a version is unknown, so all that can be asked is that a node has one.
    given: ring
    at: 5
    returns: { min: 1 }
    after:
      - { call: getSlaveVersion, at: 10, fails: NodeId }
