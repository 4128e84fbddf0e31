/** Starting in the middle: notes what the skipped lines did, and makes the steps that stand in for them. */
import { lengthOf, LINEAR, SAME_POINT } from '../reader/geometry.js';
import type { Position, Step } from '../reader/steps.js';
import { readingOf, tidy, type Setup, type Slide } from './setup.js';

const Z = 2;

export interface Approach {
  /** Where the steps begin. An axis with a modulo is counted in the turn nearest to its target. */
  readonly start: Position;
  readonly steps: readonly Step[];
  readonly sentences: readonly string[];
}

export class Restart {
  /** The last step that set each output, the speed and the deviation. */
  readonly #states = new Map<string, Step>();
  #highest: number;
  /** In millimetres a second: of the last feed straight down, and of the last feed of any kind. */
  #plungeSpeed: number | undefined;
  #feedSpeed: number | undefined;

  constructor(private readonly setup: Setup) {
    this.#highest = setup.dialect.start[Z]!;
  }

  skip(step: Step): void {
    if (step.kind === 'output') this.#states.set(`output ${step.name}`, step);
    else if (step.kind === 'speed' || step.kind === 'deviation') this.#states.set(step.kind, step);
    if (step.kind !== 'move') return;
    this.#highest = Math.max(this.#highest, step.to[Z]!);
    const length = lengthOf(step, LINEAR);
    if (step.seconds === undefined || length < SAME_POINT) return;
    this.#feedSpeed = length / step.seconds;
    if (step.from[Z]! - step.to[Z]! > length - SAME_POINT) this.#plungeSpeed = this.#feedSpeed;
  }

  /** Up to the highest Z so far, across, and down at a feed with the outputs on. */
  approach(target: Position, line: number, tool: number | undefined): Approach {
    const { slides, settings } = this.setup;
    const start = this.#nearestTurn(target);
    const steps: Step[] = [];
    const sentences =
      tool === undefined ? [] : [`The last tool that was named is T${tool}. It is not changed.`];
    let from = start;
    const go = (words: string, to: Position, speed?: number): void => {
      const moved = slides.filter(
        ({ letter }) => Math.abs(to[letter]! - from[letter]!) > SAME_POINT,
      );
      if (moved.length === 0) return;
      const seconds = speed && Math.abs(to[Z]! - from[Z]!) / speed;
      steps.push({ kind: 'move', line, from, to, arc: undefined, seconds });
      // With a rounded corner, the tool would go across before it is clear.
      steps.push({ kind: 'dwell', line, seconds: 0 });
      const place = (slide: Slide): string =>
        `${slide.name} = ${tidy(readingOf(slide, to), 4)} ${slide.settings.unit}`;
      const pace = speed
        ? `at ${tidy((60 * speed) / moved[0]!.size, 1)} ${moved[0]!.settings.unit}/min`
        : 'as a rapid';
      sentences.push(`${words} to ${moved.map(place).join(', ')}, ${pace}.`);
      from = to;
    };
    go('Up', start.with(Z, this.#highest));
    go('Across', target.with(Z, this.#highest));
    for (const step of this.#states.values()) {
      steps.push({ ...step, line });
      if (step.kind === 'output')
        sentences.push(`Switch ${step.name} ${step.value ? 'on' : 'off'}.`);
      if (step.kind === 'speed' && settings.spindleSpeed) sentences.push(`Set S${step.speed}.`);
    }
    go('Down', target, this.#plungeSpeed ?? this.#feedSpeed);
    return { start, steps, sentences };
  }

  #nearestTurn(target: Position): Position {
    const start = this.setup.dialect.start.slice();
    for (const {
      letter,
      settings: { modulo },
    } of this.setup.slides)
      if (modulo)
        start[letter]! += modulo * Math.round((target[letter]! - start[letter]!) / modulo);
    return start;
  }
}
