# yaml-language-server: $schema=../schema/spec.schema.json
examples:
  - call: setRalm
    given: overloaded
    at: 2
    after:
      - { wait: 50 }
      - { call: getAlmCode, returns: None }
      - { call: motionStatus, returns: { alarm: false, driveError: false } }

  - call: getAlmCode
    given: overloaded
    at: 2
    returns: Overload
    after:
      - { call: getAlmCode, at: 1, returns: None }

  - call: masterAlmCode
    given: ring
    returns: 0
    after:
      - { sim: node.loseLink, at: 3, args: [] }
      - { wait: 10 }
      - { call: masterAlmCode, returns: { min: 1 } }

  - call: slaveError
    given: ring
    before:
      - { sim: node.loseLink, args: [] }
      - { wait: 10 }
    at: 3
    returns: { min: 1 }
    after:
      - { call: slaveError, at: 2, returns: 0 }
