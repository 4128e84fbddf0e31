/** For the other `@pci-dmc` packages. Unstable: any release may change it. */
export { isLastTake, sampleFrames } from './sampling/remote.js';
export type { FrameRequest, FrameSource } from './sampling/remote.js';
export { openSampler, type HostSampleOptions, type Sampler } from './sampling/sampler.js';
export type { SamplingHost } from './sampling/host-session.js';
export type { AxisSignal } from './polling/host.js';
export { signalReader } from './streams/hosted-signals.js';
