// Generated from spec/errors.yaml, spec/devices.yaml, spec/monitors.yaml, spec/alarms.yaml, spec/enums.yaml. Do not edit: change the spec and run `generate`.

/** A status that the library returns. */
export enum ErrorCode {
  /** The call succeeded. */
  NoError = 0,
  /** The axis is already slowing, so the override starts with the next move. */
  OverrideDeferred = 1,
  /** The position cannot be set during a jog. */
  JogActive = 2,
  /** No card has that number. */
  CardNumber = 3,
  /** The ratio is 0, or the node is no pulse module. */
  MoveRatio = 4,
  /** The card's processor failed to start. */
  DspBoot = 5,
  /** The card's program memory could not be accessed. */
  DspProgramMemory = 6,
  /** The card's data memory could not be accessed. */
  DspDataMemory = 7,
  /** The card has not been initialised. */
  InitializeCardFirst = 8,
  /** The override already has that value. */
  OverrideUnchanged = 9,
  /** A calculation on the card failed. */
  DspArithmetic = 10,
  /** The axis number is too large. */
  AxisNumber = 11,
  /** The axis is outside interpolation mode. */
  InterpolationModeFirst = 12,
  /** The axis has not reached its last target. */
  TargetNotReached = 13,
  /** The servo is off. */
  ServoOnFirst = 14,
  /** The position cannot be set under the handwheel. */
  HandwheelActive = 15,
  /** The module left a PDO command unanswered. */
  PdoNotAcknowledged = 16,
  /** The debug log could not be created. */
  DebugFile = 17,
  /** The control command is invalid. */
  ControlValue = 18,
  /** The security chip refused a write. */
  SecurityWrite = 19,
  /** The security chip is busy. */
  SecurityBusy = 20,
  /** The speed is higher than the device allows. */
  SpeedLimit = 21,
  /** The security memory has no such page. */
  SecurityPage = 22,
  /** The module refused the security operation. */
  ModuleSecurity = 23,
  /** There is no such channel. */
  ChannelNumber = 24,
  /** The ring has not been started. */
  StartRingFirst = 25,
  /** The ring has no such node. */
  NodeId = 26,
  /** The card is too busy for the command. */
  Mailbox = 27,
  /** The SDO request went unanswered. */
  SdoNoReply = 28,
  /** The operating system's driver failed. */
  OperatingSystem = 29,
  /** The servo is off, so the drive cannot move. */
  SdoServoOnFirst = 30,
  /** The node has no such slot. */
  SlotId = 31,
  /** The axis is in SDO mode. */
  PdoModeFirst = 32,
  /** The bus has not come up. */
  BusNotReady = 33,
  /** Matching the modules took too long. */
  MatchingTimeout = 34,
  /** The modules could not be matched. */
  MatchingFailed = 35,
  /** The card already has six groups. */
  TooManyGroups = 36,
  /** The bus or a drive is in alarm. */
  MasterAlarm = 37,
  /**
   * An alarm needs resetting, or would not reset.
   *
   * Assumed: The meanings of codes 38, 75, 249 and 250, and the second meaning of 62, are read
   * from their names.
   */
  AlarmReset = 38,
  /** The source of the reference position is locked. */
  ReferenceLocked = 39,
  /** The card refused to write its security memory. */
  CardSecurityWrite = 40,
  /** The card refused to read its security memory. */
  CardSecurityRead = 41,
  /** The card is waiting for its password. */
  PasswordFirst = 42,
  /** Two cards have the same number. */
  DuplicateCardNumber = 43,
  /** This model of card cannot do that. */
  CardVersion = 50,
  /** There is no such compare source. */
  CompareSource = 51,
  /** The compare direction must be 0 or 1. */
  CompareDirection = 52,
  /** The DLL's path could not be found. */
  LibraryPath = 60,
  /** The DLL's version could not be read. */
  LibraryVersion = 61,
  /** The DDA table allows no feed override. */
  DdaTableMode = 62,
  /**
   * The gateway module has no such port.
   *
   * Assumed: The meanings of codes 38, 75, 249 and 250, and the second meaning of 62, are read
   * from their names.
   */
  GatewayPort62 = 62,
  /** An RM04PI axis took too long to stop. */
  PulseStopTimeout = 70,
  /** A servo took too long to stop. */
  ServoStopTimeout = 71,
  /** An RM04PI axis never confirmed its stop. */
  PulseStopStatus = 72,
  /** An RM04PI axis is in no state to home. */
  PulseHoming = 73,
  /** An RM04PI gave a faulty SDO reply. */
  PulseSdoReply = 74,
  /**
   * The module has no such port.
   *
   * Assumed: The meanings of codes 38, 75, 249 and 250, and the second meaning of 62, are read
   * from their names.
   */
  ModulePort = 75,
  /** The axis number is outside the allowed range. */
  AxisRange = 112,
  /** The axis is still moving. */
  MotionBusy = 114,
  /** The top speed is 0. */
  SpeedZero = 116,
  /** A ramp lasts longer than 1000 s. */
  RampTime = 117,
  /** The pitch of the helix is 0. */
  PitchZero = 124,
  /** The motion buffer is full. */
  BufferFull = 127,
  /** The move is invalid. */
  Path = 128,
  /** The speed cannot change in this mode. */
  SpeedChangeMode = 130,
  /** A feed hold blocks the command. */
  FeedHoldActive = 132,
  /** The axis is slowing to a stop. */
  StopInProgress = 133,
  /** A feed hold, a synchronised start or a stop blocks the speed change. */
  SpeedChangeBlocked = 134,
  /** The feed is already held. */
  FeedHoldRepeated = 135,
  /** The SDO reply was faulty. */
  SdoChoked = 136,
  /** The speed change needs a feed hold. */
  FeedHoldFirst = 137,
  /** The speed cannot change before a synchronised start. */
  SpeedChangeDuringSync = 138,
  /** The speed cannot change during a stop. */
  SpeedChangeDuringStop = 139,
  /** Only a single-axis move at cruise speed can change its target. */
  TargetChangeMode = 140,
  /** The motion buffer must be empty for this. */
  BufferNotEmpty = 141,
  /** The two segments point opposite ways. */
  SegmentDirection = 142,
  /** The centre does not fit the arc. */
  ArcCenter = 143,
  /** The end point is not on the circle round the centre. */
  ArcEnd = 144,
  /** The arc has no valid angle. */
  ArcAngle = 145,
  /** The arc has no valid radius. */
  ArcRadius = 146,
  /** A term of the gear ratio is 0. */
  GearSetting = 147,
  /** The cam table index is negative. */
  CamTable = 148,
  /** The move needs two axes or more. */
  TooFewAxes = 149,
  /** The spiral ends on its centre. */
  SpiralEnd = 150,
  /** Speed continue has claimed this axis. */
  SpeedContinueReserved = 151,
  /** Only axes 1-6 have speed continue. */
  SpeedContinueAxis = 152,
  /** The speed change is too large or too slow. */
  SpeedChangeTooLarge = 153,
  /** The backlash steps add up to 100 or more. */
  BacklashSteps = 154,
  /** Backlash can only be set on an idle axis with nothing buffered. */
  BacklashBusy = 155,
  /** The distance is longer than the whole move. */
  DistanceOver = 156,
  /** The PVT data is invalid. */
  PvtData = 160,
  /** PVT moves are not available. */
  PvtMode = 161,
  /** There is no such PVT channel. */
  PvtChannel = 162,
  /** The motion table has too many axes. */
  TableAxes = 163,
  /** A repeating table does not return to its start. */
  TableCycle = 164,
  /** The motion table is too long. */
  TableSize = 165,
  /** The filter takes one or two stages. */
  FilterStages = 166,
  /** A table move is under way. */
  TableRunning = 167,
  /** The table has no room for the data. */
  TableBufferFull = 168,
  /** The cam has a wrong number of points. */
  CamPoints = 169,
  /** The cam's lead must be above 0. */
  CamLength = 170,
  /** The cam's start index is invalid. */
  CamIndex = 171,
  /** The cam's disengage timing is invalid. */
  CamDisengage = 172,
  /** A cam zone's percentage is invalid. */
  CamZonePercent = 173,
  /** The cam's build mode must be 0, 1 or 2. */
  CamBuildMode = 174,
  /** The cam lacks its disengage parameters. */
  CamDisengageParameters = 175,
  /** The flying shear cannot cut that length. */
  CutLength = 176,
  /** The flying shear's zones are invalid. */
  ShearZones = 177,
  /** The cam's S-curve zone is longer than its stop zone. */
  CamSCurve = 178,
  /** The cam's tooth count must be a whole number above 0. */
  CamTeeth = 179,
  /** There must be at least one knife. */
  KnifeCount = 180,
  /** The cam's master source is invalid. */
  CamMasterSource = 181,
  /** The cam's waiting angle is too wide. */
  CamWaitingAngle = 182,
  /** The circle's three points lie on one line. */
  CirclePoints = 190,
  /** The filter is on already. */
  FilterEnabled = 193,
  /** The filter time is outside its range. */
  FilterTime = 194,
  /** The table's speed ratio is too large. */
  TableSpeedRatio = 195,
  /** The move has ended, so nothing can be added. */
  MotionFinished = 196,
  /** The table move is slowing to a stop. */
  TableStopping = 197,
  /** The table's feed is being overridden. */
  TableOverride = 198,
  /** There are too many I/O points. */
  IoCount = 199,
  /** The table's profile mode is on already. */
  ProfileModeEnabled = 200,
  /** The cards are not those of the saved configuration. */
  ConfigCards = 201,
  /** The table does not repeat. */
  NotCycleMode = 201,
  /** The number of nodes is not that of the saved configuration. */
  ConfigNodes = 202,
  /** The profile awaits analysis. */
  NotAnalyzed = 202,
  /** The node IDs are not those of the saved configuration. */
  ConfigNodeIds = 203,
  /** There is no table with that number. */
  TableNumber = 203,
  /** A device's type is not that of the saved configuration. */
  ConfigDeviceType = 204,
  /** A device's identity is not that of the saved configuration. */
  ConfigIdentity = 205,
  /** The path of the configuration file is invalid. */
  ConfigPath = 206,
  /** The configuration file would not open. */
  ConfigOpen = 207,
  /** The configuration file does not exist. */
  ConfigMissing = 208,
  /** The cards are not those of the saved configuration. */
  ConfigCards241 = 241,
  /** The number of nodes is not that of the saved configuration. */
  ConfigNodes242 = 242,
  /** The node IDs are not those of the saved configuration. */
  ConfigNodeIds243 = 243,
  /** A device's type is not that of the saved configuration. */
  ConfigDeviceType244 = 244,
  /** A device's identity is not that of the saved configuration. */
  ConfigIdentity245 = 245,
  /** The path of the configuration file is invalid. */
  ConfigPath246 = 246,
  /** The configuration file would not open. */
  ConfigOpen247 = 247,
  /** The configuration file does not exist. */
  ConfigMissing248 = 248,
  /**
   * The gateway module has no such port.
   *
   * Assumed: The meanings of codes 38, 75, 249 and 250, and the second meaning of 62, are read
   * from their names.
   */
  GatewayPort = 249,
  /**
   * The module has no such port.
   *
   * Assumed: The meanings of codes 38, 75, 249 and 250, and the second meaning of 62, are read
   * from their names.
   */
  ModulePort250 = 250,
  /** The cards are not those of the saved configuration. */
  ConfigCards601 = 601,
  /** The number of nodes is not that of the saved configuration. */
  ConfigNodes602 = 602,
  /** The node IDs are not those of the saved configuration. */
  ConfigNodeIds603 = 603,
  /** A device's type is not that of the saved configuration. */
  ConfigDeviceType604 = 604,
  /** A device's identity is not that of the saved configuration. */
  ConfigIdentity605 = 605,
  /** The path of the configuration file is invalid. */
  ConfigPath606 = 606,
  /** The configuration file would not open. */
  ConfigOpen607 = 607,
  /** The configuration file does not exist. */
  ConfigMissing608 = 608,
  /** Two cards have the same number. */
  SameCardNumber = 901,
  /** The dispatcher refuses this function for this card. */
  CardType = 902,
  /** The card DLL is missing or lacks the function. */
  CardLibraryFunction = 903,
  /** The dispatcher holds the real code back. */
  HiddenCode = 904,
  /** No open card has that number. */
  NoCardFound = 905,
  /** Another program is using the dispatcher. */
  LibraryInUse = 910,
  /** The DLL for the A01 and B01 is missing or incomplete. */
  CardLibraryMissing = 911,
  /** The DLL for the F01 is missing or incomplete. */
  F01LibraryMissing = 912,
  /** The dispatcher loaded no card DLL. */
  NoCardLibrary = 913,
}

