/** The whole way of a running job, which is longer than the scope's 30 seconds. */
import type { Rows } from '../../charts/traces.js';
import type { Capture } from './history.js';

const MOST_POINTS = 20_000;
/** Where more periods than this are lost, the way is unknown. A point of NaN breaks its line. */
const LONGEST_GAP = 20;

/** It keeps points that lie a step apart. When it is full, the step grows and every other point goes. */
export class JobTrace {
  readonly #columns: Float64Array[];
  #length = 0;
  #step = 0;

  /** `positions` are the places of the series that are positions. */
  constructor(
    seriesCount: number,
    private readonly positions: readonly number[],
  ) {
    this.#columns = Array.from(
      { length: seriesCount },
      (_, i) => new Float64Array(positions.includes(i) ? MOST_POINTS : 0),
    );
  }

  get columns(): Rows['columns'] {
    return this.#columns.map((column) => column.subarray(0, this.#length));
  }

  /** Takes the last rows of the scope. */
  append({ periods, columns }: Capture, count: number): void {
    for (let row = periods.length - count; row < periods.length; row++) {
      if (periods[row]! - periods[row - 1]! > LONGEST_GAP) this.#add(() => NaN);
      const isNear = this.#distance(columns, row, this.#length - 1) <= this.#step;
      if (!isNear) this.#add((i) => columns[i]![row]!);
    }
  }

  #add(valueOf: (series: number) => number): void {
    if (this.#length === MOST_POINTS) this.#thin();
    for (const i of this.positions) this.#columns[i]![this.#length] = valueOf(i);
    this.#length++;
  }

  #distance(columns: Rows['columns'], row: number, point: number): number {
    let sum = 0;
    for (const i of this.positions) sum += Math.abs(columns[i]![row]! - this.#columns[i]![point]!);
    return sum;
  }

  #thin(): void {
    let way = 0;
    this.#length = MOST_POINTS / 2;
    for (let point = 1; point < this.#length; point++) {
      for (const column of this.positions.map((i) => this.#columns[i]!))
        column[point] = Number.isNaN(column[2 * point - 1]) ? NaN : column[2 * point]!;
      way += this.#distance(this.#columns, point, point - 1) || 0;
    }
    this.#step = way / this.#length;
  }
}
