/** For the other `@pci-dmc` packages. Unstable: any release may change it. */
export { noCardFound } from './native/errors.js';
export type { AroundCall } from './native/gate.js';
export { callOffThread, interceptCalls } from './native/threads.js';
