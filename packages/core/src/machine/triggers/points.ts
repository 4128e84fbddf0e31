/** From the positions that a user gives to the counts at which the card fires. */
import { isI32, lengthOf, refuse, type Caller } from '../../calls/checks.js';
import { checkOptions, finite, integer } from '../../calls/options.js';
import type { CompareEncoder } from './encoder.js';

/** Triggers at even distances, in the axis's units. */
export interface EvenTriggers {
  /** The position of the first. */
  readonly from: number;
  /** The distance from one to the next. Its sign gives the direction of travel. */
  readonly interval: number;
  readonly count: number;
}

export interface Point {
  /** As the user reads it. */
  readonly position: number;
  readonly count: number;
  /** 1 if the counter rises as it is passed, or -1. */
  readonly heading: number;
}

const MOST_POINTS = 100_000;

/** `travel` is in units that go on counting on a rotary axis. `direction` is that of the first. */
function toPoints(
  call: Caller,
  encoder: CompareEncoder,
  travel: readonly number[],
  direction: number,
  nameOf: (index: number) => string,
): Point[] {
  const { motor } = encoder;
  const { mapping } = motor;
  const { modulo } = mapping;
  const here = mapping.units(motor.positionPulses());
  const turns = mapping.reaching(travel[0]!, here, direction) - travel[0]!;
  const points: Point[] = [];
  for (const [i, units] of travel.entries()) {
    const way = i > 0 ? units - travel[i - 1]! : direction || units + turns - here;
    const heading = way * mapping.sign < 0 ? -1 : 1;
    const count = encoder.countAt(mapping.pulsesHeading(units + turns, heading));
    if (!isI32(count)) refuse(call, nameOf(i), units, `within what ${encoder.name} can count`);
    if (i > 0 && (way === 0 || count === points[i - 1]!.count))
      refuse(call, nameOf(i), units, `at least one count of ${encoder.name} from the one before`);
    const position = modulo === undefined ? units : units - modulo * Math.floor(units / modulo);
    points.push({ position, count, heading });
  }
  return points;
}

/** A rotary axis goes the short way from each position to the next. */
export function listedPoints(
  call: Caller,
  encoder: CompareEncoder,
  positions: readonly number[],
): Point[] {
  const { mapping } = encoder.motor;
  const nameOf = (index: number): string => `positions[${index}]`;
  const travel: number[] = [];
  lengthOf(call, 'positions', positions, 1, MOST_POINTS);
  for (const [i, position] of positions.entries())
    travel.push(mapping.reaching(finite(call, nameOf(i), position), travel[i - 1] ?? position));
  return toPoints(call, encoder, travel, Math.sign((travel[1] ?? travel[0]!) - travel[0]!), nameOf);
}

/** Each is rounded by itself, so an interval that is no whole number of counts does not drift. */
export function evenPoints(call: Caller, encoder: CompareEncoder, triggers: EvenTriggers): Point[] {
  const { from, interval, count } = checkOptions(call, triggers, ['from', 'interval', 'count']);
  finite(call, 'from', from);
  if (finite(call, 'interval', interval) === 0)
    refuse(call, 'interval', interval, 'above or below 0');
  const length = integer(call, 'count', count, 1, MOST_POINTS);
  const travel = Array.from({ length }, (_, i) => from + i * interval);
  return toPoints(call, encoder, travel, Math.sign(interval), (i) => `from + ${i} × interval`);
}
