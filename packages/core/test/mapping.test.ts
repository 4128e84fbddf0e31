import { describe, expect, it } from 'vitest';
import {
  ArcDirection,
  ArgumentError,
  DeviceError,
  DeviceType,
  Direction,
  HomeMethod,
} from '../src/index.js';
import { lines, openMachine, turned } from './rig.js';
import { seededRandom } from './seeded-random.js';

const METHODS = Object.values(HomeMethod).filter((method) => typeof method === 'number');
const DIRECTIONS = [ArcDirection.Clockwise, ArcDirection.CounterClockwise];

/** Steps of a program. Each gets the rig and random choices. */
const STEPS = [
  ({ x }, { between }) => x.moveTo(between(-30, 30)),
  ({ y }, { pick }) => y.moveBy(pick([0.0005, -0.0015, 3.3])),
  ({ x }, { pick }) => x.jog(pick([-300, 300])).then(({ ended }) => ended),
  ({ xyz }, { between }) => xyz.moveTo([between(-9, 9), between(-9, 9), between(-9, 9)]),
  ({ xy }, { between, pick }) =>
    xy.arc({ center: [between(-5, 5), 1], angle: between(1, 500), direction: pick(DIRECTIONS) }),
  ({ xyz }, { between, pick }) =>
    xyz.helix({ center: [1, 2], depth: between(-2, 2), pitch: 1.234, direction: pick(DIRECTIONS) }),
  ({ xy }, { pick }) =>
    xy.spiral({ center: [1, 2], to: [4, 4], turns: 0, direction: pick(DIRECTIONS) }),
  ({ xy }) => xy.roundCorner({ corner: [12, 11], to: [-5, 13], radius: 1 }),
  ({ xy }) =>
    xy.follow(
      lines([
        [1, 1],
        [2, 1],
        [3, 1],
      ]),
    ),
  ({ xy }, { between }) => xy.startTogether([between(-9, 9), between(-9, 9)]),
  ({ x }, { pick }) =>
    x.home({
      method: pick(METHODS),
      position: pick([0, -5]),
      ...(x.type === DeviceType.ServoA2
        ? { searchRpm: 20 }
        : { searchVelocity: 400, creepVelocity: 100 }),
    }),
  ({ x }, { between }) => x.setSoftLimits({ min: between(-20, -1), max: between(1, 10) }),
  ({ x }, { between }) => x.setWorkOffset(between(-5, 5)),
  ({ y }, { between }) => y.setPosition(between(-5, 5)),
  ({ x }, { pick }) =>
    x
      .runAtSpeed(pick([-5, 5]))
      .then(() => [x.rpm, x.velocity])
      .finally(() => x.stop()),
  ({ x }, { pick }) =>
    x
      .applyTorque(pick([-9, 9]), { maxRpm: 2 })
      .then(() => Math.sign(x.torque))
      .finally(() => x.stop()),
  ({ x }) => x.readSwitches(),
];

it('any program on reversed axes mirrors the same program on plain ones', async () => {
  for (let seed = 1; seed <= 30; seed++) {
    const logs = [];
    const { pick } = seededRandom(-seed);
    const type = pick([DeviceType.ServoA2, DeviceType.ServoA2, DeviceType.RM04PIMode2]);
    for (const signs of [
      [1, 1, 1],
      [-1, pick([1, -1]), pick([1, -1])],
    ]) {
      const [low, high] = signs[0] > 0 ? [-20_000, 25_000] : [-25_000, 20_000];
      const [from, to] = signs[0] > 0 ? [3000, 8000] : [-8000, -3000];
      const rig = await openMachine({
        nodes: { x: { type, limits: { negative: low, positive: high }, homeSwitch: { from, to } } },
        axes: {
          all: { velocity: 300, accelTime: 0.02 },
          ...Object.fromEntries(
            ['x', 'y', 'z'].map((name, i) => [name, { reversed: signs[i] < 0 }]),
          ),
        },
      });
      const random = seededRandom(seed);
      const log = [];
      for (let step = 0; step < 8; step++) {
        const ask = async () => random.pick(STEPS)(rig, random);
        const outcome = await rig.run(
          ask().catch((error) => error.message.replace(/Position.*|-?\d[\d.e-]*/g, '')),
        );
        rig.sim.advance(50);
        const { positiveLimit, negativeLimit } = rig.x.status;
        const places = rig.xyz.axes.flatMap((axis, i) => [
          1000 * axis.position,
          signs[i] * rig.truth(axis).position,
        ]);
        log.push({
          outcome,
          positiveLimit,
          negativeLimit,
          alarm: rig.x.alarm?.summary,
          limits: rig.x.softLimits,
          homed: rig.x.homed,
          places,
        });
      }
      logs.push(log);
    }
    // The card rounds its own halves one way, so a stop may differ by a pulse.
    const near = (entry) => ({
      ...entry,
      places: entry.places.map((place) => expect.closeTo(place, -0.7)),
    });
    expect(logs[1], `seed ${seed}`).toEqual(logs[0].map(near));
  }
});

