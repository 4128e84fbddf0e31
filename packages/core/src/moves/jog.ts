import { MotionStage } from '@pci-dmc/ffi';
import { I32_MAX, refuse, type Caller } from '../calls/checks.js';
import { checkWait, finite, positive, type WaitOptions } from '../calls/options.js';
import type { Motor } from '../motor/motor.js';
import { checkProfile, type Profile } from '../motor/settings.js';
import { AxisState } from '../motor/state.js';
import { Arrival } from '../supervision/arrival.js';
import { runEndless, type RunningMotion } from '../supervision/endless.js';
import { Fault, softLimitFault } from '../supervision/faults.js';
import { limitAhead, type LimitCheck } from '../supervision/limit-check.js';
import { motionOf } from '../supervision/occupancy.js';
import { beginStop } from '../supervision/stop.js';
import { RESTART, type Phase, type Restart, type Task } from '../supervision/task.js';
import type { Reading } from '../cycle/readings.js';
import { AxisFeed } from './axis-feed.js';
import { completeProfile } from './profile.js';

/** The options of a jog. */
export interface JogOptions extends Omit<Profile, 'velocity'>, WaitOptions {
  /**
   * A dead-man: the jog is stopped unless `renew` is called at least this often. So that renewing
   * can begin, `jog` then resolves as soon as it has started.
   */
  readonly renewWithinMs?: number;
}

/** A jog that is under way. */
export interface RunningJog extends RunningMotion {
  /** Gives a jog with `renewWithinMs` that much time again. It never revives one that has ended. */
  renew(): void;
}

/** With a software limit ahead it is a move to that limit, so the card itself lands there. */
class Jog implements Task {
  readonly action: string;
  readonly state = AxisState.ContinuousMotion;
  readonly motors: readonly Motor[];
  readonly endless: string;
  readonly feed: AxisFeed;
  readonly #heading: number;
  readonly #renewWithinMs: number;
  #replaced: Jog | undefined;
  /** An interlock can pause it before it has taken over, and then it starts from rest. */
  #wasPaused = false;
  #arrival!: Arrival;
  #origin = 0;
  #limit = Infinity;
  #headingSeen = false;
  #sentAt = 0;
  #renewedAt = 0;

  constructor(
    call: Caller,
    private readonly motor: Motor,
    velocity: number,
    options: JogOptions,
  ) {
    checkProfile(
      call,
      checkWait(call, options, ['accelTime', 'decelTime', 'curve', 'renewWithinMs']),
    );
    if (finite(call, 'velocity', velocity) === 0)
      refuse(call, 'velocity', velocity, 'above or below 0; stop() stops');
    const { renewWithinMs } = options;
    this.#renewWithinMs =
      renewWithinMs === undefined ? Infinity : positive(call, 'renewWithinMs', renewWithinMs);
    this.action = call.name;
    this.motors = [motor];
    this.#heading = Math.sign(velocity) * motor.mapping.sign;
    this.endless = `jog ${this.#heading}`;
    const asked = { ...options, velocity: Math.abs(velocity) };
    this.feed = new AxisFeed(call, motor, completeProfile(call, this.motors, asked));
    this.renew();
  }

  stopSeconds(asked = this.feed.profile.decelTime): number {
    return this.feed.stopSeconds(asked);
  }

  /** Tells whether it can go on from a running jog with no stop between them. */
  replace(running: Jog): boolean {
    if (running.endless !== this.endless || !this.feed.canTakeOver(running.feed)) return false;
    this.#replaced = running;
    return true;
  }

  renew(): void {
    this.#renewedAt = this.#now();
  }

  check([limit]: readonly LimitCheck[]): Restart | void {
    this.#checkRenewed();
    limit!.head(this.#heading);
    if (limitAhead(this.motor, this.#heading) !== this.#limit) return RESTART;
  }

  start([limit]: readonly LimitCheck[]): void {
    const { motor, feed } = this;
    const replaced = this.#wasPaused ? undefined : this.#replaced;
    this.#replaced = undefined;
    this.#sentAt = this.#now();
    if (replaced) {
      [this.#arrival, this.#limit] = [replaced.#arrival, replaced.#limit];
      [this.#origin, this.#headingSeen] = [replaced.#origin, replaced.#headingSeen];
      feed.takeOver(replaced.feed);
      return;
    }
    const [origin, heading] = [(this.#origin = limit!.start), this.#heading];
    this.#limit = limitAhead(motor, heading);
    // A gantry has no endless move, and its line is longer than the travel of either motor.
    const farthest = motor.second ? 2 ** 30 : I32_MAX;
    const end = origin + heading * Math.min(farthest, Math.abs(this.#limit - origin));
    const hasEnd = Number.isFinite(this.#limit) || motor.second !== undefined;
    // It reads where a gantry's second motor starts, which must not have set off yet.
    this.#arrival = new Arrival(this.motors, [origin]);
    if (hasEnd) motor.commands.move(origin, end, feed.setOff(true), feed.profile.curve);
    else motor.commands.jog(heading, feed.setOff(false), feed.profile.curve);
    this.#headingSeen = hasEnd;
    this.#arrival.expect([end]);
  }

  observe(_: readonly Reading[], phase: Phase): void {
    this.#wasPaused ||= phase !== 'running';
    if (!this.#replaced) this.#checkHeading();
    if (phase !== 'over') this.#checkRenewed();
  }

  poll(readings: readonly Reading[]): boolean | Restart {
    const { motor } = this;
    const state = this.#arrival.check(readings);
    if (state === 'settling' || state === 'arrived') {
      if (motor.commandPulses() !== this.#limit) return RESTART;
      throw softLimitFault(motor, 'the axis ran into');
    }
    if (this.#renewWithinMs < Infinity) return true;
    const rampedUp = this.#now() - this.#sentAt > this.feed.ramp.accelTime * 1000;
    return rampedUp && readings[0]!.stage === MotionStage.Cruising;
  }

  expectedMs(): number {
    const { accelTime, decelTime } = this.feed.ramp;
    return (accelTime + decelTime) * 1000;
  }

  #checkRenewed(): void {
    if (this.#now() - this.#renewedAt > this.#renewWithinMs)
      throw new Fault('timeout', `it was not renewed within ${this.#renewWithinMs} ms.`);
  }

  #checkHeading(): void {
    if (this.#headingSeen) return;
    const travel = ((this.motor.commandPulses() - this.#origin) | 0) * this.#heading;
    this.#headingSeen = travel > 0;
    if (travel < 0)
      throw new Fault('off-path', 'the axis set off the wrong way.', {
        suspects: ['jogDirection'],
      });
  }

  #now(): number {
    return this.motor.connection.clock.now();
  }
}

export async function jog(
  motor: Motor,
  velocity: number,
  options: JogOptions,
): Promise<RunningJog> {
  const task = new Jog(motor.caller('jog'), motor, velocity, options);
  const previous = motionOf(motor);
  // A paused jog stays paused: the new one is refused as busy.
  if (previous?.task instanceof Jog && !previous.paused) {
    if (previous.phase !== 'running' || !task.replace(previous.task))
      beginStop([motor], undefined, new Fault('interrupted', 'another jog replaced it.'));
  }
  return Object.assign(await runEndless(task, options), { renew: () => task.renew() });
}
