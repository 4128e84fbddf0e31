import { CompareSource } from '@pci-dmc/core';
import { observe, sample } from '@pci-dmc/rx';
import { createSimulator } from '@pci-dmc/sim';
import { lastValueFrom, toArray } from 'rxjs';
import { expect, it } from 'vitest';
import { DeviceType, openSystem } from '../../core/src/index.js';

/** A compensated X with a camera, and a gantry Y whose second motor turns the other way. */
async function openCell() {
  const servo = { type: DeviceType.ServoA2, limits: false };
  const slide = { card: 0, pulsesPerUnit: 1000, velocity: 100, maxAcceleration: 2000 };
  const screw = {
    backlash: 30,
    screwErrors: [
      [0, 0],
      [100_000, 200],
    ],
  };
  const machine = {
    cards: [
      {
        id: 0,
        nodes: [
          { id: 1, ...servo, ...screw },
          { id: 2, ...servo },
          { id: 3, ...servo },
        ],
      },
    ],
    axes: [
      {
        ...slide,
        name: 'x',
        node: 1,
        backlash: 0.03,
        screwErrors: [
          [0, 0],
          [100, 0.2],
        ],
        compare: { encoder: CompareSource.Qep1 },
      },
      { ...slide, name: 'y', node: 2, gantry: { node: 3, reversed: true, maxSkew: 0.5 } },
    ],
  };
  const sim = createSimulator({ time: 'manual', machine });
  const system = await sim.run(openSystem({ ...sim, machine, stopOnExit: false }));
  const xy = system.group(['x', 'y']);
  await sim.run(xy.enable());
  return { sim, xy, x: xy.axes[0], y: xy.axes[1], second: sim.axis({ card: 0, node: 3 }) };
}

it('a line moves both motors of a gantry, and puts the load behind a screw in its place', async () => {
  const { sim, xy, x, second } = await openCell();
  await sim.run(xy.moveTo([30, 5]).then(() => xy.moveTo([10, 8])));
  await sim.advanceAsync(50);
  expect([sim.axis('y').position, second.position]).toEqual([8000, -8000]);
  expect(Math.abs(sim.axis('x').loadPosition - 10_000)).toBeLessThan(1);
  expect(x.position).toBeCloseTo(10, 2);
});

it('skew is a stream and a signal, which is 0 on a plain axis', async () => {
  const { sim, x, y, second } = await openCell();
  const skews = [];
  const watching = observe(y, { periodMs: 1 }).skew$.subscribe((skew) => skews.push(skew));
  second.stall();
  await expect(sim.run(y.moveTo(5, { velocity: 10 }))).rejects.toMatchObject({ reason: 'skew' });
  await sim.advanceAsync(50);
  watching.unsubscribe();
  const behind = -sim.axis('y').position / 1000;
  expect([skews[0], skews.at(-1), behind < -0.5]).toEqual([0, behind, true]);
  const { axes } = await sim.run(
    lastValueFrom(sample([x, y], { signals: ['position', 'skew'], durationMs: 10 })),
  );
  expect(axes.map(({ skew }) => skew[0])).toEqual([0, behind]);
});

it('fired$ gives each shot, also to one who comes late, and completes', async () => {
  const { sim, x } = await openCell();
  const shots = x.triggerAt([10, 15, 20]);
  const all = () => lastValueFrom(observe(shots).fired$.pipe(toArray()));
  const early = all();
  await sim.run(x.moveTo(17));
  shots.disarm();
  const expected = [
    { index: 0, position: 10 },
    { index: 1, position: 15 },
  ];
  expect([await sim.run(early), await sim.run(all())]).toEqual([expected, expected]);
});
