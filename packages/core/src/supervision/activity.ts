import { ASSUMED, type CancelTimer } from '@pci-dmc/ffi';
import { ArgumentError } from '../calls/errors.js';
import type { WaitOptions } from '../calls/options.js';
import type { Channel } from '../channel/channel.js';
import type { AxisState } from '../channel/state.js';
import type { Connection } from '../connection/connection.js';
import { attempt, DeviceError } from '../connection/errors.js';
import { asFault, Fault } from './faults.js';
import { Halt, type StopStyle } from './halt.js';
import type { PathProgress } from './motion-error.js';
import { activities, halts } from './occupancy.js';
import { Watch, type Reading } from './watch.js';

/** One kind of motion. Its methods throw a Fault to end it. */
export interface Task {
  /** Such as `moveTo on card 0, node 1`. */
  readonly action: string;
  readonly state: AxisState;
  readonly channels: readonly Channel[];
  /** Axes that must stay idle meanwhile. */
  readonly reserved?: readonly Channel[];
  /** The ramp of a stop that is no emergency. */
  readonly stopSeconds: number;
  /** Touching a limit switch is part of the work. */
  readonly seeksLimits?: boolean;
  /** Works out what to send, and throws if that is not allowed. It must move nothing. */
  prepare?(readings: readonly Reading[]): void;
  start(): void;
  /** Tells whether the motion has reached its end or, if it has none, its speed. */
  poll(readings: readonly Reading[]): boolean;
  /** The time that the motion should take from now, at its programmed speed. */
  expectedMs(): number;
  /** True once after each step forward, which restarts the time-out. */
  advanced?(): boolean;
  /** Undoes the modes that `start` set. It runs however the motion ends. */
  cleanUp?(failed: boolean): void;
  progress?(): PathProgress;
  /** The programmed speed in pulses a second, if `changeSpeed` may alter it. */
  speed?: number;
  /** It goes on until it is stopped. With a name, another task of that name may take over. */
  readonly endless?: true | string;
}

