import { describe, expect, it } from 'vitest';
import { AlarmCode, ErrorCode, StateError } from '../src/index.js';
import { parseMachineFile } from '../src/machine-file.js';
import { lines, openMachine, peakAcceleration } from './rig.js';

const KINDS = [
  ["the card's own moves", {}],
  ['a planned path', { deviation: 0.02 }],
];

async function withDoor(action) {
  const rig = await openMachine({
    axes: { all: { maxAcceleration: 1000 } },
    outputs: [
      { name: 'glue', node: 6, bit: 5, safe: false, whenPaused: false },
      { name: 'lamp', node: 6, bit: 6, whenPaused: true },
    ],
  });
  const door = rig.sim.input('door');
  door.set(false);
  if (action) rig.system.defineInterlock({ input: 'door', action });
  const glue = rig.system.output('glue');
  const bead = (to) => [
    { kind: 'output', output: glue, value: true },
    ...lines([to]),
    { kind: 'output', output: glue, value: false },
  ];
  const terminal = (name) => rig.sim.output(name).value;
  return { ...rig, door, glue, bead, terminal };
}

describe('an interlock that pauses', () => {
  it.each(KINDS)('holds %s with its valve shut, until a resume', async (_, options) => {
    const { sim, system, xy, x, door, bead, terminal, truth, run, rows } = await withDoor('pause');
    const dry = [];
    sim.clock.every(1, () => x.velocity > 1 && !terminal('glue') && dry.push(x.command), {
      background: true,
    });
    const path = xy.follow(bead([100, 0]), options);
    await sim.advanceAsync(300);
    door.set(true);
    await sim.advanceAsync(500);
    expect([system.paused, system.interlocks[0].active]).toEqual([true, true]);
    expect([truth(x).moving, terminal('glue'), terminal('lamp')]).toEqual([false, false, true]);
    await expect(system.resume()).rejects.toThrow('the interlock door is active');
    await expect(xy.resume()).rejects.toThrow(StateError);

    const stood = x.position;
    door.set(false);
    await sim.advanceAsync(500);
    expect([x.position, terminal('glue')]).toEqual([stood, false]);
    await system.resume();
    expect([terminal('glue'), terminal('lamp')]).toEqual([true, false]);
    await run(path);
    expect([x.position, terminal('glue')]).toEqual([100, false]);
    expect(dry.filter((at) => at > 0.1 && at < 99.9)).toEqual([]);
    expect(peakAcceleration(rows, 0)).toBeLessThan(1100);
  });

  it('holds a motion that is asked for before any cycle has seen the door', async () => {
    const { sim, system, x, door, run } = await withDoor('pause');
    door.set(true);
    const move = x.moveTo(5);
    await sim.advanceAsync(200);
    expect([x.command, x.paused]).toEqual([0, true]);
    door.set(false);
    await system.resume();
    await run(move);
  });

  it('that is defined twice acts and is listed once', async () => {
    const { sim, system, door } = await withDoor('pause');
    const kinds = [];
    system.defineInterlock({ input: 'door', action: 'pause' });
    system.onEvent(({ kind }) => kinds.push(kind));
    door.set(true);
    await sim.advanceAsync(10);
    expect([system.interlocks.length, kinds]).toEqual([1, ['interlock', 'paused']]);
  });

  it('is active while the call that reads its input fails', async () => {
    const { sim, system } = await withDoor('pause');
    sim.failCall('_DMC_01_get_rm_input_value', ErrorCode.Mailbox);
    await sim.advanceAsync(2);
    expect([system.interlocks[0].active, system.paused]).toEqual([true, true]);
  });

  it('is active while its input cannot be read', async () => {
    const { sim, system } = await withDoor('pause');
    sim.node({ card: 0, node: 5 }).loseLink();
    await sim.advanceAsync(50);
    expect([system.paused, system.interlocks[0].active]).toEqual([true, true]);
  });
});

