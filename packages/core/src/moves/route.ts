/** Checks a user's segments one after the other, and works out their geometry in units. */
import { ArcDirection } from '@pci-dmc/ffi';
import { checkEnum, checkFlag, lengthOf, refuse, type Caller } from '../calls/checks.js';
import { ArgumentError } from '../calls/errors.js';
import { checkOptions, finite, integer, positive } from '../calls/options.js';
import type { Motor } from '../motor/motor.js';
import type { Mapping } from '../motor/mapping.js';
import { DeviceError } from '../connection/errors.js';
import * as curves from '../planning/curves.js';
import { FULL_TURN, line, steepestSlope, type Piece } from '../planning/pieces.js';
import type { Point } from '../planning/vectors.js';
import type { LimitCheck } from '../supervision/limit-check.js';
import type { Arc, Helix, PathAction, Segment } from './segments.js';

/** A segment that moves, as pieces. On a modulo axis their units go on counting past a turn. */
export interface Stretch {
  readonly kind: Segment['kind'];
  readonly pieces: readonly Piece[];
  readonly velocity: number | undefined;
  readonly exactStop: boolean;
  readonly deviation: number | undefined;
}

const ACTION_KEYS = ['kind', 'tag'];
const MOVE_KEYS = [...ACTION_KEYS, 'velocity', 'rapid', 'exactStop', 'deviation'];
const KEYS = {
  line: ['to', ...MOVE_KEYS],
  arc: ['center', 'to', 'angle', 'direction', 'plane', 'turns', ...MOVE_KEYS],
  helix: ['center', 'depth', 'pitch', 'direction', ...MOVE_KEYS],
  spiral: ['center', 'to', 'turns', 'direction', ...MOVE_KEYS],
  corner: ['corner', 'to', 'radius', ...MOVE_KEYS],
  output: ['output', 'value', ...ACTION_KEYS],
  dwell: ['seconds', ...ACTION_KEYS],
};

const FIRST_PLANE = [0, 1] as const;
const MOST_TURNS = 0xffff;

/** How far the two radii of an arc may differ: CAM rounds to thousandths, and programs to pulses. */
const RADIUS_SLACK = { units: 0.005, pulses: 3, share: 0.01, wholePulses: 1.5 };
/** Printing three points to thousandths can part the radii by this much, however small they are. */
const PRINTING_ERROR = 2 * Math.SQRT2 * 0.001;

export class Route {
  /** The exact end of the last segment, in units. */
  here: Point;
  readonly mappings: readonly Mapping[];
  /** The user never gave `here`, and may know it only as the axes read it. */
  #derived: boolean;
  #call!: Caller;

  constructor(
    private readonly limitChecks: readonly LimitCheck[],
    private readonly tolerance: number | undefined,
    /** A line's end is taken as it is, where a modulo axis would go the short way. */
    private readonly literal = false,
    /** Of a planned path. */
    private readonly deviation?: number,
  ) {
    this.mappings = limitChecks.map(({ motor }) => motor.mapping);
    const origins = limitChecks.map(({ motor, start }) => motor.origin(start));
    this.here = origins.map(({ pulses, fraction }, i) =>
      this.mappings[i]!.units(pulses + fraction),
    );
    this.#derived = origins.some(({ derived }) => derived);
  }

