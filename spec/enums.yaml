# yaml-language-server: $schema=schema/spec.schema.json
enums:
  Curve:
    summary: The shape of a speed ramp.
    evidence: sample
    members:
      - { name: Trapezoid, value: 1, summary: Constant acceleration. }
      - { name: SCurve, value: 2, summary: Acceleration that builds up and dies away. }
  Positioning:
    summary: How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4 have the two the wrong way round.
    evidence: sample
    members:
      - { name: Relative, value: 0, summary: From where the move starts. }
      - { name: Absolute, value: 1, summary: From the counter's zero. }
  DrivePositioning:
    summary: How the drive counts a new target.
    evidence: assumed
    assumes: [drivePositioning]
    members:
      - { name: Absolute, value: 0, summary: From the counter's zero. }
      - { name: Relative, value: 1, summary: From the present position. }
  Direction:
    summary: A direction along an axis.
    evidence: sample
    members:
      - { name: Positive, value: 0, summary: The counter rises. }
      - { name: Negative, value: 1, summary: The counter falls. }
  ArcDirection:
    summary: The sense of an arc or a spiral, with X to the right and Y up.
    evidence: manual
    assumes: [arcDirection]
    members:
      - { name: CounterClockwise, value: 0, summary: From +X towards +Y. }
      - { name: Clockwise, value: 1, summary: From +Y towards +X. }
  HelixDirection:
    summary: The sense of a helix, with X to the right and Y up. The numbers are the opposite of those in manual 22.1.
    evidence: assumed
    assumes: [helixDirection]
    members:
      - { name: Clockwise, value: 0, summary: From +Y towards +X. }
      - { name: CounterClockwise, value: 1, summary: From +X towards +Y. }
  CornerMode:
    summary: What the size of a rounded corner measures.
    evidence: manual
    members:
      - { name: CornerToArc, value: 0, summary: The gap between the corner and the arc. }
      - { name: CornerToArcStart, value: 1, summary: The distance from the corner to where the arc begins. }
      - { name: Radius, value: 2, summary: The radius of the arc. }
  FeedOverrideMode:
    summary: What a feed override changes.
    evidence: manual
    members:
      - { name: RunningMove, value: 0, summary: A new speed for the running move alone., assumes: [feedOverrideScope] }
      - { name: RunningAndBuffered, value: 1, summary: A new speed for the running move and those in the buffer. }
      - { name: Percent, value: 2, summary: A percentage of the programmed speed for all moves from now on. }
  ShortMoveMode:
    summary: What speed continue does with a move too short for its ramps.
    evidence: manual
    members:
      - { name: KeepAcceleration, value: 0, summary: Shortens the ramps., assumes: [shortMoveMode] }
      - { name: KeepRampTimes, value: 1, summary: Lowers the top speed. }
  SoftLimitAction:
    summary: How an axis stops at a software limit.
    evidence: field
    members:
      - { name: Immediate, value: 1, summary: At once. }
      - { name: Decelerate, value: 2, summary: On a ramp. }
  SlowDownAction:
    summary: What the SLD input does to a move.
    evidence: assumed
    assumes: [slowDownInput]
    members:
      - { name: Immediate, value: 0, summary: Stops it at once. }
      - { name: ImmediateAlternative, value: 1, summary: Stops it at once too. }
      - { name: Decelerate, value: 2, summary: Stops it on a ramp. }
      - { name: DropToStartSpeed, value: 3, summary: Slows it to its start speed. }
  MotionStage:
    summary: Where an axis is in its move.
    evidence: field
    members:
      - { name: Stopped, value: 0, summary: Nothing runs or waits. }
      - { name: Accelerating, value: 1, summary: Gaining speed. }
      - { name: Cruising, value: 2, summary: At top speed. }
      - { name: Decelerating, value: 3, summary: Losing speed. }
      - { name: InFifo, value: 5, summary: A move is on its way to the motion buffer. }
      - { name: Buffered, value: 6, summary: A move waits in the motion buffer. }
      - { name: Homing, value: 12, summary: Looking for home. }
      - { name: PulseCountersDiffer, value: 21, summary: An RM04PI in mode 1 has not yet taken the last command. }
      - { name: PulseInFifo, value: 22, summary: A move waits in an RM04PI in mode 1. }
      - { name: PulseBufferFull, value: 23, summary: The buffer of an RM04PI in mode 1 is full. }
  OperatingMode:
    summary: The mode of a drive.
    evidence: manual
    members:
      - { name: Position, value: 1, summary: The card steers the position., assumes: [operatingModes] }
      - { name: Velocity, value: 3, summary: The drive holds a speed., assumes: [operatingModes] }
      - { name: Torque, value: 4, summary: The drive holds a torque., assumes: [operatingModes] }
      - { name: Homing, value: 6, summary: Homing. The mode stays after homing has ended. }
  HomeMethod:
    summary: A homing method, numbered as in CiA 402. A name that ends in Index goes on to the next index pulse.
    evidence: manual
    members:
      - { name: NegativeLimitIndex, value: 1, summary: Where the negative limit switch releases; then the index pulse. }
      - { name: PositiveLimitIndex, value: 2, summary: Where the positive limit switch releases; then the index pulse. }
      - { name: PositiveSwitchOutsideIndex, value: 3, summary: Just off a home switch that covers the positive side; then the index pulse. }
      - { name: PositiveSwitchInsideIndex, value: 4, summary: Just on a home switch that covers the positive side; then the index pulse. }
      - { name: NegativeSwitchOutsideIndex, value: 5, summary: Just off a home switch that covers the negative side; then the index pulse. }
      - { name: NegativeSwitchInsideIndex, value: 6, summary: Just on a home switch that covers the negative side; then the index pulse. }
      - { name: ForwardBeforeSwitchIndex, value: 7, summary: 'Setting off positive, just below the home switch; then the index pulse.' }
      - { name: ForwardNearEdgeIndex, value: 8, summary: 'Setting off positive, just inside the lower edge of the home switch; then the index pulse.' }
      - { name: ForwardFarEdgeIndex, value: 9, summary: 'Setting off positive, just inside the upper edge of the home switch; then the index pulse.' }
      - { name: ForwardPastSwitchIndex, value: 10, summary: 'Setting off positive, just above the home switch; then the index pulse.' }
      - { name: ReverseBeforeSwitchIndex, value: 11, summary: 'Setting off negative, just above the home switch; then the index pulse.' }
      - { name: ReverseNearEdgeIndex, value: 12, summary: 'Setting off negative, just inside the upper edge of the home switch; then the index pulse.' }
      - { name: ReverseFarEdgeIndex, value: 13, summary: 'Setting off negative, just inside the lower edge of the home switch; then the index pulse.' }
      - { name: ReversePastSwitchIndex, value: 14, summary: 'Setting off negative, just below the home switch; then the index pulse.' }
      - { name: NegativeLimit, value: 17, summary: Where the negative limit switch releases. }
      - { name: PositiveLimit, value: 18, summary: Where the positive limit switch releases. }
      - { name: PositiveSwitchOutside, value: 19, summary: Just off a home switch that covers the positive side. }
      - { name: PositiveSwitchInside, value: 20, summary: Just on a home switch that covers the positive side. }
      - { name: NegativeSwitchOutside, value: 21, summary: Just off a home switch that covers the negative side. }
      - { name: NegativeSwitchInside, value: 22, summary: Just on a home switch that covers the negative side. }
      - { name: ForwardBeforeSwitch, value: 23, summary: 'Setting off positive, just below the home switch.' }
      - { name: ForwardNearEdge, value: 24, summary: 'Setting off positive, just inside the lower edge of the home switch.' }
      - { name: ForwardFarEdge, value: 25, summary: 'Setting off positive, just inside the upper edge of the home switch.' }
      - { name: ForwardPastSwitch, value: 26, summary: 'Setting off positive, just above the home switch.' }
      - { name: ReverseBeforeSwitch, value: 27, summary: 'Setting off negative, just above the home switch.' }
      - { name: ReverseNearEdge, value: 28, summary: 'Setting off negative, just inside the upper edge of the home switch.' }
      - { name: ReverseFarEdge, value: 29, summary: 'Setting off negative, just inside the lower edge of the home switch.' }
      - { name: ReversePastSwitch, value: 30, summary: 'Setting off negative, just below the home switch.' }
      - { name: NextIndexNegative, value: 33, summary: The next index pulse in the negative direction., assumes: [indexHoming] }
      - { name: NextIndexPositive, value: 34, summary: The next index pulse in the positive direction., assumes: [indexHoming] }
      - { name: CurrentPosition, value: 35, summary: Where the axis stands., assumes: [indexHoming] }
  BusProtocol:
    summary: How the card talks to a node.
    evidence: manual
    members:
      - { name: Sdo, value: 0, summary: By request and reply. }
      - { name: Pdo, value: 1, summary: 'In every cycle. Card-driven moves need it, and a started ring has it.' }
  SdoRequest:
    summary: The command byte of an SDO request.
    evidence: standard
    members:
      - { name: Write4Bytes, value: 0x23, summary: Writes four bytes. }
      - { name: Write3Bytes, value: 0x27, summary: Writes three bytes. }
      - { name: Write2Bytes, value: 0x2b, summary: Writes two bytes. }
      - { name: Write1Byte, value: 0x2f, summary: Writes one byte. }
      - { name: Read, value: 0x40, summary: Reads the object. }
  SdoReply:
    summary: The command byte of an SDO reply.
    evidence: standard
    members:
      - { name: Read4Bytes, value: 0x43, summary: Four bytes were read. }
      - { name: Read3Bytes, value: 0x47, summary: Three bytes were read. }
      - { name: Read2Bytes, value: 0x4b, summary: Two bytes were read. }
      - { name: Read1Byte, value: 0x4f, summary: One byte was read. }
      - { name: Written, value: 0x60, summary: The write was accepted. }
      - { name: Abort, value: 0x80, summary: The request was refused; the data is an SdoAbort. }
  SdoAbort:
    summary: Why a device refused an SDO request.
    evidence: standard
    members:
      - { name: ReadOnly, value: 0x06010002, summary: The object cannot be written. }
      - { name: NoSuchObject, value: 0x06020000, summary: The device has no such object. }
      - { name: WrongLength, value: 0x06070010, summary: The data has not the length of the object. }
      - { name: NoSuchSubIndex, value: 0x06090011, summary: The object has no such sub-index. }
      - { name: OutOfRange, value: 0x06090030, summary: The value is outside the object's range. }
  PulseInputMode:
    summary: The signal form at an encoder input.
    evidence: sample
    members:
      - { name: Quadrature, value: 0, summary: A and B phases. }
      - { name: CwCcw, value: 1, summary: One line for each direction. }
  PulseOutputMode:
    summary: The signal form at a pulse output.
    evidence: field
    members:
      - { name: Quadrature, value: 0, summary: A and B phases. }
      - { name: CwCcw, value: 1, summary: One line for each direction. }
      - { name: StepDirectionLow, value: 2, summary: Step and direction; low is positive. }
      - { name: StepDirectionHigh, value: 3, summary: Step and direction; high is positive. }
  ActiveLevel:
    summary: The level at which a signal is on.
    evidence: sample
    members:
      - { name: High, value: 0, summary: On when high. }
      - { name: Low, value: 1, summary: On when low. }
  ReferenceCounter:
    summary: The counter that an RM04PI trusts after its link returns.
    evidence: manual
    members:
      - { name: Command, value: 0, summary: For a motor without an encoder. }
      - { name: Feedback, value: 1, summary: For a motor with an encoder. }
  HandwheelPulses:
    summary: Pulses that the handwheel gives for one click.
    evidence: sample
    members:
      - { name: One, value: 1, summary: One pulse. }
      - { name: Four, value: 4, summary: Four pulses. }
  JogMode:
    summary: How a jog panel is laid out.
    evidence: assumed
    assumes: [jogPanel]
    members:
      - { name: DirectionButtons, value: 0, summary: Two buttons for each of three axes. }
      - { name: AxisSelector, value: 1, summary: A selector picks the axis and the X buttons give the direction. }
  CompareChannel:
    summary: A position compare output.
    evidence: sample
    members:
      - { name: Interval, value: 0, summary: Fires at even distances. }
      - { name: Table, value: 1, summary: Fires at listed positions. }
  CompareSource:
    summary: An encoder input of the B01.
    evidence: sample
    members:
      - { name: Qep1, value: 0, summary: The first input. }
      - { name: Qep2, value: 1, summary: The second input. }
  CompareOutputMode:
    summary: What the table channel does at a listed position.
    evidence: manual
    members:
      - { name: Pulse, value: 0, summary: Gives a pulse. }
      - { name: Level, value: 1, summary: Takes the level listed for it. }
  SecurityAccess:
    summary: What the security memory allows.
    evidence: sample
    members:
      - { name: ReadOnly, value: 4, summary: Reading. }
      - { name: ReadWrite, value: 6, summary: Reading and writing. }
  AnalogOutputRange:
    summary: The range of an RM04DA channel. The numbers differ from those of AnalogInputRange.
    evidence: sample
    members:
      - { name: Volts0To5, value: 0, summary: 0 to 5 V., facts: { min: 0, max: 5, unit: V } }
      - { name: Volts0To10, value: 1, summary: 0 to 10 V., facts: { min: 0, max: 10, unit: V } }
      - { name: VoltsPlusMinus5, value: 2, summary: '-5 to 5 V.', facts: { min: -5, max: 5, unit: V } }
      - { name: VoltsPlusMinus10, value: 3, summary: '-10 to 10 V.', facts: { min: -10, max: 10, unit: V } }
      - { name: Milliamps4To20, value: 5, summary: 4 to 20 mA., facts: { min: 4, max: 20, unit: mA } }
      - { name: Milliamps0To20, value: 6, summary: 0 to 20 mA., facts: { min: 0, max: 20, unit: mA } }
      - { name: Milliamps0To24, value: 7, summary: 0 to 24 mA., facts: { min: 0, max: 24, unit: mA } }
  AnalogInputRange:
    summary: The range of an RM04AD channel. The numbers differ from those of AnalogOutputRange.
    evidence: sample
    members:
      - { name: VoltsPlusMinus10, value: 0, summary: '-10 to 10 V.', facts: { min: -10, max: 10, unit: V } }
      - { name: Volts0To10, value: 1, summary: 0 to 10 V., facts: { min: 0, max: 10, unit: V } }
      - { name: VoltsPlusMinus5, value: 2, summary: '-5 to 5 V.', facts: { min: -5, max: 5, unit: V } }
      - { name: Volts0To5, value: 3, summary: 0 to 5 V., facts: { min: 0, max: 5, unit: V } }
      - { name: Milliamps0To20, value: 5, summary: 0 to 20 mA., facts: { min: 0, max: 20, unit: mA } }
  AnalogAveraging:
    summary: How many conversions an RM04AD channel averages.
    evidence: sample
    members:
      - { name: None, value: 0, summary: No averaging., facts: { samples: 1 } }
      - { name: Samples2, value: 1, summary: Two conversions., facts: { samples: 2 } }
      - { name: Samples4, value: 2, summary: Four conversions., facts: { samples: 4 } }
      - { name: Samples8, value: 3, summary: Eight conversions., facts: { samples: 8 } }
      - { name: Samples16, value: 4, summary: 16 conversions., facts: { samples: 16 } }
      - { name: Samples32, value: 5, summary: 32 conversions., facts: { samples: 32 } }
  AnalogBandwidth:
    summary: The conversion setting of a whole RM04AD, named after its -3 dB frequency.
    evidence: sample
    assumes: [analogBandwidth]
    members:
      - { name: Hz200, value: 0, summary: 200 Hz., facts: { hertz: 200 } }
      - { name: Hz520, value: 1, summary: 520 Hz., facts: { hertz: 520 } }
      - { name: Hz1040, value: 2, summary: 1040 Hz., facts: { hertz: 1040 } }
      - { name: Hz1300, value: 3, summary: 1300 Hz., facts: { hertz: 1300 } }
      - { name: Hz2500, value: 4, summary: 2500 Hz., facts: { hertz: 2500 } }
      - { name: Hz3100, value: 5, summary: 3100 Hz., facts: { hertz: 3100 } }
      - { name: Hz6200, value: 6, summary: 6200 Hz., facts: { hertz: 6200 } }
  BufferArcDirection:
    summary: The sense of an arc in the motion buffer, with X to the right and Y up. The numbers are the opposite of those of ArcDirection.
    evidence: sample
    members:
      - { name: Clockwise, value: 0, summary: From +Y towards +X. }
      - { name: CounterClockwise, value: 1, summary: From +X towards +Y. }
  PitchTableMode:
    summary: How many tables pitch compensation has.
    evidence: sample
    members:
      - { name: EachDirection, value: 0, summary: One for each direction of travel. }
      - { name: Shared, value: 1, summary: One for both. }
