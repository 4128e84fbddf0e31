// Generated from spec/bit-fields.yaml. Do not edit: change the spec and run `generate`.
import type { AnalogOutputRange, OperatingMode } from '../enums/generated/enums.js';

/** The status word of an axis. It is not the CiA 402 status word. */
export interface MotionStatus {
  /** The mode that the drive is in. */
  readonly mode: OperatingMode;
  /**
   * Input DI3 (SLD) is on.
   *
   * Assumed: Status bit 4 shows input DI3, bit 6 a data error and bit 7 a trigger. Bit 11 and
   * bits 16-31 are unused.
   */
  readonly slowDownInput: boolean;
  /** An alarm or a warning stands. */
  readonly alarm: boolean;
  /**
   * The drive received bad data.
   *
   * Assumed: Status bit 4 shows input DI3, bit 6 a data error and bit 7 a trigger. Bit 11 and
   * bits 16-31 are unused.
   */
  readonly dataError: boolean;
  /**
   * The trigger bit.
   *
   * Assumed: Status bit 4 shows input DI3, bit 6 a data error and bit 7 a trigger. Bit 11 and
   * bits 16-31 are unused.
   */
  readonly trigger: boolean;
  /** The motor is powered. */
  readonly servoOn: boolean;
  /** The drive has stopped on a fault. */
  readonly driveError: boolean;
  /** The motor has settled where it was sent. */
  readonly targetReached: boolean;
  /** Homing has finished. It means this in homing mode only. */
  readonly homed: boolean;
  /** Homing has failed. It means this in homing mode only. */
  readonly homingError: boolean;
  /** The positive limit switch is pressed. */
  readonly positiveLimit: boolean;
  /** The negative limit switch is pressed. */
  readonly negativeLimit: boolean;
  /** The whole word. */
  readonly raw: number;
}

/** The bits of each field of `MotionStatus`. */
export enum MotionStatusMask {
  Mode = 0xf,
  SlowDownInput = 0x10,
  Alarm = 0x20,
  DataError = 0x40,
  Trigger = 0x80,
  ServoOn = 0x100,
  DriveError = 0x200,
  TargetReached = 0x400,
  Homed = 0x1000,
  HomingError = 0x2000,
  PositiveLimit = 0x4000,
  NegativeLimit = 0x8000,
}

/** Splits a word into the fields of `MotionStatus`. */
export function decodeMotionStatus(raw: number): MotionStatus {
  return {
    mode: raw & MotionStatusMask.Mode,
    slowDownInput: (raw & MotionStatusMask.SlowDownInput) !== 0,
    alarm: (raw & MotionStatusMask.Alarm) !== 0,
    dataError: (raw & MotionStatusMask.DataError) !== 0,
    trigger: (raw & MotionStatusMask.Trigger) !== 0,
    servoOn: (raw & MotionStatusMask.ServoOn) !== 0,
    driveError: (raw & MotionStatusMask.DriveError) !== 0,
    targetReached: (raw & MotionStatusMask.TargetReached) !== 0,
    homed: (raw & MotionStatusMask.Homed) !== 0,
    homingError: (raw & MotionStatusMask.HomingError) !== 0,
    positiveLimit: (raw & MotionStatusMask.PositiveLimit) !== 0,
    negativeLimit: (raw & MotionStatusMask.NegativeLimit) !== 0,
    raw,
  };
}

/** The inputs of a servo drive, in their usual roles. Drive parameters can change the roles. */
export interface ServoInputs {
  /** Input DI1. */
  readonly di1: boolean;
  /** Input DI2. */
  readonly di2: boolean;
  /** Input DI3 (SLD). */
  readonly slowDown: boolean;
  /** Input DI4. */
  readonly di4: boolean;
  /** The home switch. */
  readonly home: boolean;
  /** The negative limit switch. */
  readonly negativeLimit: boolean;
  /** The positive limit switch. */
  readonly positiveLimit: boolean;
  /** Input DI8. */
  readonly emergencyStop: boolean;
  /** The whole word. */
  readonly raw: number;
}

/** The bits of each field of `ServoInputs`. */
export enum ServoInputsMask {
  Di1 = 0x1,
  Di2 = 0x2,
  SlowDown = 0x4,
  Di4 = 0x8,
  Home = 0x10,
  NegativeLimit = 0x20,
  PositiveLimit = 0x40,
  EmergencyStop = 0x80,
}

/** Splits a word into the fields of `ServoInputs`. */
export function decodeServoInputs(raw: number): ServoInputs {
  return {
    di1: (raw & ServoInputsMask.Di1) !== 0,
    di2: (raw & ServoInputsMask.Di2) !== 0,
    slowDown: (raw & ServoInputsMask.SlowDown) !== 0,
    di4: (raw & ServoInputsMask.Di4) !== 0,
    home: (raw & ServoInputsMask.Home) !== 0,
    negativeLimit: (raw & ServoInputsMask.NegativeLimit) !== 0,
    positiveLimit: (raw & ServoInputsMask.PositiveLimit) !== 0,
    emergencyStop: (raw & ServoInputsMask.EmergencyStop) !== 0,
    raw,
  };
}

