/** The speeds that the card plans, for one move and for several in its buffer. */
import { ArcDirection, CONSTANTS, ShortMoveMode } from '@pci-dmc/ffi';
import type { Bench, Checks } from '../bench/bench.js';
import { figure, Inconclusive, isNear, yesOrNo, type Finding } from '../bench/finding.js';
import type { Steps } from '../bench/pace.js';
import { largestAccepted, refusalOf } from '../bench/refusal.js';
import { msBetween, percent, speedBetween } from '../bench/samples.js';

/** The speed along a line of 4 by 3, as a share of the speed that was asked for. */
function* lineSpeed(bench: Bench): Steps<number> {
  const step = bench.pulses(0.01);
  const ramp = bench.ramp(undefined, 0.8);
  bench.api.startTrMoveXy(bench.pair, { distanceX: 4 * step, distanceY: 3 * step, ...ramp });
  const samples = yield* bench.finish();
  return (speedBetween(samples, 0.4 * step, 3.6 * step) * 1.25) / ramp.maxVelocity;
}

/** Runs a move that is too short to reach its speed, and tells what it keeps. */
function* shortMove(bench: Bench): Steps<Finding> {
  const seconds = 0.6;
  // At the given acceleration it peaks at half its speed, and lasts one ramp time in all.
  const distance = Math.round((bench.speed * seconds) / 4);
  bench.moveBy(distance, bench.ramp(seconds));
  yield* bench.watch(({ command }) => command >= distance, 'the end of the move');
  // The middle 60% of such a move takes this share of its time.
  const share = 1 - 2 * Math.sqrt(0.1);
  const ramps = msBetween(bench.samples, 0.2 * distance, 0.8 * distance) / share / (1000 * seconds);
  return yesOrNo(
    isNear(ramps, 1, 0.3),
    `a short move lasts ${ramps.toFixed(1)} ramp times`,
    isNear(ramps, 2, 0.3),
  );
}

function* withSpeedContinue(bench: Bench, observe: () => Steps<Finding>): Steps<Finding> {
  const { api, at } = bench;
  if (at.node > CONSTANTS.speedContinueAxes)
    throw new Inconclusive(`It needs a servo on nodes 1-${CONSTANTS.speedContinueAxes}.`);
  api.speedContinue(at, { enabled: true });
  try {
    api.speedContinueMode(at, { mode: ShortMoveMode.KeepAcceleration });
    api.speedContinueCombineRatio(at, { ratio: 100 });
    return yield* observe();
  } finally {
    api.speedContinue(at, { enabled: false });
  }
}

/** The milliseconds from the middle of one move to the middle of the next, with a dwell or none. */
function* gapWith(bench: Bench, count?: number): Steps<number> {
  const [from, distance] = [bench.last.command, bench.pulses(0.008)];
  bench.moveBy(distance, bench.ramp(0));
  if (count !== undefined) bench.api.bufDwell(bench.at, { count });
  bench.moveBy(distance, bench.ramp(0));
  yield* bench.watch(({ command }) => command >= from + 2 * distance, 'the move after the dwell');
  yield* bench.untilStill();
  return msBetween(bench.samples, from + distance / 2, from + 1.5 * distance);
}

