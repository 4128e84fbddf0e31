// Puts out volts and reads them back. In the simulator, the RM04DA is wired to the RM04AD.
import { AnalogInputRange, AnalogOutputRange, openSystem } from '@pci-dmc/core';
import { createSimulator } from '@pci-dmc/sim';

await using system = await openSystem(createSimulator({ time: 'fast' }));
const output = system.card(0).analogOutput(7);
const input = system.card(0).analogInput(8);

await output.configure(0, { range: AnalogOutputRange.VoltsPlusMinus10 });
await input.configure(0, { range: AnalogInputRange.VoltsPlusMinus10 });

for (const volts of [-7.5, 1.25, 9]) {
  output.write(0, volts);
  await system.clock.sleep(20);
  console.log(`Wrote ${volts} V, read ${input.read(0).toFixed(2)} V.`);
}
