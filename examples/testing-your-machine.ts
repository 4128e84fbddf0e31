// Tests machine code against a fault that would be costly to stage on hardware.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { AlarmCode, openSystem, type System } from '@pci-dmc/core';
import { createSimulator } from '@pci-dmc/sim';

const SPINDLE = 0;

/** The code under test. It takes a System, and so runs on either kind. */
async function drill(system: System): Promise<void> {
  const z = system.card(0).axis(3);
  const outputs = system.card(0).digital(6);
  await z.enable();
  outputs.write(SPINDLE, true);
  try {
    await z.moveTo(-40_000, { velocity: 10_000 });
    await z.moveTo(0, { velocity: 100_000 });
  } finally {
    outputs.write(SPINDLE, false);
  }
}

await test('the spindle goes off when the drive trips', async () => {
  const sim = createSimulator({ time: 'manual' });
  await using system = await openSystem(sim);
  const spindle = sim.digital({ card: 0, node: 6 });

  const drilling = drill(system);
  await sim.advanceAsync(2000);
  assert.equal(spindle.output(SPINDLE), true);

  sim.axis({ card: 0, node: 3 }).raiseAlarm(AlarmCode.Overload);
  await assert.rejects(sim.run(drilling), { reason: 'alarm' });
  sim.advance(5);
  assert.equal(spindle.output(SPINDLE), false);
});
