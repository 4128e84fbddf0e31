// Generated from spec/examples/ and spec/functions/09-drive-moves.yaml. Do not edit: change the spec and run `generate`.
import { DrivePositioning } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { between } from '../matchers.js';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('9. Moves run by the drive', (route) => {
  // The ramps cover 1,000 and 3,000 pulses in 0.4 s, and the rest takes 0.8 s.
  test('setSdoDriverSpeedProfile ends on (30000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('sdoServo');
    api.setSdoDriverSpeedProfile({ card: 0, node: 1 }, {
      maxVelocity: 20_000,
      accelTime: 0.1,
      decelTime: 0.3,
    });
    api.startSdoDriverRMove({ card: 0, node: 1 }, { distance: 20_000 });
    sim.advance(100);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(between(10_980, 11_020));
    expectTravel([{ card: 0, node: 1 }], { end: [30_000], ms: 1100 });
  });

  test('startSdoDriverRMove ends on (6000) [derived]', () => {
    const { api, expectTravel } = route.start('sdoServo');
    api.startSdoDriverRMove({ card: 0, node: 1 }, { distance: -4000 });
    expectTravel([{ card: 0, node: 1 }], { end: [6000], ms: 500 });
  });

  test('startSdoDriverAMove ends on (-4000) [derived]', () => {
    const { api, expectTravel } = route.start('sdoServo');
    api.startSdoDriverAMove({ card: 0, node: 1 }, { position: -4000 });
    expectTravel([{ card: 0, node: 1 }], { end: [-4000], ms: 1500 });
  });

  // The drive gives up its first target.
  test('startSdoDriverNewPositionMove ends on (24500) [derived]', () => {
    const { api, expectTravel, sim } = route.start('sdoServo');
    api.startSdoDriverAMove({ card: 0, node: 1 }, { position: 100_000 });
    sim.advance(1000);
    api.startSdoDriverNewPositionMove({ card: 0, node: 1 }, {
      target: 24_500,
      positioning: DrivePositioning.Absolute,
    });
    expectTravel([{ card: 0, node: 1 }], { end: [24_500], ms: 550 });
  });
});
