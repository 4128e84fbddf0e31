import { ASSUMED, CONSTANTS } from '@pci-dmc/ffi';
import { clamp, CYCLES_PER_SECOND } from '../units.js';

const CATCH_UP = 1 - Math.exp(-CONSTANTS.cycleMs / ASSUMED.servoLagMs);

/** The rpm that one thousandth of rated torque adds in a cycle. */
export const RPM_PER_TORQUE = (ASSUMED.ratedRpm * CONSTANTS.cycleMs) / ASSUMED.runUpMs / 1000;

/** The torque that keeps the shaft at a speed, in thousandths of rated torque. */
export function friction(rpm: number): number {
  return Math.sign(rpm) * ASSUMED.dryFriction + (ASSUMED.viscousFriction * rpm) / ASSUMED.ratedRpm;
}

/** A motor and what it carries. */
export class Motor {
  /** Command pulses that it has followed since power-on. */
  travel = 0;
  /** Pulses per second over the last cycle. */
  speed = 0;
  /** Thousandths of rated torque. */
  torque = 0;
  peakTorque = 0;
  /** The sum of the torque's size over all cycles. */
  effort = 0;
  stalled = false;
  stallLimit: number = ASSUMED.stallErrorPulses;
  /** Pulses of true position for one command pulse. */
  gear = 1;
  pulsesPerTurn: number;
  private lastTravel = 0;
  private rigid = false;
  private givenTorque = NaN;

  constructor(
    /** It has an encoder and a control loop. A pulse axis has neither. */
    private readonly servo: boolean,
    /** The true position at a travel of 0. */
    private origin: number,
  ) {
    this.pulsesPerTurn = servo ? CONSTANTS.encoderPulsesPerTurn : ASSUMED.pulseAxisPulsesPerTurn;
  }

  /** Where the carriage really is. Switches are mounted in these coordinates. */
  get position(): number {
    return this.origin + this.travel * this.gear;
  }

  get rpm(): number {
    return (this.speed * 60) / this.pulsesPerTurn;
  }

  travelAt(position: number): number {
    return (position - this.origin) / this.gear;
  }

  setGear(gear: number): void {
    this.origin = this.position - this.travel * gear;
    this.gear = gear;
  }

  /** In this cycle the drive steers by itself, so nothing lags. It may say what torque it gives. */
  lead(torque = NaN): void {
    this.rigid = true;
    this.givenTorque = torque;
  }

  /** Simulates one cycle. It takes the object because V8 would box a fractional argument. */
  follow(axis: { readonly demand: number; readonly correction: number }): void {
    const demand = axis.demand + axis.correction;
    const error = demand - this.travel;
    if (!this.servo) {
      if (this.stalled) this.origin -= error * this.gear;
      this.travel = demand;
    } else if (!this.stalled) {
      if (this.rigid || Math.abs(error) < 0.5) this.travel = demand;
      else this.travel += error * CATCH_UP;
    }
    const before = this.rpm;
    this.speed = (this.travel - this.lastTravel) * CYCLES_PER_SECOND;
    this.lastTravel = this.travel;

    const { rpm } = this;
    let torque = this.givenTorque;
    if (Number.isNaN(torque)) {
      torque = this.stalled
        ? (ASSUMED.peakTorque * error) / this.stallLimit
        : (rpm - before) / RPM_PER_TORQUE + friction(rpm);
    }
    this.torque = clamp(torque, -ASSUMED.peakTorque, ASSUMED.peakTorque);
    this.effort += Math.abs(this.torque);
    this.peakTorque = Math.max(this.peakTorque, Math.abs(this.torque));
    this.rigid = false;
    this.givenTorque = NaN;
  }

  /** The power is off: it comes to rest on a whole pulse. */
  release(): void {
    this.travel = this.lastTravel = Math.round(this.travel);
    this.speed = this.torque = 0;
  }
}
