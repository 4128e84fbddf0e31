// Generated from spec/functions/. Do not edit: change the spec and run `generate`.
import type { WatchCall } from '../polling/watch-call.js';
import { type StartupCallStreams, createStartupCallStreams } from './streams/05-startup.js';
import { type BusCallStreams, createBusCallStreams } from './streams/06-bus.js';
import {
  type DriveParametersCallStreams,
  createDriveParametersCallStreams,
} from './streams/07-drive-parameters.js';
import { type SdoCallStreams, createSdoCallStreams } from './streams/08-sdo.js';
import {
  type VelocityModeCallStreams,
  createVelocityModeCallStreams,
} from './streams/11-velocity-mode.js';
import {
  type ServoAndBufferCallStreams,
  createServoAndBufferCallStreams,
} from './streams/13-servo-and-buffer.js';
import { type StatusCallStreams, createStatusCallStreams } from './streams/15-status.js';
import { type CountersCallStreams, createCountersCallStreams } from './streams/16-counters.js';
import {
  type SoftLimitsCallStreams,
  createSoftLimitsCallStreams,
} from './streams/17-soft-limits.js';
import { type DigitalIoCallStreams, createDigitalIoCallStreams } from './streams/25-digital-io.js';
import {
  type PulseModuleCallStreams,
  createPulseModuleCallStreams,
} from './streams/27-pulse-module.js';
import {
  type PulseMode1CallStreams,
  createPulseMode1CallStreams,
} from './streams/28-pulse-mode-1.js';
import {
  type AnalogOutputCallStreams,
  createAnalogOutputCallStreams,
} from './streams/29-analog-output.js';
import {
  type AnalogInputCallStreams,
  createAnalogInputCallStreams,
} from './streams/30-analog-input.js';
import {
  type IdentificationCallStreams,
  createIdentificationCallStreams,
} from './streams/31-identification.js';
import { type MonitorsCallStreams, createMonitorsCallStreams } from './streams/32-monitors.js';
import { type AlarmsCallStreams, createAlarmsCallStreams } from './streams/33-alarms.js';
import {
  type InterruptsCallStreams,
  createInterruptsCallStreams,
} from './streams/36-interrupts.js';
import { type SecurityCallStreams, createSecurityCallStreams } from './streams/37-security.js';
import {
  type LimitPolarityCallStreams,
  createLimitPolarityCallStreams,
} from './streams/38-limit-polarity.js';
import {
  type PositionCompareCallStreams,
  createPositionCompareCallStreams,
} from './streams/39-position-compare.js';
import { type OtherCallStreams, createOtherCallStreams } from './streams/42-other.js';
import { type BatchReadsCallStreams, createBatchReadsCallStreams } from './streams/batch-reads.js';
import {
  type CardIoWordsCallStreams,
  createCardIoWordsCallStreams,
} from './streams/card-io-words.js';
import { type CardIoCallStreams, createCardIoCallStreams } from './streams/card-io.js';
import {
  type CardOptionsCallStreams,
  createCardOptionsCallStreams,
} from './streams/card-options.js';
import {
  type ChangingMovesCallStreams,
  createChangingMovesCallStreams,
} from './streams/changing-moves.js';
import {
  type CompareChannelsCallStreams,
  createCompareChannelsCallStreams,
} from './streams/compare-channels.js';
import { type CyclicDataCallStreams, createCyclicDataCallStreams } from './streams/cyclic-data.js';
import { type DdaTablesCallStreams, createDdaTablesCallStreams } from './streams/dda-tables.js';
import {
  type DiagnosticsCallStreams,
  createDiagnosticsCallStreams,
} from './streams/diagnostics.js';
import {
  type EncoderFollowingCallStreams,
  createEncoderFollowingCallStreams,
} from './streams/encoder-following.js';
import {
  type GearsAndCamsCallStreams,
  createGearsAndCamsCallStreams,
} from './streams/gears-and-cams.js';
import { type IdentityCallStreams, createIdentityCallStreams } from './streams/identity.js';
import {
  type MoreCountersCallStreams,
  createMoreCountersCallStreams,
} from './streams/more-counters.js';
import { type MoreDrivesCallStreams, createMoreDrivesCallStreams } from './streams/more-drives.js';
import { type MoreHomingCallStreams, createMoreHomingCallStreams } from './streams/more-homing.js';
import {
  type MoreModulesCallStreams,
  createMoreModulesCallStreams,
} from './streams/more-modules.js';
import {
  type MotionBufferCallStreams,
  createMotionBufferCallStreams,
} from './streams/motion-buffer.js';
import {
  type PitchCompensationCallStreams,
  createPitchCompensationCallStreams,
} from './streams/pitch-compensation.js';
import { type PvtCallStreams, createPvtCallStreams } from './streams/pvt.js';
import { type RemoteBitsCallStreams, createRemoteBitsCallStreams } from './streams/remote-bits.js';
import {
  type TableMotionCallStreams,
  createTableMotionCallStreams,
} from './streams/table-motion.js';

