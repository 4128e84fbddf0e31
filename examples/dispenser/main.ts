// Runs the dispenser on the simulator, with an operator who presses start and opens the door once.
import { openSystem } from '@pci-dmc/core';
import { loadMachineFile } from '@pci-dmc/core/machine-file';
import { createSimulator } from '@pci-dmc/sim';
import { runDispenser } from './dispenser.js';

const machine = loadMachineFile(new URL('machine.yaml', import.meta.url));
const sim = createSimulator({ machine, time: 'fast' });
sim.input('door-open').set(false);
await using system = await openSystem({ ...sim, machine });

sim.clock.after(100, () => sim.input('start').set(true));
sim.clock.after(6000, () => sim.input('door-open').set(true));
sim.clock.after(9000, () => sim.input('door-open').set(false));

await runDispenser(system, 1, console.log);
