/** Turns points into blocks: lines, with a parabola round each corner. */
import { direction, distance, minus, plus, type Point } from '../vectors.js';
import { BlockQueue } from './block-queue.js';
import type { Allowance, Budget } from './limits.js';
import { Polyline, type EdgeOptions, type Vertex } from './polyline.js';
import { Queue } from './queue.js';
import type { Feed, Space } from './space.js';
import { Zones } from './zones.js';

/** The end of a segment. */
export interface Mark<Signal> {
  /** Its distance from the start of the path. */
  place: number;
  /** The cycles to stand there before it counts as passed. */
  readonly wait: number;
  readonly signal: Signal | undefined;
}

/** The edge that leads to the last vertex, whose corner is not known yet. */
interface OpenEdge {
  readonly slope: Point;
  readonly length: number;
  readonly feed: Feed;
  /** The part of its end that is in no block yet. */
  left: number;
}

/** In tolerances: what an edge keeps for its corner when the plan cannot wait for that. */
const KEPT_FOR_CORNER = 32;
/** As a share of an edge: a line between two corners that is only an error of rounding. */
const SLIVER = 1e-10;

export class BlockBuilder<Signal> {
  readonly blocks = new BlockQueue();
  readonly marks = new Queue<Mark<Signal>>();
  readonly #polyline: Polyline<Mark<Signal>>;
  #zones: Zones;
  #corner: Vertex<Mark<Signal>>;
  #place = 0;
  #edge: OpenEdge | undefined;
  #gate: number | undefined = 0;

  constructor(
    start: Point,
    space: Space,
    private readonly budget: Budget,
    allowance: Allowance,
  ) {
    this.#polyline = new Polyline(space.fromUnits(start), space, (vertex) => this.#reach(vertex));
    this.#corner = this.#polyline.first;
    this.#zones = this.#zonesFor(allowance);
  }

  set feed(feed: number) {
    this.#zones.feed = feed;
  }

  lineTo(point: Point, edge: EdgeOptions): void {
    this.#polyline.lineTo(point, edge);
  }

  /** Takes another deviation from here on. One window cannot serve two limits at bends. */
  allow(allowance: Allowance): void {
    if (allowance.bendAcceleration === this.#zones.bendAcceleration) return;
    this.finish();
    const { feed } = this.#zones;
    this.#zones = this.#zonesFor(allowance);
    this.feed = feed;
  }

  /** Ends a segment at the last point. */
  mark(signal?: Signal): void {
    const mark = { place: Infinity, wait: 0, signal };
    if (!this.#polyline.pin(mark)) mark.place = this.#place;
    this.marks.push(mark);
  }

  /** Comes to rest at the last point, and stands there. */
  dwell(cycles: number, signal?: Signal): void {
    this.finish();
    this.marks.push({ place: this.#place, wait: cycles, signal });
    this.#gate = this.marks.end;
  }

  /** The blocks end in a rest that is not over, so nothing that follows could speed them up. */
  endsInDwell(marksPassed: number): boolean {
    return !this.#edge && this.#polyline.first === this.#polyline.last && marksPassed < this.#gate!;
  }

  /**
   * Adds blocks from what was held back for points to come, giving up as little as it can. The last
   * thing to give up is the corner, so the path then stops there. Tells whether it could.
   */
  hurry(): boolean {
    if (this.#zones.hurry() || this.#polyline.release()) return true;
    const kept = KEPT_FOR_CORNER * this.#corner.edge.tolerance;
    if (!this.#edge || this.#edge.left <= kept) return this.finish();
    this.#addLine(this.#edge, kept);
    return true;
  }

  /** Adds all that was held back, to come to rest at the last point. Tells whether there was any. */
  finish(): boolean {
    while (this.#polyline.release());
    if (!this.#edge) return false;
    this.#addLine(this.#edge, 0);
    this.#zones.flush();
    this.#edge = undefined;
    this.#gate = this.marks.end;
    return true;
  }

  #zonesFor({ bendAcceleration }: Allowance): Zones {
    return new Zones(this.budget, bendAcceleration, (block) => this.blocks.push(block));
  }

  #reach(vertex: Vertex<Mark<Signal>>): void {
    const from = this.#corner.point;
    const length = distance(from, vertex.point);
    for (const { mark, offset } of vertex.pins)
      mark.place = this.#place + length * (offset < vertex.length ? offset / vertex.length : 1);
    if (length > 0) {
      const slope = direction(from, vertex.point, length);
      const edge = { slope, length, feed: vertex.edge.feed, left: length };
      if (this.#edge) this.#round(this.#edge, edge);
      this.#edge = edge;
      this.#place += length;
    } else vertex.room = Math.min(vertex.room, this.#corner.room);
    this.#corner = vertex;
  }

  /**
   * A parabola that begins `reach` before a corner passes it at `reach · turn / 4`. This is the
   * longest reach at which that point is within the room round the corner as it was given.
   */
  #longestReach(before: Point, after: Point): number {
    const { point, given, room } = this.#corner;
    let [turn2, along, shift2] = [0, 0, 0];
    for (let i = 0; i < point.length; i++) {
      const turn = after[i]! - before[i]!;
      const shift = point[i]! - given[i]!;
      turn2 += turn * turn;
      along += turn * shift;
      shift2 += shift * shift;
    }
    if (turn2 === 0) return Infinity;
    const spare2 = Math.max(0, room * room - shift2);
    return (4 * (Math.sqrt(along * along + turn2 * spare2) - along)) / turn2;
  }

  #round(before: OpenEdge, after: OpenEdge): void {
    const allowed = this.#longestReach(before.slope, after.slope);
    const reach = Math.min(allowed, before.left, after.length / 2);
    if (before.left - reach > SLIVER * reach) this.#addLine(before, reach);
    after.left -= reach;
    const end = this.#beside(after.slope, reach);
    const most = cornerSpeedOf(before.feed, after.feed);
    const first = Math.min(before.feed.speed, most);
    const second = Math.min(after.feed.speed, most);
    if (first === second) return this.#add(2 * reach, reach, end, before.slope, after.slope, first);
    const across = before.slope.map((slope, i) => (slope + after.slope[i]!) / 2);
    const inwards = minus(after.slope, before.slope);
    this.#add(reach, 0, this.#beside(inwards, reach / 4), before.slope, across, first);
    this.#add(reach, reach, end, across, after.slope, second);
  }

  #addLine(edge: OpenEdge, kept: number): void {
    const { slope, feed, left } = edge;
    this.#add(left - kept, -kept, this.#beside(slope, -kept), slope, slope, feed.speed);
    edge.left = kept;
  }

  #beside(direction: Point, by: number): Point {
    return plus(this.#corner.point, direction, by);
  }

  #add(
    length: number,
    pastCorner: number,
    end: Point,
    startSlope: Point,
    endSlope: Point,
    speed: number,
  ): void {
    const endPlace = this.#place + pastCorner;
    this.#zones.add({ length, endPlace, end, startSlope, endSlope, speed, gate: this.#gate });
    this.#gate = undefined;
  }
}

/** The most in a corner. A fast turn of a rotary axis must not rush the linear ones. */
function cornerSpeedOf(before: Feed, after: Feed): number {
  const linearSpeed = Math.max(before.speed * before.linear, after.speed * after.linear);
  return linearSpeed / Math.max(before.linear, after.linear) || Infinity;
}
