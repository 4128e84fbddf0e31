/** Takes segments from a source, only as far as the plan needs them. */
import { pointAt, type Primitive } from '../primitives.js';
import type { Point } from '../vectors.js';
import { BlockBuilder } from './block-builder.js';
import { allowanceOf, budgetOf, type Allowance, type Budget, type PathLimits } from './limits.js';
import { MERGED } from './polyline.js';
import { Space } from './space.js';

export interface MoveSegment {
  readonly kind: 'move';
  readonly primitives: readonly Primitive[];
  readonly velocity: number;
  readonly rapid?: boolean;
  readonly exactStop?: boolean;
  /** In place of the path's. */
  readonly deviation?: number;
}

/** A segment, as the planner takes it. The planner keeps its `signal` until it has been passed. */
export type PlannerSegment<Signal> = { readonly signal?: Signal } & (
  MoveSegment | { readonly kind: 'dwell'; readonly seconds: number } | { readonly kind: 'signal' }
);

export interface SegmentSource<Signal> {
  /** The next one, if it is ready. */
  take(): PlannerSegment<Signal> | undefined;
  /** No more will come. */
  readonly exhausted: boolean;
}

/** In radians. It keeps a circle that is smaller than the tolerance round. */
const WIDEST_CHORD = 0.5;

/** How far a primitive bulges from its chord, at most. With n even chords it is n² times less. */
function bulgeOf(primitive: Primitive): number {
  if (primitive.kind === 'line') return 0;
  const { radius, endRadius, angle } = primitive;
  return (Math.hypot(Math.max(radius, endRadius) * angle, 2 * (endRadius - radius)) * angle) / 8;
}

export class SegmentReader<Signal> {
  readonly builder: BlockBuilder<Signal>;
  readonly #budget: Budget;
  readonly #space: Space;
  #deviation: number;
  #allowance: Allowance;
  #move: (MoveSegment & { readonly signal?: Signal }) | undefined;
  #primitive = 0;
  #chord = 0;

  constructor(
    private readonly source: SegmentSource<Signal>,
    start: Point,
    private readonly limits: PathLimits,
  ) {
    this.#budget = budgetOf(limits);
    this.#space = new Space(start, limits);
    this.#deviation = limits.deviation;
    this.#allowance = allowanceOf(this.#budget, limits.deviation - limits.rounding);
    this.builder = new BlockBuilder(start, this.#space, this.#budget, this.#allowance);
  }

  get exhausted(): boolean {
    return !this.#move && this.source.exhausted;
  }

  /** Gives the builder one point or mark, so that a helix of any length takes no room. */
  read(): boolean {
    const segment = this.#move ?? this.source.take();
    if (!segment) return false;
    const { builder } = this;
    if (segment.kind === 'signal') builder.mark(segment.signal);
    else if (segment.kind === 'dwell')
      builder.dwell(Math.round(segment.seconds / this.limits.cycleSeconds), segment.signal);
    else {
      this.#useDeviation(segment.deviation ?? this.limits.deviation);
      const primitive = segment.primitives[this.#primitive];
      if (primitive) this.#addChord(primitive, segment);
      this.#move = this.#primitive < segment.primitives.length ? segment : undefined;
      if (this.#move) return true;
      this.#primitive = 0;
      if (segment.exactStop) builder.dwell(0, segment.signal);
      else builder.mark(segment.signal);
    }
    return true;
  }

  /** Makes more blocks of what has been read, when no more can be. Tells whether it could. */
  hurry(): boolean {
    return this.exhausted ? this.builder.finish() : this.builder.hurry();
  }

  #useDeviation(deviation: number): void {
    if (deviation === this.#deviation) return;
    this.#deviation = deviation;
    this.#allowance = allowanceOf(this.#budget, deviation - this.limits.rounding);
    this.builder.allow(this.#allowance);
  }

  #addChord(primitive: Primitive, { velocity, rapid }: MoveSegment): void {
    const { tolerance } = this.#allowance;
    const bulge = bulgeOf(primitive) * this.#space.magnification;
    const chords =
      primitive.kind === 'line'
        ? 1
        : Math.ceil(
            Math.max(Math.sqrt(bulge / (MERGED * tolerance)), primitive.angle / WIDEST_CHORD),
          );
    const from = this.#chord === 0 ? primitive.from : pointAt(primitive, this.#chord / chords);
    const last = ++this.#chord >= chords;
    const to = last ? primitive.to : pointAt(primitive, this.#chord / chords);
    const feed = this.#space.feedOf(from, to, velocity, rapid);
    this.builder.lineTo(this.#space.fromUnits(to), { feed, tolerance, bulge: bulge / chords ** 2 });
    if (!last) return;
    this.#chord = 0;
    this.#primitive++;
  }
}
