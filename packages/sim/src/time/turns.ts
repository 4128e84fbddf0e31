const TURN_EVERY_MS = 4;
const CHECK_EVERY = 16;

/** Lets the rest of the program run between two steps of simulated time, as cheaply as it can. */
export class Turns {
  private count = 0;
  private lastTurn = performance.now();

  /** Calls back once all promise continuations have run; now and then after an event-loop turn. */
  afterContinuations(callback: () => void): void {
    if (++this.count % CHECK_EVERY === 0 && performance.now() - this.lastTurn > TURN_EVERY_MS) {
      setImmediate(() => {
        this.lastTurn = performance.now();
        callback();
      });
    } else {
      // A tick queued from a microtask waits until the microtask queue is empty.
      void Promise.resolve().then(() => process.nextTick(callback));
    }
  }

  /** The same, as a promise. */
  continuations(): Promise<void> {
    return new Promise((resolve) => this.afterContinuations(resolve));
  }
}
