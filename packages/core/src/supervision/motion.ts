import type { Caller } from '../calls/checks.js';
import { ArgumentError } from '../calls/errors.js';
import type { WaitOptions } from '../calls/options.js';
import type { Connection } from '../connection/connection.js';
import { attempt, DeviceError } from '../connection/errors.js';
import { currentActor } from '../connection/events.js';
import type { Cycle } from '../cycle/cycle.js';
import type { Reading } from '../cycle/readings.js';
import type { Outputs } from '../io/outputs.js';
import type { Drive } from '../motor/drive.js';
import { withSeconds, type Motor } from '../motor/motor.js';
import { AxisState } from '../motor/state.js';
import { Deadline } from './deadline.js';
import { FaultMonitor } from './fault-monitor.js';
import { asFault, Fault } from './faults.js';
import { haltOf, type StopStyle } from './halt.js';
import { LimitCheck } from './limit-check.js';
import { tellDone, tellFailure } from './motion-events.js';
import { powerJobsOf, type PowerJob } from './power-queue.js';
import { Standstill } from './standstill.js';
import { passGate } from './start-gate.js';
import { TaskStop } from './task-stop.js';
import { RESTART, type Phase, type Restart, type Task } from './task.js';

const claims = new WeakMap<Drive, Motion>();
const running = new WeakMap<Connection, Set<Motion>>();

/** The motion that moves an axis, or keeps it idle. */
export function claimOn({ drive }: Motor): Motion | undefined {
  return claims.get(drive);
}

/**
 * Runs a task: takes its axes, starts it once the gate lets it, and watches it from the card's
 * cycle. On a fault it stops every axis, and rejects only once they stand.
 */
