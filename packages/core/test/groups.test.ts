import { describe, expect, it } from 'vitest';
import { AlarmCode, ArcDirection, ArgumentError, AxisState, DeviceError } from '../src/index.js';
import { openRig, trace } from './rig.js';

const { Clockwise, CounterClockwise } = ArcDirection;

async function setUp(addresses = [[1], [2], [3]]) {
  const rig = await openRig();
  const axes = addresses.map((address) => rig.card.axis(...address));
  const group = rig.system.group(axes);
  return {
    ...rig,
    axes,
    group,
    where: () => axes.map((axis) => rig.truth(axis).position),
    anyMoving: () => axes.some((axis) => rig.truth(axis).moving),
  };
}

describe.each([
  ['servos', [[1], [2], [3]]],
  [
    'an RM04PI in mode 1',
    [
      [9, 1],
      [9, 0],
      [9, 3],
    ],
  ],
])('a group of %s', (_name, addresses) => {
  it('moves along a line at the speed of the path', async () => {
    const { sim, group, axes, where } = await setUp(addresses);
    const move = group.moveTo([30_000, -40_000, 0], { velocity: 50_000 });
    sim.advance(500);
    expect(axes.map(({ velocity }) => velocity)).toEqual([30_000, -40_000, 0]);
    expect(axes[2].state).toBe(AxisState.SynchronizedMotion);
    await sim.run(move);
    await sim.run(group.moveBy([1, 2, 3]));
    expect(where()).toEqual([30_001, -39_998, 3]);
  });

  // From the origin round (10000, 0), clockwise goes up first.
  describe.each([
    [Clockwise, 1],
    [CounterClockwise, -1],
  ])('with direction %i', (direction, side) => {
    const center = [10_000, 0];
    it.each([
      ['an arc by centre and angle', (group) => group.arc({ center, angle: 180, direction }), 0],
      ['an arc by centre and end', (group) => group.arc({ center, to: [20_000, 0], direction }), 0],
      [
        'an arc by end and angle',
        (group) => group.arc({ to: [20_000, 0], angle: 180, direction }),
        0,
      ],
      ['a helix', (group) => group.helix({ center, depth: -500, pitch: 1000, direction }), -500],
    ])('turns the same way in %s', async (_shape, run, depth) => {
      const { sim, group, axes, where } = await setUp(addresses);
      const points = trace(sim, axes);
      await sim.run(run(group));
      expect(where()).toEqual([20_000, 0, depth]);
      expect(Math.max(...points.map(([, y]) => side * y))).toBeGreaterThan(9990);
      expect(Math.min(...points.map(([, y]) => side * y))).toBeGreaterThan(-2);
    });
  });

  it('does not take a full circle as done before it has begun', async () => {
    const { sim, group, axes, truth } = await setUp(addresses);
    for (const axis of axes) truth(axis).delayBusyFlag(400);
    const points = trace(sim, axes);
    await sim.run(group.arc({ center: [5000, 0], to: [0, 0], direction: Clockwise }));
    expect(Math.max(...points.map(([x]) => x))).toBeGreaterThan(9990);
    expect(group.positions).toEqual([0, 0, 0]);
  });

  it('does not take a full circle as done when it is stopped as it sets off', async () => {
    const { sim, system, group, axes, failure } = await setUp(addresses);
    const circle = group.arc({ center: [5000, 0], angle: 360, direction: Clockwise });
    sim.advance(2);
    system.api.emgStop(axes[0].address);
    expect((await failure(circle)).reason).toBe('interrupted');
  });

  it('finishes a full circle that an override has made ten times as fast', async () => {
    const { sim, group, where } = await setUp(addresses);
    group.setFeedOverride(1000);
    const circle = { center: [5000, 0], angle: 360, direction: Clockwise };
    await sim.run(group.arc(circle, { velocity: 5000 }));
    expect(where()).toEqual([0, 0, 0]);
  });

  it('stops all axes on a fault of one, and names it', async () => {
    const { sim, group, axes, truth, failure, anyMoving } = await setUp(addresses);
    const move = group.moveTo([90_000, 90_000, 90_000]);
    sim.advance(300);
    truth(axes[1]).raiseAlarm(AlarmCode.Encoder);
    expect(await failure(move)).toMatchObject({
      reason: 'alarm',
      address: axes[1].address,
      positions: group.positions,
    });
    expect(anyMoving()).toBe(false);
  });

  it('follows a path point by point without blending', async () => {
    const { sim, group, axes, where } = await setUp(addresses);
    const corners = Array.from({ length: 50 }, (_, i) => [100 * i, 3000 * (i % 2), 0]);
    const points = trace(sim, axes);
    await sim.run(
      group.follow(
        corners.map((to) => ({ kind: 'line', to })),
        { blend: 0 },
      ),
    );
    expect(where()).toEqual(corners.at(-1));
    for (const [x, y] of corners)
      expect(points.some((point) => Math.hypot(point[0] - x, point[1] - y) < 2)).toBe(true);
  });
});

