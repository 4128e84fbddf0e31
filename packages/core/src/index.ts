export { LibraryError } from '@pci-dmc/ffi';
export type {
  Address,
  Assumptions,
  CardAddress,
  CardModel,
  Clock,
  DeviceKind,
  Driver,
  NodeAddress,
} from '@pci-dmc/ffi';

export { createApi } from './connection/create-api.js';
export { ArgumentError, DmcError } from './calls/errors.js';
export type { WaitOptions } from './calls/options.js';
export type { Api } from './generated/api.js';
export * from './generated/exports.js';

export { Card } from './machine/card.js';
export { DeviceError, MachineMismatchError, StateError } from './connection/errors.js';
export type { Machine, MachineAxis, MachineCard } from './machine/description.js';
export type { GcodeAction, GcodeSettings, SpindleSpeedSettings } from './machine/gcode-settings.js';
export { openSystem, type OpenOptions } from './machine/open-system.js';
export type { NodeInfo } from './connection/scan.js';
export type { EventKind, EventOptions, MachineEvent } from './connection/events.js';
export type { Interlock, InterlockAction } from './connection/gate.js';
export type { InterlockSettings } from './supervision/interlock.js';
export { System } from './machine/system.js';

export type { Alarm } from './motor/alarm.js';
export { Axis, type AxisSwitches } from './machine/axis.js';
export type { ChangeOptions } from './moves/on-the-fly.js';
export type { ParameterName } from './motor/parameters.js';
export type {
  AxisSettings,
  BrakeSettings,
  HomeSettings,
  Profile,
  SoftLimits,
} from './motor/settings.js';
export type { GantrySettings } from './motor/gantry-settings.js';
export type { ScrewError } from './motor/screw.js';
export { AxisState } from './motor/state.js';

export type { SpeedModeOptions, TorqueModeOptions } from './moves/drive-modes.js';
export type { RunningMotion } from './supervision/endless.js';
export type { HomeOptions } from './moves/homing/homing.js';
export type { JogOptions, RunningJog } from './moves/jog.js';
export type { MoveToOptions } from './moves/point-move.js';
export type { Contact } from './moves/probe.js';
export {
  MotionError,
  type MotionErrorDetails,
  type MotionFailure,
  type PathProgress,
} from './supervision/motion-error.js';
export type { MoveOptions } from './moves/profile.js';
export type { StopOptions } from './supervision/stop.js';

export type { SegmentName } from './calls/errors.js';
export type { Estimate, EstimateOptions, EstimateProgress } from './moves/table/estimate.js';
export type { PlanOptions } from './moves/table/path-limits.js';
export { Group, type FollowOptions, type TogetherOptions } from './machine/group.js';
export type {
  Arc,
  Helix,
  PathAction,
  PathOutput,
  PlanePoint,
  Point,
  RoundedCorner,
  Segment,
  SegmentOptions,
  Spiral,
  Tag,
} from './moves/segments.js';
export type { TableOptions } from './moves/table/table-move.js';

export { AnalogInputModule, AnalogOutputModule } from './machine/analog.js';
export type {
  AnalogInputSettings,
  AnalogModule,
  AnalogOutputSettings,
  AnalogSpan,
} from './machine/analog.js';
export type {
  CompareLevel,
  CompareOptions,
  IntervalTriggers,
  PositionCompare,
} from './machine/features/compare.js';
export type { PulseAxisInput, PulseWiring } from './motor/pulse-wiring.js';
export type { CompareSettings } from './motor/compare-settings.js';
export type { EvenTriggers } from './machine/triggers/points.js';
export { Shots, type Shot } from './machine/triggers/shots.js';
export { DigitalModule } from './machine/digital.js';
export type { Interrupt, InterruptHandler } from './machine/features/interrupts.js';
export {
  NamedInput,
  NamedOutput,
  type InputSettings,
  type OutputSettings,
} from './machine/named-io.js';
export type { Module } from './machine/module.js';
export type { HandwheelOptions, JogPanelOptions } from './machine/handwheel.js';
export {
  SdoError,
  type Sdo,
  type SdoReadOptions,
  type SdoWriteOptions,
} from './machine/features/sdo.js';
export type {
  CardSecurity,
  ModuleSecurity,
  Password,
  VerifyKey,
} from './machine/features/security.js';
export type { LogEntry } from './log/format.js';
