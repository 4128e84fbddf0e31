import { describe, expect, it } from 'vitest';
import { nodeAt, startedCard } from './fixtures/raw-card.js';

describe('analog modules', () => {
  function rig() {
    const card = startedCard();
    const [output, input] = [card.at(7), card.at(8)];
    output.call('rm_04da_set_output_enable', 0, 1);
    output.call('set_rm_output_active', 1);
    input.call('set_04ad_input_enable', 0, 1);
    const set = (name, value) => output.call(`rm_04da_set_output_${name}`, 0, value);
    const level = () => card.sim.analog(nodeAt(7)).output(0);
    const apply = (value) => card.sim.analog(nodeAt(8)).setInput(0, value);
    return { card, output, input, set, level, apply, read: () => input.call('get_04ad_data', 0) };
  }

  it.each([
    [0, 0, 5],
    [1, 0, 10],
    [2, -5, 5],
    [3, -10, 10],
    [5, 4, 20],
    [6, 0, 20],
    [7, 0, 24],
  ])('put out range %i from %i to %i', (range, min, max) => {
    const { set, level } = rig();
    set('range', range);
    expect([0, 65_535].map((value) => (set('value', value), level()))).toEqual([min, max]);
    set('overrange', 1);
    expect(level()).toBeCloseTo(range < 4 ? max * 1.1 : max);
  });

  it.each([
    [0, -10, 10],
    [1, 0, 10],
    [2, -5, 5],
    [3, 0, 5],
    [5, 0, 20],
  ])('read range %i from %i to %i', (range, min, max) => {
    const { input, apply, read } = rig();
    input.call('set_04ad_input_range', 0, range);
    expect([min - 1, (min + max) / 2, max].map((value) => (apply(value), read()))).toEqual([
      0, 32_768, 65_535,
    ]);
    expect(input.call('get_04ad_input_range', 0)).toBe(range);
  });

  it('refuse unused ranges and missing channels, and are dead while disabled', () => {
    const { output, input, set, level, read } = rig();
    expect([
      output.try('rm_04da_set_output_range', 0, 4),
      input.try('set_04ad_input_range', 0, 6),
      input.try('get_04ad_data', 4),
    ]).toEqual([18, 18, 24]);
    set('value', 60_000);
    set('enable', 0);
    input.call('set_04ad_input_enable', 0, 0);
    expect([level(), read()]).toEqual([0, 0]);
  });

  it('add the offset, and report their settings', () => {
    const { output, set } = rig();
    for (const call of [
      ['value', 1000],
      ['offset_value', -7],
      ['range', 3],
      ['overrange', 1],
      ['error_handle', 1],
    ])
      set(...call);
    const reads = ['get_output_value', 'read_data', 'get_output_offset_value', 'get_return_code'];
    expect(reads.map((name) => output.call(`rm_04da_${name}`, 0))).toEqual([993, 993, -7, 0x33]);
  });

  it('drop an output with the link until its error is cleared, unless told to hold', () => {
    const { card, set, level } = rig();
    const blip = () =>
      [card.sim.node(nodeAt(7)).loseLink(), card.sim.node(nodeAt(7)).restoreLink(), level()][2];
    set('value', 65_535);
    expect(blip()).toBe(0);
    set('error_clear', 1);
    set('error_handle', 1);
    expect(blip()).toBe(5);
  });

  it('average a step over their samples', () => {
    const { card, input, apply, read } = rig();
    input.call('set_04ad_conversion_time', 0);
    input.call('set_04ad_average_mode', 0, 3);
    apply(5);
    // Eight samples at 200 Hz take 40 ms.
    expect([0, 20, 20, 20].map((ms) => (card.sim.advance(ms), read()))).toEqual([
      32_768, 40_960, 49_152, 49_152,
    ]);
    expect([
      input.call('get_04ad_average_mode', 0),
      input.call('get_04ad_conversion_time'),
    ]).toEqual([3, 0]);
  });

  it('calibrate to the levels applied', () => {
    const { card, input, apply, read } = rig();
    for (const [point, volts] of [
      ['zero', 1],
      ['full', 9],
    ]) {
      apply(volts);
      input.call(`set_04ad_${point}_scale`, 0);
      expect(
        card.until(() => input.call(`get_04ad_${point}_scale_status`, 0) === 1),
      ).toBeGreaterThan(0);
    }
    apply(5);
    expect(read()).toBe(49_152);
  });
});
