import { ErrorCode } from '@pci-dmc/core';
import { createStreams, observe, sample } from '@pci-dmc/rx';
import { describe, expect, it } from 'vitest';
import { openRig, range, record } from './rig.js';

const POSITIONS = '_DMC_01_get_position_multi_axes';
const signals = ['position', 'command', 'velocity', 'torque'] as const;

/** Twelve axes at 0, which have just been told to jog, each at a speed of its own. */
async function openTwelve(options = {}) {
  const nodes = range(1, 13).map((id) => ({ id, type: 'ServoA2' as const }));
  const rig = await openRig({ cards: [{ id: 0, nodes }], ...options });
  const { sim, system } = rig;
  await sim.run(system.group(system.axes).enable());
  sim.advance(10 - (sim.clock.now() % 10));
  // Through the bare calls, so that no supervision adds reads of its own.
  const start = () =>
    system.axes.forEach(({ address }) =>
      system.api.tvMove(address, {
        startVelocity: 0,
        maxVelocity: 10_000 * address.node,
        accelTime: 0.01,
        direction: 0,
      }),
    );
  return { ...rig, axes: system.axes, start };
}

/** Samples and polls the positions for a while, and gives them with what the axes read. */
function watch({ sim, axes, start }, ms: number) {
  const sampled = record(sample(axes, { durationMs: ms }));
  const polled = axes.map((axis) => record(observe(axis, { periodMs: 1 }).position$));
  const rows = range(0, ms).map((cycle) => {
    if (cycle === 3) start();
    sim.advance(1);
    return [axes.map(({ position }) => position), polled.map(({ values }) => values.at(-1))];
  });
  return {
    truth: rows.map(([truth]) => truth),
    polled: rows.map(([, values]) => values),
    sampled: sampled.values.flatMap((batch) =>
      range(0, batch.length).map((i) => batch.axes.map(({ position }) => position[i])),
    ),
  };
}

describe('with 12 axes and four signals', () => {
  const ways = {
    sample: ({ axes }) => record(sample(axes, { signals })),
    observe: ({ axes }) =>
      axes.forEach((axis) =>
        signals.forEach((name) => record(observe(axis, { periodMs: 1 })[`${name}$`])),
      ),
    createStreams: ({ axes, system }) =>
      axes.forEach(({ address }) =>
        ['getPosition$', 'getCommand$', 'motionDone$', 'motionStatus$'].forEach((name) =>
          record(createStreams(system, { periodMs: 1 })[name](address)),
        ),
      ),
  };

  it.each(Object.keys(ways))('%s takes 4 reads a frame, and a check in 50 frames', async (way) => {
    const rig = await openTwelve();
    ways[way](rig);
    rig.start();
    rig.sim.advance(50);
    rig.sim.calls.length = 0;
    rig.sim.advance(100);
    const batches = rig.sim.calls.filter(({ symbol }) => symbol.endsWith('_multi_axes'));
    expect([batches.length, rig.sim.calls.length]).toEqual([400, 402]);
  });

  it.each(Object.keys(ways))('%s takes 48 from an older library', async (way) => {
    const rig = await openTwelve({ libraryYear: 2012 });
    ways[way](rig);
    rig.sim.advance(5);
    rig.sim.calls.length = 0;
    rig.sim.advance(10);
    expect(rig.sim.calls).toHaveLength(480);
  });
});

describe('sampled and polled values are those of the single reads', () => {
  const faults: Record<string, (output: Int32Array, count: number) => unknown> = {
    'is right': () => undefined,
    'writes nothing': (output) => output.fill(0x5a5b),
    'is off by one': (output) => output.set(output.map((value) => value + 1)),
    'counts in another unit': (output, count) =>
      output.set(output.slice(0, count).map((value) => value * 10)),
    'gives the axes backwards': (output, count) => output.subarray(0, count).reverse(),
    'writes past its end': (output, count) => (output[count] = 0),
  };

  async function openWith(fault) {
    const rig = await openTwelve();
    const batch = rig.sim.driver[POSITIONS];
    rig.sim.driver[POSITIONS] = (...args) => {
      const status = batch(...args);
      fault(args[4], args[1]);
      return status;
    };
    return rig;
  }

  it.each(Object.keys(faults))('in every frame, if the batch %s', async (fault) => {
    const rig = await openWith(faults[fault]);
    const { truth, sampled, polled } = watch(rig, 40);
    expect(new Set(truth.at(-1)).size).toBe(12);
    expect(sampled).toEqual(truth);
    expect(polled).toEqual(truth);
    expect(rig.sim.calls.at(-13)!.symbol === POSITIONS).toBe(fault === 'is right');
  });

  it('from its next check on, if the batch only ever gives zeros', async () => {
    const rig = await openWith((output, count) => output.fill(0, 0, count));
    const { truth, sampled, polled } = watch(rig, 60);
    expect(sampled.slice(50)).toEqual(truth.slice(50));
    expect(polled.slice(50)).toEqual(truth.slice(50));
  });

  it('if the dispatcher has the batch and the card DLL has not', async () => {
    const rig = await openTwelve();
    rig.sim.failCall(POSITIONS, 903);
    const { truth, sampled, polled } = watch(rig, 20);
    expect([sampled, polled]).toEqual([truth, truth]);
  });
});

it('a failure is reported as that of a single read, and only by the streams that need it', async () => {
  const { sim, axes } = await openTwelve();
  const sampled = record(sample(axes));
  const positions = axes.map((axis) => record(observe(axis).position$));
  const commands = axes.map((axis) => record(observe(axis).command$));
  sim.advance(20);
  for (const symbol of [POSITIONS, '_DMC_01_get_position'] as const)
    sim.failCall(symbol, ErrorCode.ServoOnFirst);
  sim.advance(20);
  expect(sampled.error).toMatchObject({ symbol: '_DMC_01_get_position' });
  expect(String(positions[4].error)).toContain('getPosition on card 0, node 5');
  expect(commands.filter(({ error }) => error)).toEqual([]);
});

it('a poll follows a change of the settings', async () => {
  const { sim, axes, start } = await openTwelve();
  const [first] = axes.map((axis) => record(observe(axis).position$));
  sim.advance(20);
  axes[0].configure({ encoder: false, pulsesPerUnit: 10 });
  start();
  sim.advance(50);
  expect(first.values.at(-1)).toBe(axes[0].command);
});

it("streams take what the card's cycle has just read", async () => {
  const { sim, system, axes } = await openTwelve();
  const line = system.group(axes).moveTo(Array(12).fill(50_000), { velocity: 100_000 });
  const polled = axes.map((axis) => record(observe(axis, { periodMs: 1 }).command$));
  sim.advance(200);
  sim.calls.length = 0;
  sim.advance(100);
  const batches = sim.calls.filter(({ symbol }) => symbol === '_DMC_01_get_command_multi_axes');
  expect(batches).toHaveLength(100);
  expect(polled.map(({ values }) => values.at(-1))).toEqual(axes.map(({ command }) => command));
  await sim.run(line);
});
