// Generated from spec/functions/. Do not edit: change the spec and run `generate`.
import type { Driver } from '@pci-dmc/ffi';
import { merged } from '@pci-dmc/ffi/internal';
import { type StartupApi, createStartupApi } from './wrappers/05-startup.js';
import { type BusApi, createBusApi } from './wrappers/06-bus.js';
import {
  type DriveParametersApi,
  createDriveParametersApi,
} from './wrappers/07-drive-parameters.js';
import { type SdoApi, createSdoApi } from './wrappers/08-sdo.js';
import { type DriveMovesApi, createDriveMovesApi } from './wrappers/09-drive-moves.js';
import { type HomingApi, createHomingApi } from './wrappers/10-homing.js';
import { type VelocityModeApi, createVelocityModeApi } from './wrappers/11-velocity-mode.js';
import { type TorqueModeApi, createTorqueModeApi } from './wrappers/12-torque-mode.js';
import { type ServoAndBufferApi, createServoAndBufferApi } from './wrappers/13-servo-and-buffer.js';
import { type StopsApi, createStopsApi } from './wrappers/14-stops.js';
import { type StatusApi, createStatusApi } from './wrappers/15-status.js';
import { type CountersApi, createCountersApi } from './wrappers/16-counters.js';
import { type SoftLimitsApi, createSoftLimitsApi } from './wrappers/17-soft-limits.js';
import { type SingleAxisApi, createSingleAxisApi } from './wrappers/18-single-axis.js';
import { type LinesXyApi, createLinesXyApi } from './wrappers/19-lines-xy.js';
import { type ArcsApi, createArcsApi } from './wrappers/20-arcs.js';
import { type LinesXyzApi, createLinesXyzApi } from './wrappers/21-lines-xyz.js';
import { type HelicesApi, createHelicesApi } from './wrappers/22-helices.js';
import { type VelocityMovesApi, createVelocityMovesApi } from './wrappers/23-velocity-moves.js';
import {
  type SynchronizedStartApi,
  createSynchronizedStartApi,
} from './wrappers/24-synchronized-start.js';
import { type DigitalIoApi, createDigitalIoApi } from './wrappers/25-digital-io.js';
import { type HandwheelApi, createHandwheelApi } from './wrappers/26-handwheel.js';
import { type PulseModuleApi, createPulseModuleApi } from './wrappers/27-pulse-module.js';
import { type PulseMode1Api, createPulseMode1Api } from './wrappers/28-pulse-mode-1.js';
import { type AnalogOutputApi, createAnalogOutputApi } from './wrappers/29-analog-output.js';
import { type AnalogInputApi, createAnalogInputApi } from './wrappers/30-analog-input.js';
import { type IdentificationApi, createIdentificationApi } from './wrappers/31-identification.js';
import { type MonitorsApi, createMonitorsApi } from './wrappers/32-monitors.js';
import { type AlarmsApi, createAlarmsApi } from './wrappers/33-alarms.js';
import { type MultiAxisApi, createMultiAxisApi } from './wrappers/34-multi-axis.js';
import {
  type TriggeredBufferApi,
  createTriggeredBufferApi,
} from './wrappers/35-triggered-buffer.js';
import { type InterruptsApi, createInterruptsApi } from './wrappers/36-interrupts.js';
import { type SecurityApi, createSecurityApi } from './wrappers/37-security.js';
import { type LimitPolarityApi, createLimitPolarityApi } from './wrappers/38-limit-polarity.js';
import {
  type PositionCompareApi,
  createPositionCompareApi,
} from './wrappers/39-position-compare.js';
import { type RoundedCornersApi, createRoundedCornersApi } from './wrappers/40-rounded-corners.js';
import { type SpeedContinueApi, createSpeedContinueApi } from './wrappers/41-speed-continue.js';
import { type OtherApi, createOtherApi } from './wrappers/42-other.js';
import { type BacklashApi, createBacklashApi } from './wrappers/backlash.js';
import { type BatchReadsApi, createBatchReadsApi } from './wrappers/batch-reads.js';
import { type CardIoWordsApi, createCardIoWordsApi } from './wrappers/card-io-words.js';
import { type CardIoApi, createCardIoApi } from './wrappers/card-io.js';
import { type CardOptionsApi, createCardOptionsApi } from './wrappers/card-options.js';
import { type ChangingMovesApi, createChangingMovesApi } from './wrappers/changing-moves.js';
import { type CompareChannelsApi, createCompareChannelsApi } from './wrappers/compare-channels.js';
import { type ControlLoopsApi, createControlLoopsApi } from './wrappers/control-loops.js';
import { type CyclicDataApi, createCyclicDataApi } from './wrappers/cyclic-data.js';
import { type DdaTablesApi, createDdaTablesApi } from './wrappers/dda-tables.js';
import { type DiagnosticsApi, createDiagnosticsApi } from './wrappers/diagnostics.js';
import {
  type EncoderFollowingApi,
  createEncoderFollowingApi,
} from './wrappers/encoder-following.js';
import { type GearsAndCamsApi, createGearsAndCamsApi } from './wrappers/gears-and-cams.js';
import { type IdentityApi, createIdentityApi } from './wrappers/identity.js';
import { type MoreCountersApi, createMoreCountersApi } from './wrappers/more-counters.js';
import { type MoreDrivesApi, createMoreDrivesApi } from './wrappers/more-drives.js';
import { type MoreHandwheelsApi, createMoreHandwheelsApi } from './wrappers/more-handwheels.js';
import { type MoreHomingApi, createMoreHomingApi } from './wrappers/more-homing.js';
import { type MoreModulesApi, createMoreModulesApi } from './wrappers/more-modules.js';
import { type MorePathsApi, createMorePathsApi } from './wrappers/more-paths.js';
import { type MotionBufferApi, createMotionBufferApi } from './wrappers/motion-buffer.js';
import { type MoveOptionsApi, createMoveOptionsApi } from './wrappers/move-options.js';
import {
  type PitchCompensationApi,
  createPitchCompensationApi,
} from './wrappers/pitch-compensation.js';
import { type PvtApi, createPvtApi } from './wrappers/pvt.js';
import { type RemoteBitsApi, createRemoteBitsApi } from './wrappers/remote-bits.js';
import { type TableMotionApi, createTableMotionApi } from './wrappers/table-motion.js';