/**
 * The inputs of an RM04PI channel. Its limit bits are the other way round from a servo's, and
 * mode 1 shifts all bits up.
 */
export interface PulseInputs {
  /** Input DI1. */
  readonly di1: boolean;
  /** Input DI2. */
  readonly di2: boolean;
  /** The encoder's Z signal. */
  readonly index: boolean;
  /** Input SLD. */
  readonly slowDown: boolean;
  /** The home switch. */
  readonly home: boolean;
  /** The positive limit switch. */
  readonly positiveLimit: boolean;
  /** The negative limit switch. */
  readonly negativeLimit: boolean;
  /** The whole word. */
  readonly raw: number;
}

/** The bits of each field of `PulseInputs`. */
export enum PulseInputsMask {
  Di1 = 0x1,
  Di2 = 0x2,
  Index = 0x4,
  SlowDown = 0x8,
  Home = 0x10,
  PositiveLimit = 0x20,
  NegativeLimit = 0x40,
}

/** Splits a word into the fields of `PulseInputs`. */
export function decodePulseInputs(raw: number): PulseInputs {
  return {
    di1: (raw & PulseInputsMask.Di1) !== 0,
    di2: (raw & PulseInputsMask.Di2) !== 0,
    index: (raw & PulseInputsMask.Index) !== 0,
    slowDown: (raw & PulseInputsMask.SlowDown) !== 0,
    home: (raw & PulseInputsMask.Home) !== 0,
    positiveLimit: (raw & PulseInputsMask.PositiveLimit) !== 0,
    negativeLimit: (raw & PulseInputsMask.NegativeLimit) !== 0,
    raw,
  };
}

/**
 * The events of a node that can raise an interrupt.
 *
 * Assumed: The interrupt factor and status are masks with the causes in the manual's order,
 * normal stop lowest. Reading the status clears it.
 */
export interface InterruptCauses {
  /** A move has ended. */
  readonly normalStop: boolean;
  /** The next buffered move has begun. */
  readonly nextBuffer: boolean;
  /** Top speed has been reached. */
  readonly accelerationEnd: boolean;
  /** Slowing down has begun. */
  readonly decelerationStart: boolean;
  /** An SDO exchange has ended. The card does not offer it. */
  readonly sdoFinished: boolean;
  /** A bus cycle has begun. */
  readonly cycleStart: boolean;
  /** The whole word. */
  readonly raw: number;
}

/** The bits of each field of `InterruptCauses`. */
export enum InterruptCausesMask {
  NormalStop = 0x1,
  NextBuffer = 0x2,
  AccelerationEnd = 0x4,
  DecelerationStart = 0x8,
  SdoFinished = 0x10,
  CycleStart = 0x20,
}

/** Splits a word into the fields of `InterruptCauses`. */
export function decodeInterruptCauses(raw: number): InterruptCauses {
  return {
    normalStop: (raw & InterruptCausesMask.NormalStop) !== 0,
    nextBuffer: (raw & InterruptCausesMask.NextBuffer) !== 0,
    accelerationEnd: (raw & InterruptCausesMask.AccelerationEnd) !== 0,
    decelerationStart: (raw & InterruptCausesMask.DecelerationStart) !== 0,
    sdoFinished: (raw & InterruptCausesMask.SdoFinished) !== 0,
    cycleStart: (raw & InterruptCausesMask.CycleStart) !== 0,
    raw,
  };
}

/** The settings of an RM04DA channel. */
export interface AnalogOutputStatus {
  /** The output range. */
  readonly range: AnalogOutputRange;
  /**
   * The range is stretched by a tenth.
   *
   * Assumed: Bits 4 and 5 of an RM04DA's return code show overrange and hold on link loss.
   */
  readonly overrange: boolean;
  /**
   * The output keeps its value when the link is lost.
   *
   * Assumed: Bits 4 and 5 of an RM04DA's return code show overrange and hold on link loss.
   */
  readonly holdOnLinkLoss: boolean;
  /** The whole word. */
  readonly raw: number;
}

/** The bits of each field of `AnalogOutputStatus`. */
export enum AnalogOutputStatusMask {
  Range = 0x7,
  Overrange = 0x10,
  HoldOnLinkLoss = 0x20,
}

/** Splits a word into the fields of `AnalogOutputStatus`. */
export function decodeAnalogOutputStatus(raw: number): AnalogOutputStatus {
  return {
    range: raw & AnalogOutputStatusMask.Range,
    overrange: (raw & AnalogOutputStatusMask.Overrange) !== 0,
    holdOnLinkLoss: (raw & AnalogOutputStatusMask.HoldOnLinkLoss) !== 0,
    raw,
  };
}
