// Generated from spec/examples/ and spec/functions/17-soft-limits.yaml. Do not edit: change the spec and run `generate`.
import { SoftLimitAction } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { between } from '../matchers.js';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('17. Software limits', (route) => {
  test('setSoftLimit shows in getCommand [derived]', () => {
    const { api, sim } = route.start('servos');
    api.setSoftLimit({ card: 0, node: 1 }, { positive: 5000, negative: -3000 });
    api.enableSoftLimit({ card: 0, node: 1 }, { action: SoftLimitAction.Immediate });
    api.startTaMove({ card: 0, node: 1 }, {
      position: -20_000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    sim.advance(3000);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(between(-3010, -3000));
  });

  test('enableSoftLimit shows in getCommand [derived]', () => {
    const { api, sim } = route.start('fenced');
    api.enableSoftLimit({ card: 0, node: 1 }, { action: SoftLimitAction.Immediate });
    api.startTaMove({ card: 0, node: 1 }, {
      position: 20_000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    sim.advance(3000);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(between(5000, 5010));
  });

  test('disableSoftLimit ends on (20000) [derived]', () => {
    const { api, expectTravel } = route.start('fenced');
    api.enableSoftLimit({ card: 0, node: 1 }, { action: SoftLimitAction.Immediate });
    api.disableSoftLimit({ card: 0, node: 1 });
    api.startTaMove({ card: 0, node: 1 }, {
      position: 20_000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    expectTravel([{ card: 0, node: 1 }], { end: [20_000], ms: 2100 });
  });

  test('getSoftLimitStatus gives positive, negative [derived]', () => {
    const { api, sim } = route.start('fenced');
    api.enableSoftLimit({ card: 0, node: 1 }, { action: SoftLimitAction.Decelerate });
    api.startTaMove({ card: 0, node: 1 }, {
      position: 20_000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    sim.advance(3000);
    expect(api.getSoftLimitStatus({ card: 0, node: 1 })).toMatchObject({ positive: true, negative: false });
  });
});
