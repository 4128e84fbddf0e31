/** Homing. No search is let run to a switch. */
import { HomeMethod } from '@pci-dmc/ffi';
import { RAMP_SECONDS, type Bench, type Checks } from '../bench/bench.js';
import { figure, Inconclusive, isNear, unitOf, yesOrNo } from '../bench/finding.js';
import type { Steps } from '../bench/pace.js';
import { meanRpm } from '../bench/samples.js';

/** The speed that is asked for: 30 rpm if a count is ten times what we think. */
const COUNTS = 3;

function* homing<T>(
  bench: Bench,
  method: HomeMethod,
  offset: number,
  observe: () => Steps<T>,
): Steps<T> {
  const { api, at, motor } = bench;
  // Far from any offset, so that a homing which ends shows as a leap, and can be undone.
  yield* motor.relabel(bench.pulses(2));
  motor.homing = true;
  api.setHomeConfig(at, {
    method,
    offset,
    lowSpeed: COUNTS,
    highSpeed: COUNTS,
    accelTime: RAMP_SECONDS,
  });
  api.setHomeMove(at);
  try {
    return yield* observe();
  } finally {
    api.escapeHomeMove(at);
  }
}

function untilTurning(bench: Bench): Steps<unknown> {
  return bench.watch(
    ({ position }) => Math.abs(position) > bench.motor.noise,
    'the homing to turn the motor',
  );
}

export const HOMING_CHECKS: Checks = {
  homeSpeedUnit: {
    motors: 1,
    measure: (bench) =>
      homing(bench, HomeMethod.PositiveLimit, 0, function* () {
        yield* untilTurning(bench);
        yield* bench.wait(2000 * RAMP_SECONDS);
        const end = bench.clock.now() + 300;
        const samples = yield* bench.watch(
          ({ ms, position }) => ms >= end || Math.abs(position) > bench.pulses(0.08),
          'the search',
        );
        const rpm = Math.abs(meanRpm(samples));
        if (rpm < 0.05) throw new Inconclusive('The search was too slow to time.');
        return unitOf(rpm / COUNTS, `a speed of ${COUNTS} makes ${rpm.toFixed(1)} rpm`);
      }),
  },

  indexHoming: {
    motors: 1,
    measure: (bench) =>
      homing(bench, HomeMethod.NextIndexPositive, 0, function* () {
        yield* untilTurning(bench);
        const rises = bench.last.position > 0;
        return yesOrNo(rises, `method 34 counts ${rises ? 'up' : 'down'}`);
      }),
  },

  homeOffsetSign: {
    motors: 1,
    measure(bench) {
      const offset = bench.pulses(0.02);
      return homing(bench, HomeMethod.CurrentPosition, offset, function* () {
        const read = (): number => bench.api.getPosition(bench.at);
        yield* bench.until(() => read() < bench.pulses(1), 'the homing to set the counters');
        yield* bench.untilStill();
        const detail = `an offset of ${offset} reads ${read()}`;
        return isNear(Math.abs(read()), offset)
          ? figure(Math.sign(read()), detail)
          : yesOrNo(false, detail, false);
      });
    },
  },
};
