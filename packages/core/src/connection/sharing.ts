/** A driver that a host shares among processes says so, and offers what the C API has no call for. */
import type { Address, Assumptions, Driver } from '@pci-dmc/ffi';

/** What lasts about an axis from one process to the next. Lengths are in the card's pulses. */
export interface AxisMemory {
  readonly softLimits?: { readonly min: number; readonly max: number };
  readonly feedOverride: number;
}

/** The level of an output's terminal. */
export interface OutputLevel {
  readonly card: number;
  readonly node: number;
  readonly bit: number;
  readonly on: boolean;
}

/** What a host needs in order to leave the machine safe if its client dies. What is left out stays. */
export interface Orders {
  readonly ramps?: readonly (Address & { readonly seconds: number })[];
  readonly safeOutputs?: readonly OutputLevel[];
}

export interface Sharing {
  readonly role: 'control' | 'watch';
  /** An orderly close writes no safe outputs. */
  readonly keepOutputs: boolean;
  /** What the host has been told about the card. */
  readonly assumptions: Assumptions;
  /** `stopSeconds` is the ramp of the motion that runs, whoever started it. */
  recall(address: Address): AxisMemory & { readonly stopSeconds?: number };
  remember(address: Address, memory: AxisMemory): void;
  entrust(orders: Orders): void;
  /** Sets the one listener for stops that somebody else has made. */
  onStop(listener: (axes: readonly Address[], why: string) => void): void;
}

/** Other copies of this package read it: raise the version when the interface changes. */
const SHARING = Symbol.for('@pci-dmc/core sharing, version 1');

export function shareDriver(driver: Driver, sharing: Sharing): void {
  Object.assign(driver, { [SHARING]: sharing });
}

export function sharingOf(driver: Driver): Sharing | undefined {
  return (driver as { [SHARING]?: Sharing })[SHARING];
}
