/** The forward pass: as fast as the brake lines of the look-ahead allow, one cycle at a time. */
import type { Stretch } from './stretch.js';
import type { Track } from './track.js';

/** Where on a track the path has got to. Stretch -1 is its start. */
export interface Cursor {
  readonly index: number;
  readonly left: number;
  readonly speed: number;
}

/** What the speed is held to, besides the limits. */
export interface Pace {
  /** 1 is the programmed speed. */
  readonly feed: number;
  readonly ceiling: number;
}

const ON_THE_LINE = 1 - 1e-9;
/** As a share of the distance from the start: what is lost in the digits of a place. */
const SPECK = 1e-14;

/** A part of a stretch with one acceleration. */
interface Phase {
  readonly acceleration: number;
  readonly distance: number;
  readonly endSpeed: number;
  /** It brakes for what lies ahead. */
  readonly forced: boolean;
}

function phaseOf(stretch: Stretch, left: number, speed: number, target: number): Phase {
  const { exit2, braking } = stretch;
  const speed2 = speed * speed;
  const line2 = exit2 + 2 * braking * left;
  const forced = speed2 >= line2 * ON_THE_LINE;
  let acceleration = 0;
  // After the feed was lowered the speed may be above the line. Full braking is safe even then,
  // since the line that it was below before is no steeper than that.
  if (speed > target) acceleration = -stretch.rate(-1, speed2);
  else if (forced) {
    const needed = Math.max(0, speed2 - exit2) / (2 * left);
    acceleration = -Math.min(needed, stretch.rate(-1, speed2));
  } else if (speed < target) acceleration = stretch.rateUpTo(1, speed2, left, target * target);

  let distance = left;
  if (!forced && braking + acceleration > 0)
    distance = Math.min(distance, (line2 - speed2) / (2 * (braking + acceleration)));
  if ((target - speed) * acceleration > 0) {
    const toTarget = (target * target - speed2) / (2 * acceleration);
    if (toTarget < distance) return { acceleration, distance: toTarget, endSpeed: target, forced };
  }
  const endSpeed = Math.sqrt(Math.max(0, speed2 + 2 * acceleration * distance));
  return { acceleration, distance, endSpeed, forced };
}

/**
 * Goes on for one cycle. `cramped` says that it was held back by the end of the track, and so
 * would have gone further on a longer one.
 */
export function advance(
  track: Track,
  from: Cursor,
  pace: Pace,
  marksPassed: number,
): Cursor & { cramped: boolean } {
  let { index, left, speed } = from;
  let cramped = false;
  for (let time = 1; time > 0;) {
    if (left === 0) {
      const next = track.at(index + 1);
      if (!next || marksPassed < (next.gate ?? 0)) {
        cramped ||= !next;
        speed = 0;
        break;
      }
      index++;
      left = next.length;
    }
    const stretch = track.at(index)!;
    const target = Math.min(stretch.ceiling, stretch.speed * pace.feed, pace.ceiling);
    if (speed === 0 && target === 0) break;
    const { acceleration, distance, endSpeed, forced } = phaseOf(stretch, left, speed, target);
    cramped ||= forced && !stretch.settled;
    const duration = distance > 0 ? (2 * distance) / (speed + endSpeed) : 0;
    if (duration <= time) {
      left -= distance;
      speed = endSpeed;
    } else {
      left = Math.max(0, left - (speed + (acceleration * time) / 2) * time);
      speed += acceleration * time;
    }
    // A stop can end short of the stretch by an error of rounding.
    if (left < SPECK * stretch.endPlace) left = 0;
    time -= duration;
  }
  return { index, left, speed, cramped };
}
