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
  /** Each count of a dwell adds 2 ms. */
  dwellMsPerCount: 2,
  /** A dwell lasts 2 ms more than its counts. A count of 0 lasts as long as a count of 1. */
  dwellBaseMs: 2,
  /** A device's identity comes from object 0x1018, and is Delta's vendor ID, 0x1dd. */
  identityObject: 477,
  /** One count of a servo's homing speeds is 1 rpm. An RM04PI's are in pulses a second times its homing ratio. */
  homeSpeedUnit: 1,
  /** After homing, both counters read the offset times 1. */
  homeOffsetSign: 1,
  /** One count of the speed limit of torque mode is 1 rpm. Were it less, the motor would run slower than asked, which is the safer error. */
  velocityLimitUnit: 1,
  /** A queue of the motion buffer holds 4096 entries. */
  motionBufferEntries: 4096,
  /** An accepted move or homing shows in the stage or the counters within 3000 ms. One program in the field waits 3000 ms. */
  busyFlagMs: 3000,
  /** A node is lost once 3 exchanges with it have failed in a row. Fewer are noise. */
  linkLossFailures: 3,
  /** An RM04AD channel gives a true reading within 20 ms of being enabled or having its range changed, plus one period of its bandwidth for each averaged conversion. */
  analogInputSettleMs: 20,
  /** For 10 ms after set_monitor, get_monitor still gives the monitor chosen before. */
  monitorLatencyMs: 10,
  /** After a start from rest, the stage still reads 0 for 0 ms while the counters already run. */
  stageLagMs: 0,
  /** Status bit 10 is set 0 ms after the motor has settled on its command. */
  targetReachedLagMs: 0,
  /** A feed override above 1000% answers 153. */
  maxOverridePercent: 1000,
  /** The two radii of an arc given by centre and end may differ by 3 pulses; more answers 144. */
  arcTolerance: 3,
  /** A servo follows its command with a time constant of 4 ms. A pulse axis has no lag. */
  servoLagMs: 4,
  /** A blocked servo raises alarm 0x09 at a following error of 10000 pulses, the start value of P2-35. A blocked pulse axis loses steps unnoticed. */
  stallErrorPulses: 10000,
  /** The motor's rated speed is 3000 rpm, which also caps torque mode until a limit is set. Velocity mode refuses more than twice this. */
  ratedRpm: 3000,
  /** Rated torque takes the motor to rated speed in 100 ms, friction aside. */
  runUpMs: 100,
  /** The motor gives at most 3000 thousandths of rated torque. */
  peakTorque: 3000,
  /** Turning the shaft at all takes 5 thousandths of rated torque. */
  dryFriction: 5,
  /** Rated speed takes a further 50 thousandths of rated torque. */
  viscousFriction: 50,
  /** A motor on a pulse output has 10000 pulses in a turn, and so between its index pulses. */
  pulseAxisPulsesPerTurn: 10000,
  /** In each cycle, the share of its lag behind the handwheel that an axis makes up is 0.0001 times the slope. */
  handwheelResponse: 0.0001,
  /** Homing shows stage 12 for at least 20 ms. A limit switch that the method does not expect ends it with status bit 13. */
  shortestHomingMs: 20,
  /** The card version of an A01 is 0x10. */
  a01Version: 16,
  /** An RM04PI's user memory has 256 words. Those not written to flash are lost when the card is reset. */
  moduleMemoryWords: 256,
  /** An RM04AD takes 10 ms to calibrate. A full scale that is not above zero is ignored. */
  calibrationMs: 10,
} as const;
