import { Curve, HomeMethod } from '@pci-dmc/ffi';
import { refuse, type Caller } from '../../calls/checks.js';
import { attemptEach } from '../../connection/errors.js';
import type { Reading } from '../../cycle/readings.js';
import type { Motor } from '../../motor/motor.js';
import { AxisState } from '../../motor/state.js';
import { Arrival } from '../../supervision/arrival.js';
import { Fault } from '../../supervision/faults.js';
import { LimitCheck } from '../../supervision/limit-check.js';
import type { Task } from '../../supervision/task.js';
import { Squaring } from '../squaring.js';
import { Homing, type HomeOptions } from './homing.js';

/** A stop takes this long to show in the feedback, beyond the cycles that it takes to decide. */
const STOP_DELAY_MS = 3;
const RETREAT_SECONDS = 0.25;
const INWARDS: Partial<Record<HomeMethod, number>> = {
  [HomeMethod.NegativeLimit]: 1,
  [HomeMethod.PositiveLimit]: -1,
};

/**
 * Both drives seek their own switch, at the same time and speed. Then the second motor squares the
 * beam. Meanwhile the sides may move apart by twice the sum of `maxSkew` and `homeOffset`.
 */
class GantryHoming implements Task {
  readonly action: string;
  readonly state = AxisState.Homing;
  readonly slowedBy = ['homeSpeedUnit'] as const;
  readonly racks = true;
  readonly motors: readonly Motor[];
  readonly #gantry: NonNullable<Motor['drive']['gantry']>;
  readonly #sides: readonly Motor[];
  readonly #searches: readonly Homing[];
  readonly #bound: number;
  #found = [false, false];
  /** Once both are found: the move that makes room for the squaring, and then that. */
  #retreat: Arrival | undefined;
  #squaring: Squaring | undefined;
  #startSkew = 0;
  /** How far the sides have moved apart, and when that was seen. */
  #rack = { pulses: 0, at: 0 };

  constructor(
    private readonly call: Caller,
    private readonly motor: Motor,
    options: HomeOptions,
    /** The card's heading away from the limit switches on which it homes, or 0 if it uses none. */
    private readonly inwards: number,
  ) {
    this.action = call.name;
    this.motors = [motor];
    this.#gantry = motor.drive.gantry!;
    this.#sides = [motor, motor.second!];
    this.#searches = this.#sides.map((side) => new Homing(call, side, options));
    this.#bound = 2 * (this.#gantry.maxSkew + Math.abs(this.#gantry.homeOffset));
  }

  stopSeconds(asked?: number): number {
    return (this.#squaring ?? this.#searches[0]!).stopSeconds(asked);
  }

  check(): void {
    for (const search of this.#searches) search.check();
  }

  start(): void {
    const limits = this.#sides.map((side) => new LimitCheck(side, side.read().status));
    this.#startSkew = this.#gantry.skew;
    this.#rack.at = this.motor.connection.clock.now();
    for (const [i, search] of this.#searches.entries()) search.prepare(limits[i]!);
    for (const search of this.#searches) search.setOff();
  }

  poll(): boolean {
    if (this.#squaring) return this.#squaring.poll() && this.#searches[0]!.declareHomed();
    if (this.#retreat) {
      if (this.#retreat.check([]) === 'arrived') this.#square();
      return false;
    }
    const readings = this.#sides.map((side) => side.read());
    this.#found = this.#found.map((found, i) => found || this.#searches[i]!.search(readings[i]!));
    this.#checkRack(readings);
    if (!this.#found.includes(false)) this.#setCounters();
    return false;
  }

  expectedMs(): number {
    return this.#searches[0]!.expectedMs();
  }

  cleanUp(failed: boolean): void {
    attemptEach(this.#searches, (search) => search.cleanUp(failed && this.#found.includes(false)));
  }

  #checkRack(readings: readonly Reading[]): void {
    const { drive, connection } = this.motor;
    const [first, second] = this.#sides.map((side, i) => side.drive.feedback(readings[i]));
    const pulses = this.#gantry.skewOf(first!, second!) - this.#startSkew;
    const at = connection.clock.now();
    const rate = (pulses - this.#rack.pulses) / Math.max(1, at - this.#rack.at);
    this.#rack = { pulses, at };
    this.#assertWithinBound(pulses + rate * (2 * drive.cycle.periodMs + STOP_DELAY_MS));
  }

  #assertWithinBound(rack: number): void {
    const { motor } = this;
    if (Math.abs(rack) <= this.#bound) return;
    const most = +(this.#bound / motor.scale).toPrecision(6);
    const message = `one side found its switch, and the other would have racked the beam by over ${most}. Check both switches, or home more slowly.`;
    throw new Fault('homing-failed', message, { motor, stopAtOnce: true });
  }

  #setCounters(): void {
    const { motor } = this;
    const gantry = this.#gantry;
    this.#assertWithinBound(this.#rack.pulses - gantry.homeOffset);
    const { pulses } = this.#searches[0]!.setCounters();
    motor.second!.setCounters({ pulses: gantry.sense * (pulses + gantry.homeOffset), fraction: 0 });
    gantry.offset = 0;
    // A side that homes on a limit switch stands on it, and its alarm would keep it there.
    for (const { api, address } of this.#sides)
      if (api.motionStatus(address).alarm) api.setRalm(address);
    if (this.inwards * gantry.homeOffset <= 0) return this.#square();
    // The second side would have to go into its switch, so both come away by that much first.
    const end = pulses + gantry.homeOffset;
    const seconds = this.stopSeconds();
    const maxVelocity = Math.ceil(Math.abs(gantry.homeOffset) / Math.max(RETREAT_SECONDS, seconds));
    const ramp = { startVelocity: 0, maxVelocity, accelTime: seconds, decelTime: seconds } as const;
    this.#retreat = new Arrival(this.motors, [pulses]);
    motor.commands.move(pulses, end, ramp, Curve.Trapezoid);
    this.#retreat.expect([end]);
  }

  #square(): void {
    this.#squaring = new Squaring(this.call, this.motor, {});
    this.#squaring.check();
    this.#squaring.start();
  }
}

export function homingOf(call: Caller, motor: Motor, options: HomeOptions): Task {
  const method = options.method ?? motor.settings.homing?.method;
  if (!motor.second || method === undefined || method === HomeMethod.CurrentPosition)
    return new Homing(call, motor, options);
  if (HomeMethod[method].includes('Index'))
    refuse(
      call,
      'method',
      method,
      "one without the index pulse, since a gantry's two can be a turn apart",
    );
  return new GantryHoming(call, motor, options, motor.mapping.sign * (INWARDS[method] ?? 0));
}
