// Generated from spec/constants.yaml, spec/targets.yaml, spec/assumptions/. Do not edit: change the spec and run `generate`.

/** Figures and names that the sources give. */
export const CONSTANTS = {
  /** Cards in one computer. */
  maxCards: 16,
  /** Axes on one card. */
  maxAxes: 12,
  /** The length of one bus cycle. */
  cycleMs: 1,
  /** A B01's card version, shifted right by four bits. */
  b01VersionNibble: 7,
  /** Moves that can wait on one axis. */
  motionBufferSize: 20,
  /** Groups on one card. */
  maxGroups: 6,
  /** Speed continue works on this many axes and claims the same number above them. */
  speedContinueAxes: 6,
  /** Rows that the DDA table holds. */
  ddaTableRows: 1000,
  /** Pulses in one turn of an ASDA-A2, before the electronic gear. */
  encoderPulsesPerTurn: 1280000,
  /** Clicks in one turn of the handwheel. */
  handwheelClicksPerTurn: 100,
  /** The wait between choosing a monitor and reading it. */
  monitorSwitchMs: 20,
  /** The wait between resetting an alarm and turning the servo on. */
  alarmResetMs: 50,
  /** The wait on each side of an RM04DA range change. */
  analogRangeSettleMs: 100,
  /** Drive parameter Pg-n is this object plus 0x100 × g plus n. */
  parameterObjectBase: 8192,
  /** The one-byte object that drives DO2 of an RM04PI. */
  pulseOutput2Object: 25102,
  /** The object in which a GE16 gives its output ports (byte 0) and input ports (byte 2). */
  stationPortsObject: 25149,
  /** Channels of an RM04PI in mode 1. */
  pulseMode1Slots: 4,
  /** How far an RM04PI in mode 1 shifts its input bits up. */
  pulseMode1InputShift: 24,
  /** The top pulse rate of an RM04PI in mode 1 with CW/CCW output. */
  pulseMode1MaxRate: 200000,
  /** The top pulse rate of an RM04PI in mode 1 with A/B output. */
  pulseMode1MaxQuadratureRate: 500000,
  /** Terminals in one digital port. */
  portBits: 16,
  /** Channels of an analog module. */
  analogChannels: 4,
  /** The count at the top of an RM04DA range. */
  analogOutputFullScale: 65535,
  /** The count that the top of an RM04AD range would have. */
  analogInputFullScale: 65536,
  /** The factor by which overrange stretches a voltage range. */
  analogOverrange: 1.1,
  /** Both words of the password as delivered. */
  factoryPasswordWord: 4294967295,
  /** Pages of security memory on the card. */
  securityPages: 16,
  /** The DLL that 64-bit programs load. */
  dispatcher64: 'PCI_DMC_x64.dll',
  /** The DLL that 32-bit programs load. Some installations give the 64-bit one this name. */
  dispatcher32: 'PCI_DMC.dll',
  /** The DLL that the 64-bit dispatcher loads by bare name. */
  cardLibrary64: 'PCI_DMC_01_x64.dll',
  /** The DLL that the 32-bit dispatcher loads by bare name. */
  cardLibrary32: 'PCI_DMC_01.dll',
} as const;

/** The numbers that an address can hold. */
export const ADDRESS_RANGES = {
  card: { min: 0, max: 15 },
  node: { min: 1, max: 32 },
  slot: { min: 0, max: 3 },
} as const;

/** Figures that no source gives. Any of them may change once it has been checked on a card. */
export const ASSUMED = {
  /** Homing speeds are in rpm for a servo, and in pulses a second times the homing ratio for an RM04PI. The value is the rpm in one count. Value: 1. */
  homeSpeedUnit: 1,
  /** After homing, both counters read the offset times this value. Value: 1. */
  homeOffsetSign: 1,
  /** The speed limit of torque mode is in rpm. Were it in tenths, the motor would run slower than asked, which is the safer error. The value is the rpm in one count. Value: 1. */
  velocityLimitUnit: 1,
  /** Each count of a dwell adds this many milliseconds. Value: 2. */
  dwellMsPerCount: 2,
  /** A dwell lasts this many milliseconds more than its counts. A count of 0 lasts as long as a count of 1. Value: 2. */
  dwellBaseMs: 2,
  /** A device's identity comes from object 0x1018. The value is Delta's vendor ID. Value: 0x1dd. */
  identityObject: 477,
  /** An accepted move or homing shows in the stage or the counters within this many milliseconds. One program in the field waits this long. Value: 3000. */
  busyFlagMs: 3000,
  /** A node is lost once this many exchanges with it have failed in a row. Fewer are noise. Value: 3. */
  linkLossFailures: 3,
  /** An RM04AD channel gives a true reading this many milliseconds after it was enabled or its range changed, plus one period of its bandwidth for each averaged conversion. Value: 20. */
  analogInputSettleMs: 20,
  /** A servo follows its command with this time constant, in milliseconds. A pulse axis has no lag. Value: 4. */
  servoLagMs: 4,
  /** A blocked servo raises alarm 0x09 at this following error, the start value of P2-35. A blocked pulse axis loses steps unnoticed. Value: 10000. */
  stallErrorPulses: 10000,
  /** The rated speed of the motor, which also caps torque mode until a limit is set. Velocity mode refuses more than twice this. Value: 3000. */
  ratedRpm: 3000,
  /** Milliseconds in which rated torque takes the motor to rated speed, friction aside. Value: 100. */
  runUpMs: 100,
  /** The most torque that the motor gives, in thousandths of rated torque. Value: 3000. */
  peakTorque: 3000,
  /** The torque needed to turn the shaft at all, in thousandths of rated torque. Value: 5. */
  dryFriction: 5,
  /** The further torque needed at rated speed, in thousandths of rated torque. Value: 50. */
  viscousFriction: 50,
  /** Pulses in one turn of a motor on a pulse output, and so between its index pulses. Value: 10000. */
  pulseAxisPulsesPerTurn: 10000,
  /** In each cycle an axis makes up this share of its lag behind the handwheel, times the slope. Value: 0.0001. */
  handwheelResponse: 0.0001,
  /** A feed override above this percentage answers 153. Value: 1000. */
  maxOverridePercent: 1000,
  /** The two radii of an arc given by centre and end may differ by this many pulses; more answers 144. Value: 3. */
  arcTolerance: 3,
  /** Homing shows stage 12 for at least this many milliseconds. A limit switch that the method does not expect ends it with status bit 13. Value: 20. */
  shortestHomingMs: 20,
  /** get_monitor gives the monitor chosen before for this many milliseconds after set_monitor. Value: 10. */
  monitorLatencyMs: 10,
  /** The card version of an A01. Value: 0x10. */
  a01Version: 16,
  /** Words in an RM04PI's user memory. Those not written to flash are lost when the card is reset. Value: 256. */
  moduleMemoryWords: 256,
  /** Milliseconds that an RM04AD takes to calibrate. A full scale that is not above zero is ignored. Value: 10. */
  calibrationMs: 10,
} as const;
