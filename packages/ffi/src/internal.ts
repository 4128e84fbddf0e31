/** For the other `@pci-dmc` packages. Unstable: any release may change it. */
export { addFormerSymbols, FORMER_SYMBOLS } from './generated/former-symbols.js';
export { prototypeOf } from './native/bind.js';
export { noCardFound } from './native/errors.js';
export type { AroundCall } from './native/gate.js';
export { koffiPath } from './native/koffi.js';
export { callOffThread, interceptCalls } from './native/threads.js';
