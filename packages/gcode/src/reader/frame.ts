/** Turns a line's axis words into a machine position. */
import { WORD, type Block } from './block.js';
import { refuseLine } from './problems.js';
import { AXIS_LETTERS, isRotary, type Dialect, type Position } from './steps.js';

export const AXIS_WORDS = AXIS_LETTERS.map((letter) => WORD[letter]);

export class Frame {
  mmPerUnit: number;
  incremental = false;
  /** For each axis: the program has said where it is, so that no longer depends on where it started. */
  readonly anchored = AXIS_LETTERS.map(() => false);
  #offset: Position;
  /** What G92 adds to the offset. */
  readonly #shift = AXIS_LETTERS.map(() => 0);
  /** For each axis: its G92 was given before it was anchored. */
  readonly #shiftFloats = AXIS_LETTERS.map(() => false);

  constructor(private readonly dialect: Dialect) {
    this.mmPerUnit = dialect.mmPerUnit;
    this.#offset = dialect.offsets.G54!;
  }

  /** An axis whose position or zero is counted from wherever the machine stood at the start. */
  floatingAxis(position: Position): number | undefined {
    const axis = position.findIndex(
      (value, i) => this.#shiftFloats[i] || (!this.anchored[i] && value !== this.dialect.start[i]),
    );
    return axis < 0 ? undefined : axis;
  }

  select(code: string): void {
    this.#offset =
      this.dialect.offsets[code] ??
      refuseLine(
        `${code} has no zero on this machine. Give it under gcode.offsets in the machine file, such as "${code}: { X: 100, Y: 0 }".`,
      );
  }

  require(axis: number): void {
    const problem = this.dialect.unusable[axis];
    if (problem) refuseLine(problem);
  }

  /** An axis's word, in millimetres or degrees. */
  take(block: Block, axis: number): number | undefined {
    const value = block.take(AXIS_WORDS[axis]!);
    if (value === undefined) return undefined;
    this.require(axis);
    return isRotary(axis) ? value : value * this.mmPerUnit;
  }

  /** The machine position of an absolute coordinate. */
  place(axis: number, value: number): number {
    return value + this.#offset[axis]! + this.#shift[axis]!;
  }

  /** Where the axis words lead. With `machine`, as after G53, they are machine positions. */
  target(block: Block, from: Position, machine = false): number[] {
    const to = from.slice();
    for (let axis = 0; axis < to.length; axis++) {
      const value = this.take(block, axis);
      if (value === undefined) continue;
      if (this.incremental) to[axis]! += value;
      else {
        to[axis] = machine ? value : this.place(axis, value);
        this.anchored[axis] = machine || !this.#shiftFloats[axis];
      }
    }
    return to;
  }

  /** G92: makes the position read as the axis words say. */
  declare(block: Block, position: Position): void {
    for (const [axis, here] of position.entries()) {
      const value = this.take(block, axis);
      if (value === undefined) continue;
      this.#shift[axis] = here - this.#offset[axis]! - value;
      this.#shiftFloats[axis] = !this.anchored[axis];
    }
  }

  /** G92.1. */
  clearShift(): void {
    this.#shift.fill(0);
    this.#shiftFloats.fill(false);
  }
}
