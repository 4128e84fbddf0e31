import { openSystem } from '@pci-dmc/core';
import { loadMachineFile } from '@pci-dmc/core/machine-file';
import { createSimulator } from '@pci-dmc/sim';
import { expect, it } from 'vitest';
import { inspect } from './inspection.js';

async function startCell() {
  const machine = loadMachineFile(new URL('machine.yaml', import.meta.url));
  const sim = createSimulator({ machine, time: 'manual' });
  const system = await sim.run(openSystem({ ...sim, machine, stopOnExit: false }));
  const [x, left, right, indexer] = [1, 2, 3, 5].map((node) => sim.axis({ card: 0, node }));
  const card = sim.card(0);
  // Where the camera truly is at each pulse, in mm from the switches.
  const pictures = [];
  const look = () => {
    if (system.closed || card.compareTriggers.length === pictures.length) return;
    // The axis has gone on by these counts since the pulse.
    const counted = system.card(0).compare.position(0) - card.compareTriggers.at(-1).position;
    pictures.push({
      x: (x.loadPosition + 20_000) / 1e4 - counted / 2000,
      y: (left.position + 20_000) / 1e4,
      skew: (right.position - left.position) / 1e4,
      lit: sim.output('light').value,
      indexing: indexer.moving,
    });
  };
  sim.clock.every(1, look, { background: true });
  const log = [];
  const running = inspect(system, 1, (line) => log.push(line));
  const untilTaken = async (count) => {
    const taken = async () => {
      while (pictures.length < count) await sim.clock.sleep(1);
    };
    await sim.run(Promise.race([taken(), running]));
  };
  return { sim, system, right, indexer, pictures, log, running, untilTaken };
}

it('takes every picture in its place, though the door opens in a row', async () => {
  const { sim, indexer, pictures, log, running, untilTaken } = await startCell();
  await untilTaken(30);
  sim.input('door-open').set(true);
  await sim.advanceAsync(1000);
  expect(pictures.length).toBeLessThan(42);
  sim.input('door-open').set(false);
  await sim.run(running);

  expect(log).toEqual(['The door is open.', 'Board 1: 63 pictures.']);
  expect(pictures).toHaveLength(63);
  for (const [i, { x, y, skew, lit }] of pictures.entries()) {
    const [row, column] = [Math.floor(i / 21), i % 21];
    // Without compensation, the screw would put it up to 0.05 mm off.
    expect(Math.abs(x - (row === 1 ? 120 - 5 * column : 20 + 5 * column))).toBeLessThan(0.002);
    expect([y, skew, lit]).toEqual([expect.closeTo(20 + 5 * row, 2), expect.closeTo(0, 2), true]);
  }
  expect([pictures[0].indexing, indexer.position]).toEqual([true, 9000]);
});

it('stops when one side of the gantry jams, and can be squared again', async () => {
  const { sim, system, right, pictures, running, untilTaken } = await startCell();
  await untilTaken(21);
  right.stall();
  await expect(sim.run(running)).rejects.toMatchObject({ reason: 'skew' });
  expect([pictures.length, sim.output('light').value]).toEqual([21, false]);

  const y = system.axis('y');
  expect(y.skew).toBeLessThan(-0.5);
  right.stall(false);
  await sim.run(
    y
      .resetAlarm()
      .then(() => y.enable())
      .then(() => y.square()),
  );
  expect(y.skew).toBeCloseTo(0, 2);
});
