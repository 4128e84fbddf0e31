import { createSimulator } from '@pci-dmc/sim';
import { describe, expect, it } from 'vitest';
import { CompareSource, DeviceType, HomeMethod, openSystem } from '../src/index.js';
import { openMachine } from './rig.js';

const QEP1 = { encoder: CompareSource.Qep1 };

/** `seen()` gives the motor's true position at each pulse, in mm, as a camera would. */
async function camera({ x: settings = {}, node = {}, scale = 1000 } = {}) {
  const rig = await openMachine({
    scale,
    axes: { x: { compare: QEP1, ...settings } },
    nodes: { x: node },
  });
  const { sim, card = rig.system.card(0) } = rig;
  const seen = () => {
    const offset = sim.axis('x').position - card.compare.position(CompareSource.Qep1);
    return sim.card(0).compareTriggers.map(({ position }) => (position + offset) / scale);
  };
  return { ...rig, card, seen, pulses: () => sim.card(0).compareTriggers.length };
}

describe('the triggers of an axis', () => {
  it('fire at its positions after homing, with a work offset, on a reversed axis', async () => {
    const { x, run, seen } = await camera({ x: { reversed: true }, node: { position: 7000 } });
    await run(x.moveTo(2));
    await run(x.home({ method: HomeMethod.CurrentPosition }));
    x.setWorkOffset(1);
    const shots = x.triggerAt([10, 15, 20]);
    await run(x.moveTo(30));
    // Home is at a true 5 mm, and the axis counts the other way.
    expect(seen()).toEqual([-6, -11, -16]);
    expect(shots).toMatchObject({ count: 3, fired: 3, missed: 0, armed: false });
  });

  it('do not drift when the interval is no whole number of counts', async () => {
    const { x, run, seen } = await camera({ scale: 333.3 });
    x.triggerEvery({ from: -1, interval: -0.1, count: 300 });
    await run(x.moveTo(-40));
    expect(seen()).toHaveLength(300);
    seen().forEach((at, i) => expect(Math.abs(at + 1 + 0.1 * i)).toBeLessThan(0.51 / 333.3));
  });

  it('tell each shot, and last through a pause and a stop', async () => {
    const { sim, system, x, run, seen } = await camera();
    const [shots, told] = [x.triggerEvery({ from: 10, interval: 5, count: 4 }), []];
    const move = x.moveTo(22);
    await sim.advanceAsync(100);
    await run(system.pause());
    shots.onFired((shot) => told.push(shot));
    await run(system.resume());
    await run(move);
    await run(x.stop());
    expect([shots.fired, shots.missed, shots.armed]).toEqual([3, 0, true]);
    await run(x.moveTo(25));
    await sim.advanceAsync(5);
    expect(seen()).toEqual([10, 15, 20, 25]);
    expect(told).toEqual(seen().map((position, index) => ({ index, position })));
  });

  it('count those behind the axis as missed, and fire the rest', async () => {
    const { x, run, seen } = await camera();
    await run(x.moveTo(12));
    const shots = x.triggerAt([5, 10, 15, 20, 25]);
    await run(x.moveTo(22));
    expect([seen(), shots.fired, shots.missed]).toEqual([[15, 20], 2, 2]);
    shots.disarm();
    expect(shots.missed).toBe(3);
  });

  it.each([
    [0, [10, 15, 20]],
    [12, [15, 20]],
  ])('wait while the axis goes back to %d for its run-up', async (start, expected) => {
    const { x, run, seen } = await camera();
    await run(x.moveTo(50));
    x.triggerEvery({ from: 10, interval: 5, count: 3 });
    await run(x.moveTo(start));
    expect(seen()).toEqual([]);
    await run(x.moveTo(50));
    expect(seen()).toEqual(expected);
  });

  it('fire there and back, and where the axis stands', async () => {
    const { x, run, seen } = await camera();
    await run(x.moveTo(0.003));
    const shots = x.triggerAt([0, 10, 20, 18, 8]);
    await run(x.moveTo(40));
    await run(x.moveTo(0));
    expect([seen(), shots.missed]).toEqual([[0.003, 10, 20, 18, 8], 0]);
  });

  it('go on after a position that the card has let slip', async () => {
    const { sim, x, run, seen } = await camera();
    const shots = x.triggerAt([10, 15, 20]);
    const { driver } = sim;
    driver._DMC_01_channel1_position_compare_table(0, Int32Array.of(-1, 15_000, 20_000), 3);
    await run(x.moveTo(30));
    expect([seen(), shots.fired, shots.missed]).toEqual([[15, 20], 2, 1]);
  });

  it('can be armed while a rotary axis turns', async () => {
    const { sim, x, run, seen } = await camera({ x: { modulo: 360 } });
    await run(x.jog(900));
    await sim.advanceAsync(200);
    const [shots, told] = [x.triggerEvery({ from: 90, interval: 180, count: 3 }), []];
    shots.onFired(({ position }) => told.push(position));
    await sim.advanceAsync(1000);
    await run(x.stop());
    expect([seen(), told]).toEqual([
      [450, 630, 810],
      [90, 270, 90],
    ]);
  });

  it.each([
    ['another input', { encoder: CompareSource.Qep2 }],
    ['too few counts', { ...QEP1, countsPerUnit: 500 }],
    ['the wrong sense', { ...QEP1, reversed: true }],
  ])('are disarmed with an error if compare names %s', async (_, compare) => {
    const { sim, system, x, run } = await camera();
    const errors = [];
    system.onEvent(({ kind, message }) => kind === 'error' && errors.push(message));
    const shots = x.configure({ compare }).triggerAt([10, 15, 20]);
    await run(x.moveTo(30));
    await sim.advanceAsync(5);
    expect(shots).toMatchObject({ fired: 0, missed: 3, armed: false });
    expect(errors).toEqual([expect.stringContaining("Check the encoder's cable")]);
  });

  it('are refused with the cause', async () => {
    const { x, y, card } = await camera({ x: { homing: { required: false } } });
    expect(() => y.triggerAt([1])).toThrow('has no compare setting');
    expect(() => x.triggerAt([1, 1.0001])).toThrow('positions[1]');
    expect(() => x.triggerAt([1, NaN])).toThrow('positions[1]');
    expect(() => x.triggerAt([3e6])).toThrow('what Qep1 can count');
    expect(() => x.triggerEvery({ from: 0, interval: 0, count: 2 })).toThrow('interval');
    const shots = x.triggerAt([1]);
    expect(() => x.triggerAt([2])).toThrow('still armed');
    expect(() => card.compare.triggerAt([2])).toThrow('still armed');
    shots.disarm();
    expect(() => x.configure({ homing: { required: true } }).triggerAt([1])).toThrow('not homed');
  });

  it("point to a path's outputs on an A01", async () => {
    const cards = [{ id: 0, model: 'A01', nodes: [{ id: 1, type: DeviceType.ServoA2 }] }];
    const sim = createSimulator({ time: 'manual', cards });
    const system = await sim.run(openSystem({ ...sim, stopOnExit: false }));
    expect(() => system.axes[0].triggerAt([1])).toThrow(/needs a B01.*along a path/);
  });
});

