/** Follows axes cycle by cycle, and compares their path with the one that geometry gives. */
import { createApi, type Api } from '@pci-dmc/core';
import { CONSTANTS, MotionStage, type Address } from '@pci-dmc/ffi';
import type { Simulator } from '@pci-dmc/sim';
import { expect } from 'vitest';
import { between } from './matchers.js';

export type Point = readonly number[];

export interface Travel {
  /** Points that the path passes, in this order. */
  readonly via?: readonly Point[];
  readonly end: Point;
  /** The time until the axes stand. */
  readonly ms?: number;
}

/** Both the path and the expected points are rounded to whole pulses. */
const PATH_TOLERANCE = 2;
/** A move begins and ends on a cycle's edge, and expected times are rounded. */
const TIME_TOLERANCE_MS = 2;
const LONGEST_MOVE_MS = 600_000;
const LONGEST_SETTLING_MS = 1000;

function distanceToStep(point: Point, from: Point, to: Point): number {
  const step = to.map((value, i) => value - from[i]);
  const offset = point.map((value, i) => value - from[i]);
  const along = step.reduce((sum, value, i) => sum + value * offset[i], 0);
  const share = Math.min(1, Math.max(0, along / Math.hypot(...step) ** 2 || 0));
  return Math.hypot(...offset.map((value, i) => value - share * step[i]));
}

/** The first of `points` that the path does not pass in its turn. */
function firstMissed(path: readonly Point[], points: readonly Point[]): Point | undefined {
  let i = 1;
  return points.find((point) => {
    while (i < path.length && distanceToStep(point, path[i - 1], path[i]) > PATH_TOLERANCE) i++;
    return i >= path.length;
  });
}

/** The commanded positions now and after each cycle, until the axes stand. */
function recordPath(sim: Simulator, axes: readonly Address[]): Point[] {
  // Straight from the simulator: a long move would cross the C boundary a million times.
  const api = createApi(sim.driver);
  const here = () => axes.map((axis) => api.getCommand(axis));
  const path = [here()];
  while (axes.some((axis) => api.motionDone(axis) !== MotionStage.Stopped)) {
    if (path.length * CONSTANTS.cycleMs > LONGEST_MOVE_MS)
      throw new Error(`The axes are still moving, at (${here().join(', ')}).`);
    sim.advance(CONSTANTS.cycleMs);
    path.push(here());
  }
  return path;
}

/** Lets the axes finish their moves and settle. Gives the path, for further checks. */
export function expectTravel(
  api: Api,
  sim: Simulator,
  axes: readonly Address[],
  { via = [], end, ms }: Travel,
): Point[] {
  const path = recordPath(sim, axes);
  expect(axes.map(api.getCommand), 'the commanded end').toEqual(end);
  expect(firstMissed(path, via), 'a point that the path missed').toBeUndefined();
  if (ms !== undefined) {
    const allowed = between(ms - TIME_TOLERANCE_MS, ms + TIME_TOLERANCE_MS);
    expect((path.length - 1) * CONSTANTS.cycleMs, `the time taken, about ${ms} ms`).toEqual(
      allowed,
    );
  }
  const settled = () => axes.every((axis) => api.motionStatus(axis).targetReached);
  for (let waited = 0; waited < LONGEST_SETTLING_MS && !settled(); waited++) sim.advance(1);
  expect(settled(), 'the target is reached').toBe(true);
  expect(axes.map(api.getPosition), 'the position fed back').toEqual(end);
  return path;
}
