// Enables an axis and moves it. On a real card, call openSystem() with no argument.
import { openSystem } from '@pci-dmc/core';
import { createSimulator } from '@pci-dmc/sim';

const system = await openSystem(createSimulator({ time: 'fast' }));
const x = system.card(0).axis(1);

await x.enable();
await x.moveTo(50_000, { velocity: 100_000 });
console.log(`Arrived at ${x.position} pulses.`);

await system.close();
