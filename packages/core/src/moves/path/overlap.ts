/** What happens where the card adds one move's ramp down to the next one's ramp up. */
import type { Motor } from '../../motor/motor.js';
import { lengthOf, pointAt, tangentAt, type Primitive } from '../../planning/primitives.js';
import { minus, norm, plus, type Point } from '../../planning/vectors.js';
import type { MoveBlock } from './blocks.js';
import type { Timing } from './timing.js';

export interface Timed {
  readonly block: MoveBlock;
  readonly timing: Timing;
}

/** How far the axes leave the path, at most. */
export interface Cut {
  readonly pulses: number;
  readonly units: number;
}

const SAMPLES = [0.2, 0.35, 0.5, 0.65, 0.8];
/** The worst moment can lie between two samples. */
const BETWEEN_SAMPLES = 1.3;

/** The point so far along a move from its start or, with a `way` of -1, from its end. */
function pointFrom(primitives: readonly Primitive[], way: 1 | -1, pulses: number): Point {
  const ordered = way > 0 ? primitives : primitives.toReversed();
  const outer = way > 0 ? 0 : 1;
  for (const [i, primitive] of ordered.entries()) {
    const length = lengthOf(primitive);
    if (pulses < length || i === ordered.length - 1)
      return pointAt(
        primitive,
        outer + way * Math.min(1, pulses / norm(tangentAt(primitive, outer)) || 0),
      );
    pulses -= length;
  }
  throw new Error('A move has no primitives.');
}

/** The seconds and the acceleration of a ramp. A short move keeps either its times or its rates. */
function rateOf(
  { block, timing }: Timed,
  key: 'accelTime' | 'decelTime',
  keepsTimes: boolean,
): [number, number] {
  const { speed, ramp } = timing;
  const reached = Math.min(1, (2 * block.pulses) / speed / (ramp.accelTime + ramp.decelTime));
  if (keepsTimes) return [ramp[key], (speed * reached) / ramp[key]];
  return [ramp[key] * Math.sqrt(reached), speed / ramp[key]];
}

/** It is worked out for straight ramps, which cut more than S-curves, and for both kinds of card. */
export function cutOf(motors: readonly Motor[], before: Timed, after: Timed, percent: number): Cut {
  const [tail, head] = [before.block.move.primitives, after.block.move.primitives];
  let [pulses, units] = [0, 0];
  for (const keepsTimes of [false, true]) {
    const [downSeconds, down] = rateOf(before, 'decelTime', keepsTimes);
    const [upSeconds, up] = rateOf(after, 'accelTime', keepsTimes);
    const seconds = (Math.min(downSeconds, upSeconds) * percent) / 100;
    if (seconds === 0) continue;
    for (const u of SAMPLES) {
      const left = (down * (seconds * (1 - u)) ** 2) / 2;
      const gone = (up * (seconds * u) ** 2) / 2;
      const actual = plus(
        pointFrom(tail, -1, left),
        minus(pointFrom(head, 1, gone), head[0]!.from),
      );
      const ideal =
        gone > left ? pointFrom(head, 1, gone - left) : pointFrom(tail, -1, left - gone);
      const off = minus(actual, ideal);
      pulses = Math.max(pulses, norm(off));
      units = Math.max(units, norm(off.map((value, i) => value / motors[i]!.scale)));
    }
  }
  return { pulses: pulses * BETWEEN_SAMPLES, units: units * BETWEEN_SAMPLES };
}

/** Whether every axis keeps its `maxAcceleration` while the two overlap. */
export function keepsAcceleration(before: Timed, after: Timed): boolean {
  const [first, second] = [before.block.move, after.block.move];
  const lines = first.shape.kind === 'line' && second.shape.kind === 'line';
  return before.timing.loads.every((load, i) => {
    // An axis that goes on the same way loses to one move what it gains from the other.
    const onwards =
      lines && (first.end[i]! - first.from[i]!) * (second.end[i]! - second.from[i]!) >= 0;
    return onwards || load + after.timing.loads[i]! <= 1;
  });
}
