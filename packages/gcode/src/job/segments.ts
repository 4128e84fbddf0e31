/** Turns steps into the segments of one group. */
import {
  ArcDirection,
  type Group,
  type PathAction,
  type Segment,
  type System,
} from '@pci-dmc/core';
import { flatten, lengthOf } from '../reader/geometry.js';
import { refuseLine } from '../reader/problems.js';
import { AXIS_LETTERS, isRotary, type Move, type Position, type Step } from '../reader/steps.js';
import { readingOf, type Setup, type Slide } from './setup.js';

const DEFAULT_DEVIATION = { mm: 0.02, degrees: 0.02 };
/** In pulses. A path is rounded to whole ones, so it cannot be held much more closely. */
const LEAST_DEVIATION = { linear: 0.7, rotary: 3 };
/** The share of the deviation that is spent on drawing an arc as lines. */
const CHORD_SHARE = 0.1;

/** The distance of one pulse on each of these axes at once. */
const pulseOf = (slides: readonly Slide[]): number =>
  Math.hypot(...slides.map(({ settings }) => 1 / (settings.pulsesPerUnit ?? 1)));

/** The axes that move. A group needs two, so one that stands may have to join. */
export function membersOf({ slides }: Setup, moved: ReadonlySet<Slide>): Slide[] {
  const members = new Set(moved);
  for (const slide of slides) {
    const [{ card } = slide] = members;
    if (members.size < 2 && slide.card === card && slide.settings.maxAcceleration)
      members.add(slide);
  }
  if (members.size < 2)
    refuseLine(
      'G-code needs two axes of one card, each with a unit and a maxAcceleration. Give them in the machine file, and name them under gcode.axes.',
    );
  return slides.filter((slide) => members.has(slide));
}

export class SegmentMaker {
  readonly group: Group;
  /** For `follow` and `estimate`. */
  readonly options: {
    readonly deviation: number;
    readonly rotaryDeviation?: number;
    readonly turns: 'as-written';
  };
  /** Where the last move ended. */
  position: Position;
  /** For `lengthOf`: the units of the linear members, and of the rotary ones. */
  readonly #weights: readonly [linear: number[], rotary: number[]];
  /** The largest unit of the linear members, in millimetres. */
  readonly #size: number;
  /** The distance of one pulse on every member at once, as the planner weighs them. */
  readonly #pulse: number;
  readonly #outputs = new Map<string, ReturnType<System['output']>>();
  /** For each member: the whole turns, in degrees, by which the program is ahead of its reading. */
  #wound: number[];
  #deviation: number | undefined;

