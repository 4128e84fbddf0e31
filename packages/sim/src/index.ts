export type { CompareTrigger } from './card/compare.js';
export type { MachineNames } from './controls/names.js';
export type * from './controls/types.js';
export type { LoggedCall } from './driver/dispatcher.js';
export type { FailCallOptions } from './driver/faults.js';
export {
  DEFAULT_RIG,
  type AxisRig,
  type CardRig,
  type EncoderRig,
  type NodeRig,
} from './rig/description.js';
export { createSimulator, type Simulator, type SimulatorOptions } from './simulator.js';
export type { RunOptions, TimeMode } from './time/simulated-time.js';
