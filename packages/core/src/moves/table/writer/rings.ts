/**
 * The rows and output switches on their way to the card, in memory that threads can share. One
 * side fills them and one sends them on, and neither ever waits for the other. Counts are 32-bit
 * and wrap, so only their differences mean anything.
 */
import { sharedInteger } from '../../../threads/shared-memory.js';

/** A minute of rows, for the longest ramp. Memory that is never touched costs nothing. */
export const CAPACITY = 2 ** 16;

/** What a switch holds, in the order in which it is stored. */
export const SWITCH_FIELDS = [
  'row',
  'card',
  'node',
  'slot',
  'port',
  'mask',
  'on',
  'unsafe',
] as const;

export interface Rings {
  /** Row 0 is where the axes stood. */
  readonly rows: Int32Array;
  readonly switches: Int32Array;
  /** Set by `revise`: the last row, the number of switches, and the flags of its revisions. */
  readonly lastRow: Int32Array;
  readonly switchCount: Int32Array;
  readonly stopping: Int32Array;
  readonly givenUp: Int32Array;
  /** Set by `topUp`: the last row that it has taken for the card, and that the card has played. */
  readonly claimed: Int32Array;
  readonly played: Int32Array;
  readonly switched: Int32Array;
  readonly enabled: Int32Array;
  readonly ranDry: Int32Array;
  /** The first call that failed: its place in `WRITER_SYMBOLS`, and then its status. */
  readonly failedCall: Int32Array;
  readonly failedStatus: Int32Array;
}

export function createRings(start: readonly number[]): Rings {
  const ring = (width: number): Int32Array =>
    new Int32Array(new SharedArrayBuffer(CAPACITY * width * Int32Array.BYTES_PER_ELEMENT));
  const rows = ring(start.length);
  rows.set(start);
  return {
    rows,
    switches: ring(SWITCH_FIELDS.length),
    lastRow: sharedInteger(),
    switchCount: sharedInteger(),
    stopping: sharedInteger(),
    givenUp: sharedInteger(),
    claimed: sharedInteger(),
    played: sharedInteger(),
    switched: sharedInteger(),
    enabled: sharedInteger(),
    ranDry: sharedInteger(),
    failedCall: sharedInteger(),
    failedStatus: sharedInteger(),
  };
}

export function entryOf(ring: Int32Array, index: number): Int32Array {
  const width = ring.length / CAPACITY;
  const at = (index & (CAPACITY - 1)) * width;
  return ring.subarray(at, at + width);
}