/** A kind of device on the ring. */
export enum DeviceType {
  /** ASDA-A2 servo drive. */
  ServoA2 = 0x4020192,
  /** ASDA-M servo drive. */
  ServoM = 0x6020192,
  /** ASDA-A2R servo drive. */
  ServoA2R = 0x8020192,
  /** ASDA-S servo drive. */
  ServoS = 0x9020192,
  /** 32 digital inputs. */
  RM32MN = 0x4110191,
  /** 64 digital inputs; also takes a handwheel. */
  RM64MN = 0x8110191,
  /** 32 digital outputs. */
  RM32NT = 0x4120191,
  /** 64 digital outputs. */
  RM64NT = 0x8120191,
  /** 16 digital inputs and 16 outputs. */
  RM32PT = 0x4130191,
  /** Four pulse outputs as one node, slots 0-3. */
  RM04PIMode1 = 0x1c100191,
  /** One of four pulse outputs that are each a node. */
  RM04PIMode2 = 0x14100191,
  /** Four analog inputs. */
  RM04AD = 0x8140191,
  /** Four analog outputs. */
  RM04DA = 0x8180191,
  /**
   * A station of GE16MN inputs and GE16NT outputs.
   *
   * Assumed: A GE16 station has up to four ports each way, numbered from 0.
   */
  GE16 = 0x8230191,
  /** One pulse output. */
  GE01PH = 0x11210191,
}

