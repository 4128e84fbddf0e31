import { ASSUMED, Direction, MotionStage, SoftLimitAction } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { between } from '../conformance/matchers.js';
import { startWorkbench } from '../conformance/workbench.js';
import { CARD, RAMP, X, XY, Y } from './machine.js';

test('3.7 jogs out, stops dead, and jogs back as far on an S-curve', () => {
  const { api, sim } = startWorkbench('servos');
  const jog = { startVelocity: 0, maxVelocity: 10_000, accelTime: 0.1 };
  api.tvMove(X, { ...jog, direction: Direction.Positive });
  sim.advance(1000);
  api.emgStop(X);
  sim.advance(100);
  expect(api.getPosition(X)).toEqual(between(9490, 9510));

  api.svMove(X, { ...jog, direction: Direction.Negative });
  sim.advance(1000);
  expect(api.getCurrentSpeed(X)).toBe(-10_000);
  api.emgStop(X);
  sim.advance(100);
  expect(api.getPosition(X)).toEqual(between(-1, 1));
});

test('3.8 moves point to point in all four forms, and zeroes the counters', () => {
  const { api, sim, expectTravel } = startWorkbench('servos');
  api.startTrMove(X, { distance: 5000, ...RAMP });
  expectTravel([X], { end: [5000], ms: 600 });
  api.startSrMove(X, { distance: 5000, ...RAMP });
  expectTravel([X], { end: [10_000], ms: 600 });
  api.startTaMove(X, { position: 5000, ...RAMP });
  expectTravel([X], { end: [5000], ms: 600 });

  api.setPosition(X, { position: 0 });
  api.setCommand(X, { command: 0 });
  api.startSaMove(X, { position: -2000, ...RAMP });
  expectTravel([X], { end: [-2000], ms: 300 });
  expect(sim.axis(X).position).toBe(3000);
});

test('3.13 stops at each software limit, and passes once they are off', () => {
  const { api, sim, expectTravel } = startWorkbench('servos');
  api.setSoftLimit(X, { positive: 5000, negative: -3000 });
  api.enableSoftLimit(X, { action: SoftLimitAction.Immediate });
  api.startTaMove(X, { position: 20_000, ...RAMP });
  sim.advance(3000);
  expect(api.getPosition(X)).toEqual(between(5000, 5010));
  expect(api.getSoftLimitStatus(X)).toEqual({ positive: true, negative: false });

  api.startSrMove(X, { distance: -20_000, ...RAMP });
  sim.advance(3000);
  expect(api.getPosition(X)).toEqual(between(-3010, -3000));
  expect(api.getSoftLimitStatus(X)).toEqual({ positive: false, negative: true });

  api.disableSoftLimit(X);
  api.startSaMove(X, { position: -8000, ...RAMP });
  expectTravel([X], { end: [-8000] });
});

test('3.14 holds two moves and starts them in the same cycle', () => {
  const { api, sim, expectTravel } = startWorkbench('servos');
  for (const axis of XY) {
    api.syncMoveConfig(axis, { hold: true });
    api.startTrMove(axis, { distance: 5000, ...RAMP });
    sim.advance(100);
  }
  expect(XY.map(api.getCommand)).toEqual([0, 0]);
  api.syncMove(CARD);
  for (const axis of XY) api.syncMoveConfig(axis, { hold: false });
  const path = expectTravel(XY, { end: [5000, 5000], ms: 600 });
  expect(path.filter(([x, y]) => x !== y)).toEqual([]);
});

test('3.15 rests between two moves for as long as the dwell says', () => {
  const { api, expectTravel } = startWorkbench('servos');
  api.startTaMove(X, { position: 5000, ...RAMP });
  api.bufDwell(X, { count: 150 });
  api.startTaMove(X, { position: 0, ...RAMP });
  const dwell = 150 * ASSUMED.dwellMsPerCount + ASSUMED.dwellBaseMs;
  const path = expectTravel([X], { via: [[5000]], end: [0], ms: 600 + dwell + 600 });
  expect(new Set(path.slice(602, 598 + dwell).flat())).toEqual(new Set([5000]));
});

test('3.16 turns back when the new target lies behind the axis', () => {
  const { api, sim, expectTravel } = startWorkbench('servos');
  api.startTaMove(X, { position: 100_000, ...RAMP });
  sim.advance(1000);
  api.pChange(X, { position: 4000 });
  const path = expectTravel([X], { end: [4000], ms: 100 + 700 });
  expect(Math.max(...path.flat())).toEqual(between(9990, 10_010));
});

test('3.17 doubles the speed of a running move, which arrives sooner', () => {
  const { api, sim, expectTravel } = startWorkbench('servos');
  api.startTaMove(X, { position: 50_000, ...RAMP });
  sim.advance(1000);
  api.vChange(X, { velocity: 20_000, changeTime: 0.1 });
  sim.advance(500);
  expect(api.getCurrentSpeed(X)).toBe(20_000);
  expect(api.getCommand(X)).toEqual(between(18_980, 19_020));
  // 31,000 pulses are left: 1,550 ms at full speed, and a little more for braking.
  expect(expectTravel([X], { end: [50_000] }).length).toEqual(between(1590, 1660));
});

test('3.18 runs two segments at two speeds without stopping between them', () => {
  const { api, sim, expectTravel } = startWorkbench('servos');
  const speeds = { ...RAMP, maxVelocity2: 30_000, changeTime: 0.1 };
  api.startTrMove2seg(X, { distance: 10_000, distance2: 30_500, ...speeds });
  sim.advance(1040);
  expect(api.getCurrentSpeed(X)).toBe(10_000);
  sim.advance(120);
  expect(api.getCurrentSpeed(X)).toBe(30_000);
  expectTravel([X], { end: [40_500], ms: 990 });

  api.startSaMove2seg(X, { position: 30_500, position2: 0, ...speeds });
  expectTravel([X], { end: [0], ms: 2150 });
});

test('3.25 counts normal stops only while the interrupt is on', () => {
  const { api, expectTravel } = startWorkbench('servos');
  api.intEnable(X);
  api.setIntFactor(X, { causes: { normalStop: true } });
  for (const position of [2000, 0]) {
    for (const axis of XY) api.startTaMove(axis, { position, ...RAMP });
    expectTravel(XY, { end: [position, position] });
  }
  expect([api.getIntCount(X), api.getIntCount(Y)]).toEqual([2, 0]);

  api.intDisable(X);
  api.startTrMove(X, { distance: 2000, ...RAMP });
  expectTravel([X], { end: [2000] });
  expect(api.getIntCount(X)).toBe(2);
});

test('3.30 stops a whole group with one axis, until the group is dissolved', () => {
  const { api, sim } = startWorkbench('servos');
  const stagesAfterStoppingX = () => {
    for (const axis of XY) api.startTrMove(axis, { distance: 50_000, ...RAMP });
    sim.advance(500);
    api.emgStop(X);
    sim.advance(10);
    return XY.map(api.motionDone);
  };
  api.setGroup(XY, { enabled: true });
  expect(stagesAfterStoppingX()).toEqual([MotionStage.Stopped, MotionStage.Stopped]);
  api.setGroup(XY, { enabled: false });
  expect(stagesAfterStoppingX()).toEqual([MotionStage.Stopped, MotionStage.Cruising]);
});
