/** Turns points into a track: lines, with a parabola round each corner. */
import { distance, minus, plus, type Point } from '../vectors.js';
import type { Budget } from './limits.js';
import { Polyline, type Vertex } from './polyline.js';
import { Queue } from './queue.js';
import { Stretch } from './stretch.js';
import { Track } from './track.js';

/** The end of a segment. */
export interface Mark<Signal> {
  /** Its distance from the start of the path. */
  place: number;
  /** The cycles to stand there before it counts as passed. */
  readonly wait: number;
  readonly signal: Signal | undefined;
}

/** The edge that leads to the last vertex, whose corner is not known yet. */
interface Edge {
  readonly slope: Point;
  readonly length: number;
  readonly speed: number;
  /** The part of its end that is not on the track yet. */
  left: number;
}

/** In tolerances: what an edge keeps for its corner when the track cannot wait for that. */
const KEPT_FOR_CORNER = 32;
/** As a share of an edge: a line between two corners that is only an error of rounding. */
const SLIVER = 1e-10;

export class Course<Signal> {
  readonly track = new Track();
  readonly marks = new Queue<Mark<Signal>>();
  readonly #polyline: Polyline<Mark<Signal>>;
  #corner: Vertex<Mark<Signal>>;
  #place = 0;
  #edge: Edge | undefined;
  #gate: number | undefined = 0;

  constructor(
    start: Point,
    private readonly budget: Budget,
  ) {
    this.#polyline = new Polyline(start, budget.shape, (vertex) => this.#reach(vertex));
    this.#corner = this.#polyline.first;
  }

  lineTo(point: Point, speed: number, slack: number): void {
    this.#polyline.lineTo(point, speed, slack);
  }

  /** Ends a segment at the last point. */
  mark(signal?: Signal): void {
    const mark = { place: Infinity, wait: 0, signal };
    if (!this.#polyline.pin(mark)) mark.place = this.#place;
    this.marks.push(mark);
  }

  /** Comes to rest at the last point, and stands there. */
  dwell(cycles: number): void {
    while (this.hurry());
    this.marks.push({ place: this.#place, wait: cycles, signal: undefined });
    this.#gate = this.marks.end;
  }

  /** The track ends in a dwell that is not over, so nothing that follows could lengthen it. */
  endsInDwell(marksPassed: number): boolean {
    return !this.#edge && this.#polyline.first === this.#polyline.last && marksPassed < this.#gate!;
  }

  /**
   * Lengthens the track by what it held back for points to come, giving up as little as it can.
   * The last thing to give up is the corner, so the path then stops there. Tells whether it could.
   */
  hurry(): boolean {
    if (this.#polyline.release()) return true;
    const edge = this.#edge;
    if (!edge) return false;
    const kept = KEPT_FOR_CORNER * this.budget.shape;
    if (edge.left > kept) this.#layLine(edge, kept);
    else {
      this.#layLine(edge, 0);
      this.#edge = undefined;
      this.#gate = 0;
    }
    return true;
  }

  #reach(vertex: Vertex<Mark<Signal>>): void {
    const from = this.#corner.point;
    const length = distance(from, vertex.point);
    for (const { mark, offset } of vertex.pins) mark.place = this.#place + Math.min(offset, length);
    if (length > 0) {
      const slope = vertex.point.map((value, i) => (value - from[i]!) / length);
      const edge = { slope, length, speed: vertex.speed, left: length };
      if (this.#edge) this.#round(this.#edge, edge);
      this.#edge = edge;
      this.#place += length;
    } else vertex.slack = Math.max(vertex.slack, this.#corner.slack + this.#corner.shift);
    this.#corner = vertex;
  }

  /** A parabola that begins `reach` before a corner passes it at `reach · turn / 4`. */
  #round(before: Edge, after: Edge): void {
    const { slack, shift } = this.#corner;
    const turn = distance(before.slope, after.slope);
    const allowed = (4 * (this.budget.shape - slack - shift)) / turn;
    const reach = Math.min(allowed, before.left, before.length / 2, after.length / 2);
    if (before.left - reach > SLIVER * reach) this.#layLine(before, reach);
    after.left -= reach;
    const end = this.#beside(after.slope, reach);
    if (before.speed === after.speed)
      return this.#lay(2 * reach, reach, end, before.slope, after.slope, after.speed);
    const across = before.slope.map((slope, i) => (slope + after.slope[i]!) / 2);
    const inwards = minus(after.slope, before.slope);
    this.#lay(reach, 0, this.#beside(inwards, reach / 4), before.slope, across, before.speed);
    this.#lay(reach, reach, end, across, after.slope, after.speed);
  }

  #layLine(edge: Edge, kept: number): void {
    const { slope, speed, left } = edge;
    this.#lay(left - kept, -kept, this.#beside(slope, -kept), slope, slope, speed);
    edge.left = kept;
  }

  #beside(direction: Point, by: number): Point {
    return plus(this.#corner.point, direction, by);
  }

  #lay(
    length: number,
    pastCorner: number,
    end: Point,
    startSlope: Point,
    endSlope: Point,
    speed: number,
  ): void {
    const place = this.#place + pastCorner;
    const stretch = new Stretch(this.budget, length, place, end, startSlope, endSlope, speed);
    stretch.gate = this.#gate;
    this.#gate = undefined;
    this.track.push(stretch);
  }
}