describe.each(['stop', 'emergencyStop'])('an interlock with the action %s', (action) => {
  it('ends motions, refuses new ones, and starts nothing when it clears', async () => {
    const { sim, x, door, glue, terminal, failure, run, rows } = await withDoor(action);
    glue.set(true);
    const move = x.moveTo(100);
    sim.clock.after(300, () => door.set(true));
    expect((await failure(move)).reason).toBe('interlock');
    expect(peakAcceleration(rows, 0) > 1100).toBe(action === 'emergencyStop');
    expect(terminal('glue')).toBe(action === 'stop');

    const stood = x.command;
    expect((await failure(x.jog(10))).reason).toBe('interlock');
    door.set(false);
    await sim.advanceAsync(200);
    expect(x.command).toBe(stood);
    await run(x.moveTo(0));
  });
});

describe('whenPaused', () => {
  it.each(KINDS)('does not reopen the valve of %s that failed in the pause', async (_, options) => {
    const { sim, system, xy, x, bead, terminal, truth, failure, run } = await withDoor();
    const path = xy.follow(bead([100, 0]), options);
    await sim.advanceAsync(300);
    await run(system.pause());
    truth(x).raiseAlarm(AlarmCode.Overload);
    await failure(path);
    await system.resume();
    expect([terminal('glue'), terminal('lamp')]).toEqual([false, false]);
  });

  it("follows a group's pause, and leaves alone what another station uses", async () => {
    const { sim, system, xy, z, bead, terminal, run } = await withDoor();
    const both = Promise.all([xy.follow(bead([100, 0])), z.moveTo(100)]);
    await sim.advanceAsync(200);
    await run(z.pause());
    expect([terminal('glue'), terminal('lamp')]).toEqual([true, false]);
    await run(xy.pause());
    expect([terminal('glue'), terminal('lamp')]).toEqual([false, true]);
    await system.resume();
    await run(both);
  });

  it('holds every output again if a resume cannot give one its value back', async () => {
    const { sim, system, glue, terminal, run } = await withDoor();
    glue.set(true);
    await run(system.pause());
    sim.failCall('_DMC_01_get_rm_output_value', ErrorCode.Mailbox, { times: 1 });
    await expect(system.resume()).rejects.toThrow('ERR_MailBoxErr');
    await sim.advanceAsync(5);
    expect([system.paused, terminal('glue'), terminal('lamp')]).toEqual([true, false, true]);
  });

  it('makes safe what it held, if the paused motion is stopped', async () => {
    const { sim, x, glue, terminal, run, failure } = await withDoor();
    glue.set(true);
    const move = x.moveTo(100);
    await sim.advanceAsync(200);
    await run(x.pause());
    void x.stop();
    await failure(move);
    expect([terminal('glue'), terminal('lamp')]).toEqual([false, false]);
  });

  it('keeps a set for the end of the pause, unless an emergency stop comes first', async () => {
    const { system, glue, terminal, run } = await withDoor();
    for (const emergency of [false, true]) {
      await run(system.pause());
      glue.set(true);
      expect(terminal('glue')).toBe(false);
      if (emergency) await run(system.emergencyStop());
      await system.resume();
      expect(terminal('glue')).toBe(!emergency);
    }
  });
});

it('refuses an interlock with an unknown input or action', async () => {
  const { system } = await withDoor();
  expect(() => system.defineInterlock({ input: 'gate', action: 'pause' })).toThrow('No input is');
  expect(() => system.defineInterlock({ input: 'door', action: 'halt' })).toThrow('one of pause');
  const file = `version: 1
cards: [{ id: 0, nodes: [{ id: 5, type: RM32MN }] }]
inputs: [{ name: door, node: 5, bit: 0 }]
interlocks: [{ input: door, action: emergencyStop }]`;
  expect(parseMachineFile(file).interlocks).toEqual([{ input: 'door', action: 'emergencyStop' }]);
  expect(() => parseMachineFile(file.replace('input: door', 'input: gate'))).toThrow(
    'not under inputs',
  );
});
