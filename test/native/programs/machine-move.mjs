// Moves a servo of the stand-in card through the whole SDK, and prints what position$ showed.
import { setTimeout as sleep } from 'node:timers/promises';
import { openSystem } from '@pci-dmc/core';
import { observe } from '@pci-dmc/rx';

const system = await openSystem({ library: process.argv[2] });
const axis = system.card(0).axis(1);
await axis.enable();

const positions = [];
observe(axis).position$.subscribe((position) => positions.push(position));
while (positions.length === 0) await sleep(1);
await axis.moveTo(-100_000, { velocity: 50_000 });
while (positions.at(-1) !== -100_000) await sleep(1);
await system.close();
console.log(JSON.stringify(positions));
