import type { Reading } from '../cycle/readings.js';
import { pulseRateOf } from '../motor/acceleration.js';
import type { Motor } from '../motor/motor.js';
import { limitFault, softLimitFault } from '../supervision/faults.js';
import { limitAhead, type LimitCheck } from '../supervision/limit-check.js';

/** Shorter spans give a speed that is mostly the jitter of timers. */
const SPAN_MS = 8;

/** No speed is known for the first span, so an axis that sets off must have the room for that. */
export function checkRunUp(
  motor: Motor,
  rpm: number,
  upSeconds: number,
  downSeconds: number,
): void {
  const heading = Math.sign(rpm);
  const room = heading * (limitAhead(motor, heading) - motor.positionPulses());
  if (!Number.isFinite(room)) return;
  const blind = (SPAN_MS + motor.drive.cycle.periodMs) / 1000;
  const speed = pulseRateOf(motor, Math.abs(rpm)) * Math.min(1, blind / upSeconds);
  if ((speed * (blind + downSeconds)) / 2 > room + motor.tolerancePulses())
    throw softLimitFault(motor, 'at this speed, the axis has no room before');
}

/**
 * Keeps an axis that its drive leads within the software limits. It goes by the feedback alone,
 * since a load can turn the motor against its command, and stops in time to rest on the limit.
 */
export class SoftLimitMonitor {
  #position: number;
  /** An axis that is outside may come no further out than it has been in. */
  #lowest: number;
  #highest: number;
  #spanStart: { at: number; position: number };
  /** In pulses a second. */
  #speed = 0;
  #topSpeed = 0;
  /** The speed that it gains in each millisecond, and the time at which it had `#speed`. */
  #gain = 0;
  #speedAt: number;
  #longestRamp = Infinity;

  constructor(
    private readonly motor: Motor,
    private readonly limitCheck: LimitCheck,
    heading: number,
    /** That of a motion which this one takes over at speed. */
    previous?: SoftLimitMonitor,
  ) {
    this.#position = this.#lowest = this.#highest = motor.api.getPosition(motor.address);
    this.#spanStart = { at: motor.connection.clock.now(), position: this.#position };
    this.#speedAt = this.#spanStart.at;
    limitCheck.head(heading, this.#position);
    if (!previous) return;
    [this.#speed, this.#gain, this.#speedAt] = [previous.#speed, previous.#gain, previous.#speedAt];
    [this.#spanStart, this.#longestRamp] = [previous.#spanStart, previous.#longestRamp];
    this.#topSpeed = Math.abs(this.#speed);
  }

  /** In seconds: a stop that begins before the next cycle and takes longer passes the limit. */
  get longestRamp(): number {
    return this.#longestRamp;
  }

  /** `stopSeconds` is the ramp from the highest speed so far, and no ramp is below `shortest`. */
  check(reading: Reading, stopSeconds: number, shortest: number): void {
    const { motor } = this;
    this.#measure(reading);
    const { periodMs } = motor.drive.cycle;
    // The measured speed is that of the middle of a span, and the next chance to stop is a cycle off.
    const ageMs = motor.connection.clock.now() - this.#speedAt + periodMs;
    const [position, speed] = [this.#position, Math.abs(this.#speed) + this.#gain * ageMs];
    const share = speed === 0 ? 0 : Math.min(1, speed / this.#topSpeed);
    const seconds = Math.max(shortest, share * stopSeconds);
    const restsAt = position + Math.sign(this.#speed) * speed * (seconds / 2 + periodMs / 1000);
    for (const heading of [1, -1]) {
      this.#checkSwitch(heading);
      const limit = limitAhead(motor, heading);
      const bound = heading > 0 ? Math.max(limit, this.#lowest) : Math.min(limit, this.#highest);
      const fitting = speed === 0 ? 0 : (2 * heading * (bound - position)) / speed;
      if (heading === Math.sign(this.#speed)) this.#longestRamp = fitting - (2 * periodMs) / 1000;
      if (heading * (restsAt - bound) <= motor.tolerancePulses()) continue;
      const ramp = Math.min(seconds, Math.max(fitting, motor.stopSeconds));
      throw softLimitFault(motor, 'the axis ran into', ramp);
    }
  }

  /** A switch that was pressed from the start may be left, but not pushed further. */
  #checkSwitch(heading: number): void {
    const { motor } = this;
    const side = heading > 0 ? 'positiveLimit' : 'negativeLimit';
    const deeper = heading * (this.#position - (heading > 0 ? this.#lowest : this.#highest));
    if (!this.limitCheck.status[side] || deeper <= motor.tolerancePulses()) return;
    if (motor.api.motionStatus(motor.address)[side]) throw limitFault(motor, heading);
  }

  #measure(reading: Reading): void {
    const position = (this.#position = reading.value('position'));
    const at = this.motor.connection.clock.now();
    this.#lowest = Math.min(this.#lowest, position);
    this.#highest = Math.max(this.#highest, position);
    const elapsed = at - this.#spanStart.at;
    if (elapsed < SPAN_MS) return;
    const speed = (((position - this.#spanStart.position) | 0) * 1000) / elapsed;
    const speedAt = at - elapsed / 2;
    this.#gain = Math.max(0, Math.abs(speed) - Math.abs(this.#speed)) / (speedAt - this.#speedAt);
    [this.#speed, this.#speedAt] = [speed, speedAt];
    this.#topSpeed = Math.max(this.#topSpeed, Math.abs(this.#speed));
    this.#spanStart = { at, position };
  }
}
