import { withSeconds, type Motor } from '../motor/motor.js';
import type { Connection } from '../connection/connection.js';
import { Fault, linkFault } from './faults.js';
import type { Task } from './task.js';

const TIMEOUT_FACTOR = 2;
const TIMEOUT_MARGIN_MS = 1000;

function isLagging(motor: Motor): boolean {
  return Math.abs(motor.lagPulses()) > motor.tolerancePulses();
}

/** The time-out of a task: the user's, or one worked out from the time that it should take. */
export class Deadline {
  #due: number;
  #lastCheck: number;

  constructor(
    private readonly task: Task,
    private readonly connection: Connection,
    private readonly timeoutMs: number | undefined,
  ) {
    this.#lastCheck = connection.clock.now();
    this.#due = this.#lastCheck + (timeoutMs ?? Infinity);
  }

  /** Works the time out again, after a step forward or a change of target or speed. */
  restart(changeSeconds = 0): void {
    const { task, connection } = this;
    if (this.timeoutMs !== undefined) return;
    const slowest = Math.min(1, ...task.motors.map(({ feedOverride }) => feedOverride));
    const allowed = TIMEOUT_FACTOR * (task.expectedMs() / slowest + changeSeconds * 1000);
    this.#due =
      connection.clock.now() + allowed + connection.assumptions.busyFlagMs + TIMEOUT_MARGIN_MS;
  }

  lift(): void {
    this.#due = Infinity;
  }

  /** Throws once the time is up. Time since the last check does not count if it was `excused`. */
  check(excused: boolean): void {
    const now = this.connection.clock.now();
    if (excused) this.#due += now - this.#lastCheck;
    this.#lastCheck = now;
    if (now >= this.#due) throw this.#fault();
  }

  #fault(): Fault {
    // While a link is failing its values are old, and no motion can be seen to end.
    const unheard = withSeconds(this.task.motors).find(
      ({ address }) => this.connection.linkOf(address) !== 'up',
    );
    if (unheard) return linkFault(unheard);
    const motor = withSeconds(this.task.motors).find(isLagging);
    if (!motor) {
      const suspects = this.timeoutMs === undefined ? (['targetReachedLagMs'] as const) : [];
      return new Fault('timeout', 'it did not finish in time.', {
        suspects: this.task.slowedBy ?? suspects,
      });
    }
    const hint =
      motor.kind === 'servo'
        ? 'The motor is behind its command.'
        : 'The feedback is behind the command; set `encoder: false` if there is none.';
    return new Fault('timeout', `it did not finish in time. ${hint}`, {
      motor,
      suspects: this.task.slowedBy,
    });
  }
}
