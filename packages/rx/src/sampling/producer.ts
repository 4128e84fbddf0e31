import type { System } from '@pci-dmc/core';
import type { Read, Ring } from '@pci-dmc/core/internal';

/** What is sampled, and how often. */
export interface Order {
  readonly system: System;
  readonly reads: readonly Read[];
  readonly periodMs: number;
  readonly batchMs: number;
  /** The periods after which sampling ends. */
  readonly periods: number;
}

/** Neither is called before the producer has returned. */
export interface ProducerEvents {
  onBatchDue(): void;
  /** The producer has stopped by itself, or could not be stopped in good order. */
  onEnd(error?: unknown): void;
}

/**
 * Starts to fill a ring, and gives the function that stops it. Once that returns, the library gets
 * no further call and the ring no further frame.
 */
export type Producer = (order: Order, ring: Ring, events: ProducerEvents) => () => void;
