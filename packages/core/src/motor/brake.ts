import type { OutputBit } from '../io/output-bit.js';
import { DEFAULT_BRAKE_MS, type BrakeSettings } from './settings.js';

/** With its module `lost`, a brake must be taken as applied. */
export type BrakeState = 'released' | 'releasing' | 'applied' | 'lost';

/** A holding brake on an output. It goes by what the module has, since anybody may switch that. */
export class Brake {
  readonly #releaseMs: number;
  readonly #engageMs: number;
  #released: boolean;
  #changedAt = -Infinity;

  constructor(
    readonly output: OutputBit,
    /** The level of the terminal that applies it. */
    readonly appliedLevel: boolean,
    { releaseMs = DEFAULT_BRAKE_MS, engageMs = DEFAULT_BRAKE_MS }: BrakeSettings,
  ) {
    [this.#releaseMs, this.#engageMs] = [releaseMs, engageMs];
    this.#released = output.level !== appliedLevel;
  }

  get state(): BrakeState {
    const { cycle, address } = this.output.port;
    const lost = cycle.linkOf(address) === 'lost';
    const open = !lost && this.output.level !== this.appliedLevel;
    // A write that has failed is made again, so the brake may fall in at any moment from now.
    const due = open && this.output.wanted === this.appliedLevel;
    this.#note(open && !due);
    if (due) this.#changedAt = this.#now();
    if (!this.#released) return lost ? 'lost' : 'applied';
    return this.#sinceChange() >= this.#releaseMs ? 'released' : 'releasing';
  }

  /** The milliseconds until it holds, once it has been applied. */
  get engagingMs(): number {
    return Math.max(0, this.#engageMs - this.#sinceChange());
  }

  release(): void {
    // A late write may have applied it since the last look.
    if (this.output.level === this.appliedLevel) this.#note(false);
    this.#switch(true);
  }

  /** If this throws, the output is still written as soon as it can be. */
  apply(): void {
    this.#switch(false);
  }

  #switch(released: boolean): void {
    this.output.write(released !== this.appliedLevel);
    this.#note(released);
  }

  #note(released: boolean): void {
    if (released !== this.#released) this.#changedAt = this.#now();
    this.#released = released;
  }

  #sinceChange(): number {
    return this.#now() - this.#changedAt;
  }

  #now(): number {
    return this.output.port.cycle.connection.clock.now();
  }
}
