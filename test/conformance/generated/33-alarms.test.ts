// Generated from spec/examples/ and spec/functions/33-alarms.yaml. Do not edit: change the spec and run `generate`.
import { AlarmCode } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { between } from '../matchers.js';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('33. Alarms', (route) => {
  test('setRalm shows in getAlmCode and motionStatus [derived]', () => {
    const { api, sim } = route.start('overloaded');
    api.setRalm({ card: 0, node: 2 });
    sim.advance(50);
    expect(api.getAlmCode({ card: 0, node: 2 })).toEqual(AlarmCode.None);
    expect(api.motionStatus({ card: 0, node: 2 })).toMatchObject({ alarm: false, driveError: false });
  });

  test('getAlmCode gives AlarmCode.Overload [derived]', () => {
    const { api } = route.start('overloaded');
    expect(api.getAlmCode({ card: 0, node: 2 })).toEqual(AlarmCode.Overload);
    expect(api.getAlmCode({ card: 0, node: 1 })).toEqual(AlarmCode.None);
  });

  test('masterAlmCode gives 0 [derived]', () => {
    const { api, sim } = route.start('ring');
    expect(api.masterAlmCode({ card: 0 })).toEqual(0);
    sim.node({ card: 0, node: 3 }).loseLink();
    sim.advance(10);
    expect(api.masterAlmCode({ card: 0 })).toEqual(between(1, Infinity));
  });

  test('slaveError gives 1 or more [derived]', () => {
    const { api, sim } = route.start('ring');
    sim.node({ card: 0, node: 3 }).loseLink();
    sim.advance(10);
    expect(api.slaveError({ card: 0, node: 3 })).toEqual(between(1, Infinity));
    expect(api.slaveError({ card: 0, node: 2 })).toEqual(0);
  });
});