  constructor(
    private readonly system: System,
    { settings, dialect }: Setup,
    private readonly members: readonly Slide[],
    start: Position,
  ) {
    this.group = system.group(members.map(({ name }) => name));
    this.position = start;
    this.#wound = members.map(() => 0);
    const linear = members.filter(({ letter }) => !isRotary(letter));
    const rotary = members.filter(({ letter }) => isRotary(letter));
    const weightsOf = (slides: Slide[]): number[] =>
      AXIS_LETTERS.map((_, i) => 1 / (slides.find(({ letter }) => letter === i)?.size ?? Infinity));
    this.#weights = [weightsOf(linear), weightsOf(rotary)];
    this.#size = Math.max(1, ...linear.map(({ size }) => size));
    const given =
      settings.deviation === undefined
        ? DEFAULT_DEVIATION.mm
        : settings.deviation * dialect.mmPerUnit;
    const deviation = Math.max(given / this.#size, LEAST_DEVIATION.linear * pulseOf(linear));
    const rotaryDeviation = Math.max(
      DEFAULT_DEVIATION.degrees,
      LEAST_DEVIATION.rotary * pulseOf(rotary),
    );
    // The planner weighs degrees against lengths by the ratio of the two deviations.
    this.#pulse = Math.hypot(pulseOf(linear), (pulseOf(rotary) * deviation) / rotaryDeviation);
    this.options = {
      deviation,
      turns: 'as-written',
      ...(rotary.length > 0 && { rotaryDeviation }),
    };
    for (const action of Object.values(dialect.codes))
      for (const name of typeof action === 'string' ? [] : Object.keys(action))
        this.#outputs.set(name, system.output(name));
  }

  /** Call it before each path, which counts an axis with a modulo from its reading. Gives the path's start. */
  beginPath(): number[] {
    this.#wound = this.members.map((slide) => {
      const { modulo } = slide.settings;
      if (modulo === undefined) return 0;
      const ahead = readingOf(slide, this.position) - this.system.axis(slide.name).command;
      return modulo * Math.round(ahead / modulo);
    });
    return this.#point(this.position);
  }

  /** A pause or a change of speed is no segment, but the axes stand for it. */
  *segmentsOf(step: Step): Generator<Segment | PathAction> {
    const tag = step.line;
    if (step.kind === 'move') yield* this.#move(step);
    else if (step.kind === 'output')
      yield { kind: 'output', output: this.#outputs.get(step.name)!, value: step.value, tag };
    else if (step.kind === 'deviation')
      this.#deviation = step.deviation && this.#inUnits(step.deviation);
    else yield { kind: 'dwell', seconds: step.kind === 'dwell' ? step.seconds : 0, tag };
  }

  *#move(move: Move): Generator<Segment> {
    const { arc, line } = move;
    this.position = move.to;
    const plane =
      arc &&
      ([0, 1].map((i) => this.members.findIndex(({ letter }) => letter === arc.plane[i])) as [
        number,
        number,
      ]);
    if (!arc || !plane) {
      yield this.#paced({ kind: 'line', to: this.#point(move.to), tag: line }, move);
    } else if (this.members[plane[0]]!.size === this.members[plane[1]]!.size) {
      const direction = arc.angle > 0 ? ArcDirection.CounterClockwise : ArcDirection.Clockwise;
      const angle = (Math.abs(arc.angle) * 180) / Math.PI;
      yield this.#paced(
        { kind: 'arc', plane, to: this.#point(move.to), angle, direction, tag: line },
        move,
      );
    } else {
      // On one axis in millimetres and one in inches, a circle is an ellipse to the group.
      const points = flatten(
        move,
        CHORD_SHARE * (this.#deviation ?? this.options.deviation) * this.#size,
      );
      const seconds = move.seconds! / points.length;
      for (const [i, to] of points.entries())
        yield* this.#move({
          ...move,
          from: points[i - 1] ?? move.from,
          to,
          arc: undefined,
          seconds,
        });
    }
  }

  #paced(segment: Segment, move: Move): Segment {
    const deviation = this.#deviation;
    if (move.seconds === undefined) return Object.assign(segment, { rapid: true, deviation });
    const linear = lengthOf(move, this.#weights[0]);
    // The planner counts a velocity along the linear axes, unless their travel is lost in its rounding.
    const length =
      linear > this.#pulse / 2 ? linear : Math.hypot(linear, lengthOf(move, this.#weights[1]));
    return Object.assign(segment, { velocity: length / move.seconds, deviation });
  }

  #point(position: Position): number[] {
    return this.members.map((slide, i) => readingOf(slide, position) - this.#wound[i]!);
  }

  #inUnits(millimetres: number): number {
    return Math.max(millimetres / this.#size, LEAST_DEVIATION.linear * this.#pulse);
  }
}

/** Leaves out each S that would change nothing, since the axes stop for one. */
export function* withoutIdleSpeeds(steps: Iterable<Step>, { settings }: Setup): Generator<Step> {
  let speed = 0;
  for (const step of steps) {
    if (step.kind === 'speed') {
      if (!settings.spindleSpeed || step.speed === speed) continue;
      speed = step.speed;
    }
    yield step;
  }
}
