import { AnalogInputRange, AnalogOutputRange, HomeMethod, openSystem } from '@pci-dmc/core';
import { createSimulator } from '@pci-dmc/sim';

/**
 * Does what a long-running application does to V8: many wrappers, with arguments of many shapes,
 * on a second driver. Gives the number of C functions that it reached.
 */
export async function useManyWrappers(): Promise<number> {
  const sim = createSimulator({ time: 'fast', logCalls: true });
  const system = await openSystem({ ...sim, stopOnExit: false });
  const card = system.card(0);
  const [x, y, stepper] = [card.axis(1), card.axis(2), card.axis(9, 1)];
  const xy = system.group([x, y]);
  await Promise.all([xy.enable(), stepper.enable()]);
  await x.home({ method: HomeMethod.NegativeLimit, searchRpm: 1000, creepRpm: 100 });
  await card.analogOutput(7).configure(0, { range: AnalogOutputRange.Volts0To10 });
  await card.analogInput(8).configure(0, { range: AnalogInputRange.Volts0To10 });
  const speed = { velocity: 100_000 };
  for (let round = 0; round < 20; round++) {
    await Promise.all([x.moveBy(1000, speed), stepper.moveBy(1000, speed)]);
    await xy.moveBy([500, 500], speed);
    await xy.startTogether([x.position + 100, y.position + 100], speed);
    await (await y.jog(10_000)).stop();
    await (await y.runAtSpeed(10)).stop();
    await (await y.applyTorque(1, { maxRpm: 10 })).stop();
    await x.readSwitches();
    x.readParameter('P2-35');
    card.digital(6).write(round, card.digital(5).read(round));
    card.analogOutput(7).write(0, card.analogInput(8).read(0));
    system.api.getPosition({ node: 1, card: 0 });
  }
  await system.close();
  return new Set(sim.calls.map(({ symbol }) => symbol)).size;
}
