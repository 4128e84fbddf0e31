import { DeviceType, MotionStatusMask as Status } from '@pci-dmc/ffi';
import { describe, expect, it } from 'vitest';
import { lone, STEADY } from './fixtures/raw-card.js';

describe('homing', () => {
  // Index pulses lie at the multiples of 10,000. The places are read off the figures of CiA 402.
  const mechanics = {
    limits: { negative: -45_000, positive: 45_000 },
    homeSwitch: { from: 5000, to: 15_000 },
  };
  const edges = [
    -44_999, 44_999, 4999, 5000, 15_001, 15_000, 4999, 5000, 15_000, 15_001, 15_001, 15_000, 5000,
    4999,
  ];
  const indices = [-40, 40, 0, 10, 20, 10, 0, 10, 10, 20, 20, 10, 10, 0].map((k) => k * 1000);
  const [below, on, above] = [-21_234, 9876, 31_234];
  const cases = edges.flatMap((edge, i) =>
    [below, on, above]
      // Methods 3 to 6 expect a switch that covers one whole side.
      .filter(
        (start) =>
          !((i === 2 || i === 3) && start === above) && !((i === 4 || i === 5) && start === below),
      )
      .flatMap((start) => [
        [i + 1, start, indices[i]],
        [i + 17, start, edge],
      ]),
  );

  it.each([...cases, [33, on, 0], [34, on, 10_000], [34, 10_000, 20_000], [35, on, on]])(
    'by method %i from %i ends at %i',
    (method, position, home) => {
      const { card, axis, machine } = lone({ ...mechanics, position }, DeviceType.RM04PIMode2);
      axis.call('set_rm_04pi_homing_ratio', 10);
      axis.call('set_home_config', method, 77, 5000, 40_000, 0.02);
      axis.call('set_home_move');
      expect(card.until(() => axis.stage() !== 12)).toBeGreaterThanOrEqual(20);
      expect([machine.position, axis.command(), axis.call('get_position')]).toEqual([home, 77, 77]);
      expect(axis.call('motion_status')).toBe(0x1506);
    },
  );

  it('catches a switch that a servo crosses within one cycle', () => {
    const { axis, machine } = lone({ position: -900_000, homeSwitch: { from: 100, to: 110 } });
    axis.call('set_home_config', 26, 0, 600, 1000, 0.01);
    axis.call('set_home_move');
    axis.finish();
    expect(machine.position).toBe(111);
  });

  it("counts a servo's speeds in rpm", () => {
    const { axis } = lone();
    axis.call('set_home_config', 34, 0, 60, 60, 0);
    axis.call('set_home_move');
    expect(axis.finish()).toBe(1000);
  });

  it.each([19, 23])('by method %i fails at a limit when the switch is missing', (method) => {
    const { axis } = lone({ homeSwitch: false });
    axis.call('set_home_config', method, 0, 100, 1000, 0.01);
    axis.call('set_home_move');
    axis.settle();
    const limit = method === 19 ? Status.PositiveLimit : Status.NegativeLimit;
    expect(axis.call('motion_status')).toBe(0x2506 | limit);
  });

  it('finds a switch that a test presses', () => {
    const { sim, axis, machine } = lone({ homeSwitch: false }, DeviceType.RM04PIMode2);
    axis.call('set_home_config', 20, 0, 1000, 1000, 0);
    axis.call('set_home_move');
    sim.advance(300);
    machine.setInput('home', true);
    axis.finish();
    expect([axis.has(Status.Homed), Math.abs(machine.position - 300) <= 1]).toEqual([true, true]);
  });

  it.each([['escape_home_move'], ['sd_stop', 0.1], ['emg_stop']])(
    'is abandoned by %s',
    (...call) => {
      const { sim, axis } = lone();
      axis.call('set_home_config', 17, 0, 10, 10, 0.1);
      axis.call('set_home_move');
      sim.advance(200);
      expect([axis.try('start_tr_move', 5, ...STEADY), axis.try('set_home_move')]).toEqual([
        114, 114,
      ]);
      axis.call(...call);
      expect(axis.settle()).toBeLessThan(150);
      expect(axis.call('motion_status')).toBe(0x0506);
      axis.call('start_tr_move', 5, ...STEADY);
      expect(axis.call('motion_status') & Status.Mode).toBe(1);
    },
  );

  it('refuses reserved methods, no speed and no power', () => {
    const { axis } = lone();
    expect(
      [0, 15, 16, 31, 36].map((method) => axis.try('set_home_config', method, 0, 1, 1, 0)),
    ).toEqual(Array(5).fill(18));
    axis.call('ipo_set_svon', 0);
    expect([axis.try('set_home_config', 1, 0, 0, 1, 0), axis.try('set_home_move')]).toEqual([
      116, 14,
    ]);
  });
});
