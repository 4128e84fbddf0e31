import { ASSUMED, MotionStage } from '@pci-dmc/ffi';
import type { Channel } from '../channel/channel.js';
import { stoppedShort } from './faults.js';
import type { Reading } from './watch.js';

/** `pending`: a move was sent but does not show yet. `settling`: the command has arrived. */
export type ArrivalState = 'pending' | 'moving' | 'settling' | 'arrived';

/**
 * The one definition of "done": every axis is idle, its command is on the target, its drive says
 * so, and its feedback is within tolerance. Idle alone proves nothing: the busy flag can be late.
 */
export class Arrival {
  #targets: readonly number[];
  #origins: readonly number[];
  #seenBusy: boolean[];
  #idle = true;
  #roundedByCard = false;
  #sentAt = -Infinity;
  /** The least time that the moves sent since the last standstill take, at programmed speed. */
  #programmedMs = 0;
  #fastestOverride = 0;
  #lastLook = 0;
  #longestGap = 0;

  /** `origins` are the commands of the idle axes, in pulses. */
  constructor(
    private readonly channels: readonly Channel[],
    origins: readonly number[],
    private readonly tolerance?: number,
  ) {
    this.#targets = this.#origins = origins;
    this.#seenBusy = origins.map(() => false);
  }

  /** Notes a move that has been sent. With `roundedByCard`, the card works its end out itself. */
  expect(targets: readonly number[], durationMs: number, roundedByCard = false): void {
    if (this.#idle) {
      this.#idle = false;
      this.#origins = this.#targets;
      this.#seenBusy.fill(false);
      this.#sentAt = this.#lastLook = this.#now();
      this.#longestGap = 0;
      this.#programmedMs = this.#fastestOverride = 0;
    }
    this.#programmedMs += durationMs;
    this.#targets = targets;
    this.#roundedByCard ||= roundedByCard;
  }

  check(readings: readonly Reading[]): ArrivalState {
    const now = this.#now();
    this.#longestGap = Math.max(this.#longestGap, now - this.#lastLook);
    this.#lastLook = now;
    this.#fastestOverride = Math.max(this.#fastestOverride, this.channels[0]!.feedOverride);
    let moving = false;
    readings.forEach(({ stage }, i) => {
      if (stage !== MotionStage.Stopped) moving = this.#seenBusy[i] = true;
    });
    if (moving) return 'moving';

    const commands = this.channels.map((channel) => channel.commandPulses());
    const slack = (i: number): number =>
      this.#roundedByCard ? Math.max(1, this.#tolerance(i)) : 0;
    const short = commands.map((command, i) => Math.abs(command - this.#targets[i]!) > slack(i));
    const seen = commands.map(
      (command, i) => this.#seenBusy[i] || Math.abs(command - this.#origins[i]!) > slack(i),
    );
    const noneSeen = !this.#idle && !seen.includes(true);
    const unproven = noneSeen || short.some((isShort, i) => isShort && !seen[i]);
    if (unproven && now - this.#sentAt < ASSUMED.busyFlagMs) return 'pending';
    // Standing at the end proves nothing if the path begins there or may pass it on the way. Then
    // it needs the time to have run: since it was sent or, if nobody saw it, between two looks.
    const closed = this.#targets.every(
      (target, i) => Math.abs(target - this.#origins[i]!) <= slack(i),
    );
    const availableMs = noneSeen ? this.#longestGap : now - this.#sentAt;
    const neededMs = this.#programmedMs / this.#fastestOverride / 2;
    const cannotHaveRun = !this.#idle && (closed || this.#roundedByCard) && availableMs < neededMs;
    if (short.includes(true) || cannotHaveRun) throw stoppedShort(this.channels);

    this.#idle = true;
    const settled = this.channels.every(
      (channel, i) =>
        readings[i]!.status.targetReached &&
        Math.abs(channel.positionPulses() - this.#targets[i]!) <=
          Math.max(this.#tolerance(i), slack(i)),
    );
    return settled ? 'arrived' : 'settling';
  }

  #tolerance(i: number): number {
    const channel = this.channels[i]!;
    return this.tolerance === undefined ? channel.tolerancePulses : this.tolerance * channel.scale;
  }

  #now(): number {
    return this.channels[0]!.connection.clock.now();
  }
}
