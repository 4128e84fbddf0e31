# yaml-language-server: $schema=schema/spec.schema.json
bitFields:
  MotionStatus:
    summary: The status word of an axis. It is not the CiA 402 status word.
    evidence: field
    fields:
      - { name: mode, bit: 0, width: 4, enum: OperatingMode, summary: The mode that the drive is in., evidence: manual }
      - { name: slowDownInput, bit: 4, summary: Input DI3 (SLD) is on., evidence: assumed, assumes: [statusBits] }
      - { name: alarm, bit: 5, summary: An alarm or a warning stands. }
      - { name: dataError, bit: 6, summary: The drive received bad data., evidence: assumed, assumes: [statusBits] }
      - { name: trigger, bit: 7, summary: The trigger bit., evidence: assumed, assumes: [statusBits] }
      - { name: servoOn, bit: 8, summary: The motor is powered. }
      - { name: driveError, bit: 9, summary: The drive has stopped on a fault. }
      - { name: targetReached, bit: 10, summary: The motor has settled where it was sent. }
      - { name: homed, bit: 12, summary: Homing has finished. It means this in homing mode only. }
      - { name: homingError, bit: 13, summary: Homing has failed. It means this in homing mode only., evidence: standard }
      - { name: positiveLimit, bit: 14, summary: The positive limit switch is pressed. }
      - { name: negativeLimit, bit: 15, summary: The negative limit switch is pressed. }
  ServoInputs:
    summary: The inputs of a servo drive, in their usual roles. Drive parameters can change the roles.
    evidence: standard
    fields:
      - { name: di1, bit: 0, summary: Input DI1. }
      - { name: di2, bit: 1, summary: Input DI2. }
      - { name: slowDown, bit: 2, summary: Input DI3 (SLD). }
      - { name: di4, bit: 3, summary: Input DI4. }
      - { name: home, bit: 4, summary: The home switch., evidence: field }
      - { name: negativeLimit, bit: 5, summary: The negative limit switch., evidence: field }
      - { name: positiveLimit, bit: 6, summary: The positive limit switch., evidence: field }
      - { name: emergencyStop, bit: 7, summary: Input DI8. }
  PulseInputs:
    summary: The inputs of an RM04PI channel. Its limit bits are the other way round from a servo's, and mode 1 shifts all bits up.
    evidence: sample
    fields:
      - { name: di1, bit: 0, summary: Input DI1. }
      - { name: di2, bit: 1, summary: Input DI2. }
      - { name: index, bit: 2, summary: The encoder's Z signal. }
      - { name: slowDown, bit: 3, summary: Input SLD. }
      - { name: home, bit: 4, summary: The home switch. }
      - { name: positiveLimit, bit: 5, summary: The positive limit switch. }
      - { name: negativeLimit, bit: 6, summary: The negative limit switch. }
  InterruptCauses:
    summary: The events of a node that can raise an interrupt.
    evidence: assumed
    assumes: [interruptMask]
    fields:
      - { name: normalStop, bit: 0, summary: A move has ended. }
      - { name: nextBuffer, bit: 1, summary: The next buffered move has begun. }
      - { name: accelerationEnd, bit: 2, summary: Top speed has been reached. }
      - { name: decelerationStart, bit: 3, summary: Slowing down has begun. }
      - { name: sdoFinished, bit: 4, summary: An SDO exchange has ended. The card does not offer it. }
      - { name: cycleStart, bit: 5, summary: A bus cycle has begun. }
  AnalogOutputStatus:
    summary: The settings of an RM04DA channel.
    evidence: sample
    fields:
      - { name: range, bit: 0, width: 3, enum: AnalogOutputRange, summary: The output range. }
      - { name: overrange, bit: 4, summary: The range is stretched by a tenth., assumes: [analogOutputStatus] }
      - { name: holdOnLinkLoss, bit: 5, summary: The output keeps its value when the link is lost., assumes: [analogOutputStatus] }
