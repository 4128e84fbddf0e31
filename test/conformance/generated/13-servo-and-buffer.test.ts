// Generated from spec/examples/ and spec/functions/13-servo-and-buffer.yaml. Do not edit: change the spec and run `generate`.
import { ErrorCode, MotionStage } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { failure } from '../matchers.js';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('13. Servo power, buffer and groups', (route) => {
  test('ipoSetSvon shows in motionStatus [derived]', () => {
    const { api } = route.start('ring');
    expect(() => api.startTrMove({ card: 0, node: 2 }, {
      distance: 1000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    })).toThrow(failure(ErrorCode.ServoOnFirst));
    api.ipoSetSvon({ card: 0, node: 2 }, { on: true });
    expect(api.motionStatus({ card: 0, node: 2 })).toMatchObject({ servoOn: true });
    expect(api.motionStatus({ card: 0, node: 1 })).toMatchObject({ servoOn: false });
  });

  // The running move does not count.
  test('getBufferLength gives 2 [derived]', () => {
    const { api } = route.start('queued');
    expect(api.getBufferLength({ card: 0, node: 1 })).toEqual(2);
  });

  // With its dwell cleared, the move sets off at once.
  test('commandBufClear ends on (4000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('servos');
    api.bufDwell({ card: 0, node: 1 }, { count: 5000 });
    api.startTrMove({ card: 0, node: 1 }, {
      distance: 4000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    sim.advance(10);
    api.commandBufClear({ card: 0, node: 1 });
    expectTravel([{ card: 0, node: 1 }], { end: [4000], ms: 500 });
  });

  // The running move has 9,100 ms left, the dwell is assumed to last 2 × 100 + 2 ms, and the next
  // move takes 500 ms.
  test('bufDwell ends on (104000) [derived]', () => {
    const { api, expectTravel } = route.start('cruising');
    api.bufDwell({ card: 0, node: 1 }, { count: 100 });
    api.startTrMove({ card: 0, node: 1 }, {
      distance: 4000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    expectTravel([{ card: 0, node: 1 }], { end: [104_000], ms: 9802 });
  });

  // Whatever stops one axis of a group is assumed to stop them all.
  test('setGroup shows in motionDone [derived]', () => {
    const { api, sim } = route.start('servos');
    api.setGroup([{ card: 0, node: 1 }, { card: 0, node: 3 }], { enabled: true });
    api.startTrMove({ card: 0, node: 1 }, {
      distance: 50_000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    api.startTrMove({ card: 0, node: 3 }, {
      distance: 50_000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    sim.advance(200);
    api.emgStop({ card: 0, node: 3 });
    sim.advance(2);
    expect(api.motionDone({ card: 0, node: 1 })).toEqual(MotionStage.Stopped);
  });
});
