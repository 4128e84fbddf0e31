import { ASSUMED, ErrorCode, MotionStage, OperatingMode } from '@pci-dmc/ffi';
import { refuse } from '../refusal.js';
import { approach, clamp, CYCLES_PER_SECOND } from '../units.js';
import { engage, release, type Activity } from './activity.js';
import type { Axis } from './axis.js';
import { requireReady } from './buffer.js';
import { steer } from './limits.js';
import { friction, RPM_PER_TORQUE } from './motor.js';
import { delayStage } from './report.js';

const RATED_TORQUE = 1000;

/** Refuses an axis that something other than its own velocity or torque mode is steering. */
export function requireDriveFree(axis: Axis): void {
  if (!axis.idle && !(axis.activity instanceof DriveMode)) refuse(ErrorCode.MotionBusy);
}

/** A servo that holds a speed or a torque by itself, until it stands with nothing asked of it. */
export class DriveMode implements Activity {
  readonly axes: readonly Axis[];
  stage = MotionStage.Accelerating;
  private rpm = 0;
  private torque = 0;
  private holdsTorque = false;
  /** The rpm or the torque that is asked for. */
  private goal = 0;
  private rpmPerCycle = 0;
  private readonly point = new Float64Array(1);

  /** The mode that an axis is running, which this starts if need be. */
  static of(axis: Axis, mode: OperatingMode): DriveMode {
    requireReady(axis);
    requireDriveFree(axis);
    const running = axis.activity instanceof DriveMode ? axis.activity : new DriveMode(axis);
    engage(running);
    axis.mode = mode;
    axis.target = NaN;
    return running;
  }

  private constructor(private readonly axis: Axis) {
    this.axes = [axis];
    axis.commandBeforeMode = axis.command;
    delayStage(this.axes, axis.cycle.now);
  }

  get stopTime(): number {
    return this.axis.settings.velocityDecelTime;
  }

  holdSpeed(rpm: number): void {
    const { velocityAccelTime, velocityDecelTime } = this.axis.settings;
    const seconds = Math.abs(rpm) >= Math.abs(this.rpm) ? velocityAccelTime : velocityDecelTime;
    // A repeated command must not stretch the ramp that is under way.
    if (!this.holdsTorque && rpm === this.goal) return;
    this.rpmPerCycle = Math.abs(rpm - this.rpm) / (seconds * CYCLES_PER_SECOND) || Infinity;
    this.holdsTorque = false;
    this.goal = rpm;
  }

  holdTorque(torque: number): void {
    this.holdsTorque = true;
    this.goal = torque;
  }

  /** Brakes to rest: on the ramp in velocity mode, and at rated torque in torque mode. */
  stop(): void {
    const { holdsTorque } = this;
    this.holdSpeed(0);
    if (holdsTorque) this.rpmPerCycle = RATED_TORQUE * RPM_PER_TORQUE;
  }

  drive(): void {
    const { axis, rpm: before } = this;
    if (this.holdsTorque) this.stepTorque();
    else this.stepSpeed();
    if (axis.motor.stalled) this.rpm = 0;
    const gain = Math.abs(this.rpm) - Math.abs(before);
    if (gain === 0) this.stage = MotionStage.Cruising;
    else this.stage = gain > 0 ? MotionStage.Accelerating : MotionStage.Decelerating;
    this.point[0] = axis.demand + (this.rpm * axis.motor.pulsesPerTurn) / 60 / CYCLES_PER_SECOND;
    axis.motor.lead(this.torque);
    const resting = this.goal === 0 && this.rpm === 0 && (!this.holdsTorque || this.torque === 0);
    if (steer(this, this.point) && resting) release(this, axis.cycle.now);
  }

  private stepSpeed(): void {
    const { settings, motor } = this.axis;
    const most = Math.min(settings.torqueLimit, ASSUMED.peakTorque);
    const wanted = approach(this.rpm, this.goal, this.rpmPerCycle);
    const needed = motor.stalled
      ? Math.sign(this.goal) * most
      : (wanted - this.rpm) / RPM_PER_TORQUE + friction(wanted);
    this.torque = clamp(needed, -most, most);
    if (this.torque === needed) this.rpm = wanted;
    else this.accelerate();
  }

  private stepTorque(): void {
    const { torqueSlopeMs, rpmLimit } = this.axis.settings;
    this.torque = approach(this.torque, this.goal, RATED_TORQUE / torqueSlopeMs);
    this.accelerate();
    this.rpm = clamp(this.rpm, -rpmLimit, rpmLimit);
  }

  private accelerate(): void {
    const pushed = this.rpm + this.torque * RPM_PER_TORQUE;
    this.rpm = approach(pushed, 0, Math.abs(friction(pushed)) * RPM_PER_TORQUE);
  }
}
