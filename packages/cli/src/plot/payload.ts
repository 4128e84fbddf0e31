/**
 * What `dmc plot` puts in a page, and what the page's script reads. Rows travel in blocks, column
 * by column, as differences of whole numbers, which compress to about a byte a value.
 */
import { MAX_VALUE, type Mark } from '../files/series.js';

/** The page has its own build, and so `Series` is given by whoever imports this. */
export interface PlotSummary<Series> {
  readonly title: string;
  /** `simulator` or `hardware`. */
  readonly source: string;
  readonly periodMs: number;
  readonly rows: number;
  readonly missed: number;
  /** A block's columns are the time, then these, then the periods missed before each row. */
  readonly series: readonly Series[];
  readonly events: readonly Mark[];
}

/** The path of a job. A block's columns are the axes, then 1 for each point that a rapid leads to. */
export interface PathSummary {
  readonly notes: readonly string[];
  readonly rows: number;
  readonly axes: readonly {
    readonly name: string;
    readonly unit: string;
    readonly limits: readonly [min: number, max: number] | undefined;
  }[];
}

export const BLOCK_ROWS = 16_384;
const MAX_DECIMALS = 9;
const MAX_BYTES_PER_VALUE = 8;

/** The fewest decimals that keep every value, as far as whole numbers stay exact. */
function decimalsOf(values: Float64Array): number {
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 1);
  const most = Math.min(MAX_DECIMALS, Math.floor(Math.log10(MAX_VALUE / largest)));
  let [decimals, scale] = [0, 1];
  for (const value of values)
    while (decimals < most && Math.round(value * scale) / scale !== value) scale = 10 ** ++decimals;
  return decimals;
}

export function packBlock(columns: readonly Float64Array[], rows: number): Uint8Array {
  const bytes = new Uint8Array(columns.length * (1 + rows * MAX_BYTES_PER_VALUE));
  let at = 0;
  for (const column of columns) {
    const decimals = decimalsOf(column.subarray(0, rows));
    const scale = 10 ** decimals;
    bytes[at++] = decimals;
    for (let row = 0, previous = 0; row < rows; row++) {
      const step = Math.round(column[row]! * scale) - previous;
      previous += step;
      // The sign goes in the lowest bit; then seven bits a byte.
      let rest = step < 0 ? -2 * step - 1 : 2 * step;
      for (; rest >= 128; rest = Math.floor(rest / 128)) bytes[at++] = 128 + (rest % 128);
      bytes[at++] = rest;
    }
  }
  return bytes.subarray(0, at);
}

/** Fills `columns` from row `first` on, for one block or to their end. */
export function unpackBlock(
  bytes: Uint8Array,
  columns: readonly Float64Array[],
  first: number,
): void {
  let at = 0;
  for (const column of columns) {
    const scale = 10 ** bytes[at++]!;
    const end = Math.min(first + BLOCK_ROWS, column.length);
    for (let row = first, whole = 0; row < end; row++) {
      let byte = bytes[at++]!;
      const negative = byte & 1;
      let size = (byte & 127) >> 1;
      for (let weight = 64; byte >= 128; weight *= 128) {
        byte = bytes[at++]!;
        size += (byte & 127) * weight;
      }
      whole += negative ? -size - 1 : size;
      column[row] = whole / scale;
    }
  }
}
