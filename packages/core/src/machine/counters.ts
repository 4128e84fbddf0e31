/** What `@pci-dmc/rx` needs in order to turn bare reads into what an axis would give. */
import { CONSTANTS } from '@pci-dmc/ffi';
import type { Read } from '../reading/readout.js';
import type { Mapping } from '../motor/mapping.js';
import type { Axis } from './axis.js';
import type { AxisMeasures } from './measures.js';
import type { System } from './system.js';

export type { Mapping };

export interface Counters {
  readonly mapping: Mapping;
  /** Calls a listener whenever `mapping` may have been replaced. */
  onChange(listener: () => void): () => void;
  /** Reading it also keeps the anchor of a modulo axis near. */
  positionPulses(): number;
}

/** Only for an axis of this process. */
export function countersOf(axis: Axis): Counters {
  return axis.motor;
}

/** A gantry's second motor, and the skew in pulses at two counters. Not for a host's client. */
export function secondMotorOf(
  axis: Axis,
): { address: Axis['address']; skewOf(first: number, second: number): number } | undefined {
  const gantry = (axis as Partial<Axis>).motor?.second?.drive.gantry;
  return (
    gantry && {
      address: gantry.second.address,
      skewOf: (first, second) => gantry.skewOf(first, second),
    }
  );
}

export function measuresOf(axis: Axis): AxisMeasures {
  return axis.measures;
}

/** What the card's cycle has read within the last millisecond, which a new read would only repeat. */
export function justRead(system: System, { symbol, ...at }: Read): number | undefined {
  const { state, clock } = system;
  const card = state.cards.find(({ info }) => info.id === at.card);
  const drive = card?.drives.find(
    ({ address }) => address.node === at.node && address.slot === at.slot,
  );
  const reading = drive?.cycle.lastReadingOf(drive.address);
  return reading && clock.now() - reading.at < CONSTANTS.cycleMs
    ? reading.known(symbol)
    : undefined;
}
