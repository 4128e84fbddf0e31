/** G81, G82 and G83. A height is a machine position on the axis that points out of the plane. */
import { WORD, type Block } from './block.js';
import { AXIS_WORDS, type Frame } from './frame.js';
import { SAME_POINT } from './geometry.js';
import { refuseLine } from './problems.js';
import { AXIS_LETTERS, isRotary, type Plane } from './steps.js';
import type { Tool } from './tool.js';

/** In millimetres: how far above the last peck's bottom the next one begins to feed. */
const PECK_CLEARANCE = 0.254;
const MAX_PLUNGES = 10_000;

export interface DrillingModes {
  readonly plane: Plane;
  /** G98: the drill returns to the height at which the cycles began, and not only to R. */
  readonly retractFully: boolean;
}

/** An unbroken run of cycles. Later lines need to give only what changes. */
export class Drilling {
  #code = '';
  #words: { depth?: number; retract?: number; dwell?: number; peck?: number } = {};
  #initialHeight: number | undefined;

  constructor(
    private readonly frame: Frame,
    private readonly tool: Tool,
  ) {}

  drill(code: string, block: Block, { plane, retractFully }: DrillingModes): void {
    const { frame, tool } = this;
    const axis = plane[2];
    if (tool.inverseTime) refuseLine(`${code} cannot run in G93. Give G94 first.`);
    if (AXIS_WORDS.some((word, i) => isRotary(i) && block.has(word)))
      refuseLine(`${code} cannot turn A, B or C. Turn them on a line before it.`);
    const { depth, retract, dwell, peck } = this.#readWords(code, block, axis);
    const initial = (this.#initialHeight ??= tool.position[axis]!);
    const top = frame.incremental ? initial + retract : frame.place(axis, retract);
    const bottom = frame.incremental ? top + depth : frame.place(axis, depth);
    if (bottom > top)
      refuseLine(`R is below the bottom of the hole. Check R and ${AXIS_LETTERS[axis]}.`);
    const repeats = block.take(WORD.L) ?? 1;
    if (!Number.isInteger(repeats) || repeats < 1)
      refuseLine('L is the number of holes: a whole number from 1.');
    if (repeats * Math.max((top - bottom) / peck, 1) > MAX_PLUNGES)
      refuseLine(`This line would plunge more than ${MAX_PLUNGES} times. Check L and Q.`);

    const at = (height: number, point = tool.position): number[] =>
      point.map((value, i) => (i === axis ? height : value));
    const clear = retractFully ? Math.max(initial, top) : top;
    if (initial < top) tool.rapidTo(at(top));
    for (let hole = 0; hole < repeats; hole++) {
      const height = tool.position[axis]!;
      tool.rapidTo(
        at(height > top + SAME_POINT ? height : clear, frame.target(block, tool.position)),
      );
      tool.rapidTo(at(top));
      for (let pecks = 1; top - pecks * peck > bottom + SAME_POINT; pecks++) {
        tool.feedTo(at(top - pecks * peck));
        tool.rapidTo(at(top));
        tool.rapidTo(at(top - pecks * peck + PECK_CLEARANCE));
      }
      tool.feedTo(at(bottom));
      // Even with no dwell: a rounded corner here would leave the hole short.
      tool.dwell(dwell);
      tool.rapidTo(at(clear));
    }
  }

  #readWords(
    code: string,
    block: Block,
    axis: number,
  ): Record<'depth' | 'retract' | 'dwell' | 'peck', number> {
    const { frame } = this;
    if (code !== this.#code) this.#words = {};
    this.#code = code;
    const words = this.#words;
    const length = (word: number): number | undefined =>
      block.has(word) ? block.take(word)! * frame.mmPerUnit : undefined;
    const needs = (what: string): never => refuseLine(`${code} needs ${what}.`);
    words.depth = frame.take(block, axis) ?? words.depth;
    words.retract = length(WORD.R) ?? words.retract;
    words.dwell = code === 'G82' ? (block.take(WORD.P) ?? words.dwell) : 0;
    words.peck = code === 'G83' ? (length(WORD.Q) ?? words.peck) : Infinity;
    const { depth, retract, dwell = -1, peck = 0 } = words;
    return {
      depth: depth ?? needs(`${AXIS_LETTERS[axis]}, the bottom of the hole`),
      retract: retract ?? needs('R, the height from which it feeds'),
      dwell: dwell >= 0 ? dwell : needs('P, the seconds to dwell, of 0 or more'),
      peck: peck > 0 ? peck : needs('Q, the depth of a peck, above 0'),
    };
  }
}
