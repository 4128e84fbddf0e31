import { I32_MAX, refuse, type Caller } from '../calls/checks.js';
import { finite } from '../calls/options.js';
import type { Channel } from '../channel/channel.js';
import type { Ramp } from '../channel/commands.js';
import { AxisState } from '../channel/state.js';
import type { Task } from '../supervision/activity.js';
import { Arrival } from '../supervision/arrival.js';
import { checkSoftLimits } from '../supervision/faults.js';
import { checkHeading, type Reading } from '../supervision/watch.js';
import {
  completeProfile,
  durationMs,
  rampOf,
  type FullProfile,
  type MoveOptions,
} from './profile.js';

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
    to / channel.scale,
    `within ${I32_MAX / channel.scale} of where the axis stands`,
  );
}

/** Takes one axis to a target. It always sends the absolute target, so rounding cannot add up. */
export class PointMove implements Task {
  readonly action: string;
  readonly state = AxisState.DiscreteMotion;
  readonly channels: readonly Channel[];
  readonly stopSeconds: number;
  speed: number;
  readonly #profile: FullProfile;
  #arrival!: Arrival;
  #origin = 0;
  #exactTarget = 0;
  #target = 0;

  constructor(
    private readonly call: Caller,
    private readonly channel: Channel,
    private readonly goal: Goal,
    private readonly options: MoveOptions,
  ) {
    if ('position' in goal) channel.toPulses(call, 'position', goal.position);
    else finite(call, 'distance', goal.distance);
    this.action = call.name;
    this.channels = [channel];
    this.#profile = completeProfile(call, this.channels, options);
    this.speed = channel.toPulseRate(call, 'velocity', this.#profile.velocity);
    this.stopSeconds = this.#profile.decelTime;
  }

  prepare([reading]: readonly Reading[]): void {
    const { call, channel, goal } = this;
    this.#origin = channel.commandPulses();
    this.#exactTarget =
      'position' in goal ? goal.position : channel.origin(this.#origin) + goal.distance;
    this.#target = channel.toPulses(call, 'target', this.#exactTarget);
    checkTravel(call, 'target', channel, this.#origin, this.#target);
    checkSoftLimits(channel, this.#target);
    checkHeading(channel, reading!, this.#target - this.#origin);
  }

  start(): void {
    this.#arrival = new Arrival(this.channels, [this.#origin], this.options.tolerance);
    if (this.#target !== this.#origin) {
      this.channel.commands.moveTo(this.#target, this.#ramp(), this.#profile.curve);
      this.#arrival.expect([this.#target], 0);
    }
    this.channel.rememberTarget(this.#exactTarget);
  }

  poll(readings: readonly Reading[]): boolean {
    return this.#arrival.check(readings) === 'arrived';
  }

  expectedMs(): number {
    return durationMs(this.#target - this.channel.commandPulses(), this.#ramp());
  }

  changeTarget(call: Caller, position: number): void {
    const { channel } = this;
    const target = channel.toPulses(call, 'position', position);
    checkTravel(call, 'position', channel, channel.commandPulses(), target);
    checkSoftLimits(channel, target);
    channel.commands.changeTarget(target);
    this.#target = target;
    this.#arrival.expect([target], 0);
    channel.rememberTarget(position);
  }

  #ramp(): Ramp {
    return rampOf(this.#profile, this.speed);
  }
}
