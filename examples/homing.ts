// Homes Z before X and Y, so that the tool is clear, and then sets the soft limits.
import { HomeMethod, openSystem } from '@pci-dmc/core';
import { createSimulator } from '@pci-dmc/sim';

await using system = await openSystem(createSimulator({ time: 'fast' }));
const millimetres = { unit: 'mm', pulsesPerUnit: 10_000, velocity: 50 };
const x = system
  .card(0)
  .axis(1)
  .configure({ name: 'x', ...millimetres });
const y = system
  .card(0)
  .axis(2)
  .configure({ name: 'y', ...millimetres });
const z = system
  .card(0)
  .axis(3)
  .configure({ name: 'z', ...millimetres });
await system.group([x, y, z]).enable();

await z.home({ method: HomeMethod.PositiveLimit, position: 100 });
await Promise.all([x, y].map((axis) => axis.home({ method: HomeMethod.NegativeLimitIndex })));

for (const axis of [x, y]) axis.setSoftLimits({ min: 0, max: 380 });
z.setSoftLimits({ min: 0, max: 100 });
for (const axis of [x, y, z]) console.log(`${axis.name} is home at ${axis.position} mm.`);
