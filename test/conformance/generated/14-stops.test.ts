// Generated from spec/examples/ and spec/functions/14-stops.yaml. Do not edit: change the spec and run `generate`.
import { ErrorCode, MotionStage } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { between, failure } from '../matchers.js';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('14. Stops', (route) => {
  test('emgStop shows in getCommand and motionDone and getBufferLength [derived]', () => {
    const { api, sim } = route.start('queued');
    api.emgStop({ card: 0, node: 1 });
    sim.advance(2);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(between(9490, 9520));
    expect(api.motionDone({ card: 0, node: 1 })).toEqual(MotionStage.Stopped);
    expect(api.getBufferLength({ card: 0, node: 1 })).toEqual(0);
  });

  // Half a second of braking from 10,000 pulses a second covers 2,500 pulses.
  test('sdStop shows in startTrMove and motionDone and getCommand [derived]', () => {
    const { api, sim } = route.start('queued');
    api.sdStop({ card: 0, node: 1 }, { decelTime: 0.5 });
    expect(() => api.startTrMove({ card: 0, node: 1 }, {
      distance: 1000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    })).toThrow(failure(ErrorCode.StopInProgress));
    sim.advance(505);
    expect(api.motionDone({ card: 0, node: 1 })).toEqual(MotionStage.Stopped);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(between(11_990, 12_010));
  });

  // From the manual; we completed `decelTime`.
  // The axis brakes at 10,000, well short of its target, and then runs the two buffered moves.
  test('sdAbort ends on (3000) [manual 14.3]', () => {
    const { api, expectTravel } = route.start('queued');
    api.sdAbort({ card: 0, node: 1, slot: 0 }, { decelTime: 0.1 });
    expectTravel([{ card: 0, node: 1, slot: 0 }], {
      via: [[10_000], [1000]],
      end: [3000],
      ms: 1400,
    });
  });

  // Delta's dispatcher answers every call of this function with 902, so no example can work
  // through it.
  test('setSdMode fails with CardType [manual 14.4]', () => {
    const { api } = route.start('servos');
    expect(() => api.setSdMode({ card: 0, node: 1, slot: 0 }, { mode: 1 })).toThrow(failure(ErrorCode.CardType));
  });
});
