/** Takes segments from a source, only as far as the plan needs them. */
import { pointAt, type Piece } from '../pieces.js';
import { MERGED } from './polyline.js';
import type { Course } from './course.js';

/** A segment, as the planner takes it. */
export type Leg<Signal> =
  | {
      readonly kind: 'move';
      readonly pieces: readonly Piece[];
      readonly velocity: number;
      readonly exactStop?: boolean;
    }
  | { readonly kind: 'dwell'; readonly seconds: number }
  | { readonly kind: 'signal'; readonly signal: Signal };

export interface Legs<Signal> {
  /** The next one, if it is ready. */
  take(): Leg<Signal> | undefined;
  /** No more will come. */
  readonly exhausted: boolean;
}

/** In radians. It keeps a circle that is smaller than the tolerance round. */
const WIDEST_CHORD = 0.5;

/** Enough even chords to stay within `slack` of a turn. */
function chordsOf(piece: Piece, slack: number): number {
  if (piece.kind === 'line') return 1;
  const { radius, endRadius, angle } = piece;
  const bend = Math.hypot(Math.max(radius, endRadius) * angle, 2 * (endRadius - radius)) * angle;
  return Math.ceil(Math.max(Math.sqrt(bend / (8 * slack)), angle / WIDEST_CHORD));
}

export class Reader<Signal> {
  #move: Extract<Leg<Signal>, { kind: 'move' }> | undefined;
  #piece = 0;
  #chord = 0;

  constructor(
    private readonly legs: Legs<Signal>,
    private readonly course: Course<Signal>,
    private readonly tolerance: number,
    private readonly cycleSeconds: number,
  ) {}

  get exhausted(): boolean {
    return !this.#move && this.legs.exhausted;
  }

  /** Adds one point or mark to the course, so that a helix of any length takes no room. */
  read(): boolean {
    const leg = this.#move ?? this.legs.take();
    if (!leg) return false;
    if (leg.kind === 'signal') this.course.mark(leg.signal);
    else if (leg.kind === 'dwell') this.course.dwell(Math.round(leg.seconds / this.cycleSeconds));
    else {
      const piece = leg.pieces[this.#piece];
      if (piece) this.#addChord(piece, leg.velocity * this.cycleSeconds);
      this.#move = this.#piece < leg.pieces.length ? leg : undefined;
      if (this.#move) return true;
      this.#piece = 0;
      if (leg.exactStop) this.course.dwell(0);
      else this.course.mark();
    }
    return true;
  }

  #addChord(piece: Piece, speed: number): void {
    const slack = piece.kind === 'line' ? 0 : MERGED * this.tolerance;
    const chords = chordsOf(piece, slack);
    const last = ++this.#chord >= chords;
    this.course.lineTo(last ? piece.to : pointAt(piece, this.#chord / chords), speed, slack);
    if (!last) return;
    this.#chord = 0;
    this.#piece++;
  }
}