export class Motion {
  /** Settles when the motion is over. */
  readonly finished: Promise<void>;
  /** Resolves when an endless motion has reached its speed. */
  readonly steady: Promise<void>;
  /** Those of the task, and then the second motors of gantries. */
  readonly motors: readonly Motor[];
  /** Set when an ordinary stop call ended it. */
  stoppedOnRequest = false;
  phase: Phase = 'waiting';
  #settle!: { resolve(): void; reject(error: unknown): void };
  #reachSteady!: () => void;
  #wasSteady = false;
  #ownPause = false;
  #holdsOutputs = false;
  readonly #by = currentActor();
  readonly #connection: Connection;
  readonly #cycle: Cycle;
  readonly #outputs: Outputs;
  readonly #monitors: readonly FaultMonitor[];
  readonly #claimed: readonly Motor[];
  /** Calls on its axes that came before it. */
  readonly #earlier: readonly PowerJob[];
  readonly #deadline: Deadline;
  /** Undefined until a cycle has judged the axes since they were last commanded. */
  #readings: readonly Reading[] | undefined;
  #leaveCycle: (() => void) | undefined;
  #letProcessGo: (() => void) | undefined;
  #awaited = false;
  #stop: TaskStop;
  #standstill: Standstill | undefined;
  readonly #onAbort = (): void => {
    const cause: unknown = this.options.signal?.reason;
    this.fail(new Fault('interrupted', 'its signal was aborted.', { cause, by: this.#by }));
  };

  constructor(
    readonly task: Task,
    private readonly options: WaitOptions,
  ) {
    const { reserved = [], state, racks } = task;
    for (const motor of task.motors) motor.assertOwnAxis({ name: task.action });
    const motors = (this.motors = withSeconds(task.motors));
    ({
      connection: this.#connection,
      cycle: this.#cycle,
      outputs: this.#outputs,
    } = motors[0]!.drive);
    this.#connection.assertOpen();
    this.#claimed = [...motors, ...reserved];
    this.#earlier = this.#claimed.flatMap(({ drive }) => powerJobsOf(drive));
    this.#monitors = motors.map(
      (motor) => new FaultMonitor(motor, state === AxisState.Homing, racks),
    );
    this.#stop = new TaskStop(task, this.#monitors, this.#claimed);
    this.#deadline = new Deadline(task, this.#connection, options.timeoutMs);
    this.finished = new Promise((resolve, reject) => (this.#settle = { resolve, reject }));
    this.steady = new Promise((resolve) => (this.#reachSteady = resolve));
    if (options.signal?.aborted) this.#onAbort();
    else this.#begin();
  }

  /** By a pause of its own, or of the system. */
  get paused(): boolean {
    return this.#ownPause || this.#connection.gate.paused;
  }

  /** The ramp of its stop, once it has started. */
  get stopSeconds(): number | undefined {
    return this.phase === 'waiting' ? undefined : this.task.stopSeconds();
  }

  moves({ drive }: Motor): boolean {
    return this.motors.some((motor) => motor.drive === drive);
  }

  /** Follows up a change of target or speed that the task has been given. */
  changed(outcome: Restart | void, changeSeconds = 0): void {
    if (this.phase !== 'running') return;
    if (outcome === RESTART) this.#slow();
    else if (!this.#wasSteady) this.#deadline.restart(changeSeconds);
  }

  /** Judges the rest of the way by limits that have changed. A paused motion does so on resuming. */
  recheck(): void {
    if (this.phase !== 'running') return;
    this.#guard(() => {
      const limits = this.task.motors.map((motor) => new LimitCheck(motor, motor.read().status));
      if (this.task.check(limits) === RESTART) this.changed(RESTART);
    });
  }

  /** An endless motion holds the process only while somebody waits for its end. */
  keepAlive(): void {
    this.#awaited = true;
    if (this.phase !== 'over') this.#letProcessGo ??= this.#cycle.keepAlive();
  }

  /** Slows the axes on their path. A task that cannot go on afterwards is ended. */
  pause(): void {
    if (this.phase !== 'waiting' && !this.task.feed)
      return this.fail(new Fault('interrupted', 'it cannot pause, so it was stopped.'));
    this.#ownPause = true;
    if (this.phase === 'running') this.#slow();
    else if (this.phase === 'standing') this.#guard(() => this.#holdOutputs());
  }

  assertResumable(call: Caller): void {
    if (this.phase === 'standing') this.#standstill!.assertUnmoved(call);
  }

  /** Goes on at once if the axes stand and the gate lets it, and otherwise when they do. */
  resume(): void {
    if (this.phase === 'over' || this.phase === 'running') return;
    this.#guard(() => {
      this.#deadline.check(true);
      this.#ownPause = false;
      if (this.phase === 'standing') this.#start();
    });
  }

  /** Ends the motion: its axes are told to stop before this returns. */
  fail(fault: Fault, style: StopStyle | undefined = fault.style): void {
    if (this.phase === 'over') return;
    const { task, phase } = this;
    const started = phase !== 'waiting';
    this.#release();
    const cleanUp = (errors: unknown[]): void => {
      attempt(() => task.cleanUp?.(started), errors);
      errors.push(...this.#outputs.release(this.#holder, started));
    };
    this.#stop.end(fault, style, phase, cleanUp, (last) => {
      const error = last.toError(task.action, task.motors, task.path?.progress);
      this.#settle.reject(error);
      tellFailure(task, last, error);
    });
  }

  #begin(): void {
    const { task } = this;
    const holder = this.#claimed.find(claimOn);
    const previous = holder && claimOn(holder);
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
      // The axis is moving already, so any failure from here on must stop it, on the ramp that it has.
      this.phase = 'running';
      this.#stop = previous.#stop;
    }
    for (const { drive } of this.#claimed) claims.set(drive, this);
    running.set(this.#connection, this.#others.add(this));
    this.options.signal?.addEventListener('abort', this.#onAbort);
    this.#letProcessGo = this.#cycle.keepAlive();
    this.#leaveCycle = this.#cycle.join({
      axes: this.motors.map(({ address }) => address),
      moves: true,
      judge: () => this.#guard(() => this.#judge()),
      move: () => this.#guard(() => this.#advance()),
    });
    this.#guard(() => this.#start());
  }

