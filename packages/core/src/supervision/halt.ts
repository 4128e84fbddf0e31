import { ErrorCode, MotionStage, OperatingMode, type CancelTimer } from '@pci-dmc/ffi';
import { DmcError } from '../calls/errors.js';
import type { Motor } from '../motor/motor.js';
import type { Connection } from '../connection/connection.js';
import { attempt, messageOf } from '../connection/errors.js';
import { Fault, linkFault } from './faults.js';
import { halts } from './occupancy.js';

/** How long each way of stopping gets, beyond its ramp, before a harsher one is tried. */
export const STOP_MARGIN_MS = 1000;
/** In 0.1 rpm. A motor that holds still under its own drive never reads exactly 0. */
const STANDSTILL_SPEED = 10;

/** A command that stands this long has stopped, whatever a lagging stage may hide. */
export function quietMs({ assumptions }: Connection): number {
  return 100 + assumptions.stageLagMs;
}

/** Seconds of ramp, or `now`. */
export type StopStyle = number | 'now';

/** A ramp that is played by others, for several axes at once. */
export interface Lead {
  readonly ms: number;
  readonly over: boolean;
  poll(motor: Motor): void;
  /** Stops all its axes at once. */
  abandon(): void;
}

/**
 * A stop in progress on one axis. It is sent at once, and watched until the axis stands. If a ramp
 * fails or takes too long, an emergency stop follows; if that does too, the servo is turned off.
 */
export class Halt {
  /** Never rejects: gives the fault if the stop could not be confirmed. */
  readonly finished: Promise<Fault | undefined>;
  fault: Fault | undefined;
  #resolve!: (fault: Fault | undefined) => void;
  readonly #cancelTimer: CancelTimer;
  #lead: Lead | undefined;
  #driveMode: Motor['driveMode'];
  #emergency: 'no' | 'due' | 'sent' = 'no';
  #rampEnd = -Infinity;
  #deadline = Infinity;
  /** The axis may be moving although its stage reads 0, which can lag. */
  #hidden = false;
  #command = NaN;
  #commandSince = 0;
  #stillSince: number | undefined;
  #linkFailing = false;
  readonly #errors: unknown[] = [];