const TIMEOUT_FACTOR = 2;
const TIMEOUT_MARGIN_MS = ASSUMED.busyFlagMs + 1000;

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
  phase: 'waiting' | 'running' | 'steady' | 'over' = 'waiting';
  #settle!: { resolve(): void; reject(error: unknown): void };
  #reachSteady!: () => void;
  readonly #connection: Connection;
  readonly #watches: readonly Watch[];
  readonly #claimed: readonly Channel[];
  #cancelTimer: CancelTimer | undefined;
  #keepAlive = false;
  #deadline = Infinity;
  readonly #onAbort = (): void => {
    this.fail(
      new Fault('interrupted', 'its signal was aborted.', { cause: this.options.signal?.reason }),
    );
  };

  constructor(
    readonly task: Task,
    private readonly options: WaitOptions,
  ) {
    this.#connection = task.channels[0]!.connection;
    this.#connection.assertOpen();
    this.#claimed = [...task.channels, ...(task.reserved ?? [])];
    this.#watches = task.channels.map((channel) => new Watch(channel, task.seeksLimits ?? false));
    this.finished = new Promise((resolve, reject) => (this.#settle = { resolve, reject }));
    this.steady = new Promise((resolve) => (this.#reachSteady = resolve));
    if (options.signal?.aborted) this.#onAbort();
    else this.#begin();
  }

  /** Works the time-out out again, after a change of target or speed. */
  restartTimeout(changeSeconds = 0): void {
    if (this.options.timeoutMs !== undefined || this.phase !== 'running') return;
    const slowest = Math.min(1, ...this.task.channels.map(({ feedOverride }) => feedOverride));
    const allowed =
      TIMEOUT_FACTOR * (this.task.expectedMs() / slowest + changeSeconds * 1000) +
      TIMEOUT_MARGIN_MS;
    this.#deadline = this.#connection.clock.now() + allowed;
  }

  /** An endless motion holds the process only while somebody waits for its end. */
  keepAlive(): void {
    this.#keepAlive = true;
    if (this.phase === 'steady') this.#arm();
  }

  /** Ends the motion: its axes are told to stop before this returns. */
  fail(fault: Fault, style: StopStyle = fault.urgent ? 'now' : this.task.stopSeconds): void {
    if (this.phase === 'over') return;
    const started = this.phase !== 'waiting';
    const { action, channels } = this.task;
    const progress = this.task.progress?.();
    this.#release();
    const stops = channels.map((channel) =>
      started ? Halt.begin(channel, style) : halts.get(channel),
    );
    attempt(() => this.task.cleanUp?.(started));
    void Promise.all(stops.map((halt) => halt?.finished)).then((results) => {
      // A stop that failed matters more than the reason for it.
      const unconfirmed = results.find((result) => result?.reason === 'failed');
      if (unconfirmed)
        fault = new Fault(
          'failed',
          `${fault.message} Then ${unconfirmed.message}`,
          unconfirmed.details,
        );
      this.#settle.reject(fault.toError(action, channels, progress));
    });
  }

  #begin(): void {
    const { task } = this;
    const holder = this.#claimed.find((channel) => activities.has(channel));
    const previous = holder && activities.get(holder);
    const takesOver =
      typeof task.endless === 'string' &&
      previous?.task.endless === task.endless &&
      previous.phase !== 'waiting';
    if (previous && !takesOver) {
      const message = `${previous.task.action} is still running. Wait for it, or stop it first.`;
      return this.fail(new Fault('busy', message, { channel: holder }));
    }
    if (previous) {
      previous.#release();
      previous.#settle.resolve();
      // The axis is moving already, so any failure from here on must stop it.
      this.phase = 'running';
    }
    for (const channel of this.#claimed) activities.set(channel, this);
    this.#deadline = this.#connection.clock.now() + (this.options.timeoutMs ?? Infinity);
    this.options.signal?.addEventListener('abort', this.#onAbort);
    this.#arm();
    this.#guard(() => this.#start(takesOver));
  }

  #arm(): void {
    this.#cancelTimer?.();
    const background = this.phase === 'steady' && !this.#keepAlive;
    const tick = (): void => this.#guard(() => this.#tick());
    this.#cancelTimer = this.#connection.clock.every(this.#connection.pollMs, tick, { background });
  }

  #guard(step: () => void): void {
    try {
      step();
    } catch (error) {
      const refused = error instanceof ArgumentError || error instanceof DeviceError;
      if (!refused || this.phase !== 'waiting')
        return this.fail(asFault(error, this.task.channels));
      this.#release();
      attempt(() => this.task.cleanUp?.(false));
      this.#settle.reject(error);
    }
  }

  #start(mayBeMoving: boolean): void {
    if (this.#claimed.some((channel) => halts.has(channel))) return;
    const readings = this.#watches.map((watch) => watch.begin(mayBeMoving));
    this.task.prepare?.(readings);
    for (const watch of this.#watches) watch.clearLimitAlarm();
    this.phase = 'running';
    this.task.start();
    this.restartTimeout();
  }

  #tick(): void {
    if (this.phase === 'waiting') this.#start(false);
    else {
      const readings = this.#watches.map((watch) => watch.read());
      if (readings.every(({ fresh }) => fresh) && this.task.poll(readings)) return this.#arrive();
      if (this.task.advanced?.()) this.restartTimeout();
    }
    if (this.#connection.clock.now() >= this.#deadline) throw this.#timeoutFault();
  }

  #arrive(): void {
    // A progress handler may have stopped the motion during the poll.
    if (this.phase !== 'running') return;
    if (this.task.endless !== undefined) {
      this.phase = 'steady';
      this.#deadline = Infinity;
      this.#arm();
      return this.#reachSteady();
    }
    for (const watch of this.#watches) watch.clearLimitAlarm();
    this.task.cleanUp?.(false);
    this.#release();
    this.#connection.announceMotionEnd();
    this.#settle.resolve();
  }

  #timeoutFault(): Fault {
    const lagging = this.task.channels.find(
      (channel) =>
        Math.abs(channel.commandPulses() - channel.positionPulses()) > channel.tolerancePulses,
    );
    const hint =
      lagging?.kind === 'servo'
        ? 'The motor is behind its command.'
        : 'The feedback is behind the command; set `encoder: false` if there is none.';
    return new Fault('timeout', `it did not finish in time.${lagging ? ` ${hint}` : ''}`, {
      channel: lagging,
    });
  }

  #release(): void {
    this.phase = 'over';
    this.#cancelTimer?.();
    this.options.signal?.removeEventListener('abort', this.#onAbort);
    for (const channel of this.#claimed)
      if (activities.get(channel) === this) activities.delete(channel);
  }
}