/** A value that a drive can report. */
export enum MonitorIndex {
  /**
   * Motor position after the electronic gear.
   *
   * Assumed: Monitors 0-14 have the widths and signs listed.
   */
  FeedbackPosition = 0,
  /**
   * Commanded position after the electronic gear.
   *
   * Assumed: Monitors 0-14 have the widths and signs listed.
   */
  CommandPosition = 1,
  /**
   * Command minus feedback after the electronic gear.
   *
   * Assumed: Monitors 0-14 have the widths and signs listed.
   */
  FollowingError = 2,
  /**
   * Motor position at the encoder.
   *
   * Assumed: Monitors 0-14 have the widths and signs listed.
   */
  EncoderFeedback = 3,
  /**
   * Commanded position at the encoder.
   *
   * Assumed: Monitors 0-14 have the widths and signs listed.
   */
  EncoderCommand = 4,
  /**
   * Command minus feedback at the encoder.
   *
   * Assumed: Monitors 0-14 have the widths and signs listed.
   */
  EncoderFollowingError = 5,
  /**
   * How fast the command changes.
   *
   * Assumed: Monitors 0-14 have the widths and signs listed.
   */
  CommandPulseRate = 6,
  /**
   * Speed of the shaft.
   *
   * Assumed: Monitors 0-14 have the widths and signs listed.
   */
  MotorSpeed = 7,
  /**
   * Speed asked for at the analog input.
   *
   * Assumed: Monitors 0-14 have the widths and signs listed.
   */
  AnalogSpeedCommand = 8,
  /**
   * Speed asked for from all sources.
   *
   * Assumed: Monitors 0-14 have the widths and signs listed.
   */
  SpeedCommand = 9,
  /**
   * Torque asked for at the analog input.
   *
   * Assumed: Monitors 0-14 have the widths and signs listed.
   */
  AnalogTorqueCommand = 10,
  /**
   * Torque asked for from all sources.
   *
   * Assumed: Monitors 0-14 have the widths and signs listed.
   */
  TorqueCommand = 11,
  /**
   * Mean load on the motor.
   *
   * Assumed: Monitors 0-14 have the widths and signs listed.
   */
  AverageLoad = 12,
  /**
   * Highest load on the motor.
   *
   * Assumed: Monitors 0-14 have the widths and signs listed.
   */
  PeakLoad = 13,
  /**
   * Voltage of the DC link.
   *
   * Assumed: Monitors 0-14 have the widths and signs listed.
   */
  BusVoltage = 14,
  /** Inertia of the load against the motor's. */
  InertiaRatio = 15,
  /** Temperature of the power stage. */
  IgbtTemperature = 16,
  /** Resonance that the drive has found. */
  ResonanceFrequency = 17,
  /** Distance from the index pulse, within ±5000. */
  IndexOffset = 18,
  /** The parameter mapped at P0-25. */
  MappedParameter1 = 19,
  /** The parameter mapped at P0-26. */
  MappedParameter2 = 20,
  /** The parameter mapped at P0-27. */
  MappedParameter3 = 21,
  /** The parameter mapped at P0-28. */
  MappedParameter4 = 22,
  /** The variable mapped at P0-09. */
  MappedVariable1 = 23,
  /** The variable mapped at P0-10. */
  MappedVariable2 = 24,
  /** The variable mapped at P0-11. */
  MappedVariable3 = 25,
  /** The variable mapped at P0-12. */
  MappedVariable4 = 26,
  /** Input terminals as bits; see ServoInputs and PulseInputs. */
  DigitalInputs = 39,
  /** Output terminals as bits, DO1 lowest. */
  DigitalOutputs = 40,
}

