export type { WatchOptions } from './polling/options.js';
export type { AxisStreams, GroupStreams } from './streams/axis.js';
export { createStreams, type StreamSource } from './streams/create-streams.js';
export type {
  AnalogInputStreams,
  AnalogOutputStreams,
  AnalogWatchOptions,
  DigitalStreams,
  Edge,
} from './streams/modules.js';
export type { NamedInputStreams, NamedOutputStreams } from './streams/named-points.js';
export type { ShotStreams } from './streams/shots.js';
export type { SystemStreams } from './streams/system.js';
export { observe } from './streams/observe.js';
export type { Streams } from './generated/streams.js';

export type { ProgressOptions } from './moves/motion.js';
export { follow$, home$, jog$, motion$, moveBy$, moveTo$ } from './moves/moves.js';
export type { AxisProgress, GroupProgress, RenewOptions, Travelled } from './moves/moves.js';

export type { Frames, SampleBatch, SampleStats } from './sampling/batches.js';
export { capture, type Capture, type CaptureOptions } from './sampling/capture.js';
export type { Sampled, SampleOptions, SamplerOptions } from './sampling/plan.js';
export { sample, type Sampling } from './sampling/sample.js';
export { SIGNALS, type Signal } from './sampling/signals.js';
export type { LevelTrigger, TriggerCondition } from './sampling/trigger.js';
