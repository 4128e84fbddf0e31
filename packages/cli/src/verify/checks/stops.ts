/** What stops a move, or changes it on its way. */
import { FeedOverrideMode, SoftLimitAction } from '@pci-dmc/ffi';
import type { Checks } from '../bench/bench.js';
import { figure, Inconclusive, isNear, yesOrNo } from '../bench/finding.js';
import { largestAccepted, refusalOf } from '../bench/refusal.js';
import { percent, speedBetween } from '../bench/samples.js';

const MOST_PERCENT = 100_000;

export const STOP_CHECKS: Checks = {
  softLimitStatus: {
    motors: 1,
    *measure(bench) {
      const limit = bench.pulses(0.005);
      const touched = (): boolean => bench.api.getSoftLimitStatus(bench.at).positive;
      bench.motor.fence(limit);
      const before = touched();
      bench.moveBy(2 * limit);
      yield* bench.finish();
      const detail = `it reads ${Number(before)} before the limit, and ${Number(touched())} on it`;
      return yesOrNo(!before && touched(), detail, before && !touched());
    },
  },

  softLimitStops: {
    motors: 1,
    *measure(bench) {
      const seconds = 0.2;
      const overruns: number[] = [];
      for (const action of [SoftLimitAction.Immediate, SoftLimitAction.Decelerate]) {
        const limit = bench.last.command + bench.pulses(0.015);
        bench.motor.fence(limit, action);
        bench.moveBy(bench.pulses(0.05), bench.ramp(seconds));
        yield* bench.finish();
        overruns.push(bench.last.command - limit);
      }
      const [immediate, ramped] = overruns;
      return yesOrNo(
        immediate === 0 && isNear(ramped!, (bench.speed * seconds) / 2, 0.25),
        `it ends ${immediate} pulses past the limit, and ${ramped} with a ramp`,
      );
    },
  },

  wholeMoveStops: {
    motors: 2,
    *measure(bench) {
      const { api, motors } = bench;
      const [first, second] = motors;
      if (second!.axis.settings.brake)
        throw new Inconclusive('It needs two axes that have no brake.');
      const distance = bench.pulses(0.03);
      const stopsFirst = function* (stop: () => void) {
        const end = bench.last.command + distance;
        const line = { distanceX: distance, distanceY: distance, ...bench.ramp() };
        api.startTrMoveXy([first!.address, second!.address], line);
        yield* bench.untilMoving();
        stop();
        yield* bench.untilStill();
        return bench.last.command !== end;
      };
      const byStop = yield* stopsFirst(() => api.emgStop(second!.address));
      second!.released = true;
      const byDrive = yield* stopsFirst(() => api.ipoSetSvon(second!.address, { on: false }));
      const verb = (stops: boolean): string => (stops ? 'stops' : 'goes on');
      const detail = `the other axis ${verb(byStop)} after emg_stop, and ${verb(byDrive)} after servo off`;
      return yesOrNo(byStop && byDrive, detail, byStop);
    },
  },

  targetChange: {
    motors: 1,
    *measure(bench) {
      const target = bench.pulses(0.03);
      bench.moveBy(2 * target, bench.ramp(0.5));
      yield* bench.untilMoving();
      const position = bench.motor.counterAt(target);
      const refusal = refusalOf(() => bench.api.pChange(bench.at, { position }));
      if (refusal !== undefined) return yesOrNo(false, `during acceleration it answers ${refusal}`);
      yield* bench.watch(({ command }) => command >= target, 'the new target');
      yield* bench.untilStill();
      const { command } = bench.last;
      return yesOrNo(
        command === target,
        `sent to ${target} during acceleration, it ends at ${command}`,
      );
    },
  },

  feedOverrideScope: {
    motors: 1,
    *measure(bench) {
      const distance = bench.pulses(0.02);
      const slow = bench.ramp(undefined, 0.5);
      bench.moveBy(distance, slow);
      bench.moveBy(distance, slow);
      yield* bench.watch(({ command }) => command > distance / 5, 'the first move');
      const change = { mode: FeedOverrideMode.RunningMove, value: bench.speed, changeTime: 0.01 };
      bench.api.feedrateOverwrite(bench.at, change);
      const samples = yield* bench.watch(
        ({ command }) => command >= 2 * distance,
        'the second move',
      );
      const [running, next] = [0.35, 1.35].map(
        (from) =>
          speedBetween(samples, from * distance, (from + 0.5) * distance) / slow.maxVelocity,
      );
      const detail = `the running move goes to ${percent(running!)}, and the next to ${percent(next!)}`;
      return yesOrNo(isNear(running!, 2, 0.2) && isNear(next!, 1, 0.2), detail);
    },
  },

  maxOverridePercent: {
    motors: 1,
    *measure(bench) {
      const { api, at, motor } = bench;
      // The motor stands, so no percentage can speed it up.
      let present = 100;
      const accepts = (value: number): boolean => {
        const change = { mode: FeedOverrideMode.Percent, value, changeTime: 0.1 };
        if (value === present || refusalOf(() => api.feedrateOverwrite(at, change)) === undefined)
          present = value;
        return present === value;
      };
      try {
        if (!accepts(50))
          throw new Inconclusive('The card takes no override while the axis stands.');
        const most = yield* largestAccepted(100, MOST_PERCENT, function* (value) {
          yield* bench.wait(1);
          return accepts(value);
        });
        return figure(most, `${most}%${most === MOST_PERCENT ? ' or more' : ''}`);
      } finally {
        if (!accepts(100)) motor.fail(`keeps a feed override of ${present}%`);
      }
    },
  },
};