const ARMINGS = [
  ['an axis', ({ x }) => x.triggerEvery({ from: 5, interval: 5, count: 20 })],
  ['the interval output', ({ card }) => card.compare.triggerEvery({ start: 5000, interval: 5000 })],
  ['the table output', ({ card }) => card.compare.triggerAt([5000, 10_000, 15_000])],
];

describe.each(ARMINGS)('the triggers of %s', (_, arm) => {
  it.each([
    [
      'disposal',
      ({ card }, shots) => (shots ? shots[Symbol.asyncDispose]() : card.compare.disarm()),
    ],
    ["the system's emergency stop", ({ system }) => system.emergencyStop()],
    ["the axis's", ({ x }) => x.emergencyStop()],
    ["a group's", ({ xy }) => xy.emergencyStop()],
    [
      'an interlock',
      async ({ sim, system }) => {
        system.defineInterlock({ input: 'probe', action: 'emergencyStop' });
        for (const on of [true, false]) {
          sim.input('probe').set(on);
          await sim.clock.sleep(20);
        }
      },
    ],
    [
      'an emergency stop whose disarming fails at first',
      async ({ sim, system }) => {
        system.onEvent(() => undefined);
        sim.failCall('_DMC_01_channel1_output_enable', 112, { times: 1 });
        sim.failCall('_DMC_01_channel0_position_cmp', 112, { times: 1 });
        await expect(system.emergencyStop()).rejects.toThrow('could not be disarmed');
      },
    ],
  ])('are disarmed by %s', async (_, end) => {
    const rig = await camera();
    const shots = arm(rig);
    await rig.run(rig.x.moveTo(7));
    await rig.run(Promise.resolve(end(rig, shots)));
    await rig.run(rig.x.moveTo(30));
    expect(rig.pulses()).toBe(1);
  });

  it('fire no more while a closing system slows the axis', async () => {
    const rig = await camera({ x: { decelTime: 0.5 } });
    arm(rig);
    rig.x.moveTo(100).catch(() => undefined);
    await rig.sim.advanceAsync(130);
    await rig.run(rig.system.close());
    expect([rig.pulses(), rig.sim.axis('x').position > 15_000]).toEqual([1, true]);
  });
});

it("another axis's emergency stop leaves an axis's triggers armed, and homing does not", async () => {
  const { x, y, run } = await camera();
  const shots = x.triggerAt([5]);
  await run(y.emergencyStop());
  expect(shots.armed).toBe(true);
  await run(x.home({ method: HomeMethod.CurrentPosition }));
  expect(shots.armed).toBe(false);
});
