import { ErrorCode, MotionStage, OperatingMode } from '@pci-dmc/ffi';
import { DmcError } from '../calls/errors.js';
import type { Connection } from '../connection/connection.js';
import { attempt, messageOf, orElse } from '../connection/errors.js';
import type { Drive } from '../motor/drive.js';
import type { Motor } from '../motor/motor.js';
import { brakeFault, Fault, linkFault, tableSuspects } from './faults.js';

/** How long each way of stopping gets, beyond its ramp, before a harsher one is tried. */
export const STOP_MARGIN_MS = 1000;
/** In 0.1 rpm. A motor that holds still under its own drive never reads exactly 0. */
const STANDSTILL_SPEED = 10;
const DRIVE_MODES: Partial<Record<OperatingMode, Drive['driveMode']>> = {
  [OperatingMode.Velocity]: 'velocity',
  [OperatingMode.Torque]: 'torque',
};

/** A command that stands this long has stopped, whatever a lagging stage may hide. */
export function quietMs({ assumptions }: Connection): number {
  return 100 + assumptions.stageLagMs;
}

/** Seconds of ramp, or `now`. */
export type StopStyle = number | 'now';

/** A ramp that is not the card's, played for several axes at once. */
export interface SharedRamp {
  readonly ms: number;
  readonly over: boolean;
  /** Stops all its axes at once. */
  abandon(): void;
}

/** The stop of a motion's axes. A later stop of one of them acts on all, and must keep their limits. */
export interface JointStop {
  readonly motors: readonly Motor[];
  readonly shortestSeconds: number;
}

const halts = new WeakMap<Drive, Halt>();
/** The last one of each axis. It outlasts the axis's own halt, since its partners may take longer. */
const jointStops = new WeakMap<Drive, JointStop>();

/** The stop that is under way on an axis. */
export function haltOf({ drive }: Motor): Halt | undefined {
  return halts.get(drive);
}

export function haltsOf(motors: readonly Motor[]): Halt[] {
  return motors.flatMap((motor) => haltOf(motor) ?? []);
}

/** These axes, and those that are still being stopped together with one of them. */
export function withPartners(motors: readonly Motor[]): Motor[] {
  const partners = motors.flatMap((motor) => {
    const joint = jointStops.get(motor.drive);
    return joint?.motors.filter((other) => haltOf(other)?.joint === joint) ?? [];
  });
  return [...new Map([...motors, ...partners].map((motor) => [motor.drive, motor])).values()];
}

/** Calls back once these stops have ended, which may be at once, with the faults of any that failed. */
export function afterHalts(stops: readonly Halt[], then: (faults: Fault[]) => void): void {
  const pending = stops.find(({ over }) => !over);
  if (pending) pending.whenOver(() => afterHalts(stops, then));
  else then(stops.flatMap(({ fault }) => fault ?? []));
}

/**
 * A stop in progress on one axis. It is sent at once, and watched until the axis stands. If a ramp
 * fails or takes too long, an emergency stop follows; if that does too, the servo is turned off.
 */
export class Halt {
  over = false;
  /** Set if the stop could not be confirmed. */
  fault: Fault | undefined;
  /** Set if it stops a motion. */
  joint: JointStop | undefined;
  /** Undoes its place in the cycle, and then tells those who wait. */
  readonly #endings: (() => void)[];
  #sharedRamp: SharedRamp | undefined;
  #driveMode: Drive['driveMode'];
  /** The mode's own stop has failed, and is sent again. */
  #modeStopDue = false;
  #emergency: 'no' | 'due' | 'sent' = 'no';
  #rampEnd = -Infinity;
  #deadline = Infinity;
  /** The axis may be moving although its stage reads 0, which can lag. */
  #hidden = false;
  #command = NaN;
  #commandSince = 0;
  #stillSince: number | undefined;
  #linkFailing = false;
  #firstError: unknown;

