// Generated from spec/examples/ and spec/functions/12-torque-mode.yaml. Do not edit: change the spec and run `generate`.
import { MotionStage, OperatingMode } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { between } from '../matchers.js';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('12. Torque mode', (route) => {
  // At this slope the torque gains one count a millisecond.
  test('setTorqueMode shows in motionStatus and getTorque [derived]', () => {
    const { api, sim } = route.start('servos');
    sim.axis({ card: 0, node: 4 }).stall(true);
    api.setTorqueMode({ card: 0, node: 4 }, { slope: 1000 });
    api.setTorque({ card: 0, node: 4 }, { torque: 400 });
    sim.advance(200);
    expect(api.motionStatus({ card: 0, node: 4 })).toMatchObject({ mode: OperatingMode.Torque });
    expect(api.getTorque({ card: 0, node: 4 })).toEqual(between(198, 202));
  });

  test('setTorque shows in getTorque and getCurrentSpeedRpm [derived]', () => {
    const { api, sim } = route.start('servos');
    api.setTorqueMode({ card: 0, node: 4 }, { slope: 100 });
    api.setTorque({ card: 0, node: 4 }, { torque: -100 });
    sim.advance(20);
    expect(api.getTorque({ card: 0, node: 4 })).toEqual(-100);
    expect(api.getCurrentSpeedRpm({ card: 0, node: 4 })).toEqual(between(-Infinity, -1));
  });

  test('setTorqueStop shows in getTorque and motionDone [derived]', () => {
    const { api, sim } = route.start('pulling');
    api.setTorqueStop({ card: 0, node: 4 }, { stop: true });
    sim.advance(5000);
    expect(api.getTorque({ card: 0, node: 4 })).toEqual(0);
    expect(api.motionDone({ card: 0, node: 4 })).toEqual(MotionStage.Stopped);
  });

  // The limit is in rpm, as the assumption velocityLimitUnit says, and the reading in tenths.
  test('setTorqueVelocityLimit shows in getCurrentSpeedRpm [derived]', () => {
    const { api, sim } = route.start('servos');
    api.setTorqueVelocityLimit({ card: 0, node: 4 }, { speedLimit: 50 });
    api.setTorqueMode({ card: 0, node: 4 }, { slope: 100 });
    api.setTorque({ card: 0, node: 4 }, { torque: 200 });
    sim.advance(2000);
    expect(api.getCurrentSpeedRpm({ card: 0, node: 4 })).toEqual(500);
  });
});
