# yaml-language-server: $schema=../schema/spec.schema.json
examples:
  - call: setRmMpgAxesEnable
    manual: true
    completed: [slopes]
    note: A hundred clicks turn a motor once, which is 1,280,000 pulses.
    given: panel
    at: 1/0
    with: { nodes: [2, 3, 0, 0], slots: [0, 0, 0, 0], enabled: true, pulsesPerClick: 4, ratios: [1, 1, 0, 0], slopes: [1000, 1000, 0, 0] }
    after:
      - { sim: digital.turnHandwheel, args: [10] }
      - { sim: digital.selectAxis, args: [1] }
      - { sim: digital.turnHandwheel, args: [-5] }
      - { reach: [128000, -64000], at: [2, 3] }

  - call: setRmMpgAxesEnable2
    note: With the ratio of 10 / 36 from manual 26.2, a click is one degree, and nine are 32,000 pulses.
    given: panel
    at: 1
    with: { nodes: [3, 2, 0, 0], slots: [0, 0, 0, 0], enabled: true, pulsesPerClick: Four, ratios: [10, 1, 0, 0], slopes: [1000, 1000, 0, 0], denominators: [36, 1, 1, 1] }
    after:
      - { sim: digital.turnHandwheel, args: [9] }
      - { reach: [0, 32000], at: [2, 3] }

  - call: setRmJogAxesEnable
    given: panel
    at: 1
    with: { nodes: [2, 3, 0, 0], slots: [0, 0, 0, 0], enabled: true, mode: DirectionButtons, velocities: [5000, 20000, 0, 0], accelTimes: [0.1, 0.4, 0, 0] }
    after:
      - { sim: digital.pressJog, args: [y, -1] }
      - { wait: 200 }
      - { call: getCurrentSpeed, at: 3, returns: { min: -10100, max: -9900 } }
      - { wait: 300 }
      - { call: getCurrentSpeed, at: 3, returns: -20000 }
      - { call: getCommand, at: 2, returns: 0 }