  private constructor(private readonly motor: Motor) {
    this.finished = new Promise((resolve) => (this.#resolve = resolve));
    this.#driveMode = motor.driveMode;
    const { clock, pollMs } = motor.connection;
    this.#cancelTimer = clock.every(pollMs, () => this.poll());
    halts.set(motor, this);
  }

  /** `sent` says that the axis has been given a motion. */
  static begin(motor: Motor, style: StopStyle, sent = false): Halt {
    const halt = halts.get(motor) ?? new Halt(motor);
    halt.#hidden ||= sent;
    if (style === 'now') halt.#stopNow();
    else if (halt.#emergency === 'no' && !halt.#led) halt.#ramp(style);
    return halt;
  }

  /** Sends nothing until the lead is over. */
  static follow(motor: Motor, lead: Lead): void {
    const halt = halts.get(motor) ?? new Halt(motor);
    halt.#lead = lead;
    halt.#deadline = halt.#now() + lead.ms + STOP_MARGIN_MS;
  }

  poll(): void {
    if (this.#led) this.#lead!.poll(this.motor);
    if (this.#emergency === 'due') this.#stopNow();
    if (!this.#led && !attempt(() => this.#look(), this.#errors)) this.#errors.length = 1;
    const pending = halts.get(this.motor) === this && this.#stillSince === undefined;
    if (!pending || this.#now() < this.#deadline) return;
    if (this.#emergency === 'no') this.#stopNow();
    // Old values are no sign that the axis moves, so they must not cost it its servo.
    else if (this.#linkFailing) this.finish(linkFault(this.motor));
    else this.#cutPower();
  }

  finish(fault?: Fault): void {
    this.fault = fault;
    this.#cancelTimer();
    if (halts.get(this.motor) === this) halts.delete(this.motor);
    this.motor.connection.announceMotionEnd();
    this.#resolve(fault);
  }

  get #led(): boolean {
    return this.#lead?.over === false;
  }

  #now(): number {
    return this.motor.connection.clock.now();
  }

  #ramp(decelTime: number): void {
    try {
      this.motor.api.sdStop(this.motor.address, { decelTime });
    } catch (error) {
      if (!(error instanceof DmcError && error.code === ErrorCode.StopInProgress))
        return this.#stopNow();
    }
    this.#endDriveMode();
    this.#rampEnd = Math.max(this.#rampEnd, this.#now() + decelTime * 1000);
    this.#deadline = this.#rampEnd + STOP_MARGIN_MS;
  }

  #stopNow(): void {
    const { api, address } = this.motor;
    // The lead comes back here, for each of its axes.
    if (this.#led) return this.#lead!.abandon();
    if (this.#emergency === 'no') this.#deadline = this.#now() + STOP_MARGIN_MS;
    this.#rampEnd = -Infinity;
    // The manual gives emg_stop for buffered moves alone, and a mode's own stop keeps its ramp.
    if (this.#endDriveMode()) attempt(() => api.sdStop(address, { decelTime: 0 }));
    this.#emergency = attempt(() => api.emgStop(address), this.#errors) ? 'sent' : 'due';
  }

  #endDriveMode(): boolean {
    const { api, address } = this.motor;
    if (this.#driveMode === undefined) return false;
    const stop = this.#driveMode === 'velocity' ? 'setVelocityStop' : 'setTorqueStop';
    attempt(() => api[stop](address, { stop: true }), this.#errors);
    return true;
  }

  #cutPower(): void {
    const { motor } = this;
    attempt(() => motor.brake?.apply());
    const cut = attempt(() => motor.api.ipoSetSvon(motor.address, { on: false }));
    const [cause] = this.#errors;
    const outcome = cut ? 'so its servo was turned off' : 'and it may still be moving';
    const message = `the axis did not confirm its stop, ${outcome}. ${cause ? messageOf(cause) : ''}`;
    const suspects = this.#driveMode && !cause ? (['stopsEndDriveModes'] as const) : [];
    this.finish(new Fault('failed', message.trim(), { motor, cause, suspects }));
  }

  #look(): void {
    const { motor } = this;
    const stillSince = this.#stillSince ?? this.#now();
    this.#stillSince = undefined;
    const link = motor.connection.linkOf(motor.address);
    // A node that the card still lists may come back, and still be moving.
    if (link === 'lost' && !motor.api.checkNodeno(motor.address))
      return this.finish(linkFault(motor));
    if (this.#linkFailing && link === 'up' && this.#emergency === 'sent') this.#stopNow();
    this.#linkFailing = link !== 'up';
    // Until a stop has been accepted, an idle axis may have a move that does not show yet.
    if (this.#linkFailing || this.#emergency === 'due') return;
    const stage = motor.api.motionDone(motor.address);
    const { mode, targetReached, servoOn } = motor.api.motionStatus(motor.address);
    if (stage !== MotionStage.Stopped) this.#hidden = false;
    if (this.#turning(mode) || stage !== MotionStage.Stopped || this.#mayStillSlow()) return;
    this.#stillSince = stillSince;
    // A jammed motor never settles, but it does stand.
    if (targetReached || !servoOn || this.#now() - stillSince >= STOP_MARGIN_MS) this.finish();
  }

  /** A drive that leads the axis by itself may not show in the stage. */
  #turning(mode: OperatingMode): boolean {
    const { api, address, kind } = this.motor;
    const shown =
      mode === OperatingMode.Velocity
        ? 'velocity'
        : mode === OperatingMode.Torque
          ? 'torque'
          : undefined;
    if (kind !== 'servo' || !(this.#driveMode ?? shown)) return false;
    if (this.#driveMode === undefined) {
      // It was started through the raw api, and has not had its own stop yet.
      this.#driveMode = shown;
      if (this.#emergency === 'no') this.#endDriveMode();
      else this.#stopNow();
    }
    return Math.abs(api.getCurrentSpeedRpm(address)) > STANDSTILL_SPEED;
  }

  #mayStillSlow(): boolean {
    const now = this.#now();
    if (!this.#hidden || now >= this.#rampEnd) return false;
    if (this.#driveMode) return true;
    const command = this.motor.commandPulses();
    if (command !== this.#command) this.#commandSince = now;
    this.#command = command;
    return now - this.#commandSince < quietMs(this.motor.connection);
  }
}
