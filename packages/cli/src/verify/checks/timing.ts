/** When a move shows in the stage, the status and the interrupts. */
import { MotionStage } from '@pci-dmc/ffi';
import type { Checks } from '../bench/bench.js';
import { figure, yesOrNo, type Finding } from '../bench/finding.js';
import { percent } from '../bench/samples.js';

const LAST_HALF_PULSE_MS = 2;

/** A delay that was not over at one sample, and was at the next. Any longer wait covers it. */
function delay(pendingMs: number, overMs: number): Finding {
  const ms = pendingMs < 0.5 ? 0 : Math.round(overMs);
  return figure(ms, `${ms} ms`, pendingMs < 0.5 ? 0 : pendingMs, Infinity);
}

export const TIMING_CHECKS: Checks = {
  busyFlagMs: {
    motors: 1,
    *measure(bench) {
      const from = bench.clock.now();
      bench.moveBy(bench.pulses(0.01), bench.ramp(0));
      const shows = ({ stage, command } = bench.last): boolean =>
        stage !== MotionStage.Stopped || command !== 0;
      yield* bench.watch(shows, 'the move to show');
      return delay(bench.samples.at(-2)!.ms - from, bench.last.ms - from);
    },
  },

  stageLagMs: {
    motors: 1,
    *measure(bench) {
      const sentAt = bench.clock.now();
      bench.moveBy(bench.pulses(0.12), bench.ramp(0));
      const samples = yield* bench.watch(
        ({ stage, command }) => stage !== MotionStage.Stopped && command >= bench.pulses(0.005),
        'the stage to show',
      );
      // The speed is steady, so the counts show when the move set off, between two samples too.
      const startTimes = samples
        .filter(({ command }) => command > 0)
        .map(({ ms, command }) => ms - (1000 * (command - 0.5)) / bench.speed);
      const setOff = Math.max(sentAt, Math.min(...startTimes));
      const shown = samples.findIndex(({ stage }) => stage !== MotionStage.Stopped);
      const hidden = samples[shown - 1];
      bench.lateMs += Math.max(0, samples[shown]!.ms - setOff);
      return delay(hidden ? hidden.ms - setOff : 0, samples[shown]!.ms - setOff);
    },
  },

  targetReachedLagMs: {
    motors: 1,
    *measure(bench) {
      const target = bench.pulses(0.01);
      bench.moveBy(target, bench.ramp(0));
      const moving = yield* bench.watch(
        ({ command, status }) => command === target && status.targetReached,
        'status bit 10',
        12_000,
      );
      const resting = (yield* bench.wait(100)).map(({ position }) => position);
      // It has settled once it keeps within the band in which it later wavers.
      const [low, high] = [Math.min(...resting), Math.max(...resting)];
      const away = moving.findLastIndex(({ position }) => position < low || position > high);
      const [unsettled, settled] = [moving[away], moving[away + 1]];
      if (!unsettled || !settled) return delay(0, 0);
      // The counter shows the last pulse while the motor still makes the second half of it.
      const unseenMs = LAST_HALF_PULSE_MS + 500 / bench.speed;
      const [pending, set] = moving.slice(-2).map(({ ms }) => ms);
      return delay(pending! - settled.ms - unseenMs, set! - unsettled.ms - LAST_HALF_PULSE_MS);
    },
  },

  interruptMask: {
    motors: 1,
    *measure(bench) {
      const { api, at } = bench;
      const distance = bench.pulses(0.04);
      api.setIntFactor(at, { causes: { accelerationEnd: true } });
      try {
        api.intEnable(at);
        api.getIntStatus(at);
        const before = api.getIntCount(at);
        bench.moveBy(distance, bench.ramp(0.1));
        const raised = (): boolean => api.getIntCount(at) !== before;
        yield* bench.watch(({ command }) => raised() || command === distance, 'an interrupt');
        const share = bench.last.command / distance;
        const [status, again] = [api.getIntStatus(at), api.getIntStatus(at)];
        const detail = raised()
          ? `factor 4 interrupts at ${percent(share)} of a move, with status ${status.raw}, then ${again.raw}`
          : 'factor 4 raises no interrupt';
        const holds = raised() && share < 0.5 && status.accelerationEnd && again.raw === 0;
        return yesOrNo(holds, detail, raised() && share >= 0.5);
      } finally {
        api.intDisable(at);
        api.setIntFactor(at, { causes: {} });
      }
    },
  },
};
