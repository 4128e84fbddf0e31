// The call sequences of machine programs that drive real cards, with their own waits and tests.
import { DeviceType } from '@pci-dmc/ffi';
import { describe, expect, it } from 'vitest';
import { createSimulator } from '../src/index.js';
import { rawCard, startedCard } from './fixtures/raw-card.js';

const bit = (word, n) => (word >> n) & 1;
const steppers = [1, 2, 3, 4].map((id) => ({ id, type: DeviceType.RM04PIMode2 }));

describe('programs from the field', () => {
  it('starts up, sorts its devices by type, and can then move', () => {
    const nodes = [
      ...steppers,
      { id: 5, type: DeviceType.ServoA2 },
      { id: 9, type: DeviceType.RM32PT },
    ];
    const card = rawCard(createSimulator({ time: 'manual', cards: [{ id: 0, nodes }] }));
    expect(card.call('open')).toBe(1);
    expect(card.call('get_CardNo_seq', 0)).toBe(0);
    card.call('pci_initial');
    card.call('initial_bus');
    card.call('start_ring', 0);
    expect(card.call('get_device_table')).toBe(0b100011111);
    const [table] = card.call('get_node_table');
    const types = [];
    for (let n = 0; n < 32; n++) {
      if (!bit(table, n)) continue;
      types.push(card.at(n + 1).call('get_devicetype')[0]);
      if (types.at(-1) === 0x14100191) card.at(n + 1).call('set_rm_04pi_ipulser_mode', 1);
    }
    expect(types).toEqual([...Array(4).fill(0x14100191), 0x04020192, 0x04130191]);
    card.at(9).call('set_rm_output_active', 1);
    for (const node of [1, 2, 3, 4]) {
      const axis = card.at(node);
      axis.call('set_rm_04pi_opulser_mode', node === 4 ? 2 : 1);
      axis.call('set_rm_04pi_svon_polarity', 1);
      axis.call('rm_04pi_set_MEL_polarity', 0);
      axis.call('rm_04pi_set_PEL_polarity', 0);
      axis.call('ipo_set_svon', 1);
      axis.call('start_sr_move', 500, 0, 1000, 0.1, 0.1);
      axis.finish();
      expect(axis.machine().position).toBe(500);
      expect(axis.machine().pulseModes).toEqual({ input: 1, output: node === 4 ? 2 : 1 });
    }
  });

  it.each([
    [17, 10, 50],
    [19, 10, 50],
    [17, 100, 800],
    [19, 100, 800],
  ])('sees stage 12 and then a clean status when homing by method %i', (method, low, high) => {
    const card = startedCard(undefined, { servos: false });
    const axis = card.at(1);
    axis.call('set_ralm');
    card.sim.advance(50);
    axis.call('ipo_set_svon', 1);
    axis.call('set_home_config', method, 0, low, high, 0.1);
    card.sim.advance(50);
    axis.call('set_home_move');
    card.sim.advance(5);
    card.until(() => axis.stage() === 12, 3000, 5);
    card.until(() => axis.stage() === 0, 40_000, 5);
    const status = axis.call('motion_status');
    expect([8, 10, 5, 9, 14, 15].map((n) => bit(status, n))).toEqual([1, 1, 0, 0, 0, 0]);
  });

  it.each([1, 2, 7])('homes by method %i and then moves with fixed delays', (method) => {
    const card = startedCard();
    const axis = card.at(1);
    axis.call('set_ralm');
    axis.call('set_home_config', method, 0, 100, 100, 0.1);
    axis.call('set_home_move');
    card.sim.advance(100);
    card.until(() => axis.stage() === 0 && axis.has(0x1406), 100_000, 10);
    expect(axis.call('motion_status')).toBe(0x1506);
    for (const units of [2, -1.5]) {
      axis.call('set_ralm');
      axis.call('start_ta_move', units * 128_000, 25_600, 256_000, 0.2, 0.2);
      card.sim.advance(100);
      card.until(() => axis.stage() === 0, 10_000, 10);
      expect(axis.command()).toBe(units * 128_000);
      // The program does not wait for the motor, which is at most 4 ms behind at its last speed.
      expect(Math.abs(axis.call('get_position') - units * 128_000)).toBeLessThan(128);
    }
  });

  it('homes a stepper by its limit switch and reads the command counter', () => {
    const card = startedCard([{ ...steppers[0], limits: { negative: -3000 } }]);
    const axis = card.at(1);
    axis.call('set_home_config', 17, 0, 100, 1000, 0.1);
    axis.call('set_home_move');
    card.sim.advance(100);
    card.until(() => axis.stage() === 0 && axis.has(0x1406), 100_000, 10);
    expect([axis.command(), axis.machine().position]).toEqual([0, -2999]);
  });

  it('homes a pulse axis by hand, zeroing it while it still slows down', () => {
    const card = startedCard([{ ...steppers[0], homeSwitch: { from: -40_000, to: -5000 } }]);
    const axis = card.at(1);
    const atHome = () => {
      axis.call('set_monitor', 39);
      card.sim.advance(20);
      return bit(axis.call('get_monitor'), 4) === 1;
    };
    expect(atHome()).toBe(false);
    axis.call('start_sr_move', -35_500, 0, 1000, 0.5, 0.5);
    card.until(atHome, 40_000, 50);
    axis.call('sd_stop', 0.1);
    card.sim.advance(100);
    axis.call('start_sr_move', 500, 0, 1000, 0.5, 0.5);
    card.until(() => axis.stage() === 0, 5000, 50);
    expect(atHome()).toBe(false);
    axis.call('start_sr_move', -500, 0, 100, 0.5, 0.5);
    card.until(atHome, 10_000, 50);
    axis.call('sd_stop', 0.1);
    axis.call('set_position', 0);
    axis.call('set_command', 0);
    axis.finish();
    // It slides on by half of 100 pulses a second for 0.1 s.
    expect([axis.command(), axis.call('get_position')]).toEqual([-5, -5]);
    expect(axis.machine().position).toBeGreaterThan(-5015);
  });

  it('shuttles by starting the opposite move whenever the speed reads 0', () => {
    const card = startedCard(steppers);
    const axis = card.at(1);
    const turns = [];
    for (let distance = 1500; turns.length < 4; distance = -distance) {
      axis.call('start_sr_move', distance, 0, 1000, 0.5, 0.5);
      card.sim.advance(50);
      card.until(() => axis.call('get_current_speed') === 0, 5000, 50);
      turns.push(axis.command());
    }
    expect(turns).toEqual([1500, 0, 1500, 0]);
    axis.call('start_sr_move', 1500, 0, 1000, 0.5, 0.5);
    card.sim.advance(700);
    axis.call('sd_stop', 0.1);
    card.sim.advance(100);
    expect(axis.try('start_sr_move', -10, 0, 1000, 0.5, 0.5)).toBe(0);
  });

  it('jogs straight after servo on, by a long move or a velocity move', () => {
    const card = startedCard(undefined, { servos: false });
    const axis = card.at(1);
    axis.call('ipo_set_svon', 1);
    axis.call('start_tr_move', -200_000, 0, 80_000, 1, 5);
    axis.finish();
    expect(axis.command()).toBe(-200_000);
    for (const [direction, speed] of [
      [0, 5000],
      [1, -5000],
    ]) {
      axis.call('tv_move', 100, 5000, 0.1, direction);
      card.sim.advance(200);
      expect(axis.call('get_current_speed')).toBe(speed);
      axis.call('emg_stop');
    }
  });

  it('mirrors an input pattern on an output port', () => {
    const card = startedCard([{ id: 1, type: DeviceType.RM32PT }]);
    const [module, terminals] = [card.at(1), card.sim.digital({ card: 0, node: 1 })];
    for (const pattern of [7, 0]) {
      terminals.setInputs(0, pattern);
      card.until(() => module.call('get_rm_input_value', 0) === pattern, 10);
      module.call('set_rm_output_active', 1);
      module.call('set_rm_output_value', 1, pattern ? 1 : 0);
      expect(terminals.outputs(1)).toBe(pattern ? 1 : 0);
    }
  });

  it('edits single outputs by reading the port back at once', () => {
    const card = startedCard([{ id: 12, type: DeviceType.RM32NT }]);
    const module = card.at(12);
    module.call('set_rm_output_active', 1);
    for (const n of [0, 3, 15]) {
      module.call('set_rm_output_value', 0, module.call('get_rm_output_value', 0) | (1 << n));
    }
    expect(card.sim.digital({ card: 0, node: 12 }).outputs(0)).toBe(0x8009);
  });

  it('reads and writes objects by SDO without checking the lock', () => {
    const card = startedCard([steppers[0], { id: 2, type: DeviceType.GE16 }]);
    card.at(2).call('send_message', 0x623d, 0, 0x40, 0, 0, 0, 0);
    expect(card.at(2).call('get_message', 0x623d, 0).slice(3)).toEqual([4, 0, 4, 0]);
    card.at(1).call('send_message', 0x620e, 0, 0x2f, 1, 0, 0, 0);
    card.at(1).call('set_monitor', 40);
    card.sim.advance(20);
    expect(bit(card.at(1).call('get_monitor'), 1)).toBe(1);
  });

  it('puts a voltage out and measures it', () => {
    const card = startedCard();
    const [output, input] = [card.at(7), card.at(8)];
    expect(output.call('get_devicetype')[0]).toBe(0x08180191);
    expect(output.call('rm_04da_get_return_code', 2) & 7).not.toBe(3);
    output.call('rm_04da_set_output_offset_value', 2, 0);
    for (const [name, value] of [
      ['enable', 0],
      ['range', 3],
      ['enable', 1],
    ]) {
      card.sim.advance(100);
      output.call(`rm_04da_set_output_${name}`, 2, value);
    }
    output.call('rm_04da_set_output_value', 2, 32767);
    output.call('set_rm_output_active', 1);
    output.call('rm_04da_set_output_value', 2, 49151);
    expect(output.call('rm_04da_get_output_value', 2)).toBe(49151);

    expect(input.call('get_devicetype')[0]).toBe(0x08140191);
    input.call('set_04ad_conversion_time', 3);
    input.call('set_04ad_input_enable', 2, 1);
    input.call('set_04ad_input_range', 2, 0);
    input.call('set_04ad_average_mode', 2, 0);
    expect(-10 + (20 * input.call('get_04ad_data', 2)) / 65536).toBeCloseTo(5, 3);
  });
});
