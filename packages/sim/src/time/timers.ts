import type { TimerOptions } from '@pci-dmc/ffi';

interface Timer {
  due: number;
  readonly period: number | undefined;
  readonly callback: () => void;
  readonly background: boolean;
  readonly exact: boolean;
  running: boolean;
}

/** Pending timers, earliest first; those due together fire in the order they were queued. */
export class Timers {
  private readonly queue: Timer[] = [];
  private foreground = 0;

  /** True while a timer that somebody is waiting for is pending. */
  get awaited(): boolean {
    return this.foreground > 0;
  }

  /** The first cycle in which a timer is due. */
  get nextDue(): number {
    return Math.ceil(this.queue[0]?.due ?? Infinity);
  }

  /** The first cycle that time must not pass before its timers have run. */
  get nextExactDue(): number {
    for (const timer of this.queue) if (timer.exact) return Math.ceil(timer.due);
    return Infinity;
  }

  /** Queues a timer and returns the function that removes it. */
  add(
    due: number,
    period: number | undefined,
    callback: () => void,
    { background = false, exact = false }: TimerOptions = {},
  ): () => void {
    const timer = { due, period, callback, background, exact, running: false };
    this.queue.push(timer);
    this.sort(this.queue.length - 1);
    if (!background) this.foreground++;
    return () => this.remove(timer);
  }

  /**
   * Runs what is due now, but not what falls due while the callbacks take their time. What a
   * callback throws goes to `onError`.
   */
  runDue(time: { readonly now: number }, onError: (error: unknown) => void): void {
    const start = time.now;
    for (let timer = this.queue[0]; timer && timer.due <= start; timer = this.queue[0]) {
      if (timer.period === undefined) {
        this.remove(timer);
      } else {
        timer.due += timer.period * (Math.floor((time.now - timer.due) / timer.period) + 1);
        this.sort(0);
      }
      // A callback that advances time must not be entered again.
      if (timer.running) continue;
      timer.running = true;
      try {
        timer.callback();
      } catch (error) {
        onError(error);
      }
      timer.running = false;
    }
  }

  private remove(timer: Timer): void {
    const index = this.queue.indexOf(timer);
    if (index < 0) return;
    this.queue.splice(index, 1);
    if (!timer.background) this.foreground--;
  }

  /** Moves the one timer that is out of place. */
  private sort(index: number): void {
    const { queue } = this;
    const timer = queue[index]!;
    while (index > 0 && queue[index - 1]!.due > timer.due) queue[index] = queue[--index]!;
    while (index < queue.length - 1 && queue[index + 1]!.due <= timer.due) {
      queue[index] = queue[++index]!;
    }
    queue[index] = timer;
  }
}