/** An alarm of a drive. */
export enum AlarmCode {
  /** No alarm. */
  None = 0x0,
  /** The motor drew too much current. */
  Overcurrent = 0x1,
  /** The DC link voltage is too high. */
  Overvoltage = 0x2,
  /** The DC link voltage is too low. */
  Undervoltage = 0x3,
  /** The motor does not suit the drive. */
  MotorMismatch = 0x4,
  /** Braking energy could not be shed. */
  Regeneration = 0x5,
  /** The motor was overloaded. */
  Overload = 0x6,
  /** The motor ran too fast. */
  Overspeed = 0x7,
  /** The pulse command was invalid. */
  BadPulseCommand = 0x8,
  /** The motor fell too far behind its command. */
  FollowingError = 0x9,
  /** The encoder has failed. */
  Encoder = 0x11,
  /** The drive's adjustment is out of range. */
  Adjustment = 0x12,
  /** The emergency stop input is active. */
  EmergencyStop = 0x13,
  /** The negative limit switch was reached. */
  NegativeLimit = 0x14,
  /** The positive limit switch was reached. */
  PositiveLimit = 0x15,
  /** The power stage is too hot. */
  IgbtOverheat = 0x16,
  /** The drive's memory has failed. */
  Memory = 0x17,
  /** The encoder output has failed. */
  EncoderOutput = 0x18,
  /** The serial link reported an error. */
  SerialError = 0x19,
  /** The serial link timed out. */
  SerialTimeout = 0x20,
  /** A phase of the mains is missing. */
  PhaseLost = 0x22,
  /** The motor is close to overload. */
  OverloadWarning = 0x23,
  /** The encoder reports an internal fault. */
  EncoderInternal1 = 0x24,
  /** The encoder reports an internal fault. */
  EncoderInternal2 = 0x25,
  /** The encoder reports an internal fault. */
  EncoderInternal3 = 0x26,
  /** The encoder reports an internal fault. */
  EncoderInternal4 = 0x27,
  /** The motor's collision protection tripped. */
  Collision = 0x30,
  /** The U/V/W wiring is wrong. */
  MotorWiring = 0x31,
  /** The motor and the external scale disagree. */
  FullLoopDeviation = 0x40,
  /** The firmware has been upgraded. */
  FirmwareUpgraded = 0x99,
  /**
   * The fieldbus has failed.
   *
   * Assumed: Alarms 0x185 and 0x301-0x305, known from other ASDA buses, mean the same on DMCNET.
   */
  BusFault = 0x185,
  /** The object dictionary could not be set up. */
  ObjectInitialization = 0x201,
  /** The drive's own positive software limit was reached. */
  DrivePositiveSoftLimit = 0x283,
  /** The drive's own negative software limit was reached. */
  DriveNegativeSoftLimit = 0x285,
  /**
   * An RM04PI in mode 1 refused a move.
   *
   * Assumed: The RM04PI alarm that the manual calls 299 is 0x299, and its motion error is one of
   * the library's return codes.
   */
  PulseMotionError = 0x299,
  /**
   * The drive lost step with the bus.
   *
   * Assumed: Alarms 0x185 and 0x301-0x305, known from other ASDA buses, mean the same on DMCNET.
   */
  BusSync1 = 0x301,
  /**
   * The drive lost step with the bus.
   *
   * Assumed: Alarms 0x185 and 0x301-0x305, known from other ASDA buses, mean the same on DMCNET.
   */
  BusSync2 = 0x302,
  /**
   * The drive lost step with the bus.
   *
   * Assumed: Alarms 0x185 and 0x301-0x305, known from other ASDA buses, mean the same on DMCNET.
   */
  BusSync3 = 0x303,
  /**
   * The drive lost step with the bus.
   *
   * Assumed: Alarms 0x185 and 0x301-0x305, known from other ASDA buses, mean the same on DMCNET.
   */
  BusSync4 = 0x304,
  /**
   * The drive lost step with the bus.
   *
   * Assumed: Alarms 0x185 and 0x301-0x305, known from other ASDA buses, mean the same on DMCNET.
   */
  BusSync5 = 0x305,
}

