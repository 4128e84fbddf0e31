import { describe, expect, it } from 'vitest';
import { servoRig, STEADY, trace } from './fixtures/raw-card.js';

describe('the buffer', () => {
  it('holds 20 moves behind the running one, each counted from the end of the last', () => {
    const { sim, x, y, xy } = servoRig();
    const statuses = Array.from({ length: 22 }, () =>
      xy.try('start_tr_move_xy', 60, 80, ...STEADY),
    );
    expect(statuses).toEqual([...Array(21).fill(0), 127]);
    expect([y.call('get_buffer_length'), y.call('get_target_pos')]).toEqual([20, 80]);
    sim.advance(15);
    expect([y.call('get_buffer_length'), y.call('get_target_pos')]).toEqual([19, 160]);
    expect([x.finish(), x.command()]).toEqual([195, 1260]);
  });

  it('starts a line only when all its axes are free', () => {
    const { sim, x, y, xy } = servoRig();
    y.call('start_tr_move', 500, ...STEADY);
    xy.call('start_ta_move_xy', 100, 500, ...STEADY);
    sim.advance(50);
    expect([x.command(), x.finish()]).toEqual([0, 10]);
  });

  it('takes nothing behind an endless move, nor two segments behind a waiting move', () => {
    const { x, y } = servoRig();
    x.call('tv_move', 0, 100, 0, 0);
    for (const distance of [50, 50]) y.call('start_tr_move', distance, ...STEADY);
    expect([
      x.try('start_tr_move', 5, ...STEADY),
      y.try('start_tr_move_2seg', 5, 5, 0, 1, 2, 0, 0, 0),
    ]).toEqual([114, 141]);
  });

  it('pauses for a dwell, unless that is cleared', () => {
    const { sim, x } = servoRig();
    const queue = (count) =>
      [
        ['start_tr_move', 100, ...STEADY],
        ['buf_dwell', count],
        ['start_tr_move', 100, ...STEADY],
      ].forEach((call) => x.call(...call));
    expect([0, 1, 50].map((count) => (queue(count), x.finish()))).toEqual([24, 24, 122]);
    for (const after of [5, 15]) {
      queue(1000);
      sim.advance(after);
      x.call('command_buf_clear');
      expect(x.finish()).toBe(after === 5 ? 15 : 10);
    }
  });

  it('holds moves for a synchronised start', () => {
    const { card, sim, x, y } = servoRig();
    for (const axis of [x, y]) {
      axis.call('sync_move_config', 1);
      axis.call('start_tr_move', 100, ...STEADY);
      axis.call('sync_move_config', 0);
      sim.advance(7);
    }
    expect([x.stage(), x.command(), x.try('v_change', 5, 0)]).toEqual([6, 0, 138]);
    card.call('sync_move');
    expect(trace(card, [x, y])).toEqual(Array.from({ length: 11 }, (_, i) => [10 * i, 10 * i]));
  });

  it('releases one move for each pulse on SLD', () => {
    const { sim, x } = servoRig();
    x.call('set_trigger_buf_function', 1);
    for (let i = 0; i < 3; i++) x.call('start_tr_move', 100, ...STEADY);
    const positions = [false, true, true, false, true].map((on) => {
      x.machine().setInput('slowDown', on);
      sim.advance(50);
      return x.command();
    });
    expect(positions).toEqual([0, 100, 100, 100, 200]);
    x.call('set_trigger_buf_function', 0);
    expect([x.finish(), x.command()]).toEqual([10, 300]);
  });

  it('overlaps ramps under speed continue, by the ratio', () => {
    const { x, xy } = servoRig();
    x.call('speed_continue', 1);
    const times = [0, 50, 100].map((ratio) => {
      x.call('speed_continue_combine_ratio', ratio);
      xy.call('start_tr_move_xy', 3000, 0, 0, 10_000, 0.1, 0.1);
      xy.call('start_tr_move_xy', 0, 3000, 0, 10_000, 0.1, 0.1);
      return x.finish();
    });
    [800, 750, 700].forEach((expected, i) =>
      expect(Math.abs(times[i] - expected)).toBeLessThanOrEqual(1),
    );
  });

  it('keeps the ramp times of a short move in mode 1, as in the example of manual 41.2', () => {
    const { x } = servoRig();
    x.call('speed_continue', 1);
    const times = [0, 1].map((mode) => {
      x.call('speed_continue_mode', mode);
      x.call('start_tr_move', 1000, 0, 20_000, 0.1, 0.1);
      return x.finish();
    });
    expect(times).toEqual([Math.ceil(100 * Math.SQRT2), 200]);
  });

  it('gives axes 7 to 12 up to speed continue', () => {
    const { card, x } = servoRig(12);
    expect(card.at(7).try('speed_continue', 1)).toBe(152);
    const statuses = [1, 0].map(
      (on) => (x.call('speed_continue', on), card.at(12).try('start_tr_move', 500, ...STEADY)),
    );
    expect([...statuses, x.try('speed_continue', 1)]).toEqual([151, 0, 114]);
  });
});

describe('the DDA table', () => {
  const row = (...positions) => [...positions, ...Array(12 - positions.length).fill(0)];

  it('plays one row in each cycle on the powered axes, and holds 1000', () => {
    const { card, sim, x, y, z } = servoRig();
    z.call('ipo_set_svon', 0);
    for (let i = 1; i <= 1000; i++) card.call('set_dda_data', row(i, -2 * i, i));
    expect(card.try('set_dda_data', row())).toBe(127);
    card.call('enable_dda_mode', 0xfff);
    sim.advance(400);
    expect([x, y, z].map((axis) => axis.command())).toEqual([400, -800, 0]);
    expect([
      card.call('get_dda_cnt'),
      x.try('start_tr_move', 5, ...STEADY),
      x.try('feedrate_overwrite', 2, 50, 0),
    ]).toEqual([600, 114, 62]);
    card.call('set_dda_data', row(1005, -2000));
    expect([x.finish(), x.command()]).toEqual([601, 1005]);
  });

  it.each([
    ['emg_stop', [], 100],
    ['sd_stop', [0.02], 200],
  ])('is ended by %s, so that later rows move nothing', (name, args, end) => {
    const { card, sim, x, y } = servoRig();
    card.call('enable_dda_mode', 0xfff);
    for (let i = 1; i <= 100; i++) card.call('set_dda_data', row(10 * i));
    sim.advance(10);
    y.call(name, ...args);
    expect(card.call('get_dda_cnt')).toBe(0);
    card.call('set_dda_data', row(5000));
    sim.advance(100);
    expect(x.command()).toBe(end);
  });
});
