import { MotionStage } from '@pci-dmc/ffi';
import type { Caller } from '../calls/checks.js';
import { shortestRamp } from '../motor/acceleration.js';
import type { Motor } from '../motor/motor.js';
import type { Ramp } from '../motor/commands.js';
import { RESTART, type FeedControl, type Restart } from '../supervision/task.js';
import { rampOf, type FullProfile } from './profile.js';

/** The speed of a move or jog of one axis, kept within `maxVelocity` and `maxAcceleration`. */
export class AxisFeed implements FeedControl {
  /** As programmed, in pulses a second. */
  speed: number;
  /** The shorter ramp that the card holds. It keeps the time, so more speed makes it steeper. */
  #heldSeconds = Infinity;
  #fastest = 0;

  constructor(
    call: Caller,
    private readonly motor: Motor,
    readonly profile: FullProfile,
  ) {
    this.speed = motor.toPulseRate(call, 'velocity', profile.velocity);
  }

  stopSeconds(asked = this.profile.decelTime): number {
    return Math.max(asked, shortestRamp(this.motor, this.#fastest, this.profile.curve));
  }

  get ramp(): Ramp {
    return rampOf(this.profile, this.speed, this.#shortestRamp);
  }

  /** The ramp for a move that is about to be sent. A move with no end has no ramp down. */
  setOff(hasEnd: boolean): Ramp {
    const { ramp } = this;
    this.#heldSeconds = hasEnd ? Math.min(ramp.accelTime, ramp.decelTime) : Infinity;
    this.#fastest = this.speed * this.motor.feedOverride;
    return ramp;
  }

  /** Whether the move that another feed has set off can be brought to this speed. */
  canTakeOver(other: AxisFeed): boolean {
    if (this.motor.second && this.speed !== other.speed) return false;
    return other.profile.curve === this.profile.curve || this.#shortestRamp === 0
      ? other.#allows(this.#shortestRamp)
      : false;
  }

  takeOver(other: AxisFeed): void {
    this.#heldSeconds = other.#heldSeconds;
    this.#fastest = other.#fastest;
    if (this.speed !== other.speed)
      this.motor.commands.changeSpeed(this.speed, this.#lengthened(this.profile.accelTime));
  }

  checkOverride(call: Caller): void {
    this.motor.checkSpeed(call, 'the running speed', this.speed / this.motor.scale);
  }

  followOverride(changeTime: number): Restart | void {
    if (!this.#allows(this.#shortestRamp)) return RESTART;
    this.motor.commands.sendOverride(
      this.motor.feedOverride,
      this.#lengthened(changeTime),
      this.speed,
    );
  }

  changeSpeed(pulseRate: number, changeTime: number, underWay: boolean): Restart | void {
    const before = this.speed;
    this.speed = pulseRate;
    if (!underWay) return;
    try {
      if (this.motor.second || !this.#allows(this.#shortestRamp)) return RESTART;
      this.motor.commands.changeSpeed(pulseRate, this.#lengthened(changeTime));
    } catch (error) {
      this.speed = before;
      throw error;
    }
  }

  get #shortestRamp(): number {
    const { motor } = this;
    return shortestRamp(motor, this.speed * motor.feedOverride, this.profile.curve);
  }

  #allows(rampSeconds: number): boolean {
    const { api, address } = this.motor;
    if (rampSeconds === 0 || this.#heldSeconds === Infinity) return true;
    // On its last ramp a move has no room for another.
    return rampSeconds <= this.#heldSeconds && api.motionDone(address) !== MotionStage.Decelerating;
  }

  #lengthened(changeTime: number): number {
    this.#fastest = Math.max(this.#fastest, this.speed * this.motor.feedOverride);
    return this.stopSeconds(changeTime);
  }
}
