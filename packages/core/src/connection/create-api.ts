import type { Driver } from '@pci-dmc/ffi';
import { refuse } from '../calls/checks.js';
import { createWrappers, type Api } from '../generated/api.js';

/** Puts typed, checked wrappers on a driver: `loadDriver()` or a simulator's `driver`. */
export function createApi(driver: Driver): Api {
  if (typeof driver !== 'object' || driver === null || 'driver' in driver) {
    refuse(
      { name: 'createApi' },
      'driver',
      driver,
      "the result of loadDriver(), or a simulator's `driver`",
    );
  }
  return createWrappers(driver);
}
