// Runs onto a limit switch, learns why the move ended, and backs away.
import { MotionError, openSystem } from '@pci-dmc/core';
import { createSimulator } from '@pci-dmc/sim';

await using system = await openSystem(createSimulator({ time: 'fast' }));
const x = system.card(0).axis(1).configure({ velocity: 500_000 });
await x.enable();

try {
  await x.moveTo(3_000_000);
} catch (error) {
  if (!(error instanceof MotionError) || error.reason !== 'hardware-limit') throw error;
  console.log(error.message);
  // A move away from the switch resets the limit's alarm by itself.
  await x.moveBy(-50_000, { velocity: 20_000 });
}
console.log(`State: ${x.state}. On the switch: ${x.status.positiveLimit}.`);
