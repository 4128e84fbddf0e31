import { createSimulator } from '@pci-dmc/sim';
import { expect } from 'vitest';
import { DeviceType, MotionError, openSystem } from '../src/index.js';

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

/** An open system on manual time, with every axis enabled and given a default speed. */
export async function openRig(options = {}) {
  const sim = createSimulator({ time: 'manual', cards: CARDS, ...options });
  const system = await sim.run(openSystem({ ...sim, stopOnExit: false }));
  await sim.run(
    Promise.all(system.axes.map((axis) => axis.configure({ velocity: 100_000 }).enable())),
  );
  const card = system.card(0);
  /** Runs a motion to its rejection, and gives the MotionError. */
  const failure = async (motion) => {
    const error = await sim.run(
      motion.then(
        () => 'it resolved',
        (reason) => reason,
      ),
    );
    expect(error).toBeInstanceOf(MotionError);
    return error;
  };
  return {
    sim,
    system,
    card,
    failure,
    truth: (axis) => sim.axis(axis.address),
    x: card.axis(1),
    y: card.axis(2),
    z: card.axis(3),
  };
}

/** Records the commands of some axes in every cycle. */
export function trace(sim, axes) {
  const points = [];
  sim.clock.every(1, () => points.push(axes.map(({ command }) => command)), { background: true });
  return points;
}
