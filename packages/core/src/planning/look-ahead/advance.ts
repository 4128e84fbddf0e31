/** The forward pass: as fast as the braking curves of the look-ahead allow, one cycle at a time. */
import type { Block } from './block.js';
import type { BlockQueue } from './block-queue.js';

/** Where in the blocks the path has got to. Block -1 is its start. */
export interface Cursor {
  readonly index: number;
  readonly left: number;
  readonly speed: number;
}

/** What the speed is held to, besides the limits. */
export interface SpeedLimit {
  /** 1 is the programmed speed. */
  readonly feed: number;
  readonly ceiling: number;
}

const ON_THE_CURVE = 1 - 1e-9;
/** As a share of the distance from the start: what is lost in the digits of a place. */
const SPECK = 1e-14;

/** A part of a block with one acceleration. */
interface Phase {
  readonly acceleration: number;
  readonly distance: number;
  readonly endSpeed: number;
  /** It brakes for what lies ahead. */
  readonly forced: boolean;
}

function phaseOf(block: Block, left: number, speed: number, target: number): Phase {
  const { exit2, braking } = block;
  const speed2 = speed * speed;
  const curve2 = exit2 + 2 * braking * left;
  const forced = speed2 >= curve2 * ON_THE_CURVE;
  let acceleration = 0;
  // After the feed was lowered the speed may be above the braking curve. Full braking is safe even
  // then, since the curve that it was below before is no steeper than that.
  if (speed > target) acceleration = -block.rate(-1, speed2);
  else if (forced) {
    const needed = Math.max(0, speed2 - exit2) / (2 * left);
    acceleration = -Math.min(needed, block.rate(-1, speed2));
  } else if (speed < target) acceleration = block.rateUpTo(1, speed2, left, target * target);

  let distance = left;
  if (!forced && braking + acceleration > 0)
    distance = Math.min(distance, (curve2 - speed2) / (2 * (braking + acceleration)));
  if ((target - speed) * acceleration > 0) {
    const toTarget = (target * target - speed2) / (2 * acceleration);
    if (toTarget < distance) return { acceleration, distance: toTarget, endSpeed: target, forced };
  }
  const endSpeed = Math.sqrt(Math.max(0, speed2 + 2 * acceleration * distance));
  return { acceleration, distance, endSpeed, forced };
}

/**
 * Goes on for one cycle. `cramped` says that it was held back because no more blocks are
 * known, and so would have gone further with more.
 */
export function advance(
  blocks: BlockQueue,
  from: Cursor,
  limit: SpeedLimit,
  marksPassed: number,
): Cursor & { cramped: boolean } {
  let { index, left, speed } = from;
  let cramped = false;
  for (let time = 1; time > 0;) {
    if (left === 0) {
      const next = blocks.at(index + 1);
      if (!next || marksPassed < (next.gate ?? 0)) {
        cramped ||= !next;
        speed = 0;
        break;
      }
      index++;
      left = next.length;
    }
    const block = blocks.at(index)!;
    const target = Math.min(block.ceiling, block.speed * limit.feed, limit.ceiling);
    if (speed === 0 && target === 0) break;
    const { acceleration, distance, endSpeed, forced } = phaseOf(block, left, speed, target);
    cramped ||= forced && !block.settled;
    const duration = distance > 0 ? (2 * distance) / (speed + endSpeed) : 0;
    if (duration <= time) {
      left -= distance;
      speed = endSpeed;
    } else {
      left = Math.max(0, left - (speed + (acceleration * time) / 2) * time);
      speed += acceleration * time;
    }
    // A stop can end short of the block by an error of rounding.
    if (left < SPECK * block.endPlace) left = 0;
    time -= duration;
  }
  return { index, left, speed, cramped };
}

/** Runs through a block in one go, as `advance` would cycle by cycle with no override. */
export function traverse(block: Block, entrySpeed: number): { cycles: number; speed: number } {
  const target = Math.min(block.ceiling, block.speed);
  let [left, speed, cycles] = [block.length, entrySpeed, 0];
  while (left > 0 && left >= SPECK * block.endPlace) {
    const { distance, endSpeed } = phaseOf(block, left, speed, target);
    if (distance > 0) cycles += (2 * distance) / (speed + endSpeed);
    left -= distance;
    speed = endSpeed;
  }
  return { cycles, speed };
}
