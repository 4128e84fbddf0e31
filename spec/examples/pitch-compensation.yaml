# yaml-language-server: $schema=../schema/spec.schema.json
examples:
  - call: setCamTable2
    note: Half way between two points, the correction is half way between theirs.
    given: pitchReady
    at: 1
    with: { direction: Positive, values: [0, 1010, 2040] }
    after:
      - { call: startTaMove, at: 1, with: { position: 1500, startVelocity: 0, maxVelocity: 10000, accelTime: 0, decelTime: 0 } }
      - { wait: 500 }
      - { call: getPosition, returns: 1525 }
      - { call: getCommand, returns: 1500 }

  - call: setCamTable
    note: This form takes all 10,001 points.
    given: pitchReady
    at: 1
    with: { direction: Positive, positions: [0, 1010, 2040] }
    refuses: positions

  - call: setCamEnable
    given: pitchLoaded
    at: 1
    with: { enabled: false }
    after:
      - { call: startTaMove, at: 1, with: { position: 2000, startVelocity: 0, maxVelocity: 10000, accelTime: 0, decelTime: 0 } }
      - { wait: 500 }
      - { call: getPosition, returns: 2000 }

  - call: setCamPitch
    note: The entries 1,010 and 2,040 now stand for 500 and 1,000.
    given: pitchLoaded
    at: 1
    with: { pitch: 500 }
    after:
      - { call: startTaMove, at: 1, with: { position: 750, startVelocity: 0, maxVelocity: 10000, accelTime: 0, decelTime: 0 } }
      - { wait: 500 }
      - { call: getPosition, returns: 1525 }

  - call: setCamOrg
    note: The table for negative travel runs down from its origin.
    given: pitchLoaded
    at: 1
    with: { direction: Negative, origin: 2000 }
    after:
      - { call: setCamTable2, with: { direction: Negative, values: [2000, 980, -60] } }
      - { call: startTaMove, at: 1, with: { position: 2000, startVelocity: 0, maxVelocity: 10000, accelTime: 0, decelTime: 0 } }
      - { wait: 500 }
      - { call: getPosition, returns: 2040 }
      - { call: startTaMove, at: 1, with: { position: 1000, startVelocity: 0, maxVelocity: 10000, accelTime: 0, decelTime: 0 } }
      - { wait: 500 }
      - { call: getPosition, returns: 980 }

  - call: setCamMode
    given: pitchLoaded
    at: 1
    with: { mode: 1 }
    after:
      - { call: startTaMove, at: 1, with: { position: 2000, startVelocity: 0, maxVelocity: 10000, accelTime: 0, decelTime: 0 } }
      - { wait: 500 }
      - { call: getPosition, returns: 2040 }
      - { call: startTaMove, at: 1, with: { position: 1000, startVelocity: 0, maxVelocity: 10000, accelTime: 0, decelTime: 0 } }
      - { wait: 500 }
      - { call: getPosition, returns: 1010 }
