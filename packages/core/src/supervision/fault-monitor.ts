import { AlarmCode, MotionStage } from '@pci-dmc/ffi';
import type { Reading } from '../cycle/readings.js';
import { isLimitAlarm } from '../motor/alarm.js';
import type { Motor } from '../motor/motor.js';
import {
  alarmFault,
  brakeFault,
  busySuspects,
  Fault,
  limitFault,
  linkFault,
  skewFault,
} from './faults.js';

/** Watches one axis through one motion, and throws the Fault that must end it. */
export class FaultMonitor {
  // A switch that was pressed from the start is one that the axis may be leaving.
  #leavingPositive = true;
  #leavingNegative = true;
  #excusedAlarm = AlarmCode.None;

  constructor(
    readonly motor: Motor,
    private readonly seeksLimits: boolean,
    private readonly racks = false,
  ) {}

  /** Checks, by new reads, that the axis can begin. */
  begin(mayBeMoving: boolean): Reading {
    const { motor } = this;
    const { drive, address } = motor;
    drive.cycle.forget(address);
    drive.monitor.look();
    if (drive.screw) motor.look();
    const reading = motor.read();
    const code = reading.status.alarm ? drive.alarmCode() : AlarmCode.None;
    if (isLimitAlarm(code)) this.#excusedAlarm = code;
    this.read(reading);
    if (mayBeMoving) return reading;
    if (reading.stage !== MotionStage.Stopped)
      throw new Fault('busy', 'the axis is running a move that was started elsewhere.', {
        motor,
        suspects: busySuspects(motor),
      });
    this.#takeBackFromDrive();
    return reading;
  }

  /** A limit's alarm would keep the axis on the limit. No other alarm is ever reset unasked. */
  clearLimitAlarm(): void {
    if (this.#excusedAlarm !== AlarmCode.None) this.motor.api.setRalm(this.motor.address);
  }

  read(reading = this.motor.read()): Reading {
    const { motor } = this;
    const { status, link } = reading;
    if (link === 'lost') throw linkFault(motor);
    if (status.alarm || status.driveError) this.#checkAlarm(motor.drive.alarmCode());
    if (!status.servoOn)
      throw new Fault('servo-off', 'the servo is off. Enable the axis first.', { motor });
    // Reading the counter keeps count of its wraps.
    if (motor.mapping.modulo !== undefined) motor.commandPulses(reading);
    this.#leavingPositive &&= status.positiveLimit;
    this.#leavingNegative &&= status.negativeLimit;
    if (!this.seeksLimits) {
      if (status.positiveLimit && !this.#leavingPositive) throw limitFault(motor, 1);
      if (status.negativeLimit && !this.#leavingNegative) throw limitFault(motor, -1);
    }
    // A gantry's brake and skew come after both motors, whose faults may be their cause.
    if (!motor.second) this.#checkAxis(motor.sides[0]!);
    return reading;
  }

  #checkAxis(axis: Motor): void {
    const braked = brakeFault(axis);
    if (braked) throw braked;
    if (!this.racks && axis.drive.gantry?.isRacked()) throw skewFault(axis);
  }

  /** While the drive led the axis, the command counter may have stood. */
  #takeBackFromDrive(): void {
    const { motor } = this;
    const { api, address, drive, connection } = motor;
    if (drive.driveMode === undefined) return;
    const position = api.getPosition(address);
    const allowed = connection.assumptions.commandFollowsMotor ? motor.tolerancePulses() : 0;
    if (Math.abs((api.getCommand(address) - position) | 0) > allowed)
      api.setCommand(address, { command: position });
    drive.driveMode = undefined;
  }

  #checkAlarm(code: AlarmCode): void {
    if (!isLimitAlarm(code)) throw alarmFault(this.motor, code);
    if (this.seeksLimits) this.#excusedAlarm = code;
    if (code !== this.#excusedAlarm)
      throw limitFault(this.motor, code === AlarmCode.PositiveLimit ? 1 : -1);
  }
}
