/** What crosses the line between a client's objects and the host's. */
import { getEventListeners } from 'node:events';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import {
  ArgumentError,
  Axis,
  DmcError,
  ErrorCode,
  Group,
  MotionError,
  openSystem,
  StateError,
  System,
} from '@pci-dmc/core';
import { observe, sample } from '@pci-dmc/rx';
import { describe, expect, it, vi } from 'vitest';
import { Message } from '../src/generated/protocol.js';
import { Line } from '../src/client/line.js';
import { hostError, openCell, OUTPUTS, until, X } from './rig.js';

const lineTo = (x: number) => ({ kind: 'line', to: [x, 0] });

describe("a client's objects", () => {
  it('are instances of the classes of core, and each is the same object every time', async () => {
    const { mine, x, xy } = await openCell();
    expect([mine instanceof System, x instanceof Axis, xy instanceof Group]).toEqual([
      true,
      true,
      true,
    ]);
    expect(xy.axes[0]).toBe(x);
    expect(mine.card(0).axis(1).card.system).toBe(mine);
    expect(x.configure({ velocity: 5 })).toBe(x);
  });

  it("have the client's own names, units and offsets", async () => {
    const { run, system, x } = await openCell();
    x.setWorkOffset(2);
    await run(x.moveTo(3));
    expect([x.command, system.axes[0].command, system.axes[0].settings.name]).toEqual([
      3,
      5000,
      undefined,
    ]);
  });

  it('have a stop in the card before the call returns', async () => {
    const { run, x, callsOf } = await openCell();
    await run(x.jog(10));
    const stopping = x.stop();
    expect(callsOf('sd_stop')).toHaveLength(1);
    await run(stopping);
  });

  it('throw errors with their classes, fields and causes', async () => {
    const { sim, failure, mine, x } = await openCell();
    expect(() => x.setPosition(NaN)).toThrow(ArgumentError);
    expect(() => x.setPosition(-Infinity)).toThrow(
      expect.objectContaining({
        parameter: 'position',
        message: expect.stringContaining('-Infinity'),
      }),
    );
    expect(() => x.configure({ $: 'undefined' })).toThrow('$');
    expect(await failure(mine.input('door').waitFor(true, { timeoutMs: 5 }))).toMatchObject({
      name: 'TimeoutError',
    });
    sim.failCall('_DMC_01_start_ta_move', ErrorCode.Mailbox);
    const error = await failure(x.moveTo(1));
    expect([error instanceof MotionError, error.cause instanceof DmcError]).toEqual([true, true]);
    expect(error).toMatchObject({
      reason: 'failed',
      address: X,
      positions: [0],
      cause: { code: ErrorCode.Mailbox },
    });
  });

  it('refuse what cannot be sent, before anything moves', async () => {
    const { sim, system, mine, x } = await openCell();
    const circular = {};
    circular.self = circular;
    sim.calls.length = 0;
    await expect(x.moveTo(1, circular)).rejects.toThrow('refers to itself');
    await expect(x.moveTo(1n)).rejects.toThrow('bigint');
    expect(() => mine.group([x, system.axes[1]])).toThrow('belongs to another system');
    expect(sim.calls).toEqual([]);
  });

  it('give back the very reason of a signal, and leave no listener on it', async () => {
    const { sim, run, failure, x } = await openCell();
    const [stop, reason] = [new AbortController(), { mine: true }];
    await run(x.moveBy(0.1, { signal: stop.signal }));
    expect(getEventListeners(stop.signal, 'abort')).toEqual([]);
    const move = x.moveTo(100, { signal: stop.signal });
    sim.advance(50);
    stop.abort(reason);
    expect((await failure(move)).cause).toBe(reason);
    expect((await failure(x.moveTo(1, { signal: stop.signal }))).cause).toBe(reason);
  });

  it('let a signal stop a jog long after its call has resolved', async () => {
    const { failure, run, x } = await openCell();
    const stop = new AbortController();
    const { ended } = await run(x.jog(10, { signal: stop.signal }));
    stop.abort();
    expect(await failure(ended)).toMatchObject({ reason: 'interrupted' });
  });

  it('are released when nothing refers to them', async () => {
    setFlagsFromString('--expose-gc');
    const collect = runInNewContext('gc');
    const { mine, x } = await openCell();
    const ask = vi.spyOn(Line.prototype, 'ask');
    for (let i = 0; i < 100; i++) mine.group(['x', 'y']);
    const released = () =>
      ask.mock.calls.flatMap(([code, body]) => (code === Message.release && body.objects) || []);
    await until(() => (collect(), released().length >= 100));
    ask.mockRestore();
    expect([x.position, mine.axis('y').position]).toEqual([0, 0]);
  });

  it('tell their names after the close, and refuse the rest', async () => {
    const { run, failure, mine, x } = await openCell();
    const waiting = failure(mine.input('door').waitFor(true));
    const seen = [];
    mine.onClose(() => void seen.push(x.position, mine.closed));
    await run(mine.close());
    expect([...seen, mine.axes[0].name, x.settings.unit]).toEqual([0, true, 'x', 'mm']);
    expect(await waiting).toBeInstanceOf(StateError);
    expect(() => x.position).toThrow(StateError);
    expect(() => mine.api.getPosition(X)).toThrow(StateError);
  });

  it('write the safe values again once the axes stand', async () => {
    const { sim, run, mine, x } = await openCell();
    await run(x.jog(10));
    const closing = mine.close();
    mine.output('valve').set(true);
    await run(closing);
    expect(sim.digital(OUTPUTS).output(3)).toBe(false);
  });

  it('start nothing while the close slows the axes', async () => {
    const { run, failure, mine, x, y } = await openCell();
    await run(x.jog(10));
    const closing = mine.close();
    expect(await failure(y.moveTo(1))).toBeInstanceOf(StateError);
    await run(closing);
  });

  it('come again from the same connection, but not twice at once', async () => {
    const { sim, run, mine, x } = await openCell();
    const again = () => openSystem({ driver: mine.driver, clock: sim.clock, stopOnExit: false });
    await expect(again()).rejects.toThrow('already open');
    expect(x.position).toBe(0);
    await run(mine.close());
    expect((await run(again())).axes[0].position).toBe(0);
  });
});

