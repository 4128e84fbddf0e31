import type { CancelTimer } from '@pci-dmc/ffi';
import type { Caller } from '../calls/checks.js';
import { ArgumentError } from '../calls/errors.js';
import type { WaitOptions } from '../calls/options.js';
import type { Motor } from '../motor/motor.js';
import type { Connection } from '../connection/connection.js';
import { attempt, DeviceError } from '../connection/errors.js';
import { Deadline } from './deadline.js';
import { asFault, Fault } from './faults.js';
import { LimitCheck } from './limit-check.js';
import { Halt, type StopStyle } from './halt.js';
import { LedStop } from './led-stop.js';
import { activities, halts } from './occupancy.js';
import { Standstill } from './standstill.js';
import { RESTART, type Restart, type Task } from './task.js';
import { FaultMonitor } from './fault-monitor.js';

/**
 * Runs a task: takes its axes, waits for any stop on them to end, starts it, and watches it. On a
 * fault it stops every axis, and rejects only once they stand. It works in timer callbacks, not
 * promises, so that it reacts in the very cycle even while simulated time is being advanced.
 */
export class Activity {
  /** Settles when the motion is over. */
  readonly finished: Promise<void>;
  /** Resolves when an endless motion has reached its speed. */
  readonly steady: Promise<void>;
  /** Set when an ordinary stop call ended it. */
  stoppedOnRequest = false;
  /** `slowing` and `standing` belong to a pause or a restart. */
  phase: 'waiting' | 'running' | 'slowing' | 'standing' | 'over' = 'waiting';
  /** It stays at rest until `resume`. */
  paused: boolean;
  #settle!: { resolve(): void; reject(error: unknown): void };
  #reachSteady!: () => void;
  #wasSteady = false;
  readonly #connection: Connection;
  readonly #watches: readonly FaultMonitor[];
  readonly #claimed: readonly Motor[];
  readonly #deadline: Deadline;
  #cancelTimer: CancelTimer | undefined;
  #keepAlive = false;
  #stops: readonly Halt[] = [];
  #lead: LedStop | undefined;
  #standstill: Standstill | undefined;
  #entrustedSeconds: number | undefined;
  readonly #onAbort = (): void => {
    this.fail(
      new Fault('interrupted', 'its signal was aborted.', { cause: this.options.signal?.reason }),
    );
  };

  constructor(
    readonly task: Task,
    private readonly options: WaitOptions,
  ) {
    this.#connection = task.motors[0]!.connection;
    this.#connection.assertOpen();
    this.paused = this.#connection.paused;
    this.#claimed = [...task.motors, ...(task.reserved ?? [])];
    this.#watches = task.motors.map((motor) => new FaultMonitor(motor, task.seeksLimits ?? false));
    this.#deadline = new Deadline(task, this.#connection, options.timeoutMs);
    this.finished = new Promise((resolve, reject) => (this.#settle = { resolve, reject }));
    this.steady = new Promise((resolve) => (this.#reachSteady = resolve));
    if (options.signal?.aborted) this.#onAbort();
    else this.#begin();
  }

  /** Follows up a change of target or speed that the task has been given. */
  changed(outcome: Restart | void, changeSeconds = 0): void {
    if (this.phase !== 'running') return;
    this.#entrustRamp();
    if (outcome === RESTART) this.#slow();
    else if (!this.#wasSteady) this.#deadline.restart(changeSeconds);
  }

  /** An endless motion holds the process only while somebody waits for its end. */
  keepAlive(): void {
    this.#keepAlive = true;
    if (this.#wasSteady && this.phase !== 'over') this.#arm();
  }

  /** Slows the axes on their path. A task that cannot go on afterwards is ended. */
  pause(): void {
    if (this.phase !== 'waiting' && !this.task.resume)
      return this.fail(new Fault('interrupted', 'it cannot pause, so it was stopped.'));
    this.paused = true;
    if (this.phase === 'running') this.#slow();
  }

  /** Notes where the axes stand, without waiting for the next poll. */
  noteStandstill(): void {
    if (this.phase === 'slowing') this.#guard(() => this.#awaitStandstill());
  }

  assertResumable(call: Caller): void {
    if (this.phase === 'standing') this.#standstill!.assertUnmoved(call);
  }

  /** Goes on at once if the axes stand, and otherwise when they do. */
  resume(): void {
    if (!this.paused) return;
    this.#guard(() => {
      this.#deadline.check(true);
      this.paused = false;
      if (this.phase === 'standing') this.#start();
    });
  }

  /** Ends the motion: its axes are told to stop before this returns. */
  fail(fault: Fault, style: StopStyle | undefined = fault.style): void {
    if (this.phase === 'over') return;
    const { task, phase } = this;
    const started = phase !== 'waiting';
    let progress = task.progress?.();
    this.#release();
    attempt(() => task.giveUp?.());
    if (started) this.#halt(style, phase === 'running');
    const cleanUp = (): void => void attempt(() => task.cleanUp?.(started));
    if (!this.#lead) cleanUp();
    this.#lead?.whenOver(() => {
      progress = task.progress?.();
      cleanUp();
    });
    const stops = task.motors.map((motor) => halts.get(motor)?.finished);
    void Promise.all(stops).then((results) => {
      if (started && fault.reason === 'interrupted')
        attempt(() => (fault = task.overlooked?.() ?? fault));
      // A stop that failed matters more than the reason for it.
      const unconfirmed = results.find((result) => result?.reason === 'failed');
      const last = unconfirmed ? fault.followedBy(unconfirmed) : fault;
      this.#settle.reject(last.toError(task.action, task.motors, progress));
    });
  }

  #begin(): void {
    const { task } = this;
    const holder = this.#claimed.find((motor) => activities.has(motor));
    const previous = holder && activities.get(holder);
    const takesOver =
      typeof task.endless === 'string' &&
      previous?.task.endless === task.endless &&
      previous.phase === 'running';
    if (previous && !takesOver) {
      const state = previous.paused ? 'paused. Resume it' : 'still running. Wait for it';
      const message = `${previous.task.action} is ${state}, or stop it first.`;
      return this.fail(new Fault('busy', message, { motor: holder }));
    }
    if (previous) {
      previous.#release();
      previous.#settle.resolve();
      // The axis is moving already, so any failure from here on must stop it.
      this.phase = 'running';
      this.paused = false;
    }
    for (const motor of this.#claimed) activities.set(motor, this);
    this.options.signal?.addEventListener('abort', this.#onAbort);
    this.#arm();
    this.#guard(() => this.#start());
  }

  #arm(): void {
    this.#cancelTimer?.();
    const background = this.#wasSteady && !this.#keepAlive;
    const tick = (): void => this.#guard(() => this.#tick());
    this.#cancelTimer = this.#connection.clock.every(this.#connection.pollMs, tick, { background });
  }

  #guard(step: () => void): void {
    try {
      step();
    } catch (error) {
      const refused = error instanceof ArgumentError || error instanceof DeviceError;
      if (!refused || this.phase !== 'waiting') return this.fail(asFault(error, this.task.motors));
      this.#release();
      attempt(() => this.task.cleanUp?.(false));
      this.#settle.reject(error);
    }
  }

  /** Starts the task, takes over from another, or goes on after a standstill. */
  #start(): void {
    const { task, phase } = this;
    if (this.paused || this.#claimed.some((motor) => halts.has(motor))) return;
    const limitChecks = this.#watches.map(
      (watch) => new LimitCheck(watch.motor, watch.begin(phase === 'running').status),
    );
    for (const { commands } of task.motors) commands.sendOverride(0);
    if (phase !== 'standing') task.prepare(limitChecks);
    // A path's source is the user's code, and may have stopped or paused the motion.
    if (this.phase === 'over') return;
    this.#entrustRamp();
    for (const watch of this.#watches) watch.clearLimitAlarm();
    this.phase = 'running';
    this.#lead = undefined;
    if (phase === 'standing') task.resume!(limitChecks);
    else task.start();
    if (this.paused && this.phase === 'running') this.pause();
    this.changed();
  }

  /** A host stops the axes if this process dies, and must know how fast it may. */
  #entrustRamp(): void {
    const { sharing } = this.#connection;
    if (!sharing) return;
    const { motors, stopSeconds, shortestStopSeconds = 0 } = this.task;
    const seconds = Math.max(stopSeconds, shortestStopSeconds);
    if (seconds === this.#entrustedSeconds) return;
    sharing.entrust({ ramps: motors.map(({ address }) => ({ ...address, seconds })) });
    this.#entrustedSeconds = seconds;
  }

  #tick(): void {
    const { task, phase } = this;
    if (phase === 'waiting') this.#start();
    else {
      const readings = this.#watches.map((watch) => watch.read());
      const fresh = readings.every((reading) => reading.fresh);
      task.observe?.(phase !== 'running');
      if (phase === 'slowing') this.#awaitStandstill();
      if (this.phase === 'standing') this.#start();
      const outcome = phase === 'running' && fresh && task.poll(readings);
      if (outcome === true) return this.#arrive();
      if (outcome === RESTART || task.advanced?.()) this.changed(outcome || undefined);
    }
    if (this.phase !== 'over') this.#deadline.check(this.paused || phase === 'slowing');
  }

  #slow(): void {
    this.phase = 'slowing';
    this.#halt(undefined, true);
  }

  #halt(style: StopStyle | undefined, underWay: boolean): void {
    const { task } = this;
    if (style !== 'now') {
      const seconds = Math.max(style ?? task.stopSeconds, task.shortestStopSeconds ?? 0);
      const led = attempt(() => {
        const slowdown = underWay ? task.slowDown?.(seconds) : undefined;
        if (slowdown) this.#lead = new LedStop(slowdown, this.#claimed, this.#watches);
      });
      style = led ? seconds : 'now';
    }
    this.#stops = task.motors.map((motor) => Halt.begin(motor, style, underWay));
  }

  #awaitStandstill(): void {
    if (this.#claimed.some((motor) => halts.has(motor))) return;
    const fault = this.#stops.find((stop) => stop.fault)?.fault;
    if (fault) throw fault;
    this.task.suspend?.();
    this.#standstill = new Standstill(this.task.motors);
    this.phase = 'standing';
  }

  #arrive(): void {
    // A progress handler may have stopped or paused the motion during the poll.
    if (this.phase !== 'running') return;
    if (this.task.endless === undefined) return this.#succeed();
    if (this.#wasSteady) return;
    this.#wasSteady = true;
    this.#deadline.lift();
    this.#arm();
    this.#reachSteady();
  }

  #succeed(): void {
    for (const watch of this.#watches) watch.clearLimitAlarm();
    this.task.cleanUp?.(false);
    this.#release();
    this.#connection.announceMotionEnd();
    this.#settle.resolve();
  }

  #release(): void {
    this.phase = 'over';
    this.#cancelTimer?.();
    this.options.signal?.removeEventListener('abort', this.#onAbort);
    for (const motor of this.#claimed) if (activities.get(motor) === this) activities.delete(motor);
  }
}
