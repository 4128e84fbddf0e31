// Generated from spec/examples/ and spec/functions/23-velocity-moves.yaml. Do not edit: change the spec and run `generate`.
import { Direction } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { between } from '../matchers.js';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('23. Endless moves', (route) => {
  // The ramp covers 2,200 pulses, and the next 0.8 s cover 16,800.
  test('tvMove shows in getCurrentSpeed and getCommand [derived]', () => {
    const { api, sim } = route.start('servos');
    api.tvMove({ card: 0, node: 1 }, {
      startVelocity: 1000,
      maxVelocity: 21_000,
      accelTime: 0.2,
      direction: Direction.Positive,
    });
    sim.advance(50);
    expect(api.getCurrentSpeed({ card: 0, node: 1 })).toEqual(between(5900, 6100));
    sim.advance(950);
    expect(api.getCurrentSpeed({ card: 0, node: 1 })).toEqual(21_000);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(between(18_975, 19_025));
  });

  // A quarter into the ramp it is slower than a trapezoid's 6,000, and in the end it has come as
  // far.
  test('svMove shows in getCurrentSpeed and getCommand [derived]', () => {
    const { api, sim } = route.start('servos');
    api.svMove({ card: 0, node: 1 }, {
      startVelocity: 1000,
      maxVelocity: 21_000,
      accelTime: 0.2,
      direction: Direction.Negative,
    });
    sim.advance(50);
    expect(api.getCurrentSpeed({ card: 0, node: 1 })).toEqual(between(-5000, -2000));
    sim.advance(950);
    expect(api.getCurrentSpeed({ card: 0, node: 1 })).toEqual(-21_000);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(between(-19_025, -18_975));
  });
});