describe("a client's path", () => {
  it('is checked to its end if it is an array, though no frame could hold it', async () => {
    const { failure, x, xy } = await openCell();
    x.setSoftLimits({ min: -1, max: 10 });
    const path = Array.from({ length: 30_000 }, (_, i) => lineTo((i % 2) + 1 / 3));
    expect(JSON.stringify(path).length).toBeGreaterThan(2 ** 20);
    expect(await failure(xy.follow([...path, lineTo(11)]))).toMatchObject({ reason: 'soft-limit' });
    expect(x.command).toBe(0);
  });

  it.each([
    [{}, 70],
    // The planner looks about a second ahead, which is 200 of these lines.
    [{ deviation: 0.01 }, 600],
  ])('is read only a little ahead if it is endless, with %j', async (options, most) => {
    const { sim, run, xy } = await openCell();
    let [made, completed, finished] = [0, 0, false];
    function* endless() {
      try {
        for (;;) yield lineTo(++made * 0.5);
      } finally {
        finished = true;
      }
    }
    const onProgress = (progress) => (completed = progress.completed);
    const path = xy.follow(endless(), { ...options, velocity: 100, onProgress });
    const ended = path.catch((error) => error);
    await sim.advanceAsync(1000);
    expect(completed).toBeGreaterThan(5);
    expect(made - completed).toBeLessThan(most);
    await run(xy.stop());
    expect([(await ended).reason, finished]).toEqual(['interrupted', true]);
  });

  it('of short lines takes no longer as a generator than as an array', async () => {
    const { sim, run, xy } = await openCell();
    const durations = [];
    for (const asSource of [(path) => path, (path) => path.values()]) {
      const path = Array.from({ length: 1500 }, (_, i) =>
        lineTo(xy.axes[0].command + 0.05 * (i + 1)),
      );
      const start = sim.clock.now();
      await run(xy.follow(asSource(path), { deviation: 0.01, velocity: 100 }));
      durations.push(sim.clock.now() - start);
    }
    expect(durations[1]).toBeLessThan(durations[0] + 10);
  });

  it.each(['source', 'onProgress'])(
    'fails with the very error that its %s throws',
    async (thrower) => {
      const { failure, xy } = await openCell();
      const error = new Error('mine');
      const raise = (name) => {
        if (name === thrower) throw error;
      };
      async function* source() {
        yield* [1, 2, 3].map(lineTo);
        raise('source');
      }
      expect(
        (await failure(xy.follow(source(), { onProgress: () => raise('onProgress') }))).cause,
      ).toBe(error);
    },
  );

  it('goes on while the client stands still, which then hears only the latest progress', async () => {
    const { sim, run, xy } = await openCell();
    const onProgress = vi.fn();
    const path = xy.follow([1, 2, 3, 4].map(lineTo), { onProgress });
    sim.advance(3000);
    expect(sim.axis(X).position).toBe(4000);
    await run(path);
    expect(onProgress.mock.calls).toMatchObject([[{ completed: 4 }]]);
  });

  it('is told of every segment of an estimate', async () => {
    const { xy } = await openCell();
    const tags = [...Array(2000).keys()];
    const heard = [];
    const path = tags.map((tag) => ({ ...lineTo(tag + 1), tag })).values();
    await xy.estimate(path, { deviation: 0.01, onProgress: ({ tag }) => heard.push(tag) });
    expect(heard).toEqual(tags);
  });

  it('opens no valve in the ramp of its table, if the client dies', async () => {
    const { sim, mine, xy, die } = await openCell();
    const open = { kind: 'output', output: mine.output('valve'), value: true };
    xy.follow([lineTo(10), open, lineTo(100)], { velocity: 100, deviation: 0.01 }).catch(
      () => undefined,
    );
    // The rows that open the valve are in the card by now, and are played.
    while (sim.axis(X).position < 8500) await sim.advanceAsync(1);
    die();
    let opened = false;
    sim.clock.every(1, () => (opened ||= sim.digital(OUTPUTS).output(3)), { background: true });
    await sim.advanceAsync(500);
    expect(sim.axis(X).position).toBeGreaterThan(10_000);
    expect([sim.axis(X).moving, opened]).toEqual([false, false]);
  });
});

