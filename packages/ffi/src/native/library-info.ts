import type { DriverSymbol } from '../generated/driver.js';

/** Delta ships two DLLs: the dispatcher, which programs load, and the card DLL behind it. */
export type LibraryKind = 'dispatcher' | 'cardLibrary';

/** The library behind a driver. */
export interface LibraryInfo {
  /** The full path of the file that takes the calls. */
  readonly path: string;
  /** Which of Delta's two DLLs that file is. */
  readonly kind: LibraryKind;
  /** The card DLL that was loaded for a dispatcher. */
  readonly cardLibraryPath?: string;
  /** The functions that this library does not export. */
  missingFunctions(): DriverSymbol[];
}
