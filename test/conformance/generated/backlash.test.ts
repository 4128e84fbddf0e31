// Generated from spec/examples/ and spec/functions/backlash.yaml. Do not edit: change the spec and run `generate`.
import { ErrorCode } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { failure } from '../matchers.js';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('Backlash', (route) => {
  test('setBacklashInfo shows in getPosition [derived]', () => {
    const { api, sim } = route.start('servos');
    api.setBacklashInfo({ card: 0, node: 1 }, {
      backlash: 120,
      accelSteps: 33,
      cruiseSteps: 33,
      decelSteps: 33,
    });
    api.setBacklash({ card: 0, node: 1 }, { enabled: true });
    api.startTaMove({ card: 0, node: 1 }, {
      position: -1000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0,
      decelTime: 0,
    });
    sim.advance(500);
    expect(api.getPosition({ card: 0, node: 1 })).toEqual(-1000);
    api.startTaMove({ card: 0, node: 1 }, {
      position: 0,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0,
      decelTime: 0,
    });
    sim.advance(500);
    expect(api.getPosition({ card: 0, node: 1 })).toEqual(120);
  });

  // The steps add up to 100.
  test('setBacklashInfo fails with BacklashSteps [derived]', () => {
    const { api } = route.start('servos');
    expect(() => api.setBacklashInfo({ card: 0, node: 1 }, {
      backlash: 120,
      accelSteps: 33,
      cruiseSteps: 34,
      decelSteps: 33,
    })).toThrow(failure(ErrorCode.BacklashSteps));
  });

  // The motor runs 50 pulses further after each reversal.
  test('setBacklash shows in getPosition [derived]', () => {
    const { api, sim } = route.start('servos');
    api.setBacklashInfo({ card: 0, node: 1 }, {
      backlash: 50,
      accelSteps: 5,
      cruiseSteps: 10,
      decelSteps: 5,
    });
    api.setBacklash({ card: 0, node: 1 }, { enabled: true });
    api.startTaMove({ card: 0, node: 1 }, {
      position: 1000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0,
      decelTime: 0,
    });
    sim.advance(500);
    expect(api.getPosition({ card: 0, node: 1 })).toEqual(1000);
    api.startTaMove({ card: 0, node: 1 }, {
      position: 400,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0,
      decelTime: 0,
    });
    sim.advance(500);
    expect(api.getPosition({ card: 0, node: 1 })).toEqual(350);
    api.startTaMove({ card: 0, node: 1 }, {
      position: 600,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0,
      decelTime: 0,
    });
    sim.advance(500);
    expect(api.getPosition({ card: 0, node: 1 })).toEqual(600);
  });

  // The axis is moving.
  test('setBacklash fails with BacklashBusy [derived]', () => {
    const { api } = route.start('cruising');
    expect(() => api.setBacklash({ card: 0, node: 1 }, { enabled: true })).toThrow(failure(ErrorCode.BacklashBusy));
  });
});
