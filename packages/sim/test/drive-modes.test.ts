import { describe, expect, it } from 'vitest';
import { lone, STEADY } from './fixtures/raw-card.js';

describe("the drive's own modes", () => {
  it('moves to a point, and takes a new target only from the call made for that', () => {
    const { sim, axis } = lone();
    expect(axis.try('start_sdo_driver_r_move', 5)).toBe(116);
    axis.call('set_sdo_driver_speed_profile', 10_000, 0.1, 0.1);
    axis.call('start_sdo_driver_a_move', 3000);
    expect([axis.try('start_sdo_driver_r_move', 5), axis.finish()]).toEqual([13, 400]);
    axis.call('start_sdo_driver_r_move', 9000);
    sim.advance(200);
    axis.call('start_sdo_driver_new_position_move', -100, 0);
    axis.finish();
    axis.call('start_sdo_driver_new_position_move', -100, 1);
    axis.settle();
    axis.call('ipo_set_svon', 0);
    expect([axis.command(), axis.try('start_sdo_driver_r_move', 5)]).toEqual([-200, 30]);
  });

  it('ramps to a speed and back, with the command following the motor', () => {
    const { sim, axis } = lone({ limits: false });
    axis.call('set_velocity_mode', 0.2, 0.4);
    axis.call('set_velocity', -6000);
    sim.advance(100);
    expect([axis.call('get_rpm'), axis.stage(), axis.call('motion_status')]).toEqual([
      -3000, 1, 0x0103,
    ]);
    sim.advance(200);
    axis.call('set_velocity_stop', 0);
    expect([axis.call('get_current_speed'), axis.stage()]).toEqual([-12_800_000, 2]);
    expect([axis.call('get_position'), axis.try('start_tr_move', 5, ...STEADY)]).toEqual([
      axis.command(),
      114,
    ]);
    axis.call('set_velocity_stop', 1);
    expect(Math.abs(axis.finish() - 400)).toBeLessThanOrEqual(1);
    expect([axis.settle() <= 1, axis.call('get_rpm')]).toEqual([true, 0]);
  });

  it('saturates the 16-bit speed, and refuses an impossible one', () => {
    const { sim, axis } = lone({ limits: false });
    axis.call('set_velocity', 40_000);
    sim.advance(200);
    expect([
      axis.call('get_rpm'),
      axis.call('get_current_speed_rpm'),
      axis.try('set_velocity', 60_001),
    ]).toEqual([32_767, 40_000, 21]);
    axis.call('sd_stop', 0.1);
    expect(axis.finish()).toBe(100);
  });

  it('gains speed no faster than its torque limit allows', () => {
    const { sim, axis } = lone({ limits: false });
    axis.call('set_velocity_torque_limit', 105);
    axis.call('set_velocity', 30_000);
    sim.advance(1000);
    // A tenth of rated torque beyond dry friction: 6000 rpm × (1 - e^(-t / 2 s)).
    expect(axis.call('get_rpm') / 10 / (6000 * (1 - Math.exp(-0.5)))).toBeCloseTo(1, 2);
    expect(axis.call('get_torque')).toBe(105);
  });

  it('ramps a torque, and runs up to its speed limit', () => {
    const { sim, axis } = lone({ limits: false });
    axis.call('set_torque_mode', 1000);
    axis.call('set_torque_velocity_limit', 100);
    axis.call('set_torque', -200);
    sim.advance(50);
    expect([axis.call('get_torque'), axis.call('motion_status')]).toEqual([-50, 0x0104]);
    sim.advance(500);
    expect([axis.call('get_torque'), axis.call('get_rpm')]).toEqual([-200, -1000]);
    axis.call('set_torque_stop', 1);
    axis.settle();
    expect([axis.call('get_torque'), axis.call('get_rpm')]).toEqual([0, 0]);
  });
});
