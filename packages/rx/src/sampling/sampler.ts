/** Sampling for a host's client. The frames are taken beside the card, and fetched as batches. */
import type { Axis } from '@pci-dmc/core';
import { checkOptions } from '@pci-dmc/core/internal';
import type { SampleBatch } from './batches.js';
import { checkRoom, planOf, type SampleOptions } from './plan.js';
import { Session } from './session.js';

/** What a sampler has to report. */
export interface SamplerNews {
  /** The frames since the last take, if there are any. */
  readonly batch: SampleBatch | undefined;
  /** The time on the host's clock. */
  readonly nowMs: number;
  /** Nothing more will come. */
  readonly ended: boolean;
  /** Why it ended, if it failed. */
  readonly error: unknown;
}

/**
 * Takes frames beside the card, and keeps them for `bufferMs`.
 * @watcher
 */
export interface Sampler {
  take(): SamplerNews;
  /** One more `take` gives what is left. */
  stop(): void;
}

export type HostSampleOptions = Omit<SampleOptions, 'onStart' | 'stopSignal'>;

const KEYS = ['signals', 'periodMs', 'batchMs', 'bufferMs', 'durationMs'];
/** A host's memory is shared by all its clients. */
export const MAX_HOST_MEGABYTES = 64;

/** The side that has the card. */
export function openSampler(axes: readonly Axis[], options: HostSampleOptions): Sampler {
  const call = { name: 'sample' };
  const plan = planOf(call, axes, checkOptions(call, options, KEYS));
  checkRoom(plan, 'bufferMs', plan.capacity, MAX_HOST_MEGABYTES);
  const session = new Session(plan, () => undefined);
  session.start();
  return {
    take() {
      const { ended, failure } = session;
      return {
        batch: session.take(),
        nowMs: plan.system.clock.now(),
        ended,
        error: failure?.error,
      };
    },
    stop: () => session.end(),
  };
}
