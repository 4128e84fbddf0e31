/** What the first release's clients, which run their own motions, tell a host and ask of it. */
import type { Address } from '@pci-dmc/ffi';

/** What lasts about an axis from one process to the next. Lengths are in the card's pulses. */
export interface AxisMemory {
  /** While it is homed: the pulses for each of the units in which that was done, negative if reversed. */
  readonly homedIn?: number;
  readonly softLimits?: { readonly min: number; readonly max: number };
  /** Tells how often a modulo axis's counters have wrapped. */
  readonly anchor: number;
}

/** What the host knows about an axis now. */
export interface AxisReport extends AxisMemory {
  /** The ramp of a stop, which is that of its motion if one runs. */
  readonly stopSeconds: number;
  /** The serving process has a motion of its own running on it. */
  readonly movedByHost: boolean;
}

/** An output's terminal. */
export interface OutputPlace {
  readonly card: number;
  readonly node: number;
  readonly bit: number;
}

export interface BrakeOrder extends OutputPlace {
  readonly axis: Address;
  readonly name: string;
  readonly inverted: boolean;
  readonly releaseMs?: number;
  readonly engageMs?: number;
}

/** What a host needs in order to keep the machine safe without its client. What is left out stays. */
export interface Orders {
  readonly ramps?: readonly (Address & { readonly seconds: number })[];
  readonly safeOutputs?: readonly (OutputPlace & { readonly on: boolean })[];
  readonly brakes?: readonly BrakeOrder[];
}

/** A stop that somebody else has made. */
export interface ForeignStop {
  readonly axes: readonly Address[];
  readonly why: string;
  readonly emergency: boolean;
}
