// Runs the dispenser on the simulator, with an operator who presses start and opens the door once.
import { openSystem } from '@pci-dmc/core';
import { loadMachineFile } from '@pci-dmc/core/machine-file';
import { createSimulator } from '@pci-dmc/sim';
import { runDispenser } from './dispenser.js';

const machine = loadMachineFile(new URL('machine.yaml', import.meta.url));
const sim = createSimulator({ machine, time: 'fast' });
await using system = await openSystem({ ...sim, machine });

const [START, DOOR_SHUT] = [0, 1];
const panel = sim.digital({ card: 0, node: 5 });
panel.setInput(DOOR_SHUT, true);
sim.clock.after(100, () => panel.setInput(START, true));
sim.clock.after(6000, () => panel.setInput(DOOR_SHUT, false));
sim.clock.after(9000, () => panel.setInput(DOOR_SHUT, true));

await runDispenser(system, 1, console.log);
