/** What an interlock does to the machine while it is active. */
export type InterlockAction = 'pause' | 'stop' | 'emergencyStop';

/**
 * An input that keeps the machine from moving. It is no safety function.
 * @served
 */
export interface Interlock {
  /** The name of its input. */
  readonly input: string;
  readonly action: InterlockAction;
  /** True while the input is on, or cannot be read. */
  readonly active: boolean;
}

export interface GateInterlock {
  readonly shown: Interlock;
  /** The same for two that watch one terminal in one way. */
  readonly key: string;
  /** Reads the input, and takes the action if it has come on. Tells whether it is active. */
  enforce(): boolean;
}

/** The machine-wide state that every start and resume must pass. */
export class Gate {
  /** Motions stand or wait until the system is resumed. */
  paused = false;
  interlocks: readonly GateInterlock[] = [];

  /** The brakes that are fitted, the stops that are under way, and the axes that tables reserve. */
  axisGuards = 0;

  /** A raw call has started a motion. Its stage can show late, so from now on no axis is surely idle. */
  rawStarted = false;

  /** Nothing could refuse a raw start, and there is nothing to note of it. */
  get wideOpen(): boolean {
    return this.rawStarted && !this.paused && this.axisGuards === 0 && this.interlocks.length === 0;
  }

  /** Reads every interlock now, since a door may have opened since the last cycle. */
  activeInterlocks(): Interlock[] {
    return this.interlocks.filter((interlock) => interlock.enforce()).map(({ shown }) => shown);
  }
}

export function describeInterlock({ input }: Interlock): string {
  return `the interlock ${input} is active.`;
}
