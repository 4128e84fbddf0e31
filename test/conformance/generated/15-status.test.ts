// Generated from spec/examples/ and spec/functions/15-status.yaml. Do not edit: change the spec and run `generate`.
import { MotionStage, OperatingMode } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('15. Motion status', (route) => {
  test('motionDone gives MotionStage.Cruising [derived]', () => {
    const { api, sim } = route.start('cruising');
    expect(api.motionDone({ card: 0, node: 1 })).toEqual(MotionStage.Cruising);
    sim.advance(9050);
    expect(api.motionDone({ card: 0, node: 1 })).toEqual(MotionStage.Decelerating);
    sim.advance(55);
    expect(api.motionDone({ card: 0, node: 1 })).toEqual(MotionStage.Stopped);
  });

  test('motionStatus gives mode, alarm, servoOn, driveError, targetReached, positiveLimit, negativeLimit [derived]', () => {
    const { api, expectTravel } = route.start('cruising');
    expect(api.motionStatus({ card: 0, node: 1 })).toMatchObject({ mode: OperatingMode.Position, alarm: false, servoOn: true, driveError: false, targetReached: false, positiveLimit: false, negativeLimit: false });
    expectTravel([{ card: 0, node: 1 }], { end: [100_000] });
    expect(api.motionStatus({ card: 0, node: 1 })).toMatchObject({ targetReached: true });
  });
});
