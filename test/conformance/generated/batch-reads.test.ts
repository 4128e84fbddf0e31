// Generated from spec/examples/ and spec/functions/batch-reads.yaml. Do not edit: change the spec and run `generate`.
import { ErrorCode, MotionStage } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { between, failure } from '../matchers.js';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('Batch reads', (route) => {
  test('motionDoneMultiAxes gives [MotionStage.Stopped, MotionStage.Cruising] [derived]', () => {
    const { api } = route.start('oneOfTwoCruising');
    expect(api.motionDoneMultiAxes([{ card: 0, node: 3 }, { card: 0, node: 1 }])).toEqual([MotionStage.Stopped, MotionStage.Cruising]);
  });

  test('motionStatusMultiAxes gives [servoOn, targetReached, servoOn, targetReached] [derived]', () => {
    const { api } = route.start('oneOfTwoCruising');
    expect(api.motionStatusMultiAxes([{ card: 0, node: 3 }, { card: 0, node: 1 }])).toMatchObject([{ servoOn: true, targetReached: true }, { servoOn: true, targetReached: false }]);
  });

  test('getCommandMultiAxes gives [-700, 9500] [derived]', () => {
    const { api } = route.start('oneOfTwoCruising');
    expect(api.getCommandMultiAxes([{ card: 0, node: 3 }, { card: 0, node: 1 }])).toEqual([-700, 9500]);
  });

  // Node 5 is an input module.
  test('getCommandMultiAxes fails with ControlValue [derived]', () => {
    const { api } = route.start('servos');
    expect(() => api.getCommandMultiAxes([{ card: 0, node: 1 }, { card: 0, node: 5 }])).toThrow(failure(ErrorCode.ControlValue));
  });

  // The moving motor lags its command by about 4 ms.
  test('getPositionMultiAxes gives [-690, 9450 to 9480] [derived]', () => {
    const { api } = route.start('oneOfTwoCruising');
    expect(api.getPositionMultiAxes([{ card: 0, node: 3 }, { card: 0, node: 1 }])).toEqual([-690, between(9450, 9480)]);
  });

  test('getTargetPosMultiAxes gives [-700, 100_000] [derived]', () => {
    const { api } = route.start('oneOfTwoCruising');
    expect(api.getTargetPosMultiAxes([{ card: 0, node: 3 }, { card: 0, node: 1 }])).toEqual([-700, 100_000]);
  });

  test('getTorqueMultiAxes gives [0, -20] [derived]', () => {
    const { api, sim } = route.start('servos');
    api.setTorque({ card: 0, node: 4 }, { torque: -20 });
    sim.advance(10);
    expect(api.getTorqueMultiAxes([{ card: 0, node: 1 }, { card: 0, node: 4 }])).toEqual([0, -20]);
  });

  test('getCurrentSpeedMultiAxes gives [0, 10_000] [derived]', () => {
    const { api } = route.start('oneOfTwoCruising');
    expect(api.getCurrentSpeedMultiAxes([{ card: 0, node: 3 }, { card: 0, node: 1 }])).toEqual([0, 10_000]);
  });

  test('getCurrentSpeedRpmMultiAxes gives [-600, 0] [derived]', () => {
    const { api, sim } = route.start('servos');
    api.setVelocity({ card: 0, node: 4 }, { speed: -600 });
    sim.advance(100);
    expect(api.getCurrentSpeedRpmMultiAxes([{ card: 0, node: 4 }, { card: 0, node: 1 }])).toEqual([-600, 0]);
  });

  test('getBufferLengthMultiAxes gives [0, 2] [derived]', () => {
    const { api } = route.start('oneOfTwoCruising');
    expect(api.getBufferLengthMultiAxes([{ card: 0, node: 3 }, { card: 0, node: 1 }])).toEqual([0, 2]);
  });

  // An RM32MN has ports 0 and 1 only.
  test('getRmInputValueMultiAxes gives port0, port1, port2, port3 [derived]', () => {
    const { api, sim } = route.start('ring');
    sim.digital({ card: 0, node: 5 }).setInputs(0, 255);
    sim.digital({ card: 0, node: 5 }).setInputs(1, 42_241);
    expect(api.getRmInputValueMultiAxes({ card: 0, node: 5 })).toMatchObject({ port0: 255, port1: 42_241, port2: 0, port3: 0 });
  });

  // 2.5 V is a quarter of the range. The other channels are off.
  test('get04adDataMultiAxes gives value0, value1, value2, value3 [derived]', () => {
    const { api } = route.start('analogIn');
    expect(api.get04adDataMultiAxes({ card: 0, node: 1 })).toMatchObject({ value0: 0, value1: 16_384, value2: 0, value3: 0 });
  });
});