/**
 * One stream for each function that only reads. It gives the current value at once, then
 * changes. A read with a side effect has none.
 */
export interface Streams
  extends
    StartupCallStreams,
    BusCallStreams,
    DriveParametersCallStreams,
    SdoCallStreams,
    VelocityModeCallStreams,
    ServoAndBufferCallStreams,
    StatusCallStreams,
    CountersCallStreams,
    SoftLimitsCallStreams,
    DigitalIoCallStreams,
    PulseModuleCallStreams,
    PulseMode1CallStreams,
    AnalogOutputCallStreams,
    AnalogInputCallStreams,
    IdentificationCallStreams,
    MonitorsCallStreams,
    AlarmsCallStreams,
    InterruptsCallStreams,
    SecurityCallStreams,
    LimitPolarityCallStreams,
    PositionCompareCallStreams,
    OtherCallStreams,
    BatchReadsCallStreams,
    CardIoWordsCallStreams,
    CardIoCallStreams,
    CardOptionsCallStreams,
    ChangingMovesCallStreams,
    CompareChannelsCallStreams,
    CyclicDataCallStreams,
    DdaTablesCallStreams,
    DiagnosticsCallStreams,
    EncoderFollowingCallStreams,
    GearsAndCamsCallStreams,
    IdentityCallStreams,
    MoreCountersCallStreams,
    MoreDrivesCallStreams,
    MoreHomingCallStreams,
    MoreModulesCallStreams,
    MotionBufferCallStreams,
    PitchCompensationCallStreams,
    PvtCallStreams,
    RemoteBitsCallStreams,
    TableMotionCallStreams {}

export function createAllStreams(watch: WatchCall): Streams {
  return {
    ...createStartupCallStreams(watch),
    ...createBusCallStreams(watch),
    ...createDriveParametersCallStreams(watch),
    ...createSdoCallStreams(watch),
    ...createVelocityModeCallStreams(watch),
    ...createServoAndBufferCallStreams(watch),
    ...createStatusCallStreams(watch),
    ...createCountersCallStreams(watch),
    ...createSoftLimitsCallStreams(watch),
    ...createDigitalIoCallStreams(watch),
    ...createPulseModuleCallStreams(watch),
    ...createPulseMode1CallStreams(watch),
    ...createAnalogOutputCallStreams(watch),
    ...createAnalogInputCallStreams(watch),
    ...createIdentificationCallStreams(watch),
    ...createMonitorsCallStreams(watch),
    ...createAlarmsCallStreams(watch),
    ...createInterruptsCallStreams(watch),
    ...createSecurityCallStreams(watch),
    ...createLimitPolarityCallStreams(watch),
    ...createPositionCompareCallStreams(watch),
    ...createOtherCallStreams(watch),
    ...createBatchReadsCallStreams(watch),
    ...createCardIoWordsCallStreams(watch),
    ...createCardIoCallStreams(watch),
    ...createCardOptionsCallStreams(watch),
    ...createChangingMovesCallStreams(watch),
    ...createCompareChannelsCallStreams(watch),
    ...createCyclicDataCallStreams(watch),
    ...createDdaTablesCallStreams(watch),
    ...createDiagnosticsCallStreams(watch),
    ...createEncoderFollowingCallStreams(watch),
    ...createGearsAndCamsCallStreams(watch),
    ...createIdentityCallStreams(watch),
    ...createMoreCountersCallStreams(watch),
    ...createMoreDrivesCallStreams(watch),
    ...createMoreHomingCallStreams(watch),
    ...createMoreModulesCallStreams(watch),
    ...createMotionBufferCallStreams(watch),
    ...createPitchCompensationCallStreams(watch),
    ...createPvtCallStreams(watch),
    ...createRemoteBitsCallStreams(watch),
    ...createTableMotionCallStreams(watch),
  };
}
