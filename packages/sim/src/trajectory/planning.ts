import type { Phase } from './profile.js';

/** The speeds that a move asks for. `start` and `end` may lie above `top`. */
export interface Ramp {
  readonly start: number;
  readonly top: number;
  readonly end: number;
  /** Seconds from `start` to `top`. */
  readonly accelTime: number;
  /** Seconds from `top` to `end`. */
  readonly decelTime: number;
  readonly sCurve: boolean;
  /** On a short move, keep the two times and lower the top speed, instead of keeping the rates. */
  readonly keepTimes?: boolean;
}

/** The second half of a two-segment move. */
export interface SecondSegment {
  /** Distance along the move at which it begins. */
  readonly at: number;
  readonly top: number;
  readonly changeTime: number;
  /** The change of speed is complete at the boundary, instead of starting there. */
  readonly early: boolean;
}

/** Seconds per unit of speed: the inverse of an acceleration, so that a step is 0, not infinite. */
const slowness = (seconds: number, from: number, to: number): number =>
  from === to ? 0 : seconds / Math.abs(to - from);

const speedAfter = (distance: number, from: number, slow: number): number =>
  slow === 0 ? Infinity : Math.sqrt(from * from + (2 * distance) / slow);

/** The speed after a distance on a ramp whose rate changes at the speed `via`. */
function speedAfterTwo(
  distance: number,
  from: number,
  slow: number,
  via: number,
  then: number,
): number {
  const toVia = (slow * (via * via - from * from)) / 2;
  return distance < toVia
    ? speedAfter(distance, from, slow)
    : speedAfter(distance - toVia, via, then);
}

/** The same ramp times, with every speed multiplied. */
export function scaleRamp(ramp: Ramp, factor: number): Ramp {
  return { ...ramp, start: ramp.start * factor, top: ramp.top * factor, end: ramp.end * factor };
}

/** Covers `length` exactly. An infinite length never slows down; a top speed of 0 holds. */
export function planMove(length: number, ramp: Ramp): Phase[] {
  const { top, end, sCurve } = ramp;
  // A ramp between two speeds that differ by rounding alone has no usable rate.
  const start = Math.abs(ramp.start - top) < 1e-6 * top ? top : ramp.start;
  if (length <= 0) return [];
  const accelTime = start === top ? 0 : ramp.accelTime;
  const decelTime = end === top ? 0 : ramp.decelTime;
  const cruise = length - ((start + top) * accelTime + (top + end) * decelTime) / 2;
  const via = (speed: number, first: number, middle: number, last: number): Phase[] => [
    { seconds: first, from: start, to: speed, sCurve },
    { seconds: middle, from: speed, to: speed, sCurve },
    { seconds: middle === Infinity ? 0 : last, from: speed, to: end, sCurve },
  ];
  if (cruise > 0) return via(top, accelTime, cruise / top, decelTime);

  const hill = top >= start && top >= end;
  if (hill && ramp.keepTimes) {
    const peak = (2 * length - start * accelTime - end * decelTime) / (accelTime + decelTime);
    if (peak >= Math.max(start, end)) return via(peak, accelTime, 0, decelTime);
  }
  const first = slowness(accelTime, start, top);
  const last = slowness(decelTime, top, end);
  const square = first * start * start + last * end * end + (hill ? 2 : -2) * length;
  const turn = Math.sqrt(square / (first + last));
  if (hill ? turn >= Math.max(start, end) : turn >= top && turn <= Math.min(start, end)) {
    return via(turn, first * Math.abs(turn - start), 0, last * Math.abs(turn - end));
  }
  // Too short for the given rates. The end speed wins, because the next move starts from it.
  return [{ seconds: (2 * length) / (start + end), from: start, to: end, sCurve }];
}

/** A ramp whose two times follow from one acceleration. */
export function rampAtRate(start: number, top: number, end: number, acceleration: number): Ramp {
  const time = (speed: number): number => Math.abs(top - speed) / acceleration;
  return { start, top, end, accelTime: time(start), decelTime: time(end), sCurve: false };
}

/** Two top speeds, one after the other. */
export function planTwoSegments(length: number, ramp: Ramp, second: SecondSegment): Phase[] {
  const rest = length - second.at;
  const end = Math.min(ramp.end, second.top);
  const up = slowness(ramp.accelTime, ramp.start, ramp.top);
  const change = slowness(second.changeTime, ramp.top, second.top);
  const down = slowness(ramp.decelTime, second.top, end);
  const wanted = second.early ? second.top : ramp.top;
  // A short segment lowers the speed at the boundary to what it can reach, or stop from.
  const boundary = Math.min(
    wanted,
    speedAfterTwo(second.at, ramp.start, up, ramp.top, change),
    speedAfterTwo(rest, end, down, second.top, change),
  );
  const atChangeRate = (top: number): boolean => boundary === wanted || boundary > top;
  const firstRate = atChangeRate(ramp.top) ? change : Math.max(change, down);
  const secondRate = atChangeRate(second.top) ? change : Math.max(change, up);
  return [
    ...planMove(second.at, {
      ...ramp,
      end: boundary,
      decelTime: firstRate * Math.abs(ramp.top - boundary),
    }),
    ...planMove(rest, {
      ...ramp,
      start: boundary,
      top: second.top,
      end,
      accelTime: secondRate * Math.abs(second.top - boundary),
    }),
  ];
}

/** How far an axis at `speed` runs if it brakes to rest at the move's own rate. Signed. */
export function brakingDistance(speed: number, ramp: Ramp): number {
  return (slowness(ramp.decelTime, ramp.top, ramp.end) * speed * Math.abs(speed)) / 2;
}

/**
 * Goes on from a present speed, at the move's own rates unless `changeTime` is given. A negative
 * speed points away from the target: the axis brakes to rest first, then comes back.
 */
export function planFrom(speed: number, length: number, ramp: Ramp, changeTime?: number): Phase[] {
  if (speed < 0) {
    const overrun = -brakingDistance(speed, ramp);
    const brake = { seconds: (2 * overrun) / -speed, from: speed, to: 0, sCurve: ramp.sCurve };
    return [brake, ...planFrom(0, length + overrun, ramp, changeTime)];
  }
  const accelTime =
    changeTime ?? slowness(ramp.accelTime, ramp.start, ramp.top) * Math.abs(ramp.top - speed);
  return planMove(length, { ...ramp, start: speed, accelTime, keepTimes: false });
}

/** Brakes to rest in `seconds`, or sooner if the path ends after `room`. */
export function planStop(speed: number, seconds: number, room: number, sCurve: boolean): Phase[] {
  if (speed === 0) return [];
  const fits = (speed * seconds) / 2 <= room;
  return [
    { seconds: fits ? seconds : (2 * room) / speed, from: speed, to: 0, sCurve: sCurve && fits },
  ];
}
