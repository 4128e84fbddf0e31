/** Loads the chosen files into the process, for good. */
import { FUNCTIONS, type DriverSymbol } from '../generated/driver.js';
import { FORMER_SYMBOLS } from '../generated/former-symbols.js';
import { loadFailed, notDelta } from './errors.js';
import { koffi, type LibraryHandle } from './koffi.js';
import type { LibraryKind } from './library-info.js';
import {
  DROP_IN_EXPORT,
  fileIdentity,
  kindByName,
  NO_DELTA_EXPORTS,
  type Location,
} from './locate.js';
import { loadedNamesake, pinDll, searchingBeside } from './windows.js';

export interface OpenLibrary extends Location {
  readonly handle: LibraryHandle;
  readonly kind: LibraryKind;
}

const RTLD_LAZY = 1;

function hasExport(handle: LibraryHandle, symbol: string): boolean {
  try {
    return Boolean(handle.symbol(symbol));
  } catch {
    return false;
  }
}

/** The name under which a library has a function. An older library has an earlier one. */
export function exportedName(handle: LibraryHandle, symbol: DriverSymbol): string | undefined {
  const earlier = Object.keys(FORMER_SYMBOLS).filter((name) => FORMER_SYMBOLS[name] === symbol);
  return [symbol, ...earlier].find((name) => hasExport(handle, name));
}

/** koffi unloads a library when its thread ends, under the feet of the library's own threads. */
function pin(path: string): void {
  if (process.platform === 'win32') pinDll(path);
  else koffi().load(null).func('void* dlopen(str, int)')(path, RTLD_LAZY);
}

function load(path: string): LibraryHandle {
  const { load } = koffi();
  let handle: LibraryHandle;
  try {
    handle = process.platform === 'win32' ? searchingBeside(path, () => load(path)) : load(path);
  } catch (error) {
    throw loadFailed(
      path,
      error,
      "Something that it needs is missing or of another version. Reinstall Delta's driver package, and take both DLLs from it.",
    );
  }
  if (!Object.keys(FUNCTIONS).some((symbol) => hasExport(handle, symbol)))
    throw notDelta(path, NO_DELTA_EXPORTS);
  pin(path);
  return handle;
}

function loadCardLibrary(path: string): void {
  const other = process.platform === 'win32' ? loadedNamesake(path) : undefined;
  if (other !== undefined && fileIdentity(other) !== fileIdentity(path)) {
    throw loadFailed(
      path,
      `${other} is loaded already, and the dispatcher would use that one`,
      "Use one installation of Delta's library in a process.",
    );
  }
  load(path);
}

function kindByExports(handle: LibraryHandle): LibraryKind {
  const dispatches = Object.entries(FUNCTIONS).some(
    ([symbol, { onlyIn }]) => onlyIn === 'dispatcher' && hasExport(handle, symbol),
  );
  return dispatches ? 'dispatcher' : 'cardLibrary';
}

export function openLibrary({ path, cardLibraryPath }: Location): OpenLibrary {
  // The dispatcher finds the card DLL by bare name, so that must already be loaded.
  if (cardLibraryPath) loadCardLibrary(cardLibraryPath);
  const handle = load(path);
  if (hasExport(handle, DROP_IN_EXPORT)) {
    process.emitWarning(
      `${path} is not Delta's library but pci-dmc's drop-in, which calls a host.`,
    );
    return { path, handle, kind: 'dropIn' };
  }
  const kind = cardLibraryPath ? 'dispatcher' : (kindByName(path) ?? kindByExports(handle));
  return { path, cardLibraryPath, handle, kind };
}
