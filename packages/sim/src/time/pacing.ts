import type { Timeline } from './timeline.js';
import { Turns } from './turns.js';

/** What makes simulated time pass by itself. */
export interface Pacing {
  /** Brings the plant up to date before somebody looks at it. Runs no callback. */
  catchUp(): void;
  /** Holds the program up for the wall time of a call, if time follows the wall clock. */
  block(ms: number): void;
  /** The timers or listeners have changed. */
  reschedule(): void;
  /** Takes time over until the returned function is called. */
  suspend(): () => void;
}

/** Time passes only when it is told to. */
export const manualPacing: Pacing = {
  catchUp: () => undefined,
  block: () => undefined,
  reschedule: () => undefined,
  suspend: () => () => undefined,
};

/** Jumps from timer to timer while the program waits for one. */
export class FastPacing implements Pacing {
  private readonly turns = new Turns();
  private scheduled = false;
  private suspended = 0;

  constructor(private readonly timeline: Timeline) {}

  catchUp(): void {
    // No time passes while the program runs.
  }

  block(): void {
    // Fast time never waits for the wall clock.
  }

  reschedule(): void {
    if (this.scheduled || !this.wanted) return;
    this.scheduled = true;
    setImmediate(this.jump);
  }

  suspend(): () => void {
    this.suspended++;
    return () => {
      this.suspended--;
      this.reschedule();
    };
  }

  private get wanted(): boolean {
    return this.suspended === 0 && this.timeline.timers.awaited;
  }

  private readonly jump = (): void => {
    this.scheduled = this.wanted;
    if (!this.scheduled) return;
    // A bounded jump, so that a long wait with axes moving does not block the event loop.
    const { plant, needsEveryCycle } = this.timeline;
    this.timeline.nextEvent(needsEveryCycle ? plant.now + LONGEST_JUMP : Infinity);
    this.turns.afterContinuations(this.jump);
    this.timeline.rethrow();
  };
}

const LONGEST_JUMP = 1000;
const LONGEST_NODE_TIMEOUT = 2 ** 31 - 1;

/** Follows the wall clock. */
export class RealPacing implements Pacing {
  /** The wall time of cycle 0. */
  private origin = performance.now();
  private suspended = 0;
  private pump: NodeJS.Timeout | undefined;
  private pumpDue = Infinity;

  constructor(private readonly timeline: Timeline) {}

  catchUp(): void {
    const { timeline } = this;
    if (this.suspended > 0 || timeline.dispatching) return;
    timeline.stepTo(Math.min(this.wallCycle, timeline.timers.nextExactDue));
  }

  block(ms: number): void {
    if (this.suspended > 0) return;
    // No system sleeps precisely for a fraction of a millisecond.
    for (const end = performance.now() + ms; performance.now() < end;);
  }

  reschedule(): void {
    const { timers, plant, dispatching, observers } = this.timeline;
    if (this.suspended > 0 || dispatching) return;
    const listening = plant.listening || observers.size > 0;
    const due = Math.min(timers.nextDue, listening ? plant.now + 1 : Infinity);
    if (due < this.pumpDue || due === Infinity) {
      this.cancelPump();
      if (due === Infinity) return;
      const wait = Math.ceil(due + this.origin - performance.now());
      this.pump = setTimeout(this.run, Math.min(Math.max(wait, 1), LONGEST_NODE_TIMEOUT));
      this.pumpDue = due;
    }
    if (timers.awaited) this.pump?.ref();
    else this.pump?.unref();
  }

  suspend(): () => void {
    const { plant } = this.timeline;
    this.catchUp();
    this.cancelPump();
    this.suspended++;
    return () => {
      this.suspended--;
      // The wall clock carries on from wherever the simulation was taken.
      this.origin = performance.now() - plant.now;
      this.reschedule();
    };
  }

  private get wallCycle(): number {
    return Math.floor(performance.now() - this.origin);
  }

  private cancelPump(): void {
    clearTimeout(this.pump);
    this.pump = undefined;
    this.pumpDue = Infinity;
  }

  private readonly run = (): void => {
    this.cancelPump();
    this.timeline.runTo(this.wallCycle);
    this.reschedule();
    this.timeline.rethrow();
  };
}
