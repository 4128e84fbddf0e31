import { createRing, type Ring } from '@pci-dmc/core/internal';
import { createApi, type Api } from '@pci-dmc/core';
import { FUNCTIONS } from '@pci-dmc/ffi';
import { isPlace, keepAnchorNear } from './signals.js';
import { BatchReader, type SampleBatch } from './batches.js';
import { produceHere } from './local-producer.js';
import { Mappings } from './mappings.js';
import { layoutOf, type Layout, type Plan } from './plan.js';

/** One run of a sampler, from its first frame until it ends, fails or is stopped. */
export class Session {
  /** The producer has stopped: one more `take` gives all that is left. */
  ended = false;
  failure: { error: unknown } | undefined;
  readonly #plan: Plan;
  readonly #layout: Layout;
  readonly #mappings: readonly Mappings[];
  readonly #ring: Ring;
  readonly #reader: BatchReader;
  readonly #onNews: () => void;
  readonly #cleanUps: (() => void)[] = [];
  #started = false;

  /** `onNews` is called for each batch that is due and at the end, but never before `start`. */
  constructor(plan: Plan, onNews: () => void) {
    const layout = layoutOf(plan);
    this.#plan = plan;
    this.#layout = layout;
    this.#mappings = plan.axes.map((axis) => new Mappings(axis));
    this.#ring = createRing(plan.capacity, layout.reads.length);
    this.#reader = new BatchReader(this.#ring, layout, this.#mappings, plan.periodMs);
    this.#onNews = onNews;
  }

  start(): void {
    const { system, stopSignal } = this.#plan;
    const end = (): void => this.end();
    if (system.closed || stopSignal?.aborted) return end();
    const onBatchDue = (): void => {
      this.#keepAnchorsNear();
      this.#announceStart();
      this.#onNews();
    };
    const onEnd = (error: unknown): void => this.end(error);
    this.#cleanUps.push(
      produceHere({ ...this.#plan, reads: this.#layout.reads }, this.#ring, { onBatchDue, onEnd }),
      system.onClose(end),
      ...this.#mappings.map((mappings) => mappings.follow()),
      () => stopSignal?.removeEventListener('abort', end),
    );
    stopSignal?.addEventListener('abort', end);
  }

  take(): SampleBatch | undefined {
    return this.#reader.take(this.ended);
  }

  stop(): void {
    for (const cleanUp of this.#cleanUps.splice(0)) cleanUp();
    this.ended = true;
  }

  #keepAnchorsNear(): void {
    const { values, width, capacity, head, filled } = this.#ring;
    if (Atomics.load(filled, 0) === 0) return;
    const newest = ((head[0]! + capacity - 1) % capacity) * width;
    try {
      this.#plan.axes.forEach((axis, i) => {
        const column = this.#layout.columns[i]!.find(({ signal }) => isPlace(signal));
        if (column) keepAnchorNear(axis, values[newest + column.places[0]!]!);
      });
    } catch (error) {
      this.end(error);
    }
  }

  #announceStart(): void {
    if (this.#started || Atomics.load(this.#ring.filled, 0) === 0) return;
    this.#started = true;
    try {
      this.#plan.onStart?.();
    } catch (error) {
      this.end(error);
    }
  }

  /** Stops, and tells why. */
  end(error?: unknown): void {
    if (this.ended) return;
    this.stop();
    error ??= this.#failedRead();
    if (error !== undefined) this.failure = { error };
    this.#onNews();
  }

  /** Replays the status through the wrapper, which words the error and asks for a hidden code. */
  #failedRead(): unknown {
    const status = this.#ring.failedStatus[0];
    if (status === 0) return undefined;
    const { symbol, ...address } = this.#layout.reads[this.#ring.failedRead[0]!]!;
    const api = createApi({ ...this.#plan.system.driver, [symbol]: () => status });
    try {
      return Reflect.apply(api[FUNCTIONS[symbol].name as keyof Api], api, [address]);
    } catch (error) {
      return error;
    }
  }
}
