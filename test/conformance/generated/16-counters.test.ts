// Generated from spec/examples/ and spec/functions/16-counters.yaml. Do not edit: change the spec and run `generate`.
import { expect, test } from 'vitest';
import { between } from '../matchers.js';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('16. Counters', (route) => {
  test('getCommand gives 9490 to 9510 [derived]', () => {
    const { api } = route.start('cruising');
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(between(9490, 9510));
  });

  test('setCommand shows in getCommand and getPosition [derived]', () => {
    const { api } = route.start('servos');
    api.setPosition({ card: 0, node: 1 }, { position: -69_990 });
    api.setCommand({ card: 0, node: 1 }, { command: -70_000 });
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(-70_000);
    expect(api.getPosition({ card: 0, node: 1 })).toEqual(-69_990);
  });

  test('getPosition gives -70_000 [derived]', () => {
    const { api, sim } = route.start('offOrigin');
    api.startTrMove({ card: 0, node: 2 }, {
      distance: -50_000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    sim.advance(6000);
    expect(api.getPosition({ card: 0, node: 2 })).toEqual(-70_000);
  });

  // The counters change, and the shaft stays where it is.
  test('setPosition shows in getPosition and axis.position [derived]', () => {
    const { api, sim } = route.start('servos');
    api.setPosition({ card: 0, node: 1 }, { position: 70_000 });
    expect(api.getPosition({ card: 0, node: 1 })).toEqual(70_000);
    api.setCommand({ card: 0, node: 1 }, { command: 70_000 });
    sim.advance(100);
    expect(sim.axis({ card: 0, node: 1 }).position).toEqual(0);
  });

  // It is the target of the running move, and not of the last one queued.
  test('getTargetPos gives 100_000 [derived]', () => {
    const { api } = route.start('queued');
    expect(api.getTargetPos({ card: 0, node: 1 })).toEqual(100_000);
  });

  test('getTorque gives -100 [derived]', () => {
    const { api } = route.start('pulling');
    expect(api.getTorque({ card: 0, node: 4 })).toEqual(-100);
  });

  test('getCurrentSpeed gives 10_000 [derived]', () => {
    const { api } = route.start('cruising');
    expect(api.getCurrentSpeed({ card: 0, node: 1 })).toEqual(10_000);
  });

  test('getCurrentSpeedRpm gives 1200 [derived]', () => {
    const { api } = route.start('spinning');
    expect(api.getCurrentSpeedRpm({ card: 0, node: 4 })).toEqual(1200);
  });
});