describe('a group', () => {
  it.each([
    [Clockwise, 1],
    [CounterClockwise, -1],
  ])('winds a spiral in direction %i as it does an arc', async (direction, side) => {
    const { sim, group, axes, where } = await setUp();
    const points = trace(sim, axes);
    await sim.run(group.spiral({ center: [10_000, 0], to: [15_000, 0], turns: 2, direction }));
    expect(where()).toEqual([15_000, 0, 0]);
    expect(Math.sign(points[100][1])).toBe(side);
  });

  it('rounds a corner', async () => {
    const { sim, group, axes, where } = await setUp([[1], [2]]);
    const points = trace(sim, axes);
    await sim.run(
      group.roundCorner(
        { corner: [20_000, 0], to: [20_000, 20_000], radius: 5000 },
        { velocity: 20_000 },
      ),
    );
    expect(where()).toEqual([20_000, 20_000]);
    const gap = Math.min(...points.map(([x, y]) => Math.hypot(x - 20_000, y)));
    expect(Math.abs(gap - 5000 * (Math.SQRT2 - 1))).toBeLessThan(2);
  });

  it('moves 12 axes along a line', async () => {
    const nodes = Array.from({ length: 12 }, (_, i) => ({ id: i + 1, type: 'ServoA2' }));
    const { sim, system, truth } = await openRig({ cards: [{ id: 0, nodes }] });
    const point = nodes.map(({ id }) => id * 1000);
    await sim.run(system.group(system.axes).moveTo(point));
    expect(system.axes.map((axis) => truth(axis).position)).toEqual(point);
  });

  it('starts moves together, and leaves the axes free afterwards', async () => {
    const { sim, group, axes, truth, where } = await setUp();
    truth(axes[1]).delayBusyFlag(250);
    const move = group.startTogether([100, 40_000, 0], { velocities: [10_000, 20_000, 1] });
    sim.advance(500);
    expect(axes[1].velocity).toBe(20_000);
    await sim.run(move);
    await sim.run(axes[0].moveTo(7));
    expect(where()).toEqual([7, 40_000, 0]);
  });

  it('keeps the path speed in units when its axes have different scales', async () => {
    const { sim, group, axes } = await setUp([[1], [2]]);
    axes[0].configure({ pulsesPerUnit: 100 });
    axes[1].configure({ pulsesPerUnit: 1000 });
    const move = group.moveTo([30, 40], { velocity: 50 });
    sim.advance(500);
    expect(axes.map(({ velocity }) => Math.round(velocity))).toEqual([30, 40]);
    await sim.run(move);
    await expect(
      group.arc({ center: [0, 0], angle: 90, direction: Clockwise }, { velocity: 1 }),
    ).rejects.toThrow(DeviceError);
  });

  it.each([
    ['to', (group) => group.moveTo([1, 2])],
    ['to[1]', (group) => group.moveTo([1, NaN, 3])],
    ['to', (group) => group.arc({ center: [100, 0], to: [300, 0], direction: Clockwise })],
    ['center', (group) => group.arc({ center: [0, 0], angle: 90, direction: Clockwise })],
    ['angle', (group) => group.arc({ center: [9, 0], angle: -90, direction: Clockwise })],
    ['direction', (group) => group.arc({ center: [9, 0], angle: 90 })],
    [
      'radius',
      (group) => group.roundCorner({ corner: [100, 0, 0], to: [100, 100, 0], radius: 101 }),
    ],
    [
      'to[0]',
      (group) =>
        group.follow([...Array(30).keys(), NaN].map((x) => ({ kind: 'line', to: [x, 0, 0] }))),
    ],
    ['segments', (group) => group.follow(5)],
    [
      'rows[2][0]',
      (group) =>
        group.followTable([
          [0, 0, 0],
          [50, 0, 0],
          [5000, 0, 0],
        ]),
    ],
  ])('refuses a bad %s before anything moves (%#)', async (parameter, ask) => {
    const { sim, group, where } = await setUp();
    const error = await sim.run(ask(group).catch((reason) => reason));
    expect(error).toBeInstanceOf(ArgumentError);
    expect(error.parameter).toBe(parameter);
    sim.advance(100);
    expect([where(), group.moving]).toEqual([[0, 0, 0], false]);
  });
});

