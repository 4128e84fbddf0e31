/**
 * The rows and output switches on their way to the card, in memory that threads can share. One
 * side fills them and one sends them on, and neither ever waits for the other. Counts are 32-bit
 * and wrap, so only their differences mean anything.
 *
 * Each motion that plays has a lane: some columns of the table, with row numbers of its own.
 */

/** A minute of rows, for the longest ramp. Memory that is never touched costs nothing. */
export const CAPACITY = 2 ** 16;
export const SWITCH_CAPACITY = 2 ** 14;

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

const LANE_WORDS = [
  // Set on opening: its columns as bits, or 0 while the lane is free; which use of it this is; and
  // the rows that it wants in the card.
  'columns',
  'use',
  'lead',
  // Set by `revise`: the last row, the number of switches, and the flags of its revisions.
  'lastRow',
  'switchCount',
  'stopping',
  'givenUp',
  // Set by `topUp`: the last row that it has taken for the card, and that the card has played.
  'claimed',
  'played',
  'switched',
  'enabled',
  'ranDry',
  // The first call that failed: its place in `WRITER_SYMBOLS`, and then its status.
  'failedCall',
  'failedStatus',
] as const;

export type Lane = Readonly<Record<(typeof LANE_WORDS)[number] | 'switches', Int32Array>>;

export interface Rings {
  /** In each lane's columns, row 0 is where its axes stood. */
  readonly rows: Int32Array;
  readonly lanes: readonly Lane[];
  /** For each column, the longest step after which its lane may be without a row. */
  readonly restSteps: Float64Array;
  /** The nodes that are axes, as bits. */
  readonly axes: Int32Array;
  /** The columns that the card has been told to play. */
  readonly mode: Int32Array;
  /** Set while the card has been given rows since it was last emptied. */
  readonly loaded: Int32Array;
  /** Rises while the card plays, whichever lane's rows. */
  readonly progress: Int32Array;
}

function shared(length: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer(length * Int32Array.BYTES_PER_ELEMENT));
}

export function createRings(columns: number): Rings {
  const words = shared(columns * LANE_WORDS.length + 4);
  let used = 0;
  const word = (): Int32Array => words.subarray(used, ++used);
  const lane = (): Lane =>
    ({
      ...Object.fromEntries(LANE_WORDS.map((name) => [name, word()])),
      switches: shared(SWITCH_CAPACITY * SWITCH_FIELDS.length),
    }) as Lane;
  return {
    rows: shared(CAPACITY * columns),
    lanes: Array.from({ length: columns }, lane),
    restSteps: new Float64Array(new SharedArrayBuffer(columns * Float64Array.BYTES_PER_ELEMENT)),
    axes: word(),
    mode: word(),
    loaded: word(),
    progress: word(),
  };
}

/** Makes a free lane ready for its next use. */
export function resetLane(lane: Lane): void {
  const use = lane.use[0]! + 1;
  for (const name of LANE_WORDS) Atomics.store(lane[name], 0, name === 'use' ? use : 0);
}

export function columnsOf(bits: number): number[] {
  const columns: number[] = [];
  for (let column = 0; bits >> column; column++) if ((bits >> column) & 1) columns.push(column);
  return columns;
}

export function rowOf({ rows }: Rings, index: number): Int32Array {
  const width = rows.length / CAPACITY;
  const at = (index & (CAPACITY - 1)) * width;
  return rows.subarray(at, at + width);
}

export function switchAt({ switches }: Lane, index: number): Int32Array {
  const at = (index & (SWITCH_CAPACITY - 1)) * SWITCH_FIELDS.length;
  return switches.subarray(at, at + SWITCH_FIELDS.length);
}
