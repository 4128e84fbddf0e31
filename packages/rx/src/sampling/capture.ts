import { checkOptions, integer } from '@pci-dmc/core/internal';
import { Observable } from 'rxjs';
import type { Frames, SampleBatch } from './batches.js';
import {
  checkRoom,
  planOf,
  SAMPLER_KEYS,
  type Plan,
  type Sampled,
  type SamplerOptions,
} from './plan.js';
import { pushBatches } from './sample.js';
import type { Signal } from './signals.js';
import {
  detectorsFor,
  type Detector,
  type LevelTrigger,
  type TriggerCondition,
} from './trigger.js';

/** The options of `capture`. */
export interface CaptureOptions<S extends Signal = Signal> extends SamplerOptions<S> {
  readonly trigger: LevelTrigger<NoInfer<S>> | TriggerCondition<NoInfer<S>>;
  /** Milliseconds to keep from before the trigger. An early trigger gets what there is. */
  readonly beforeMs: number;
  /** Milliseconds to take after the trigger. */
  readonly afterMs: number;
}

/** The frames around a trigger. Times and periods count from it, so the earlier are negative. */
export interface Capture<S extends Signal = Signal> extends Frames<S> {
  /** The place of the frame that fired the trigger. */
  readonly triggerIndex: number;
  /** The periods of this capture that have no frame, whether missed or dropped. */
  readonly lost: number;
  /** Sampling was stopped, or a read failed, before `afterMs` had passed. */
  readonly cutShort: boolean;
}

/** Keeps the batches that a capture may need, and no others. */
class Recorder {
  readonly #batches: SampleBatch[] = [];
  #fired: { period: number; timeMs: number } | undefined;

  constructor(
    private readonly plan: Plan,
    private readonly fires: Detector,
    /** In periods. */
    private readonly window: { before: number; after: number },
  ) {}

  /** Tells whether the capture is whole. */
  add(batch: SampleBatch): boolean {
    const { before, after } = this.window;
    this.#batches.push(batch);
    for (let i = 0; !this.#fired && i < batch.length; i++) {
      if (this.fires(batch, i))
        this.#fired = { period: batch.period[i]!, timeMs: batch.timeMs[i]! };
    }
    if (this.#fired) return batch.stats.periods > this.#fired.period + after;
    const oldest = batch.stats.periods - before;
    while (this.#batches[0] && this.#batches[0].stats.periods <= oldest) this.#batches.shift();
    return false;
  }

  /** Undefined until the trigger has fired. */
  result(): Capture | undefined {
    const fired = this.#fired;
    if (!fired) return undefined;
    const { periodMs, originMs, stats } = this.#batches.at(-1)!;
    const first = Math.max(0, fired.period - this.window.before);
    const end = fired.period + this.window.after + 1;
    const ranges = this.#batches.map((batch) => {
      const countBelow = (limit: number): number =>
        batch.period.findLastIndex((p) => p < limit) + 1;
      return { batch, from: countBelow(first), to: countBelow(end) };
    });
    const length = ranges.reduce((sum, { from, to }) => sum + to - from, 0);
    const join = (column: (batch: SampleBatch) => Float64Array): Float64Array => {
      const whole = new Float64Array(length);
      let at = 0;
      for (const { batch, from, to } of ranges) {
        whole.set(column(batch).subarray(from, to), at);
        at += to - from;
      }
      return whole;
    };
    const period = join((batch) => batch.period).map((value) => value - fired.period);
    const axes = this.plan.axes.map((_, i) => {
      const signals = {} as Record<Signal, Float64Array>;
      for (const name of this.plan.signals) signals[name] = join((batch) => batch.axes[i]![name]);
      return signals;
    });
    return {
      length,
      periodMs,
      originMs: originMs + fired.timeMs,
      timeMs: join((batch) => batch.timeMs).map((value) => value - fired.timeMs),
      period,
      axes,
      stats,
      triggerIndex: period.indexOf(0),
      lost: Math.min(end, stats.periods) - first - length,
      cutShort: stats.periods < end,
    };
  }
}

/**
 * Samples until a trigger fires, as an oscilloscope does, gives the frames from before and after
 * it, and completes. Add `repeat()` to arm it again. Memory stays bounded however long it waits.
 * If the system closes first, it completes without a value.
 */
export function capture<S extends Signal = 'position'>(
  axes: Sampled,
  options: CaptureOptions<S>,
): Observable<Capture<S>> {
  const call = { name: 'capture' };
  const keys = [...SAMPLER_KEYS, 'trigger', 'beforeMs', 'afterMs'];
  const { trigger, beforeMs, afterMs, ...sampling } = checkOptions(call, options, keys);
  const plan = planOf(call, axes, sampling);
  const before = Math.ceil(integer(call, 'beforeMs', beforeMs, 0, Infinity) / plan.periodMs);
  const after = Math.ceil(integer(call, 'afterMs', afterMs, 0, Infinity) / plan.periodMs);
  checkRoom(plan, before > after ? 'beforeMs' : 'afterMs', before + after);
  const createDetector = detectorsFor(plan, trigger);

  return new Observable((subscriber) => {
    const recorder = new Recorder(plan, createDetector(), { before, after });
    const finish = (failure?: { error: unknown }): void => {
      const result = recorder.result();
      if (result) subscriber.next(result);
      if (failure) subscriber.error(failure.error);
      else subscriber.complete();
    };
    return pushBatches(plan).subscribe({
      next(batch) {
        try {
          if (recorder.add(batch)) finish();
        } catch (error) {
          subscriber.error(error);
        }
      },
      error: (error: unknown) => finish({ error }),
      complete: finish,
    });
  });
}
