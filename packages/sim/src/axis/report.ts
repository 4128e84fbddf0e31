import {
  ActiveLevel,
  AlarmCode,
  CONSTANTS,
  MotionStage,
  MotionStatusMask as Status,
  OperatingMode,
  PulseInputsMask,
  ServoInputsMask,
} from '@pci-dmc/ffi';
import type { Axis } from './axis.js';

const READINGS = [
  'stage',
  'status',
  'command',
  'feedback',
  'target',
  'velocity',
  'deciRpm',
  'torque',
  'buffered',
  'alarm',
  'inputs',
  'outputs',
  'monitor',
] as const;

/** What the card tells a program about an axis. */
export type Report = Readonly<Record<(typeof READINGS)[number], number>>;

/** A report that no longer changes. */
export function snapshot(report: Report): Report {
  return Object.fromEntries(READINGS.map((name) => [name, report[name]])) as Report;
}

const LATE_BITS = Status.Mode | Status.TargetReached | Status.Homed | Status.HomingError;
// The factory roles of an ASDA-A2's outputs.
const DO1_READY = 1;
const DO2_ZERO_SPEED = 2;
const DO3_HOMED = 4;
const DO4_IN_POSITION = 8;
const DO5_ALARM = 16;

const bit = (on: boolean, mask: number): number => (on ? mask : 0);

/** Holds back the stage of axes that set off from rest. */
export function delayStage(axes: readonly Axis[], from: number): void {
  for (const axis of axes) {
    const { stageLagMs } = axis.traits;
    axis.stageShowsAt = stageLagMs > 0 ? from + stageLagMs : 0;
  }
}

/** Holds back the signs of a command just accepted by idle axes. Returns when it takes effect. */
export function delayBusyFlag(axes: readonly Axis[]): number {
  const { now } = axes[0]!.cycle;
  const until = now + Math.max(...axes.map((axis) => axis.lateBusyMs));
  delayStage(axes, until);
  if (until === now) return now;
  for (const axis of axes) {
    axis.late = { until, status: axis.report.status, target: axis.target };
  }
  return until;
}

/** The report of an axis whose link is up. */
export class LiveReport implements Report {
  constructor(private readonly axis: Axis) {}

  get stage(): number {
    const { activity, queue, device, traits, cycle, stageShowsAt } = this.axis;
    if (this.late || (activity && cycle.now < stageShowsAt)) return MotionStage.Stopped;
    if (!traits.stageInDriveModes && this.axis.driveLeads) return MotionStage.Stopped;
    const mode1 = device.kind === 'pulseMode1';
    if (mode1 && this.buffered >= CONSTANTS.motionBufferSize) return MotionStage.PulseBufferFull;
    if (activity) return activity.stage;
    if (queue.length === 0) return MotionStage.Stopped;
    return mode1 ? MotionStage.PulseInFifo : MotionStage.Buffered;
  }

  get status(): number {
    const { axis, late } = this;
    const homingMode = axis.mode === OperatingMode.Homing;
    const status =
      (axis.traits.operatingModes || homingMode ? axis.mode : OperatingMode.Position) |
      bit(axis.inputs.slowDown, Status.SlowDownInput) |
      bit(axis.alarm !== AlarmCode.None, Status.Alarm) |
      bit(axis.settings.holdForTrigger, Status.Trigger) |
      bit(axis.servoOn, Status.ServoOn) |
      bit(axis.faulted, Status.DriveError) |
      bit(this.targetReached, Status.TargetReached) |
      bit(homingMode && axis.homing === 'found', Status.Homed) |
      bit(homingMode && axis.homing === 'failed', Status.HomingError) |
      bit(axis.onPositiveLimit, Status.PositiveLimit) |
      bit(axis.onNegativeLimit, Status.NegativeLimit);
    return late ? (status & ~LATE_BITS) | (late.status & LATE_BITS) : status;
  }

  get command(): number {
    const { axis } = this;
    return !axis.traits.commandFollowsMotor && axis.driveLeads
      ? axis.commandBeforeMode
      : axis.command;
  }

  get feedback(): number {
    return this.axis.feedback;
  }

  get target(): number {
    const { target } = this.late ?? this.axis;
    return Number.isFinite(target) ? this.axis.counterAt(target) : this.command;
  }

  get velocity(): number {
    return this.axis.activity ? Math.round(this.axis.velocity) : 0;
  }

  get deciRpm(): number {
    return this.axis.settled ? 0 : Math.round(this.axis.motor.rpm * 10);
  }

  get torque(): number {
    return this.axis.settled ? 0 : Math.round(this.axis.motor.torque);
  }

  get buffered(): number {
    return this.axis.placesTaken;
  }

  get alarm(): number {
    const { alarm, traits } = this.axis;
    // A number with a letter among its digits has no decimal reading.
    return traits.alarmNumbers || !/^\d+$/.test(alarm.toString(16))
      ? alarm
      : Number(alarm.toString(16));
  }

  get inputs(): number {
    const { axis } = this;
    const { inputs, motor } = axis;
    const mask = axis.isServo ? ServoInputsMask : PulseInputsMask;
    const own = axis.isServo
      ? bit(inputs.di4, ServoInputsMask.Di4) |
        bit(inputs.emergencyStop, ServoInputsMask.EmergencyStop)
      : bit(Math.round(motor.position) % motor.pulsesPerTurn === 0, PulseInputsMask.Index);
    return (
      own |
      bit(inputs.di1, mask.Di1) |
      bit(inputs.di2, mask.Di2) |
      bit(inputs.slowDown, mask.SlowDown) |
      bit(axis.switches.home.pressedAt(motor.position), mask.Home) |
      bit(axis.onNegativeLimit, mask.NegativeLimit) |
      bit(axis.onPositiveLimit, mask.PositiveLimit)
    );
  }

  get outputs(): number {
    const { axis } = this;
    if (!axis.isServo) {
      const { servoOnLevel, output2 } = axis.settings;
      return bit(axis.servoOn === (servoOnLevel === ActiveLevel.High), 1) | bit(output2, 2);
    }
    return (
      bit(!axis.faulted, DO1_READY) |
      bit(this.deciRpm === 0, DO2_ZERO_SPEED) |
      bit(axis.homing === 'found', DO3_HOMED) |
      bit(axis.settled, DO4_IN_POSITION) |
      bit(axis.alarm !== AlarmCode.None, DO5_ALARM)
    );
  }

  get monitor(): number {
    return this.axis.monitor.read();
  }

  private get targetReached(): boolean {
    const { settled, traits, cycle, unsettledAt } = this.axis;
    const lag = traits.targetReachedLagMs;
    return settled && (lag === 0 || cycle.now > unsettledAt + lag);
  }

  private get late(): Axis['late'] {
    const { late, cycle } = this.axis;
    return late && cycle.now < late.until ? late : undefined;
  }
}
