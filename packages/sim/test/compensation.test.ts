import { ErrorCode } from '@pci-dmc/ffi';
import { describe, expect, it } from 'vitest';
import { lone, STEADY } from './fixtures/raw-card.js';

/** An axis without lag, so that each cycle's correction shows at once. */
function pulseAxis() {
  const rig = lone({}, 'RM04PIMode2');
  const goTo = (position) => {
    rig.axis.call('start_ta_move', position, ...STEADY);
    rig.axis.settle();
    return rig.machine.position;
  };
  return { ...rig, goTo };
}

function withTables(mode) {
  const rig = pulseAxis();
  const { axis } = rig;
  axis.call('set_cam_enable', 1);
  axis.call('set_cam_mode', mode);
  axis.call('set_cam_pitch', 1000);
  axis.call('set_cam_org', 0, 0);
  axis.call('set_cam_table2', 0, [0, 1010, 2040], 3);
  axis.call('set_cam_org', 1, 2000);
  axis.call('set_cam_table2', 1, [2000, 980, -60], 3);
  return rig;
}

describe('pitch compensation', () => {
  it('draws straight lines between the points of each direction, and holds the last', () => {
    const { axis, goTo } = withTables(0);
    expect([500, 1000, 1500, 3000, 1500, 500, -700].map(goTo)).toEqual([
      505, 1010, 1525, 3040, 1490, 460, -760,
    ]);
    expect([axis.command(), axis.call('get_position')]).toEqual([-700, -760]);
  });

  it('reads all 10,001 points of a whole table', () => {
    const { axis, goTo } = pulseAxis();
    axis.call('set_cam_enable', 1);
    axis.call('set_cam_pitch', 1);
    axis.call(
      'set_cam_table',
      0,
      Array.from({ length: 10_001 }, (_, i) => 2 * i),
    );
    expect([9999, 10_000, 10_005].map(goTo)).toEqual([19_998, 20_000, 20_005]);
  });

  it('uses one table both ways in mode 1, and refuses to go before its first point', () => {
    const { axis, goTo } = withTables(1);
    expect([2000, 1500].map(goTo)).toEqual([2040, 1525]);
    expect(axis.try('start_ta_move', -1, ...STEADY)).toBe(ErrorCode.CamTable);
  });

  it('never moves a motor at rest, and ends with the next move once it is off', () => {
    const { card, sim, axis, machine, goTo } = withTables(0);
    goTo(2000);
    axis.call('set_cam_enable', 0);
    axis.call('ipo_set_svon', 0);
    axis.call('ipo_set_svon', 1);
    sim.advance(10);
    expect([machine.position, axis.command()]).toEqual([2040, 2000]);
    expect(goTo(2500)).toBe(2500);

    axis.call('set_cam_enable', 1);
    goTo(3000);
    for (const step of ['reset_card', 'pci_initial', 'initial_bus']) card.call(step);
    card.call('start_ring', 0);
    axis.call('ipo_set_svon', 1);
    expect([machine.position, goTo(3100)]).toEqual([3040, 3140]);
  });
});

describe('backlash', () => {
  it('is taken up on its trapezoid at each reversal, before the target counts as reached', () => {
    const { sim, axis, machine, goTo } = pulseAxis();
    axis.call('set_backlash_info', 400, 10, 10, 10);
    axis.call('set_backlash', 1);
    expect([100, 200].map(goTo)).toEqual([100, 200]);
    axis.call('start_tr_move', -10, ...STEADY);
    const seen = [10, 10, 9, 1].map((ms) => (sim.advance(ms), [machine.position, machine.moving]));
    // At the top the take-up runs at 20 pulses a cycle.
    expect(seen).toEqual([
      [90, true],
      [-110, true],
      [-209, true],
      [-210, false],
    ]);
    expect([0, 50].map(goTo)).toEqual([-400, 50]);
  });

  it('does not build up over reversals that come before it is taken up', () => {
    const { axis, goTo } = pulseAxis();
    axis.call('set_backlash_info', 77, 30, 9, 60);
    axis.call('set_backlash', 1);
    for (let i = 0; i < 15; i++) axis.call('start_tr_move', i % 2 ? -30 : 30, ...STEADY);
    expect(goTo(100)).toBe(100);
  });

  it('leaves a servo to home on its switch', () => {
    const { axis, machine } = lone();
    axis.call('set_backlash_info', 50, 0, 0, 0);
    axis.call('set_backlash', 1);
    for (const distance of [100, -100]) axis.call('start_tr_move', distance, ...STEADY);
    axis.settle();
    expect(machine.position).toBe(-50);
    axis.call('set_home_config', 20, 0, 10, 100, 0.01);
    axis.call('set_home_move');
    axis.settle();
    expect([machine.position, axis.command(), axis.call('get_position')]).toEqual([-10_000, 0, 0]);
  });
});
