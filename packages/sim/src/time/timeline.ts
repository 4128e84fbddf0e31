import { Timers } from './timers.js';

/** What time acts on. One cycle is one millisecond. */
export interface Plant {
  /** Cycles since the simulator was made. */
  now: number;
  /** False while a cycle would change nothing, so that time may jump. */
  readonly busy: boolean;
  /** True while a program may be called back without having set a timer. */
  readonly listening: boolean;
  /** Callbacks that are due but have not run. */
  readonly callbacks: (() => void)[];
  /** Simulates the cycle that ends at `now`. */
  step(): void;
}

const MAX_KEPT_ERRORS = 100;
/** Lets ten times 0.1 ms add up to a cycle. */
export const ROUNDING_MS = 1e-9;

/** Steps the plant and runs callbacks and timers in their cycles. It never looks at the wall clock. */
export class Timeline {
  readonly timers = new Timers();
  /** They look at the plant after each cycle. */
  readonly observers = new Set<() => void>();
  /** True inside one of the observers. */
  observing = false;
  private depth = 0;
  /** How much of the present cycle has gone into calls. */
  private spentMs = 0;
  private errors: unknown[] = [];

  constructor(readonly plant: Plant) {}

  /** True inside a timer or an interrupt callback. */
  get dispatching(): boolean {
    return this.depth > 0;
  }

  /** False while time may jump. */
  get needsEveryCycle(): boolean {
    return this.plant.busy || this.observers.size > 0;
  }

  /** Steps up to a cycle and runs no callback. */
  stepTo(cycle: number): void {
    const { plant } = this;
    if (plant.now < cycle) this.spentMs = 0;
    while (plant.now < cycle && this.needsEveryCycle) {
      plant.now++;
      plant.step();
      if (this.observers.size > 0) this.observe();
    }
    if (plant.now < cycle) plant.now = cycle;
  }

  /** Lets time pass inside a call. What falls due meanwhile runs late. */
  spend(ms: number): void {
    const spentMs = this.spentMs + ms;
    const cycles = Math.floor(spentMs + ROUNDING_MS);
    this.stepTo(this.plant.now + cycles);
    this.spentMs = spentMs - cycles;
  }

  /** Goes to the next cycle in which something is due, at most to `limit`, and runs what is due. */
  nextEvent(limit: number): void {
    const { plant } = this;
    while (plant.callbacks.length === 0) {
      const until = Math.min(limit, this.timers.nextDue);
      if (plant.now >= until) break;
      this.stepTo(this.needsEveryCycle ? plant.now + 1 : until);
    }
    this.depth++;
    // Callbacks that take time can raise interrupts without end, and must not starve the timers.
    for (const { now } = plant; plant.callbacks.length > 0 && plant.now === now;) {
      for (const callback of plant.callbacks.splice(0)) {
        try {
          callback();
        } catch (error) {
          this.keep(error);
        }
      }
    }
    this.timers.runDue(plant, this.keep);
    this.depth--;
  }

  /** Goes to a cycle, running everything that falls due on the way. */
  runTo(cycle: number): void {
    do this.nextEvent(cycle);
    while (this.plant.now < cycle);
  }

  /** Throws what callbacks have thrown since the last time. */
  rethrow(): void {
    if (this.errors.length === 0 || this.dispatching) return;
    const errors = this.errors;
    this.errors = [];
    throw errors.length === 1 ? errors[0] : new AggregateError(errors, 'Several callbacks threw.');
  }

  private observe(): void {
    this.depth++;
    this.observing = true;
    for (const observer of this.observers) {
      try {
        observer();
      } catch (error) {
        this.keep(error);
      }
    }
    this.observing = false;
    this.depth--;
  }

  private readonly keep = (error: unknown): void => {
    if (this.errors.length < MAX_KEPT_ERRORS) this.errors.push(error);
  };
}
