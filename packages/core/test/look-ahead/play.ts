import { PathPlanner } from '../../src/planning/look-ahead/planner.js';

export const linesThrough = (points, velocity) =>
  points.slice(1).map((to, k) => ({
    kind: 'move',
    primitives: [{ kind: 'line', from: points[k], to }],
    velocity,
  }));

/** A source that holds back all segments from number `ready` on. */
export function sourceOf(segments) {
  const iterator = segments[Symbol.iterator]();
  return {
    ready: Infinity,
    given: 0,
    exhausted: false,
    take() {
      if (this.given >= this.ready) return undefined;
      const { value, done } = iterator.next();
      if (done) this.exhausted = true;
      else this.given++;
      return value;
    },
  };
}

/**
 * Plays a plan to its end, and gives its rows. Before each draft, `turn` may change the plan or the
 * source, and says how many rows are then planned and how many played.
 */
export function play(start, limits, segments, turn = () => ({ planned: 500, played: 500 })) {
  const source = sourceOf(segments);
  const planner = new PathPlanner(start, limits, source);
  const rows = [planner.row(0)];
  for (let turns = 0; !planner.complete || rows.length <= planner.lastRow; turns++) {
    if (turns > 5000) throw new Error('The plan does not end.');
    const now = rows.length - 1;
    const { planned, played } = turn(planner, source, now, turns);
    planner.adopt(planner.draft(now, { until: now + planned, urgent: now + 10 }));
    while (rows.length <= Math.min(now + played, planner.lastRow))
      rows.push(planner.row(rows.length));
    planner.forget(rows.length - 1);
  }
  return rows;
}
