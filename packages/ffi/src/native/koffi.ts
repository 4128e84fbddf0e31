/** Loads koffi on first use, so that a program on the simulator runs no native code. */
import { Module } from 'node:module';
import type Koffi from 'koffi';
import { loadFailed } from './errors.js';

export type { LibraryHandle } from 'koffi';

/** Windows gives a thread 1 MiB, and a DLL may count on that. koffi's default is 128 KiB. */
const OFF_THREAD_STACK_BYTES = 2 * 1024 * 1024;

let loaded: typeof Koffi | undefined;

/**
 * This file, or the bundle that holds it. In a CommonJS bundle `import.meta.url` is missing or, from
 * webpack, names the source on the computer that built it. A global `__filename` is from `node -e`.
 */
function ownFile(): string {
  try {
    if (__filename !== globalThis.__filename) return __filename;
  } catch {
    // An ES module has no `__filename`. `typeof` cannot tell, since webpack answers it in advance.
  }
  return import.meta.url;
}

function localRequire(): NodeJS.Require {
  // webpack would replace a call of the imported `createRequire` by `undefined`.
  return Module.createRequire(ownFile());
}

export function koffiPath(): string {
  return localRequire().resolve('koffi');
}

export function koffi(): typeof Koffi {
  if (loaded) return loaded;
  try {
    loaded = localRequire()('koffi') as typeof Koffi;
  } catch (error) {
    throw loadFailed(
      'The koffi package',
      error,
      'Install the dependencies on this machine, optional ones included. In a bundle, keep koffi external and install it beside the output.',
    );
  }
  try {
    if (!hasRoomOffThread()) loaded.config({ async_stack_size: OFF_THREAD_STACK_BYTES });
  } catch {
    // The application has used koffi already, which fixes its settings.
  }
  return loaded;
}

/** False if the application fixed koffi's settings before this package could raise the stack. */
export function hasRoomOffThread(): boolean {
  return koffi().config().async_stack_size! >= OFF_THREAD_STACK_BYTES;
}
