import { createSimulator } from '@pci-dmc/sim';
import { describe, expect, it } from 'vitest';
import { AlarmCode, DeviceType, HomeMethod, openSystem } from '../src/index.js';
import { lines, openMachine, spy } from './rig.js';

async function twelveAxes({ batches = true, tickMs = 1 } = {}) {
  const nodes = Array.from({ length: 12 }, (_, i) => ({
    id: i + 1,
    type: DeviceType.ServoA2,
    limits: false,
  }));
  const sim = createSimulator({ time: 'manual', cards: [{ id: 0, nodes }] });
  if (!batches)
    for (const symbol of Object.keys(sim.driver))
      if (symbol.endsWith('_multi_axes')) delete sim.driver[symbol];
  const clock = {
    ...sim.clock,
    every: (ms, ...rest) => sim.clock.every(Math.max(ms, tickMs), ...rest),
  };
  const system = await sim.run(openSystem({ driver: sim.driver, clock, stopOnExit: false }));
  for (const axis of system.axes) {
    axis.configure({ pulsesPerUnit: 1000, velocity: 100, maxAcceleration: 5000 });
    await sim.run(axis.enable().then(() => axis.home({ method: HomeMethod.CurrentPosition })));
  }
  return { sim, system, axes: system.axes };
}

describe('twelve moving axes', () => {
  const far = Array(12).fill(200);
  it.each([
    ['moves', ({ axes }) => axes.map((axis) => axis.moveTo(200))],
    [
      'moves with a camera',
      ({ axes }) => {
        axes[0]
          .configure({ compare: { encoder: 0 } })
          .triggerEvery({ from: 1, interval: 1, count: 199 });
        axes.map((axis) => axis.moveTo(200));
      },
    ],
    ['jogs', ({ axes }) => axes.map((axis) => axis.jog(50))],
    ['velocity mode', ({ axes }) => axes.map((axis) => axis.runAtSpeed(10))],
    ['a line', ({ system, axes }) => system.group(axes).moveTo(far)],
    [
      'a planned path',
      ({ system, axes }) => system.group(axes).follow(lines([far]), { deviation: 0.02 }),
    ],
  ])('take at most 8 calls in a cycle for %s, with a listener too', async (_, start) => {
    const rig = await twelveAxes();
    rig.system.onEvent(() => undefined);
    start(rig);
    await rig.sim.advanceAsync(400);
    const calls = spy(rig.sim, /./);
    await rig.sim.advanceAsync(500);
    expect(rig.axes.every((axis) => rig.sim.axis(axis.address).moving)).toBe(true);
    expect(calls.length / 500).toBeLessThanOrEqual(8);
  });

  it.each([0, 5, 11])(
    'are stopped in the next cycle when the link of axis %i is lost',
    async (i) => {
      const { sim, system, axes } = await twelveAxes();
      system
        .group(axes)
        .moveTo(far)
        .catch(() => undefined);
      await sim.advanceAsync(100);
      const stops = spy(sim, /emg_stop/);
      sim.node(axes[i].address).loseLink();
      await sim.advanceAsync(1);
      expect(stops).not.toEqual([]);
    },
  );

  it('are not done while a link is lost that the card has not reported', async () => {
    const ends = new Set();
    for (let lostAt = 40; lostAt < 80; lostAt += 2) {
      const { sim, system, axes } = await twelveAxes();
      sim.driver._DMC_01_get_master_connect_status = (_, status) => ((status[0] = 1), 0);
      const node = sim.node(axes[5].address);
      sim.clock.after(lostAt, () => node.loseLink());
      const targets = axes.map((_, i) => (i === 0 ? 2 : 0));
      const moving = system.group(axes).startTogether(targets, { accelTime: 0.02 });
      ends.add(
        await sim.run(
          moving.then(
            () => `done, linked: ${node.linked}`,
            ({ reason }) => reason,
          ),
        ),
      );
    }
    expect([...ends]).toEqual(['link-lost', 'done, linked: true']);
  });

  it.each([true, false])('each end as they should (batch reads: %s)', async (batches) => {
    const { sim, axes } = await twelveAxes({ batches });
    const ends = axes.map((axis, i) =>
      axis.moveTo(20 + i).then(
        () => axis.position,
        ({ reason }) => reason,
      ),
    );
    await sim.advanceAsync(150);
    sim.axis(axes[4].address).raiseAlarm(AlarmCode.Overload);
    sim.node(axes[9].address).loseLink();
    await sim.advanceAsync(1);
    expect([axes[4].state, axes[9].homed]).toEqual(['ErrorStop', false]);
    const expected = axes
      .map((_, i) => 20 + i)
      .with(4, 'alarm')
      .with(9, 'link-lost');
    expect(await sim.run(Promise.all(ends))).toEqual(expected);
  });
});

it('velocity mode looks ahead by the time that a cycle really takes', async () => {
  const { sim, axes } = await twelveAxes({ tickMs: 16 });
  for (const [i, axis] of axes.slice(0, 4).entries()) {
    // 10 mm in a turn, so 250 mm/s, and 4 mm in each tick.
    axis.configure({ pulsesPerUnit: 128_000 }).setSoftLimits({ min: -1, max: 100 + i });
    const run = axis.runAtSpeed(1500).then(({ ended }) => ended);
    await expect(sim.run(run)).rejects.toMatchObject({ reason: 'soft-limit' });
    expect(axis.position - (100 + i)).toBeLessThan(1);
  }
});

it('events tell what happened, in order, and leave out good moves unless asked', async () => {
  const { sim, system, x, y, run, failure, truth } = await openMachine({ enable: false });
  const [events, all] = [[], []];
  system.onEvent((event) => events.push(event));
  system.onEvent((event) => all.push(event.kind), { moves: true });
  await run(x.enable());
  await run(x.home({ method: HomeMethod.CurrentPosition }));
  await run(x.moveTo(1));
  truth(y).raiseAlarm(AlarmCode.Overload);
  await sim.advanceAsync(1);
  const move = x.moveTo(100);
  sim.clock.after(200, () => x.stop());
  await failure(move);
  sim.node(x.address).loseLink();
  await sim.advanceAsync(10);
  expect(events.map(({ kind, axis, by }) => [kind, axis, by])).toEqual([
    ['enabled', 'x', 'program'],
    ['homed', 'x', 'program'],
    ['alarm', 'y', undefined],
    ['motion-stopped', 'x', 'program'],
    ['link-lost', 'x', undefined],
    ['home-lost', 'x', undefined],
  ]);
  expect(events[3].positions.x).toBeCloseTo(21, 0);
  expect(all.filter((kind) => kind === 'motion-done')).toHaveLength(2);
});
