import { ErrorCode } from '@pci-dmc/ffi';
import { describe, expect, it } from 'vitest';
import { lines, openMachine, spy } from './rig.js';

const MODULE = { card: 0, node: 6 };
const VALVE = 3;

describe('a safe value that cannot be written', () => {
  it.each([true, false])(
    'is reported, and written when the module returns (refusals: %s)',
    async (lostLink) => {
      const { sim, system, terminals, run } = await openMachine({ card: { lostLink } });
      system.output('valve').set(true);
      system.card(0).digital(6).write(9, true);
      sim.node(MODULE).loseLink();
      await sim.advanceAsync(100);
      await expect(run(system.emergencyStop())).rejects.toThrow(
        'valve could not get its safe value',
      );
      const calls = spy(sim, /set_rm_output_(value|active)$/);
      sim.node(MODULE).restoreLink();
      await sim.advanceAsync(1);
      expect(terminals.outputs(0)).toBe(1 << 9);
      expect(calls.map(([name]) => name)).toEqual(['set_rm_output_value', 'set_rm_output_active']);
    },
  );

  it.each([ErrorCode.NodeId, ErrorCode.OverrideDeferred])(
    "is named in its path's error (code %i)",
    async (code) => {
      const { sim, system, xy, terminals, failure } = await openMachine();
      const events = [];
      system.onEvent((event) => events.push(event));
      const open = { kind: 'output', output: system.output('valve'), value: true };
      const path = xy.follow([open, ...lines([[100, 0]])]);
      await sim.advanceAsync(300);
      const undo = sim.failCall('_DMC_01_set_rm_output_value', code);
      void xy.stop();
      expect((await failure(path)).message).toContain('valve could not get its safe value');
      expect(events.filter(({ kind }) => kind === 'error').length).toBeLessThan(3);
      undo();
      await sim.advanceAsync(1);
      expect(terminals.output(VALVE)).toBe(false);
    },
  );
});

it('a set that throws never happens later, unless it asked for the safe value', async () => {
  const { sim, system, terminals } = await openMachine();
  const valve = system.output('valve');
  for (const before of [false, true]) {
    valve.set(before);
    sim.node(MODULE).loseLink();
    await sim.advanceAsync(50);
    expect(() => valve.set(!before)).toThrow('is lost');
    sim.node(MODULE).restoreLink();
    await sim.advanceAsync(5);
    expect(terminals.output(VALVE)).toBe(false);
  }
});

it('a write that a failing link has dropped is made again', async () => {
  const { sim, system, terminals } = await openMachine({ card: { lostLink: false } });
  sim.node(MODULE).dropFrames(1);
  const drop = sim.failCall('_DMC_01_set_rm_output_value', ErrorCode.NoError);
  system.output('valve').set(true);
  drop();
  await sim.advanceAsync(10);
  expect(terminals.output(VALVE)).toBe(true);
});

it('a module that has lost its power gets its outputs and its reaction to a lost link again', async () => {
  const { sim, system, terminals } = await openMachine();
  const module = system.card(0).digital(6);
  module.write(9, true);
  module.holdOnLinkLoss(true);
  sim.node(MODULE).loseLink();
  await sim.advanceAsync(50);
  sim.node(MODULE).restoreLink();
  sim.driver._DMC_01_set_rm_output_value(0, 6, 0, 0, 0);
  sim.driver._DMC_01_set_rm_output_value_error_handle(0, 6, 0, 0, 0);
  await sim.advanceAsync(2);
  expect(terminals.output(9)).toBe(true);
  sim.node(MODULE).loseLink();
  expect(terminals.output(9)).toBe(true);
});

describe('a brake', () => {
  const braked = (inverted) =>
    openMachine({
      outputs: [{ name: 'clamp', node: 6, bit: 20, inverted }],
      axes: { z: { brake: { output: 'clamp' } } },
    });

  it('that is inverted stays applied when its link is lost, whatever the program asks', async () => {
    const { sim, system, z, terminals, run } = await braked(true);
    const warnings = [];
    system.onEvent(({ kind, message }) => kind === 'warning' && warnings.push(message));
    await run(z.disable());
    system.card(0).digital(6).holdOnLinkLoss(false);
    sim.node(MODULE).loseLink();
    await sim.advanceAsync(50);
    expect(terminals.output(20)).toBe(true);
    expect(warnings).toEqual([expect.stringContaining('inverted brake clamp')]);
  });

  it.each(['a move', 'a stop'])(
    'that the program applies ends %s before that call returns',
    async (during) => {
      const { sim, system, z, failure } = await braked(false);
      const move = z.moveTo(100, { decelTime: 1 });
      await sim.advanceAsync(300);
      if (during === 'a stop') void z.stop();
      const [calls, command] = [spy(sim, /emg_stop/), z.command];
      system.output('clamp').set(false);
      expect(calls).toHaveLength(1);
      await failure(move);
      expect(z.command).toBe(command);
    },
  );

  it('that could not be applied, and so may fall in at any moment, stops the axis', async () => {
    const { sim, system, z, failure } = await braked(false);
    const move = z.moveTo(100);
    await sim.advanceAsync(300);
    sim.failCall('_DMC_01_set_rm_output_value', ErrorCode.Mailbox);
    system.onEvent(() => undefined);
    expect(() => system.output('clamp').set(false)).toThrow('ERR_MailBoxErr');
    expect((await failure(move)).reason).toBe('servo-off');
  });

  it('whose module is lost stops the axis at once', async () => {
    const { sim, z, failure } = await braked(false);
    const move = z.moveTo(100, { decelTime: 1 });
    await sim.advanceAsync(300);
    const command = z.command;
    sim.node(MODULE).loseLink();
    expect((await failure(move)).reason).toBe('link-lost');
    expect(z.command - command).toBeLessThan(0.3);
  });

  it.each([
    ['a lost module', ({ sim }) => sim.node(MODULE).loseLink(), false],
    ['a lost module that holds', ({ sim }) => sim.node(MODULE).loseLink(), true],
    [
      'a refused write',
      ({ sim }) => sim.failCall('_DMC_01_set_rm_output_value', ErrorCode.Mailbox),
      false,
    ],
  ])('that close cannot apply, for %s, leaves the load to its servo', async (_, fail, inverted) => {
    const rig = await braked(inverted);
    fail(rig);
    await expect(rig.run(rig.system.close())).rejects.toThrow(/The servo of z .* stays on/);
    rig.sim.node(MODULE).restoreLink();
    await rig.sim.advanceAsync(50);
    expect([rig.x, rig.z].map((axis) => rig.truth(axis).servoOn)).toEqual([false, true]);
  });

  it('is applied by close in spite of a passing failure', async () => {
    const { sim, system, z, terminals, truth, run } = await braked(true);
    system.onClose(() => {
      const undo = sim.failCall('_DMC_01_set_rm_output_value', ErrorCode.Mailbox);
      sim.clock.after(30, undo);
    });
    await run(system.close().catch(() => undefined));
    expect([terminals.output(20), truth(z).servoOn]).toEqual([true, false]);
  });
});

it('close tells once of the outputs that it makes safe', async () => {
  const { system, run } = await openMachine();
  const kinds = [];
  system.onEvent(({ kind }) => kinds.push(kind));
  await run(system.close());
  expect(kinds.filter((kind) => kind === 'safe-output')).toHaveLength(1);
});
