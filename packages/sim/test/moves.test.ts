import { describe, expect, it } from 'vitest';
import { servoRig, STEADY, trace } from './fixtures/raw-card.js';

describe('a move', () => {
  it('goes through the three stages, and the motor settles after the command', () => {
    const { sim, x } = servoRig();
    expect(x.call('motion_status')).toBe(0x0501);
    x.call('start_tr_move', 30_000, 0, 100_000, 0.1, 0.1);
    const seen = [50, 150, 150, 50].map((ms) => (sim.advance(ms), [x.stage(), x.command()]));
    expect(seen).toEqual([
      [1, 1250],
      [2, 15_000],
      [3, 28_750],
      [0, 30_000],
    ]);
    expect(x.call('get_position')).toBeLessThan(30_000);
    expect(x.call('motion_status')).toBe(0x0101);
    x.settle();
    expect([x.call('get_position'), x.call('get_target_pos'), x.machine().position]).toEqual([
      30_000, 30_000, 30_000,
    ]);
  });

  it('follows two parabolas on an S-curve', () => {
    const { sim, x } = servoRig();
    x.call('start_sr_move', 1e6, 0, 120_000, 0.1, 0.1);
    sim.advance(50);
    // Half way up the ramp, a constant jerk has covered a twelfth of top speed times ramp time.
    expect(x.command()).toBe(1000);
  });

  it.each([
    [[100, 0, 0, 0.1, 0.1], 116],
    [[100, 6, 5, 0.1, 0.1], 21],
    [[100, -6, -5, 0.1, 0.1], 21],
    [[100, 0, 5, 1000.5, 0.1], 117],
    [[100, 0, 5, 0.1, NaN], 117],
  ])('with %j answers %i and does nothing', (args, status) => {
    const { x } = servoRig();
    expect([x.try('start_tr_move', ...args), x.stage()]).toEqual([status, 0]);
  });

  it.each([
    ['start_tr_arc_xy', [0, 0, 90, ...STEADY], 146],
    ['start_tr_arc2_xy', [5, 5, 360, ...STEADY], 145],
    ['start_tr_arc3_xy', [100, 0, 204, 0, 1, ...STEADY], 144],
    ['start_tr_arc3_xy', [100, 0, 200, 0, 2, ...STEADY], 128],
    ['start_spiral_xy', [100, 0, -100, 360, ...STEADY, 1, 0], 150],
    ['start_spiral2_xy', [100, 0, 100, 0, 1, 5, ...STEADY, 1, 0], 150],
    ['start_tr_heli_xy', [100, 0, 50, 0, 1, ...STEADY], 124],
    ['start_rline_xy', [0, 100, 100, 100, 2, 101, ...STEADY, 1, 0], 146],
    ['start_rline_xy', [0, 100, 0, 50, 2, 10, ...STEADY, 1, 0], 145],
    ['start_v3_move_xy', [5, 5, 0, 5, 0, 0, 0, 0, 0], 128],
  ])('%s with %j answers %i', (name, args, status) => {
    expect(
      servoRig()
        .card.on(1, 2, 3)
        .try(name, ...args),
    ).toBe(status);
  });

  it('needs powered, distinct axes in PDO mode, and segments that agree', () => {
    const { card, x, y, xy } = servoRig();
    expect(card.on(1, 1).try('start_tr_move_xy', 5, 5, ...STEADY)).toBe(11);
    expect(card.try('multi_axes_move', 1, [1], [0], [5], ...STEADY, 1, 0)).toBe(149);
    expect(x.try('start_tr_move_2seg', 5, -5, 0, 10, 20, 0, 0, 0)).toBe(142);
    y.call('ipo_set_svon', 0);
    expect([xy.try('start_tr_move_xy', 5, 5, ...STEADY), x.stage()]).toEqual([14, 0]);
    x.call('set_pdo_mode', 0);
    expect(x.try('start_tr_move', 5, ...STEADY)).toBe(32);
  });

  it("closes the figure of Delta's helix demo", () => {
    const { card, x, y } = servoRig();
    for (const axis of [x, y]) axis.call('set_command', 30_000);
    for (const [cx, cy, sense] of [
      [0, -10_000, 1],
      [-10_000, 0, 0],
      [0, -10_000, 1],
    ]) {
      card.on(1, 2, 3).call('start_tr_heli_xy', cx, cy, -9000, 36_000, sense, 0, 1e6, 0, 0);
    }
    expect(trace(card, [x, y, card.at(3)]).at(-1)).toEqual([0, 0, -27_000]);
  });

  it('makes a whole circle of an arc that ends where it starts', () => {
    const { card, x, xy } = servoRig();
    xy.call('start_tr_arc3_xy', 1000, 0, 0, 0, 1, ...STEADY);
    expect(trace(card, [x]).length - 1).toBe(Math.ceil(200 * Math.PI));
  });

  it('measures its speed on the longest axis when told to', () => {
    const { x, xy } = servoRig();
    const times = [0, 1].map((mode) => {
      x.call('liner_speed_master', mode);
      xy.call('start_tr_move_xy', 3000, 4000, ...STEADY);
      return x.finish();
    });
    expect(times).toEqual([500, 400]);
  });

  it('wraps its counter, and finds absolute targets afterwards', () => {
    const { x } = servoRig();
    x.call('set_command', 2 ** 31 - 10);
    x.call('start_tr_move', 20, ...STEADY);
    x.call('start_ta_move', -(2 ** 31) + 30, ...STEADY);
    x.settle();
    expect([x.command(), x.machine().position]).toEqual([-(2 ** 31) + 30, 40]);
  });
});
