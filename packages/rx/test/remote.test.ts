import { ArgumentError, ErrorCode, openSystem } from '@pci-dmc/core';
import { sample } from '@pci-dmc/rx';
import { sampleElsewhere, sampleFrames, type FrameSource } from '@pci-dmc/rx/internal';
import { describe, expect, it } from 'vitest';
import { openRig, range, record } from './rig.js';

/** A second system on the same simulator, whose frames the first takes, a few at a time. */
async function openPair(tamper = (source: FrameSource) => source) {
  const host = await openRig();
  const driver = { ...host.sim.driver };
  for (const name of ['pci_initial', 'initial_bus', 'start_ring', 'reset_card'])
    driver[`_DMC_01_${name}`] = () => 0;
  sampleElsewhere(driver, (request) => {
    const { take, stop } = sampleFrames(host.system, structuredClone(request));
    return tamper({ take: () => take(100), stop });
  });
  const { clock } = host.sim;
  const client = await host.sim.run(openSystem({ driver, clock, stopOnExit: false }));
  return { ...host, far: client.card(0).axis(1) };
}

const join = (batches, column) => batches.flatMap((batch) => [...column(batch)]);

describe('sampling for another process', () => {
  it('gives the frames, times and account of sampling beside the card', async () => {
    const { sim, x, far } = await openPair();
    const options = { signals: ['position', 'torque'], durationMs: 230 } as const;
    const seen = [record(sample(x, options)), record(sample(far, options))];
    await sim.run(x.jog(100_000));
    sim.advance(300);
    const [near, fetched] = seen.map(({ values, completed }) => ({
      completed,
      stats: values.at(-1)!.stats,
      times: join(values, ({ originMs, timeMs }) => timeMs.map((time) => originMs + time)),
      positions: join(values, ({ axes }) => axes[0].position),
      torques: join(values, ({ axes }) => axes[0].torque),
    }));
    expect(near.positions.at(-1)).toBeGreaterThan(10_000);
    expect(near).toMatchObject({ completed: true, stats: { frames: 230, missed: 0 } });
    expect(fetched).toEqual(near);
  });

  it('fetches what waits when it is stopped', async () => {
    const { sim, far } = await openPair();
    const stop = new AbortController();
    const seen = record(sample(far, { stopSignal: stop.signal }));
    sim.advance(70);
    stop.abort();
    expect(join(seen.values, ({ period }) => period)).toEqual(range(0, 70));
    sim.calls.length = 0;
    sim.advance(10);
    expect([seen.completed, sim.calls]).toEqual([true, []]);
  });

  it('counts what a slow consumer leaves no room for as dropped', async () => {
    const { sim, far } = await openPair();
    const loop = sample(far, { bufferMs: 100, durationMs: 400 })[Symbol.asyncIterator]();
    const first = loop.next();
    sim.advance(500);
    expect((await first).value.stats).toMatchObject({ frames: 100, dropped: 300, missed: 0 });
  });

  it('gives the frames so far, and then the error of a read that failed', async () => {
    const { sim, far } = await openPair();
    const seen = record(sample(far));
    sim.advance(20);
    sim.failCall('_DMC_01_get_position', ErrorCode.ServoOnFirst);
    sim.advance(50);
    expect(join(seen.values, ({ period }) => period)).toEqual(range(0, 20));
    expect(seen.error).toMatchObject({ code: ErrorCode.ServoOnFirst });
  });

  it.each([10, 60])('errors if the other side has gone, %i ms later', async (ms) => {
    const gone = () => {
      throw new Error('gone');
    };
    const { sim, far } = await openPair(() => ({ take: gone, stop: gone }));
    const stop = new AbortController();
    const seen = record(sample(far, { stopSignal: stop.signal }));
    sim.advance(ms);
    stop.abort();
    expect(seen.error).toEqual(new Error('gone'));
  });

  it('refuses a request for anything but a bounded sampling of its own axes', async () => {
    const { system } = await openRig();
    const read = { symbol: '_DMC_01_get_position', card: 0, node: 1, slot: 0 };
    const sound = { reads: [read], periodMs: 1, capacity: 100, periods: Infinity };
    sampleFrames(system, sound).stop();
    for (const change of [
      { reads: [{ ...read, symbol: '_DMC_01_ipo_set_svon' }] },
      { reads: [{ ...read, card: 9 }] },
      { reads: [{ ...read, node: '1' }] },
      { reads: [read, read] },
      { reads: [null] },
      { reads: [] },
      { periodMs: 0 },
      { capacity: 1e9 },
      { periods: NaN },
    ])
      expect(() => sampleFrames(system, { ...sound, ...change })).toThrow(ArgumentError);
  });
});
