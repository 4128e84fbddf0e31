import { describe, expect, it } from 'vitest';
import { startedCard } from './fixtures/raw-card.js';

describe('position compare', () => {
  function travel(card, node, distance) {
    card.at(node).call('start_tr_move', distance, 0, 1e6, 0, 0);
    card.at(node).settle();
    const triggers = card.sim.card(0).compareTriggers;
    card.sim.card(0).clearCompareTriggers();
    return triggers;
  }
  const positions = (triggers) => triggers.map(({ position }) => position);

  it('fires at even distances, several times in a cycle, in one direction only', () => {
    const card = startedCard();
    card.call('set_compare_channel_trigger_time', 0, 25);
    card.call('channel0_position_cmp', -100, 1, 30, 4);
    expect(travel(card, 1, 50)).toEqual([]);
    const triggers = travel(card, 1, -5000);
    expect(positions(triggers)).toEqual([-100, -130, -160, -190]);
    expect(triggers[0]).toMatchObject({ channel: 0, level: true, durationUs: 25 });
  });

  it("starts from the card's input pin, and goes on without end", () => {
    const card = startedCard();
    card.call('channel0_position_cmp_by_gpio', 0, 100, 0);
    expect(travel(card, 1, 250)).toEqual([]);
    card.sim.card(0).setInput(true);
    expect(positions(travel(card, 1, 320))).toEqual([350, 450, 550]);
  });

  it('pulses at the points of a table, and again when re-armed', () => {
    const card = startedCard();
    card.call('channel1_position_compare_table', [10, 700, 300, 9], 3);
    card.call('channel1_output_enable', 1);
    expect([positions(travel(card, 2, 1000)), positions(travel(card, 2, -1000))]).toEqual([
      [10, 700],
      [300],
    ]);
    expect(card.call('channel1_position_compare_table_cnt')).toBe(3);
    card.call('channel1_position_re_compare_table');
    card.call('set_compare_channel_source', 1, 0);
    expect(positions(travel(card, 1, 20))).toEqual([10]);
  });

  it('takes the levels of a table, at the polarity set', () => {
    const card = startedCard();
    const points = Array.from({ length: 34 }, (_, i) => i + 1);
    card.call('channel1_output_mode', 1);
    card.call('channel1_position_compare_table_level', points, [0x80000001, 0b10], 34);
    card.call('channel1_output_enable', 1);
    expect(positions(travel(card, 2, 99).filter(({ level }) => level))).toEqual([1, 32, 34]);
    const calls = [
      ['channel1_position_re_compare_table_level'],
      ['channel1_set_gpio_out', 0],
      ['set_compare_channel_polarity', 1],
    ];
    expect(calls.map((call) => (card.call(...call), card.call('channel1_get_io_status')))).toEqual([
      1, 0, 1,
    ]);
    expect(card.call('channel1_position_compare_table_cnt')).toBe(0);
  });

  it('counts an encoder from a set value, either way, and only in its own signal form', () => {
    const card = startedCard();
    card.call('set_compare_channel_position', 1, 500);
    card.call('set_compare_channel_direction', 1, 1);
    travel(card, 2, 120);
    card.call('set_compare_ipulser_mode', 1);
    travel(card, 2, 120);
    card.call('set_compare_channel_one_shot', 1);
    expect([
      card.call('get_compare_channel_position', 1),
      positions(card.sim.card(0).compareTriggers),
    ]).toEqual([380, [380]]);
    const bad = [
      ['set_compare_channel_one_shot', 2],
      ['set_compare_channel_source', 0, 2],
      ['channel0_position_cmp', 0, 2, 1, 1],
    ];
    expect(bad.map((call) => card.try(...call))).toEqual([24, 51, 52]);
  });
});
