import { createSimulator } from '@pci-dmc/sim';
import { describe, expect, it } from 'vitest';
import {
  DeviceType,
  ErrorCode,
  LibraryError,
  MachineMismatchError,
  MonitorIndex,
  openSystem,
  StateError,
} from '../src/index.js';
import { openRig } from './rig.js';

const servo = (id) => ({ id, type: DeviceType.ServoA2 });
const lastCalls = (sim, count) =>
  sim.calls.slice(-count).map(({ symbol, args }) => `${symbol.slice(8)}(${args})`);
const TWO_CARDS = [
  { id: 3, model: 'A01', nodes: [servo(1), { id: 20, type: 0x12345678 }] },
  { id: 7, model: 'B01', nodes: [{ id: 2, type: DeviceType.RM04PIMode1 }] },
];

describe('openSystem', () => {
  it('starts every card and lists its nodes, unknown ones too', async () => {
    await using system = await openSystem(createSimulator({ time: 'fast', cards: TWO_CARDS }));
    expect(system.cards.map(({ id, model }) => `${id} ${model}`)).toEqual(['3 A01', '7 B01']);
    expect(system.card(3).nodes).toMatchObject([
      { id: 1, kind: 'servo', typeName: 'ServoA2' },
      { id: 20, kind: 'unknown', typeName: '0x12345678' },
    ]);
    expect(system.axes).toHaveLength(5);
    expect(system.axes.some(({ status }) => status.servoOn)).toBe(false);
    expect(() => system.card(0)).toThrow('Cards: 3, 7');
    expect(() => system.card(3).axis(2)).toThrow('Its nodes: 1, 20');
    expect(() => system.card(3).axis(20)).toThrow('is not an axis');
    expect(() => system.card(3).axis(1, 1)).toThrow('has no slot 1');
    expect(() => system.card(3).compare).toThrow('needs a B01');
    expect(() => system.group([system.axes[0], system.axes[1]])).toThrow('another card');
  });

  it('leaves nothing open when it fails halfway', async () => {
    const sim = createSimulator({ time: 'fast', cards: TWO_CARDS, logCalls: true });
    sim.failCall('_DMC_01_start_ring', ErrorCode.BusNotReady, { after: 1, times: 1 });
    await expect(openSystem(sim)).rejects.toThrow('startRing on card 7 failed');
    expect(lastCalls(sim, 3)).toEqual(['reset_card(3)', 'reset_card(7)', 'close()']);
    await (await openSystem(sim)).close();
  });

  it('says so when there is no card', async () => {
    const error = await openSystem(createSimulator({ cards: [] })).catch((reason) => reason);
    expect(error).toBeInstanceOf(LibraryError);
    expect(error.reason).toBe('no-card');
  });

  it('never falls back to the real card or to a simulator', async () => {
    await expect(openSystem({ library: '/no/such/library' })).rejects.toThrow(LibraryError);
    await expect(openSystem({ drivr: createSimulator().driver })).rejects.toThrow(
      'drivr is unknown',
    );
    await expect(openSystem({ driver: undefined })).rejects.toThrow('driver is missing');
  });

  it('refuses a second system on one driver', async () => {
    const { sim } = await openRig();
    await expect(openSystem(sim)).rejects.toThrow('already open');
  });

  it('names and configures the axes of a machine', async () => {
    const axes = [
      {
        name: 'lift',
        card: 0,
        node: 2,
        pulsesPerUnit: 100,
        velocity: 500,
        softLimits: { min: 0, max: 50 },
      },
    ];
    const machine = { cards: [{ id: 0, nodes: [servo(2)] }], axes };
    const sim = createSimulator({ time: 'fast', machine });
    await using system = await openSystem({ ...sim, machine });
    await system.axis('lift').enable();
    await system.axis('lift').moveTo(20);
    expect(sim.axis({ card: 0, node: 2 }).position).toBe(2000);
    await expect(system.axis('lift').moveTo(51)).rejects.toThrow(
      'outside the software limits (0 to 50)',
    );
    expect(() => system.axis('z')).toThrow('Named axes: lift');
  });

  it('lists every way in which the hardware differs from the machine', async () => {
    const cards = [
      { id: 3, model: 'B01', nodes: [{ id: 1, type: DeviceType.RM04AD }, servo(2)] },
      { id: 4, nodes: [] },
    ];
    const error = await openSystem({
      ...createSimulator({ cards: TWO_CARDS }),
      machine: { cards, axes: [] },
    }).catch((reason) => reason);
    expect(error).toBeInstanceOf(MachineMismatchError);
    expect(error.differences).toEqual([
      'Card 3 is model A01, not B01.',
      'Card 3, node 1 is ServoA2, not RM04AD.',
      'Card 3, node 2 (ServoA2) is missing.',
      'Card 3, node 20 (0x12345678) is not part of the machine.',
      'Card 4 is missing.',
    ]);
  });
});

