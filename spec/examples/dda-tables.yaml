# yaml-language-server: $schema=../schema/spec.schema.json
examples:
  - call: clearDdaData
    note: One of the three rows has been played.
    given: ddaLoaded
    before:
      - { wait: 1 }
    after:
      - { call: getDdaCnt, returns: 0 }
      - { wait: 10 }
      - { call: getCommand, at: 2, returns: -10 }