  private constructor(private readonly motor: Motor) {
    const { drive, address } = motor;
    this.#driveMode = drive.driveMode;
    this.#endings = [
      drive.cycle.join({
        axes: [address],
        moves: true,
        judge: () => this.#judge(),
        stop: () => this.poll(),
      }),
      drive.cycle.keepAlive(),
    ];
    halts.set(drive, this);
    drive.connection.gate.axisGuards++;
  }

  /** `sent` says that the axis has been given a motion. */
  static begin(motor: Motor, style: StopStyle, sent = false): Halt {
    const halt = haltOf(motor) ?? new Halt(motor);
    halt.#hidden ||= sent;
    if (style === 'now') halt.#stopNow();
    else if (halt.#emergency === 'no' && !halt.onSharedRamp) halt.#ramp(style);
    motor.drive.cycle.forget(motor.address);
    return halt;
  }

  /** Stops the axes of a motion. */
  static beginJointly(joint: JointStop, style: StopStyle, sent: boolean): void {
    for (const motor of joint.motors) {
      Halt.begin(motor, style, sent).joint = joint;
      jointStops.set(motor.drive, joint);
    }
  }

  /** Sends nothing until the shared ramp is over. */
  static follow(motor: Motor, ramp: SharedRamp): Halt {
    const halt = haltOf(motor) ?? new Halt(motor);
    halt.#sharedRamp = ramp;
    halt.#deadline = halt.#now() + ramp.ms + STOP_MARGIN_MS;
    return halt;
  }

  whenOver(then: () => void): void {
    this.#endings.push(then);
  }

  poll(): void {
    if (this.#emergency === 'due') this.#stopNow();
    else if (this.#modeStopDue) this.#stopDriveMode();
    if (!this.onSharedRamp) this.#try(() => this.#look());
    if (this.over || this.#stillSince !== undefined || this.#now() < this.#deadline) return;
    if (this.#emergency === 'no') this.#stopNow();
    // Old values are no sign that the axis moves, so they must not cost it its servo.
    else if (this.#linkFailing) this.finish(linkFault(this.motor));
    else this.#cutPower();
  }

  finish(fault?: Fault): void {
    const { drive, connection } = this.motor;
    const { events } = connection;
    [this.over, this.fault] = [true, fault];
    if (halts.delete(drive)) connection.gate.axisGuards--;
    // The card would have ended the ramp dead on a limit that was narrowed meanwhile.
    if (fault?.reason !== 'link-lost')
      events.guard(`Setting the limits of ${drive.name}`, () => drive.limits.restore());
    const trouble = fault?.reason === 'failed' ? fault : this.#firstError;
    if (trouble && fault?.reason !== 'link-lost')
      events.emit('error', `Stopping ${drive.name}: ${messageOf(trouble)}`, { axis: drive.name });
    connection.announceMotionEnd();
    for (const ending of this.#endings) events.guard(`Ending the stop of ${drive.name}`, ending);
  }

  get onSharedRamp(): boolean {
    return this.#sharedRamp?.over === false;
  }

  /** A ramp must not run against a brake that has fallen in. A shared ramp watches its own axes. */
  #judge(): void {
    if (this.#emergency === 'no' && !this.onSharedRamp && brakeFault(this.motor)) this.#stopNow();
  }

  #now(): number {
    return this.motor.connection.clock.now();
  }

  /** A stop goes on whatever fails. The first failure is told when it ends. */
  #try(step: () => void): boolean {
    const errors: unknown[] = [];
    const worked = attempt(step, errors);
    this.#firstError ??= errors[0];
    return worked;
  }

  #ramp(decelTime: number): void {
    const { api, address } = this.motor;
    if (decelTime === 0) this.#noteDeadStop();
    this.#try(() => this.motor.drive.leaveTable?.());
    const sent = this.#try(() => {
      try {
        api.sdStop(address, { decelTime });
      } catch (error) {
        if (!(error instanceof DmcError && error.code === ErrorCode.StopInProgress)) throw error;
      }
    });
    if (!sent) return this.#stopNow();
    this.#endDriveMode();
    this.#rampEnd = Math.max(this.#rampEnd, this.#now() + decelTime * 1000);
    this.#deadline = this.#rampEnd + STOP_MARGIN_MS;
  }

  #stopNow(): void {
    const { api, address } = this.motor;
    // Abandoning a shared ramp calls this again, once for each of its axes.
    if (this.onSharedRamp) return this.#sharedRamp!.abandon();
    if (this.#emergency === 'no') this.#deadline = this.#now() + STOP_MARGIN_MS;
    this.#rampEnd = -Infinity;
    this.#noteDeadStop();
    this.#try(() => this.motor.drive.leaveTable?.());
    // The manual gives emg_stop for buffered moves alone, and a mode's own stop keeps its ramp.
    if (this.#endDriveMode()) this.#try(() => api.sdStop(address, { decelTime: 0 }));
    this.#emergency = this.#try(() => api.emgStop(address)) ? 'sent' : 'due';
  }

  #noteDeadStop(): void {
    const { drive, api, address } = this.motor;
    if (drive.hasEncoder || drive.monitor.homedIn === undefined) return;
    if (orElse(() => api.getCurrentSpeed(address) !== 0, true)) drive.monitor.noteDeadStop();
  }

  #stopDriveMode(): void {
    if (this.#emergency === 'no') this.#endDriveMode();
    else this.#stopNow();
  }

  #endDriveMode(): boolean {
    const { api, address } = this.motor;
    if (this.#driveMode === undefined) return false;
    const stop = this.#driveMode === 'velocity' ? 'setVelocityStop' : 'setTorqueStop';
    this.#modeStopDue = !this.#try(() => api[stop](address, { stop: true }));
    return true;
  }

  #cutPower(): void {
    const { motor } = this;
    const { drive, connection, api, address } = motor;
    const cause = this.#firstError;
    connection.events.guard(`Applying the brake of ${drive.name}`, () =>
      drive.monitor.applyBrake(),
    );
    drive.monitor.noteSwitching(false);
    const cut = this.#try(() => api.ipoSetSvon(address, { on: false }));
    const outcome = cut ? 'so its servo was turned off' : 'and it may still be moving';
    const message = `the axis did not confirm its stop, ${outcome}. ${cause ? messageOf(cause) : ''}`;
    const guesses = this.#driveMode ? (['stopsEndDriveModes'] as const) : tableSuspects(motor);
    const suspects = cause ? [] : guesses;
    this.finish(new Fault('failed', message.trim(), { motor, cause, suspects }));
  }

  #look(): void {
    const { motor } = this;
    const { api, address, connection, drive } = motor;
    const stillSince = this.#stillSince ?? this.#now();
    this.#stillSince = undefined;
    const link = drive.cycle.linkOf(address);
    // A node that the card still lists may come back, and still be moving.
    if (link === 'lost' && !api.checkNodeno(address)) return this.finish(linkFault(motor));
    if (this.#linkFailing && link === 'up' && this.#emergency === 'sent') this.#stopNow();
    this.#linkFailing = link !== 'up';
    // Until a stop has been accepted, an idle axis may have a move that does not show yet.
    if (this.#linkFailing || this.#emergency === 'due') return;
    const reading = motor.read();
    const { mode, targetReached, servoOn } = reading.status;
    if (reading.stage !== MotionStage.Stopped) this.#hidden = false;
    const turning = this.#leadsItself(mode) && Math.abs(reading.value('rpm')) > STANDSTILL_SPEED;
    if (turning || reading.stage !== MotionStage.Stopped || this.#mayStillSlow()) return;
    this.#stillSince = stillSince;
    // A jammed motor never settles, but it does stand.
    const stands = targetReached || !servoOn || this.#now() - stillSince >= STOP_MARGIN_MS;
    if (stands && connection.linkOf(address) === 'up') this.finish();
  }

  /** A drive that leads the axis by itself may not show in the stage. */
  #leadsItself(mode: OperatingMode): boolean {
    if (this.motor.kind !== 'servo') return false;
    if (this.#driveMode === undefined && DRIVE_MODES[mode]) {
      // It was started through the raw api, and has not had its own stop yet.
      this.#driveMode = DRIVE_MODES[mode];
      this.#stopDriveMode();
    }
    return this.#driveMode !== undefined;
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