/** The shape of a speed ramp. */
export enum Curve {
  /** Constant acceleration. */
  Trapezoid = 1,
  /** Acceleration that builds up and dies away. */
  SCurve = 2,
}

/**
 * How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4 have the two the
 * wrong way round.
 */
export enum Positioning {
  /** From where the move starts. */
  Relative = 0,
  /** From the counter's zero. */
  Absolute = 1,
}

/**
 * How the drive counts a new target.
 *
 * Assumed: The abs_rel argument of the drive's new-position move is 0 for absolute and 1 for
 * relative, as its name and CiA 402 suggest.
 */
export enum DrivePositioning {
  /** From the counter's zero. */
  Absolute = 0,
  /** From the present position. */
  Relative = 1,
}

/** A direction along an axis. */
export enum Direction {
  /** The counter rises. */
  Positive = 0,
  /** The counter falls. */
  Negative = 1,
}

/**
 * The sense of an arc or a spiral, with X to the right and Y up.
 *
 * Assumed: For arc3 and spiral2, Dir 1 is clockwise, as documented. That is in doubt, since
 * the helix and the motion buffer seem to count the other way.
 */
export enum ArcDirection {
  /** From +X towards +Y. */
  CounterClockwise = 0,
  /** From +Y towards +X. */
  Clockwise = 1,
}

/**
 * The sense of a helix, with X to the right and Y up. The numbers are the opposite of those in
 * manual 22.1.
 *
 * Assumed: For a helix, Dir 1 is counter-clockwise. The manual says the opposite, but Delta's
 * figure in 3.32 only closes this way.
 */
export enum HelixDirection {
  /** From +Y towards +X. */
  Clockwise = 0,
  /** From +X towards +Y. */
  CounterClockwise = 1,
}

/** What the size of a rounded corner measures. */
export enum CornerMode {
  /** The gap between the corner and the arc. */
  CornerToArc = 0,
  /** The distance from the corner to where the arc begins. */
  CornerToArcStart = 1,
  /** The radius of the arc. */
  Radius = 2,
}

/** What a feed override changes. */
export enum FeedOverrideMode {
  /**
   * A new speed for the running move alone.
   *
   * Assumed: Feed override mode 0 changes the running move only.
   */
  RunningMove = 0,
  /** A new speed for the running move and those in the buffer. */
  RunningAndBuffered = 1,
  /** A percentage of the programmed speed for all moves from now on. */
  Percent = 2,
}

/** What speed continue does with a move too short for its ramps. */
export enum ShortMoveMode {
  /**
   * Shortens the ramps.
   *
   * Assumed: Speed continue mode 0 keeps the acceleration and shortens the ramps of a short
   * move.
   */
  KeepAcceleration = 0,
  /** Lowers the top speed. */
  KeepRampTimes = 1,
}

