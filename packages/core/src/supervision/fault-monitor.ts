import { AlarmCode, MotionStage, type MotionStatus } from '@pci-dmc/ffi';
import { isLimitAlarm } from '../motor/alarm.js';
import type { Motor } from '../motor/motor.js';
import { alarmFault, Fault, limitFault, linkFault } from './faults.js';

export interface Reading {
  readonly stage: MotionStage;
  /** With the card's names for the limit switches. */
  readonly status: MotionStatus;
  /** False while the link is failing and the values are old. */
  readonly fresh: boolean;
}

/** Watches one axis through one motion, and throws the Fault that must end it. */
export class FaultMonitor {
  // A switch that was pressed from the start is one that the axis may be leaving.
  #leavingPositive = true;
  #leavingNegative = true;
  #excusedAlarm = AlarmCode.None;

  constructor(
    readonly motor: Motor,
    private readonly seeksLimits: boolean,
  ) {}

  /** Checks that the axis can begin. */
  begin(mayBeMoving: boolean): Reading {
    const { api, address } = this.motor;
    const code = api.motionStatus(address).alarm ? this.motor.alarmCode() : AlarmCode.None;
    if (isLimitAlarm(code)) this.#excusedAlarm = code;
    this.motor.sentry.look();
    const reading = this.read();
    if (reading.stage !== MotionStage.Stopped && !mayBeMoving) {
      throw new Fault('busy', 'the axis is running a move that was started elsewhere.', {
        motor: this.motor,
      });
    }
    if (!mayBeMoving) this.#takeBackFromDrive();
    return reading;
  }

  /** A limit's alarm would keep the axis on the limit. No other alarm is ever reset unasked. */
  clearLimitAlarm(): void {
    if (this.#excusedAlarm !== AlarmCode.None) this.motor.api.setRalm(this.motor.address);
  }

  read(): Reading {
    const { motor } = this;
    const { api, address } = motor;
    // The stage comes first, so that a stop is never seen without the fault that caused it.
    const stage = api.motionDone(address);
    const status = api.motionStatus(address);
    const link = motor.connection.linkOf(address);
    if (link === 'lost') throw linkFault(motor);
    if (status.alarm || status.driveError) this.#checkAlarm(motor.alarmCode());
    if (!status.servoOn)
      throw new Fault('servo-off', 'the servo is off. Enable the axis first.', { motor });
    if (motor.brake?.free === false)
      throw new Fault('servo-off', 'the brake is applied. Enable the axis first.', { motor });
    // Reading the counter keeps count of its wraps.
    if (motor.mapping.modulo !== undefined) motor.commandPulses();
    this.#leavingPositive &&= status.positiveLimit;
    this.#leavingNegative &&= status.negativeLimit;
    if (!this.seeksLimits) {
      if (status.positiveLimit && !this.#leavingPositive) throw limitFault(motor, 1);
      if (status.negativeLimit && !this.#leavingNegative) throw limitFault(motor, -1);
    }
    return { stage, status, fresh: link === 'up' };
  }

  /** While the drive led the axis, the command counter may have stood. */
  #takeBackFromDrive(): void {
    const { motor } = this;
    const { api, address } = motor;
    if (motor.driveMode === undefined) return;
    const position = api.getPosition(address);
    const allowed = motor.connection.assumptions.commandFollowsMotor ? motor.tolerancePulses() : 0;
    if (Math.abs((api.getCommand(address) - position) | 0) > allowed)
      api.setCommand(address, { command: position });
    motor.driveMode = undefined;
  }

  #checkAlarm(code: AlarmCode): void {
    if (!isLimitAlarm(code)) throw alarmFault(this.motor, code);
    if (this.seeksLimits) this.#excusedAlarm = code;
    if (code !== this.#excusedAlarm)
      throw limitFault(this.motor, code === AlarmCode.PositiveLimit ? 1 : -1);
  }
}
