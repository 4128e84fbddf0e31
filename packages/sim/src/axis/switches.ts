/** A switch that is pressed from one whole pulse to another, both included. */
export class Switch {
  /** A level that a test holds it at, whatever the position. */
  forced: boolean | undefined;
  /** The module reads the input the other way round. */
  inverted = false;
  normallyClosed = false;
  private readonly lower: number;
  private readonly upper: number;

  constructor(from = Infinity, to = -Infinity) {
    this.lower = from - 0.5;
    this.upper = to + 0.5;
  }

  pressedAt(position: number): boolean {
    return (
      (this.forced ?? (position >= this.lower && position < this.upper)) !== this.readsReversed
    );
  }

  private get readsReversed(): boolean {
    return this.inverted !== this.normallyClosed;
  }

  /**
   * Where a travel brings the switch to a level, or NaN. Like a drive's capture input, it
   * catches a switch that is crossed within one cycle.
   */
  find(pressed: boolean, from: number, to: number): number {
    if (this.forced !== undefined) return this.pressedAt(from) === pressed ? from : NaN;
    const entering = pressed !== this.readsReversed;
    const edge = to > from === entering ? this.lower : this.upper;
    return edge >= Math.min(from, to) && edge <= Math.max(from, to) ? edge : NaN;
  }
}

/** What is mounted along an axis. */
export interface Switches {
  readonly negativeLimit: Switch;
  readonly positiveLimit: Switch;
  readonly home: Switch;
}

/** The limit switch that a travel in this direction runs into. */
export function limitAhead(switches: Switches, direction: number): Switch {
  return direction > 0 ? switches.positiveLimit : switches.negativeLimit;
}
