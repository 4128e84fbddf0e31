/** How long paths of short lines take on the simulator, and what it costs to plan them. */
import {
  Curve,
  DeviceType,
  openSystem,
  type AxisSettings,
  type FollowOptions,
  type Segment,
} from '@pci-dmc/core';
import { createSimulator } from '@pci-dmc/sim';
import { circle, CONTOURS, LIMITS, relief, unevenCircle, zigzag } from './contenders/contours.js';
import { klipperSeconds } from './contenders/klipper.js';
import { report } from './measuring/report.js';
import { median, processorMs } from './measuring/rounds.js';

const { velocity, acceleration, deviation } = LIMITS;
const ROUNDS = 5;
const SERVOS = [1, 2, 3].map((id) => ({ id, type: DeviceType.ServoA2, limits: false as const }));

type Points = readonly (readonly number[])[];

/** Follows a path from its first point. Gives the seconds for which the command moved, and the cost. */
async function follow(
  points: Points,
  options: FollowOptions,
  { timed = true, axes = [] }: { timed?: boolean; axes?: readonly AxisSettings[] } = {},
): Promise<{ seconds: number; usedMs: number }> {
  const sim = createSimulator({ time: 'manual', cards: [{ id: 0, nodes: SERVOS }] });
  // Watching the axes is not planning, so a path whose cost is taken is polled seldom.
  const system = await sim.run(openSystem({ ...sim, stopOnExit: false, pollMs: timed ? 1 : 50 }));
  const settings = { pulsesPerUnit: 10_000, velocity, maxAcceleration: acceleration };
  const group = system.group(
    points[0]!.map((_, i) => system.axes[i]!.configure({ ...settings, ...axes[i] })),
  );
  await sim.run(group.enable());
  for (const [i, axis] of group.axes.entries()) axis.setPosition(points[0]![i]!);

  const lines = points.slice(1).map((to): Segment => ({ kind: 'line', to }));
  const start = sim.clock.now();
  let [end, last] = [start, ''];
  const look = (): void => {
    const now = group.axes.map(({ command }) => command).join();
    if (now !== last) [end, last] = [sim.clock.now(), now];
  };
  if (timed) sim.clock.every(1, look, { background: true });
  const before = processorMs();
  await sim.run(group.follow(lines.values(), options));
  const usedMs = processorMs() - before;
  const seconds = ((timed ? end : sim.clock.now()) - start) / 1000;
  await sim.run(system.close());
  return { seconds, usedMs };
}

for (const [name, points] of Object.entries(CONTOURS)) {
  const klipper = klipperSeconds(points, LIMITS);
  const { seconds } = await follow(points, { deviation });
  const smooth = await follow(points, { deviation, curve: Curve.SCurve });
  const card = await follow(points, {});
  report({
    name,
    figure: `${seconds.toFixed(3)} s, ${(seconds / klipper).toFixed(2)} × the time; with S-curves ${smooth.seconds.toFixed(3)} s`,
    baseline: `Klipper ${klipper.toFixed(3)} s, the card's own moves ${card.seconds.toFixed(2)} s`,
    target: ['at most 1.15 ×', seconds / klipper <= 1.15],
  });
}

const even = await follow(circle(25, 785), { deviation });
const uneven = await follow(unevenCircle(), { deviation });
report({
  name: 'Circle of radius 25 mm, in lines of 0.01 to 0.39 mm',
  figure: `${uneven.seconds.toFixed(3)} s`,
  baseline: `in even lines ${even.seconds.toFixed(3)} s`,
  target: ['within 3%', uneven.seconds <= 1.03 * even.seconds],
});

const zAcceleration = acceleration / 3;
const TIGHT: Record<string, Points> = {
  "Relief in steps of 0.15 mm, Z rough by 0.02 mm and with a third of X's acceleration":
    relief(0.02),
  'The same, rough by 0.05 mm': relief(0.05),
  'Zigzag with teeth 0.15 mm high and 1 mm apart': zigzag(0.15, 0.5),
};
for (const [name, points] of Object.entries(TIGHT)) {
  const klipper = klipperSeconds(points, { ...LIMITS, zAcceleration });
  const axes = [{}, {}, { maxAcceleration: zAcceleration }];
  const { seconds } = await follow(points, { deviation }, { axes });
  report({
    name,
    figure: `${seconds.toFixed(3)} s, ${(seconds / klipper).toFixed(2)} × the time`,
    baseline: `Klipper ${klipper.toFixed(3)} s`,
    target: ['at most 1.10 ×', seconds / klipper <= 1.1],
  });
}

// Klipper's time is out of reach here, since it lets Y's speed jump at each tip.
const steep = zigzag(0.15, 0.2);
const steepSeconds = (await follow(steep, { deviation })).seconds;
const steepKlipper = klipperSeconds(steep, LIMITS);
const least = (steep.length - 1) * 2 * Math.sqrt((0.15 - 2 * deviation) / acceleration);
report({
  name: 'Zigzag with teeth 0.15 mm high and 0.4 mm apart',
  figure: `${steepSeconds.toFixed(3)} s, ${(steepSeconds / steepKlipper).toFixed(2)} × the time`,
  baseline: `Klipper ${steepKlipper.toFixed(3)} s, the least that Y's acceleration allows ${least.toFixed(3)} s`,
  target: ['within 3% of the least', steepSeconds <= 1.03 * least],
});

const diagonal = [
  [0, 0],
  [10, 10],
];
const fast = { velocity: 280, deviation: 0.01 };
const strong = { axes: [{ maxAcceleration: 5000 }, { maxAcceleration: 5000 }] };
const trapezoid = await follow(diagonal, fast, strong);
const sCurve = await follow(diagonal, { ...fast, curve: Curve.SCurve }, strong);
report({
  name: 'S-curves on a line of 14 mm, at 5,000 mm/s² and a deviation of 0.01 mm',
  figure: `${sCurve.seconds.toFixed(3)} s`,
  baseline: `the trapezoid ${trapezoid.seconds.toFixed(3)} s`,
  target: ['at most the jerk time of 10 ms more', sCurve.seconds <= trapezoid.seconds + 0.0105],
});

const lines = 100_000;
const fine = circle((lines * 0.05) / (2 * Math.PI), lines);
const ratios: number[] = [];
for (let round = 0; round < ROUNDS; round++) {
  const { seconds, usedMs } = await follow(fine, { deviation }, { timed: false });
  ratios.push((1000 * seconds) / usedMs);
}
report({
  name: 'Checking, planning, feeding and simulating lines of 0.05 mm at 100 mm/s',
  figure: `${median(ratios).toFixed(0)} × as fast as the motion`,
  target: ['at least 50 ×', median(ratios) >= 50],
});
