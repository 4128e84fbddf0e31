/** For the other `@pci-dmc` packages. Unstable: any release may change it. */
export { refuse, type Caller } from './calls/checks.js';
export { checkOptions } from './calls/options.js';
