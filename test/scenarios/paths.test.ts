import { ArcDirection, Curve, HelixDirection, Positioning, ShortMoveMode } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { between } from '../conformance/matchers.js';
import type { Point } from '../conformance/travel.js';
import { startWorkbench } from '../conformance/workbench.js';
import { RAMP, X, XY, XYZ, Z } from './machine.js';

const STYLE = { curve: Curve.Trapezoid, positioning: Positioning.Relative };

/** How far a path strays from a circle at worst. */
function offCircle(path: readonly Point[], [cx, cy]: Point, radius: number): number {
  return Math.max(...path.map(([x, y]) => Math.abs(Math.hypot(x - cx, y - cy) - radius)));
}

test('3.9 keeps two and three axes on their lines, at the speed along the path', () => {
  const { api, expectTravel } = startWorkbench('servos');
  api.startTrMoveXy(XY, { distanceX: 3000, distanceY: 4000, ...RAMP });
  const path = expectTravel(XY, { end: [3000, 4000], ms: 600 });
  expect(Math.max(...path.map(([x, y]) => Math.abs(4 * x - 3 * y) / 5))).toBeLessThan(1);

  api.startSaMoveXyz(XYZ, { positionX: 5000, positionY: 1000, positionZ: 6000, ...RAMP });
  expectTravel(XYZ, { via: [[4000, 2500, 3000]], end: [5000, 1000, 6000], ms: 800 });
});

test('3.10 closes a circle with one arc of each kind', () => {
  const { api, expectTravel } = startWorkbench('servos');
  api.startTrArcXy(XY, { centerX: 5000, centerY: 0, angle: 90, ...RAMP });
  api.startSaArc2Xy(XY, { endX: 10_000, endY: 0, angle: 90, ...RAMP });
  const direction = ArcDirection.Clockwise;
  api.startTaArc3Xy(XY, { centerX: 5000, centerY: 0, endX: 0, endY: 0, direction, ...RAMP });
  const via = [
    [5000, 5000],
    [10_000, 0],
    [5000, -5000],
  ];
  const path = expectTravel(XY, { via, end: [0, 0], ms: Math.PI * 1000 + 300 });
  expect(offCircle(path, [5000, 0], 5000)).toBeLessThan(1);
});

test('3.11 climbs one pitch in each turn of a helix', () => {
  const { api, expectTravel } = startWorkbench('servos');
  const helix = { centerX: 5000, centerY: 0, depth: 8000, pitch: 4000 };
  api.startTrHeliXy(XYZ, { ...helix, direction: HelixDirection.Clockwise, ...RAMP });
  const via = [
    [5000, 5000, 1000],
    [0, 0, 4000],
    [5000, -5000, 7000],
  ];
  const ms = Math.hypot(4 * Math.PI * 5000, 8000) / 10 + 100;
  const path = expectTravel(XYZ, { via, end: [0, 0, 8000], ms });
  expect(offCircle(path, [5000, 0], 5000)).toBeLessThan(1);
});

test('3.12 queues a square with rounded corners, and runs it without a pause', () => {
  const { api, expectTravel } = startWorkbench('servos');
  const steady = { ...RAMP, startVelocity: RAMP.maxVelocity };
  for (const [dx, dy] of [
    [0, 1],
    [1, 0],
    [0, -1],
    [-1, 0],
  ]) {
    api.startTrMoveXy(XY, { distanceX: 6000 * dx, distanceY: 6000 * dy, ...steady });
    api.startTrArcXy(XY, { centerX: 2000 * dy, centerY: -2000 * dx, angle: 90, ...steady });
  }
  expect(api.getBufferLength(X)).toEqual(between(7, 8));
  const via = [
    [586, 7414],
    [9414, 7414],
    [9414, -1414],
    [586, -1414],
  ];
  expectTravel(XY, { via, end: [0, 0], ms: (4 * 6000 + 2 * Math.PI * 2000) / 10 });
});

test('3.24 works out the end and the centre of an arc, and then runs it', () => {
  const { api, expectTravel } = startWorkbench('servos');
  const arc = { startX: 0, startY: 0, angle: 90 };
  const end = api.appGetCircleEndpoint({ ...arc, centerX: 3000, centerY: 4000 });
  expect(end).toEqual({ endX: -1000, endY: 7000 });
  const center = api.appGetCircleCenterPoint({ ...arc, ...end });
  expect(center).toEqual({ centerX: 3000, centerY: 4000 });

  api.startTaArc3Xy(XY, { ...center, ...end, direction: ArcDirection.Clockwise, ...RAMP });
  expectTravel(XY, { via: [[-2000, 4000]], end: [-1000, 7000] });
});

test('3.28 winds out by an angle, and back in to a point on the same track', () => {
  const { api, expectTravel } = startWorkbench('servos');
  const track = [
    [2000, 2250],
    [4500, 0],
    [-1000, 0],
    [5500, 0],
  ];
  api.startSpiralXy(XY, {
    centerX: 2000,
    centerY: 0,
    interval: 1000,
    angle: 630,
    ...RAMP,
    ...STYLE,
  });
  expectTravel(XY, { via: track, end: [2000, -3750] });

  const inwards = { endX: 0, endY: 0, direction: ArcDirection.CounterClockwise, turns: 1 };
  const absolute = { ...STYLE, positioning: Positioning.Absolute };
  api.startSpiral2Xy(XY, { centerX: 2000, centerY: 0, ...inwards, ...RAMP, ...absolute });
  expectTravel(XY, { via: track.toReversed(), end: [0, 0] });
});

test('3.31 saves the time of one ramp by blending a line into an arc', () => {
  const cycles = (enabled: boolean) => {
    const { api, expectTravel } = startWorkbench('servos');
    api.speedContinue(X, { enabled });
    api.speedContinueMode(X, { mode: ShortMoveMode.KeepAcceleration });
    api.speedContinueCombineRatio(X, { ratio: 100 });
    api.startTrMoveXy(XY, { distanceX: 0, distanceY: 10_000, ...RAMP, maxVelocity: 5000 });
    api.startTrArcXy(XY, { centerX: 2000, centerY: 0, angle: 90, ...RAMP, maxVelocity: 2500 });
    return expectTravel(XY, { via: [[586, 11_414]], end: [2000, 12_000] }).length - 1;
  };
  const apart = 2100 + (Math.PI * 1000) / 2.5 + 100;
  expect(cycles(false)).toEqual(between(apart - 2, apart + 2));
  expect(cycles(true)).toEqual(between(apart - 102, apart - 98));
});

test('3.32 turns the tool with the path, and closes the figure with the printed directions', () => {
  const { api, expectTravel } = startWorkbench('servos');
  const pitch = 36_000;
  api.startTaMoveXy(XY, { positionX: 30_000, positionY: 30_000, ...RAMP });
  api.startSaMove(Z, { position: -13_500, ...RAMP });
  expectTravel(XYZ, { end: [30_000, 30_000, -13_500] });

  // Directions are the sample's own numbers, so that this fails if the enum is turned round.
  for (const [centerX, centerY, direction] of [
    [0, -10_000, 1],
    [-10_000, 0, 0],
    [0, -10_000, 1],
  ]) {
    const depth = (direction === 0 ? pitch : -pitch) / 4;
    api.startTrHeliXy(XYZ, {
      centerX,
      centerY,
      depth,
      pitch,
      direction,
      ...RAMP,
      startVelocity: 5000,
    });
  }
  const via = [
    [20_000, 20_000, -22_500],
    [10_000, 10_000, -13_500],
  ];
  expectTravel(XYZ, { via, end: [0, 0, -22_500] });
});
