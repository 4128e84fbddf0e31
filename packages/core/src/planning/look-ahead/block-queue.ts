import { Queue } from './queue.js';
import type { Block } from './block.js';

/** The blocks ahead, and the backward pass over them. It always plans to stop after the last. */
export class BlockQueue extends Queue<Block> {
  #feed = 1;

  /** Brings the braking curves up to date, after blocks were added or for another feed. */
  lookAhead(feed = this.#feed): void {
    const anew = feed !== this.#feed;
    this.#feed = feed;
    let exit2 = 0;
    let settled = false;
    for (let index = this.end - 1; index >= this.first; index--) {
      const block = this.at(index)!;
      const top2 = Math.min(block.ceiling, block.speed * feed) ** 2;
      settled ||= exit2 >= top2;
      exit2 = Math.min(exit2, top2);
      if (!anew && exit2 === block.exit2 && settled === block.settled) return;
      block.exit2 = exit2;
      block.settled = settled;
      block.braking = block.rateUpTo(-1, exit2, block.length, top2);
      exit2 += 2 * block.braking * block.length;
      const entry2 = block.gate === undefined ? top2 : 0;
      settled ||= exit2 >= entry2;
      exit2 = Math.min(exit2, entry2);
    }
  }
}
