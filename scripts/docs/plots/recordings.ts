/** Moves of the simulator, sampled in each 1 ms cycle. */
import { createApi, MotionStage, type Api } from '@pci-dmc/core';
import { createSimulator } from '@pci-dmc/sim';

export type Point = readonly [x: number, y: number];

const X = { card: 0, node: 1 };
const Y = { card: 0, node: 2 };
const LONGEST_MS = 10_000;

const RAMP = { startVelocity: 0, maxVelocity: 1_000_000, accelTime: 0.2, decelTime: 0.2 };
const DISTANCE = 600_000;
export const RADIUS = 100_000;

function record(start: (api: Api) => void, read: (api: Api, seconds: number) => Point): Point[] {
  const sim = createSimulator({ time: 'manual' });
  const api = createApi(sim.driver);
  const card = { card: 0 };
  api.open();
  api.pciInitial(card);
  api.initialBus(card);
  api.startRing(card, { ring: 0 });
  for (const axis of [X, Y]) api.ipoSetSvon(axis, { on: true });

  const points = [read(api, 0)];
  start(api);
  do {
    if (points.length > LONGEST_MS) throw new Error('The simulated move does not end.');
    sim.advance(1);
    points.push(read(api, points.length / 1000));
  } while (api.motionDone(X) !== MotionStage.Stopped);
  return points;
}

/** Seconds, and pulses a second. */
export function recordSpeed(move: 'startTrMove' | 'startSrMove'): Point[] {
  return record(
    (api) => api[move](X, { distance: DISTANCE, ...RAMP }),
    (api, seconds) => [seconds, api.getCurrentSpeed(X)],
  );
}

/** The slope between each two points, from and to rest. */
export function slopes(points: readonly Point[]): Point[] {
  const between = points.slice(1).map(([x, y], i): Point => {
    const [earlierX, earlierY] = points[i]!;
    return [(x + earlierX) / 2, (y - earlierY) / (x - earlierX)];
  });
  // The card reports a speed for a whole cycle, which blurs the first and the last slope.
  return [[0, 0], ...between.slice(1, -1), [points.at(-1)![0], 0]];
}

/** The commanded path from (0, 0) round (RADIUS, 0). */
export function recordArc(angle: number): Point[] {
  return record(
    (api) => api.startTrArcXy([X, Y], { centerX: RADIUS, centerY: 0, angle, ...RAMP }),
    (api) => [api.getCommand(X), api.getCommand(Y)],
  );
}
