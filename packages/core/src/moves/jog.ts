import { ASSUMED, Direction, MotionStage } from '@pci-dmc/ffi';
import { refuse, type Caller } from '../calls/checks.js';
import { finite, type WaitOptions } from '../calls/options.js';
import type { Channel } from '../channel/channel.js';
import type { Profile } from '../channel/settings.js';
import { AxisState } from '../channel/state.js';
import type { Task } from '../supervision/activity.js';
import { softLimitFault, stoppedShort } from '../supervision/faults.js';
import { activities } from '../supervision/occupancy.js';
import { checkHeading, type Reading } from '../supervision/watch.js';
import { completeProfile, rampOf, type FullProfile } from './profile.js';

/** The options of a jog. */
export interface JogOptions extends Omit<Profile, 'velocity'>, WaitOptions {}

/** Refuses to go on outwards from a software limit. */
export function checkRoom(channel: Channel, heading: number): void {
  if (!channel.softLimits) return;
  const command = channel.commandPulses();
  const { min, max } = channel.softLimits;
  if ((heading > 0 && command >= max) || (heading < 0 && command <= min))
    throw softLimitFault(channel, 'the axis ran into');
}

export class Jog implements Task {
  readonly action: string;
  readonly state = AxisState.ContinuousMotion;
  readonly channels: readonly Channel[];
  readonly stopSeconds: number;
  readonly endless: string;
  speed: number;
  readonly #profile: FullProfile;
  readonly #heading: number;
  #seenBusy = false;
  #changing = false;
  #sentAt = 0;
  #origin = 0;

  constructor(
    call: Caller,
    private readonly channel: Channel,
    velocity: number,
    options: JogOptions,
  ) {
    if (finite(call, 'velocity', velocity) === 0)
      refuse(call, 'velocity', velocity, 'above or below 0; stop() stops');
    this.action = call.name;
    this.channels = [channel];
    this.#heading = Math.sign(velocity);
    this.endless = `jog ${this.#heading}`;
    this.#profile = completeProfile(call, this.channels, {
      ...options,
      velocity: Math.abs(velocity),
    });
    this.speed = channel.toPulseRate(call, 'velocity', Math.abs(velocity));
    this.stopSeconds = this.#profile.decelTime;
    const previous = activities.get(channel);
    this.#changing = previous?.task.endless === this.endless && previous.phase !== 'waiting';
  }

  prepare([reading]: readonly Reading[]): void {
    checkHeading(this.channel, reading!, this.#heading);
    checkRoom(this.channel, this.#heading);
  }

  start(): void {
    const { commands, connection } = this.channel;
    const direction = this.#heading > 0 ? Direction.Positive : Direction.Negative;
    this.#origin = this.channel.commandPulses();
    if (this.#changing) commands.changeSpeed(this.speed, this.#profile.accelTime);
    else commands.jog(direction, rampOf(this.#profile, this.speed), this.#profile.curve);
    this.#sentAt = connection.clock.now();
  }

  poll([reading]: readonly Reading[]): boolean {
    const elapsed = this.channel.connection.clock.now() - this.#sentAt;
    if (reading!.stage === MotionStage.Stopped) {
      const begun = this.#seenBusy || this.channel.commandPulses() !== this.#origin;
      if (begun || elapsed >= ASSUMED.busyFlagMs) throw stoppedShort(this.channels);
      return false;
    }
    this.#seenBusy = true;
    return reading!.stage === MotionStage.Cruising && elapsed > this.#profile.accelTime * 1000;
  }

  expectedMs(): number {
    return this.#profile.accelTime * 1000;
  }
}
