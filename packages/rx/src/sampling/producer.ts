import type { Plan, Read } from './plan.js';
import type { Output, Ring } from './ring.js';

export type Getter = (card: number, node: number, slot: number, output: Output) => number;

/** Neither is called before the producer has returned. */
export interface ProducerEvents {
  onBatchDue(): void;
  /** The producer has stopped by itself. */
  onEnd(error?: unknown): void;
}

/**
 * Starts to fill a ring, and gives the function that stops it. Once that returns, the library gets
 * no further call and the ring no further frame.
 */
export type Producer = (
  plan: Plan,
  reads: readonly Read[],
  ring: Ring,
  events: ProducerEvents,
) => () => void;