  /** `call` names the segment in errors. */
  next(call: Caller, segment: Segment | PathAction): Stretch | PathAction {
    if (!Object.hasOwn(KEYS, segment?.kind))
      refuse(call, 'kind', segment?.kind, `one of ${Object.keys(KEYS).join(', ')}`);
    checkOptions(call, segment, KEYS[segment.kind]);
    if (segment.kind === 'output' || segment.kind === 'dwell') return checkAction(call, segment);
    const { kind, rapid = false, exactStop = false, deviation } = segment;
    this.#call = call;
    const pieces = drawing(call, () => this.#trace(segment));
    checkFlag(call, 'rapid', rapid);
    checkFlag(call, 'exactStop', exactStop);
    if (segment.velocity !== undefined) positive(call, 'velocity', segment.velocity);
    if (rapid && segment.velocity !== undefined)
      throw new ArgumentError(call.name, 'velocity', 'cannot be given together with rapid');
    if (deviation !== undefined) this.#needPlanner('a segment with its own deviation');
    if (exactStop) this.#needPlanner('an exact stop');
    const velocity = rapid ? this.#rapidVelocity(pieces) : segment.velocity;
    this.here = pieces.at(-1)!.to;
    this.#derived = this.literal || !('to' in segment) || segment.to === undefined;
    return { kind, pieces, velocity, exactStop, deviation };
  }

  /** Lets the next motion start from the exact end. Call it once the axes have arrived. */
  rememberEnd(): void {
    for (const [i, { motor }] of this.limitChecks.entries()) {
      const end = { ...this.mappings[i]!.spot(this.here[i]!), derived: this.#derived };
      motor.rememberEnd(end, motor.commandPulses());
    }
  }

  #trace(segment: Segment): Piece[] {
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
  #arc(arc: Arc): Piece {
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
    const ordered = (point: Point): Point => order.map((place) => point[place]!);
    const from = ordered(this.here);
    const center =
      arc.center === undefined ? undefined : ordered(this.#inPlane('center', arc.center, plane));
    const radians = (): number => (positive(call, 'angle', arc.angle) / 360) * FULL_TURN;
    const placed = (piece: Piece): Piece => curves.reordered(piece, curves.inverseOf(order));
    if (plane[0] !== 0 || plane[1] !== 1) this.#needPlanner('an arc in another plane');
    if (arc.to === undefined) return placed(curves.turnRound(from, center!, sense, radians()));

    const end = ordered(this.#arcEnd(arc.to, plane));
    const to = curves.inPlane(from, end);
    if (turns || !curves.coincide(to, end)) this.#needPlanner('a helix to an end point');
    if (!center)
      return placed(curves.risingTo(curves.arcOverChord(from, to, sense, radians()), end));
    const closes =
      this.#derived && curves.coincide(to, curves.inPlane(from, ordered(this.#reading())));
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

  #rapidVelocity(pieces: readonly Piece[]): number | undefined {
    let velocity = Infinity;
    for (const [i, { motor }] of this.limitChecks.entries()) {
      const share = Math.max(...pieces.map((piece) => steepestSlope(piece, i)));
      if (share === 0) continue;
      const top = motor.settings.maxVelocity ?? motor.settings.velocity;
      if (top === undefined)
        refuse(this.#call, 'maxVelocity', top, `set on ${motor.label} for a rapid`);
      velocity = Math.min(velocity, top / share);
    }
    return velocity < Infinity ? velocity : undefined;
  }

  #needPlanner(what: string): void {
    if (this.deviation === undefined)
      throw new DeviceError(`${this.#call.name}: ${what} needs follow with a deviation.`);
  }

  #helix({ center, depth, pitch, direction }: Helix): Piece {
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
      const slack = Math.max(motor.tolerancePulses(this.tolerance), pulses) / motor.scale;
      // Nobody prints metres to three decimals.
      const printing = motor.settings.unit === 'm' ? PRINTING_ERROR / 1000 : PRINTING_ERROR;
      if (motor.scale !== 1 || motor.settings.unit !== undefined)
        return Math.max(printing, Math.min(Math.max(slack, units), share * radius));
      // In whole pulses, a small circle cannot be given more closely.
      return Math.min(slack, Math.max(share * radius, wholePulses));
    });
    // Fitting the arc to its ends then moves it by less than the path may stray anyway.
    return Math.max(Math.min(...slacks), (this.deviation ?? 0) / 2);
  }

  #point(name: string, point: Point, count: number): Point {
    lengthOf(this.#call, name, point, count, count);
    // A plain loop, since a contour has thousands of points a second.
    const exact: number[] = [];
    for (let i = 0; i < count; i++) {
      const value = point[i]!;
      this.#motor(i).toSpot(this.#call, `${name}[${i}]`, value);
      exact.push(this.literal ? value : this.mappings[i]!.reaching(value, this.here[i]!));
    }
    return exact;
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
    return this.limitChecks[i]!.motor;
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

function checkAction(call: Caller, action: PathAction): PathAction {
  if (action.kind === 'dwell') finite(call, 'seconds', action.seconds, 0);
  else if (action.output?.terminal === undefined)
    refuse(call, 'output', action.output, 'an output, such as system.output(name) gives');
  else checkFlag(call, 'value', action.value);
  return { ...action };
}
