import { sleepOn, type CancelTimer, type Clock, type TimerOptions } from '@pci-dmc/ffi';

/** Node takes a delay outside this range for 1 ms, and warns of it. */
const inRange = (ms: number): number => Math.min(ms >= 1 ? ms : 1, 2 ** 31 - 1);

function cancellable(timer: NodeJS.Timeout, options?: TimerOptions): CancelTimer {
  if (options?.background) timer.unref();
  return () => clearTimeout(timer);
}

/** The computer's time, on Node's timers. */
export const realClock: Clock = {
  now: () => performance.now(),
  after(delayMs, callback, options) {
    // Node's timers can fire early, and waits such as the monitor's switch-over are minimums.
    const due = performance.now() + delayMs;
    const arm = (): CancelTimer =>
      cancellable(setTimeout(fire, inRange(due - performance.now())), options);
    const fire = (): void => {
      if (performance.now() >= due) callback();
      else cancel = arm();
    };
    let cancel = arm();
    return () => cancel();
  },
  every: (periodMs, callback, options) =>
    cancellable(setInterval(callback, inRange(periodMs)), options),
  sleep: (delayMs, signal) => sleepOn(realClock, delayMs, signal),
};
