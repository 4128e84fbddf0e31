import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DeviceType, FUNCTIONS } from '@pci-dmc/ffi';
import { describe, expect, it, onTestFinished } from 'vitest';
import { BEHAVIOUR } from '../src/calls/index.js';
import { createSimulator } from '../src/index.js';
import { freeServos, rawCard, startedCard } from './fixtures/raw-card.js';

describe('starting up', () => {
  it('enforces the order of the steps', () => {
    const card = rawCard(createSimulator({ time: 'manual' }));
    const attempts = () => [card.try('get_card_version'), card.at(1).try('get_command')];
    expect([...attempts(), card.try('get_CardNo_seq', 0)]).toEqual([905, 905, 905]);
    card.call('open');
    expect([...attempts(), card.try('initial_bus'), card.try('initial_bus2')]).toEqual([
      8, 8, 8, 904,
    ]);
    expect(card.call('get_cardtype_errorcode')).toEqual([8, 0]);
    expect(card.call('check_card_running')).toBe(0);
    card.call('pci_initial');
    expect([...attempts(), card.try('start_ring', 0)]).toEqual([0, 25, 33]);
    card.call('initial_bus2');
    expect(card.call('get_master_connect_status')).toBe(0);
    card.call('start_ring', 0);
    expect([...attempts(), card.call('get_master_connect_status')]).toEqual([0, 0, 1]);
    card.call('reset_card');
    expect(attempts()).toEqual([8, 8]);
    card.call('close');
    expect(attempts()).toEqual([905, 905]);
  });

  it('keeps 16 cards apart, and lists them in the order of the rig', () => {
    const cards = Array.from({ length: 16 }, (_, i) => ({ id: 15 - i, nodes: freeServos(1) }));
    const { driver } = createSimulator({ time: 'manual', cards });
    const [count, word] = [new Int16Array(1), new Uint16Array(1)];
    driver._DMC_01_open(count);
    driver._DMC_01_get_CardNo_seq(2, word);
    expect([count[0], word[0], driver._DMC_01_get_CardNo_seq(16, word)]).toEqual([16, 13, 3]);
    driver._DMC_01_pci_initial(13);
    expect([13, 12, 16].map((id) => driver._DMC_01_initial_bus(id))).toEqual([0, 8, 905]);
  });

  it('opens with no cards', () => {
    expect(rawCard(createSimulator({ cards: [] })).call('open')).toBe(0);
  });

  it('tells an A01 from a B01, and refuses it the compare functions', () => {
    const [a01, b01] = ['A01', 'B01'].map((model) => startedCard([], { model }));
    expect([a01, b01].map((card) => card.call('get_card_version') >> 4 === 7)).toEqual([
      false,
      true,
    ]);
    expect([a01, b01].map((card) => card.try('channel1_output_enable', 1))).toEqual([50, 0]);
  });

  it('finds a node that was unplugged at the start only in a new scan', () => {
    const card = startedCard([...freeServos(1), { id: 32, type: 0x12345678 }]);
    const cable = card.sim.node({ card: 0, node: 1 });
    cable.loseLink();
    card.call('start_ring', 0);
    cable.restoreLink();
    expect(card.call('get_node_table')).toEqual([0x80000000, 0, 0, 0]);
    expect(card.at(1).try('get_command')).toBe(26);
    card.call('start_ring', 0);
    expect(card.call('get_node_table')[0]).toBe(0x80000001);
    expect(card.at(32).call('get_devicetype')).toEqual([0x12345678, 0x1dd]);
    expect(card.at(32).try('ipo_set_svon', 1)).toBe(18);
  });

  it('refuses missing nodes and slots', () => {
    const card = startedCard();
    const places = [
      card.at(9, 3),
      card.at(9, 4),
      card.at(1, 1),
      card.at(10),
      card.at(0),
      card.at(33),
    ];
    expect(places.map((place) => place.try('get_command'))).toEqual([0, 31, 31, 26, 26, 26]);
    expect(places.map((place) => place.call('check_nodeno'))).toEqual([1, 0, 0, 0, 0, 0]);
  });

  it('refuses every function on each kind of device that it does not suit', () => {
    const kinds = {
      servo: 1,
      digitalInput: 5,
      digitalOutput: 6,
      analogOutput: 7,
      analogInput: 8,
      pulseMode1: 9,
    };
    const card = startedCard();
    for (const [symbol, { params, devices }] of Object.entries(FUNCTIONS)) {
      if (!(symbol in BEHAVIOUR)) continue;
      if (devices === 'any' || devices.length === 0 || symbol === '_DMC_01_set_sd_mode') continue;
      for (const [kind, node] of Object.entries(kinds)) {
        if (devices.includes(kind)) continue;
        const inputs = params
          .filter(({ role }) => role !== 'card' && role !== 'output')
          .map(({ role, length }) => {
            const value = { node, count: 2 }[role] ?? 0;
            return length ? Array(length > 12 ? length : 12).fill(value) : value;
          });
        expect(card.try(symbol, ...inputs), `${symbol} on ${kind}`).toBe(18);
      }
    }
  });

  it('stops the machine on a reset but not on a close', () => {
    const card = startedCard();
    const machine = card.at(4).machine();
    card.at(4).call('tv_move', 0, 1000, 0, 0);
    card.call('close');
    card.sim.advance(100);
    expect(machine.moving).toBe(true);
    card.call('open');
    card.call('reset_card');
    expect([machine.moving, machine.servoOn]).toEqual([false, false]);
  });

  it('counts cycles, commands and moves, and computes longer while axes move', () => {
    const card = startedCard();
    const [idleTime, [sent]] = [card.call('get_cycle_time'), card.call('get_mailbox_cnt')];
    card.at(1).call('start_tr_move', 9000, 0, 1000, 0, 0);
    card.sim.failCall('_DMC_01_set_dio_output', 27, { times: 1 });
    card.try('set_dio_output', 1);
    card.sim.advance(40);
    expect(card.call('get_dsp_cnt')[0]).toBe(40);
    expect(card.call('get_mailbox_cnt')).toEqual([sent + 2, sent + 1]);
    expect(card.call('get_mailbox_Error')).toBe(1);
    expect(card.at(1).call('motion_cnt')).toEqual([1, 1]);
    expect(card.call('get_cycle_time')).toBeGreaterThan(idleTime);
  });

  it("connects the card's own pins", () => {
    const card = startedCard();
    card.call('set_dio_output', 1);
    expect([
      card.call('get_dio_output'),
      card.sim.card(0).output,
      card.call('get_dio_input'),
    ]).toEqual([1, true, 0]);
    card.sim.card(0).setInput(true);
    expect(card.call('get_dio_input')).toBe(1);
  });
});

