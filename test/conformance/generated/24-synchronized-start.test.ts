// Generated from spec/examples/ and spec/functions/24-synchronized-start.yaml. Do not edit: change the spec and run `generate`.
import { expect, test } from 'vitest';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('24. Synchronised start', (route) => {
  // The two moves were sent 200 ms apart, and still run side by side.
  test('syncMove ends on (4000, -4000) [manual 24.1]', () => {
    const { api, expectTravel, sim } = route.start('servos');
    api.syncMoveConfig({ card: 0, node: 1 }, { hold: true });
    api.syncMoveConfig({ card: 0, node: 2 }, { hold: true });
    api.startTrMove({ card: 0, node: 1 }, {
      distance: 4000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    sim.advance(200);
    api.startTrMove({ card: 0, node: 2 }, {
      distance: -4000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    api.syncMove({ card: 0 });
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[2000, -2000]],
      end: [4000, -4000],
      ms: 500,
    });
  });

  test('syncMoveConfig ends on (4000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('servos');
    api.syncMoveConfig({ card: 0, node: 1 }, { hold: true });
    api.startTrMove({ card: 0, node: 1 }, {
      distance: 4000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    sim.advance(1000);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(0);
    api.syncMove({ card: 0 });
    expectTravel([{ card: 0, node: 1 }], { end: [4000], ms: 500 });
  });
});
