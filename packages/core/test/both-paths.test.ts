// The card's own moves and a planned path are played in different ways, and must follow one rule.
import { describe, expect, it } from 'vitest';
import { lines, openMachine, peakSpeed } from './rig.js';

const MACHINE = {
  axes: { all: { maxAcceleration: 2000, accelTime: 0.05 } },
  outputs: [{ name: 'glue', node: 6, bit: 5, safe: false, whenPaused: false }],
};

describe.each([
  ["the card's moves", {}],
  ['a planned path', { deviation: 0.02 }],
])('a path of %s', (_, options) => {
  /** A dot of glue at 10 mm, and then on to 30. `open` has X in each cycle in which glue flows. */
  async function startDot() {
    const rig = await openMachine(MACHINE);
    const glue = (value) => ({ kind: 'output', output: rig.system.output('glue'), value });
    const dot = [glue(true), { kind: 'dwell', seconds: 0.4 }, glue(false)];
    const open = [];
    rig.sim.onCycle(() => rig.terminals.output(5) && open.push(rig.truth(rig.x).command / 1000));
    const path = rig.xy.follow([...lines([[10, 0]]), ...dot, ...lines([[30, 0]])], options);
    while (open.length < 100) await rig.sim.advanceAsync(1);
    return { ...rig, path, open };
  }

  function expectWholeDot(open) {
    expect(Math.abs(open.length - 400)).toBeLessThan(15);
    expect([Math.min(...open), Math.max(...open)]).toEqual([10, 10]);
  }

  it.each([25, 200])('dwells for its time at an override of %i%%', async (percent) => {
    const { xy, path, open, run } = await startDot();
    xy.setFeedOverride(percent);
    await run(path);
    expectWholeDot(open);
  });

  it.each(['system', 'xy'])('keeps the rest of a dwell through a pause of %s', async (target) => {
    const rig = await startDot();
    await rig.run(rig[target].pause());
    expect(rig.terminals.output(5)).toBe(false);
    await rig.sim.advanceAsync(2000);
    await rig.run(rig[target].resume().then(() => rig.path));
    expectWholeDot(rig.open);
  });

  it('takes no ramp for a pause in a dwell', async () => {
    const { xy, open, run } = await startDot();
    await run(xy.pause());
    // A table plays up to 150 ms of rows before it stands.
    expect(open.length).toBeLessThan(100 + (options.deviation ? 150 : 10));
  });

  it('makes its output safe when it is stopped in a dwell', async () => {
    const { xy, path, terminals, failure, x } = await startDot();
    void xy.stop();
    expect((await failure(path)).reason).toBe('interrupted');
    expect([terminals.output(5), x.command]).toEqual([false, 10]);
  });

  it('is judged on resuming by a limit that was narrowed in the pause', async () => {
    const { xy, x, path, run, failure, terminals } = await startDot();
    await run(xy.pause());
    x.setSoftLimits({ min: 0, max: 20 });
    void xy.resume();
    expect((await failure(path)).reason).toBe('soft-limit');
    expect([terminals.output(5), x.command]).toEqual([false, 10]);
  });

  it('runs at the lowest override of its axes', async () => {
    const { x, y, xy, rows, run } = await openMachine(MACHINE);
    x.setFeedOverride(80);
    y.setFeedOverride(50);
    await run(xy.follow(lines([[40, 0]]), options));
    expect(peakSpeed(rows, 0)).toBeCloseTo(50, 0);
  });
});