describe('follow', () => {
  function* zigzag(count, log = []) {
    try {
      for (let i = 1; i <= count; i++) yield { kind: 'line', to: [1000 * i, 100 * (i % 2), 0] };
    } finally {
      log.push('closed');
    }
  }

  it('blends, so that the path is quicker and never comes to rest', async () => {
    const times = [];
    for (const blend of [0, 100]) {
      const { sim, group, axes } = await setUp();
      const points = trace(sim, axes);
      await sim.run(group.follow(zigzag(60), { blend }));
      times.push(points.length);
      const steps = points.slice(100, -200).map(([x], i) => x - points[i + 99][0]);
      expect(Math.min(...steps) > 10).toBe(blend > 0);
    }
    expect(times[1]).toBeLessThan(times[0] * 0.6);
  });

  it('sends many segments, each once and in order, holding only a few at a time', async () => {
    const count = Number(process.env.PATH_SEGMENTS ?? 10_000);
    const { sim, system, group, where } = await setUp([[1], [2]]);
    const point = (i) => [i, 20 * (i % 2)];
    const counts = { made: 0, sent: 0, wrong: 0, held: 0, completed: 0 };
    const { api } = system.cards[0].connection;
    const send = api.multiAxesMove;
    api.multiAxesMove = (addresses, params) => {
      send(addresses, params);
      if (params.targets.join() !== point(++counts.sent).join()) counts.wrong++;
    };
    async function* path() {
      while (counts.made < count) {
        counts.held = Math.max(counts.held, ++counts.made - counts.completed);
        yield { kind: 'line', to: point(counts.made) };
      }
    }
    const onProgress = ({ completed }) => (counts.completed = completed);
    await sim.run(group.follow(path(), { accelTime: 0.002, onProgress }), { limitMs: 1e7 });
    expect(counts).toMatchObject({ sent: count, completed: count, wrong: 0 });
    expect(counts.held).toBeLessThan(100);
    expect(where()).toEqual([count, 0]);
  });

  it('waits for a slow source without timing out', async () => {
    const { sim, group, where } = await setUp();
    async function* slow() {
      for (const segment of zigzag(3)) yield (await sim.clock.sleep(10_000), segment);
    }
    await sim.run(group.follow(slow()));
    expect(where()).toEqual([3000, 100, 0]);
  });

  it('says how far it got, closes its source, and frees the claimed axes', async () => {
    const { sim, card, group, axes, truth, failure, anyMoving } = await setUp();
    const log = [];
    const path = group.follow(zigzag(150, log), { blend: 50 });
    expect((await failure(card.axis(10).moveBy(1))).reason).toBe('busy');
    expect([card.axis(10).moving, card.axis(10).state]).toEqual([false, AxisState.Standstill]);
    while (axes[0].command < 70_500) sim.advance(1);
    truth(axes[2]).raiseAlarm(AlarmCode.Overload);
    const { progress } = await failure(path);
    expect(progress.completed).toBe(70);
    expect([anyMoving(), log]).toEqual([false, ['closed']]);
    await sim.run(card.axis(10).moveBy(1));
  });

  it('sends nothing more after a stop from outside', async () => {
    const { sim, system, group, axes, failure } = await setUp();
    const path = group.follow(zigzag(150));
    sim.advance(500);
    system.api.emgStop(axes[0].address);
    const stoppedAt = axes[0].command;
    expect((await failure(path)).reason).toBe('interrupted');
    expect(axes[0].command).toBe(stoppedAt);
  });

  it('stops when its source throws', async () => {
    const { group, failure, anyMoving } = await setUp();
    const cause = new Error('bad line 41');
    function* broken() {
      yield* zigzag(40);
      throw cause;
    }
    expect(await failure(group.follow(broken()))).toMatchObject({
      reason: 'failed',
      cause,
      progress: { completed: expect.any(Number) },
    });
    expect(anyMoving()).toBe(false);
  });
});

describe('followTable', () => {
  const row = (i) => [Math.round(5000 * (1 - Math.cos(i / 500))), i];
  async function* rows(count) {
    for (let i = 1; i <= count; i++) yield row(i);
  }

  it('plays each row in its cycle, and holds the other axes', async () => {
    const { sim, group, axes, z, truth, where } = await setUp([[2], [1]]);
    await sim.run(z.moveTo(777));
    const points = trace(sim, axes);
    await sim.run(group.followTable(rows(3500)));
    const first = points.findIndex(([, i]) => i === 1);
    expect(points.slice(first, first + 3500)).toEqual(
      Array.from({ length: 3500 }, (_, i) => row(i + 1)),
    );
    expect([where(), truth(z).position]).toEqual([row(3500), 777]);
    await sim.run(group.moveTo([0, 0]));
  });

  it('fails rather than go on after the table ran empty', async () => {
    const { sim, group, failure, where } = await setUp([[1], [2]]);
    async function* late() {
      yield* rows(1200);
      await sim.clock.sleep(5000);
      yield row(1201);
    }
    expect(await failure(group.followTable(late()))).toMatchObject({
      reason: 'failed',
      progress: { completed: 1200 },
    });
    expect(where()).toEqual(row(1200));
  });
});
