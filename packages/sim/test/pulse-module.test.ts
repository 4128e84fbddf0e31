import { describe, expect, it } from 'vitest';
import { nodeAt, startedCard, STEADY } from './fixtures/raw-card.js';

describe('an RM04PI in mode 1', () => {
  const move = (slot, distance, ramp = STEADY) =>
    slot.try('rm_04pi_md1_start_move', distance, ...ramp, 1, 0);

  it('queues moves, with feedback equal to the command', () => {
    const card = startedCard();
    const slot = card.at(9, 2);
    for (let i = 0; i < 21; i++) move(slot, 100);
    expect([move(slot, 1), slot.stage(), slot.call('rm_04PI_get_buffer')]).toEqual([127, 23, 20]);
    card.sim.advance(15);
    expect([slot.command(), slot.call('get_position'), card.at(9, 1).command()]).toEqual([
      150, 150, 0,
    ]);
  });

  it('caps its pulse rate by the form of its output', () => {
    const slot = startedCard().at(9);
    const attempts = () => [200_001, 500_001].map((speed) => move(slot, 5, [0, speed, 0, 0]));
    expect(attempts()).toEqual([0, 21]);
    slot.call('set_rm_04pi_opulser_mode', 1);
    expect(attempts()).toEqual([21, 21]);
  });

  it('gears its output', () => {
    const slot = startedCard().at(9);
    expect(slot.try('rm_04pi_md1_set_gear', 1, 0, 1)).toBe(147);
    slot.call('rm_04pi_md1_set_gear', -3, 2, 1);
    move(slot, 100);
    slot.finish();
    expect([slot.command(), slot.machine().position]).toEqual([100, -150]);
  });

  it('lists the slots at their software limits, negative first', () => {
    const card = startedCard();
    for (const [slot, distance] of [
      [0, 900],
      [3, -900],
    ]) {
      card.at(9, slot).call('rm_04pi_md1_set_soft_limit', 55, -55, 1);
      move(card.at(9, slot), distance);
    }
    card.sim.advance(100);
    expect([card.at(9).call('rm_04pi_md1_get_soft_limit_status'), card.at(9).command()]).toEqual([
      [0b1000, 0b0001],
      55,
    ]);
  });

  it.each([
    [0, 0, 1000],
    [2, 0, 1500],
    [3, 2000, 1800],
  ])('obeys SLD in mode %i', (mode, speed, position) => {
    const card = startedCard();
    const slot = card.at(9);
    slot.call('rm_04pi_md1_set_sld', 1, 0, mode);
    move(slot, 50_000, [2000, 10_000, 0, 0.1]);
    card.sim.advance(100);
    slot.machine().setInput('slowDown', true);
    card.sim.advance(200);
    expect([slot.call('get_current_speed'), slot.command()]).toEqual([speed, position]);
  });

  it('reports a bad path as alarm 0x299', () => {
    const card = startedCard();
    const slot = card.at(9, 1);
    expect(card.try('rm_04pi_md1_start_arc', 9, [0, 1], [0, 0], 90, ...STEADY, 1, 0)).toBe(146);
    expect([slot.call('get_alm_code'), slot.call('rm_04pi_md1_get_mc_error_code')]).toEqual([
      0x299, 146,
    ]);
    slot.call('set_ralm');
    expect(slot.call('rm_04pi_md1_get_mc_error_code')).toBe(0);
  });

  it('shows its inputs 24 bits up, and its outputs at their polarity', () => {
    const slot = startedCard([{ id: 1, type: 'RM04PIMode1', position: 1 }]).at(1);
    slot.machine().setInput('di2', true);
    expect([slot.call('get_monitor'), slot.try('set_monitor', 7)]).toEqual([0x12000000, 18]);
    const outputs = [
      ['set_rm_04pi_DO2', 1],
      ['04pi_set_poweron', 0],
      ['set_rm_04pi_svon_polarity', 1],
    ].map((call) => (slot.call(...call), slot.call('get_servo_DO')));
    expect(outputs).toEqual([0b11, 0b10, 0b11]);
  });

  it.each([
    [0, 11],
    [1, 22],
  ])('resumes from counter %i when its link returns', (counter, value) => {
    const card = startedCard();
    const slot = card.at(9);
    slot.call('set_rm_04pi_ref_counter', counter);
    slot.call('set_position', 22);
    slot.call('set_command', 11);
    card.sim.node(nodeAt(9)).loseLink();
    card.sim.node(nodeAt(9)).restoreLink();
    expect([slot.command(), slot.call('get_position')]).toEqual([value, value]);
  });
});
