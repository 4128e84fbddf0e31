import type { Motor } from '../motor/motor.js';
import type { FaultMonitor } from './fault-monitor.js';
import { asFault, type Fault } from './faults.js';
import { Halt, type SharedRamp } from './halt.js';
import type { Slowdown } from './task.js';

/** Sees through a ramp that a task plays itself, while the halts of its axes wait. */
export class PathStop implements SharedRamp {
  over = false;
  readonly ms: number;
  /** What cut the ramp short. */
  fault: Fault | undefined;
  readonly #endings: (() => void)[];

  constructor(
    readonly slowdown: Slowdown,
    /** The reserved axes too, since a stop of theirs would cut the ramp short. */
    private readonly motors: readonly Motor[],
    private readonly monitors: readonly FaultMonitor[],
  ) {
    const axes = monitors.map(({ motor }) => motor.address);
    this.ms = slowdown.ms;
    this.#endings = [motors[0]!.drive.cycle.join({ axes, judge: () => this.#poll() })];
    for (const motor of motors) Halt.follow(motor, this);
  }

  /** Runs a step once the ramp has ended, in whichever way. */
  whenOver(step: () => void): void {
    if (this.over) step();
    else this.#endings.push(step);
  }

  abandon(): void {
    if (!this.over) this.#end('now');
  }

  #poll(): void {
    try {
      for (const monitor of this.monitors) monitor.read();
      if (!this.slowdown.poll() || this.over) return;
    } catch (error) {
      this.fault = asFault(error, this.motors);
      return this.abandon();
    }
    this.#end(0);
  }

  #end(style: 0 | 'now'): void {
    this.over = true;
    for (const motor of this.motors) Halt.begin(motor, style);
    for (const ending of this.#endings) ending();
  }
}
