/** Keeps a host's limits in force for a client that calls the C API. */
import { ErrorCode, FeedOverrideMode } from '@pci-dmc/ffi';
import type { CallFacts } from '../calls/actions.js';
import type { Motor } from '../motor/motor.js';
import { claimOn } from '../supervision/motion.js';
import { isMoving } from '../supervision/occupancy.js';
import type { Args } from './axes.js';
import type { Refusal } from './refusals.js';

/** A speed in whole pulses may have been rounded up. */
const ROUNDING = 1;

function topSpeedOf({ ownSettings: { maxVelocity = Infinity }, scale }: Motor): number {
  return maxVelocity * scale;
}

/** The motors are the host's own views of the axes. */
export class HostLimits {
  /** The client has turned the software limits off, as it must for homing. */
  readonly #lifted = new Set<Motor>();
  /** Of the last move on each axis: its programmed speed, and the most that its axes allow. */
  readonly #lastMoves = new Map<Motor, { speed: number; top: number }>();

  /** Narrows the limits that a call sets to the host's. */
  narrow({ at }: CallFacts, args: unknown[], motor: Motor): void {
    const limits = motor.drive.limits.inMotorPulses(motor.drive.limits.of('owner'));
    if (!limits) return;
    for (const place of [at.min!, at.max!])
      args[place] = Math.min(Math.max(args[place] as number, limits.min), limits.max);
  }

  /** The card has accepted a call that turns the software limits off. */
  noteLifted(motor: Motor): void {
    this.#lifted.add(motor);
    if (isMoving(motor)) this.restore(motor);
  }

  noteEnabled(motor: Motor): void {
    this.#lifted.delete(motor);
  }

  /** Due before every start but homing. The limits mean nothing to an axis that must still be homed. */
  restore(motor: Motor): void {
    if (!this.#lifted.has(motor) || (motor.settings.homing?.required && !motor.homed)) return;
    const { limits } = motor.drive;
    if (limits.of('owner')) limits.send(true);
    this.#lifted.delete(motor);
  }

  /** Along a path, the speed can be no more than that of all its axes at their limits. */
  checkMove({ speeds }: CallFacts, args: Args, motors: readonly Motor[]): Refusal | undefined {
    if (!speeds || motors.length === 0) return undefined;
    const speed = Math.max(...speeds.map((place) => Math.abs(args[place] as number)));
    const move = { speed, top: Math.hypot(...motors.map(topSpeedOf)) };
    const refusal = this.#check(move, motors[0]!.drive.sentOverride, motors);
    if (!refusal) for (const motor of motors) this.#lastMoves.set(motor, move);
    return refusal;
  }

  checkOverride({ at }: CallFacts, args: Args, motor: Motor): Refusal | undefined {
    const value = args[at.value!] as number;
    const percent = args[at.mode!] === FeedOverrideMode.Percent;
    if (
      claimOn(motor) &&
      topSpeedOf(motor) < Infinity &&
      !(percent && value <= 100 * motor.feedOverride)
    ) {
      const why = `${motor.label} has a maxVelocity, and the host runs its motion. Use setFeedOverride.`;
      return { status: ErrorCode.SpeedLimit, why };
    }
    const move = isMoving(motor) ? this.#lastMoves.get(motor) : undefined;
    if (percent) return move && this.#check(move, value / 100, [motor]);
    return this.#check({ speed: value, top: move?.top ?? topSpeedOf(motor) }, 1, [motor]);
  }

  #check(
    { speed, top }: { speed: number; top: number },
    override: number,
    motors: readonly Motor[],
  ): Refusal | undefined {
    if ((speed - ROUNDING) * override <= top) return undefined;
    const axes = motors.map(({ label }) => label).join(' and ');
    const [asked, allowed] = [speed * override, top].map(Math.round);
    const why = `${asked} pulses a second are more than the host's maxVelocity allows ${axes}: ${allowed}.`;
    return { status: ErrorCode.SpeedLimit, why };
  }
}
