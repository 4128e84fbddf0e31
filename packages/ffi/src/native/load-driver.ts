import type { CompleteDriver, Driver } from '../generated/driver.js';
import { Gate } from './gate.js';
import { Interrupts } from './interrupts.js';
import type { LibraryInfo } from './library-info.js';
import { fileIdentity, locate, type Location } from './locate.js';
import { createNativeDriver } from './native-driver.js';
import { openLibrary } from './open-library.js';
import { registry, type SharedLibrary } from './registry.js';

/** The options of `loadDriver`. */
export interface LoadOptions {
  /**
   * Delta's dispatcher or card DLL, or the folder that holds them. The default is the variable
   * `PCI_DMC_LIBRARY`, and then Delta's usual names beside Node.js, in the system folders and on
   * `PATH`. A bare name such as `PCI_DMC.dll` is sought there too, not in the current directory.
   */
  readonly library?: string;
}

/** Each copy of the package has its own, since another release may know other functions. */
const drivers = new WeakMap<SharedLibrary, CompleteDriver>();

function checkOptions(options: LoadOptions): void {
  if (typeof options !== 'object' || options === null || options instanceof URL)
    throw new TypeError('loadDriver takes an object, as in loadDriver({ library: path }).');
  const unknown = Object.keys(options).find((key) => key !== 'library');
  if (unknown !== undefined)
    throw new TypeError(`loadDriver has no option "${unknown}". Its only option is "library".`);
  const { library } = options;
  if (library !== undefined && (typeof library !== 'string' || library === ''))
    throw new TypeError('"library" must be the path of a file or a folder, as a non-empty string.');
}

function sharedLibrary(location: Location): SharedLibrary {
  const { libraries } = registry();
  const identity = fileIdentity(location.path);
  if (!libraries.has(identity)) {
    const library = openLibrary(location);
    const gate = new Gate();
    libraries.set(identity, { library, gate, interrupts: new Interrupts(library, gate) });
  }
  return libraries.get(identity)!;
}

/**
 * Loads Delta's library and gives its C API. The library stays loaded until the process ends, and
 * loading it again gives the same driver. Each function is bound at its first call, so one that
 * the library lacks fails only that call.
 *
 * @throws {@link LibraryError} with the reason and a remedy.
 */
export function loadDriver(options: LoadOptions = {}): CompleteDriver {
  checkOptions(options);
  const shared = sharedLibrary(locate(options.library, process));
  if (!drivers.has(shared)) drivers.set(shared, createNativeDriver(shared));
  return drivers.get(shared)!;
}

/** Tells which library a driver calls. Undefined unless `loadDriver` made the driver. */
export function libraryInfo(driver: Driver): LibraryInfo | undefined {
  return registry().controls.get(driver)?.info;
}
