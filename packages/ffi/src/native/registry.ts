/** What all copies of this package in one thread share, so that they guard a library together. */
import type { Driver, DriverSymbol } from '../generated/driver.js';
import type { Status } from './bind.js';
import type { Gate } from './gate.js';
import type { Interrupts } from './interrupts.js';
import type { LibraryInfo } from './library-info.js';
import type { OpenLibrary } from './open-library.js';

export interface SharedLibrary {
  readonly library: OpenLibrary;
  readonly gate: Gate;
  readonly interrupts: Interrupts;
}

/** What lies behind a native driver. */
export interface DriverControl {
  readonly info: LibraryInfo;
  readonly gate: Gate;
  callOffThread(symbol: DriverSymbol, args: unknown[]): Promise<Status>;
}

interface Registry {
  /** By the identity of the file. */
  readonly libraries: Map<string, SharedLibrary>;
  readonly controls: WeakMap<Driver, DriverControl>;
}

/** Other releases read what is stored here: raise the version when its shape changes. */
const KEY = Symbol.for('@pci-dmc/ffi registry, version 1');

export function registry(): Registry {
  const holder = globalThis as { [KEY]?: Registry };
  return (holder[KEY] ??= { libraries: new Map(), controls: new WeakMap() });
}
