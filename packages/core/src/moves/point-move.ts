import { Direction, MotionStage } from '@pci-dmc/ffi';
import { checkEnum, I32_MAX, isI32, refuse, type Caller } from '../calls/checks.js';
import { finite } from '../calls/options.js';
import type { End } from '../motor/drive.js';
import type { Motor } from '../motor/motor.js';
import { AxisState } from '../motor/state.js';
import { orElse } from '../connection/errors.js';
import { Arrival } from '../supervision/arrival.js';
import { Fault } from '../supervision/faults.js';
import { checkSoftLimits, LimitCheck } from '../supervision/limit-check.js';
import { RESTART, type Restart, type Task } from '../supervision/task.js';
import type { Reading } from '../cycle/readings.js';
import { AxisFeed } from './axis-feed.js';
import { completeProfile, durationMs, type MoveOptions } from './profile.js';

/** The options of a move of one axis to a position. */
export interface MoveToOptions extends MoveOptions {
  /** The way round that an axis with a `modulo` takes. Default: the shorter. */
  readonly direction?: Direction;
}

export type Goal = { readonly position: number } | { readonly distance: number };

/** The card keeps the length of a move in 32 bits, too. */
export function checkTravel(
  call: Caller,
  name: string,
  motor: Motor,
  from: number,
  to: number,
): void {
  if (Math.abs(to - from) <= I32_MAX) return;
  refuse(
    call,
    name,
    motor.mapping.units(to),
    `within ${I32_MAX / motor.scale} of where the axis stands`,
  );
}

/**
 * Throws what `moveTo` would for its speed and the software limits, with no regard to the servo or
 * to homing. `from` is where the axis will stand by then; by default, where it is.
 */
export function checkMove(
  motor: Motor,
  target: number,
  { velocity, from }: { velocity?: number; from?: number },
): void {
  const call = motor.caller('moveTo');
  motor.toPulseRate(call, 'velocity', completeProfile(call, [motor], { velocity }).velocity);
  const start = from === undefined ? motor.commandPulses() : motor.toPulses(call, 'from', from);
  try {
    checkSoftLimits(motor, start, motor.toPulses(call, 'position', target), 'the target');
  } catch (error) {
    throw error instanceof Fault ? error.toError(call.name, [motor]) : error;
  }
}

function headingOf(call: Caller, motor: Motor, { direction }: MoveToOptions): number {
  if (direction === undefined) return 0;
  checkEnum(call, 'direction', direction, Direction, 'Direction');
  if (motor.mapping.modulo === undefined)
    refuse(call, 'direction', direction, 'left out: the axis has no modulo');
  return direction === Direction.Positive ? 1 : -1;
}

/** Takes one axis to a target, which it keeps exactly, so that rounding cannot add up. */
export class PointMove implements Task {
  readonly action: string;
  readonly state = AxisState.DiscreteMotion;
  readonly motors: readonly Motor[];
  readonly feed: AxisFeed;
  readonly #heading: number;
  #arrival!: Arrival;
  /** The card's heading in which it set off. */
  #way = 0;
  #end: End | undefined;
  /** The same in units. With backlash, its pulses depend on the side from which the axis comes. */
  #place = 0;
  /** The card still has the target before a change. */
  #changeDue = false;
  /** The card has been given a target that the axis may pass first. */
  #turnsRound = false;

  constructor(
    private readonly call: Caller,
    protected readonly motor: Motor,
    private readonly goal: Goal,
    private readonly options: MoveToOptions,
  ) {
    if ('position' in goal) motor.toPulses(call, 'position', goal.position);
    else finite(call, 'distance', goal.distance);
    this.action = call.name;
    this.motors = [motor];
    this.#heading = headingOf(call, motor, options);
    this.feed = new AxisFeed(call, motor, completeProfile(call, this.motors, options));
  }

  stopSeconds(asked?: number): number {
    return this.feed.stopSeconds(asked);
  }

