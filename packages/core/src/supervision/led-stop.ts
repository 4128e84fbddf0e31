import type { Motor } from '../motor/motor.js';
import { attempt } from '../connection/errors.js';
import { Halt, type Lead } from './halt.js';
import type { Slowdown } from './task.js';
import type { FaultMonitor } from './fault-monitor.js';

/** Sees through a ramp that a task plays itself, while the halts of its axes wait. */
export class LedStop implements Lead {
  over = false;
  readonly ms: number;
  #afterwards: (() => void) | undefined;

  constructor(
    private readonly slowdown: Slowdown,
    /** The axes that it keeps idle too, since a stop of theirs would cut the ramp short. */
    private readonly motors: readonly Motor[],
    private readonly watches: readonly FaultMonitor[],
  ) {
    this.ms = slowdown.ms;
    for (const motor of motors) Halt.follow(motor, this);
  }

  /** Runs a step once the ramp has ended, in whichever way. */
  whenOver(step: () => void): void {
    if (this.over) step();
    else this.#afterwards = step;
  }

  poll(motor: Motor): void {
    if (motor !== this.motors[0]) return;
    const played = attempt(() => {
      for (const watch of this.watches) watch.read();
      if (this.slowdown.poll()) this.#end(0);
    });
    if (!played) this.abandon();
  }

  abandon(): void {
    if (!this.over) this.#end('now');
  }

  #end(style: 0 | 'now'): void {
    this.over = true;
    for (const motor of this.motors) Halt.begin(motor, style);
    this.#afterwards?.();
  }
}
