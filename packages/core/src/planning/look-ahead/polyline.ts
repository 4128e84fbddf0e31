/** The path as points, with the noise of rounded coordinates taken out. */
import { distance, type Point } from '../vectors.js';

/** The end of a segment, `offset` along the edge that leads to a vertex, or else at the vertex. */
interface Pin<T> {
  readonly offset: number;
  readonly mark: T;
}

export interface Vertex<T> {
  readonly given: Point;
  /** Where it is after smoothing. */
  readonly point: number[];
  /** Of the edge that leads here. */
  readonly length: number;
  readonly speed: number;
  readonly pins: Pin<T>[];
  /** How far the true path may be from the edges that meet here, before smoothing. */
  slack: number;
  /** How far smoothing may move it, and how far it did. */
  leeway: number;
  shift: number;
}

/** As shares of the tolerance: points nearer than this are one, and none is moved further than that. */
export const MERGED = 1 / 8;
const SMOOTHED = 1 / 4;
/** Each point is smoothed once for every later one that comes while it is held. */
const HELD = 8;
/** This damping removes the finest zigzag in one pass. */
const DAMPING = 2 / 3;

/**
 * Lines of 0.05 mm that were printed to 0.001 mm turn by a degree at random, which would halve the
 * speed and shake the machine. So each point is drawn towards the line between its neighbours.
 */
export class Polyline<T> {
  /** The first has been handed on, and the last is the exact end of what is known. */
  readonly #held: Vertex<T>[];

  constructor(
    start: Point,
    private readonly tolerance: number,
    private readonly handOn: (vertex: Vertex<T>) => void,
  ) {
    this.#held = [this.#vertex(start, 0, 0, 0, [])];
  }

  get first(): Vertex<T> {
    return this.#held[0]!;
  }

  get last(): Vertex<T> {
    return this.#held.at(-1)!;
  }

  /** `slack` is how far the true path bulges from this edge. */
  lineTo(point: Point, speed: number, slack: number): void {
    const held = this.#held;
    if (distance(point, this.last.given) === 0) return;
    const merged = held.length > 1 && this.last.length < MERGED * this.tolerance;
    const dropped = merged ? held.pop()! : undefined;
    const from = this.last;
    const stray = dropped ? dropped.length + Math.max(slack, dropped.slack) : slack;
    from.slack = Math.max(from.slack, stray);
    const pins = dropped?.pins ?? [];
    for (let i = pins.length - 1; i >= 0 && pins[i]!.offset === Infinity; i--)
      pins[i] = { offset: dropped!.length, mark: pins[i]!.mark };
    held.push(this.#vertex(point, distance(point, from.given), speed, slack, pins));
    if (merged || held.length < 3) return;
    from.leeway = this.#leewayAt(held.length - 2);
    for (let i = held.length - 2; i > 0; i--) this.#relax(i);
    if (held.length > HELD + 1) this.release();
  }

  /** Ties a mark to the last point. Tells whether that was still held. */
  pin(mark: T): boolean {
    if (this.#held.length > 1) this.last.pins.push({ offset: Infinity, mark });
    return this.#held.length > 1;
  }

  /** Hands the oldest point on. Tells whether there was one. */
  release(): boolean {
    if (this.#held.length === 1) return false;
    this.#held.shift();
    this.handOn(this.first);
    return true;
  }

  #vertex(given: Point, length: number, speed: number, slack: number, pins: Pin<T>[]): Vertex<T> {
    return { given, point: given.slice(), length, speed, pins, slack, leeway: 0, shift: 0 };
  }

  /** Only what the rounding of the corner cannot use. The points of a curve have no noise. */
  #leewayAt(index: number): number {
    const { given, length, slack } = this.#held[index]!;
    if (slack >= MERGED * this.tolerance) return 0;
    const [before, after] = [this.#held[index - 1]!, this.#held[index + 1]!];
    let turn2 = 0;
    for (let i = 0; i < given.length; i++) {
      const slope = (given[i]! - before.given[i]!) / length;
      turn2 += ((after.given[i]! - given[i]!) / after.length - slope) ** 2;
    }
    const cut = (Math.min(length, after.length) * Math.sqrt(turn2)) / 8;
    return Math.min(SMOOTHED * this.tolerance, this.tolerance - slack - cut);
  }

  #relax(index: number): void {
    const vertex = this.#held[index]!;
    const { given, point, length, leeway } = vertex;
    const before = this.#held[index - 1]!.point;
    const after = this.#held[index + 1]!;
    if (!(leeway > 0) || after.length === 0) return;
    const share = length / (length + after.length);
    for (let i = 0; i < point.length; i++)
      point[i]! += DAMPING * (before[i]! - point[i]! + share * (after.point[i]! - before[i]!));
    const shift = distance(point, given);
    vertex.shift = Math.min(shift, leeway);
    if (shift <= leeway) return;
    for (let i = 0; i < point.length; i++)
      point[i] = given[i]! + ((point[i]! - given[i]!) * leeway) / shift;
  }
}
