import { createSimulator } from '@pci-dmc/sim';
import { expect } from 'vitest';
import { DeviceType, MotionError, openSystem } from '../src/index.js';

/** The tests of stops and tables run a second time, with library calls that take this long. */
export const callMs = Number(process.env.CALL_MS ?? 0);

const CARDS = [
  {
    id: 0,
    nodes: [
      ...[1, 2, 3].map((id) => ({
        id,
        type: DeviceType.ServoA2,
        limits: { negative: -200_000, positive: 200_000 },
      })),
      { id: 4, type: DeviceType.RM04PIMode2, limits: { negative: -200_000, positive: 200_000 } },
      { id: 5, type: DeviceType.RM64MN },
      { id: 6, type: DeviceType.RM32PT },
      { id: 7, type: DeviceType.RM04DA },
      { id: 8, type: DeviceType.RM04AD, wiredTo: 7 },
      { id: 9, type: DeviceType.RM04PIMode1, limits: { negative: -200_000, positive: 200_000 } },
      { id: 10, type: DeviceType.ServoA2, limits: false, homeSwitch: false },
    ],
  },
];

/** Each kind of axis, as [name, node, slot]. */
export const AXIS_KINDS = [
  ['a servo', 1, 0],
  ['an RM04PI in mode 2', 4, 0],
  ['an RM04PI in mode 1', 9, 2],
];

/** Runs a motion to its rejection, and gives the MotionError. */
async function failureOf(sim, motion) {
  const error = await sim.run(
    motion.then(
      () => 'it resolved',
      (reason) => reason,
    ),
  );
  expect(error).toBeInstanceOf(MotionError);
  return error;
}

/** An open system on manual time, with every axis enabled and given a default speed. */
export async function openRig(options = {}) {
  const sim = createSimulator({ time: 'manual', cards: CARDS, callMs, ...options });
  const system = await sim.run(openSystem({ ...sim, stopOnExit: false }));
  await sim.run(
    Promise.all(system.axes.map((axis) => axis.configure({ velocity: 100_000 }).enable())),
  );
  const card = system.card(0);
  return {
    sim,
    system,
    card,
    failure: (motion) => failureOf(sim, motion),
    truth: (axis) => sim.axis(axis.address),
    x: card.axis(1),
    y: card.axis(2),
    z: card.axis(3),
  };
}

/** Records the commands of some axes in every cycle. */
export function trace(sim, axes) {
  const points = [];
  if (callMs === 0) {
    sim.clock.every(1, () => points.push(axes.map(({ command }) => command)), { background: true });
    return points;
  }
  // A timer would miss the cycles that pass inside calls.
  const truths = axes.map(({ address }) => sim.axis(address));
  sim.onCycle(() =>
    points.push(axes.map(({ motor }, i) => motor.mapping.position(truths[i].command))),
  );
  return points;
}

const SERVO = { type: DeviceType.ServoA2, limits: false, homeSwitch: false };

/**
 * Three servos in millimetres, with an input module on node 5 and an output module on node 6. `rows`
 * has the machine's true commands in each cycle, in the motor's own pulses over `scale`.
 */
export async function openMachine({
  scale = 1000,
  axes = {},
  nodes = {},
  card,
  told,
  enable = true,
  outputs = [],
} = {}) {
  const names = ['x', 'y', 'z'];
  const machine = {
    cards: [
      {
        id: 0,
        nodes: [
          ...names.map((name, i) => ({ id: i + 1, ...SERVO, ...nodes.all, ...nodes[name] })),
          { id: 5, type: DeviceType.RM32MN },
          { id: 6, type: DeviceType.RM32NT },
        ],
      },
    ],
    inputs: [
      { name: 'probe', node: 5, bit: 0 },
      { name: 'door', node: 5, bit: 17, inverted: true },
    ],
    outputs: [
      { name: 'valve', node: 6, bit: 3, safe: false },
      { name: 'brake', node: 6, bit: 4 },
      ...outputs,
    ],
    axes: names.map((name, i) => ({
      name,
      card: 0,
      node: i + 1,
      unit: 'mm',
      pulsesPerUnit: scale,
      velocity: 100,
      ...axes.all,
      ...axes[name],
    })),
  };
  const sim = createSimulator({ time: 'manual', machine, assumptions: card, callMs });
  const assumptions = told ? card : undefined;
  const system = await sim.run(openSystem({ ...sim, machine, assumptions, stopOnExit: false }));
  const xyz = system.group(names);
  if (enable) await sim.run(xyz.enable());
  const [x, y, z] = xyz.axes;
  const rows = [];
  const truths = names.map((name) => sim.axis(name));
  sim.onCycle(() => system.closed || rows.push(truths.map(({ command }) => command / scale)));
  return {
    sim,
    system,
    x,
    y,
    z,
    xyz,
    xy: system.group([x, y]),
    rows,
    run: (promise) => sim.run(promise),
    failure: (promise) => failureOf(sim, promise),
    truth: (axis) => sim.axis(axis.address),
    inputs: sim.digital({ card: 0, node: 5 }),
    terminals: sim.digital({ card: 0, node: 6 }),
  };
}

/** Lists the calls of some driver functions from now on, as [name, ...arguments]. */
export function spy({ driver }, pattern) {
  const calls = [];
  for (const symbol of Object.keys(driver).filter((name) => pattern.test(name))) {
    const real = driver[symbol];
    driver[symbol] = (...args) => (
      calls.push([symbol.replace('_DMC_01_', ''), ...args]),
      real(...args)
    );
  }
  return calls;
}

export const most = (values) => values.reduce((a, b) => Math.max(a, b), -Infinity);

/** The peak speed of one column of `rows`, from differences over 5 ms. */
export function peakSpeed(rows, axis) {
  return most(rows.slice(5).map((row, i) => Math.abs(row[axis] - rows[i][axis]))) / 0.005;
}

/** The same for acceleration. */
export function peakAcceleration(rows, axis) {
  const second = (row, i) => Math.abs(row[axis] - 2 * rows[i + 5][axis] + rows[i][axis]);
  return most(rows.slice(10).map(second)) / 0.005 ** 2;
}

/** How far a point is from a chain of straight lines. */
export function offLines(point, corners) {
  const offsets = corners.slice(1).map((to, k) => {
    const from = corners[k];
    const along = to.map((value, i) => value - from[i]);
    const share =
      along.reduce((sum, step, i) => sum + step * (point[i] - from[i]), 0) /
      Math.hypot(...along) ** 2;
    const t = Math.max(0, Math.min(1, share));
    return Math.hypot(...from.map((start, i) => start + t * along[i] - point[i]));
  });
  return Math.min(...offsets);
}

/** The degrees, clockwise, through which the rows turn round a centre. */
export function turned(rows, [x, y]) {
  const bearings = rows.map((row) => (Math.atan2(row[1] - y, row[0] - x) * 180) / Math.PI);
  return bearings
    .slice(1)
    .reduce((sum, bearing, i) => sum + (((bearings[i] - bearing + 540) % 360) - 180), 0);
}

export const lines = (points) => points.map((to) => ({ kind: 'line', to }));
