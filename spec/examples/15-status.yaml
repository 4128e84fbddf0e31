# yaml-language-server: $schema=../schema/spec.schema.json
examples:
  - call: motionDone
    given: cruising
    at: 1
    returns: Cruising
    after:
      - { wait: 9050 }
      - { call: motionDone, returns: Decelerating }
      - { wait: 55 }
      - { call: motionDone, returns: Stopped }

  - call: motionStatus
    given: cruising
    at: 1
    returns: { mode: Position, servoOn: true, targetReached: false, alarm: false, driveError: false, positiveLimit: false, negativeLimit: false }
    after:
      - { reach: 100000 }
      - { call: motionStatus, returns: { targetReached: true } }