/** How an axis stops at a software limit. */
export enum SoftLimitAction {
  /** At once. */
  Immediate = 1,
  /** On a ramp. */
  Decelerate = 2,
}

/**
 * What the SLD input does to a move.
 *
 * Assumed: The SLD modes of an RM04PI in mode 1 are those of the related set_sld_mode, and
 * sd_logic is the input's polarity.
 */
export enum SlowDownAction {
  /** Stops it at once. */
  Immediate = 0,
  /** Stops it at once too. */
  ImmediateAlternative = 1,
  /** Stops it on a ramp. */
  Decelerate = 2,
  /** Slows it to its start speed. */
  DropToStartSpeed = 3,
}

/** Where an axis is in its move. */
export enum MotionStage {
  /** Nothing runs or waits. */
  Stopped = 0,
  /** Gaining speed. */
  Accelerating = 1,
  /** At top speed. */
  Cruising = 2,
  /** Losing speed. */
  Decelerating = 3,
  /** A move is on its way to the motion buffer. */
  InFifo = 5,
  /** A move waits in the motion buffer. */
  Buffered = 6,
  /** Looking for home. */
  Homing = 12,
  /** An RM04PI in mode 1 has not yet taken the last command. */
  PulseCountersDiffer = 21,
  /** A move waits in an RM04PI in mode 1. */
  PulseInFifo = 22,
  /** The buffer of an RM04PI in mode 1 is full. */
  PulseBufferFull = 23,
}

/** The mode of a drive. */
export enum OperatingMode {
  /**
   * The card steers the position.
   *
   * Assumed: The mode reads 1 in card-driven moves, 3 in velocity mode and 4 in torque mode. A
   * move switches back to 1 by itself.
   */
  Position = 1,
  /**
   * The drive holds a speed.
   *
   * Assumed: The mode reads 1 in card-driven moves, 3 in velocity mode and 4 in torque mode. A
   * move switches back to 1 by itself.
   */
  Velocity = 3,
  /**
   * The drive holds a torque.
   *
   * Assumed: The mode reads 1 in card-driven moves, 3 in velocity mode and 4 in torque mode. A
   * move switches back to 1 by itself.
   */
  Torque = 4,
  /** Homing. The mode stays after homing has ended. */
  Homing = 6,
}

/**
 * A homing method, numbered as in CiA 402. A name that ends in Index goes on to the next index
 * pulse.
 */
export enum HomeMethod {
  /** Where the negative limit switch releases; then the index pulse. */
  NegativeLimitIndex = 1,
  /** Where the positive limit switch releases; then the index pulse. */
  PositiveLimitIndex = 2,
  /** Just off a home switch that covers the positive side; then the index pulse. */
  PositiveSwitchOutsideIndex = 3,
  /** Just on a home switch that covers the positive side; then the index pulse. */
  PositiveSwitchInsideIndex = 4,
  /** Just off a home switch that covers the negative side; then the index pulse. */
  NegativeSwitchOutsideIndex = 5,
  /** Just on a home switch that covers the negative side; then the index pulse. */
  NegativeSwitchInsideIndex = 6,
  /** Setting off positive, just below the home switch; then the index pulse. */
  ForwardBeforeSwitchIndex = 7,
  /** Setting off positive, just inside the lower edge of the home switch; then the index pulse. */
  ForwardNearEdgeIndex = 8,
  /** Setting off positive, just inside the upper edge of the home switch; then the index pulse. */
  ForwardFarEdgeIndex = 9,
  /** Setting off positive, just above the home switch; then the index pulse. */
  ForwardPastSwitchIndex = 10,
  /** Setting off negative, just above the home switch; then the index pulse. */
  ReverseBeforeSwitchIndex = 11,
  /** Setting off negative, just inside the upper edge of the home switch; then the index pulse. */
  ReverseNearEdgeIndex = 12,
  /** Setting off negative, just inside the lower edge of the home switch; then the index pulse. */
  ReverseFarEdgeIndex = 13,
  /** Setting off negative, just below the home switch; then the index pulse. */
  ReversePastSwitchIndex = 14,
  /** Where the negative limit switch releases. */
  NegativeLimit = 17,
  /** Where the positive limit switch releases. */
  PositiveLimit = 18,
  /** Just off a home switch that covers the positive side. */
  PositiveSwitchOutside = 19,
  /** Just on a home switch that covers the positive side. */
  PositiveSwitchInside = 20,
  /** Just off a home switch that covers the negative side. */
  NegativeSwitchOutside = 21,
  /** Just on a home switch that covers the negative side. */
  NegativeSwitchInside = 22,
  /** Setting off positive, just below the home switch. */
  ForwardBeforeSwitch = 23,
  /** Setting off positive, just inside the lower edge of the home switch. */
  ForwardNearEdge = 24,
  /** Setting off positive, just inside the upper edge of the home switch. */
  ForwardFarEdge = 25,
  /** Setting off positive, just above the home switch. */
  ForwardPastSwitch = 26,
  /** Setting off negative, just above the home switch. */
  ReverseBeforeSwitch = 27,
  /** Setting off negative, just inside the upper edge of the home switch. */
  ReverseNearEdge = 28,
  /** Setting off negative, just inside the lower edge of the home switch. */
  ReverseFarEdge = 29,
  /** Setting off negative, just below the home switch. */
  ReversePastSwitch = 30,
  /**
   * The next index pulse in the negative direction.
   *
   * Assumed: Method 33 seeks the index pulse in the negative direction, 34 in the positive, and
   * 35 stays where it is, as in CiA 402.
   */
  NextIndexNegative = 33,
  /**
   * The next index pulse in the positive direction.
   *
   * Assumed: Method 33 seeks the index pulse in the negative direction, 34 in the positive, and
   * 35 stays where it is, as in CiA 402.
   */
  NextIndexPositive = 34,
  /**
   * Where the axis stands.
   *
   * Assumed: Method 33 seeks the index pulse in the negative direction, 34 in the positive, and
   * 35 stays where it is, as in CiA 402.
   */
  CurrentPosition = 35,
}

