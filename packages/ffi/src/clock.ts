/** Cancels a timer. Calling it twice, or after the timer has fired, is harmless. */
export type CancelTimer = () => void;

export interface TimerOptions {
  /** The timer neither keeps the process alive nor makes fast simulated time jump ahead. */
  readonly background?: boolean;
  /** Simulated time waits for this timer instead of passing it, so a sampler misses no cycle. */
  readonly exact?: boolean;
}

/**
 * The source of time for everything that waits, so that one program runs on real, fast or manual
 * time. Times are in milliseconds. A callback never runs inside a driver call.
 * @watcher
 */
export interface Clock {
  /** Monotonic time since an arbitrary start. */
  now(): number;
  /** Calls back once. */
  after(delayMs: number, callback: () => void, options?: TimerOptions): CancelTimer;
  /** Calls back each period, first after one period. Missed periods are not made up. */
  every(periodMs: number, callback: () => void, options?: TimerOptions): CancelTimer;
  /** Resolves after the delay, or rejects with the signal's reason. */
  sleep(delayMs: number, signal?: AbortSignal): Promise<void>;
}

/** Builds `Clock.sleep` from `Clock.after`. */
export function sleepOn(
  clock: Pick<Clock, 'after'>,
  delayMs: number,
  signal?: AbortSignal,
): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    if (Number.isNaN(Number(delayMs))) throw new RangeError('A sleep needs a time in ms, not NaN.');
    const abort = (): void => {
      cancel();
      reject(signal?.reason);
    };
    const cancel = clock.after(delayMs, () => {
      signal?.removeEventListener('abort', abort);
      resolve();
    });
    signal?.addEventListener('abort', abort, { once: true });
  });
}
