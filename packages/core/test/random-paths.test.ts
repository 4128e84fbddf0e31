import { createSimulator } from '@pci-dmc/sim';
import { expect, it } from 'vitest';
import { randomAssumptions } from '../../sim/test/fixtures/random-card.js';
import { ArcDirection, Curve, DeviceType, openSystem } from '../src/index.js';
import { seededRandom } from './seeded-random.js';

const RUNS = Number(process.env.PATH_RUNS ?? 400);

/** Random segments of about one size, from under a pulse upwards, and their exact end. */
function randomPath({ between, pick, integer }, scale) {
  const size = pick([0.05, 0.5, 3, 10]);
  const near = (point) => point.map((value) => value + between(-size, size));
  const segments = [];
  let here = [0, 0, 0];
  for (let count = integer(1, 6); count > 0; count--) {
    const [center, sense] = [near(here.slice(0, 2)), pick([1, -1])];
    const curve = {
      center,
      direction: sense > 0 ? ArcDirection.Clockwise : ArcDirection.CounterClockwise,
    };
    const [x, y] = [here[0] - center[0], here[1] - center[1]];
    const turn = (degrees, growth = 1, depth = 0) => {
      const [sin, cos] = [Math.sin, Math.cos].map(
        (of) => growth * of((sense * degrees * Math.PI) / 180),
      );
      here = [center[0] + x * cos + y * sin, center[1] - x * sin + y * cos, here[2] + depth];
      return here.slice(0, 2);
    };
    const line = () => [{ kind: 'line', to: (here = near(here)) }];
    const makers = [
      line,
      () => [near(here), here].map((to) => ({ kind: 'line', to })),
      () => [{ kind: 'arc', ...curve, to: turn(between(1, 359)) }],
      (angle = pick([between(1, 800), 360, 90])) => (
        turn(angle),
        [{ kind: 'arc', ...curve, angle }]
      ),
      (pitch = Math.max(1 / scale, between(0.1, 1) * size), turns = between(-3, 3)) => {
        turn(360 * Math.abs(turns), 1, pitch * turns);
        return [{ kind: 'helix', ...curve, depth: pitch * turns, pitch }];
      },
      () =>
        Math.hypot(x, y) * scale < 8
          ? line()
          : [
              {
                kind: 'spiral',
                ...curve,
                to: turn(between(1, 359), between(0.2, 2)),
                turns: integer(0, 2),
              },
            ],
      (from = here, corner = near(from), to = (here = near(corner))) => {
        const [a, b] = [
          corner.map((value, i) => value - from[i]),
          to.map((value, i) => value - corner[i]),
        ];
        const [first, second] = [Math.hypot(...a), Math.hypot(...b)];
        const bend = Math.acos(a.reduce((sum, value, i) => sum + value * b[i], 0) / first / second);
        return [
          {
            kind: 'corner',
            corner,
            to,
            radius: (pick([0.3, 1]) * Math.min(first, second)) / Math.tan(bend / 2),
          },
        ];
      },
    ];
    segments.push(...pick(makers)());
  }
  return { segments, end: here };
}

it(
  "the card's own moves end on the exact pulse, with pauses and overrides, at any scale and pace of polling",
  { timeout: 300 * RUNS },
  async () => {
    for (let seed = 1; seed <= RUNS; seed++) {
      const random = seededRandom(seed);
      const { between, pick, integer } = random;
      const [scale, pollMs] = [10 ** between(1, 5.5), pick([1, 1, 4, 16, 40])];
      const assumptions = pick([{}, randomAssumptions(seed)]);
      const nodes = [1, 2, 3].map((id) => ({ id, type: DeviceType.RM04PIMode2, limits: false }));
      const sim = createSimulator({ time: 'manual', assumptions, cards: [{ id: 0, nodes }] });
      const system = await sim.run(openSystem({ ...sim, assumptions, pollMs, stopOnExit: false }));
      const common = {
        pulsesPerUnit: scale,
        curve: pick([Curve.Trapezoid, Curve.SCurve]),
        maxAcceleration: pick([undefined, 5000]),
      };
      for (const axis of system.axes)
        axis.configure({
          ...common,
          velocity: pick([100, 300]),
          accelTime: pick([0.01, 0.05]),
          reversed: pick([true, false]),
        });
      const group = system.group(system.axes);
      await sim.run(group.enable());

      const { segments, end } = randomPath(random, scale);
      let outcome;
      const path = group.follow(segments, { blend: pick([undefined, undefined, 0, 100, 40]) }).then(
        () =>
          (outcome = Math.max(
            ...system.axes.map(({ command }, i) => Math.abs(command - end[i]) * scale),
          )),
        (error) => (outcome = error.message),
      );
      for (let events = pick([0, 8, 8]); events > 0 && outcome === undefined; events--) {
        await sim.advanceAsync(integer(1, 120));
        if (pick([true, false, false])) group.setFeedOverride(pick([30, 100, 200]));
        else await sim.run(group.pause().then(() => group.resume()));
      }
      await sim.run(path);
      expect({ seed, outcome }).toEqual({ seed, outcome: expect.closeTo(0, -0.001) });
    }
  },
);
