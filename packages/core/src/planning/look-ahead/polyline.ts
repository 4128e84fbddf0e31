/** The path as points. It holds the last few back, to even them out within the tolerance. */
import { distance, dot, minus, plus, type Point } from '../vectors.js';
import { Fairing, type Knot } from './fairing.js';
import type { Feed, Space } from './space.js';

/** The end of a segment, `offset` along the edge that leads to a vertex, or else at the vertex. */
interface Pin<T> {
  readonly offset: number;
  readonly mark: T;
}

export interface EdgeOptions {
  readonly feed: Feed;
  readonly tolerance: number;
  /** How far the true path is from the edge, if it is the chord of a curve. */
  readonly bulge: number;
}

export interface Vertex<T> extends Knot {
  /** Of the edge that leads here. */
  readonly edge: EdgeOptions;
  readonly pins: Pin<T>[];
  /** How far the true path may be from that edge, and how many points were dropped from it. */
  readonly stray: number;
  readonly dropped: number;
}

/** As a share of the tolerance: how far a chord, or an edge that skips points, is from the path. */
export const MERGED = 1 / 8;
/** An edge is joined to a neighbour that is this many times as long. */
const UNEVEN = 1.5;
const MOST_DROPPED = 8;
/** Edges whose speeds differ by less than this share may be joined, at the lower one. */
const SAME_SPEED = 0.01;
/** Each point is faired once for every later one that comes while it is held. */
const HELD = 10;

const NO_EDGE: EdgeOptions = { feed: { speed: 0, linear: 1 }, tolerance: Infinity, bulge: 0 };

export class Polyline<T> {
  /** The first has been handed on, and the last is the exact end of what is known. */
  readonly #held: Vertex<T>[];
  readonly #fairing: Fairing;

  constructor(
    start: Point,
    private readonly space: Space,
    private readonly handOn: (vertex: Vertex<T>) => void,
  ) {
    this.#held = [vertexAt(start, start, NO_EDGE, 0)];
    this.#fairing = new Fairing(start.length);
  }

  get first(): Vertex<T> {
    return this.#held[0]!;
  }

  get last(): Vertex<T> {
    return this.#held.at(-1)!;
  }

  lineTo(point: Point, edge: EdgeOptions): void {
    const held = this.#held;
    if (distance(point, this.last.given) === 0) return;
    const joined =
      held.length > 1 ? (this.#skipSpeck(point, edge) ?? this.#evenOut(point, edge)) : undefined;
    if (joined) held.pop();
    const from = this.last;
    const vertex = joined ?? vertexAt<T>(point, from.given, edge, edge.bulge);
    from.room = Math.min(from.room, vertex.room);
    held.push(vertex);
    if (joined) return;
    this.#fairing.pass(held);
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
    this.space.keepInTravel(this.first.point, this.first.given);
    this.handOn(this.first);
    return true;
  }

  /** An edge to `point` that skips the last vertex, if that ends a speck of an edge. */
  #skipSpeck(point: Point, edge: EdgeOptions): Vertex<T> | undefined {
    const skipped = this.last;
    const tolerance = Math.min(edge.tolerance, skipped.edge.tolerance);
    if (skipped.length >= MERGED * tolerance) return undefined;
    const bulge = Math.max(edge.bulge, skipped.edge.bulge);
    const stray = Math.max(skipped.stray, skipped.length + bulge);
    if (stray > 2 * MERGED * tolerance) return undefined;
    const from = this.#held.at(-2)!.given;
    const { pins } = skipped;
    // The speck may point anywhere, so its earlier pins are only known to be near its start.
    for (let i = pins.length - 1; i >= 0 && pins[i]!.offset > 0; i--)
      if (pins[i]!.offset < Infinity) pins[i] = { offset: 0, mark: pins[i]!.mark };
    const along = dot(minus(skipped.given, from), minus(point, from)) / distance(point, from);
    pinnedAt(pins, along > 0 ? along : 0);
    return vertexAt(point, from, { feed: edge.feed, tolerance, bulge }, stray, pins);
  }

  /**
   * The same, if the edges are uneven and nearly in line. A corner is rounded within the shorter of
   * its edges, so a short edge among long ones would make a sharp bend of a gentle curve.
   */
  #evenOut(point: Point, edge: EdgeOptions): Vertex<T> | undefined {
    const from = this.#held.at(-2)!;
    const skipped = this.last;
    const first = skipped.length;
    const second = distance(point, skipped.given);
    const uneven = UNEVEN * first < Math.max(from.length, second) || UNEVEN * second < first;
    if (!uneven || skipped.dropped >= MOST_DROPPED) return undefined;
    const { feed } = skipped.edge;
    if (Math.abs(edge.feed.speed - feed.speed) > SAME_SPEED * feed.speed) return undefined;
    const length = distance(point, from.given);
    const offset = (first ** 2 - second ** 2 + length ** 2) / (2 * length);
    if (!(offset > 0 && offset < length)) return undefined;
    const foot = plus(from.given, minus(point, from.given), offset / length);
    const stray = distance(skipped.given, foot) + Math.max(skipped.stray, edge.bulge);
    const tolerance = Math.min(edge.tolerance, skipped.edge.tolerance);
    if (stray > MERGED * tolerance) return undefined;
    const joined = {
      feed: feed.speed < edge.feed.speed ? feed : edge.feed,
      tolerance,
      bulge: stray,
    };
    return vertexAt(
      point,
      from.given,
      joined,
      stray,
      pinnedAt(skipped.pins, offset),
      skipped.dropped + 1,
    );
  }
}

/** Gives the pins at a vertex that is dropped their place along the new edge. */
function pinnedAt<T>(pins: Pin<T>[], offset: number): Pin<T>[] {
  for (let i = pins.length - 1; i >= 0 && pins[i]!.offset === Infinity; i--)
    pins[i] = { offset, mark: pins[i]!.mark };
  return pins;
}

function vertexAt<T>(
  given: Point,
  from: Point,
  edge: EdgeOptions,
  stray: number,
  pins: Pin<T>[] = [],
  dropped = 0,
): Vertex<T> {
  return {
    given,
    point: given.slice(),
    length: distance(given, from),
    room: edge.tolerance - stray,
    calm: false,
    edge,
    pins,
    stray,
    dropped,
  };
}
