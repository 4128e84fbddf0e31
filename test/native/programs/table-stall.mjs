// Follows a circle of short lines on the table card. Once at speed it blocks for some cycles, or
// exits. It prints each cycle of the card as [x, y, outputs], and the cycles of the interruption.
import { writeSync } from 'node:fs';
import { openSystem } from '@pci-dmc/core';
import { libraryInfo } from '@pci-dmc/ffi';
import koffi from 'koffi';

const [library, interruption] = process.argv.slice(2);
const system = await openSystem({ library });
const { path, cardLibraryPath = path } = libraryInfo(system.driver);
const controls = koffi.load(cardLibraryPath);
const cycles = controls.func('int32_t table_cycles()');
const traceOf = controls.func('void table_trace(int32_t, int32_t *)');
const overlaps = controls.func('int32_t stand_in_overlaps()');

const settings = { pulsesPerUnit: 100_000, maxVelocity: 100, maxAcceleration: 1000 };
const xy = system.group([1, 2].map((node) => system.card(0).axis(node).configure(settings)));
const valve = system.defineOutput({ name: 'valve', node: 3, bit: 2 });
await xy.enable();

function* circle() {
  for (let k = 1; k <= 3000; k++) {
    const angle = (2 * Math.PI * k) / 3000;
    yield { kind: 'line', to: [50 * Math.sin(angle), 50 - 50 * Math.cos(angle)] };
    if (k === 750) yield { kind: 'output', output: valve, value: true };
  }
}

let from, to;
function onProgress({ completed }) {
  if (completed < 200 || from !== undefined) return;
  from = cycles();
  if (interruption === 'exit') return setImmediate(() => process.exit(((from = cycles()), 0)));
  // Each write reads the valve's port and writes it back, which must not undo the thread's switch.
  const giveUp = Date.now() + 30_000;
  while (cycles() < from + Number(interruption) && Date.now() < giveUp)
    valve.module.write(0, false);
  to = cycles();
  valve.module.write(0, true);
}

process.on('exit', () => {
  const row = new Int32Array(3);
  const trace = Array.from(
    { length: cycles() },
    (_, cycle) => (traceOf(cycle, row), row.join(' ')),
  );
  const text = Buffer.from(JSON.stringify({ from, to, trace, overlaps: overlaps() }));
  for (let written = 0; written < text.length;) {
    try {
      written += writeSync(1, text, written);
    } catch (error) {
      if (error.code !== 'EAGAIN') throw error;
    }
  }
});
await xy.follow(circle(), { velocity: 100, deviation: 0.02, onProgress, timeoutMs: 80_000 });
await system.close();
