/** How long paths of short lines take on the simulator, and what it costs to plan them. */
import { Curve, DeviceType, openSystem, type FollowOptions, type Segment } from '@pci-dmc/core';
import { createSimulator } from '@pci-dmc/sim';
import { circle, CONTOURS, LIMITS } from './contenders/contours.js';
import { klipperSeconds } from './contenders/klipper.js';
import { report } from './measuring/report.js';
import { median, processorMs } from './measuring/rounds.js';

const { velocity, acceleration, deviation } = LIMITS;
const ROUNDS = 5;
const SERVOS = [1, 2].map((id) => ({ id, type: DeviceType.ServoA2, limits: false as const }));

type Points = readonly (readonly number[])[];

/** Follows a path from its first point. Gives the seconds for which the command moved, and the cost. */
async function follow(
  points: Points,
  options: FollowOptions,
  timed = true,
): Promise<{ seconds: number; usedMs: number }> {
  const sim = createSimulator({ time: 'manual', cards: [{ id: 0, nodes: SERVOS }] });
  // Watching the axes is not planning, so a path whose cost is taken is polled seldom.
  const system = await sim.run(openSystem({ ...sim, stopOnExit: false, pollMs: timed ? 1 : 50 }));
  const settings = { pulsesPerUnit: 10_000, velocity, maxAcceleration: acceleration };
  const xy = system.group(system.axes.map((axis) => axis.configure(settings)));
  await sim.run(xy.enable());
  for (const [i, axis] of xy.axes.entries()) axis.setPosition(points[0]![i]!);

  const lines = points.slice(1).map((to): Segment => ({ kind: 'line', to }));
  const start = sim.clock.now();
  let [end, last] = [start, ''];
  const look = (): void => {
    const now = xy.axes.map(({ command }) => command).join();
    if (now !== last) [end, last] = [sim.clock.now(), now];
  };
  if (timed) sim.clock.every(1, look, { background: true });
  const before = processorMs();
  await sim.run(xy.follow(lines.values(), options));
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

const lines = 100_000;
const fine = circle((lines * 0.05) / (2 * Math.PI), lines);
const ratios: number[] = [];
for (let round = 0; round < ROUNDS; round++) {
  const { seconds, usedMs } = await follow(fine, { deviation }, false);
  ratios.push((1000 * seconds) / usedMs);
}
report({
  name: 'Checking, planning, feeding and simulating lines of 0.05 mm at 100 mm/s',
  figure: `${median(ratios).toFixed(0)} × as fast as the motion`,
  target: ['at least 50 ×', median(ratios) >= 50],
});