it('onMotionEnd tells of an arrival and of a stop before their promises settle', async () => {
  const { sim, system, x } = await openRig();
  const log = [];
  const off = system.onMotionEnd(() => log.push(x.position));
  await sim.run(x.moveTo(500).then(() => log.push('arrived')));
  await sim.run(x.stop().then(() => log.push('stopped')));
  off();
  await sim.run(x.moveTo(0));
  expect(log).toEqual([500, 'arrived', 500, 'stopped']);
});

describe('close', () => {
  it('stops motion on a ramp, then turns servos off, resets and closes', async () => {
    const { sim, system, x, truth } = await openRig({ logCalls: true });
    const move = x.moveTo(100_000);
    sim.advance(300);
    const outcomes = [move, x.readMonitor(MonitorIndex.BusVoltage)].map((promise) =>
      promise.catch((error) => error),
    );
    const before = x.command;
    let seenByListener;
    system.onClose(() => void (seenByListener = x.position));
    await sim.run(system.close());
    // Half of 0.1 s at 100,000 pulses a second.
    expect(seenByListener - before).toBeCloseTo(5000, -1);
    expect(await Promise.all(outcomes)).toMatchObject([
      { reason: 'interrupted', position: seenByListener },
      expect.any(StateError),
    ]);
    expect(truth(x).servoOn).toBe(false);
    expect(lastCalls(sim, 3)).toEqual(['ipo_set_svon(0,10,0,0)', 'reset_card(0)', 'close()']);
  });

  it('carries on past errors and reports them once', async () => {
    const { sim, system, y, truth } = await openRig({ logCalls: true });
    sim.failCall('_DMC_01_ipo_set_svon', ErrorCode.Mailbox, { times: 1 });
    sim.failCall('_DMC_01_reset_card', ErrorCode.Mailbox);
    sim.node({ card: 0, node: 3 }).loseLink();
    sim.advance(5);
    const error = await sim.run(system.close().catch((reason) => reason));
    expect(error.errors.map(({ symbol }) => symbol)).toEqual([
      '_DMC_01_ipo_set_svon',
      '_DMC_01_reset_card',
    ]);
    expect([truth(y).servoOn, lastCalls(sim, 1)]).toEqual([false, ['close()']]);
    const calls = sim.calls.length;
    await system.close();
    expect(sim.calls).toHaveLength(calls);
  });

  it('makes all later use a clear error', async () => {
    const { system, card, x } = await openRig();
    const inputs = card.digital(5);
    await system.close();
    for (const use of [
      () => x.position,
      () => system.api.getPosition(x.address),
      () => inputs.read(0),
      () => system.card(0),
    ]) {
      expect(use).toThrow('The system is closed');
    }
    for (const use of [x.moveTo(1), x.enable(), x.stop(), x.jog(1), x.sdo.read(1)])
      await expect(use).rejects.toThrow(StateError);
  });
});
