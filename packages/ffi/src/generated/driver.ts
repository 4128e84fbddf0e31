// Generated from spec/functions/. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../facts/functions.js';
import { STARTUP_FUNCTIONS, type StartupDriver } from './functions/05-startup.js';
import { BUS_FUNCTIONS, type BusDriver } from './functions/06-bus.js';
import {
  DRIVE_PARAMETERS_FUNCTIONS,
  type DriveParametersDriver,
} from './functions/07-drive-parameters.js';
import { SDO_FUNCTIONS, type SdoDriver } from './functions/08-sdo.js';
import { DRIVE_MOVES_FUNCTIONS, type DriveMovesDriver } from './functions/09-drive-moves.js';
import { HOMING_FUNCTIONS, type HomingDriver } from './functions/10-homing.js';
import { VELOCITY_MODE_FUNCTIONS, type VelocityModeDriver } from './functions/11-velocity-mode.js';
import { TORQUE_MODE_FUNCTIONS, type TorqueModeDriver } from './functions/12-torque-mode.js';
import {
  SERVO_AND_BUFFER_FUNCTIONS,
  type ServoAndBufferDriver,
} from './functions/13-servo-and-buffer.js';
import { STOPS_FUNCTIONS, type StopsDriver } from './functions/14-stops.js';
import { STATUS_FUNCTIONS, type StatusDriver } from './functions/15-status.js';
import { COUNTERS_FUNCTIONS, type CountersDriver } from './functions/16-counters.js';
import { SOFT_LIMITS_FUNCTIONS, type SoftLimitsDriver } from './functions/17-soft-limits.js';
import { SINGLE_AXIS_FUNCTIONS, type SingleAxisDriver } from './functions/18-single-axis.js';
import { LINES_XY_FUNCTIONS, type LinesXyDriver } from './functions/19-lines-xy.js';
import { ARCS_FUNCTIONS, type ArcsDriver } from './functions/20-arcs.js';
import { LINES_XYZ_FUNCTIONS, type LinesXyzDriver } from './functions/21-lines-xyz.js';
import { HELICES_FUNCTIONS, type HelicesDriver } from './functions/22-helices.js';
import {
  VELOCITY_MOVES_FUNCTIONS,
  type VelocityMovesDriver,
} from './functions/23-velocity-moves.js';
import {
  SYNCHRONIZED_START_FUNCTIONS,
  type SynchronizedStartDriver,
} from './functions/24-synchronized-start.js';
import { DIGITAL_IO_FUNCTIONS, type DigitalIoDriver } from './functions/25-digital-io.js';
import { HANDWHEEL_FUNCTIONS, type HandwheelDriver } from './functions/26-handwheel.js';
import { PULSE_MODULE_FUNCTIONS, type PulseModuleDriver } from './functions/27-pulse-module.js';
import { PULSE_MODE1_FUNCTIONS, type PulseMode1Driver } from './functions/28-pulse-mode-1.js';
import { ANALOG_OUTPUT_FUNCTIONS, type AnalogOutputDriver } from './functions/29-analog-output.js';
import { ANALOG_INPUT_FUNCTIONS, type AnalogInputDriver } from './functions/30-analog-input.js';
import {
  IDENTIFICATION_FUNCTIONS,
  type IdentificationDriver,
} from './functions/31-identification.js';
import { MONITORS_FUNCTIONS, type MonitorsDriver } from './functions/32-monitors.js';
import { ALARMS_FUNCTIONS, type AlarmsDriver } from './functions/33-alarms.js';
import { MULTI_AXIS_FUNCTIONS, type MultiAxisDriver } from './functions/34-multi-axis.js';
import {
  TRIGGERED_BUFFER_FUNCTIONS,
  type TriggeredBufferDriver,
} from './functions/35-triggered-buffer.js';
import { INTERRUPTS_FUNCTIONS, type InterruptsDriver } from './functions/36-interrupts.js';
import { SECURITY_FUNCTIONS, type SecurityDriver } from './functions/37-security.js';
import {
  LIMIT_POLARITY_FUNCTIONS,
  type LimitPolarityDriver,
} from './functions/38-limit-polarity.js';
import {
  POSITION_COMPARE_FUNCTIONS,
  type PositionCompareDriver,
} from './functions/39-position-compare.js';
import {
  ROUNDED_CORNERS_FUNCTIONS,
  type RoundedCornersDriver,
} from './functions/40-rounded-corners.js';
import {
  SPEED_CONTINUE_FUNCTIONS,
  type SpeedContinueDriver,
} from './functions/41-speed-continue.js';
import { OTHER_FUNCTIONS, type OtherDriver } from './functions/42-other.js';

