/** What `@pci-dmc/rx` needs in order to turn bare reads into what an axis would give. */
import type { Mapping } from '../motor/mapping.js';
import type { Axis } from './axis.js';

export type { Mapping };

export interface Counters {
  readonly mapping: Mapping;
  /** Calls a listener whenever `mapping` may have been replaced. */
  onChange(listener: () => void): () => void;
  /** Reading either also keeps the anchor of a modulo axis near. */
  commandPulses(): number;
  positionPulses(): number;
}

export function countersOf(axis: Axis): Counters {
  return axis.motor;
}
