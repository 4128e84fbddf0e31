// SIM_CASES sets the number of random cases in this file, and SIM_SEED picks other ones.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { describe, it } from 'vitest';
import { idealDuration, idealPaths } from './fixtures/ideal-paths.js';
import {
  assertDuration,
  assertEnd,
  assertOnPath,
  assertSmooth,
  card,
  freshAxes,
  issue,
  record,
} from './fixtures/recorded-moves.js';

const CASES = Number(process.env.SIM_CASES ?? 4000);
const SEED = Number(process.env.SIM_SEED ?? 1);
const int = (min, max) => fc.integer({ min, max });
const seconds = fc.oneof(
  { weight: 9, arbitrary: int(2, 80).map((ms) => ms / 1000) },
  fc.constant(0),
);
const sometimes = (arbitrary) => fc.oneof(fc.constant(0), arbitrary);

function property(name, share, arbitrary, check) {
  const numRuns = Math.ceil(CASES * share);
  it(`${name} (${numRuns} cases)`, { timeout: 0 }, () =>
    fc.assert(fc.property(arbitrary, check), { numRuns, seed: SEED }),
  );
}

const styles = fc.record({
  v3: fc.boolean(),
  sCurve: fc.boolean(),
  absolute: fc.boolean(),
  origin: int(-1e9, 1e9),
  cruiseMs: int(5, 150),
  startPercent: sometimes(int(1, 150)),
  endPercent: sometimes(int(1, 150)),
  first: seconds,
  second: seconds,
});

const { line, arc, arc2, arc3, heli } = idealPaths(2000, 4);
const moves = fc.oneof(
  ...[60, 5000, 1_000_000].map((size) =>
    fc.tuple(fc.oneof(...Object.values(idealPaths(size, 12))), styles, fc.constant(false)),
  ),
  fc.tuple(fc.oneof(line, arc, arc2, arc3, heli), styles, fc.constant(true)),
);
const singleMoves = fc.oneof(
  fc.tuple(idealPaths(500_000, 1).line, styles, fc.constant(false)),
  fc.tuple(idealPaths(2000, 1).line, styles, fc.boolean()),
);

/** Runs a move and disturbs it part of the way through. */
function disturb([path, style, pulse], percent, act) {
  const move = issue(path, style, pulse);
  const cycle = Math.floor(idealDuration(path.length, move.ramp) * 10 * percent) || 0;
  const points = record(move.axes, style.origin, cycle, () => act(card.at(...move.axes[0]), move));
  // Starting a new ramp in the tail of an S-curve can be up to twice as steep as that curve.
  const steepness = style.sCurve ? 4 : 1;
  const leap = Math.max(move.ramp.start, move.ramp.end);
  return { ...move, points, cycle, steepness, leap, radius: path.radius };
}

