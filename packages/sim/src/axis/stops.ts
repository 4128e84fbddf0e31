import { release, releaseAxis } from './activity.js';
import type { Axis } from './axis.js';
import { dropQueue } from './buffer.js';
import { endless, Move } from './move.js';

/** An axis and all that must stop with it: the other axes of its move and of its group. */
function partnersOf(axis: Axis): Set<Axis> {
  const partners = new Set([axis]);
  for (const partner of partners) {
    const { activity } = partner;
    for (const other of activity?.axes ?? []) if (other.activity === activity) partners.add(other);
    const groups = partner.coordinator.groups.filter((group) => group.includes(partner));
    for (const other of groups.flat()) partners.add(other);
  }
  return partners;
}

function abandon({ activity, cycle }: Axis): void {
  if (!activity) return;
  release(activity, cycle.now);
  activity.abandon?.();
}

/** Stops an axis and its partners at once, and empties their buffers. */
export function halt(axis: Axis, spares?: (partner: Axis) => boolean): void {
  for (const partner of partnersOf(axis)) {
    if (spares?.(partner)) continue;
    dropQueue(partner);
    abandon(partner);
  }
}

/** A drive stops by itself. Not every card then stops the other axes of its move. */
export function dropOut(axis: Axis): void {
  const { dda } = axis.coordinator;
  if (axis.activity === dda && axis.traits.ddaDropOut) return dda.dropOut(axis);
  if (axis.traits.wholeMoveStops || !(axis.activity instanceof Move)) return halt(axis);
  dropQueue(axis);
  releaseAxis(axis, axis.cycle.now);
}

/** Stops an axis and its partners on a ramp, and empties their buffers. */
export function slowStop(axis: Axis, seconds: number): void {
  // A limit calls this within a cycle, which some partners may not have been through yet.
  for (const { activity } of partnersOf(axis)) if (activity instanceof Move) activity.drive();
  const partners = [...partnersOf(axis)];
  const moves = new Set<Move>();
  const others: Axis[] = [];
  for (const partner of partners) {
    if (partner.activity instanceof Move) moves.add(partner.activity);
    else if (partner.activity) others.push(partner);
  }
  for (const move of moves) move.absorbChain();
  partners.forEach(dropQueue);
  for (const move of moves) move.stop(seconds);
  others.forEach(abandon);
  for (const other of others) brake(other, seconds);
}

/** Takes an axis that no move was steering from its present speed to rest. */
function brake(axis: Axis, seconds: number): void {
  const speed = Math.abs(axis.velocity);
  if (speed === 0 || seconds === 0) return;
  const move = new Move({
    axes: [axis],
    kind: 'endless',
    shape: endless(Math.sign(axis.velocity)),
    ramp: { start: speed, top: speed, end: 0, accelTime: 0, decelTime: seconds, sCurve: false },
  });
  move.brakeFrom(speed, seconds);
}
