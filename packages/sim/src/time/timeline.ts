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

/** Steps the plant and runs callbacks and timers in their cycles. It never looks at the wall clock. */
export class Timeline {
  readonly timers = new Timers();
  private depth = 0;
  private errors: unknown[] = [];

  constructor(readonly plant: Plant) {}

  /** True inside a timer or an interrupt callback. */
  get dispatching(): boolean {
    return this.depth > 0;
  }

  /** Steps up to a cycle and runs no callback. */
  stepTo(cycle: number): void {
    const { plant } = this;
    while (plant.now < cycle && plant.busy) {
      plant.now++;
      plant.step();
    }
    if (plant.now < cycle) plant.now = cycle;
  }

  /** Goes to the next cycle in which something is due, at most to `limit`, and runs what is due. */
  nextEvent(limit: number): void {
    const { plant } = this;
    const until = Math.min(limit, this.timers.nextDue);
    while (plant.now < until && plant.callbacks.length === 0) {
      this.stepTo(plant.busy ? plant.now + 1 : until);
    }
    this.depth++;
    while (plant.callbacks.length > 0) {
      for (const callback of plant.callbacks.splice(0)) {
        try {
          callback();
        } catch (error) {
          this.keep(error);
        }
      }
    }
    this.timers.runDue(plant.now, this.keep);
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

  private readonly keep = (error: unknown): void => {
    if (this.errors.length < MAX_KEPT_ERRORS) this.errors.push(error);
  };
}
