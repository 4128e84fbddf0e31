# yaml-language-server: $schema=../schema/spec.schema.json
examples:
  - call: motionBufSetCrdParameters
    note: Absolute targets are assumed to count from the origin. The system's top speed caps the line's.
    given: servos
    with: { system: 6, nodes: [2, 1], maxVelocity: 5000, maxAcceleration: 50000, smoothingTime: 0, maxOutputLead: 0, useOrigin: true, origin: [1000, 2000] }
    after:
      - { call: motionBufLineMultiAxis, with: { system: 6, queue: 1, targets: [2000, 2000, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], velocity: 10000, endVelocity: 0, acceleration: 100000, positioning: Absolute } }
      - { call: motionBufStart, with: { system: 6, queue: 1 } }
      - { reach: [4000, 3000], at: [1, 2], ms: 1100 }
      - { call: motionBufGetPosition, with: { system: 6 }, returns: { positions: [2000, 2000, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], machinePositions: [3000, 4000, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0] } }

  - call: motionBufLineMultiAxis
    given: coordinates
    with: { system: 0, queue: 0, targets: [2000, 3000, 6000, 0, 0, 0, 0, 0, 0, 0, 0, 0], velocity: 10000, endVelocity: 0, acceleration: 100000, positioning: Relative }
    after:
      - { call: motionBufStart, with: { system: 0, queue: 0 } }
      - { reach: [12000, -17000, 11000], at: [1, 2, 3], via: [[11000, -18500, 8000]], ms: 800 }

  - call: motionBufArcRadius
    note: A quarter circle round (10000, -19000).
    given: coordinates
    with: { system: 0, queue: 0, axes: [0, 1], end: [1000, 1000], radius: 1000, direction: CounterClockwise, velocity: 10000, endVelocity: 0, acceleration: 100000, positioning: Relative }
    after:
      - { call: motionBufStart, with: { system: 0, queue: 0 } }
      - { reach: [11000, -19000], at: [1, 2], via: [[10707, -19707]], ms: 257 }

  - call: motionBufArcRadius
    note: A negative radius is assumed to give the long way, here round (11000, -20000).
    given: coordinates
    with: { system: 0, queue: 0, axes: [0, 1], end: [1000, 1000], radius: -1000, direction: CounterClockwise, velocity: 10000, endVelocity: 0, acceleration: 100000, positioning: Relative }
    after:
      - { call: motionBufStart, with: { system: 0, queue: 0 } }
      - { reach: [11000, -19000], at: [1, 2], via: [[11000, -21000], [12000, -20000]], ms: 571 }

  - call: motionBufArcCenterPos
    note: The end is absolute, and the centre still counts from the start.
    given: coordinates
    with: { system: 0, queue: 0, axes: [0, 2], end: [12000, 5000], center: [1000, 0], direction: Clockwise, velocity: 10000, endVelocity: 0, acceleration: 100000, positioning: Absolute }
    after:
      - { call: motionBufStart, with: { system: 0, queue: 0 } }
      - { reach: [12000, -20000, 5000], at: [1, 2, 3], via: [[11000, -20000, 6000]], ms: 414 }

  - call: motionBufHelix
    given: coordinates
    with: { system: 0, queue: 0, axes: [0, 1, 2], center: [1000, 0], depth: -2000, pitch: 4000, direction: CounterClockwise, velocity: 10000, endVelocity: 0, acceleration: 100000, positioning: Absolute }
    after:
      - { call: motionBufStart, with: { system: 0, queue: 0 } }
      - { reach: [12000, -20000, 3000], at: [1, 2, 3], via: [[11000, -21000, 4000]], ms: 472 }

  - call: motionBufStart
    given: linesQueued
    with: { system: 0, queue: 0 }
    after:
      - { reach: 30000, at: 1, ms: 2200 }

  - { call: motionBufStart, note: No coordinate system has been formed., given: servos, with: { system: 0, queue: 0 }, fails: ControlValue }

  - call: motionBufSetLookAheadParameters
    note: It comes after the segments, and joins them at full speed.
    given: linesQueued
    with: { system: 0, queue: 0, cornerVelocity: 10000, slowInArcs: 0, arcVelocity: 0, arcRadius: 0 }
    after:
      - { call: motionBufStart, with: { system: 0, queue: 0 } }
      - { reach: 30000, at: 1, ms: 2100 }

  - call: motionBufDelay
    given: linesQueued
    with: { system: 0, queue: 0, time: 300 }
    after:
      - { call: motionBufStart, with: { system: 0, queue: 0 } }
      - { reach: 30000, at: 1, ms: 2500 }

  - call: motionBufIOControl
    given: linesQueued
    before:
      - { call: setRmOutputActive, at: 6, with: { active: true } }
    with: { system: 0, queue: 0, switches: [{ node: 6, slot: 0, bit: 17, value: 1 }] }
    after:
      - { call: motionBufStart, with: { system: 0, queue: 0 } }
      - { wait: 2190 }
      - { sim: digital.outputs, at: 6, args: [1], returns: 0 }
      - { wait: 20 }
      - { sim: digital.outputs, at: 6, args: [1], returns: 2 }

  - call: motionBufBufMove
    given: coordinates
    with: { system: 0, queue: 0, axisNode: 4, target: -3000, velocity: 10000, acceleration: 100000, positioning: Relative, mode: 0 }
    after:
      - { call: motionBufStart, with: { system: 0, queue: 0 } }
      - { wait: 1 }
      - { reach: -3000, at: 4, ms: 400 }

  - call: motionBufStop
    note: The rest is assumed to stay queued.
    given: linesRunning
    with: { system: 0, queue: 0, mode: 0 }
    after:
      - { reach: 14550, at: 1, ms: 10 }
      - { call: motionBufStart, with: { system: 0, queue: 0 } }
      - { reach: 30000, at: 1 }

  - call: motionBufSetStopDeceleration
    given: linesRunning
    with: { system: 0, smoothDeceleration: 50000, abruptDeceleration: 250000 }
    after:
      - { call: motionBufStop, with: { system: 0, queue: 0, mode: 1 } }
      - { reach: 14700, at: 1, ms: 40 }

  - call: motionBufGetStopDeceleration
    given: coordinates
    before:
      - { call: motionBufSetStopDeceleration, with: { system: 0, smoothDeceleration: 50000, abruptDeceleration: 250000 } }
    with: { system: 0 }
    returns: { smoothDeceleration: 50000, abruptDeceleration: 250000 }

  - call: motionBufClearBuffer
    given: linesQueued
    with: { system: 0, queue: 0 }
    after:
      - { call: motionBufStart, with: { system: 0, queue: 0 } }
      - { wait: 100 }
      - { call: getCommand, at: 1, returns: 10000 }

  - { call: motionBufClearBuffer, note: The queue is running., given: linesRunning, with: { system: 0, queue: 0 }, fails: MotionBusy }
  - { call: motionBufGetVelocity, given: linesRunning, with: { system: 0 }, returns: 10000 }
  - { call: motionBufGetRemainBufferSize, given: linesQueued, with: { system: 0, queue: 0 }, returns: 4094 }
  - { call: motionBufGetPosition, given: linesRunning, with: { system: 0 }, returns: { positions: [14500, -20000, 5000, 0, 0, 0, 0, 0, 0, 0, 0, 0] } }

  - call: motionBufGetMotionStatus
    given: linesRunning
    with: { system: 0, queue: 0 }
    returns: { status: 1, segments: 0 }
    after:
      - { reach: 30000, at: 1 }
      - { call: motionBufGetMotionStatus, with: { system: 0, queue: 0 }, returns: { status: 0, segments: 2 } }

  - call: motionBufSetUserSegNum
    given: linesQueued
    with: { system: 0, queue: 0, label: 77 }
    after:
      - { call: motionBufDelay, with: { system: 0, queue: 0, time: 100 } }
      - { call: motionBufStart, with: { system: 0, queue: 0 } }
      - { wait: 2150 }
      - { call: motionBufGetUserSegNum, with: { system: 0, queue: 0 }, returns: 0 }
      - { wait: 100 }
      - { call: motionBufGetUserSegNum, with: { system: 0, queue: 0 }, returns: 77 }

  - call: motionBufGetUserSegNum
    given: coordinates
    before:
      - { call: motionBufSetUserSegNum, with: { system: 0, queue: 0, label: -5 } }
      - { call: motionBufLineMultiAxis, with: { system: 0, queue: 0, targets: [1000, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], velocity: 10000, endVelocity: 0, acceleration: 100000, positioning: Relative } }
      - { call: motionBufStart, with: { system: 0, queue: 0 } }
      - { wait: 50 }
    with: { system: 0, queue: 0 }
    returns: -5
