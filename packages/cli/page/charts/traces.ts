/** What the charts draw, whether it comes from a file or from a running machine. */
import type { Mark } from '../../src/files/series.js';
import { spaced } from '../../src/terminal/words.js';
import { translated } from '../language/language.js';

export interface Trace {
  readonly axis: string;
  readonly signal: string;
  readonly unit: string;
  readonly color: string;
}

export type { Mark };

export type Span = readonly [min: number, max: number];

export interface Rows {
  /** In seconds. */
  readonly times: Float64Array;
  /** One for each trace. */
  readonly columns: readonly Float64Array[];
  /** The stretches of time for which there are no true values. */
  readonly gaps: readonly Span[];
}

// They show on white and on black. None is red, which marks the gaps.
const COLORS = ['#2f7bf5', '#e08600', '#1fa55a', '#9467e8', '#0aa5b5', '#a9705f'].concat([
  '#d356b4',
  '#7d8590',
  '#9a9a00',
  '#5560c8',
  '#6cc070',
  '#b39ddb',
]);

export const colorOf = (axisIndex: number): string => COLORS[axisIndex % COLORS.length]!;

/** `followingError` as `Following error`. */
export const titleOf = (name: string): string => name[0]!.toUpperCase() + spaced(name).slice(1);

export const nameOfSignal = (signal: string): string => translated(titleOf(signal));

/** The first row at or after a time, or the number of rows if there is none. */
export function rowAt(times: Float64Array, time: number): number {
  let [low, high] = [0, times.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (times[middle]! < time) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The stretches before the rows that have missed periods. */
export function gapsOf(times: Float64Array, missed: Float64Array, periodMs: number): Span[] {
  const gaps: Span[] = [];
  missed.forEach((periods, row) => {
    if (periods > 0)
      gaps.push([times[row - 1] ?? times[0]! - (periods * periodMs) / 1000, times[row]!]);
  });
  return gaps;
}

/** The rows of a stretch of time and one more on each side, so that lines reach its ends. */
export function rowsWithin({ times, columns, gaps }: Rows, [from, to]: Span): Rows {
  const [first, end] = [Math.max(rowAt(times, from) - 1, 0), rowAt(times, to) + 1];
  return {
    times: times.subarray(first, end),
    columns: columns.map((column) => column.subarray(first, end)),
    gaps,
  };
}