it("polls all of a client's streams with one request, in the client's units", async () => {
  const { sim, run, mine, x, y, xy } = await openCell();
  const seen = {};
  observe(x).position$.subscribe((value) => (seen.x = value));
  observe(y).status$.subscribe((value) => (seen.servoOn = value.servoOn));
  observe(xy).positions$.subscribe((value) => (seen.xy = value));
  await run(x.jog(10));
  sim.advance(10 - (sim.clock.now() % 10));
  const exchange = vi.spyOn(Line.prototype, 'exchange');
  sim.advance(100);
  expect(exchange).toHaveBeenCalledTimes(10);
  exchange.mockRestore();
  expect(seen).toEqual({ x: x.position, servoOn: true, xy: [x.position, 0] });
  expect(seen.x).toBeGreaterThan(1);
  await run(mine.close());
});

describe("a client's sampler", () => {
  it('gives the frames of one beside the card, in replies of any length', async () => {
    const { sim, run, system, mine, x } = await openCell();
    const options = {
      signals: ['position', 'command', 'velocity', 'status'],
      durationMs: 4000,
      batchMs: 4100,
      bufferMs: 9000,
    };
    const [near, far] = [[], []];
    await run(x.jog(1));
    sample(system.axes[0], options).subscribe((batch) => near.push(...batch.axes[0].position));
    sample(mine.axes, options).subscribe((batch) => far.push(batch));
    sim.advance(4200);
    expect(far).toMatchObject([{ length: 4000, stats: { dropped: 0, missed: 0 } }]);
    expect(far[0].timeMs.byteLength * mine.axes.length * 4 * (4 / 3)).toBeGreaterThan(2 ** 20);
    expect([...far[0].axes[0].position]).toEqual(near.map((pulses) => pulses / 1000));
  });

  it('fetches what waits when it is stopped, and errors if the host has gone', async () => {
    const { sim, run, host, x } = await openCell();
    const stop = new AbortController();
    const [periods, error] = [[], vi.fn()];
    sample(x, { stopSignal: stop.signal }).subscribe(({ period }) => periods.push(...period));
    sample(x).subscribe({ error });
    sim.advance(70);
    stop.abort();
    expect(periods).toEqual([...Array(70).keys()]);
    await run(host.close());
    sim.advance(50);
    expect(error.mock.calls).toEqual([[hostError('lost')]]);
  });
});
