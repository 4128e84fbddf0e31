# yaml-language-server: $schema=../schema/spec.schema.json
examples:
  - call: emgStop
    given: queued
    at: 1
    after:
      - { wait: 2 }
      - { call: getCommand, returns: { min: 9490, max: 9520 } }
      - { call: motionDone, returns: Stopped }
      - { call: getBufferLength, returns: 0 }

  - call: sdStop
    note: Half a second of braking from 10,000 pulses a second covers 2,500 pulses.
    given: queued
    at: 1
    with: { decelTime: 0.5 }
    after:
      - { call: startTrMove, with: { distance: 1000, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1 }, fails: StopInProgress }
      - { wait: 505 }
      - { call: motionDone, returns: Stopped }
      - { call: getCommand, returns: { min: 11990, max: 12010 } }

  - call: sdAbort
    manual: true
    completed: [decelTime]
    note: The axis brakes at 10,000, well short of its target, and then runs the two buffered moves.
    given: queued
    at: 1/0
    with: { decelTime: 0.1 }
    after:
      - { reach: 3000, via: [10000, 1000], ms: 1400 }

  - call: setSdMode
    manual: true
    note: Delta's dispatcher answers every call of this function with 902, so no example can work through it.
    given: servos
    at: 1/0
    with: { mode: 1 }
    fails: CardType
