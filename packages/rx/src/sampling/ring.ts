/** The frames on their way from one producer to one consumer, in memory that threads can share. */
import { FUNCTIONS, type DriverSymbol } from '@pci-dmc/ffi';

/**
 * Each field is a view of its own, so that the worker needs no table of offsets. Only `filled` is
 * written by both sides; the producer's other counts are final once it has stopped.
 */
export interface Ring {
  readonly capacity: number;
  /** The reads in a frame. */
  readonly width: number;
  /** `width` numbers for each frame, as the card gave them. */
  readonly values: Float64Array;
  /** For each frame: its period, its time, and the frames dropped before it. */
  readonly periods: Float64Array;
  readonly times: Float64Array;
  readonly drops: Float64Array;
  /** The frames that wait for the consumer. */
  readonly filled: Int32Array;
  /** Where the next frame goes. */
  readonly head: Int32Array;
  /** The time of period 0 on the system's clock. */
  readonly startMs: Float64Array;
  /** The periods that have been dealt with, whether taken, dropped or missed. */
  readonly elapsed: Float64Array;
  readonly dropped: Float64Array;
  /** The status of a read that failed, and its place among the reads. */
  readonly failedStatus: Int32Array;
  readonly failedRead: Int32Array;
}

export type Output = Int16Array | Uint16Array | Int32Array | Uint32Array;

const OUTPUTS: Readonly<Record<string, new (length: number) => Output>> = {
  'I16*': Int16Array,
  'U16*': Uint16Array,
  'I32*': Int32Array,
  'U32*': Uint32Array,
};

export function outputFor(symbol: DriverSymbol): Output {
  return new OUTPUTS[FUNCTIONS[symbol].params.at(-1)!.type]!(1);
}

export function frameBytes(width: number): number {
  return (width + 3) * Float64Array.BYTES_PER_ELEMENT;
}

export const sharedInteger = (): Int32Array => new Int32Array(new SharedArrayBuffer(4));

export function createRing(capacity: number, width: number): Ring {
  const numbers = (length: number): Float64Array =>
    new Float64Array(new SharedArrayBuffer(length * Float64Array.BYTES_PER_ELEMENT));
  return {
    capacity,
    width,
    values: numbers(capacity * width),
    periods: numbers(capacity),
    times: numbers(capacity),
    drops: numbers(capacity),
    filled: sharedInteger(),
    head: sharedInteger(),
    startMs: numbers(1),
    elapsed: numbers(1),
    dropped: numbers(1),
    failedStatus: sharedInteger(),
    failedRead: sharedInteger(),
  };
}

// The two below also run in the worker, as text: see thread/worker.ts for what that forbids.

/** Where in `values` the next frame goes, or -1 if the ring is full. */
export function placeOfFrame(ring: Ring): number {
  return Atomics.load(ring.filled, 0) < ring.capacity ? ring.head[0]! * ring.width : -1;
}

/** Hands the frame to the consumer, or counts it as dropped if it had no place. */
export function endPeriod(ring: Ring, period: number, timeMs: number, place: number): void {
  ring.elapsed[0] = period + 1;
  if (place < 0) {
    ring.dropped[0]!++;
    return;
  }
  const head = ring.head[0]!;
  ring.periods[head] = period;
  ring.times[head] = timeMs;
  ring.drops[head] = ring.dropped[0]!;
  ring.head[0] = (head + 1) % ring.capacity;
  Atomics.add(ring.filled, 0, 1);
}
