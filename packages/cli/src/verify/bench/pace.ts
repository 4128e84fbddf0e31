import { realClock } from '@pci-dmc/core/internal';
import { CONSTANTS, type Clock } from '@pci-dmc/ffi';

/**
 * Work that yields once for each bus cycle. Unlike a promise, it goes on in the very timer call
 * that saw what it waited for.
 */
export type Steps<T> = Generator<void, T, void>;

/** Takes one step in each bus cycle. */
export function pace(clock: Clock, steps: Steps<void>): Promise<void> {
  return new Promise((resolve, reject) => {
    const step = (): void => {
      try {
        if (!steps.next().done) return;
        resolve();
      } catch (error) {
        reject(error);
      }
      cancel();
    };
    const coarse = clock === realClock && process.platform === 'win32';
    const cancel = coarse
      ? spin(clock, step)
      : clock.every(CONSTANTS.cycleMs, step, { exact: true });
  });
}

/** Windows' timers tick every 16 ms, which is too seldom to time or guard a move. */
function spin(clock: Clock, step: () => void): () => void {
  let due = 0;
  const turn = (): void => {
    next = setImmediate(turn);
    if (clock.now() < due) return;
    due = clock.now() + CONSTANTS.cycleMs;
    step();
  };
  let next = setImmediate(turn);
  return () => clearImmediate(next);
}