/** How the card talks to a node. */
export enum BusProtocol {
  /** By request and reply. */
  Sdo = 0,
  /** In every cycle. Card-driven moves need it, and a started ring has it. */
  Pdo = 1,
}

/** The command byte of an SDO request. */
export enum SdoRequest {
  /** Writes four bytes. */
  Write4Bytes = 35,
  /** Writes three bytes. */
  Write3Bytes = 39,
  /** Writes two bytes. */
  Write2Bytes = 43,
  /** Writes one byte. */
  Write1Byte = 47,
  /** Reads the object. */
  Read = 64,
}

/** The command byte of an SDO reply. */
export enum SdoReply {
  /** Four bytes were read. */
  Read4Bytes = 67,
  /** Three bytes were read. */
  Read3Bytes = 71,
  /** Two bytes were read. */
  Read2Bytes = 75,
  /** One byte was read. */
  Read1Byte = 79,
  /** The write was accepted. */
  Written = 96,
  /** The request was refused; the data is an SdoAbort. */
  Abort = 128,
}

/** Why a device refused an SDO request. */
export enum SdoAbort {
  /** The object cannot be written. */
  ReadOnly = 0x6010002,
  /** The device has no such object. */
  NoSuchObject = 0x6020000,
  /** The data has not the length of the object. */
  WrongLength = 0x6070010,
  /** The object has no such sub-index. */
  NoSuchSubIndex = 0x6090011,
  /** The value is outside the object's range. */
  OutOfRange = 0x6090030,
}

/** The signal form at an encoder input. */
export enum PulseInputMode {
  /** A and B phases. */
  Quadrature = 0,
  /** One line for each direction. */
  CwCcw = 1,
}

/** The signal form at a pulse output. */
export enum PulseOutputMode {
  /** A and B phases. */
  Quadrature = 0,
  /** One line for each direction. */
  CwCcw = 1,
  /** Step and direction; low is positive. */
  StepDirectionLow = 2,
  /** Step and direction; high is positive. */
  StepDirectionHigh = 3,
}

/** The level at which a signal is on. */
export enum ActiveLevel {
  /** On when high. */
  High = 0,
  /** On when low. */
  Low = 1,
}

/** The counter that an RM04PI trusts after its link returns. */
export enum ReferenceCounter {
  /** For a motor without an encoder. */
  Command = 0,
  /** For a motor with an encoder. */
  Feedback = 1,
}

/** Pulses that the handwheel gives for one click. */
export enum HandwheelPulses {
  /** One pulse. */
  One = 1,
  /** Four pulses. */
  Four = 4,
}

/**
 * How a jog panel is laid out.
 *
 * Assumed: The jog modes mean what they do on the A02 card.
 */
export enum JogMode {
  /** Two buttons for each of three axes. */
  DirectionButtons = 0,
  /** A selector picks the axis and the X buttons give the direction. */
  AxisSelector = 1,
}

/** A position compare output. */
export enum CompareChannel {
  /** Fires at even distances. */
  Interval = 0,
  /** Fires at listed positions. */
  Table = 1,
}

/** An encoder input of the B01. */
export enum CompareSource {
  /** The first input. */
  Qep1 = 0,
  /** The second input. */
  Qep2 = 1,
}

/** What the table channel does at a listed position. */
export enum CompareOutputMode {
  /** Gives a pulse. */
  Pulse = 0,
  /** Takes the level listed for it. */
  Level = 1,
}

/** What the security memory allows. */
export enum SecurityAccess {
  /** Reading. */
  ReadOnly = 4,
  /** Reading and writing. */
  ReadWrite = 6,
}

/** The range of an RM04DA channel. The numbers differ from those of AnalogInputRange. */
export enum AnalogOutputRange {
  /** 0 to 5 V. */
  Volts0To5 = 0,
  /** 0 to 10 V. */
  Volts0To10 = 1,
  /** -5 to 5 V. */
  VoltsPlusMinus5 = 2,
  /** -10 to 10 V. */
  VoltsPlusMinus10 = 3,
  /** 4 to 20 mA. */
  Milliamps4To20 = 5,
  /** 0 to 20 mA. */
  Milliamps0To20 = 6,
  /** 0 to 24 mA. */
  Milliamps0To24 = 7,
}

