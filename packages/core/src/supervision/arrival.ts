import { MotionStage } from '@pci-dmc/ffi';
import { withSeconds, type Motor } from '../motor/motor.js';
import { stoppedShort } from './faults.js';
import { quietMs } from './halt.js';
import type { Reading } from '../cycle/readings.js';

/** `pending`: a move was sent but does not show yet. `settling`: the command has arrived. */
export type ArrivalState = 'pending' | 'moving' | 'settling' | 'arrived';

/**
 * The one definition of "done": every axis is idle, its command is on the target, its drive says
 * so, and its feedback is within tolerance. Idle alone proves nothing, since the stage can be late,
 * even while the counters already run.
 */
export class Arrival {
  /** Those of the axes, and then the second motors of gantries. */
  private readonly motors: readonly Motor[];
  readonly #origins: readonly number[];
  #targets: readonly number[];
  /** At the last look with every stage idle. */
  #commands: readonly number[] | undefined;
  #idle = true;
  /** Since the last move was sent. */
  #seenBusy = false;
  /** Since the last standstill. */
  #seenMoving = false;
  #roundedByCard = false;
  #sentAt = -Infinity;
  #standingSince = 0;

  /** `origins` are the commands of the idle axes, in pulses. */
  constructor(
    private readonly axes: readonly Motor[],
    origins: readonly number[],
    private readonly tolerance?: number,
  ) {
    this.motors = withSeconds(axes);
    this.#origins = this.motors.map((motor, i) => origins[i] ?? motor.commandPulses());
    this.#targets = this.#commands = this.#origins;
  }

  /** Notes a move that has been sent. With `roundedByCard`, the card works its end out itself. */
  expect(targets: readonly number[], roundedByCard = false): void {
    if (this.#idle) this.#seenMoving = false;
    this.#idle = this.#seenBusy = false;
    this.#sentAt = this.#standingSince = this.#now();
    const { motors } = this;
    const origins = this.#origins;
    this.#targets = motors.map(({ drive }, i) => {
      const first = motors.findIndex((motor) => motor.drive === drive.gantry?.first);
      const steps = (targets[first] ?? 0) - (origins[first] ?? 0);
      // A gantry's other side makes the same steps, unless only the second is being moved.
      return targets[i] ?? origins[i]! + (first < targets.length ? drive.gantry!.sense * steps : 0);
    });
    // With a modulo axis moves go by distances, so what the card has rounded is carried along.
    const carried = this.motors.some(({ mapping }) => mapping.modulo !== undefined);
    this.#roundedByCard = roundedByCard || (carried && this.#roundedByCard);
  }

  /**
   * Standing at the end proves nothing for a `path`, which may begin there or pass it on the way.
   * So the caller says whether the axes can have come all the way.
   */
  check(given: readonly Reading[], path?: { readonly canHaveEnded: boolean }): ArrivalState {
    const { motors } = this;
    const readings =
      given.length === motors.length ? given : motors.map((motor, i) => given[i] ?? motor.read());
    if (readings.some(({ stage }) => stage !== MotionStage.Stopped)) {
      this.#seenBusy = this.#seenMoving = true;
      this.#commands = undefined;
      return 'moving';
    }
    const before = this.#commands;
    const commands = (this.#commands = motors.map((motor) => motor.commandPulses()));
    const changed = before !== undefined && commands.some((command, i) => command !== before[i]);
    const now = this.#now();
    if (!before || changed) this.#standingSince = now;
    if (changed) {
      this.#seenMoving = true;
      return 'moving';
    }

    const { connection } = motors[0]!;
    const mayShowYet = !this.#seenBusy && now - this.#sentAt < connection.assumptions.busyFlagMs;
    const within = (slack: (i: number) => number): boolean =>
      commands.every((command, i) => this.#near(command, i, slack(i)));
    const there = within(() => 0) && path?.canHaveEnded !== false;
    if (!this.#idle) {
      if (mayShowYet && !(there && this.#seenMoving)) return 'pending';
      // A stage that lags may hide any move of a path, so only time shows that the counters stand.
      const certain = there && (this.#seenBusy || !path);
      if (!certain && now - this.#standingSince < quietMs(connection)) return 'pending';
    }
    if (path?.canHaveEnded === false || !within((i) => this.#slack(i)))
      throw stoppedShort(motors, this.#seenMoving ? [] : ['busyFlagMs']);

    this.#idle = true;
    const settled = motors.every(
      (motor, i) =>
        readings[i]!.status.targetReached &&
        this.#near(motor.positionPulses(), i, Math.max(this.#tolerance(i), this.#slack(i))),
    );
    return settled ? 'arrived' : 'settling';
  }

  #near(pulses: number, i: number, within: number): boolean {
    return Math.abs((pulses - this.#targets[i]!) | 0) <= within;
  }

  #slack(i: number): number {
    return this.#roundedByCard ? Math.max(1, this.#tolerance(i)) : 0;
  }

  #tolerance(i: number): number {
    return this.motors[i]!.tolerancePulses(this.tolerance);
  }

  #now(): number {
    return this.motors[0]!.connection.clock.now();
  }
}
