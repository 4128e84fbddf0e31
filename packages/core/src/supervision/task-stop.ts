import { attempt } from '../connection/errors.js';
import type { Motor } from '../motor/motor.js';
import type { FaultMonitor } from './fault-monitor.js';
import { asFault, Fault } from './faults.js';
import { afterHalts, Halt, haltsOf, type StopStyle } from './halt.js';
import { PathStop } from './path-stop.js';
import type { Phase, Task } from './task.js';

/** Brings a task's axes to rest, for a pause or for good. Each start of the task has a new one. */
export class TaskStop {
  readonly #motors: readonly Motor[];
  #pathStop: PathStop | undefined;

  constructor(
    private readonly task: Task,
    private readonly monitors: readonly FaultMonitor[],
    /** Those that move, and those that it keeps idle. */
    private readonly claimed: readonly Motor[],
  ) {
    this.#motors = monitors.map(({ motor }) => motor);
  }

  /** Calls back once the axes stand, with whatever keeps the task from going on. */
  slow(then: (fault: Fault | undefined) => void): void {
    const errors: unknown[] = [];
    this.#halt(undefined, true, errors);
    afterHalts(haltsOf(this.claimed), ([fault = this.#pathStop?.fault]) =>
      then(fault ?? (errors.length > 0 ? asFault(errors[0], this.task.motors) : undefined)),
    );
  }

  /**
   * Ends a task that was in this phase. `cleanUp` runs once the task no longer plays a ramp, and
   * `then` once the axes stand, with all that has gone wrong.
   */
  end(
    fault: Fault,
    style: StopStyle | undefined,
    phase: Phase,
    cleanUp: (errors: unknown[]) => void,
    then: (fault: Fault) => void,
  ): void {
    const started = phase !== 'waiting';
    const errors: unknown[] = [];
    if (started) this.#halt(style, phase === 'running', errors);
    if (phase === 'running' && fault.details.stoppedDead)
      for (const { drive } of this.#motors) drive.monitor.noteDeadStop();
    if (started && (fault.reason === 'hardware-limit' || fault.reason === 'skew'))
      for (const { drive } of this.task.motors)
        if (drive.gantry) attempt(() => drive.monitor.applyBrake(), errors);
    const pathStop = this.#pathStop;
    if (pathStop?.over === false) attempt(() => pathStop.slowdown.giveUp(), errors);
    if (pathStop) pathStop.whenOver(() => cleanUp(errors));
    else cleanUp(errors);
    afterHalts(haltsOf(this.#motors), (faults) => {
      // A stop that failed matters more than the reason for it.
      const unconfirmed = faults.find(({ reason }) => reason === 'failed');
      const first = started && fault.reason === 'interrupted' ? this.#overlooked(fault) : fault;
      then((unconfirmed ? first.followedBy(unconfirmed) : first).noting(errors));
    });
  }

  #halt(style: StopStyle | undefined, underWay: boolean, errors: unknown[]): void {
    const { task } = this;
    let how: StopStyle = 'now';
    const joint = { motors: this.#motors, shortestSeconds: 0 };
    attempt(() => {
      if (style === 'now') return;
      const seconds = task.stopSeconds(style);
      const slowdown = underWay ? task.slowDown?.(seconds) : undefined;
      if (slowdown) this.#pathStop = new PathStop(slowdown, this.claimed, this.monitors);
      [how, joint.shortestSeconds] = [seconds, task.stopSeconds(0)];
    }, errors);
    Halt.beginJointly(joint, how, underWay);
  }

  /** A stop may have come before any cycle saw that the axes went astray. */
  #overlooked(fault: Fault): Fault {
    const seen: unknown[] = [this.#pathStop?.fault];
    attempt(() => this.task.observe?.([], 'over'), seen);
    return seen.find((other) => other instanceof Fault) ?? fault;
  }
}