  check([limit]: readonly LimitCheck[]): Restart | void {
    if (this.#end) limit!.pass([limit!.start, this.#target]);
    else this.#end = this.#aim(this.call, 'target', this.goal, limit!);
    // It may still be on its way out, where the card would stop it dead on a new limit.
    if (this.#turnsRound) return RESTART;
  }

  start([limit]: readonly LimitCheck[]): void {
    const { motor, feed } = this;
    if (motor.drive.screw) this.#end = { ...this.#end, ...motor.mapping.spot(this.#place) };
    const [origin, target] = [limit!.start, this.#target];
    this.#way = Math.sign(target - origin);
    this.#changeDue = this.#turnsRound = false;
    this.#arrival = new Arrival(this.motors, [origin], this.options.tolerance);
    if (target !== origin) {
      motor.commands.move(origin, target, feed.setOff(true), feed.profile.curve);
      this.#arrival.expect([target]);
    }
    motor.rememberEnd(this.#end!);
  }

  poll(readings: readonly Reading[]): boolean | Restart {
    const state = this.#arrival.check(readings);
    if (!this.#changeDue) return state === 'arrived';
    if (state === 'settling' || state === 'arrived') return RESTART;
    return this.#sendChange(readings[0]!.stage) ?? false;
  }

  expectedMs(): number {
    return durationMs(this.#target - this.motor.commandPulses(), this.feed.ramp);
  }

  changeTarget(call: Caller, position: number, underWay: boolean): Restart | void {
    const { motor } = this;
    const { api, address } = motor;
    const limitCheck = new LimitCheck(motor, api.motionStatus(address));
    const stage = api.motionDone(address);
    this.#end = this.#aim(call, 'position', { position }, limitCheck);
    if (!underWay) return;
    this.#changeDue = true;
    if (motor.second) return RESTART;
    if (stage === MotionStage.Cruising && !motor.drive.screw) return this.#sendChange(stage);
    // The change can wait for top speed only if the axis could still stop at the new target then.
    if (this.#mayOverrun(limitCheck.start)) return RESTART;
  }

  #mayOverrun(from: number): boolean {
    const { maxVelocity, accelTime, decelTime } = this.feed.ramp;
    const ramps = (maxVelocity * this.motor.feedOverride * (accelTime + decelTime)) / 2;
    return this.#turnsRound || this.#way * (this.#target - from) < ramps;
  }

  get #target(): number {
    return this.#end!.pulses;
  }

  /** Whether the card takes a new target while the speed changes is only an assumption. */
  #sendChange(stage: MotionStage): Restart | void {
    const { motor } = this;
    if (stage === MotionStage.Decelerating) return RESTART;
    if (stage !== MotionStage.Cruising) return;
    const command = motor.commandPulses();
    const overruns = this.#mayOverrun(command);
    // The target's pulses are those for a load that comes from this side.
    if (overruns && motor.drive.screw) return RESTART;
    const counter = (command | 0) + this.#target - command;
    const send = (): boolean => (motor.commands.changeTarget(counter), true);
    if (!isI32(counter) || !orElse(send, false)) return RESTART;
    this.#changeDue = false;
    this.#turnsRound = overruns;
    this.#arrival.expect([this.#target]);
    motor.rememberEnd(this.#end!);
  }

  #aim(call: Caller, name: string, goal: Goal, limitCheck: LimitCheck): End {
    const { motor } = this;
    const { mapping } = motor;
    const origin = motor.origin(limitCheck.start);
    const here = mapping.units(origin.pulses + origin.fraction);
    let end: End;
    if ('position' in goal) {
      const target = mapping.reaching(finite(call, name, goal.position), here, this.#heading);
      end = motor.toSpot(call, name, target);
    } else {
      motor.toSpot(call, name, here + goal.distance);
      end = { ...mapping.shifted(origin, goal.distance), derived: true };
    }
    checkTravel(call, name, motor, limitCheck.start, end.pulses);
    limitCheck.pass([limitCheck.start, end.pulses]);
    this.#place = mapping.units(end.pulses + end.fraction);
    return end;
  }
}
