// Samples 12 axes at 1 kHz while the main thread stalls and calls the library, and reports.
import { openSystem } from '@pci-dmc/core';
import { libraryInfo } from '@pci-dmc/ffi';
import { sample } from '@pci-dmc/rx';
import koffi from 'koffi';

const system = await openSystem({ library: process.argv[2] });
const controls = koffi.load(libraryInfo(system.driver).cardLibraryPath);
const [x] = system.axes;
await x.enable();

const stalls = [];
function stall() {
  const from = system.clock.now();
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200);
  stalls.push([from, system.clock.now()]);
}

let move, stalling, stats;
function onStart() {
  move = x.moveTo(100_000, { velocity: 100_000 });
  stalling = setInterval(stall, 1000);
}

const signals = ['position', 'command', 'velocity', 'torque'];
const [times, positions] = [[], []];
for await (const batch of sample(system.axes, { signals, durationMs: 5000, onStart })) {
  times.push(...batch.timeMs.map((time) => batch.originMs + time));
  positions.push(...batch.axes[0].position);
  ({ stats } = batch);
}
clearInterval(stalling);
await move;
await system.close();

const during = ([from, to]) => times.filter((time) => time > from && time < to).length;
const overlaps = controls.func('int32_t stand_in_overlaps()')();
console.log(JSON.stringify({ stats, positions, inStalls: stalls.map(during), overlaps }));