describe('the driver', () => {
  it('is a plain object with one function for each symbol', () => {
    expect(Object.keys({ ...createSimulator().driver })).toEqual(
      expect.arrayContaining(Object.keys(FUNCTIONS)),
    );
  });

  it('answers 902 to set_sd_mode, as the dispatcher does', () => {
    expect(startedCard().at(1).try('set_sd_mode', 1)).toBe(902);
  });

  it('converts numbers as C would, but throws where C would corrupt memory', () => {
    const { sim, at } = startedCard();
    at(1).call('set_command', 2 ** 31 + 0.9);
    expect(at(1).command()).toBe(-(2 ** 31));
    expect(() => sim.driver._DMC_01_get_node_table(0, new Uint32Array(1))).toThrow(
      'NodeIDTable of _DMC_01_get_node_table has 1 elements, but the library uses 4.',
    );
    expect(() => sim.driver._DMC_01_get_command(0, 1, 0, new Int16Array(2))).toThrow(/Int32Array/);
    expect(() => sim.driver._DMC_01_emg_stop(0, 1)).toThrow(/takes 3 arguments, not 2/);
    expect(() => sim.driver._DMC_01_emg_stop(0, '1', 0)).toThrow(/NodeID .* must be a number/);
  });

  it('fails chosen calls without their effect', () => {
    const { sim, at } = startedCard();
    sim.failCall('_DMC_01_set_command', 27, { after: 1, times: 2 });
    const results = [1, 2, 3, 4].map((value) => [at(1).try('set_command', value), at(1).command()]);
    expect(results).toEqual([
      [0, 1],
      [27, 1],
      [27, 1],
      [0, 4],
    ]);
    const undo = sim.failCall('_DMC_01_emg_stop', 71);
    expect([at(1).try('emg_stop'), at(1).try('emg_stop'), undo(), at(1).try('emg_stop')]).toEqual([
      71,
      71,
      undefined,
      0,
    ]);
    expect(() => sim.failCall('startTrMove', 1)).toThrow(/name of a C function/);
    expect(() => sim.failCall('_DMC_01_close', 1)).toThrow(/with a status/);
  });

  it('keeps the code behind a 904 until it is cleared', () => {
    const card = startedCard();
    card.sim.failCall('_DMC_01_open', 904, { hiddenCode: 43 });
    expect([card.try('open'), card.call('get_cardtype_errorcode')]).toEqual([904, [43, 0]]);
    card.call('clear_cardtype_errorcode');
    expect(card.call('get_cardtype_errorcode')).toEqual([0, 0]);
  });

  it('logs calls only when asked to', () => {
    const card = startedCard(undefined, { logCalls: true });
    card.at(1).call('set_command', 5);
    card.sim.advance(3);
    card.at(1).command();
    expect(card.sim.calls.at(-1)).toEqual({
      symbol: '_DMC_01_get_command',
      args: [0, 1, 0, [5]],
      status: 0,
      timeMs: 3,
    });
    expect(startedCard().sim.calls).toEqual([]);
  });

  it('writes its debug log to a file, without passwords', () => {
    const folder = mkdtempSync(join(tmpdir(), 'sim-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const card = startedCard();
    expect(card.try('_misc_open_record_debuging_file', join(folder, 'no/log'), 1)).toBe(17);
    card.call('_misc_open_record_debuging_file', join(folder, 'log'), 1);
    card.call('_misc_set_record_debuging', 1);
    card.call('check_userpassword', [1234, 5678]);
    card.call('_misc_set_record_debuging', 0);
    card.call('set_dio_output', 1);
    const lines = [
      '0 _misc_set_record_debuging(1) = 0',
      '0 _DMC_01_check_userpassword(0, *, *) = 0',
    ];
    expect(card.sim.debugLog).toEqual(lines);
    expect(readFileSync(join(folder, 'log'), 'utf8').split('\n')).toEqual([
      expect.stringMatching(/version 1$/),
      ...lines,
      '',
    ]);
  });
});

describe('a rig description', () => {
  const servo = { id: 1, type: DeviceType.ServoA2 };
  const withNodes = (...nodes) => ({ cards: [{ id: 0, nodes }] });

  it.each([
    [{ time: 'slow' }, "time must be one of 'real', 'fast', 'manual', not 'slow'"],
    [{ card: [] }, 'options has no option "card"'],
    [{ cards: {} }, 'cards must be an array'],
    [{ cards: [], machine: { cards: [] } }, 'not both'],
    [{ machine: {} }, 'machine.cards must be an array, not undefined'],
    [{ cards: [{ id: 16, nodes: [] }] }, 'cards[0].id must be a whole number from 0 to 15, not 16'],
    [{ cards: [{ id: 0, model: 'F01', nodes: [] }] }, "cards[0].model must be one of 'A01', 'B01'"],
    [
      { cards: [0, 0].map((id) => ({ id, nodes: [] })) },
      'cards[1].id is 0, which cards[0] has already',
    ],
    [
      { cards: [{ id: 0, nodes: [servo], encoders: [2] }] },
      'encoders[0] must be the ID of an axis',
    ],
    [withNodes(servo, servo), 'cards[0].nodes[1].id is 1'],
    [withNodes(null), 'cards[0].nodes[0] must be an object, not null'],
    [withNodes({ ...servo, id: 0 }), 'nodes[0].id must be a whole number from 1 to 32'],
    [withNodes({ id: 1 }), 'nodes[0].type must be a DeviceType (ServoA2,'],
    [withNodes({ ...servo, limit: false }), 'has no option "limit"'],
    [withNodes({ ...servo, position: 0.5 }), 'position must be a whole number'],
    [withNodes({ ...servo, limits: { negative: 5, positive: 5 } }), 'below the positive limit'],
    [
      withNodes({ ...servo, homeSwitch: { from: 5, to: 4 } }),
      'homeSwitch.to must be a whole number from 5',
    ],
    [withNodes({ id: 1, type: 'RM32MN', position: 5 }), 'has no option "position"'],
    [withNodes(servo, { id: 2, type: 'RM04AD', wiredTo: 1 }), 'must be the ID of an RM04DA'],
    [
      withNodes({ id: 1, type: 'RM04PIMode1', slots: [{}, { home: 1 }] }),
      'slots[1] has no option "home"',
    ],
    [withNodes(...freeServos(13)), 'has 13 axes, but a card drives 12'],
  ])('is refused with the place of its mistake: %#', (options, message) => {
    expect(() => createSimulator(options)).toThrow(message);
  });

  it('can come from a machine file, and place each slot', () => {
    const nodes = [{ id: 3, type: 'RM04PIMode1', position: 7, slots: [{}, { position: -9 }] }];
    const sim = createSimulator({ machine: { version: 1, axes: {}, cards: [{ id: 2, nodes }] } });
    expect([0, 1, 3].map((slot) => sim.axis({ card: 2, node: 3, slot }).position)).toEqual([
      7, -9, 7,
    ]);
  });

  it('says what the rig lacks when a test asks for it', () => {
    const sim = createSimulator();
    const at = (node) => ({ card: 0, node });
    expect(() => sim.card(1)).toThrow('card must be one that the rig has (0), not 1');
    expect(() => sim.axis(at(10))).toThrow('nothing at card 0, node 10');
    expect(() => sim.axis(at(5))).toThrow('The RM32MN at card 0, node 5 has no axis');
    expect(() => sim.digital(at(1))).toThrow('no digital ports');
    expect(() => sim.digital(at(5)).setInput(32, true)).toThrow('no input 32');
    expect(() => sim.digital(at(5)).outputs(0)).toThrow('no output port 0');
    expect(() => sim.digital(at(5)).turnHandwheel(1)).toThrow('use an RM64MN');
    expect(() => sim.analog(at(7)).setInput(0, 1)).toThrow('no analog inputs');
    expect(() => sim.analog(at(8)).setInput(0, NaN)).toThrow('finite');
    expect(() => sim.axis(at(9)).setInput('emergencyStop', true)).toThrow('input must be one of');
  });
});
