/** What `@pci-dmc/rx` needs in order to turn bare reads into what an axis would give. */
import type { Mapping } from '../motor/mapping.js';
import type { Axis } from './axis.js';
import type { AxisMeasures } from './measures.js';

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

export function measuresOf(axis: Axis): AxisMeasures {
  return axis.measures;
}
