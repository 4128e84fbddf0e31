/** Runs the checks, and leaves the motors as it found them whatever happens. */
import { DmcError, LibraryError, type Card } from '@pci-dmc/core';
import { messageOf } from '../failures.js';
import { labelOf } from '../machine/axes.js';
import type { Progress } from '../terminal/progress.js';
import { count } from '../terminal/words.js';
import { Bench, type Check, type Checks, type Sample } from './bench/bench.js';
import { Inconclusive, isNear, type Finding } from './bench/finding.js';
import { RPM, type Motor } from './bench/motor.js';
import { pace, type Steps } from './bench/pace.js';
import { refusalOf } from './bench/refusal.js';
import { meanRpm } from './bench/samples.js';
import { COUNTER_CHECKS } from './checks/counters.js';
import { DIRECTION_CHECKS } from './checks/directions.js';
import { DRIVE_MODE_CHECKS } from './checks/drive-modes.js';
import { HOMING_CHECKS } from './checks/homing.js';
import { PROFILE_CHECKS } from './checks/profiles.js';
import { RING_CHECKS } from './checks/ring.js';
import { STOP_CHECKS } from './checks/stops.js';
import { TABLE_CHECKS } from './checks/tables.js';
import { TIMING_CHECKS } from './checks/timing.js';

/** The dangerous guesses come first, so that a run which is cut short has settled those. */
const CHECKS: Checks = {
  ...RING_CHECKS,
  ...DIRECTION_CHECKS,
  ...HOMING_CHECKS,
  ...COUNTER_CHECKS,
  ...TIMING_CHECKS,
  ...DRIVE_MODE_CHECKS,
  ...TABLE_CHECKS,
  ...STOP_CHECKS,
  ...PROFILE_CHECKS,
};

export const MOST_MOTORS = 3;
const FIRST_MOVE_TIMEOUT_MS = 20_000;
const KEPT_SAMPLES = 60;

/** What became of a check: a finding, or the reason why there is none. */
export interface Outcome {
  readonly finding?: Finding;
  readonly reason?: string;
  /** Some of what was read, evenly spread. */
  readonly samples?: readonly Sample[];
}

export class Trial {
  readonly outcomes = new Map<string, Outcome>();
  progress: Progress = { share: 0, text: '' };
  readonly #bench: Bench;

  constructor(
    card: Card,
    private readonly motors: readonly Motor[],
    private readonly signal: AbortSignal,
  ) {
    this.#bench = new Bench(card, signal);
    for (const [id, check] of Object.entries(CHECKS)) {
      const lacking = check.motors > motors.length;
      const reason = `Name ${count(check.motors, 'servo axis', 'servo axes')} to measure this.`;
      this.outcomes.set(id, {
        reason: lacking ? reason : 'The run ended before this was measured.',
      });
    }
  }

  async run(): Promise<void> {
    const { motors } = this;
    const { clock } = this.#bench;
    await pace(clock, this.#runChecks(false));
    if (motors.length === 0) return;
    const found = motors.map(({ axis }) => ({
      axis,
      on: axis.status.servoOn,
      limits: axis.softLimits,
    }));
    try {
      for (const motor of motors) await motor.enable(this.signal);
      await pace(clock, this.#runWithMotors());
    } finally {
      // Closing the system tries again, and reports an axis that cannot be reached.
      await Promise.allSettled(
        found.map(async ({ axis, on, limits }) => {
          if (!on) await axis.disable();
          axis.setSoftLimits(limits);
        }),
      );
    }
  }

  *#runChecks(moving: boolean): Steps<void> {
    const due = Object.entries(CHECKS).filter(([, check]) => check.motors <= this.motors.length);
    for (const [index, [id, check]] of due.entries()) {
      if (check.motors > 0 !== moving) continue;
      this.progress = { share: index / due.length, text: id };
      yield* this.#runCheck(id, check);
    }
  }

  *#runWithMotors(): Steps<void> {
    const bench = this.#bench;
    try {
      for (const motor of this.motors) yield* this.#proveGear(motor);
      yield* this.#gather(this.motors, () => 0);
      yield* this.#runChecks(true);
      yield* this.#gather(this.motors, (motor) => motor.start);
    } catch (error) {
      bench.guarded = false;
      try {
        yield* this.#halt();
      } catch {
        // The first error is the cause, and the servos are turned off next.
      }
      throw error;
    }
  }

  /** Every bound is in pulses, so the first move shows that a turn has as many as the gear says. */
  *#proveGear(motor: Motor): Steps<void> {
    const bench = this.#bench;
    this.progress = { ...this.progress, text: `the first move of ${labelOf(motor.axis)}` };
    bench.use([motor]);
    const sense = motor.start > 0 ? -1 : 1;
    const [sentAt, distance] = [bench.clock.now(), bench.pulses(0.02)];
    bench.moveBy(sense * distance);
    try {
      yield* bench.untilMoving(FIRST_MOVE_TIMEOUT_MS);
      bench.lateMs = Math.max(bench.lateMs, bench.last.ms - sentAt);
      const samples = yield* bench.untilStill();
      const midway = samples.filter(({ command }) =>
        isNear(sense * (command - motor.start), distance / 2, 0.5),
      );
      const rpm = sense * meanRpm(midway);
      if (!isNear(rpm, RPM, 0.3))
        motor.fail(`ran at ${rpm.toFixed(1)} rpm where its gear (P1-44, P1-45) gives ${RPM}`);
    } catch (error) {
      if (error instanceof Inconclusive) motor.fail('did not make its first move');
      throw error;
    }
  }

  *#runCheck(id: string, check: Check): Steps<void> {
    const bench = this.#bench;
    const motors = this.motors.slice(0, check.motors);
    bench.use(motors);
    let outcome: Outcome;
    try {
      const result = check.measure(bench);
      outcome = { finding: 'fits' in result ? result : yield* result };
    } catch (error) {
      const lacking = error instanceof LibraryError && error.reason === 'missing-function';
      if (!(error instanceof Inconclusive || error instanceof DmcError || lacking)) throw error;
      outcome = { reason: messageOf(error) };
    }
    const every = Math.ceil(bench.samples.length / KEPT_SAMPLES);
    this.outcomes.set(id, { ...outcome, samples: bench.samples.filter((_, i) => i % every === 0) });
    if (motors.length === 0) return;
    yield* this.#halt();
    yield* this.#gather(motors, () => 0);
  }

  /** The speeds are low enough to stop dead. A check ends the drive's own modes itself. */
  *#halt(): Steps<void> {
    const bench = this.#bench;
    const { api, motors } = bench;
    for (const { address } of motors) refusalOf(() => api.emgStop(address));
    try {
      yield* bench.untilStill();
      for (const motor of motors) {
        if (motor.released && bench.guarded) {
          api.ipoSetSvon(motor.address, { on: true });
          yield* bench.until(() => api.motionStatus(motor.address).servoOn, 'the servo');
          motor.released = false;
        }
        yield* motor.restore();
      }
    } catch (error) {
      if (error instanceof Inconclusive) bench.motor.fail('did not come to rest under power');
      throw error;
    }
  }

  /** Brings each motor to a place. The next check counts from there. */
  *#gather(motors: readonly Motor[], placeOf: (motor: Motor) => number): Steps<void> {
    const bench = this.#bench;
    for (const motor of motors) {
      bench.use([motor]);
      yield* bench.goTo(placeOf(motor));
      if (bench.last.command !== placeOf(motor)) motor.fail('did not end a move on its target');
    }
  }
}