describe('a reversed axis', () => {
  it('turns its motor the other way, so an arc is mirrored on the card', async () => {
    const { xy, rows, run } = await openMachine({ axes: { x: { reversed: true } } });
    await run(xy.arc({ center: [5, 0], angle: 90, direction: ArcDirection.Clockwise }));
    expect([rows.at(-1), Math.round(turned(rows, [-5, 0]))]).toEqual([[-5, 5, 0], -90]);
  });

  it('is refused by a handwheel, which the card would turn the wrong way', async () => {
    const { system, x } = await openMachine({ axes: { x: { reversed: true } }, nodes: { z: {} } });
    const master = system.card(0).digital(5);
    Object.assign(master, { type: DeviceType.RM64MN });
    await expect(master.attachHandwheel({ axes: [x] })).rejects.toThrow('wrong way');
  });
});

describe.each([
  ['a servo', DeviceType.ServoA2, false],
  ['a reversed pulse axis', DeviceType.RM04PIMode2, true],
])('%s with a modulo', (_name, type, reversed) => {
  const sign = reversed ? -1 : 1;
  const table = (pulsesPerUnit, velocity = 1000) =>
    openMachine({
      nodes: { z: { type } },
      axes: {
        z: { unit: 'deg', modulo: 360, pulsesPerUnit, velocity, accelTime: 0.002, reversed },
      },
    });

  it('reads within one turn, and goes the short way unless it is told', async () => {
    const { z, xyz, run, truth } = await table(10);
    const steps = [
      [() => z.moveTo(350), -10, 350],
      [() => z.moveTo(20), 20, 20],
      [() => z.moveTo(10, { direction: Direction.Positive }), 370, 10],
      [() => z.moveTo(10, { direction: Direction.Negative }), 370, 10],
      [() => z.moveTo(-340, { direction: Direction.Negative }), 20, 20],
      [() => z.moveBy(700), 720, 0],
      [() => xyz.moveTo([0, 0, 270]), 630, 270],
      [() => xyz.moveBy([0, 0, -400]), 230, 230],
    ];
    for (const [step, travel, reading] of steps) {
      await run(step());
      expect([Math.round((sign * truth(z).position) / 100) * 10, z.command]).toEqual([
        travel,
        reading,
      ]);
    }
  });

  it('indexes by sevenths across the wrap of its counters, with no drift', async () => {
    const scale = 1_000_000 / 3;
    const { sim, z, xyz, run, truth } = await table(scale, 6000);
    for (let i = 1; i <= 7 * 45; i++) {
      await run(
        [() => z.moveBy(360 / 7), () => z.moveTo((360 * i) / 7), () => xyz.moveBy([0, 0, 360 / 7])][
          i % 3
        ](),
      );
    }
    sim.advance(100);
    // 45 turns are 5.4e9 pulses, which is more than 2^32.
    expect([sign * truth(z).position, z.position]).toEqual([45 * 120_000_000, 0]);
  });

  it('reads rightly after a jog across the wrap', async () => {
    const { sim, z, run, truth } = await table(300_000);
    await run(z.jog(7000));
    sim.advance(2500);
    await run(z.stop());
    sim.advance(100);
    expect(sign * truth(z).position).toBeGreaterThan(2 ** 32);
    expect(z.position).toBeCloseTo(((sign * truth(z).position) / 300_000) % 360, 6);
  });
});

it('a modulo goes with no software limits and no curve, and a direction needs one', async () => {
  const { x, y, xy, run } = await openMachine({ axes: { x: { modulo: 360 } } });
  expect(() => x.setSoftLimits({ min: 0, max: 9 })).toThrow(ArgumentError);
  await expect(
    run(xy.arc({ center: [1, 0], angle: 9, direction: ArcDirection.Clockwise })),
  ).rejects.toThrow(DeviceError);
  await expect(run(y.moveTo(1, { direction: Direction.Positive }))).rejects.toThrow('no modulo');
});
