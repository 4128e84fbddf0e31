/** For the other `@pci-dmc` packages. Unstable: any release may change it. */
export { checkFlag, refuse, type Caller } from './calls/checks.js';
export { checkListener, checkSignal } from './calls/hooks.js';
export { checkOptions, finite, integer } from './calls/options.js';
export { realClock } from './connection/real-clock.js';
export { canCallFromThread } from './threads/library-thread.js';
export {
  describeDoubt,
  detectEncoding,
  encodingNamed,
  isDoubtful,
  type TextForm,
} from './text/encoding.js';
export { fullWidthHint, withPlainWidth } from './text/full-width.js';
export type { TableWriter, WriterSetup, Revision } from './moves/table/writer/table-writer.js';
export * from './machine/serving.js';
export * from './machine/registration.js';
export type { ForeignStop, RawClient } from './raw/raw-client.js';
export type { RawTable } from './raw/table.js';
export {
  countersOf,
  justRead,
  measuresOf,
  secondMotorOf,
  type Mapping,
} from './machine/counters.js';
export * from './reading/frame-ring.js';
export { readFrame } from './reading/read-frame.js';
export { startSamplerThread } from './reading/sampler-thread.js';
export { batchFormOf, onThisThread, planReadout, type Read } from './reading/readout.js';
export { actingFor } from './connection/events.js';
export { endView, secureView, viewOf } from './machine/views.js';
export type { SystemHost } from './machine/hosted.js';
export { attempt, closedError, messageOf, orElse } from './connection/errors.js';
export type { EventLog } from './log/event-log.js';
export { defaultLogFolder, stateFolder } from './log/folders.js';
export {
  axesOf,
  EVENT_FILES,
  isFault,
  LOG_KINDS,
  LOG_VERSION,
  RECORDING_NAME,
  type LogEntry,
} from './log/format.js';
export { nodesOf, runningPaths, workOffsetInForce } from './machine/program.js';
export { logOf } from './machine/logging.js';
export * from './text/csv-cells.js';
export { printable } from './text/printable.js';
export * from './text/recording-format.js';
export type { RemoteIterator } from './moves/source.js';
