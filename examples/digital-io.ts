// Runs a conveyor, with a lamp on, until a light barrier sees a part.
import { openSystem } from '@pci-dmc/core';
import { createSimulator } from '@pci-dmc/sim';

const sim = createSimulator({ time: 'fast' });
await using system = await openSystem(sim);
const conveyor = system.card(0).axis(4);
const inputs = system.card(0).digital(5);
const outputs = system.card(0).digital(6);
const BARRIER = 3;
const LAMP = 17;

// The simulator plays the part, which arrives after two seconds.
sim.clock.after(2000, () => sim.digital(inputs.address).setInput(BARRIER, true));

inputs.setInputFilter(5);
await conveyor.enable();
outputs.write(LAMP, true);
await conveyor.jog(10_000);
const deadline = system.clock.now() + 10_000;
while (!inputs.read(BARRIER)) {
  if (system.clock.now() > deadline) throw new Error('No part came.');
  await system.clock.sleep(1);
}
await conveyor.stop();
outputs.write(LAMP, false);
console.log(`The part came after ${Math.round(conveyor.position / 1000)} thousand pulses.`);
