import { describe, expect, it } from 'vitest';
import { servoRig, STEADY, steps, trace } from './fixtures/raw-card.js';

describe('stops', () => {
  function running() {
    const parts = servoRig();
    parts.xy.call('start_tr_move_xy', 6000, 8000, ...STEADY);
    parts.x.call('start_tr_move', 100, ...STEADY);
    parts.sim.advance(100);
    return parts;
  }

  it('emg_stop on any axis ends the whole move and its buffers at once', () => {
    const { sim, x, y } = running();
    y.call('emg_stop');
    expect([x.stage(), x.call('get_buffer_length')]).toEqual([0, 0]);
    sim.advance(100);
    expect([x.command(), y.command(), x.call('motion_status')]).toEqual([600, 800, 0x0501]);
  });

  it('sd_stop ramps down, refuses moves meanwhile, and yields to emg_stop', () => {
    const { sim, x, y } = running();
    y.call('sd_stop', 0.1);
    expect([x.stage(), x.try('start_tr_move', 5, ...STEADY), x.try('v_change', 5, 0)]).toEqual([
      3, 133, 139,
    ]);
    y.call('sd_stop', 5);
    expect([x.finish(), x.command(), y.command()]).toEqual([100, 900, 1200]);
    x.call('tv_move', 0, 1000, 0, 0);
    sim.advance(5);
    x.call('sd_stop', 10);
    x.call('emg_stop');
    expect(x.stage()).toBe(0);
  });

  it('sd_abort ends only the running move, and the next starts from there', () => {
    const { card, x } = running();
    x.call('sd_abort', 0.1);
    const points = trace(card, [x]);
    expect([points.at(-1), Math.max(...steps(points))]).toEqual([[1000], 10]);
  });

  it('sd_stop keeps its ramp across chained moves', () => {
    const { sim, x, y, xy } = servoRig();
    for (let i = 0; i < 20; i++)
      xy.call('start_v3_move_xy', 60, 80, 10_000, 10_000, 10_000, 0, 0, 1, 0);
    sim.advance(25);
    y.call('sd_stop', 0.1);
    expect([x.finish(), x.command(), y.command()]).toEqual([100, 450, 600]);
  });

  it('sd_stop slows both moves of a blend', () => {
    const { card, sim, x, y, xy } = servoRig();
    x.call('speed_continue', 1);
    xy.call('start_tr_move_xy', 3000, 0, 0, 10_000, 0.1, 0.1);
    xy.call('start_tr_move_xy', 0, 3000, 0, 10_000, 0.1, 0.1);
    sim.advance(350);
    x.call('sd_stop', 0.02);
    // Each axis is at half speed, 125 pulses from the corner, and covers 50 more.
    expect(trace(card, [x, y]).at(-1)).toEqual([2925, 175]);
  });

  it('drop what other axes had planned behind a shared move', () => {
    const { x, y, xy } = servoRig();
    y.call('start_tr_move', 500, ...STEADY);
    xy.call('start_tr_move_xy', 100, 100, ...STEADY);
    y.call('start_tr_move', 70, ...STEADY);
    x.call('emg_stop');
    expect([y.finish(), y.command()]).toEqual([50, 500]);
  });

  it('reach every member of a group, of which a card has six', () => {
    const { card, x, y, z } = servoRig(12);
    for (let node = 1; node < 12; node += 2) card.on(node, node + 1).call('set_group', 2, 1);
    for (const axis of [x, y, z]) axis.call('tv_move', 0, 1000, 0, 0);
    x.machine().raiseAlarm(6);
    expect([y.stage(), z.stage()]).toEqual([0, 2]);
    card.on(3, 4).call('set_group', 2, 0);
    card.at(4).call('emg_stop');
    expect(z.stage()).toBe(2);
    expect([3, 4].map((node) => card.on(1, node).try('set_group', 2, 1))).toEqual([0, 36]);
  });

  it('slow a whole group without a pause when one member meets a software limit', () => {
    const { card, x, y, xy } = servoRig();
    xy.call('set_group', 2, 1);
    x.call('set_soft_limit', 995, 0);
    x.call('enable_soft_limit', 2);
    for (const axis of [x, y]) axis.call('start_tr_move', 9000, 0, 10_000, 0, 0.1);
    expect(trace(card, [x, y]).at(-1)).toEqual([1500, 1500]);
  });

  it('are accepted when idle, unpowered or in alarm', () => {
    const { x, y, z } = servoRig();
    y.call('ipo_set_svon', 0);
    z.machine().raiseAlarm(1);
    for (const axis of [x, y, z]) {
      expect([
        axis.try('emg_stop'),
        axis.try('sd_stop', 0.1),
        axis.try('escape_home_move'),
      ]).toEqual([0, 0, 0]);
    }
  });
});

describe('changes on the fly', () => {
  it('p_change needs a lone single-axis move to a point', () => {
    const { x, y, z, xy } = servoRig();
    expect(x.try('p_change', 5)).toBe(140);
    xy.call('start_tr_move_xy', 500, 500, ...STEADY);
    for (const distance of [50, 50]) z.call('start_tr_move', distance, ...STEADY);
    expect([y.try('p_change', 5), z.try('p_change', 5), z.try('v_change', 5, 0)]).toEqual([
      140, 141, 141,
    ]);
  });

  it('p_change brakes past a near target and comes back', () => {
    const { card, sim, x } = servoRig();
    x.call('start_tr_move', 50_000, 0, 10_000, 0.1, 0.1);
    sim.advance(200);
    x.call('p_change', 1600);
    const points = trace(card, [x]).flat();
    expect([points[1], Math.max(...points), points.at(-1), x.call('get_target_pos')]).toEqual([
      1510, 2000, 1600, 1600,
    ]);
  });

  it.each([
    [0, 20_000, [50, 100, 100]],
    [1, 20_000, [50, 50, 100]],
    [2, 200, [50, 50, 50]],
  ])('feed override mode %i reaches as far as it should', (mode, value, expected) => {
    const { card, x } = servoRig();
    for (let i = 0; i < 2; i++) x.call('start_tr_move', 1000, ...STEADY);
    x.call('feedrate_overwrite', mode, value, 0);
    expect(x.try('feedrate_overwrite', mode, value, 0)).toBe(9);
    const times = [card.until(() => x.command() === 1000), x.finish()];
    x.call('start_tr_move', 1000, ...STEADY);
    expect([...times, x.finish()]).toEqual(expected);
  });

  it('an override during deceleration waits for the next move', () => {
    const { sim, x } = servoRig();
    x.call('start_tr_move', 1000, 0, 10_000, 0, 0.1);
    x.call('start_tr_move', 1000, ...STEADY);
    sim.advance(100);
    expect([
      x.try('feedrate_overwrite', 2, 50, 0),
      x.try('feedrate_overwrite', 2, 1001, 0),
    ]).toEqual([1, 153]);
    expect(Math.abs(x.finish() - 250)).toBeLessThanOrEqual(1);
  });

  it('a percentage scales both segments, and 0 holds the move', () => {
    const { sim, x } = servoRig();
    x.call('start_tr_move_2seg', 1000, 1000, 0, 10_000, 20_000, 0, 0, 0);
    sim.advance(50);
    x.call('feedrate_overwrite', 2, 0, 0.02);
    sim.advance(5000);
    expect([x.command(), x.stage()]).toEqual([600, 2]);
    x.call('feedrate_overwrite', 2, 200, 0);
    expect([x.finish(), x.command()]).toEqual([45, 2000]);
  });
});
