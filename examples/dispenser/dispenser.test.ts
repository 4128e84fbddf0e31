import { AlarmCode, openSystem } from '@pci-dmc/core';
import { loadMachineFile } from '@pci-dmc/core/machine-file';
import { createSimulator } from '@pci-dmc/sim';
import { expect, it } from 'vitest';
import { runDispenser } from './dispenser.js';

const [START, DOOR_SHUT, VALVE, BRAKE] = [0, 1, 0, 1];

async function startDispenser() {
  const machine = loadMachineFile(new URL('machine.yaml', import.meta.url));
  const sim = createSimulator({ machine, time: 'manual' });
  sim.input('door-open').set(false);
  const system = await sim.run(openSystem({ ...sim, machine, stopOnExit: false }));
  const [panel, outputs] = [5, 6].map((node) => sim.digital({ card: 0, node }));
  const [x, y, z] = [1, 2, 3].map((node) => sim.axis({ card: 0, node }));
  // The needle's true place in mm. The switches are 10 mm from the start, and 2 mm outside the range.
  const bead = [];
  const look = () =>
    outputs.output(VALVE) && bead.push([x.position / 1e4 + 8, 8 - y.position / 1e4]);
  sim.clock.every(1, look, { background: true });
  const log = [];
  const running = runDispenser(system, 1, (line) => log.push(line));
  const pressStart = async () => {
    for (const pressed of [false, true, false]) {
      panel.setInput(START, pressed);
      await sim.advanceAsync(20);
    }
  };
  const untilGlued = async (points) => {
    while (bead.length < points) await sim.advanceAsync(10);
  };
  await pressStart();
  return { sim, panel, outputs, x, z, bead, log, running, pressStart, untilGlued };
}

/** The slot is all that lies 15 mm from the line between its two centres. */
const offSlot = ([x, y]) => Math.abs(Math.hypot(x - Math.max(40, Math.min(100, x)), y - 35) - 15);
const lengthOf = (bead) =>
  bead.slice(1).reduce((sum, [x, y], i) => sum + Math.hypot(x - bead[i][0], y - bead[i][1]), 0);

it('lays one whole bead, though the door opens on an arc', async () => {
  const { sim, panel, outputs, x, bead, log, running, untilGlued } = await startDispenser();
  await untilGlued(1000);
  panel.setInput(DOOR_SHUT, false);
  await sim.advanceAsync(5000);
  expect([x.moving, outputs.output(VALVE)]).toEqual([false, false]);
  panel.setInput(DOOR_SHUT, true);
  await sim.run(running);

  expect(log).toEqual(['The door is open.', 'The door is shut.', 'Part 1 is done.']);
  expect(Math.max(...bead.map(offSlot))).toBeLessThan(0.06);
  expect(lengthOf(bead)).toBeCloseTo(120 + 30 * Math.PI, 0);
});

it('shuts the valve and holds Z on an alarm, and starts again at the button', async () => {
  const { sim, outputs, z, log, running, pressStart, untilGlued } = await startDispenser();
  await untilGlued(500);
  z.raiseAlarm(AlarmCode.Encoder);
  await sim.advanceAsync(1);
  expect(outputs.output(BRAKE)).toBe(false);
  await sim.advanceAsync(5000);
  expect([outputs.output(VALVE), log]).toEqual([false, [expect.stringContaining('AL011')]]);

  await pressStart();
  await sim.run(running);
  expect(log.at(-1)).toBe('Part 1 is done.');
});
