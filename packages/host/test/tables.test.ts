import { createApi } from '@pci-dmc/core';
import { ErrorCode } from '@pci-dmc/ffi';
import { describe, expect, it } from 'vitest';
import { Message } from '../src/generated/protocol.js';
import { MACHINE, OUTPUTS, rawClient, startHost, until, warningsOf, X, Y } from './rig.js';

/** On such a card, a stop call ends a table dead. */
const assumptions = { tableStopRamps: false };
const CYCLES_OF_RAMP = 200;

/** Steps time by hand, and gives the commands of X and Y in each cycle. */
function trace({ sim, system }, cycles: number): number[][] {
  return Array.from({ length: cycles }, () => {
    sim.advance(1);
    return [X, Y].map((axis) => system.api.getCommand(axis));
  });
}

const differences = (values: number[]) => values.slice(1).map((value, i) => value - values[i]);
const speedsOf = (points: number[][]) =>
  points.slice(1).map(([x, y], i) => Math.hypot(x - points[i][0], y - points[i][1]));

/** From 100 pulses a cycle: slowing within 50 cycles, with no jolt beyond rounding, to rest. */
function expectRampDown(points: number[][]) {
  const speeds = speedsOf(points);
  expect(speeds[0]).toBeGreaterThan(97);
  expect(speeds[50]).toBeLessThan(97);
  expect(Math.max(...differences(speeds).map(Math.abs))).toBeLessThan(4);
  expect(speeds.at(-1)).toBe(0);
}

describe('a table that a client fills by itself', () => {
  const RADIUS = 20_000;
  const onCircle = (row: number) =>
    [Math.sin(row / 200), 1 - Math.cos(row / 200)].map((it) => Math.round(RADIUS * it));

  async function play(rows: number, card = {}, callMs = 0) {
    const rig = await startHost({
      time: 'manual',
      assumptions: { ...assumptions, ...card },
      callMs,
    });
    for (const axis of rig.system.axes) axis.configure({ decelTime: CYCLES_OF_RAMP / 1000 });
    // The program leaves out its start-up.
    warningsOf(rig.system);
    const api = createApi((await rig.join()).driver);
    const append = (row: number) =>
      api.setDdaData(X, { positions: [...onCircle(row), ...Array(10).fill(0)] });
    for (const node of [1, 2, 3]) api.ipoSetSvon({ card: 0, node }, { on: true });
    for (let row = 1; row <= rows; row++) append(row);
    api.enableDdaMode(X, { nodes: [1, 2] });
    rig.sim.advance(100);
    return { ...rig, api, append };
  }

  it.each([{}, { ddaRowsDropped: false }])(
    'ramps down on its path when the client goes, on a card with %j',
    async (card) => {
      const rig = await play(1000, card);
      rig.api.close();
      const points = trace(rig, 300);
      expectRampDown(points);
      for (const [x, y] of points)
        expect(Math.abs(Math.hypot(x, y - RADIUS) - RADIUS)).toBeLessThan(1.5);
      expect(rig.system.api.getDdaCnt(X)).toBe(0);
    },
  );

  it.each([
    [0.03, 'clears', 50],
    [0.13, 'clears', 50],
    [0.3, 'clears', 50],
    [0.13, 'cannot clear', 50],
    [0.13, 'only claims to clear', 50],
    [0.6, 'clears', 500],
  ])('has no gap with calls of %d ms, on a library that %s', async (callMs, library, slowsBy) => {
    for (let calls = 0; calls < 4; calls++) {
      const rig = await play(500, {}, callMs);
      const { driver } = rig.sim;
      if (library === 'cannot clear') driver._DMC_01_clear_dda_data = () => 903;
      if (library === 'only claims to clear') driver._DMC_01_clear_dda_data = () => 0;
      // The stop comes at another moment of the cycle each time.
      for (let i = 0; i < calls / 4 / callMs; i++) rig.api.getDdaCnt(X);
      const points = [];
      const read = () => points.push([X, Y].map((axis) => rig.sim.axis(axis).command));
      const cancel = rig.sim.onCycle(read);
      await rig.sim.run(rig.system.axes[0].stop());
      cancel();
      const speeds = speedsOf(points);
      expect(speeds[0]).toBeGreaterThan(97);
      expect(speeds.findIndex((speed) => speed < 97)).toBeLessThan(slowsBy);
      expect(Math.max(...differences([...speeds, 0]).map(Math.abs))).toBeLessThan(4);
    }
  });

  it('goes straight on where its rows run out at speed', async () => {
    const rig = await play(110);
    rig.api.close();
    expectRampDown(trace(rig, 300));
  });

  it('does not hold up the stop of an axis outside it', async () => {
    const rig = await play(1000);
    rig.api.startTrMove(
      { card: 0, node: 3 },
      { distance: 9000, startVelocity: 0, maxVelocity: 1000, accelTime: 0, decelTime: 0.01 },
    );
    rig.api.close();
    expect(rig.callsOf('sd_stop').map(({ args }) => args[1])).toEqual([3, 4, 9, 9, 9, 9]);
  });

  it('ramps down for a watcher, whatever its owner does meanwhile, and takes no more rows', async () => {
    const rig = await play(1000);
    createApi((await rig.join({ role: 'watch' })).driver).sdStop(Y, { decelTime: 0 });
    const refused = expect.objectContaining({ code: ErrorCode.StopInProgress });
    expect(() => rig.append(1001)).toThrow(refused);
    rig.api.sdStop(X, { decelTime: 0 });
    rig.api.enableDdaMode(X, { nodes: [] });
    expectRampDown(trace(rig, 300));
    expect(() => rig.append(1002)).toThrow(refused);
    rig.api.enableDdaMode(X, { nodes: [] });
    rig.append(0);
  });
});

