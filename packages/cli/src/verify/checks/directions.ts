/** Which way the card goes, and where it ends. A wrong guess here sends an axis elsewhere. */
import {
  ArcDirection,
  Curve,
  Direction,
  ErrorCode,
  HelixDirection,
  Positioning,
  type Address,
} from '@pci-dmc/ffi';
import { RAMP_SECONDS, type Bench, type Checks } from '../bench/bench.js';
import { isNear, yesOrNo } from '../bench/finding.js';
import type { Steps } from '../bench/pace.js';

const SHAPE = { curve: Curve.Trapezoid, positioning: Positioning.Relative };

const trio = (bench: Bench): [Address, Address, Address] => [
  ...bench.pair,
  bench.motors[2]!.address,
];

/** Whether the second axis rises first, on a turn round a centre that lies ahead on the first. */
function* risesFirst(bench: Bench, radius: number): Steps<boolean> {
  yield* bench.watch(({ commands }) => Math.abs(commands[1]!) > radius / 2, 'the turn to begin');
  return bench.last.commands[1]! > 0;
}

const sense = (clockwise: boolean): string => `Dir 1 turns ${clockwise ? '' : 'counter-'}clockwise`;

/** Sees a spiral through, and gives its degrees, clockwise, round a centre on the first axis. */
function* degreesRound(bench: Bench, centre: number): Steps<number> {
  let [total, last] = [0, 180];
  for (const { commands } of yield* bench.finish()) {
    const angle = (Math.atan2(commands[1]!, commands[0]! - centre) * 180) / Math.PI;
    total += ((last - angle + 540) % 360) - 180;
    last = angle;
  }
  return total;
}

export const DIRECTION_CHECKS: Checks = {
  jogDirection: {
    motors: 1,
    *measure(bench) {
      const { decelTime: _, ...ramp } = bench.ramp();
      bench.api.tvMove(bench.at, { ...ramp, direction: Direction.Positive });
      yield* bench.untilMoving();
      const rises = bench.last.command > 0;
      return yesOrNo(rises, `Dir 0 counts ${rises ? 'up' : 'down'}`);
    },
  },

  speedSignIgnored: {
    motors: 1,
    *measure(bench) {
      const { card, node, slot } = bench.at;
      // A card that takes the speed as unsigned makes this move in one leap, so it is tiny.
      const distance = bench.pulses(0.002);
      const speed = bench.ramp(0, 0.2).maxVelocity;
      // The wrappers refuse a negative speed.
      const status = bench.card.system.driver._DMC_01_start_tr_move(
        ...([card, node, slot, distance, 0, -speed, RAMP_SECONDS, RAMP_SECONDS] as const),
      );
      if (status !== ErrorCode.NoError)
        return yesOrNo(false, `a negative top speed answers ${status}`);
      const samples = yield* bench.finish();
      const end = bench.last.command;
      const underWay = samples.filter(({ command }) => command !== 0 && command !== end);
      const ms = (underWay.at(-1)?.ms ?? 0) - (underWay[0]?.ms ?? 0);
      const slow = ms > (250 * distance) / speed;
      const detail = `a move of ${distance} with a negative top speed goes ${end} in ${Math.round(ms)} ms`;
      return yesOrNo(end === distance && slow, detail, false);
    },
  },

  arcDirection: {
    motors: 2,
    *measure(bench) {
      const radius = bench.pulses(0.02);
      bench.api.startTrArc3Xy(bench.pair, {
        ...{ centerX: radius, centerY: 0, endX: 2 * radius, endY: 0 },
        direction: ArcDirection.Clockwise,
        ...bench.ramp(),
      });
      const clockwise = yield* risesFirst(bench, radius);
      return yesOrNo(clockwise, sense(clockwise));
    },
  },

  helixDirection: {
    motors: 3,
    *measure(bench) {
      const radius = bench.pulses(0.02);
      bench.api.startTrHeliXy(trio(bench), {
        ...{ centerX: radius, centerY: 0, depth: radius, pitch: 2 * radius },
        direction: HelixDirection.CounterClockwise,
        ...bench.ramp(),
      });
      const clockwise = yield* risesFirst(bench, radius);
      return yesOrNo(!clockwise, sense(clockwise));
    },
  },

  helixDepth: {
    motors: 3,
    *measure(bench) {
      const [x, y, z] = bench.motors;
      const step = bench.pulses(0.01);
      // With a small count on the third axis, both readings are short moves.
      yield* z!.relabel(step);
      bench.api.startTaHeliXy(trio(bench), {
        ...{
          centerX: x!.counterAt(step),
          centerY: y!.counterAt(0),
          depth: 2 * step,
          pitch: 4 * step,
        },
        direction: HelixDirection.CounterClockwise,
        // The speed may be that in the plane alone.
        ...bench.ramp(undefined, 0.8),
      });
      yield* bench.finish();
      const rise = bench.last.commands[2]!;
      const detail = `from ${step}, a depth of ${2 * step} ends at ${step + rise}`;
      return yesOrNo(isNear(rise, 2 * step), detail, isNear(rise, step));
    },
  },

  spiralArguments: {
    motors: 2,
    *measure(bench) {
      const { api, pair } = bench;
      const radius = bench.pulses(0.008);
      const common = { centerY: 0, ...bench.ramp(), ...SHAPE };
      api.startSpiral2Xy(pair, {
        ...{ centerX: radius, endX: 2 * radius + Math.round(radius / 2), endY: 0, turns: 1 },
        direction: ArcDirection.Clockwise,
        ...common,
      });
      const toPoint = Math.abs(yield* degreesRound(bench, radius));
      const from = bench.last.command;
      api.startSpiralXy(pair, { centerX: radius, interval: 2 * radius, angle: 180, ...common });
      const byAngle = yield* degreesRound(bench, from + radius);
      const growth = (bench.last.command - from) / radius - 2;
      const sound = isNear(byAngle, 180) && isNear(growth, 1, 0.3);
      const detail = `1 turn to the far side makes ${Math.round(toPoint)}°; an angle of 180 makes ${Math.round(byAngle)}°`;
      return yesOrNo(sound && isNear(toPoint, 540), detail, sound && isNear(toPoint, 180));
    },
  },
};
