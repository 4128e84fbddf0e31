// Generated from spec/examples/ and spec/functions/11-velocity-mode.yaml. Do not edit: change the spec and run `generate`.
import { MotionStage, OperatingMode } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('11. Velocity mode', (route) => {
  test('setVelocityMode shows in motionStatus [derived]', () => {
    const { api, sim } = route.start('servos');
    api.setVelocityMode({ card: 0, node: 4 }, { accelTime: 0.2, decelTime: 0.4 });
    sim.advance(5);
    expect(api.motionStatus({ card: 0, node: 4 })).toMatchObject({ mode: OperatingMode.Velocity });
  });

  // 60 rpm is one turn a second, or 1,280,000 pulses.
  test('setVelocity shows in getCurrentSpeed [derived]', () => {
    const { api, sim } = route.start('servos');
    api.setVelocityMode({ card: 0, node: 4 }, { accelTime: 0.1, decelTime: 0.1 });
    api.setVelocity({ card: 0, node: 4 }, { speed: -600 });
    sim.advance(300);
    expect(api.getCurrentSpeed({ card: 0, node: 4 })).toEqual(-1_280_000);
  });

  test('setVelocityStop shows in getRpm and motionDone [derived]', () => {
    const { api, sim } = route.start('spinning');
    api.setVelocityStop({ card: 0, node: 4 }, { stop: true });
    sim.advance(300);
    expect(api.getRpm({ card: 0, node: 4 })).toEqual(0);
    expect(api.motionDone({ card: 0, node: 4 })).toEqual(MotionStage.Stopped);
  });

  // A blocked shaft draws all the torque that it is allowed.
  test('setVelocityTorqueLimit shows in getTorque [derived]', () => {
    const { api, sim } = route.start('spinning');
    api.setVelocityTorqueLimit({ card: 0, node: 4 }, { torqueLimit: 150 });
    sim.axis({ card: 0, node: 4 }).stall(true);
    sim.advance(50);
    expect(api.getTorque({ card: 0, node: 4 })).toEqual(150);
  });

  test('getRpm gives 1200 [derived]', () => {
    const { api } = route.start('spinning');
    expect(api.getRpm({ card: 0, node: 4 })).toEqual(1200);
  });
});
