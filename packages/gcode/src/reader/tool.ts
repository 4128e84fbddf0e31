/** Where the tool is, and the moves that take it on. */
import { lengthOf, LINEAR, ROTARY, SAME_POINT } from './geometry.js';
import { refuseLine } from './problems.js';
import type { Position, Shape, Step } from './steps.js';

/** A line that takes longer has a wrong number in it. */
const MAX_SECONDS = 86_400;

export class Tool {
  /** The steps of the current line. */
  steps: Step[] = [];
  line = 0;
  /** F as it was written, and the size of the unit that was then in force. */
  feed: { readonly value: number; readonly mmPerUnit: number } | undefined;
  inverseTime = false;
  exactStop = false;
  /** A line was refused, so `position` may not be what the program meant. */
  lost = false;

  constructor(public position: Position) {}

  /** Comes to rest, and stands. */
  dwell(seconds: number): void {
    if (seconds > MAX_SECONDS) refuseLine('The dwell is longer than a day. P is in seconds.');
    this.steps.push({ kind: 'dwell', line: this.line, seconds });
  }

  rapidTo(to: Position): void {
    this.#add({ from: this.position, to, arc: undefined }, undefined);
    if (this.exactStop) this.dwell(0);
  }

  feedTo(to: Position): void {
    this.feedAlong([{ from: this.position, to, arc: undefined }]);
  }

  /** F counts along X, Y and Z. Only if they stand does it count in degrees. */
  feedAlong(pieces: readonly Shape[]): void {
    const { feed } = this;
    if (!feed?.value)
      refuseLine(
        this.inverseTime
          ? 'In G93, each feed move needs an F of its own, above 0.'
          : 'This feed move has no feed rate. Give an F above 0, on this line or before it.',
      );
    let total = 0;
    for (const piece of pieces) {
      const length = lengthOf(piece, LINEAR);
      const units = length > SAME_POINT ? length / feed.mmPerUnit : lengthOf(piece, ROTARY);
      const seconds = (60 * (this.inverseTime ? 1 / pieces.length : units)) / feed.value;
      total += seconds;
      this.#add(piece, seconds);
    }
    if (total > MAX_SECONDS)
      refuseLine('This move would take more than a day. Check it and its F.');
    if (this.exactStop) this.dwell(0);
  }

  #add({ from, to, arc }: Shape, seconds: number | undefined): void {
    this.position = to;
    this.lost = false;
    if (arc || to.some((value, i) => Math.abs(value - from[i]!) > SAME_POINT))
      this.steps.push({ kind: 'move', line: this.line, from, to, arc, seconds });
  }
}
