/** One contour, followed on the simulator with the card's own moves and with a deviation. */
import { openSystem, type FollowOptions, type Segment } from '@pci-dmc/core';
import { createSimulator } from '@pci-dmc/sim';
import type { Point } from './recordings.js';

const ARC_LINES = 60;
const SAMPLE_MS = 4;

/** In millimetres: three sides of a square, and a half circle of short lines. */
export const CONTOUR: readonly Point[] = [
  [0, 0],
  ...Array.from({ length: ARC_LINES + 1 }, (_, k): Point => {
    const angle = (Math.PI * k) / ARC_LINES;
    return [25 + 15 * Math.sin(angle), 15 - 15 * Math.cos(angle)];
  }),
  [0, 30],
  [0, 0],
];

/** Seconds, and the speed along the path. */
export async function recordContour(options: FollowOptions): Promise<Point[]> {
  const sim = createSimulator({ time: 'manual' });
  const system = await sim.run(openSystem({ ...sim, stopOnExit: false }));
  const settings = { pulsesPerUnit: 10_000, velocity: 100, maxAcceleration: 1000 };
  const xy = system.group([1, 2].map((node) => system.card(0).axis(node).configure(settings)));
  await sim.run(xy.enable());

  const speeds: Point[] = [[0, 0]];
  let last = [0, 0];
  const look = (): void => {
    const now = xy.axes.map(({ command }) => command);
    const travel = Math.hypot(...now.map((value, i) => value - last[i]!));
    speeds.push([(speeds.length * SAMPLE_MS) / 1000, (1000 * travel) / SAMPLE_MS]);
    last = now;
  };
  const stop = sim.clock.every(SAMPLE_MS, look, { background: true });
  const lines = CONTOUR.slice(1).map((to): Segment => ({ kind: 'line', to }));
  await sim.run(xy.follow(lines, options));
  stop();
  await sim.run(system.close());
  return speeds;
}
