// Generated from spec/examples/ and spec/functions/10-homing.yaml. Do not edit: change the spec and run `generate`.
import { HomeMethod, MotionStage, OperatingMode } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { between } from '../matchers.js';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('10. Homing', (route) => {
  // The counters read the offset at home, as the assumption homeOffsetSign says.
  test('setHomeConfig shows in axis.position [derived]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.setHomeConfig({ card: 0, node: 1 }, {
      method: HomeMethod.CurrentPosition,
      offset: 1234,
      lowSpeed: 10,
      highSpeed: 100,
      accelTime: 0.1,
    });
    api.setHomeMove({ card: 0, node: 1 });
    expectTravel([{ card: 0, node: 1 }], { end: [1234] });
    expect(sim.axis({ card: 0, node: 1 }).position).toEqual(0);
  });

  // The negative limit switch of the default rig sits at -2,000,000.
  test('setHomeMove shows in motionDone and motionStatus and axis.position [derived]', () => {
    const { api, expectTravel, sim } = route.start('servos');
    api.setHomeConfig({ card: 0, node: 1 }, {
      method: HomeMethod.NegativeLimit,
      offset: 0,
      lowSpeed: 10,
      highSpeed: 100,
      accelTime: 0.1,
    });
    api.setHomeMove({ card: 0, node: 1 });
    sim.advance(100);
    expect(api.motionDone({ card: 0, node: 1 })).toEqual(MotionStage.Homing);
    expectTravel([{ card: 0, node: 1 }], { end: [0] });
    expect(api.motionStatus({ card: 0, node: 1 })).toMatchObject({ mode: OperatingMode.Homing, alarm: false, homed: true, negativeLimit: false });
    expect(sim.axis({ card: 0, node: 1 }).position).toEqual(between(-2_000_000, -1_999_990));
  });

  test('escapeHomeMove shows in motionDone and motionStatus [derived]', () => {
    const { api, sim } = route.start('servos');
    api.setHomeConfig({ card: 0, node: 1 }, {
      method: HomeMethod.NegativeLimit,
      offset: 0,
      lowSpeed: 1,
      highSpeed: 10,
      accelTime: 0.1,
    });
    api.setHomeMove({ card: 0, node: 1 });
    sim.advance(200);
    api.escapeHomeMove({ card: 0, node: 1 });
    sim.advance(200);
    expect(api.motionDone({ card: 0, node: 1 })).toEqual(MotionStage.Stopped);
    expect(api.motionStatus({ card: 0, node: 1 })).toMatchObject({ homed: false });
  });
});
