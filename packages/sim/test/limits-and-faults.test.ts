import { DeviceType, MotionStatusMask as Status } from '@pci-dmc/ffi';
import { describe, expect, it } from 'vitest';
import { lone, startedCard, STEADY } from './fixtures/raw-card.js';

describe('limits', () => {
  it('a switch stops a servo, which can back out after a reset but not go further', () => {
    const { axis, machine } = lone({ limits: { positive: 1000 } });
    axis.call('start_tr_move', 5000, ...STEADY);
    axis.call('start_tr_move', 5000, ...STEADY);
    axis.settle();
    const stopped = machine.position;
    expect(stopped - 1000).toBeLessThan(60);
    expect([
      axis.call('motion_status'),
      axis.call('get_alm_code'),
      axis.try('start_tr_move', -5, ...STEADY),
    ]).toEqual([0x4521, 0x15, 38]);
    axis.call('set_ralm');
    axis.call('start_tr_move', 500, ...STEADY);
    axis.settle();
    expect([machine.position, axis.call('get_alm_code')]).toEqual([stopped, 0x15]);
    axis.call('set_ralm');
    axis.call('start_ta_move', 0, ...STEADY);
    axis.settle();
    expect([machine.position, axis.call('motion_status')]).toEqual([0, 0x0501]);
  });

  it('a switch stops a pulse axis with no alarm, and its polarity can be inverted', () => {
    const { axis } = lone({ limits: { negative: -1000 } }, DeviceType.RM04PIMode2);
    axis.call('tv_move', 0, 10_000, 0, 1);
    axis.finish();
    expect([axis.command(), axis.call('motion_status'), axis.call('get_servo_DI') & 0x60]).toEqual([
      -1000, 0x8501, 0x40,
    ]);
    axis.call('rm_04pi_set_MEL_polarity', 1);
    axis.call('rm_04pi_set_PEL_polarity', 1);
    expect([
      axis.call('motion_status'),
      axis.call('rm_04pi_get_MEL_polarity'),
      axis.call('rm_04pi_get_PEL_polarity'),
    ]).toEqual([0x4501, 1, 1]);
  });

  it('a switch that a test presses stops every axis of a line', () => {
    const card = startedCard();
    card.on(1, 2).call('start_tr_move_xy', 6000, 8000, ...STEADY);
    card.sim.advance(100);
    card.at(2).machine().setInput('negativeLimit', true);
    card.sim.advance(100);
    expect([card.at(1).command(), card.at(2).call('get_servo_DI') & 0x60]).toEqual([600, 0x20]);
    card.at(2).machine().releaseInput('negativeLimit');
    expect(card.at(2).call('motion_status')).toBe(0x0521);
  });

  it.each([
    [1, 1234],
    [2, 1740],
  ])('a software limit with action %i stops at %i', (action, end) => {
    const { axis } = lone();
    axis.call('set_soft_limit', 1234, -50);
    axis.call('enable_soft_limit', action);
    for (let attempt = 0; attempt < 2; attempt++) {
      axis.call('start_tr_move', 9000, 0, 10_000, 0, 0.1);
      axis.settle();
      expect([axis.command(), axis.call('get_soft_limit_status')]).toEqual([end, [1, 0]]);
    }
    axis.call('start_ta_move', -50, ...STEADY);
    axis.settle();
    expect([axis.command(), axis.call('get_soft_limit_status')]).toEqual([-50, [0, 0]]);
    axis.call('disable_soft_limit');
    axis.call('start_ta_move', -99, ...STEADY);
    axis.settle();
    expect(axis.command()).toBe(-99);
  });
});

describe('faults', () => {
  function moving(type?) {
    const parts = lone({}, type);
    for (let i = 0; i < 2; i++) parts.axis.call('start_tr_move', 50_000, ...STEADY);
    parts.sim.advance(100);
    return parts;
  }

  it('an alarm cuts the power and the buffer, and latches until it is reset', () => {
    const { sim, axis, machine } = moving();
    machine.raiseAlarm(0x06);
    machine.raiseAlarm(0x01);
    sim.advance(100);
    expect([axis.call('motion_status'), axis.call('get_alm_code'), axis.stage()]).toEqual([
      0x0621, 6, 0,
    ]);
    expect([axis.try('ipo_set_svon', 1), axis.command()]).toEqual([38, machine.position]);
    axis.call('set_ralm');
    axis.call('ipo_set_svon', 1);
    expect(axis.call('motion_status')).toBe(0x0501);
  });

  it('the emergency stop cannot be reset while it is pressed', () => {
    const { axis, machine } = moving();
    machine.setInput('emergencyStop', true);
    expect([axis.try('set_ralm'), axis.call('get_alm_code')]).toEqual([38, 0x13]);
    machine.setInput('emergencyStop', false);
    expect([axis.try('set_ralm'), axis.call('get_alm_code')]).toEqual([0, 0]);
  });

  it('a stalled servo ends in a following error, at the size that P2-35 sets', () => {
    const { card, axis, machine } = moving();
    const { position } = machine;
    axis.call('write_servo_parameter', 2, 35, 2000);
    machine.stall();
    const ms = card.until(() => axis.call('get_alm_code') === 9);
    expect([Math.abs(ms - 197) <= 1, machine.position, machine.servoOn]).toEqual([
      true,
      position,
      false,
    ]);
  });

  it('a stalled pulse axis loses steps unnoticed', () => {
    const { axis, machine } = moving(DeviceType.RM04PIMode2);
    machine.stall();
    axis.finish();
    expect([axis.call('get_position'), machine.position]).toEqual([100_000, 1000]);
  });

  it('a lost link freezes reads, fails commands and stops the drive', () => {
    const { card, sim, axis, machine } = moving();
    const health = () => [
      axis.call('check_nodeno'),
      axis.call('slave_error') > 0,
      card.call('master_alm_code') > 0,
    ];
    sim.node({ card: 0, node: 1 }).loseLink();
    sim.advance(100);
    expect([axis.command(), axis.stage(), axis.has(Status.ServoOn), machine.servoOn]).toEqual([
      1000,
      2,
      true,
      false,
    ]);
    expect([axis.try('emg_stop'), axis.try('read_servo_parameter', 1, 44), ...health()]).toEqual([
      16,
      28,
      0,
      true,
      true,
    ]);
    sim.node({ card: 0, node: 1 }).restoreLink();
    expect([axis.stage(), axis.has(Status.ServoOn), ...health()]).toEqual([
      0,
      false,
      1,
      false,
      false,
    ]);
  });

  it('a late busy flag shows the earlier state, and a stop in that time cancels the move', () => {
    const { sim, axis, machine } = lone();
    const shown = () => [
      axis.stage(),
      axis.call('motion_status'),
      axis.call('get_target_pos'),
      axis.command(),
    ];
    axis.call('set_home_move');
    axis.finish();
    machine.delayBusyFlag(30);
    for (const start of [['set_home_move'], ['start_tr_move', 500, ...STEADY]]) {
      axis.call(...start);
      sim.advance(29);
      expect([...shown(), machine.moving]).toEqual([0, 0x1506, 0, 0, true]);
      sim.advance(1);
      expect(axis.stage()).not.toBe(0);
      axis.settle();
    }
    axis.call('start_tr_move', 500, 5000, 10_000, 0.1, 0.1);
    sim.advance(10);
    axis.call('sd_stop', 0.1);
    sim.advance(200);
    expect([axis.command(), machine.moving]).toEqual([500, false]);
  });
});
