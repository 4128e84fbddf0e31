// Generated from spec/examples/ and spec/functions/35-triggered-buffer.yaml. Do not edit: change the spec and run `generate`.
import { expect, test } from 'vitest';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('35. Triggered buffer', (route) => {
  test('setTriggerBufFunction ends on (4000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('servos');
    api.setTriggerBufFunction({ card: 0, node: 1 }, { enabled: true });
    api.startTrMove({ card: 0, node: 1 }, {
      distance: 4000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    sim.advance(1000);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(0);
    sim.axis({ card: 0, node: 1 }).setInput('slowDown', true);
    expectTravel([{ card: 0, node: 1 }], { end: [4000], ms: 500 });
  });
});
