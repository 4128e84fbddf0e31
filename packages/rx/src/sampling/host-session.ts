/** A run of a sampler in a host, so that neither the line nor a busy client loses a frame. */
import type { Axis } from '@pci-dmc/core';
import { attempt, frameBytes } from '@pci-dmc/core/internal';
import type { PollingHost } from '../polling/host.js';
import type { SampleBatch } from './batches.js';
import { layoutOf, type Plan } from './plan.js';
import { MAX_HOST_MEGABYTES, type HostSampleOptions, type Sampler } from './sampler.js';

export interface SamplingHost extends PollingHost {
  sample(axes: readonly Axis[], options: HostSampleOptions): Sampler;
}

function optionsOf(plan: Plan): HostSampleOptions {
  const { signals, periodMs, batchMs, capacity, periods } = plan;
  const most = Math.floor((MAX_HOST_MEGABYTES * 2 ** 20) / frameBytes(layoutOf(plan).reads.length));
  const bufferMs = Math.min(capacity, most) * periodMs;
  return { signals, periodMs, batchMs, bufferMs, durationMs: periods * periodMs };
}

/** It has the members of a `Session`. The frames wait in the host until they are taken. */
export class HostSession {
  ended = false;
  failure: { error: unknown } | undefined;
  readonly #cleanUps: (() => void)[] = [];
  #sampler!: Sampler;
  /** Fetched at the end, since the line may then close before the consumer is ready. */
  readonly #left: (SampleBatch | undefined)[] = [];
  /** On this process's clock. */
  #originMs: number | undefined;

  constructor(
    private readonly host: SamplingHost,
    private readonly plan: Plan,
    private readonly onNews: () => void,
  ) {}

  start(): void {
    const { system, axes, batchMs, stopSignal } = this.plan;
    if (system.closed || stopSignal?.aborted) {
      this.ended = true;
      return this.onNews();
    }
    const end = (): void => (this.stop(), this.onNews());
    this.#sampler = this.host.sample(axes, optionsOf(this.plan));
    this.#cleanUps.push(system.clock.every(batchMs, this.onNews), system.onClose(end), () =>
      stopSignal?.removeEventListener('abort', end),
    );
    stopSignal?.addEventListener('abort', end);
  }

  take(): SampleBatch | undefined {
    if (this.ended) return this.#left.pop();
    const first = this.#originMs === undefined;
    const batch = this.#fetch(false);
    const errors: unknown[] = [];
    if (first && batch && !attempt(() => this.plan.onStart?.(), errors)) {
      this.stop();
      this.failure = { error: errors[0] };
    }
    return batch;
  }

  stop(): void {
    if (!this.ended && this.#sampler) this.#left.push(this.#fetch(true));
  }

  #fetch(stopping: boolean): SampleBatch | undefined {
    try {
      if (stopping) this.#sampler.stop();
      const askedAt = this.plan.system.clock.now();
      const { batch, nowMs, ended, error } = this.#sampler.take();
      if (ended) this.#end(error);
      return batch && { ...batch, originMs: (this.#originMs ??= batch.originMs + askedAt - nowMs) };
    } catch (error) {
      this.#end(error);
      return undefined;
    }
  }

  #end(error: unknown): void {
    for (const cleanUp of this.#cleanUps.splice(0)) cleanUp();
    this.ended = true;
    if (error !== undefined) this.failure = { error };
  }
}
