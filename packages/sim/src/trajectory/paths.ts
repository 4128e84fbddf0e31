/** One coordinate for each axis of a move, in pulses. */
export type Point = readonly number[];

/** A curve, measured by the distance along it. */
export interface Path {
  readonly length: number;
  readonly end: Point;
  /** Writes the point at a distance into `out`. */
  pointAt(distance: number, out: Float64Array): void;
}

/** `a + factor × b`. */
export function addScaled(a: Point, b: Point, factor: number): number[] {
  return a.map((value, i) => value + factor * b[i]!);
}

/** A straight line. It carries on past both ends, which an axis that overruns a new target needs. */
export class Line implements Path {
  readonly length: number;
  private readonly start: Float64Array;
  readonly direction: Float64Array;

  constructor(
    start: Point,
    readonly end: Point,
    /** Given for a line whose ends do not tell its direction: endless, or of no length. */
    direction?: Point,
  ) {
    const span = addScaled(end, start, -1);
    this.length = Math.hypot(...span);
    this.start = Float64Array.from(start);
    this.direction = Float64Array.from(direction ?? span.map((part) => part / (this.length || 1)));
  }

  pointAt(distance: number, out: Float64Array): void {
    const { start, direction } = this;
    for (let i = 0; i < start.length; i++) out[i] = start[i]! + direction[i]! * distance;
  }
}

/**
 * A circular arc in any plane, or a helix: `centre + u cos θ + v sin θ + rise × θ / sweep`.
 * `u` and `v` are at right angles and as long as the radius.
 */
export class Arc implements Path {
  readonly lengthInPlane: number;
  readonly length: number;
  readonly end: Point;

  constructor(
    private readonly centre: Point,
    private readonly u: Point,
    private readonly v: Point,
    private readonly sweep: number,
    private readonly rise: Point = centre.map(() => 0),
  ) {
    this.lengthInPlane = Math.hypot(...u) * sweep;
    this.length = Math.hypot(this.lengthInPlane, ...rise);
    this.end = endOf(this, centre.length);
  }

  pointAt(distance: number, out: Float64Array): void {
    const { centre, u, v, rise } = this;
    const part = this.length === 0 ? 0 : distance / this.length;
    const cos = Math.cos(part * this.sweep);
    const sin = Math.sin(part * this.sweep);
    for (let i = 0; i < centre.length; i++) {
      out[i] = centre[i]! + u[i]! * cos + v[i]! * sin + rise[i]! * part;
    }
  }
}

const SPIRAL_TOLERANCE = 1e-4;
const SPIRAL_ITERATIONS = 40;

/** An Archimedean spiral in the plane. A positive sweep turns counter-clockwise. */
export class Spiral implements Path {
  readonly length: number;
  readonly end: Point;
  /** Change of radius per radian. */
  private readonly growth: number;

  constructor(
    private readonly centre: Point,
    private readonly radius: number,
    endRadius: number,
    private readonly angle: number,
    private readonly sweep: number,
  ) {
    this.growth = (endRadius - radius) / Math.abs(sweep);
    this.length = this.lengthTo(Math.abs(sweep));
    this.end = endOf(this, 2);
  }

  pointAt(distance: number, out: Float64Array): void {
    const { radius, growth } = this;
    const whole = Math.abs(this.sweep);
    const guess = Math.sqrt(Math.max(0, radius * radius + 2 * growth * distance));
    let turned = Math.min(whole, (2 * distance) / (radius + guess));
    for (let i = 0; i < SPIRAL_ITERATIONS; i++) {
      const error = this.lengthTo(turned) - distance;
      if (Math.abs(error) < SPIRAL_TOLERANCE) break;
      const r = radius + growth * turned;
      turned = Math.min(whole, Math.max(0, turned - error / Math.sqrt(r * r + growth * growth)));
    }
    const angle = this.angle + Math.sign(this.sweep) * turned;
    out[0] = this.centre[0]! + (radius + growth * turned) * Math.cos(angle);
    out[1] = this.centre[1]! + (radius + growth * turned) * Math.sin(angle);
  }

  // The textbook integral, rearranged so that it keeps its precision as the growth nears zero.
  private lengthTo(turned: number): number {
    const { radius: r0, growth: b } = this;
    const r1 = r0 + b * turned;
    const h0 = Math.sqrt(r0 * r0 + b * b);
    const h1 = Math.sqrt(r1 * r1 + b * b);
    const main = (turned * (r0 + r1) * (r0 * r0 + r1 * r1 + b * b)) / (r0 * h0 + r1 * h1);
    return (main + b * Math.log((r1 + h1) / (r0 + h0))) / 2;
  }
}

/** Paths laid end to end. */
export class Chain implements Path {
  readonly length: number;
  readonly end: Point;

  constructor(private readonly parts: readonly [Path, ...Path[]]) {
    this.length = parts.reduce((sum, part) => sum + part.length, 0);
    this.end = parts.at(-1)!.end;
  }

  pointAt(distance: number, out: Float64Array): void {
    const { parts } = this;
    let index = 0;
    while (index < parts.length - 1 && distance > parts[index]!.length) {
      distance -= parts[index++]!.length;
    }
    parts[index]!.pointAt(distance, out);
  }
}

/** A path of some coordinates of a point, whose others stand still. */
export class Embedded implements Path {
  readonly length: number;
  readonly end: Point;
  private readonly inner: Float64Array;

  constructor(
    private readonly path: Path,
    /** Where each of the path's coordinates lies in the point. */
    private readonly places: readonly number[],
    private readonly start: Point,
  ) {
    this.length = path.length;
    this.inner = new Float64Array(places.length);
    this.end = endOf(this, start.length);
  }

  pointAt(distance: number, out: Float64Array): void {
    const { places, inner } = this;
    this.path.pointAt(distance, inner);
    out.set(this.start);
    for (let i = 0; i < places.length; i++) out[places[i]!] = inner[i]!;
  }
}

function endOf(path: Omit<Path, 'end'>, dimensions: number): Point {
  const out = new Float64Array(dimensions);
  path.pointAt(path.length, out);
  return Array.from(out);
}