/**
 * One typed wrapper for each C function. A wrapper is synchronous, checks every argument
 * before the driver sees it, and throws `DmcError` on a failing status.
 */
export interface Api
  extends
    StartupApi,
    BusApi,
    DriveParametersApi,
    SdoApi,
    DriveMovesApi,
    HomingApi,
    VelocityModeApi,
    TorqueModeApi,
    ServoAndBufferApi,
    StopsApi,
    StatusApi,
    CountersApi,
    SoftLimitsApi,
    SingleAxisApi,
    LinesXyApi,
    ArcsApi,
    LinesXyzApi,
    HelicesApi,
    VelocityMovesApi,
    SynchronizedStartApi,
    DigitalIoApi,
    HandwheelApi,
    PulseModuleApi,
    PulseMode1Api,
    AnalogOutputApi,
    AnalogInputApi,
    IdentificationApi,
    MonitorsApi,
    AlarmsApi,
    MultiAxisApi,
    TriggeredBufferApi,
    InterruptsApi,
    SecurityApi,
    LimitPolarityApi,
    PositionCompareApi,
    RoundedCornersApi,
    SpeedContinueApi,
    OtherApi,
    BacklashApi,
    BatchReadsApi,
    CardIoWordsApi,
    CardIoApi,
    CardOptionsApi,
    ChangingMovesApi,
    CompareChannelsApi,
    ControlLoopsApi,
    CyclicDataApi,
    DdaTablesApi,
    DiagnosticsApi,
    EncoderFollowingApi,
    GearsAndCamsApi,
    IdentityApi,
    MoreCountersApi,
    MoreDrivesApi,
    MoreHandwheelsApi,
    MoreHomingApi,
    MoreModulesApi,
    MorePathsApi,
    MotionBufferApi,
    MoveOptionsApi,
    PitchCompensationApi,
    PvtApi,
    RemoteBitsApi,
    TableMotionApi {}

export function createWrappers(driver: Driver): Api {
  return merged(
    createStartupApi(driver),
    createBusApi(driver),
    createDriveParametersApi(driver),
    createSdoApi(driver),
    createDriveMovesApi(driver),
    createHomingApi(driver),
    createVelocityModeApi(driver),
    createTorqueModeApi(driver),
    createServoAndBufferApi(driver),
    createStopsApi(driver),
    createStatusApi(driver),
    createCountersApi(driver),
    createSoftLimitsApi(driver),
    createSingleAxisApi(driver),
    createLinesXyApi(driver),
    createArcsApi(driver),
    createLinesXyzApi(driver),
    createHelicesApi(driver),
    createVelocityMovesApi(driver),
    createSynchronizedStartApi(driver),
    createDigitalIoApi(driver),
    createHandwheelApi(driver),
    createPulseModuleApi(driver),
    createPulseMode1Api(driver),
    createAnalogOutputApi(driver),
    createAnalogInputApi(driver),
    createIdentificationApi(driver),
    createMonitorsApi(driver),
    createAlarmsApi(driver),
    createMultiAxisApi(driver),
    createTriggeredBufferApi(driver),
    createInterruptsApi(driver),
    createSecurityApi(driver),
    createLimitPolarityApi(driver),
    createPositionCompareApi(driver),
    createRoundedCornersApi(driver),
    createSpeedContinueApi(driver),
    createOtherApi(driver),
    createBacklashApi(driver),
    createBatchReadsApi(driver),
    createCardIoWordsApi(driver),
    createCardIoApi(driver),
    createCardOptionsApi(driver),
    createChangingMovesApi(driver),
    createCompareChannelsApi(driver),
    createControlLoopsApi(driver),
    createCyclicDataApi(driver),
    createDdaTablesApi(driver),
    createDiagnosticsApi(driver),
    createEncoderFollowingApi(driver),
    createGearsAndCamsApi(driver),
    createIdentityApi(driver),
    createMoreCountersApi(driver),
    createMoreDrivesApi(driver),
    createMoreHandwheelsApi(driver),
    createMoreHomingApi(driver),
    createMoreModulesApi(driver),
    createMorePathsApi(driver),
    createMotionBufferApi(driver),
    createMoveOptionsApi(driver),
    createPitchCompensationApi(driver),
    createPvtApi(driver),
    createRemoteBitsApi(driver),
    createTableMotionApi(driver),
  );
}
