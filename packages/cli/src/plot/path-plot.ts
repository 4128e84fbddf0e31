/** Turns the path of a job into one HTML file. Its points are packed as they come, so that memory stays small. */
import type { System } from '@pci-dmc/core';
import type { GcodePoint } from '@pci-dmc/gcode';
import { fileError } from '../files/lines.js';
import { writeWhole } from '../files/output.js';
import { blockElement, MAX_VALUES, pageHead, pageTail } from './page.js';
import { BLOCK_ROWS, type PathSummary } from './payload.js';

const HINT = 'Feed moves are blue, rapids are dashed orange, and the soft limits are red.';
/** A tenth of a micron: more decimals would only make the file larger. */
const STEPS_PER_UNIT = { in: 1e6, other: 1e4 };

export class PathPlot {
  #axes: PathSummary['axes'] = [];
  #columns: Float64Array[] = [];
  readonly #blocks: string[] = [];
  #rows = 0;

  constructor(
    private readonly system: System,
    readonly output: string,
  ) {}

  get empty(): boolean {
    return this.#rows < 2;
  }

  add({ position, rapid }: GcodePoint): void {
    if (this.#rows === 0) this.#begin(Object.keys(position));
    if (this.#rows * this.#columns.length > MAX_VALUES)
      throw fileError(
        this.output,
        undefined,
        `A plot holds ${this.#rows} points, and the path has more.`,
      );
    const row = this.#rows++ % BLOCK_ROWS;
    for (const [i, { name, unit }] of this.#axes.entries()) {
      const steps = STEPS_PER_UNIT[unit === 'in' ? 'in' : 'other'];
      this.#columns[i]![row] = Math.round(position[name]! * steps) / steps;
    }
    this.#columns.at(-1)![row] = Number(rapid);
    if (row === BLOCK_ROWS - 1) this.#blocks.push(blockElement(this.#columns, BLOCK_ROWS));
  }

  write(title: string, notes: readonly string[], assets: URL): void {
    writeWhole(this.output, (write) => {
      write(pageHead(title, HINT, assets));
      this.#blocks.forEach((block) => write(block));
      const rest = this.#rows % BLOCK_ROWS;
      if (rest > 0) write(blockElement(this.#columns, rest));
      write(pageTail({ notes, rows: this.#rows, axes: this.#axes }, assets));
    });
  }

  #begin(names: readonly string[]): void {
    this.#axes = names.map((name) => {
      const { settings, softLimits, workOffset } = this.system.axis(name);
      const limits =
        softLimits && ([softLimits.min - workOffset, softLimits.max - workOffset] as const);
      return { name, unit: settings.unit!, limits };
    });
    this.#columns = Array.from({ length: names.length + 1 }, () => new Float64Array(BLOCK_ROWS));
  }
}
