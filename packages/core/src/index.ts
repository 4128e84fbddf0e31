export { LibraryError } from '@pci-dmc/ffi';
export type {
  Address,
  CardAddress,
  CardModel,
  Clock,
  DeviceKind,
  Driver,
  NodeAddress,
} from '@pci-dmc/ffi';

export { createApi } from './calls/create-api.js';
export { ArgumentError, DmcError } from './calls/errors.js';
export type { WaitOptions } from './calls/options.js';
export type { Api } from './generated/api.js';
export * from './generated/exports.js';

export { Card } from './system/card.js';
export { DeviceError, MachineMismatchError, StateError } from './system/errors.js';
export type { Machine, MachineAxis, MachineCard } from './system/machine.js';
export { openSystem, type OpenOptions } from './system/open-system.js';
export type { NodeInfo } from './system/scan.js';
export { System } from './system/system.js';

export type { Alarm } from './axes/alarm.js';
export { Axis, type AxisSwitches } from './axes/axis.js';
export type { ChangeOptions } from './axes/on-the-fly.js';
export type { ParameterName } from './axes/parameters.js';
export type { AxisSettings, HomeSettings, Profile, SoftLimits } from './axes/settings.js';
export { AxisState } from './axes/state.js';

export type { SpeedModeOptions, TorqueModeOptions } from './motion/drive-modes.js';
export type { RunningMotion } from './motion/endless.js';
export type { HomeOptions } from './motion/homing.js';
export type { JogOptions } from './motion/jog.js';
export {
  MotionError,
  type MotionErrorDetails,
  type MotionFailure,
  type PathProgress,
} from './motion/motion-error.js';
export type { MoveOptions } from './motion/profile.js';
export type { StopOptions } from './motion/stop.js';

export { Group, type FollowOptions, type TogetherOptions } from './groups/group.js';
export type {
  Arc,
  Helix,
  PlanePoint,
  Point,
  RoundedCorner,
  Segment,
  Spiral,
} from './groups/segments.js';
export type { TableOptions } from './groups/table-move.js';

export { AnalogInputModule, AnalogOutputModule } from './modules/analog.js';
export type {
  AnalogInputSettings,
  AnalogModule,
  AnalogOutputSettings,
  AnalogSpan,
} from './modules/analog.js';
export type {
  CompareLevel,
  CompareOptions,
  IntervalTriggers,
  PositionCompare,
} from './modules/compare.js';
export { DigitalModule } from './modules/digital.js';
export type { Interrupt, InterruptHandler } from './modules/interrupts.js';
export type { Module } from './modules/module.js';
export type { HandwheelOptions, JogPanelOptions } from './modules/panel.js';
export { SdoError, type Sdo, type SdoReadOptions, type SdoWriteOptions } from './modules/sdo.js';
export type { CardSecurity, ModuleSecurity, Password, VerifyKey } from './modules/security.js';