  /** As the outputs know it. */
  get #holder(): object {
    return this.task.path ?? this;
  }

  get #others(): Set<Motion> {
    return running.get(this.#connection) ?? new Set();
  }

  #guard(step: () => void): void {
    try {
      step();
    } catch (error) {
      const refused = error instanceof ArgumentError || error instanceof DeviceError;
      if (!refused || this.phase !== 'waiting') return this.fail(asFault(error, this.task.motors));
      this.#release();
      this.#connection.events.guard(`Ending ${this.task.action}`, () => this.task.cleanUp?.(false));
      this.#settle.reject(error);
    }
  }

  /** Starts the task, takes over from another, or goes on after a standstill. */
  #start(): void {
    const { task, phase } = this;
    const held = (): boolean =>
      this.phase !== phase ||
      (phase !== 'running' &&
        (this.paused || this.#claimed.some(haltOf) || this.#earlier.some(({ done }) => !done)));
    const limits = passGate(this.#monitors, held, phase === 'running')?.slice(
      0,
      task.motors.length,
    );
    if (!limits) return;
    // Software limits mean nothing to an axis that does not know where it is.
    for (const { drive, settings, homed } of this.motors)
      drive.limits.suspended =
        task.state === AxisState.Homing ||
        (!!task.endless && !!settings.homing?.required && !homed);
    task.check(limits);
    // A path's source is the user's code, and may have stopped or paused the motion.
    if (held()) return;
    this.#outputs.resumeFrom(this.#holder);
    this.#holdsOutputs = false;
    for (const { drive } of this.motors) {
      drive.limits.send();
      drive.besideTable = false;
    }
    for (const { drive, commands } of task.motors) {
      commands.sendOverride(drive.feedOverride, 0);
      if (drive.gantry) drive.gantry.squaring = task.racks ?? false;
    }
    for (const monitor of this.#monitors) monitor.clearLimitAlarm();
    this.phase = 'running';
    this.#stop = new TaskStop(task, this.#monitors, this.#claimed);
    this.#readings = undefined;
    task.start(limits);
    this.changed();
  }

  #judge(): void {
    if (this.phase === 'waiting') return;
    this.#readings = this.#monitors.map((monitor) => monitor.read());
    this.task.observe?.(this.#readings, this.phase);
  }

  #advance(): void {
    const { task, phase } = this;
    const readings = this.#readings;
    if (phase === 'waiting' || phase === 'standing') this.#start();
    else if (phase === 'running' && readings?.every(({ link }) => link === 'up')) {
      const outcome = task.poll(readings);
      if (outcome === true) return this.#arrive();
      if (outcome === RESTART || task.path?.takeAdvanced()) this.changed(outcome || undefined);
    }
    if (this.phase !== 'over') this.#deadline.check(this.paused || phase === 'slowing');
  }

  #slow(): void {
    this.phase = 'slowing';
    this.#stop.slow((fault) => {
      if (this.phase !== 'slowing') return;
      if (fault) this.fail(fault);
      else this.#guard(() => this.#stand());
    });
  }

  #stand(): void {
    this.task.feed!.suspend?.();
    this.#standstill = new Standstill(this.motors);
    this.phase = 'standing';
    if (this.paused) this.#holdOutputs();
  }

  /** It holds the outputs that it has switched and, if nothing else moves, those that no path has. */
  #holdOutputs(): void {
    if (this.#holdsOutputs) return;
    this.#holdsOutputs = true;
    const pause = this.#holder;
    const alone = ![...this.#others].some(
      ({ phase }) => phase === 'running' || phase === 'slowing',
    );
    const [error] = this.#outputs.holdFor(pause, ({ path }) => path === pause || (alone && !path));
    if (error) throw error;
  }

  #arrive(): void {
    const { task } = this;
    // A progress handler may have stopped or paused the motion during the poll.
    if (this.phase !== 'running' || this.#wasSteady) return;
    // A cycle asks the nodes in turn, and "done" must not rest on old values.
    if (this.motors.some(({ address }) => this.#connection.linkOf(address) !== 'up')) return;
    if (task.endless === undefined) return this.#succeed();
    this.#wasSteady = true;
    this.#deadline.lift();
    if (!this.#awaited) this.#stopKeepingAlive();
    this.#reachSteady();
  }

  #succeed(): void {
    const { task } = this;
    for (const monitor of this.#monitors) monitor.clearLimitAlarm();
    task.cleanUp?.(false);
    for (const { drive } of this.motors) drive.limits.restore();
    this.#outputs.release(this.#holder, false);
    this.#release();
    this.#connection.announceMotionEnd();
    this.#settle.resolve();
    tellDone(task, this.#by);
  }

  #stopKeepingAlive(): void {
    this.#letProcessGo?.();
    this.#letProcessGo = undefined;
  }

  #release(): void {
    // A motion that never started leaves the limits as the card has them.
    for (const motor of this.motors)
      if (this.phase === 'waiting' && claimOn(motor) === this && !haltOf(motor))
        motor.drive.limits.suspended = false;
    this.phase = 'over';
    this.#leaveCycle?.();
    this.#stopKeepingAlive();
    this.#others.delete(this);
    this.options.signal?.removeEventListener('abort', this.#onAbort);
    for (const { drive } of this.#claimed) {
      if (claims.get(drive) !== this) continue;
      claims.delete(drive);
      if (drive.gantry && this.task.racks) drive.gantry.squaring = false;
    }
  }
}
