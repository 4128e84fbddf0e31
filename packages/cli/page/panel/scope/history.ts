/** The scope's last frames, in memory of a fixed size. */
import { formatRow } from '../../../../core/src/text/recording-format.js';
import { LEADING_COLUMNS, type ScopeHead } from '../../../src/panel/messages.js';
import type { Rows } from '../../charts/traces.js';

export const KEPT_SECONDS = 30;
const KEPT_ROWS = KEPT_SECONDS * 1000;
/** Charts need their rows in one run, so the rows are moved up whenever this is used. */
const SPARE_ROWS = 5000;

export interface Capture extends Rows {
  /** The number of each row's period. A step of more than 1 is a gap. */
  readonly periods: Float64Array;
}

export class History {
  readonly #columns: Float64Array[];
  #gaps: [from: number, to: number][] = [];
  #length = 0;

  constructor(seriesCount: number) {
    const length = LEADING_COLUMNS + seriesCount;
    this.#columns = Array.from({ length }, () => new Float64Array(KEPT_ROWS + SPARE_ROWS));
  }

  /** A view that the next `append` may overwrite. */
  get rows(): Capture {
    const first = Math.max(this.#length - KEPT_ROWS, 0);
    const all = this.#columns.map((column) => column.subarray(first, this.#length));
    return {
      times: all[0]!,
      periods: all[1]!,
      columns: all.slice(LEADING_COLUMNS),
      gaps: this.#gaps,
    };
  }

  /** Takes a run of frames as the server sends it, and gives their number. */
  append(frames: Float64Array): number {
    const count = frames.length / this.#columns.length;
    const taken = Math.min(count, KEPT_ROWS);
    if (this.#length + taken > KEPT_ROWS + SPARE_ROWS) this.#keepOnly(KEPT_ROWS - taken);
    for (const [index, column] of this.#columns.entries())
      column.set(frames.subarray((index + 1) * count - taken, (index + 1) * count), this.#length);
    for (let row = Math.max(this.#length, 1); row < this.#length + taken; row++) this.#noteGap(row);
    this.#length += taken;
    return taken;
  }

  #keepOnly(rows: number): void {
    for (const column of this.#columns) column.copyWithin(0, this.#length - rows, this.#length);
    this.#length = rows;
    this.#gaps = this.#gaps.filter(([, to]) => to >= this.#columns[0]![0]!);
  }

  #noteGap(row: number): void {
    const [times, periods, failing] = this.#columns as [Float64Array, Float64Array, Float64Array];
    if (periods[row]! - periods[row - 1]! === 1 && !failing[row]) return;
    const last = this.#gaps.at(-1);
    if (last && last[1] === times[row - 1]) last[1] = times[row]!;
    else this.#gaps.push([times[row - 1]!, times[row]!]);
  }
}

/** The text of a recording, in pieces. Its time starts at 0. */
export function recordingOf({ recordingHead, series }: ScopeHead, capture: Capture): string[] {
  const { times, periods } = capture;
  const columns = capture.columns.map((values, i) => ({ values, decimals: series[i]!.decimals }));
  const rows = Array.from(times, (time, row) => {
    const missed = row === 0 ? 0 : periods[row]! - periods[row - 1]! - 1;
    return formatRow(time - times[0]!, columns, row, missed);
  });
  return [recordingHead, ...rows];
}
