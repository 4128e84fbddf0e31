/** What a host does for the streams of its client. */
import type { Axis, System } from '@pci-dmc/core';
import { providerOf, type Provider } from '@pci-dmc/ffi/internal';

/** A property of an axis that follows from bare reads. */
export interface AxisSignal {
  readonly axis: Axis;
  readonly signal: string;
}

export interface PollingHost extends Provider {
  readSignals(wanted: readonly AxisSignal[]): unknown[];
}

export function hostOf<Host extends Provider = PollingHost>({ driver }: System): Host | undefined {
  const provider = providerOf(driver);
  return provider?.kind === 'host' ? (provider as Host) : undefined;
}
