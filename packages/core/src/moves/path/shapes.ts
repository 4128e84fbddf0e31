/** Checks a segment and converts it to pulses. */
import { ArcDirection } from '@pci-dmc/ffi';
import { checkEnum, lengthOf, refuse, type Caller } from '../../calls/checks.js';
import { ArgumentError } from '../../calls/errors.js';
import { checkOptions, counts, finite, integer, positive } from '../../calls/options.js';
import type { Channel } from '../../channel/channel.js';
import { DeviceError } from '../../connection/errors.js';
import type { Arc, Helix, PlanePoint, Point, RoundedCorner, Segment, Spiral } from '../segments.js';
import { distance, RADIANS, rotate, sweep } from './geometry.js';

/** A segment as the card takes it. Angles are signed: positive is clockwise. */
export type Shape =
  | { readonly kind: 'line' }
  | { readonly kind: 'arcByAngle'; readonly center: PlanePoint; readonly angle: number }
  | { readonly kind: 'arcToEnd'; readonly angle: number }
  | {
      readonly kind: 'arcRoundCenter';
      readonly center: PlanePoint;
      readonly direction: ArcDirection;
    }
  | {
      readonly kind: 'helix';
      readonly center: PlanePoint;
      readonly depth: number;
      readonly pitch: number;
      readonly direction: ArcDirection;
    }
  | {
      readonly kind: 'spiral';
      readonly center: PlanePoint;
      readonly turns: number;
      readonly direction: ArcDirection;
    }
  | { readonly kind: 'corner'; readonly corner: Point; readonly radius: number };

export interface Planned {
  readonly shape: Shape;
  /** The end on every axis of the group. */
  readonly end: Point;
  /** The length of the path in pulses, and in units. */
  readonly pulses: number;
  readonly units: number;
  /** The largest part of the path's speed that each axis takes. */
  readonly shares: readonly number[];
}

const KEYS = {
  line: ['to'],
  arc: ['center', 'to', 'angle', 'direction'],
  helix: ['center', 'depth', 'pitch', 'direction'],
  spiral: ['center', 'to', 'turns', 'direction'],
  corner: ['corner', 'to', 'radius'],
};

/** Rounding both ends and the centre can set the two radii this far apart. */
const RADIUS_SLACK_PULSES = 3;

export class Planner {
  constructor(
    private readonly call: Caller,
    private readonly channels: readonly Channel[],
  ) {}

  plan(segment: Segment, from: Point): Planned {
    if (!Object.hasOwn(KEYS, segment?.kind))
      refuse(this.call, 'kind', segment?.kind, `one of ${Object.keys(KEYS).join(', ')}`);
    checkOptions(this.call, segment, [...KEYS[segment.kind], 'kind', 'velocity']);
    switch (segment.kind) {
      case 'line':
        return this.#line(this.point('to', segment.to), from);
      case 'arc':
        return this.#arc(segment, from);
      case 'helix':
        return this.#helix(segment, from);
      case 'spiral':
        return this.#spiral(segment, from);
      case 'corner':
        return this.#corner(segment, from);
    }
  }

  point(name: string, point: Point, count = this.channels.length): number[] {
    lengthOf(this.call, name, point, count, count);
    return Array.from(point, (value, i) =>
      this.channels[i]!.toPulses(this.call, `${name}[${i}]`, value),
    );
  }

