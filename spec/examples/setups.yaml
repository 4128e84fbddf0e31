# yaml-language-server: $schema=../schema/spec.schema.json
# The states that examples start from. Without a rig, a set-up runs on the simulator's default one.
setups:
  opened:
    summary: The library is open.
    steps:
      - { call: open }
  booted:
    summary: The card has been booted.
    given: opened
    steps:
      - { call: pciInitial }
  ring:
    summary: The ring is running.
    given: booted
    steps:
      - { call: initialBus }
      - { call: startRing, with: { ring: 0 } }
  servos:
    summary: The ring is running, and the servos at nodes 1-4 are on.
    given: ring
    steps:
      - { call: ipoSetSvon, at: 1, with: { on: true } }
      - { call: ipoSetSvon, at: 2, with: { on: true } }
      - { call: ipoSetSvon, at: 3, with: { on: true } }
      - { call: ipoSetSvon, at: 4, with: { on: true } }
