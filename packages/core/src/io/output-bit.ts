import { orElse } from '../connection/errors.js';
import type { OutputPort } from './output-port.js';

/** What one program asks of an output, in the levels of its terminal. */
export interface OutputRule {
  readonly name: string;
  readonly safe?: boolean;
  readonly whenPaused?: boolean;
}

/** One output that has a name, with the state that decides its level. */
export class OutputBit {
  /** By who made them. The first one that has a value counts, which is the host's. */
  readonly rules = new Map<object, OutputRule>();
  /** Set if it is a brake, which no ending and no pause switches. */
  brake: { readonly appliedLevel: boolean; switched(): void } | undefined;
  #path: object | undefined;
  /** A final ending has made it safe, and the program has not switched it since. */
  latched = false;
  /** The pauses that hold it at its `whenPaused` level, and the level that it gets after them. */
  readonly #pauses = new Set<object>();
  #afterPause = false;
  /** The level that it has meanwhile: `whenPaused`, unless a final ending has made it safe. */
  #heldAt = false;

  constructor(
    readonly port: OutputPort,
    readonly mask: number,
  ) {}

  get name(): string {
    return [...this.rules.values()][0]?.name ?? 'an output';
  }

  /** The running path that has switched it. */
  get path(): object | undefined {
    return this.#path;
  }

  set path(path: object | undefined) {
    const { port, mask } = this;
    this.#path = path;
    port.pathBits = path ? port.pathBits | mask : port.pathBits & ~mask;
  }

  get safe(): boolean | undefined {
    return this.#rule('safe');
  }

  get whenPaused(): boolean | undefined {
    return this.#rule('whenPaused');
  }

  get level(): boolean {
    return (this.port.levels & this.mask) !== 0;
  }

  /** Its level once all that is due has been written. */
  get wanted(): boolean {
    return (this.port.wanted & this.mask) !== 0;
  }

  /** Whether a level must be written later if it cannot be now. */
  insistsOn(level: boolean): boolean {
    return level === (this.brake?.appliedLevel ?? this.safe);
  }

  /** While a pause holds it, the program's level waits. Tells whether that is so. */
  defer(level: boolean): boolean {
    if (this.#pauses.size > 0) this.#afterPause = level;
    return this.#pauses.size > 0;
  }

  write(level: boolean, insist = this.insistsOn(level)): void {
    this.port.write(this.mask, level ? this.mask : 0, insist ? this.mask : 0);
  }

  /**
   * A `final` ending, such as an emergency stop, acts during a pause too. That of one path waits for
   * the pause. Either way, what the program sets next waits until the pause is over.
   */
  makeSafe(final: boolean): void {
    const { safe } = this;
    if (safe === undefined) return;
    this.latched ||= final;
    if (final) this.#heldAt = safe;
    if (!this.defer(safe) || final) this.write(safe);
  }

  holdFor(pause: object): void {
    const { whenPaused } = this;
    if (whenPaused === undefined) return;
    const first = this.#pauses.size === 0;
    this.#pauses.add(pause);
    if (!first) return;
    // A table may have switched it since this cycle read the port.
    this.port.cycle.forgetPorts();
    const before = orElse<boolean | undefined>(() => this.wanted, undefined);
    this.#afterPause = before ?? this.safe ?? whenPaused;
    this.#heldAt = this.latched ? (this.safe ?? this.#afterPause) : whenPaused;
    if (before !== this.#heldAt) this.write(this.#heldAt, true);
  }

  /** If the former level cannot be written, the pause goes on holding it. */
  resumeFrom(pause: object): void {
    if (!this.#pauses.has(pause)) return;
    if (this.#pauses.size === 1 && this.#afterPause !== this.#heldAt)
      this.write(this.#afterPause, false);
    this.#pauses.delete(pause);
  }

  /** A paused motion has been stopped, so what it had switched on must not come back. */
  abandon(pause: object): void {
    if (!this.#pauses.delete(pause)) return;
    const level = this.safe ?? (this.path === pause ? this.whenPaused : undefined);
    this.#afterPause = level ?? this.#afterPause;
    // It insists, since the level of the pause may still be waiting to be written.
    if (this.#pauses.size === 0) this.write(this.#afterPause, true);
  }

  #rule(key: 'safe' | 'whenPaused'): boolean | undefined {
    if (this.brake) return undefined;
    for (const rule of this.rules.values()) if (rule[key] !== undefined) return rule[key];
    return undefined;
  }
}
