import { describe, expect, it } from 'vitest';
import { lone, STEADY } from './fixtures/raw-card.js';

describe('parameters, SDO and monitors', () => {
  const sdo = (axis, index, subIndex, command = 0x40, bytes = [0, 0, 0, 0]) => {
    axis.call('send_message', index, subIndex, command, ...bytes);
    return axis.call('get_message', index, subIndex);
  };

  it('share one dictionary', () => {
    const { card, axis } = lone();
    axis.call('write_servo_parameter', 1, 44, 0x0180);
    expect(sdo(axis, 0x212c, 0)).toEqual([0x43, 0x212c, 0, 0x80, 1, 0, 0]);
    expect(sdo(axis, 0x220a, 0, 0x2b, [0x34, 0x12, 9, 9])[0]).toBe(0x60);
    expect(axis.call('read_servo_parameter', 2, 10)).toBe(0x1234);
    axis.call('write_servo_parameter', 3, 0, 0x7f);
    sdo(axis, 0x2300, 0);
    expect(card.call('get_canopen_ret')).toEqual([0x581, [0x4b, 0x00, 0x23, 0, 0x7f, 0, 0, 0]]);
    expect(card.call('read_message')).toEqual([0x4b, 0x2300, 0, 0x7f, 0, 0, 0]);
    expect([card.call('read_message2', 1)[7], card.call('read_message2', 1)[7]]).toEqual([1, 2]);
    expect(axis.try('read_servo_parameter', 9, 0)).toBe(18);
  });

  it.each([
    [0x5555, 0, 0x40, 0x06020000],
    [0x1018, 9, 0x40, 0x06090011],
    [0x1000, 0, 0x23, 0x06010002],
    [0x212c, 0, 0x23, 0x06090030],
    [0x212c, 0, 0x2f, 0x06070010],
    [0x212c, 0, 0x99, 0x05040001],
  ])('abort object %i, sub-index %i, command %i', (index, subIndex, command, code) => {
    const [answer, , , ...bytes] = sdo(lone().axis, index, subIndex, command);
    expect([answer, Buffer.from(bytes).readUInt32LE()]).toEqual([0x80, code]);
  });

  it('obey the control word', () => {
    const { axis, machine } = lone();
    const powered = [0x06, 0x0f].map(
      (word) => (sdo(axis, 0x6040, 0, 0x2b, [word, 0, 0, 0]), machine.servoOn),
    );
    expect([...powered, sdo(axis, 0x6041, 0)[3]]).toEqual([false, true, 0x27]);
  });

  it('lock the channel for a broadcast, and choke it when a node is silent', () => {
    const { card, sim, axis } = lone();
    const column = (...values) => [...values, ...Array(12 - values.length).fill(0)];
    const broadcast = (...indices) =>
      card.call(
        'send_message3',
        column(...indices),
        column(),
        column(0x40, 0x40),
        column(),
        column(),
        column(),
        column(),
      );
    broadcast(0x1000);
    expect([card.call('check_canopen_lock'), card.call('read_message').slice(3)]).toEqual([
      1,
      [0x92, 1, 2, 4],
    ]);
    sim.advance(1);
    expect(card.call('check_canopen_lock')).toBe(0);
    broadcast(0, 0x1000);
    expect([axis.try('read_servo_parameter', 1, 44), card.call('get_sdo_retry_history')]).toEqual([
      136, 1,
    ]);
    card.call('reset_sdo_choke');
    expect(axis.call('read_servo_parameter', 1, 44)).toBe(1);
  });

  it('show the monitor chosen before for a while, in its own width and through the gear', () => {
    const { sim, axis } = lone();
    const monitor = (index) => (
      axis.call('set_monitor', index),
      sim.advance(20),
      axis.call('get_monitor')
    );
    axis.call('write_servo_parameter', 1, 44, 128);
    axis.call('start_tr_move', -1000, ...STEADY);
    axis.settle();
    axis.call('set_monitor', 14);
    expect(axis.call('get_monitor') | 0).toBe(-1000);
    expect([monitor(3) | 0, monitor(18), axis.try('set_monitor', 27)]).toEqual([
      -128_000,
      0x10000 - 1000,
      18,
    ]);
    axis.call('write_servo_parameter', 0, 17, 1);
    axis.call('write_servo_parameter', 0, 25, 42);
    expect([monitor(23) | 0, monitor(19), axis.call('get_servo_command')]).toEqual([
      -1000, 42, -1000,
    ]);
    axis.call('tv_move', 0, 10_000, 0, 0);
    sim.advance(100);
    expect([monitor(7), monitor(9), monitor(6)]).toEqual([600, 60, 10]);
  });
});