  #planePoint(name: string, point: PlanePoint): PlanePoint {
    const [x, y] = this.point(name, point, 2);
    return [x!, y!];
  }

  /** The card draws circles in pulses, so unequal scales would give ellipses. */
  #commonScale(count: number, what: string): number {
    const { scale } = this.channels[0]!;
    if (this.channels.slice(0, count).every((channel) => channel.scale === scale)) return scale;
    throw new DeviceError(`${this.call.name}: ${what} needs the same pulsesPerUnit on its axes.`);
  }

  #refuseOnMode1(what: string): void {
    if (this.channels[0]!.kind === 'pulseMode1')
      throw new DeviceError(`${this.call.name}: an RM04PI in mode 1 cannot run ${what}.`);
  }

  #sense(direction: ArcDirection): number {
    checkEnum(this.call, 'direction', direction, ArcDirection, 'ArcDirection');
    return direction === ArcDirection.Clockwise ? 1 : -1;
  }

  #radius(from: Point, center: PlanePoint, name = 'the start'): number {
    const radius = distance(from, center);
    if (radius === 0)
      throw new ArgumentError(this.call.name, 'center', `is the same point as ${name}`);
    return radius;
  }

  #curve(shape: Shape, from: Point, end: Point, pulses: number): Planned {
    const whole = from.map((value, i) => counts(this.call, 'the end', end[i] ?? value, 1));
    const units = pulses / this.#commonScale(end.length, 'a curve');
    return { shape, end: whole, pulses, units, shares: from.map((_, i) => Number(i < end.length)) };
  }

  #line(end: Point, from: Point): Planned {
    const travels = end.map((value, i) => Math.abs(value - from[i]!) / this.channels[i]!.scale);
    const units = Math.hypot(...travels);
    return {
      shape: { kind: 'line' },
      end,
      pulses: distance(from, end),
      units,
      shares: travels.map((travel) => travel / units),
    };
  }

  #arc(arc: Arc, from: Point): Planned {
    const sense = this.#sense(arc.direction);
    if ([arc.center, arc.to, arc.angle].filter((part) => part !== undefined).length !== 2) {
      throw new ArgumentError(
        this.call.name,
        'an arc',
        'takes exactly two of center, to and angle',
      );
    }
    if (arc.center === undefined) {
      const end = this.#planePoint('to', arc.to);
      const angle = positive(this.call, 'angle', arc.angle);
      if (angle % 360 === 0 || distance(from, end) === 0)
        throw new ArgumentError(this.call.name, 'center', 'is needed for a full circle');
      const radius = distance(from, end) / 2 / Math.abs(Math.sin((angle * RADIANS) / 2));
      return this.#curve(
        { kind: 'arcToEnd', angle: sense * angle },
        from,
        end,
        radius * angle * RADIANS,
      );
    }
    const center = this.#planePoint('center', arc.center);
    const radius = this.#radius(from, center);
    const byAngle = (angle: number): Planned =>
      this.#curve(
        { kind: 'arcByAngle', center, angle: sense * angle },
        from,
        rotate(from, center, sense * angle),
        radius * angle * RADIANS,
      );
    if (arc.to === undefined) return byAngle(positive(this.call, 'angle', arc.angle));
    const end = this.#planePoint('to', arc.to);
    if (distance(from, end) === 0) return byAngle(360);
    if (Math.abs(distance(end, center) - radius) > RADIUS_SLACK_PULSES) {
      throw new ArgumentError(
        this.call.name,
        'to',
        'is not on the circle that goes round center through the start',
      );
    }
    const pulses = radius * sweep(from, end, center, sense) * RADIANS;
    return this.#curve(
      { kind: 'arcRoundCenter', center, direction: arc.direction },
      from,
      end,
      pulses,
    );
  }

  #helix(helix: Helix, from: Point): Planned {
    const third = this.channels[2];
    if (!third)
      throw new DeviceError(`${this.call.name}: a helix needs a group of three axes or more.`);
    const center = this.#planePoint('center', helix.center);
    const depth = third.toPulses(this.call, 'depth', helix.depth);
    if (depth === 0) refuse(this.call, 'depth', helix.depth, 'one pulse or more, up or down');
    const pitch = counts(this.call, 'pitch', helix.pitch, third.scale, 1);
    const angle = (360 * Math.abs(depth)) / pitch;
    const shape = { kind: 'helix', center, depth, pitch, direction: helix.direction } as const;
    const flat = this.#curve(
      shape,
      from,
      rotate(from, center, this.#sense(helix.direction) * angle),
      this.#radius(from, center) * angle * RADIANS,
    );
    const units = Math.hypot(flat.units, depth / third.scale);
    return {
      shape,
      end: flat.end.with(2, counts(this.call, 'the end', from[2]! + depth, 1)),
      pulses: Math.hypot(flat.pulses, depth),
      units,
      shares: flat.shares.with(2, Math.abs(depth / third.scale) / units),
    };
  }

  #spiral(spiral: Spiral, from: Point): Planned {
    this.#refuseOnMode1('a spiral');
    const center = this.#planePoint('center', spiral.center);
    const end = this.#planePoint('to', spiral.to);
    const turns = integer(this.call, 'turns', spiral.turns, 0, 0xffff);
    const angle = 360 * turns + sweep(from, end, center, this.#sense(spiral.direction));
    const [first, last] = [this.#radius(from, center), this.#radius(end, center, 'the end')];
    if (angle === 0)
      refuse(this.call, 'turns', turns, '1 or more when both ends lie on one ray from the centre');
    const pulses = Math.hypot(((first + last) / 2) * angle * RADIANS, last - first);
    return this.#curve(
      { kind: 'spiral', center, turns, direction: spiral.direction },
      from,
      end,
      pulses,
    );
  }

  #corner(rounded: RoundedCorner, from: Point): Planned {
    this.#refuseOnMode1('a rounded corner');
    if (this.channels.length > 3)
      throw new DeviceError(
        `${this.call.name}: a rounded corner needs a group of two or three axes.`,
      );
    const corner = this.point('corner', rounded.corner);
    const end = this.point('to', rounded.to);
    const { scale } = this.channels[0]!;
    const radius = positive(this.call, 'radius', rounded.radius) * scale;
    const [first, second] = [distance(from, corner), distance(corner, end)];
    const cosine =
      corner.reduce((sum, value, i) => sum + (value - from[i]!) * (end[i]! - value), 0) /
      (first * second);
    if (!(Math.abs(cosine) < 1 - 1e-12))
      throw new ArgumentError(
        this.call.name,
        'corner',
        'lies on one line with the start and the end',
      );
    const turn = Math.acos(cosine);
    const cut = Math.tan(turn / 2);
    finite(
      this.call,
      'radius',
      rounded.radius,
      0,
      (Math.min(first, second) / cut / scale) * (1 + 1e-12),
    );
    return this.#curve(
      { kind: 'corner', corner, radius },
      from,
      end,
      first + second + radius * (turn - 2 * cut),
    );
  }
}