describe('a planned path', () => {
  async function play(card = {}) {
    const rig = await startHost({
      time: 'manual',
      assumptions: { ...assumptions, ...card },
      machine: { cards: [], axes: [], assumptions: card },
    });
    const mine = await rig.open();
    await rig.sim.run(mine.axes[2].enable());
    const axes = mine.axes.slice(0, 2).map((axis) => axis.configure({ maxAcceleration: 500_000 }));
    await rig.sim.run(Promise.all(axes.map((axis) => axis.enable())));
    const follow = (to: number[]) =>
      mine.group(axes).follow([{ kind: 'line', to }], { velocity: 100_000, deviation: 5 });
    const outcome = follow([600_000, 800_000]).catch((error) => error);
    await rig.sim.advanceAsync(600);
    return { ...rig, mine, outcome, follow };
  }

  it.each([{}, { ddaMask: false }])(
    'ramps down when its client goes, on a card with %j',
    async (card) => {
      const rig = await play(card);
      rig.mine.driver._DMC_01_close();
      const points = trace(rig, 400);
      expectRampDown(points);
      for (const [x, y] of points) expect(Math.abs(4 * x - 3 * y) / 5).toBeLessThan(2);
    },
  );

  it('ramps down for a watcher, tells its owner, and leaves the card fit for the next', async () => {
    const rig = await play();
    (await rig.join({ role: 'watch', label: 'scope' })).stop();
    await new Promise(setImmediate);
    expectRampDown(trace(rig, 400));
    expect(await rig.sim.run(rig.outcome)).toMatchObject({
      reason: 'interrupted',
      message: expect.stringContaining('scope'),
    });
    expect(rig.callsOf('emg_stop')).toEqual([]);
    await rig.sim.run(rig.follow([0, 0]));
    expect(trace(rig, 1)).toEqual([[0, 0]]);
  });

  it("ends at once on a watcher's emergency stop", async () => {
    const rig = await play();
    (await rig.join({ role: 'watch' })).driver._DMC_01_emg_stop(0, 1, 0);
    await new Promise(setImmediate);
    expect(Math.max(...speedsOf(trace(rig, 50)))).toBe(0);
    expect(await rig.sim.run(rig.outcome)).toMatchObject({ reason: 'interrupted' });
  });
});

describe('a table that the host fills for a client of protocol 1', () => {
  const VALVE = 3;
  const rowsTo = (last: number) =>
    Int32Array.from({ length: 12 * last }, (_, i) => (i % 12 ? 0 : 100 * (i / 12 + 1)));

  /** Its client does not know that the valve has a safe value, and opens it in `valveRow`. */
  async function play(valveRow = 900) {
    const machine = { cards: [], axes: [], outputs: [MACHINE.outputs[0]] };
    const rig = await startHost({ time: 'manual', assumptions, machine });
    for (const axis of rig.system.axes) axis.configure({ decelTime: CYCLES_OF_RAMP / 1000 });
    await rig.sim.run(rig.system.axes[0].enable());
    const client = await rawClient(rig.host.address, 'control');
    const feed = (step: string, more = {}) => client.ask(Message.feed, { card: 0, step, ...more });
    const setup = { nodes: [1], start: Array(12).fill(0), accelerations: [0], mayRest: false };
    const valve = { ...OUTPUTS, slot: 0, port: 0, mask: 1 << VALVE, on: true, unsafe: false };
    const rows = Buffer.from(rowsTo(1000).buffer).toString('base64');
    await feed('open', { setup });
    const switches = [{ ...valve, row: valveRow }];
    await feed('revise', { revision: { from: 0, rows, switches, last: false } });
    rig.sim.advance(100);
    return { ...rig, client, feed, setup };
  }

  it('cannot be steered by a watcher', async () => {
    const rig = await play();
    const watcher = await rawClient(rig.host.address, 'watch');
    const revision = { from: 500, rows: '', switches: [], last: true };
    for (const step of ['open', 'revise', 'windDown', 'close']) {
      const message = { card: 0, step, setup: rig.setup, revision, seconds: 0 };
      expect((await watcher.ask(Message.feed, message)).failure).toBe('watch-only');
    }
    expect(new Set(speedsOf(trace(rig, 600)))).toEqual(new Set([100]));
  });

  it('gets the safe values again after its ramp, when its client has died', async () => {
    const rig = await play(120);
    const isOpen = () => rig.sim.digital(OUTPUTS).output(VALVE);
    rig.client.socket.destroy();
    await until(() => !rig.host.controller);
    const points = trace(rig, 60);
    expect(isOpen()).toBe(true);
    expectRampDown([...points, ...trace(rig, 300)]);
    await rawClient(rig.host.address, 'control');
    expect(isOpen()).toBe(false);
  });

  it('is ramped down by a pause, under which no other opens', async () => {
    const rig = await play();
    const paused = rig.system.pause();
    expectRampDown(trace(rig, 300));
    await paused;
    expect((await rig.feed('open', { setup: rig.setup })).text).toContain('the system is paused');
  });
});
