/** Holds each step against what the machine can do, and measures the path. */
import { extremesOf, lengthOf, LINEAR, SAME_POINT } from '../reader/geometry.js';
import type { Reader } from '../reader/reader.js';
import { AXIS_LETTERS, type Move, type Position, type Step } from '../reader/steps.js';
import { tidy, type Setup, type Slide } from './setup.js';

/** The card counts pulses in 32 bits. */
const MOST_PULSES = 2 ** 31 - 1;
/** A feed may ask for this much more than an axis has, by rounding, with no warning. */
const SPEED_SLACK = 1.001;

export class Survey {
  /** In millimetres, along X, Y and Z. */
  feedLength = 0;
  rapidLength = 0;
  pauses = 0;
  end: Position;
  readonly min: number[];
  readonly max: number[];
  /** The axes that move. */
  readonly moved = new Set<Slide>();

  constructor(
    private readonly setup: Setup,
    start: Position,
    private readonly notes: Pick<Reader, 'problems' | 'warnings'>,
  ) {
    this.end = start;
    this.min = start.slice();
    this.max = start.slice();
  }

  add(step: Step): void {
    if (step.kind === 'move') this.#addMove(step);
    else if (step.kind === 'pause') this.pauses++;
    else if (step.kind === 'speed') {
      const { max = Infinity } = this.setup.settings.spindleSpeed ?? {};
      if (step.speed > max)
        this.notes.problems.add(
          step.line,
          `S${step.speed} is above gcode.spindleSpeed.max, ${max}. Lower it.`,
          'speed',
        );
    }
  }

  #addMove(move: Move): void {
    const { from, to, arc, seconds, line } = move;
    if (seconds === undefined) this.rapidLength += lengthOf(move, LINEAR);
    else this.feedLength += lengthOf(move, LINEAR);
    this.end = to;
    const points = extremesOf(move);
    for (const slide of this.setup.slides) {
      const { letter, size, settings } = slide;
      const travel = Math.abs(to[letter]! - from[letter]!);
      const circles = arc !== undefined && letter < 3 && letter !== arc.plane[2];
      if (travel <= SAME_POINT && !circles) continue;
      if (!this.moved.has(slide)) this.#enlist(slide, line);
      const top = settings.maxVelocity ?? Infinity;
      if (seconds === undefined && top === Infinity && settings.velocity === undefined)
        this.notes.problems.add(
          line,
          `A rapid needs the maxVelocity of ${slide.name}. Give it in the machine file.`,
        );
      if (seconds !== undefined && travel / size > top * seconds * SPEED_SLACK)
        this.notes.warnings.add(
          line,
          `The feed is more than the maxVelocity of ${slide.name} allows, so the move is slower.`,
        );
      let before = from[letter]!;
      for (const point of points) {
        const value = point[letter]!;
        if (value < this.min[letter]!) this.min[letter] = value;
        if (value > this.max[letter]!) this.max[letter] = value;
        if (Math.abs(value - before) > SAME_POINT)
          this.#checkLimit(slide, value / size, value > before, line);
        before = value;
      }
    }
  }

  #enlist(slide: Slide, line: number): void {
    const { problems } = this.notes;
    const [first = slide] = this.moved;
    this.moved.add(slide);
    if (slide.settings.maxAcceleration === undefined)
      problems.add(
        line,
        `G-code needs the maxAcceleration of ${slide.name}. Give it in the machine file.`,
      );
    if (slide.card !== first.card)
      problems.add(
        line,
        `${slide.name} and ${first.name} are on different cards, so they cannot share a path.`,
      );
  }

  /** As in core, whole pulses are compared, and an axis that is outside its limits may move towards them. */
  #checkLimit(slide: Slide, value: number, rising: boolean, line: number): void {
    const { pulsesPerUnit = 1, modulo, unit } = slide.settings;
    if (modulo !== undefined) return;
    const sign = rising ? 1 : -1;
    const limit =
      slide.softLimits?.[rising ? 'max' : 'min'] ?? (sign * MOST_PULSES) / pulsesPerUnit;
    if (sign * (Math.round(value * pulsesPerUnit) - Math.round(limit * pulsesPerUnit)) <= 0) return;
    const which = slide.softLimits ? 'its soft limit' : 'what the card can count';
    this.notes.problems.add(
      line,
      `${AXIS_LETTERS[slide.letter]} takes ${slide.name} to the machine position ${tidy(value, 4)} ${unit}, beyond ${which}, ${tidy(limit, 4)}. Move the work offset, or change the program.`,
      `limit ${slide.letter} ${sign}`,
    );
  }
}
