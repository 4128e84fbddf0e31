import type { Mapping, Ring } from '@pci-dmc/core/internal';
import type { Mappings } from './mappings.js';
import type { Column, Layout } from './plan.js';
import type { Signal } from './signals.js';

/** The account of a sampling so far. Every period is one of `frames`, `missed` and `dropped`. */
export interface SampleStats {
  /** The periods that have passed. */
  readonly periods: number;
  /** Those whose frame was delivered. */
  readonly frames: number;
  /** Those that passed while the sampler could not run. */
  readonly missed: number;
  /** Those that found the buffer full, because the consumer was too slow. */
  readonly dropped: number;
  /** The rate achieved: frames delivered for each second of sampling. */
  readonly rateHz: number;
}

/** Frames in columns: frame `i` is entry `i` of each array. The arrays are yours to keep. */
export interface Frames<S extends Signal = Signal> {
  /** The number of frames. */
  readonly length: number;
  readonly periodMs: number;
  /** The moment from which `timeMs` counts, on the system's clock. */
  readonly originMs: number;
  /** When each frame was taken. */
  readonly timeMs: Float64Array;
  /** The period in which each frame was taken. A step of more than 1 is a gap. */
  readonly period: Float64Array;
  /** The signals of each axis, in the order in which the axes were given. */
  readonly axes: readonly Readonly<Record<S, Float64Array>>[];
  /** The account from the start of the sampling. */
  readonly stats: SampleStats;
}

/**
 * The frames since the last batch; times and periods count from the start of the sampling. Only
 * the last batch can be empty, when all that it has to report is lost periods.
 */
export type SampleBatch<S extends Signal = Signal> = Frames<S>;

/** The consumer's end of a ring. */
export class BatchReader {
  #frames = 0;
  #periods = 0;

  constructor(
    private readonly ring: Ring,
    private readonly layout: Layout,
    /** For each axis. */
    private readonly mappings: readonly Mappings[],
    private readonly periodMs: number,
  ) {}

  /** Takes all frames that wait, if there is any news. `final` says that the producer has stopped. */
  take(final: boolean): SampleBatch | undefined {
    const { ring, periodMs } = this;
    const length = Atomics.load(ring.filled, 0);
    if (length === 0 && !(final && ring.elapsed[0]! > this.#periods)) return undefined;

    // One allocation, because a typed array with memory of its own costs a microsecond.
    const { columns } = this.layout;
    const memory = new Float64Array(length * (2 + columns.length * columns[0]!.length));
    let used = 0;
    const nextArray = (): Float64Array => memory.subarray(used, (used += length));
    const timeMs = this.#copy(ring.times, nextArray());
    const period = this.#copy(ring.periods, nextArray());
    const originMs = ring.startMs[0]!;
    const axes = columns.map((ofAxis, i) => {
      const mappings = Array.from(timeMs, (time) => this.mappings[i]!.at(originMs + time));
      const signals = {} as Record<Signal, Float64Array>;
      for (const column of ofAxis)
        signals[column.signal] = this.#convert(column, mappings, nextArray());
      return signals;
    });

    const frames = (this.#frames += length);
    const periods = (this.#periods = final ? ring.elapsed[0]! : period[length - 1]! + 1);
    const dropped = final ? ring.dropped[0]! : ring.drops[(frames - 1) % ring.capacity]!;
    Atomics.sub(ring.filled, 0, length);
    const missed = periods - frames - dropped;
    const rateHz = (1000 * frames) / (periods * periodMs);
    const stats = { periods, frames, missed, dropped, rateHz };
    return { length, periodMs, originMs, timeMs, period, axes, stats };
  }

  #copy(from: Float64Array, to: Float64Array): Float64Array {
    const tail = this.#frames % from.length;
    for (let i = 0; i < to.length; i++) to[i] = from[(tail + i) % from.length]!;
    return to;
  }

  #convert(
    { places, value }: Column,
    mappings: readonly Mapping[],
    to: Float64Array,
  ): Float64Array {
    const { values, width, capacity } = this.ring;
    const [first = 0, second = first] = places;
    let at = (this.#frames % capacity) * width;
    for (let i = 0; i < to.length; i++, at += width) {
      if (at === values.length) at = 0;
      to[i] = value(mappings[i]!, values[at + first]!, values[at + second]!);
    }
    return to;
  }
}
