import { Queue } from './queue.js';
import type { Stretch } from './stretch.js';

/** The stretches ahead, and the backward pass over them. It always plans to stop at its end. */
export class Track extends Queue<Stretch> {
  #feed = 1;

  /** Brings the brake lines up to date, after stretches were added or for another feed. */
  lookAhead(feed = this.#feed): void {
    const anew = feed !== this.#feed;
    this.#feed = feed;
    let exit2 = 0;
    let settled = false;
    for (let index = this.end - 1; index >= this.first; index--) {
      const stretch = this.at(index)!;
      const top2 = Math.min(stretch.ceiling, stretch.speed * feed) ** 2;
      if (exit2 >= top2) [exit2, settled] = [top2, true];
      if (!anew && exit2 === stretch.exit2 && settled === stretch.settled) return;
      stretch.exit2 = exit2;
      stretch.settled = settled;
      stretch.braking = stretch.rateUpTo(-1, exit2, stretch.length, top2);
      exit2 += 2 * stretch.braking * stretch.length;
      if (exit2 >= top2) [exit2, settled] = [top2, true];
      if (stretch.gate !== undefined) [exit2, settled] = [0, true];
    }
  }
}
