import { once } from 'node:events';
import { DmcError, ErrorCode, openSystem, type System } from '@pci-dmc/core';
import { capture, sample } from '@pci-dmc/rx';
import { firstValueFrom, lastValueFrom, toArray } from 'rxjs';
import { afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { exclusively } from '../../packages/core/src/threads/library-thread.js';
import { hasCompiler } from '../native/compile.js';
import { buildWatchedCard, controlWatchedCard } from './watched-card.js';

let library: string;
let card: ReturnType<typeof controlWatchedCard>;
let system: System;

/** Starts a sampler of torque, and resolves once it runs. */
async function startSampler(options = {}) {
  const stop = new AbortController();
  let onStart;
  const started = new Promise<void>((resolve) => (onStart = resolve));
  const settings = { signals: ['torque'], onStart, stopSignal: stop.signal, ...options } as const;
  const batches = lastValueFrom(sample(system.axes, settings).pipe(toArray()));
  await Promise.race([started, batches]);
  return { batches, finish: () => (stop.abort(), batches) };
}

/** Keeps the event loop from running until so many more reads have begun. */
function stallFor(reads: number) {
  const sleeper = new Int32Array(new SharedArrayBuffer(4));
  for (const goal = card.reads() + reads; card.reads() < goal;) Atomics.wait(sleeper, 0, 0, 0.2);
}

function expectEveryPeriodAccountedFor(batches) {
  const periods = batches.flatMap(({ period }) => [...period]);
  const { stats } = batches.at(-1);
  expect(periods.filter((period, i) => period <= periods[i - 1])).toEqual([]);
  expect(stats.frames).toBe(periods.length);
  expect(stats.periods).toBeGreaterThan(periods.at(-1));
  expect(stats.missed).toBeGreaterThanOrEqual(0);
  expect(stats.frames + stats.missed + stats.dropped).toBe(stats.periods);
}

describe.skipIf(!hasCompiler())('sampling a native library', () => {
  beforeAll(() => {
    library = buildWatchedCard();
    card = controlWatchedCard(library);
  });
  beforeEach(async () => {
    card.setRead(0, 0);
    system = await openSystem({ library, stopOnExit: false });
  });
  afterEach(() => {
    card.setRead(0, 0);
    return system.close();
  });

  it('goes on while the main thread is stalled, and stamps frames on its clock', async () => {
    const { finish } = await startSampler({ bufferMs: 100_000 });
    const from = system.clock.now();
    stallFor(12 * 200);
    const to = system.clock.now();
    const batches = await finish();
    const times = batches.flatMap(({ originMs, timeMs }) => [...timeMs.map((t) => originMs + t)]);
    expect(times.filter((time) => time > from && time < to).length).toBeGreaterThanOrEqual(195);
    expect(batches.at(-1)!.stats.dropped).toBe(0);
    expect(batches[0].axes.map(({ torque }) => torque[0])).toEqual(
      system.axes.map(({ address }) => -1.5 * address.node),
    );
    expectEveryPeriodAccountedFor(batches);
  });

  it('counts the periods that slow reads make it miss', async () => {
    card.setRead(1, 0);
    const batches = await (await startSampler({ durationMs: 240 })).batches;
    // A frame takes 12 ms or more.
    expect(batches.at(-1)!.stats).toMatchObject({ periods: 240, dropped: 0 });
    expect(batches.at(-1)!.stats.missed).toBeGreaterThanOrEqual(219);
    expect(batches.at(-1)!.stats.rateHz).toBeLessThan(90);
    expectEveryPeriodAccountedFor(batches);
  });

  it('drops and counts what a stalled consumer leaves no room for', async () => {
    const { finish } = await startSampler({ signals: ['position'], batchMs: 5, bufferMs: 10 });
    // A full ring is not read for, so a second sampler tells how long to stall.
    const timekeeper = await startSampler();
    stallFor(12 * 300);
    const [batches] = await Promise.all([finish(), timekeeper.finish()]);
    expect(Math.max(...batches.map(({ length }) => length))).toBe(10);
    expect(batches.at(-1)!.stats.dropped).toBeGreaterThan(0);
    expectEveryPeriodAccountedFor(batches);
  });

  it('never has two threads inside the library, which can tell', async () => {
    const output = new Int32Array(1);
    system.driver._DMC_01_get_position(0, 1, 0, output);
    const bare = system.driver._DMC_01_get_position;
    const samplers = await Promise.all([startSampler(), startSampler()]);
    const before = card.overlaps();
    // This loop ends only if it leaves the samplers their turns.
    for (const goal = card.reads() + 12 * 200; card.reads() < goal;) void system.axes[0].position;
    expect(card.overlaps()).toBe(before);

    while (card.overlaps() === before) bare(0, 1, 0, output);
    await Promise.all(samplers.map(({ finish }) => finish()));
    expect(system.driver._DMC_01_get_position).toBe(bare);
  });

  it('lets a stop wait for the call under way, and for no other', async () => {
    const samplers = await Promise.all([startSampler(), startSampler()]);
    card.setRead(20, 0);
    const overtaken = Array.from({ length: 9 }, () => {
      stallFor(1);
      const begun = card.reads();
      system.api.emgStop({ card: 0, node: 1 });
      return card.readsAtStop() - begun;
    });
    // This thread can be put aside between its two steps, so single trials may see more.
    expect(overtaken.sort()[4]).toBe(0);
    await Promise.all(samplers.map(({ finish }) => finish()));
  });

  it('waits while the main thread holds the lock over several calls, even if they throw', async () => {
    const { finish } = await startSampler();
    let [before, after] = [0, 0];
    const calls = () => {
      before = card.reads();
      for (let i = 0; i < 50_000; i++) system.api.emgStop({ card: 0, node: 1 });
      after = card.reads();
      throw new Error('half way');
    };
    expect(() => exclusively(system.driver, calls)).toThrow('half way');
    expect(after).toBe(before);
    await expect.poll(card.reads, { timeout: 30_000 }).toBeGreaterThan(after);
    await finish();
  });

  it('frees the lock of a worker that dies inside a call, even for a blocked thread', async () => {
    const nextWorker = once(process, 'worker');
    const { batches } = await startSampler();
    const [worker] = await nextWorker;
    const other = await startSampler({ signals: ['position'] });
    const before = card.overlaps();
    card.setRead(200, 0);
    stallFor(2);
    void worker.terminate();
    system.api.emgStop({ card: 0, node: 1 });
    expect(card.overlaps()).toBe(before);
    await expect(batches).rejects.toThrow('the sampling thread died');
    expectEveryPeriodAccountedFor(await other.finish());
  });

  it('runs a dozen threads with one exit listener', async () => {
    const before = process.listenerCount('exit');
    const subscriptions = system.axes.map((axis) => sample(axis).subscribe());
    expect(process.listenerCount('exit')).toBe(before + 1);
    for (const subscription of subscriptions) subscription.unsubscribe();
    expect(process.listenerCount('exit')).toBe(before);
  });

  it('errors with the status of a read that fails', async () => {
    const { batches } = await startSampler();
    card.setRead(0, ErrorCode.ServoOnFirst);
    await expect(batches).rejects.toThrow(DmcError);
    await expect(batches).rejects.toMatchObject({ code: ErrorCode.ServoOnFirst });
  });

  it('has finished before the library closes', async () => {
    const { batches } = await startSampler();
    let atClose;
    system.onClose(() => void (atClose = card.reads()));
    await system.close();
    expectEveryPeriodAccountedFor(await batches);
    expect(card.reads()).toBe(atClose);
  });

  it('captures a move that onStart begins', async () => {
    const [x] = system.axes;
    await x.enable();
    let move;
    const onStart = () => void (move = x.moveTo(5000, { velocity: 100_000 }));
    const trigger = { signal: 'position', level: 2500 } as const;
    const shot = await firstValueFrom(
      capture(x, { trigger, beforeMs: 9999, afterMs: 50, onStart }),
    );
    await move;
    const { position } = shot.axes[0];
    expect(position[0]).toBe(0);
    expect(position.findIndex((value) => value >= 2500)).toBe(shot.triggerIndex);
    expect(shot.timeMs[shot.triggerIndex]).toBe(0);
  });
});

it.skipIf(!hasCompiler())(
  'the thread uses the batch reads of a library that has them',
  async () => {
    library = buildWatchedCard('-DBATCH_READS');
    card = controlWatchedCard(library);
    system = await openSystem({ library, stopOnExit: false });
    const { finish } = await startSampler();
    await expect.poll(card.batchReads, { timeout: 60_000 }).toBeGreaterThan(100);
    const batches = await finish();
    await system.close();
    expect(batches[0].axes.map(({ torque }) => torque.at(-1))).toEqual(
      system.axes.map(({ address }) => -1.5 * address.node),
    );
    // One to find the function, one for each axis in the first frame, and one in 50 frames.
    expect(card.reads()).toBeLessThanOrEqual(13 + card.batchReads() / 50);
    expect(card.overlaps()).toBe(0);
  },
);
