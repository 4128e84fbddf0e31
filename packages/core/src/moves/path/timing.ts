/** How fast a move of the card runs, and how steep its ramps may be. */
import { peakOf } from '../../motor/acceleration.js';
import type { Motor } from '../../motor/motor.js';
import type { Ramp } from '../../motor/commands.js';
import { flatLength, lengthOf, planeAxisOf, type Primitive } from '../../planning/primitives.js';
import { minus, norm, type Point } from '../../planning/vectors.js';
import { rampOf, type FullProfile } from '../profile.js';
import type { CardMove } from './card-moves.js';

export interface Measures {
  /** The length of the path in pulses, and in units. */
  readonly pulses: number;
  readonly units: number;
  /** The largest part of the path's speed that each axis takes, in units. */
  readonly shares: readonly number[];
  /** Each axis's largest acceleration towards a centre, at a speed of 1. */
  readonly bends: readonly number[];
}

/** A move as it is sent. Speeds and accelerations are with the feed override. */
export interface Timing {
  readonly ramp: Ramp;
  /** Along the path, in pulses a second. */
  readonly speed: number;
  readonly shortestRamp: number;
  /** The part of each axis's `maxAcceleration` that it may take. */
  readonly loads: readonly number[];
}

/** At most this much of an axis's acceleration goes into a bend, so that as much is left for ramps. */
const BEND_SHARE = Math.SQRT1_2;

function measurePrimitive(
  motors: readonly Motor[],
  primitive: Primitive,
): Omit<Measures, 'pulses'> {
  const inUnits = (vector: Point): number[] =>
    vector.map((value, i) => Math.abs(value) / motors[i]!.scale);
  if (primitive.kind === 'line') {
    const travels = inUnits(minus(primitive.to, primitive.from));
    const units = norm(travels);
    return {
      units,
      shares: travels.map((travel) => travel / units || 0),
      bends: travels.map(() => 0),
    };
  }
  const { scale } = motors[planeAxisOf(primitive)]!;
  const [flat, rises] = [flatLength(primitive) / scale, inUnits(primitive.rise)];
  const units = Math.hypot(flat, ...rises);
  const inPlane = primitive.u.map((u, i) => Math.hypot(u, primitive.v[i]!));
  // A spiral bends most at its inner end.
  const inner = Math.min(primitive.radius, primitive.endRadius);
  const growth = (primitive.endRadius - primitive.radius) / primitive.angle;
  const curvature = (scale * (inner ** 2 + 2 * growth ** 2)) / Math.hypot(inner, growth) ** 3;
  return {
    units,
    shares: inPlane.map((part, i) => (part * flat + rises[i]!) / units),
    bends: inPlane.map((part) => part * curvature * (flat / units) ** 2),
  };
}

export function measure(motors: readonly Motor[], primitives: readonly Primitive[]): Measures {
  const parts = primitives.map((primitive) => measurePrimitive(motors, primitive));
  const largest = (key: 'shares' | 'bends'): number[] =>
    motors.map((_, i) => Math.max(...parts.map((part) => part[key][i]!)));
  return {
    pulses: primitives.reduce((sum, primitive) => sum + lengthOf(primitive), 0),
    units: parts.reduce((sum, { units }) => sum + units, 0),
    shares: largest('shares'),
    bends: largest('bends'),
  };
}

/** The part of a path's speed that counts on a card that goes by the longest axis, or the plane. */
export function leadingShare({ shape, from, end, primitives: [primitive] }: CardMove): number {
  if (shape.kind === 'line')
    return Math.max(...minus(end, from).map(Math.abs)) / lengthOf(primitive!);
  return shape.kind === 'helix' && primitive?.kind === 'turn'
    ? flatLength(primitive) / lengthOf(primitive)
    : 1;
}

/**
 * Slows a curve and lengthens the ramps until no axis exceeds `budget` times its `maxAcceleration`
 * at the feed override `factor`.
 */
export function timingOf(
  motors: readonly Motor[],
  block: Measures & { readonly move: CardMove; readonly velocity: number },
  profile: FullProfile,
  factor: number,
  budget: number,
): Timing {
  const { shares, bends, pulses, units } = block;
  const limits = motors.map(({ settings }) => budget * (settings.maxAcceleration ?? Infinity));
  const sizes = motors.map(({ settings }, i) =>
    Math.min(
      Math.sqrt((BEND_SHARE * limits[i]!) / bends[i]!),
      // Rounding to pulses can give an axis a larger share than the segment did.
      (settings.maxVelocity ?? Infinity) / shares[i]!,
    ),
  );
  const velocity = Math.min(block.velocity * factor, ...sizes);
  const bending = bends.map((bend) => bend * velocity ** 2);
  // Along and across the path are at right angles.
  const along = Math.min(
    ...limits.map((limit, i) => Math.sqrt(limit ** 2 - bending[i]! ** 2) / shares[i]!),
  );
  const rise = peakOf(profile.curve) * velocity;
  const speed = (velocity * pulses) / units;
  const sent = motors[0]!.connection.assumptions.pathSpeed
    ? speed
    : speed * leadingShare(block.move);
  const ramp = rampOf(profile, Math.max(1, Math.round(sent / factor)), rise / along);
  const steepest = rise / Math.min(ramp.accelTime, ramp.decelTime);
  const loads = limits.map(
    (limit, i) => (budget * Math.hypot(steepest * shares[i]! || 0, bending[i]!)) / limit || 0,
  );
  return { ramp, speed, shortestRamp: rise / along, loads };
}
