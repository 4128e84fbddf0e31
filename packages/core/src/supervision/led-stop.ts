import type { Channel } from '../channel/channel.js';
import { attempt } from '../connection/errors.js';
import { Halt, type Lead } from './halt.js';
import type { Slowdown } from './task.js';
import type { Watch } from './watch.js';

/** Sees through a ramp that a task plays itself, while the halts of its axes wait. */
export class LedStop implements Lead {
  over = false;
  readonly ms: number;
  #afterwards: (() => void) | undefined;

  constructor(
    private readonly slowdown: Slowdown,
    /** The axes that it keeps idle too, since a stop of theirs would cut the ramp short. */
    private readonly channels: readonly Channel[],
    private readonly watches: readonly Watch[],
  ) {
    this.ms = slowdown.ms;
    for (const channel of channels) Halt.follow(channel, this);
  }

  /** Runs a step once the ramp has ended, in whichever way. */
  whenOver(step: () => void): void {
    if (this.over) step();
    else this.#afterwards = step;
  }

  poll(channel: Channel): void {
    if (channel !== this.channels[0]) return;
    const played = attempt(() => {
      for (const watch of this.watches) watch.read();
      if (this.slowdown.poll()) this.#end(0);
    });
    if (!played) this.abandon();
  }

  abandon(): void {
    if (!this.over) this.#end('now');
  }

  #end(style: 0 | 'now'): void {
    this.over = true;
    for (const channel of this.channels) Halt.begin(channel, style);
    this.#afterwards?.();
  }
}
