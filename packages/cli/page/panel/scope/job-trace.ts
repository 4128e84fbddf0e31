/** The whole way of a running job, which is longer than the scope's 30 seconds. */
import type { Rows } from '../../charts/traces.js';

const MOST_POINTS = 20_000;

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
  append({ times, columns }: Rows, count: number): void {
    for (let row = times.length - count; row < times.length; row++) {
      if (this.#length > 0 && this.#distance(columns, row, this.#length - 1) <= this.#step)
        continue;
      if (this.#length === MOST_POINTS) this.#thin();
      for (const i of this.positions) this.#columns[i]![this.#length] = columns[i]![row]!;
      this.#length++;
    }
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
      for (const i of this.positions) this.#columns[i]![point] = this.#columns[i]![2 * point]!;
      way += this.#distance(this.#columns, point, point - 1);
    }
    this.#step = way / this.#length;
  }
}
