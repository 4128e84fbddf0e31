/** Works out the geometry of a user's segments, in units. */
import { ArcDirection } from '@pci-dmc/ffi';
import { checkEnum, lengthOf, refuse, type Caller } from '../calls/checks.js';
import { ArgumentError } from '../calls/errors.js';
import { finite, integer, positive } from '../calls/options.js';
import type { Motor } from '../motor/motor.js';
import type { Mapping } from '../motor/mapping.js';
import { DeviceError } from '../connection/errors.js';
import * as curves from '../planning/curves.js';
import { FULL_TURN, line, type Primitive } from '../planning/primitives.js';
import type { Point } from '../planning/vectors.js';
import type { Arc, Helix, Segment } from './segments.js';

/** Where a path begins, in units. */
export interface Origin {
  readonly point: Point;
  /** The user never gave it, and may know it only as the axes read it. */
  readonly derived: boolean;
  /** The whole turns in each coordinate that the user does not count, on a modulo axis. */
  readonly wound: Point;
}

export interface TraceOptions {
  readonly tolerance?: number;
  /** Of a planned path. */
  readonly deviation?: number;
  /** How a modulo axis gets to a target. `relative` targets were worked out from the origin. */
  readonly turns?: 'short-way' | 'as-written' | 'relative';
}

const FIRST_PLANE = [0, 1] as const;
const MOST_TURNS = 0xffff;

/** How far the two radii of an arc may differ: CAM rounds to thousandths, and programs to pulses. */
const RADIUS_SLACK = { units: 0.005, pulses: 3, share: 0.01, wholePulses: 1.5 };
/** Printing three points to thousandths can part the radii by this much, however small they are. */
const PRINTING_ERROR = 2 * Math.SQRT2 * 0.001;

export class Tracer {
  /** The exact end of the last segment. On a modulo axis the units go on counting past a turn. */
  here: Point;
  derived: boolean;
  readonly mappings: readonly Mapping[];
  /** What the user counts `here` from, which changes whenever a modulo axis goes the short way. */
  readonly #wound: number[];
  #call!: Caller;

  constructor(
    protected readonly motors: readonly Motor[],
    origin: Origin,
    private readonly options: TraceOptions,
  ) {
    this.mappings = motors.map(({ mapping }) => mapping);
    this.here = origin.point;
    this.derived = origin.derived;
    this.#wound = [...origin.wound];
  }

