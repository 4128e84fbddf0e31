import { MotionStage } from '@pci-dmc/ffi';
import { I32_MAX, refuse, type Caller } from '../calls/checks.js';
import { checkWait, finite, positive, type WaitOptions } from '../calls/options.js';
import type { Motor } from '../motor/motor.js';
import { checkProfile, type Profile, type SoftLimits } from '../motor/settings.js';
import { AxisState } from '../motor/state.js';
import { Arrival } from '../supervision/arrival.js';
import { runEndless, type RunningMotion } from '../supervision/endless.js';
import { Fault, softLimitFault } from '../supervision/faults.js';
import { limitAhead, type LimitCheck } from '../supervision/limit-check.js';
import { activities } from '../supervision/occupancy.js';
import { beginStop } from '../supervision/stop.js';
import { RESTART, type Restart, type Task } from '../supervision/task.js';
import type { Reading } from '../supervision/fault-monitor.js';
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
  readonly stopSeconds: number;
  readonly endless: string;
  readonly pace: AxisFeed;
  readonly #heading: number;
  readonly #renewWithinMs: number;
  #replaced: Jog | undefined;
  #limits: SoftLimits | undefined;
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
    this.pace = new AxisFeed(call, motor, completeProfile(call, this.motors, asked));
    this.stopSeconds = this.pace.profile.decelTime;
    this.renew();
  }

  get shortestStopSeconds(): number {
    return (this.#replaced ?? this).pace.shortestStopSeconds;
  }

  /** Tells whether it can go on from a running jog with no stop between them. */
  replace(running: Jog): boolean {
    if (running.endless !== this.endless || !this.pace.canTakeOver(running.pace)) return false;
    this.#replaced = running;
    return true;
  }

  renew(): void {
    this.#renewedAt = this.#now();
  }

  prepare([limitCheck]: readonly LimitCheck[]): void {
    this.observe();
    limitCheck!.head(this.#heading);
    this.#origin = limitCheck!.start;
    this.#limit = limitAhead(this.motor, this.#heading);
  }

  start(): void {
    const { motor, pace } = this;
    const replaced = this.#replaced;
    this.#sentAt = this.#now();
    if (replaced) {
      [this.#arrival, this.#limits] = [replaced.#arrival, replaced.#limits];
      [this.#origin, this.#headingSeen] = [replaced.#origin, replaced.#headingSeen];
      pace.takeOver(replaced.pace);
      this.#replaced = undefined;
      return;
    }
    const [origin, heading] = [this.#origin, this.#heading];
    const end = origin + heading * Math.min(I32_MAX, Math.abs(this.#limit - origin));
    const hasEnd = Number.isFinite(this.#limit);
    if (hasEnd) motor.commands.move(origin, end, pace.setOff(true), pace.profile.curve);
    else motor.commands.jog(heading, pace.setOff(false), pace.profile.curve);
    this.#limits = motor.softLimits;
    this.#headingSeen = hasEnd;
    this.#arrival = new Arrival(this.motors, [origin]);
    this.#arrival.expect([end]);
  }

  resume(limitChecks: readonly LimitCheck[]): void {
    this.prepare(limitChecks);
    this.start();
  }

  observe(): void {
    if (this.#now() - this.#renewedAt > this.#renewWithinMs)
      throw new Fault('timeout', `it was not renewed within ${this.#renewWithinMs} ms.`);
  }

  poll(readings: readonly Reading[]): boolean | Restart {
    const { motor } = this;
    if (motor.softLimits !== this.#limits) return RESTART;
    const astray = this.overlooked();
    if (astray) throw astray;
    const state = this.#arrival.check(readings);
    if (state === 'settling' || state === 'arrived') {
      if (motor.commandPulses() !== this.#limit) return RESTART;
      throw softLimitFault(motor, 'the axis ran into');
    }
    if (this.#renewWithinMs < Infinity) return true;
    const rampedUp = this.#now() - this.#sentAt > this.pace.ramp.accelTime * 1000;
    return rampedUp && readings[0]!.stage === MotionStage.Cruising;
  }

  expectedMs(): number {
    const { accelTime, decelTime } = this.pace.ramp;
    return (accelTime + decelTime) * 1000;
  }

  overlooked(): Fault | undefined {
    if (this.#headingSeen) return undefined;
    const travel = ((this.motor.commandPulses() - this.#origin) | 0) * this.#heading;
    this.#headingSeen = travel > 0;
    if (travel >= 0) return undefined;
    return new Fault('off-path', 'the axis set off the wrong way.', { suspects: ['jogDirection'] });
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
  const previous = activities.get(motor);
  // A paused jog stays paused: the new one is refused as busy.
  if (previous?.task instanceof Jog && !previous.paused) {
    if (previous.phase !== 'running' || !task.replace(previous.task))
      beginStop([motor], undefined, 'another jog replaced it.');
  }
  return Object.assign(await runEndless(task, options), { renew: () => task.renew() });
}
