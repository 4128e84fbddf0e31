// Runs the inspection cell on the simulator, with an operator who opens the door once.
import { openSystem } from '@pci-dmc/core';
import { loadMachineFile } from '@pci-dmc/core/machine-file';
import { createSimulator } from '@pci-dmc/sim';
import { inspect } from './inspection.js';

const machine = loadMachineFile(new URL('machine.yaml', import.meta.url));
const sim = createSimulator({ machine, time: 'fast' });
await using system = await openSystem({ ...sim, machine });

const inspecting = inspect(system, 2, console.log);
while (sim.card(0).compareTriggers.length < 10) await sim.clock.sleep(10);
sim.input('door-open').set(true);
sim.clock.after(2000, () => sim.input('door-open').set(false));
await inspecting;