/**
 * The card's C API, one to one: vendor symbols, typed arrays for pointers, and a status
 * returned. Delta's DLL and the simulator both implement it.
 *
 * Nothing is checked at this level. A short buffer corrupts memory, and NaN arrives as 0.
 */
export interface Driver
  extends
    StartupDriver,
    BusDriver,
    DriveParametersDriver,
    SdoDriver,
    DriveMovesDriver,
    HomingDriver,
    VelocityModeDriver,
    TorqueModeDriver,
    ServoAndBufferDriver,
    StopsDriver,
    StatusDriver,
    CountersDriver,
    SoftLimitsDriver,
    SingleAxisDriver,
    LinesXyDriver,
    ArcsDriver,
    LinesXyzDriver,
    HelicesDriver,
    VelocityMovesDriver,
    SynchronizedStartDriver,
    DigitalIoDriver,
    HandwheelDriver,
    PulseModuleDriver,
    PulseMode1Driver,
    AnalogOutputDriver,
    AnalogInputDriver,
    IdentificationDriver,
    MonitorsDriver,
    AlarmsDriver,
    MultiAxisDriver,
    TriggeredBufferDriver,
    InterruptsDriver,
    SecurityDriver,
    LimitPolarityDriver,
    PositionCompareDriver,
    RoundedCornersDriver,
    SpeedContinueDriver,
    OtherDriver {}

/** The name of a C function. */
export type DriverSymbol = keyof Driver;

/**
 * A driver that has every function, as those of `loadDriver` and the simulator do. A `Driver`
 * may lack the functions that came after the manual.
 */
export type CompleteDriver = Required<Driver>;

/** The functions of which too little is known to simulate them. */
export type UnsimulatedSymbol = never;

/** The functions that await review. They have no wrapper and are not simulated. */
export type DraftSymbol = never;

/** The prototype of each function, and what it applies to. */
export const FUNCTIONS: Readonly<Record<DriverSymbol, FunctionInfo>> = {
  ...STARTUP_FUNCTIONS,
  ...BUS_FUNCTIONS,
  ...DRIVE_PARAMETERS_FUNCTIONS,
  ...SDO_FUNCTIONS,
  ...DRIVE_MOVES_FUNCTIONS,
  ...HOMING_FUNCTIONS,
  ...VELOCITY_MODE_FUNCTIONS,
  ...TORQUE_MODE_FUNCTIONS,
  ...SERVO_AND_BUFFER_FUNCTIONS,
  ...STOPS_FUNCTIONS,
  ...STATUS_FUNCTIONS,
  ...COUNTERS_FUNCTIONS,
  ...SOFT_LIMITS_FUNCTIONS,
  ...SINGLE_AXIS_FUNCTIONS,
  ...LINES_XY_FUNCTIONS,
  ...ARCS_FUNCTIONS,
  ...LINES_XYZ_FUNCTIONS,
  ...HELICES_FUNCTIONS,
  ...VELOCITY_MOVES_FUNCTIONS,
  ...SYNCHRONIZED_START_FUNCTIONS,
  ...DIGITAL_IO_FUNCTIONS,
  ...HANDWHEEL_FUNCTIONS,
  ...PULSE_MODULE_FUNCTIONS,
  ...PULSE_MODE1_FUNCTIONS,
  ...ANALOG_OUTPUT_FUNCTIONS,
  ...ANALOG_INPUT_FUNCTIONS,
  ...IDENTIFICATION_FUNCTIONS,
  ...MONITORS_FUNCTIONS,
  ...ALARMS_FUNCTIONS,
  ...MULTI_AXIS_FUNCTIONS,
  ...TRIGGERED_BUFFER_FUNCTIONS,
  ...INTERRUPTS_FUNCTIONS,
  ...SECURITY_FUNCTIONS,
  ...LIMIT_POLARITY_FUNCTIONS,
  ...POSITION_COMPARE_FUNCTIONS,
  ...ROUNDED_CORNERS_FUNCTIONS,
  ...SPEED_CONTINUE_FUNCTIONS,
  ...OTHER_FUNCTIONS,
};