  /** Goes on to the segment's end. */
  trace(call: Caller, segment: Segment): Primitive[] {
    this.#call = call;
    const primitives = drawing(call, () => this.#trace(segment));
    this.here = primitives.at(-1)!.to;
    this.derived =
      this.options.turns === 'relative' || !('to' in segment) || segment.to === undefined;
    return primitives;
  }

  #trace(segment: Segment): Primitive[] {
    const { here } = this;
    const count = here.length;
    switch (segment.kind) {
      case 'line':
        return [line(here, this.#point('to', segment.to, count))];
      case 'arc':
        return [this.#arc(segment)];
      case 'helix':
        return [this.#helix(segment)];
      case 'spiral': {
        const [center, to] = [
          this.#inPlane('center', segment.center),
          this.#inPlane('to', segment.to),
        ];
        const turns = integer(this.#call, 'turns', segment.turns, 0, MOST_TURNS);
        return [curves.spiral(here, to, center, this.#sense(segment.direction), turns)];
      }
      case 'corner': {
        this.#refuseModulo(here.keys());
        const corner = this.#point('corner', segment.corner, count);
        const to = this.#point('to', segment.to, count);
        return curves.roundedCorner(
          here,
          corner,
          to,
          positive(this.#call, 'radius', segment.radius),
        );
      }
    }
  }

  /** Curves are drawn on the first two axes, so the axes of the arc's plane are put there. */
  #arc(arc: Arc): Primitive {
    const call = this.#call;
    const count = this.here.length;
    const sense = this.#sense(arc.direction);
    if ([arc.center, arc.to, arc.angle].filter((part) => part !== undefined).length !== 2)
      throw new ArgumentError(call.name, 'an arc', 'takes exactly two of center, to and angle');
    const turns = 'turns' in arc ? arc.turns : undefined;
    if (turns !== undefined && arc.angle !== undefined)
      throw new ArgumentError(call.name, 'turns', 'cannot be given together with an angle');
    const plane = this.#plane(arc.plane);
    const order = curves.planeFirst(plane, count);
    const ordered = (point: Point): Point => curves.inOrder(point, order);
    const from = ordered(this.here);
    const center =
      arc.center === undefined ? undefined : ordered(this.#inPlane('center', arc.center, plane));
    const radians = (): number => (positive(call, 'angle', arc.angle) / 360) * FULL_TURN;
    const placed = (primitive: Primitive): Primitive =>
      curves.reordered(primitive, curves.inverseOf(order));
    if (arc.to === undefined) return placed(curves.turnRound(from, center!, sense, radians()));

    const end = ordered(this.#arcEnd(arc.to, plane));
    const to = curves.inPlane(from, end);
    if (!center)
      return placed(curves.risingTo(curves.arcOverChord(from, to, sense, radians()), end));
    const closes =
      this.derived && curves.coincide(to, curves.inPlane(from, ordered(this.#reading())));
    const flat = closes
      ? curves.turnRound(from, center, sense, FULL_TURN)
      : curves.arcThrough(from, to, center, sense, (radius) => this.#radiusSlack(radius, plane));
    const wound = curves.withTurns(
      flat,
      center,
      sense,
      integer(call, 'turns', turns ?? 0, 0, MOST_TURNS),
    );
    return placed(curves.risingTo(wound, curves.inPlane(end, wound.to)));
  }

  #plane(plane: readonly number[] = FIRST_PLANE): readonly number[] {
    lengthOf(this.#call, 'plane', plane, 2, 2);
    for (const i of [0, 1]) integer(this.#call, `plane[${i}]`, plane[i]!, 0, this.here.length - 1);
    if (plane[0] === plane[1])
      refuse(this.#call, 'plane', plane, 'two different places in the group');
    return plane;
  }

  #arcEnd(to: Point, plane: readonly number[]): Point {
    const count = this.here.length;
    if (!(to?.length > 2) && count > 2) return this.#inPlane('to', to, plane);
    this.#refuseModulo(plane);
    return this.#point('to', to, count);
  }

  #helix({ center, depth, pitch, direction }: Helix): Primitive {
    const call = this.#call;
    if (this.here.length < 3)
      throw new DeviceError(`${call.name}: a helix needs a group of three axes or more.`);
    const around = this.#inPlane('center', center);
    if (finite(call, 'depth', depth) === 0) refuse(call, 'depth', depth, 'above or below 0');
    const angle = (FULL_TURN * Math.abs(depth)) / positive(call, 'pitch', pitch);
    return curves.turnRound(this.here, around, this.#sense(direction), angle, depth);
  }

  #reading(): Point {
    return this.mappings.map((mapping, i) => mapping.units(mapping.pulses(this.here[i]!)));
  }

  #radiusSlack(radius: number, plane: readonly number[]): number {
    const { units, pulses, share, wholePulses } = RADIUS_SLACK;
    const slacks = plane.map((i) => {
      const motor = this.#motor(i);
      const slack = Math.max(motor.tolerancePulses(this.options.tolerance), pulses) / motor.scale;
      // Nobody prints metres to three decimals.
      const printing = motor.settings.unit === 'm' ? PRINTING_ERROR / 1000 : PRINTING_ERROR;
      if (motor.scale !== 1 || motor.settings.unit !== undefined)
        return Math.max(printing, Math.min(Math.max(slack, units), share * radius));
      // In whole pulses, a small circle cannot be given more closely.
      return Math.min(slack, Math.max(share * radius, wholePulses));
    });
    // Fitting the arc to its ends then moves it by less than the path may stray anyway.
    return Math.max(Math.min(...slacks), (this.options.deviation ?? 0) / 2);
  }

  #point(name: string, point: Point, count: number): Point {
    lengthOf(this.#call, name, point, count, count);
    // A plain loop, since a contour has thousands of points a second.
    const exact: number[] = [];
    for (let i = 0; i < count; i++) {
      const value = point[i]!;
      this.#motor(i).toSpot(this.#call, `${name}[${i}]`, value);
      exact.push(this.mappings[i]!.modulo === undefined ? value : this.#turnTo(name, i, value));
    }
    return exact;
  }

  #turnTo(name: string, axis: number, target: number): number {
    if (this.options.turns === 'relative') return target;
    const written = target + this.#wound[axis]!;
    if (this.options.turns === 'as-written') return written;
    const mapping = this.mappings[axis]!;
    const modulo = mapping.modulo!;
    const nearest = mapping.reaching(target, this.here[axis]!);
    // Small steps beyond one turn are the short way too, so they lose nothing.
    if (Math.abs(target) > modulo && Math.abs(nearest - written) > modulo / 2) {
      const problem = `is ${target}, beyond one turn of ${this.#motor(axis).label}, which would go the short way. Use follow with turns: 'as-written'`;
      throw new ArgumentError(this.#call.name, `${name}[${axis}]`, problem);
    }
    this.#wound[axis] = nearest - target;
    return nearest;
  }

  /** The present place, with the coordinates of a plane replaced. */
  #inPlane(name: string, point: Point, plane: readonly number[] = FIRST_PLANE): Point {
    this.#refuseModulo(plane);
    lengthOf(this.#call, name, point, 2, 2);
    const exact = this.here.slice();
    for (const [i, place] of plane.entries()) {
      this.#motor(place).toSpot(this.#call, `${name}[${i}]`, point[i]!);
      exact[place] = point[i]!;
    }
    return exact;
  }

  #refuseModulo(places: Iterable<number>): void {
    const rotary = [...places].find((place) => this.mappings[place]!.modulo !== undefined);
    if (rotary === undefined) return;
    const { label } = this.#motor(rotary);
    throw new DeviceError(`${this.#call.name}: ${label} has a modulo, so no curve can lie on it.`);
  }

  #sense(direction: ArcDirection): number {
    checkEnum(this.#call, 'direction', direction, ArcDirection, 'ArcDirection');
    return direction === ArcDirection.Clockwise ? 1 : -1;
  }

  #motor(i: number): Motor {
    return this.motors[i]!;
  }
}

/** Reports a shape that cannot be drawn as a bad argument. */
export function drawing<T>(call: Caller, draw: () => T): T {
  try {
    return draw();
  } catch (error) {
    if (!(error instanceof curves.ShapeError)) throw error;
    throw new ArgumentError(call.name, error.parameter, error.message);
  }
}
