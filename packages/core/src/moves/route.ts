/** Checks a user's segments one after the other, and works out their geometry in units. */
import { ArcDirection } from '@pci-dmc/ffi';
import { checkEnum, checkFlag, lengthOf, refuse, type Caller } from '../calls/checks.js';
import { ArgumentError } from '../calls/errors.js';
import { checkOptions, finite, integer, positive } from '../calls/options.js';
import type { Motor } from '../motor/motor.js';
import type { Mapping } from '../motor/mapping.js';
import { DeviceError } from '../connection/errors.js';
import * as curves from '../planning/curves.js';
import { FULL_TURN, line, type Piece } from '../planning/pieces.js';
import type { Point } from '../planning/vectors.js';
import type { LimitCheck } from '../supervision/limit-check.js';
import type { Arc, Helix, PathAction, Segment } from './segments.js';

/** A segment that moves, as pieces. On a modulo axis their units go on counting past a turn. */
export interface Stretch {
  readonly kind: Segment['kind'];
  readonly pieces: readonly Piece[];
  readonly velocity: number | undefined;
}

const KEYS = {
  line: ['to', 'velocity'],
  arc: ['center', 'to', 'angle', 'direction', 'velocity'],
  helix: ['center', 'depth', 'pitch', 'direction', 'velocity'],
  spiral: ['center', 'to', 'turns', 'direction', 'velocity'],
  corner: ['corner', 'to', 'radius', 'velocity'],
  output: ['output', 'value'],
  dwell: ['seconds'],
};

/** How far the two radii of an arc may differ: CAM rounds to thousandths, and programs to pulses. */
const RADIUS_SLACK = { units: 0.005, pulses: 3, share: 0.01, wholePulses: 1.5 };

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
    checkOptions(call, segment, [...KEYS[segment.kind], 'kind']);
    if (segment.kind === 'output' || segment.kind === 'dwell') return checkAction(call, segment);
    const { kind, velocity } = segment;
    this.#call = call;
    const pieces = drawing(call, () => this.#trace(segment));
    if (velocity !== undefined) positive(call, 'velocity', velocity);
    this.here = pieces.at(-1)!.to;
    this.#derived = this.literal || !('to' in segment) || segment.to === undefined;
    return { kind, pieces, velocity };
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
        const turns = integer(this.#call, 'turns', segment.turns, 0, 0xffff);
        return [curves.spiral(here, to, center, this.#sense(segment.direction), turns)];
      }
      case 'corner': {
        this.#refuseModulo(count);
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

  #arc(arc: Arc): Piece {
    const { here } = this;
    const call = this.#call;
    const sense = this.#sense(arc.direction);
    if ([arc.center, arc.to, arc.angle].filter((part) => part !== undefined).length !== 2)
      throw new ArgumentError(call.name, 'an arc', 'takes exactly two of center, to and angle');
    const radians = (): number => (positive(call, 'angle', arc.angle) / 360) * FULL_TURN;
    if (arc.center === undefined)
      return curves.arcOverChord(here, this.#inPlane('to', arc.to), sense, radians());
    const center = this.#inPlane('center', arc.center);
    if (arc.to === undefined) return curves.turnRound(here, center, sense, radians());
    const to = this.#inPlane('to', arc.to);
    if (this.#derived && curves.coincide(to, curves.inPlane(here, this.#reading())))
      return curves.turnRound(here, center, sense, FULL_TURN);
    return curves.arcThrough(here, to, center, sense, (radius) => this.#radiusSlack(radius));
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

  #radiusSlack(radius: number): number {
    const { units, pulses, share, wholePulses } = RADIUS_SLACK;
    const slacks = [0, 1].map((i) => {
      const motor = this.#motor(i);
      const slack = Math.max(motor.tolerancePulses(this.tolerance), pulses) / motor.scale;
      if (motor.scale !== 1 || motor.settings.unit !== undefined)
        return Math.min(Math.max(slack, units), share * radius);
      // In whole pulses, a small circle cannot be given more closely.
      return Math.min(slack, Math.max(share * radius, wholePulses));
    });
    return Math.min(...slacks);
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

  #inPlane(name: string, point: Point): Point {
    this.#refuseModulo(2);
    return curves.inPlane(this.here, this.#point(name, point, 2));
  }

  #refuseModulo(count: number): void {
    const rotary = this.mappings.slice(0, count).findIndex(({ modulo }) => modulo !== undefined);
    if (rotary < 0) return;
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
