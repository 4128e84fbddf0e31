import type { MotionStatus } from '@pci-dmc/ffi';
import type { Channel } from '../channel/channel.js';
import { Fault, limitFault, softLimitFault } from './faults.js';

/** The software limit in a direction; infinite if there is none. */
export function limitAhead({ softLimits }: Channel, heading: number): number {
  return heading > 0 ? (softLimits?.max ?? Infinity) : (softLimits?.min ?? -Infinity);
}

/** An axis that is outside its limits may move towards them. */
export function checkSoftLimits(channel: Channel, from: number, to: number, what: string): void {
  const heading = Math.sign(to - from);
  if (heading === 0 || heading * (to - limitAhead(channel, heading)) <= 0) return;
  throw softLimitFault(channel, `${what} ${channel.mapping.units(to)} is outside`);
}

/**
 * Where an axis may go from where it stands. Every motion passes here before it is sent. Places and
 * headings are in the card's pulses.
 */
export class Fence {
  /** The command when the fence was put up. */
  readonly start: number;

  constructor(
    readonly channel: Channel,
    readonly status: MotionStatus,
  ) {
    this.start = channel.commandPulses();
  }

  /**
   * Checks a move to a position: its start, each place where the axis turns round, and its end.
   */
  pass(places: readonly number[]): void {
    const { channel } = this;
    if (channel.settings.homing?.required && !channel.homed)
      throw new Fault('not-homed', 'the axis is not homed. Home it first.', { channel });
    for (let i = 1; i < places.length; i++) {
      const [from, to] = [Math.round(places[i - 1]!), Math.round(places[i]!)];
      const heading = Math.sign(to - from);
      if (heading * (to - this.start) >= 0) this.#checkSwitch(heading);
      checkSoftLimits(channel, from, to, i === places.length - 1 ? 'the target' : 'the path at');
    }
  }

  /** Checks a motion that has no end. */
  head(heading: number, from = this.start): void {
    this.#checkSwitch(heading);
    if (heading !== 0 && heading * (from - limitAhead(this.channel, heading)) >= 0)
      throw softLimitFault(this.channel, 'the axis ran into');
  }

  #checkSwitch(heading: number): void {
    const { positiveLimit, negativeLimit } = this.status;
    if ((heading > 0 && positiveLimit) || (heading < 0 && negativeLimit))
      throw limitFault(this.channel, heading);
  }
}
