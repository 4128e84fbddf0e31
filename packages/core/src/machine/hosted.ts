/** A host runs its clients' systems, so `openSystem` only asks it for one. */
import type { Assumptions, Clock, Driver } from '@pci-dmc/ffi';
import { providerOf, type Provider } from '@pci-dmc/ffi/internal';
import type { Machine } from './description.js';
import type { System } from './system.js';

/** The options of `openSystem`, checked. */
export interface HostedOptions {
  readonly machine: Machine | undefined;
  readonly clock: Clock;
  readonly stopOnExit: boolean;
  /** Only those that were given. */
  readonly assumptions: Assumptions;
}

export interface SystemHost extends Provider {
  openSystem(driver: Driver, options: HostedOptions): Promise<System>;
}

export function hostOf(driver: Driver): SystemHost | undefined {
  const provider = providerOf(driver);
  return provider?.kind === 'host' ? (provider as SystemHost) : undefined;
}
