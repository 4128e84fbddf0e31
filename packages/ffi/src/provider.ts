/** A driver that is not Delta's library says what stands behind it. */
import type { Driver } from './generated/driver.js';

/** The packages above this one extend it with what a host does for them. */
export interface Provider {
  readonly kind: 'simulator' | 'host';
}

/**
 * A symbol, so that a driver's string keys stay its functions. Other copies of these packages read
 * it: raise the version when a provider's members change.
 */
export const PROVIDER = Symbol.for('@pci-dmc/ffi provider, version 1');

interface ProvidedDriver extends Driver {
  readonly [PROVIDER]?: Provider;
}

export function providerOf(driver: ProvidedDriver): Provider | undefined {
  return driver[PROVIDER];
}
