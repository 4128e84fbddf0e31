import { describe, expect, it } from 'vitest';
import { lone, STEADY } from './fixtures/raw-card.js';

describe('interrupts', () => {
  it('call back after the cycle of each chosen cause', () => {
    const { card, sim, axis } = lone();
    const seen = [];
    card.call('link_interrupt', (...address) =>
      seen.push([...address, sim.clock.now(), card.call('get_int_status', 1)]),
    );
    card.call('set_int_factor', 1, 0b1111);
    card.call('int_enable', 1);
    axis.call('start_tr_move', 1000, 0, 10_000, 0.0205, 0.0205);
    axis.call('start_tr_move', 100, ...STEADY);
    sim.advance(200);
    expect(seen.map(([, , time, causes]) => [time, causes])).toEqual([
      [21, 4],
      [100, 8],
      [121, 3],
      [121, 0],
      [131, 1],
    ]);
    expect([seen[0].slice(0, 2), card.call('get_int_count', 1)]).toEqual([[0, 1], 5]);
  });

  it('count cycles until they are disabled', () => {
    const { card, sim } = lone();
    card.call('int_enable', 1);
    card.call('set_int_factor', 1, 0b100000);
    sim.advance(25);
    card.call('int_disable', 1);
    sim.advance(25);
    expect(card.call('get_int_count', 1)).toBe(25);
  });
});
