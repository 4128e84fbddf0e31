/** The frames on their way from one producer to one consumer, in memory that threads can share. */
import { sharedInteger, sharedNumbers } from '../threads/shared-memory.js';
import { readFrame } from './read-frame.js';
import type { Library, Readout } from './readout.js';

/**
 * Only `filled` is written by both sides. The
 * producer's other counts are final once it has stopped.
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

export function frameBytes(width: number): number {
  return (width + 3) * Float64Array.BYTES_PER_ELEMENT;
}

export function createRing(capacity: number, width: number): Ring {
  return {
    capacity,
    width,
    values: sharedNumbers(capacity * width),
    periods: sharedNumbers(capacity),
    times: sharedNumbers(capacity),
    drops: sharedNumbers(capacity),
    filled: sharedInteger(),
    head: sharedInteger(),
    startMs: sharedNumbers(1),
    elapsed: sharedNumbers(1),
    dropped: sharedNumbers(1),
    failedStatus: sharedInteger(),
    failedRead: sharedInteger(),
  };
}

/** Where in `values` the next frame goes, or -1 if the ring is full. */
export function placeOfFrame(ring: Ring): number {
  return Atomics.load(ring.filled, 0) < ring.capacity ? ring.head[0]! * ring.width : -1;
}

/** Tells whether the frame is whole. */
export function fillFrame(ring: Ring, place: number, readout: Readout, library: Library): boolean {
  const status = readFrame(readout, library, ring.values, place);
  if (status) {
    ring.failedRead[0] = readout.failedRead;
    ring.failedStatus[0] = status;
  }
  return status === 0;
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
