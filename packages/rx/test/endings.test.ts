import { setImmediate as nextTurn } from 'node:timers/promises';
import { ErrorCode, MonitorIndex } from '@pci-dmc/core';
import { capture, createStreams, motion$, moveTo$, observe, sample } from '@pci-dmc/rx';
import { defer, merge, repeat, retry, take, type Observable } from 'rxjs';
import { describe, expect, it, onTestFinished } from 'vitest';
import { openRig, range, record, X } from './rig.js';

const SHOT = { trigger: { signal: 'position', level: 1e6 }, beforeMs: 10, afterMs: 10 } as const;
const SPINNING = 500;

/** Subscribes again at each end, and counts. It gives up where a spin would hang the test. */
function loop(create: () => Observable<unknown>) {
  const count = { rounds: 0 };
  const round = defer(() => (count.rounds++, create()));
  onTestFinished(record(round.pipe(retry(SPINNING), repeat(SPINNING))).stop);
  return count;
}

describe('repeat() and retry() do not spin', () => {
  it.each([
    ['capture', ({ x }) => capture(x, SHOT)],
    ['sample', ({ x }) => sample(x)],
    ['position$', ({ x }) => observe(x).position$],
    ['getPosition$', ({ system }) => createStreams(system).getPosition$(X)],
    ['monitor$', ({ x }) => observe(x).monitor$(MonitorIndex.FeedbackPosition)],
    ['interrupts$', ({ x }) => observe(x).interrupts$({ normalStop: true })],
    ['moveTo$', ({ x }) => moveTo$(x, 1e6, { velocity: 1000 })],
  ])('on %s when the system closes', async (_, create) => {
    const rig = await openRig();
    const count = loop(() => create(rig));
    await rig.sim.run(rig.sim.clock.sleep(30));
    await rig.sim.run(rig.system.close());
    await nextTurn();
    expect(count.rounds).toBeGreaterThan(1);
    expect(count.rounds).toBeLessThan(SPINNING);
    expect(rig.sim.axis(X).servoOn).toBe(false);
  });

  it.each([
    ['a stopSignal', ({ x }) => capture(x, { ...SHOT, stopSignal: AbortSignal.abort() })],
    ['refused causes', ({ x }) => observe(x).interrupts$({})],
    ['a motion that waits for nothing', ({ x }) => motion$(x, async () => {})],
    ['a motion that throws', ({ x }) => motion$(x, () => JSON.parse('{'))],
  ])('on %s', async (_, create) => {
    const rig = await openRig();
    const count = loop(() => create(rig));
    await nextTurn();
    expect(count.rounds).toBeGreaterThan(1);
    expect(count.rounds).toBeLessThan(SPINNING);
  });

  it('on a sampler that ends in its first frame, which would hold simulated time', async () => {
    const { sim, x, y } = await openRig();
    const short = loop(() => sample(x, { durationMs: 1 }));
    sim.failCall('_DMC_01_get_command', ErrorCode.ServoOnFirst);
    const failing = loop(() => sample(y, { signals: ['command'] }));
    sim.advance(20);
    expect([short.rounds, failing.rounds]).toEqual([21, 21]);
  });
});

it('any number of streams of a closed system complete', async () => {
  const { sim, system, x } = await openRig();
  await sim.run(system.close());
  const seen = record(merge(...range(0, 300).map(() => observe(x).position$)).pipe(take(1)));
  await expect.poll(() => seen.completed).toBe(true);
});
