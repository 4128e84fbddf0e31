import type { DriverSymbol } from '../generated/driver.js';

/**
 * Delta ships two DLLs: the dispatcher, which programs load, and the card DLL behind it. `dropIn`
 * is this project's own library, which takes the dispatcher's place and calls a host.
 */
export type LibraryKind = 'dispatcher' | 'cardLibrary' | 'dropIn';

/** The library behind a driver. */
export interface LibraryInfo {
  /** The full path of the file that takes the calls. */
  readonly path: string;
  /** Which DLL that file is. */
  readonly kind: LibraryKind;
  /** The card DLL that was loaded for a dispatcher. */
  readonly cardLibraryPath?: string;
  /** The functions that this library does not export. */
  missingFunctions(): DriverSymbol[];
}
