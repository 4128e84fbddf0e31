/** For the other `@pci-dmc` packages. Unstable: any release may change it. */
export { resolveAssumptions } from './assumptions.js';
export type { AssumptionInfo, SettableAssumption } from './facts/assumptions.js';
export { closestName } from './closest-name.js';
export { ASSUMPTIONS } from './generated/assumptions.js';
export { HEX_PARAMETERS } from './generated/hex-parameters.js';
export { SETTABLE_ASSUMPTIONS } from './generated/settable-assumptions.js';
export { addFormerSymbols, FORMER_SYMBOLS } from './generated/former-symbols.js';
export { prototypeOf } from './native/bind.js';
export { PROVIDER, providerOf, type Provider } from './provider.js';
export { hostFolder } from './native/claim.js';
export { noCardFound, remedyForMissing } from './native/errors.js';
export type { AroundCall } from './native/gate.js';
export { koffi, koffiPath } from './native/koffi.js';
export { merged } from './native/merged.js';
export { callOffThread, interceptCalls } from './native/threads.js';
export { fromSystemCodePage } from './native/windows.js';