/** The figures of each `AnalogOutputRange`. */
export const ANALOG_OUTPUT_RANGE_FACTS = {
  [AnalogOutputRange.Volts0To5]: { min: 0, max: 5, unit: 'V' },
  [AnalogOutputRange.Volts0To10]: { min: 0, max: 10, unit: 'V' },
  [AnalogOutputRange.VoltsPlusMinus5]: { min: -5, max: 5, unit: 'V' },
  [AnalogOutputRange.VoltsPlusMinus10]: { min: -10, max: 10, unit: 'V' },
  [AnalogOutputRange.Milliamps4To20]: { min: 4, max: 20, unit: 'mA' },
  [AnalogOutputRange.Milliamps0To20]: { min: 0, max: 20, unit: 'mA' },
  [AnalogOutputRange.Milliamps0To24]: { min: 0, max: 24, unit: 'mA' },
} as const;

/** The range of an RM04AD channel. The numbers differ from those of AnalogOutputRange. */
export enum AnalogInputRange {
  /** -10 to 10 V. */
  VoltsPlusMinus10 = 0,
  /** 0 to 10 V. */
  Volts0To10 = 1,
  /** -5 to 5 V. */
  VoltsPlusMinus5 = 2,
  /** 0 to 5 V. */
  Volts0To5 = 3,
  /** 0 to 20 mA. */
  Milliamps0To20 = 5,
}

/** The figures of each `AnalogInputRange`. */
export const ANALOG_INPUT_RANGE_FACTS = {
  [AnalogInputRange.VoltsPlusMinus10]: { min: -10, max: 10, unit: 'V' },
  [AnalogInputRange.Volts0To10]: { min: 0, max: 10, unit: 'V' },
  [AnalogInputRange.VoltsPlusMinus5]: { min: -5, max: 5, unit: 'V' },
  [AnalogInputRange.Volts0To5]: { min: 0, max: 5, unit: 'V' },
  [AnalogInputRange.Milliamps0To20]: { min: 0, max: 20, unit: 'mA' },
} as const;

/** How many conversions an RM04AD channel averages. */
export enum AnalogAveraging {
  /** No averaging. */
  None = 0,
  /** Two conversions. */
  Samples2 = 1,
  /** Four conversions. */
  Samples4 = 2,
  /** Eight conversions. */
  Samples8 = 3,
  /** 16 conversions. */
  Samples16 = 4,
  /** 32 conversions. */
  Samples32 = 5,
}

/** The figures of each `AnalogAveraging`. */
export const ANALOG_AVERAGING_FACTS = {
  [AnalogAveraging.None]: { samples: 1 },
  [AnalogAveraging.Samples2]: { samples: 2 },
  [AnalogAveraging.Samples4]: { samples: 4 },
  [AnalogAveraging.Samples8]: { samples: 8 },
  [AnalogAveraging.Samples16]: { samples: 16 },
  [AnalogAveraging.Samples32]: { samples: 32 },
} as const;

/**
 * The conversion setting of a whole RM04AD, named after its -3 dB frequency.
 *
 * Assumed: The RM04AD's conversion settings are frequencies in hertz.
 */
export enum AnalogBandwidth {
  /** 200 Hz. */
  Hz200 = 0,
  /** 520 Hz. */
  Hz520 = 1,
  /** 1040 Hz. */
  Hz1040 = 2,
  /** 1300 Hz. */
  Hz1300 = 3,
  /** 2500 Hz. */
  Hz2500 = 4,
  /** 3100 Hz. */
  Hz3100 = 5,
  /** 6200 Hz. */
  Hz6200 = 6,
}

/** The figures of each `AnalogBandwidth`. */
export const ANALOG_BANDWIDTH_FACTS = {
  [AnalogBandwidth.Hz200]: { hertz: 200 },
  [AnalogBandwidth.Hz520]: { hertz: 520 },
  [AnalogBandwidth.Hz1040]: { hertz: 1040 },
  [AnalogBandwidth.Hz1300]: { hertz: 1300 },
  [AnalogBandwidth.Hz2500]: { hertz: 2500 },
  [AnalogBandwidth.Hz3100]: { hertz: 3100 },
  [AnalogBandwidth.Hz6200]: { hertz: 6200 },
} as const;

/**
 * The sense of an arc in the motion buffer, with X to the right and Y up. The numbers are the
 * opposite of those of ArcDirection.
 */
export enum BufferArcDirection {
  /** From +Y towards +X. */
  Clockwise = 0,
  /** From +X towards +Y. */
  CounterClockwise = 1,
}

/** How many tables pitch compensation has. */
export enum PitchTableMode {
  /** One for each direction of travel. */
  EachDirection = 0,
  /** One for both. */
  Shared = 1,
}
