import { MotionError, type Axis, type AxisSettings } from '@pci-dmc/core';

/** A jog stops after this much silence, which leaves 50 ms for the stop to reach the card. */
export const HOLD_MS = 200;

/** Moving by hand starts slowly: at a tenth of the axis's own speed. */
export function handSpeedOf({ velocity }: AxisSettings): number | undefined {
  return velocity && Number((velocity / 10).toPrecision(3));
}

/**
 * A jog that runs while a person holds a key or a button. People press again before the axis stands,
 * and `renewWithinMs` cannot be renewed while a jog waits for that, so this keeps its own time.
 */
export class HeldJog {
  /** Resolves when the axis stands again, and says why. It rejects on a fault. */
  readonly ended: Promise<'released' | 'silence' | 'stopped'>;
  readonly #stop = new AbortController();
  #cancelTimer: (() => void) | undefined;

  constructor(
    readonly axis: Axis,
    readonly velocity: number,
  ) {
    this.renew();
    this.ended = this.#run();
  }

  /** False once it is stopping. Nothing makes it run again. */
  get held(): boolean {
    return !this.#stop.signal.aborted;
  }

  renew(): void {
    if (!this.held) return;
    this.#cancelTimer?.();
    this.#cancelTimer = this.axis.card.system.clock.after(HOLD_MS, () =>
      this.#stop.abort('silence'),
    );
  }

  release(): void {
    this.#stop.abort('released');
  }

  async #run(): HeldJog['ended'] {
    const { signal } = this.#stop;
    try {
      await (
        await this.axis.jog(this.velocity, { signal })
      ).ended;
    } catch (error) {
      if (!(error instanceof MotionError && error.reason === 'interrupted')) throw error;
    } finally {
      this.#cancelTimer?.();
      this.#stop.abort('stopped');
    }
    return signal.reason as Awaited<HeldJog['ended']>;
  }
}