export const PROFILE_CHECKS: Checks = {
  pathSpeed: {
    motors: 2,
    *measure(bench) {
      const share = yield* lineSpeed(bench);
      const detail = `a line runs at ${percent(share)} of its speed`;
      return yesOrNo(isNear(share, 1, 0.08), detail, isNear(share, 1.25, 0.08));
    },
  },

  speedMasterMode: {
    motors: 2,
    *measure(bench) {
      const choose = (mode: number): void => {
        for (const at of bench.pair) bench.api.linerSpeedMaster(at, { mode });
      };
      try {
        choose(1);
        const share = (yield* lineSpeed(bench)) / 1.25;
        return yesOrNo(
          isNear(share, 1, 0.08),
          `in mode 1 the longest axis runs at ${percent(share)}`,
        );
      } finally {
        choose(0);
      }
    },
  },

  arcTolerance: {
    motors: 2,
    *measure(bench) {
      const radius = bench.pulses(0.04);
      const accepts = function* (excess: number): Steps<boolean> {
        const arc = {
          centerX: radius,
          centerY: 0,
          endX: 2 * radius + excess,
          endY: 0,
          ...bench.ramp(),
        };
        const direction = ArcDirection.Clockwise;
        const refusal = refusalOf(() => bench.api.startTrArc3Xy(bench.pair, { ...arc, direction }));
        if (refusal !== undefined) return false;
        for (const at of bench.pair) bench.api.emgStop(at);
        yield* bench.untilStill();
        return true;
      };
      if (!(yield* accepts(0))) throw new Inconclusive('The card refuses an exact arc.');
      const most = yield* largestAccepted(0, radius, accepts);
      return figure(most, `${most} pulses${most === radius ? ' or more' : ''}`);
    },
  },

  bufferCounting: {
    motors: 1,
    *measure(bench) {
      for (let i = 0; i < 3; i++) bench.moveBy(bench.pulses(0.03));
      yield* bench.watch(({ command }) => command >= bench.pulses(0.005), 'the first move');
      const length = bench.api.getBufferLength(bench.at);
      return yesOrNo(length === 2, `it counts ${length} during the first of 3 moves`, length === 3);
    },
  },

  blending: {
    motors: 1,
    measure: (bench) =>
      withSpeedContinue(bench, function* () {
        const [distance, seconds] = [bench.pulses(0.025), 0.2];
        bench.moveBy(distance, bench.ramp(seconds));
        bench.moveBy(distance, bench.ramp(seconds));
        const samples = yield* bench.watch(({ command }) => command >= 2 * distance, 'both moves');
        const lostMs =
          msBetween(samples, distance / 2, 1.5 * distance) - (1000 * distance) / bench.speed;
        const lost = lostMs / (1000 * seconds);
        return yesOrNo(
          Math.abs(lost) < 0.25,
          `the joint costs ${Math.round(lostMs)} ms`,
          lost > 0.75,
        );
      }),
  },

  shortMoveMode: {
    motors: 1,
    measure: (bench) => withSpeedContinue(bench, () => shortMove(bench)),
  },

  rampShape: { motors: 1, measure: shortMove },

  twoSegmentForms: {
    motors: 1,
    *measure(bench) {
      const [distance, reach] = [bench.pulses(0.025), bench.pulses(0.004)];
      const shares: number[] = [];
      for (const form of ['startTrMove2seg', 'startTrMove2seg2'] as const) {
        const joint = bench.last.command + distance;
        const speeds = {
          ...bench.ramp(undefined, 0.5),
          maxVelocity2: bench.speed,
          changeTime: 0.3,
        };
        bench.api[form](bench.at, { distance, distance2: distance, ...speeds });
        const samples = yield* bench.finish();
        shares.push(speedBetween(samples, joint - reach, joint + reach) / bench.speed);
      }
      const [late, early] = shares;
      const detail = `from 50% to 100%, the joint is passed at ${percent(late!)} and at ${percent(early!)}`;
      return yesOrNo(late! < 0.65 && early! > 0.85, detail);
    },
  },

  dwellMsPerCount: {
    motors: 1,
    *measure(bench) {
      const [short, long] = [yield* gapWith(bench, 10), yield* gapWith(bench, 110)];
      const ms = Number(((long - short) / 100).toFixed(1));
      return figure(ms, `${ms} ms`);
    },
  },

  dwellBaseMs: {
    motors: 1,
    *measure(bench) {
      const gaps = [yield* gapWith(bench), yield* gapWith(bench, 10), yield* gapWith(bench, 20)];
      const ms = Math.round(2 * gaps[1]! - gaps[2]! - gaps[0]!);
      // Each gap is timed to a cycle.
      return figure(ms, `${ms} ms`, ms - CONSTANTS.cycleMs, ms + CONSTANTS.cycleMs);
    },
  },
};
