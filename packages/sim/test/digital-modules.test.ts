import { describe, expect, it } from 'vitest';
import { freeServos, nodeAt, startedCard, STEADY } from './fixtures/raw-card.js';

describe('digital modules', () => {
  it('filter the chosen inputs, and miss a shorter pulse', () => {
    const card = startedCard();
    const [module, terminals] = [card.at(5), card.sim.digital(nodeAt(5))];
    const after = (ms) => (card.sim.advance(ms), module.call('get_rm_input_value', 1));
    module.call('set_rm_input_filter', 1, 4);
    module.call('set_rm_input_filter_enable', 1, 0b01);
    terminals.setInputs(1, 0b11);
    expect([after(0), after(4), after(1)]).toEqual([0b10, 0b10, 0b11]);
    terminals.setInput(16, false);
    card.sim.advance(4);
    terminals.setInput(16, true);
    expect([after(1), after(9), module.try('get_rm_input_value', 2)]).toEqual([0b11, 0b11, 75]);
  });

  it('drive their terminals once active, and hold or clear them when the link is lost', () => {
    const card = startedCard([
      { id: 1, type: 'RM32NT' },
      { id: 2, type: 'RM32MN', wiredTo: 1 },
    ]);
    const [module, terminals] = [card.at(1), card.sim.digital(nodeAt(1))];
    const levels = () => [terminals.outputs(0), card.at(2).call('get_rm_input_value', 1)];
    for (const port of [0, 1]) module.call('set_rm_output_value', port, 5);
    module.call('set_rm_output_value_error_handle', 1, 1);
    expect([...levels(), module.call('get_rm_output_value_error_handle', 1)]).toEqual([0, 0, 1]);
    module.call('set_rm_output_active', 1);
    expect([...levels(), terminals.output(18), terminals.output(17)]).toEqual([5, 5, true, false]);
    card.sim.node(nodeAt(1)).loseLink();
    expect(levels()).toEqual([0, 5]);
    card.sim.node(nodeAt(1)).restoreLink();
    expect(levels()).toEqual([5, 5]);
    card.call('reset_card');
    expect([terminals.outputs(0), terminals.outputs(1)]).toEqual([0, 5]);
  });

  it('freeze their inputs while the link is lost', () => {
    const card = startedCard();
    card.sim.node(nodeAt(5)).loseLink();
    card.sim.digital(nodeAt(5)).setInput(0, true);
    expect(card.at(5).call('get_rm_input_value', 0)).toBe(0);
    card.sim.node(nodeAt(5)).restoreLink();
    expect(card.at(5).call('get_rm_input_value', 0)).toBe(1);
  });
});

describe('the panel of an RM64MN', () => {
  const axes = [
    [1, 2, 0, 0],
    [0, 0, 0, 0],
  ];
  const four = (value) => Array(4).fill(value);
  function rig() {
    const card = startedCard([
      ...freeServos(2),
      { id: 3, type: 'RM64MN' },
      { id: 4, type: 'RM32MN' },
    ]);
    return {
      card,
      x: card.at(1),
      y: card.at(2),
      master: card.at(3),
      panel: card.sim.digital(nodeAt(3)),
    };
  }

  it('turns the selected axis by the handwheel, losing no part of a pulse', () => {
    const { card, x, y, master, panel } = rig();
    const settings = [...axes, 1, 4, [1, 10, 0, 0], four(1000)];
    expect(card.at(4).try('set_rm_mpg_axes_enable', ...settings)).toBe(18);
    master.call('set_rm_mpg_axes_enable2', ...settings, [1, 36, 0, 0]);
    panel.turnHandwheel(-100);
    panel.selectAxis(1);
    for (let click = 0; click < 360; click++) panel.turnHandwheel(1);
    for (const axis of [x, y]) axis.settle();
    // Manual 26.2: at 10 / 36, one click turns the motor by one degree.
    expect([x.command(), y.command()]).toEqual([-1_280_000, 1_280_000]);
    expect([x.try('set_position', 0), x.try('start_tr_move', 5, ...STEADY)]).toEqual([15, 114]);
    expect(master.try('set_rm_jog_axes_enable', ...axes, 1, 0, four(1), four(0))).toBe(15);
    master.call('set_rm_mpg_axes_enable', ...axes, 0, 4, four(1), four(1));
    panel.turnHandwheel(5);
    expect([y.stage(), y.try('set_position', 0)]).toEqual([0, 0]);
  });

  it.each([
    [0, 'y'],
    [1, 'x'],
  ])('jogs the second axis in mode %i with the %s buttons', (mode, buttons) => {
    const { card, x, y, master, panel } = rig();
    master.call('set_rm_jog_axes_enable', ...axes, 1, mode, four(10_000), four(0.1));
    panel.selectAxis(1);
    panel.pressJog(buttons, -1);
    card.sim.advance(300);
    expect([y.call('get_current_speed'), y.try('set_command', 0)]).toEqual([-10_000, 2]);
    panel.pressJog(buttons, 1);
    card.sim.advance(300);
    panel.releaseJog(buttons);
    expect([y.finish(), y.command(), x.command()]).toEqual([100, -1000, 0]);
  });
});
