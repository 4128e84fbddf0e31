import { Direction, MotionStage } from '@pci-dmc/ffi';
import { checkEnum, I32_MAX, isI32, refuse, type Caller } from '../calls/checks.js';
import { finite } from '../calls/options.js';
import type { Channel, End } from '../channel/channel.js';
import { AxisState } from '../channel/state.js';
import { attempt } from '../connection/errors.js';
import { Arrival } from '../supervision/arrival.js';
import { Fault } from '../supervision/faults.js';
import { checkSoftLimits, Fence } from '../supervision/fence.js';
import { RESTART, type Restart, type Task } from '../supervision/task.js';
import type { Reading } from '../supervision/watch.js';
import { AxisPace } from './axis-pace.js';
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
  channel: Channel,
  from: number,
  to: number,
): void {
  if (Math.abs(to - from) <= I32_MAX) return;
  refuse(
    call,
    name,
    channel.mapping.units(to),
    `within ${I32_MAX / channel.scale} of where the axis stands`,
  );
}

/**
 * Throws what `moveTo` would for its speed and the software limits, with no regard to the servo or
 * to homing. `from` is where the axis will stand by then; by default, where it is.
 */
export function checkMove(
  channel: Channel,
  target: number,
  { velocity, from }: { velocity?: number; from?: number },
): void {
  const call = channel.caller('moveTo');
  channel.toPulseRate(call, 'velocity', completeProfile(call, [channel], { velocity }).velocity);
  const start = from === undefined ? channel.commandPulses() : channel.toPulses(call, 'from', from);
  try {
    checkSoftLimits(channel, start, channel.toPulses(call, 'position', target), 'the target');
  } catch (error) {
    throw error instanceof Fault ? error.toError(call.name, [channel]) : error;
  }
}

function headingOf(call: Caller, channel: Channel, { direction }: MoveToOptions): number {
  if (direction === undefined) return 0;
  checkEnum(call, 'direction', direction, Direction, 'Direction');
  if (channel.mapping.modulo === undefined)
    refuse(call, 'direction', direction, 'left out: the axis has no modulo');
  return direction === Direction.Positive ? 1 : -1;
}

/** Takes one axis to a target, which it keeps exactly, so that rounding cannot add up. */
export class PointMove implements Task {
  readonly action: string;
  readonly state = AxisState.DiscreteMotion;
  readonly channels: readonly Channel[];
  readonly stopSeconds: number;
  readonly pace: AxisPace;
  readonly #heading: number;
  #arrival!: Arrival;
  #origin = 0;
  #end!: End;
  /** The card still has the target before a change. */
  #changeDue = false;

  constructor(
    private readonly call: Caller,
    protected readonly channel: Channel,
    private readonly goal: Goal,
    private readonly options: MoveToOptions,
  ) {
    if ('position' in goal) channel.toPulses(call, 'position', goal.position);
    else finite(call, 'distance', goal.distance);
    this.action = call.name;
    this.channels = [channel];
    this.#heading = headingOf(call, channel, options);
    this.pace = new AxisPace(call, channel, completeProfile(call, this.channels, options));
    this.stopSeconds = this.pace.profile.decelTime;
  }

  get shortestStopSeconds(): number {
    return this.pace.shortestStopSeconds;
  }

  prepare([fence]: readonly Fence[]): void {
    this.#origin = fence!.start;
    this.#end = this.#aim(this.call, 'target', this.goal, fence!);
  }

  start(): void {
    const { channel, pace } = this;
    const target = this.#end.pulses;
    this.#changeDue = false;
    this.#arrival = new Arrival(this.channels, [this.#origin], this.options.tolerance);
    if (target !== this.#origin) {
      channel.commands.move(this.#origin, target, pace.setOff(true), pace.profile.curve);
      this.#arrival.expect([target]);
    }
    channel.rememberEnd(this.#end);
  }

  resume([fence]: readonly Fence[]): void {
    this.#origin = fence!.start;
    fence!.pass([this.#origin, this.#end.pulses]);
    this.start();
  }

  poll(readings: readonly Reading[]): boolean | Restart {
    const state = this.#arrival.check(readings);
    if (!this.#changeDue) return state === 'arrived';
    if (state === 'settling' || state === 'arrived') return RESTART;
    return this.#sendChange(readings[0]!.stage) ?? false;
  }

  expectedMs(): number {
    return durationMs(this.#end.pulses - this.channel.commandPulses(), this.pace.ramp);
  }

  changeTarget(call: Caller, position: number, underWay: boolean): Restart | void {
    const { channel } = this;
    const { api, address } = channel;
    const [before, fence] = [this.#end.pulses, new Fence(channel, api.motionStatus(address))];
    const stage = api.motionDone(address);
    this.#end = this.#aim(call, 'position', { position }, fence);
    if (!underWay) return;
    this.#changeDue = true;
    if (stage === MotionStage.Cruising) return this.#sendChange(stage);
    // The change can wait for top speed only if the axis could still stop at the new target then.
    const { maxVelocity, accelTime, decelTime } = this.pace.ramp;
    const ramps = (maxVelocity * channel.feedOverride * (accelTime + decelTime)) / 2;
    if (Math.sign(before - this.#origin) * (this.#end.pulses - fence.start) < ramps) return RESTART;
  }

  /** Whether the card takes a new target while the speed changes is only an assumption. */
  #sendChange(stage: MotionStage): Restart | void {
    const { channel } = this;
    if (stage === MotionStage.Decelerating) return RESTART;
    if (stage !== MotionStage.Cruising) return;
    const command = channel.commandPulses();
    const counter = (command | 0) + this.#end.pulses - command;
    if (!isI32(counter) || !attempt(() => channel.commands.changeTarget(counter))) return RESTART;
    this.#changeDue = false;
    this.#arrival.expect([this.#end.pulses]);
    channel.rememberEnd(this.#end);
  }

  #aim(call: Caller, name: string, goal: Goal, fence: Fence): End {
    const { channel } = this;
    const { mapping } = channel;
    const origin = channel.origin(fence.start);
    const here = mapping.units(origin.pulses + origin.fraction);
    let end: End;
    if ('position' in goal) {
      const target = mapping.reaching(finite(call, name, goal.position), here, this.#heading);
      end = channel.toSpot(call, name, target);
    } else {
      channel.toSpot(call, name, here + goal.distance);
      end = { ...mapping.shifted(origin, goal.distance), derived: true };
    }
    checkTravel(call, name, channel, fence.start, end.pulses);
    fence.pass([fence.start, end.pulses]);
    return end;
  }
}
