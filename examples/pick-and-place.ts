// Carries three parts from a feeder to a tray, with a gripper on a digital output.
import { Curve, openSystem, type PlanePoint } from '@pci-dmc/core';
import { createSimulator } from '@pci-dmc/sim';

await using system = await openSystem(createSimulator({ time: 'fast' }));
const card = system.card(0);
const millimetres = { pulsesPerUnit: 1000, velocity: 300, curve: Curve.SCurve };
const table = system.group([1, 2].map((node) => card.axis(node).configure(millimetres)));
const lift = card.axis(3).configure({ ...millimetres, velocity: 100 });
const outputs = card.digital(6);
const GRIPPER = 0;
const GRIP_MS = 50;

async function visit(place: PlanePoint, grip: boolean): Promise<void> {
  await table.moveTo(place);
  await lift.moveTo(-20);
  outputs.write(GRIPPER, grip);
  await system.clock.sleep(GRIP_MS);
  await lift.moveTo(0);
}

await Promise.all([table.enable(), lift.enable()]);
for (const pocket of [0, 1, 2]) {
  await visit([10, 10], true);
  await visit([200 + 25 * pocket, 80], false);
  console.log(`Placed part ${pocket + 1} at ${table.positions.join(', ')}.`);
}
