// Exits in the middle of a move while interrupts fire, and prints what the card was left doing.
import { writeSync } from 'node:fs';
import { openSystem } from '@pci-dmc/core';
import { driver, library, until } from './stand-in.mjs';

const system = await openSystem({ library });
const axis = system.card(0).axis(1);
await axis.enable();
let interrupts = 0;
driver._DMC_01_link_interrupt(0, () => interrupts++);
void axis.moveTo(2_000_000_000, { velocity: 1000 });

const speed = new Int32Array(1);
const readSpeed = () => driver._DMC_01_get_current_speed(0, 1, 0, speed);
await until(() => interrupts >= 20 && readSpeed() === 0 && speed[0] > 0);

process.on('exit', () => {
  const whileClosed = readSpeed();
  driver._DMC_01_open(new Int16Array(1));
  readSpeed();
  writeSync(1, JSON.stringify({ whileClosed, speed: speed[0] }));
});
process.exit(0);