describe('every kind of move', () => {
  property(
    'keeps to its path, its speed and its time, and ends on target',
    0.5,
    moves,
    ([path, style, pulse]) => {
      const move = issue(path, style, pulse);
      const points = record(move.axes, style.origin);
      assertEnd(points, path.end);
      assertOnPath(points, path);
      assertSmooth(points, { ...move, radius: path.radius });
      assertDuration(points, path.length && idealDuration(path.length, move.ramp));
    },
  );

  property(
    'stops on its path, in time and without a jump',
    0.1,
    fc.tuple(moves, int(0, 99), seconds, fc.boolean()),
    ([move, percent, time, abort]) => {
      const run = disturb(move, percent, (axis) =>
        axis.call(abort && !move[2] ? 'sd_abort' : 'sd_stop', time),
      );
      assertOnPath(run.points, move[0]);
      const acceleration = Math.max(run.acceleration, run.speed / time) * run.steepness;
      assertSmooth(run.points, { ...run, acceleration });
      assert.ok(run.points.length - 1 <= run.cycle + time * 1000 + 2, 'the stop takes too long');
    },
  );

  property(
    'takes a new speed without a jump',
    0.1,
    fc.tuple(moves, int(0, 99), int(25, 300), seconds, int(0, 2)),
    ([move, percent, newPercent, time, way]) => {
      const [path, style, pulse] = move;
      const run = disturb(move, percent, (axis, { ramp }) => {
        const speed = Math.ceil((ramp.top * newPercent) / 100);
        if (pulse) axis.call('rm_04pi_md1_v_change', speed, time);
        else if (way === 0) axis.call('v_change', speed, time);
        else
          assert.ok(
            [0, 1, 9].includes(
              axis.try('feedrate_overwrite', way, way === 2 ? newPercent : speed, time),
            ),
          );
      });
      const factor = Math.max(1, newPercent / 100);
      const speed = run.speed * factor + 1;
      const acceleration =
        Math.max(run.acceleration, speed / time, speed / style.second) * run.steepness;
      assertEnd(run.points, path.end);
      assertOnPath(run.points, path);
      assertSmooth(run.points, { ...run, speed, acceleration, leap: run.leap * factor });
    },
  );

  property(
    'takes a new target in any phase without a jump',
    0.1,
    fc.tuple(singleMoves, int(0, 99), int(-150, 250)),
    ([move, percent, targetPercent]) => {
      const [path, style, pulse] = move;
      const target = Math.round((path.end[0] * targetPercent) / 100);
      const name = pulse ? 'rm_04pi_md1_p_change' : 'p_change';
      const run = disturb(move, percent, (axis) => axis.call(name, style.origin + target));
      assertEnd(run.points, [target]);
      // A ramp with no change of speed in it sets no rate, so the axis may turn round at once.
      const { start, top, end } = run.ramp;
      const acceleration =
        start === top || end === top ? Infinity : run.acceleration * run.steepness;
      assertSmooth(run.points, { ...run, acceleration });
      const reversals = run.points
        .slice(2)
        .filter(
          ([x], i) =>
            Math.abs(x - 2 * run.points[i + 1][0] + run.points[i][0]) >
            acceleration / 1e6 + (2 * run.leap) / 1000 + 2,
        );
      assert.deepEqual(reversals, []);
    },
  );

  property(
    'runs two segments at their own speeds',
    0.05,
    fc.tuple(
      styles,
      int(1, 50_000),
      int(1, 50_000),
      int(10, 150),
      seconds,
      fc.boolean(),
      fc.boolean(),
    ),
    ([style, one, two, secondMs, change, early, back]) => {
      const [axes, sign] = [freshAxes(1, style.origin), back ? -1 : 1];
      const [v1, v2] = [
        Math.ceil((one * 1000) / style.cruiseMs),
        Math.ceil((two * 1000) / secondMs),
      ];
      const given = style.absolute
        ? [style.origin + sign * one, style.origin + sign * (one + two)]
        : [sign * one, sign * two];
      const name = `start_${style.sCurve ? 's' : 't'}${style.absolute ? 'a' : 'r'}_move_2seg${early ? 2 : ''}`;
      card.at(1).call(name, ...given, 0, v1, v2, style.first, change, style.second);
      const points = record(axes, style.origin);
      assertEnd(points, [sign * (one + two)]);
      const rates = [v1 / style.first, Math.abs(v2 - v1) / change || 0, v2 / style.second];
      assertSmooth(points, { speed: Math.max(v1, v2), acceleration: 2 * Math.max(...rates) });
      const bridge = ((v1 + v2) / 2) * change;
      const cruise1 = one - (v1 * style.first) / 2 - (early ? bridge : 0);
      const cruise2 = two - (v2 * style.second) / 2 - (early ? 0 : bridge);
      if (cruise1 < 0 || cruise2 < 0) return;
      assertDuration(points, style.first + cruise1 / v1 + change + cruise2 / v2 + style.second);
    },
  );

  property(
    'runs on at its speed until it is stopped',
    0.05,
    fc.tuple(styles, int(100, 400_000), int(0, 1), fc.boolean()),
    ([style, top, direction, pulse]) => {
      const axes = freshAxes(1, style.origin, pulse);
      const axis = card.at(...axes[0]);
      if (pulse)
        axis.call('rm_04pi_md1_v_move', 0, top, style.first, direction, style.sCurve ? 2 : 1);
      else axis.call(style.sCurve ? 'sv_move' : 'tv_move', 0, top, style.first, direction);
      const cycles = Math.round(style.first * 1000) + style.cruiseMs;
      const points = record(axes, style.origin, cycles, () => axis.call('sd_stop', style.second));
      const distance = top * (style.first / 2 + style.cruiseMs / 1000 + style.second / 2);
      assertEnd(points, [direction ? -distance : distance]);
      assertSmooth(points, {
        speed: top,
        acceleration: (2 * top) / Math.min(style.first, style.second),
      });
      assertDuration(points, cycles / 1000 + style.second);
    },
  );
});

describe('moves in a row', () => {
  const legs = (size) =>
    fc.array(fc.tuple(int(1, size), int(-size, size)), { minLength: 2, maxLength: 20 });
  const total = (list) => list.reduce(([x, y], [dx, dy]) => [x + dx, y + dy], [0, 0]);

  property(
    'chain at speed with no lost time, however short they are',
    0.05,
    fc.tuple(legs(300), int(20_000, 2e6)),
    ([list, speed]) => {
      const axes = freshAxes(2, 0);
      for (const leg of list)
        card.on(1, 2).call('start_v3_move_xy', ...leg, speed, speed, speed, 0, 0, 1, 0);
      const points = record(axes, 0);
      assertEnd(points, total(list));
      assertSmooth(points, { speed, acceleration: Infinity });
      assertDuration(points, list.reduce((sum, leg) => sum + Math.hypot(...leg), 0) / speed);
    },
  );

  property(
    'blend under speed continue without passing their speed',
    0.05,
    fc.tuple(legs(5000), styles, int(0, 100), int(0, 1)),
    ([list, style, ratio, mode]) => {
      const [axes, speed] = [freshAxes(2, 0), 200_000];
      card.at(1).call('speed_continue', 1);
      card.at(1).call('speed_continue_mode', mode);
      card.at(1).call('speed_continue_combine_ratio', ratio);
      const name = style.sCurve ? 'start_sr_move_xy' : 'start_tr_move_xy';
      const some = list.slice(0, 5);
      for (const leg of some) card.on(1, 2).call(name, ...leg, 0, speed, style.first, style.second);
      const points = record(axes, 0);
      assertEnd(points, total(some));
      assertSmooth(points, {
        speed,
        acceleration: 2 * (speed / style.first + speed / style.second),
      });
    },
  );
});
