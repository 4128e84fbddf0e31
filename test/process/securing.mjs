// A program that ends in the way its argument names, while a braked axis jogs and a valve is open.
// It prints what reaches the card, with the speed of the axis and the time.
import { writeSync } from 'node:fs';
import { openSystem } from '@pci-dmc/core';
import { createSimulator } from '@pci-dmc/sim';

const nodes = [
  { id: 1, type: 'ServoA2', limits: false },
  { id: 6, type: 'RM32NT' },
];
const sim = createSimulator({ cards: [{ id: 0, nodes }] });
const system = await openSystem(sim);
const valve = system.defineOutput({ name: 'valve', node: 6, bit: 0, safe: false });
system.defineOutput({ name: 'brake', node: 6, bit: 1 });
const z = system.card(0).axis(1);
await z.configure({ brake: { output: 'brake', releaseMs: 0, engageMs: 80 } }).enable();
valve.set(true);
// Far longer than the axis's own ramp and the margin of a stop together.
await z.jog(10_000, { accelTime: 0.01, decelTime: 1.6 });

for (const name of ['emg_stop', 'set_rm_output_value', 'ipo_set_svon']) {
  const real = sim.driver[`_DMC_01_${name}`];
  sim.driver[`_DMC_01_${name}`] = (...args) => {
    const call = { name, value: args.at(-1), moving: z.velocity !== 0, ms: sim.clock.now() };
    writeSync(1, `${JSON.stringify(call)}\n`);
    return real(...args);
  };
}

setTimeout(() => undefined, 60_000);
const endings = {
  exitInHandler() {
    process.on('SIGINT', () => process.exit());
    process.emit('SIGINT', 'SIGINT');
  },
  throws: () => JSON.parse('{'),
};
setImmediate(endings[process.argv[2]]);
