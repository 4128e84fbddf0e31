import { describe, expect, it } from 'vitest';
import {
  AlarmCode,
  ArcDirection,
  AxisState,
  DeviceType,
  HomeMethod,
  StateError,
} from '../src/index.js';
import { lines, most, offLines, openMachine, turned } from './rig.js';
import { seededRandom } from './seeded-random.js';

const direction = ArcDirection.Clockwise;
const travelled = (rows) =>
  rows
    .slice(1)
    .reduce((sum, row, i) => sum + Math.hypot(...row.map((at, k) => at - rows[i][k])), 0);

const MOTIONS = {
  'a move': ({ x }) => x.moveTo(30),
  'a line': ({ xyz }) => xyz.moveBy([20, -10, 5]),
  'an arc': ({ xy }) => xy.arc({ center: [8, 0], to: [16, 0], direction }),
  'three laps of a circle': ({ xy }) => xy.arc({ center: [2, 0], angle: 1080, direction }),
  'a helix': ({ xyz }) => xyz.helix({ center: [3, 0], depth: -2.5, pitch: 1.1, direction }),
  'a spiral': ({ xy }) => xy.spiral({ center: [4, 0], to: [5, 0], turns: 2, direction }),
  'a corner in space': ({ xyz }) =>
    xyz.roundCorner({ corner: [12, 0, 3], to: [12, 12, 9], radius: 9 }),
  'a path that goes back on itself': ({ xyz }) =>
    xyz.follow(
      lines([
        [0, 0, -8],
        [0, 0, 0],
        [0, 0, -8],
        [0, 0, 0],
      ]),
      { blend: 0 },
    ),
  'many short lines': ({ xy }) =>
    xy.follow(lines(Array.from({ length: 40 }, (_, i) => [0.5 * i, Math.sin(i / 9)]))),
  'lines and arcs': ({ xy }) =>
    xy.follow(
      [
        ...lines([[0, 9]]),
        { kind: 'arc', center: [5, 9], angle: 180, direction },
        ...lines([[10, 0]]),
      ],
      { blend: 0 },
    ),
};

describe('a pause', () => {
  it.each(Object.entries(MOTIONS))('at random moments leaves %s as it was', async (name, ask) => {
    const plain = await openMachine({
      axes: { y: { reversed: true }, all: { velocity: 50, accelTime: 0.05 } },
    });
    await plain.run(ask(plain));
    const { integer } = seededRandom(name);
    const rig = await openMachine({
      axes: { y: { reversed: true }, all: { velocity: 50, accelTime: 0.05 } },
    });
    let ended = false;
    const motion = ask(rig).then(() => (ended = true));
    for (let pauses = 0; !ended; pauses++) {
      await rig.sim.advanceAsync(integer(1, 150));
      await rig.run(rig.x.pause());
      if (!ended)
        expect([rig.x.paused, rig.x.state, rig.truth(rig.x).moving]).toEqual([
          true,
          AxisState.Standstill,
          false,
        ]);
      await rig.xyz.resume();
    }
    await motion;
    expect(rig.rows.at(-1)).toEqual(plain.rows.at(-1));
    expect(
      most(
        rig.rows
          .filter((_, i) => i % 5 === 0)
          .map((row) =>
            offLines(row, [
              [0, 0, 0],
              ...plain.rows.filter((at, i) => i > 0 && at.join() !== plain.rows[i - 1].join()),
            ]),
          ),
      ),
    ).toBeLessThan(0.015);
    expect(travelled(rig.rows) / travelled(plain.rows)).toBeCloseTo(1, 1.6);
  });

  it('that comes as a curve ends leaves nothing to do', async () => {
    const { sim, xyz, z, run } = await openMachine();
    const helix = xyz.helix({ center: [1, 0], depth: 1, pitch: 1, direction });
    while (z.command < 1) sim.advance(1);
    await run(Promise.all([xyz.pause().then(() => xyz.resume()), helix]));
    expect(xyz.axes.map(({ command }) => command)).toEqual([0, 0, 1]);
  });

  it('works on an RM04PI in mode 1', async () => {
    const axes = { x: { node: 1, slot: 0 }, y: { node: 1, slot: 1 }, z: { node: 1, slot: 2 } };
    const { sim, xy, rows, run } = await openMachine({
      nodes: { x: { type: DeviceType.RM04PIMode1 } },
      axes,
    });
    const arc = xy.arc({ center: [8, 0], angle: 360, direction });
    sim.advance(200);
    await run(xy.pause().then(() => xy.resume()));
    await run(arc);
    expect(turned(rows, [8, 0])).toBeCloseTo(360, 1);
  });

  it('suspends the time-out and a dwell, for any length of time', async () => {
    const { sim, x, xy, run } = await openMachine();
    const path = xy.follow(
      [...lines([[10, 0]]), { kind: 'dwell', seconds: 0.3 }, ...lines([[20, 0]])],
      { timeoutMs: 1200 },
    );
    for (const ms of [50, 300]) {
      sim.advance(ms);
      await run(xy.pause());
      sim.advance(6000);
      await xy.resume();
    }
    sim.advance(100);
    expect(x.command).toBe(10);
    await run(path);
  });

  it('holds a jog and a synchronised start', async () => {
    const { sim, system, x, y, z, run } = await openMachine();
    await run(x.jog(20));
    const together = system.group([y, z]).startTogether([30, -30]);
    sim.advance(100);
    await run(system.pause());
    expect(system.axes.map(({ velocity }) => velocity)).toEqual([0, 0, 0]);
    await system.resume();
    await run(together);
    expect([x.velocity, y.command, z.command]).toEqual([20, 30, -30]);
  });

  it('takes changes of target and override meanwhile, and a resume while it slows', async () => {
    const { sim, x, run } = await openMachine();
    const move = x.moveTo(50);
    sim.advance(150);
    void x.pause();
    sim.advance(10);
    x.changeTarget(-20);
    x.setFeedOverride(50);
    await x.resume();
    sim.advance(400);
    expect(x.velocity).toBe(-50);
    await run(move);
    expect(x.command).toBe(-20);
  });

  it('of the system keeps new motions waiting', async () => {
    const { sim, system, x, run } = await openMachine();
    await system.pause();
    const move = x.moveTo(1, { timeoutMs: 500 });
    sim.advance(2000);
    expect([x.command, x.paused, system.paused]).toEqual([0, true, true]);
    await system.resume();
    await run(move);
  });

  it.each([
    ['homing', ({ x }) => x.home({ method: HomeMethod.NegativeLimit })],
    ['velocity mode', ({ x }) => x.runAtSpeed(5).then(({ ended }) => ended)],
    [
      'a table',
      ({ xy }) => xy.followTable(Array.from({ length: 900 }, (_, i) => [(i / 900) ** 2, 0])),
    ],
  ])('stops %s, which says so', async (_name, ask) => {
    const rig = await openMachine();
    const motion = ask(rig);
    motion.catch(() => undefined);
    await rig.sim.advanceAsync(300);
    await rig.run(rig.x.pause());
    expect(rig.truth(rig.x).moving).toBe(false);
    expect((await rig.failure(motion)).message).toContain('cannot pause');
  });

  it.each([
    [
      'its command',
      ({ sim, y: { address } }) =>
        sim.driver._DMC_01_start_tr_move(0, address.node, 0, 1, 0, 1000, 0, 0),
    ],
    [
      'its feedback',
      ({ system: { api }, y: { address } }) => {
        const command = api.getCommand(address);
        api.setPosition(address, { position: 99_999 });
        api.setCommand(address, { command });
      },
    ],
  ])('is not resumed if an axis was moved, as %s shows', async (_how, move) => {
    const rig = await openMachine();
    const arc = MOTIONS['an arc'](rig);
    rig.sim.advance(100);
    await rig.run(rig.system.pause());
    move(rig);
    rig.sim.advance(50);
    const command = rig.x.command;
    await expect(rig.system.resume()).rejects.toThrow(StateError);
    rig.sim.advance(50);
    expect([rig.x.command, rig.system.paused]).toEqual([command, true]);
    void rig.xy.stop();
    expect((await rig.failure(arc)).reason).toBe('interrupted');
  });

  it('keeps its axes, and goes on watching them', async () => {
    const { sim, x, run, failure, truth } = await openMachine();
    const move = x.moveTo(50);
    sim.advance(100);
    await run(x.pause());
    expect((await failure(x.jog(5))).message).toContain('paused');
    truth(x).raiseAlarm(AlarmCode.Overload);
    expect((await failure(move)).reason).toBe('alarm');
  });
});

describe('a jog with a dead-man', () => {
  it('runs while it is renewed, from its first moment, and stops when it is not', async () => {
    const { sim, x, run, failure, truth } = await openMachine();
    const jog = await run(x.jog(50, { accelTime: 0.5, decelTime: 0.05, renewWithinMs: 100 }));
    for (let i = 0; i < 10; i++) {
      sim.advance(90);
      jog.renew();
    }
    sim.advance(100);
    expect(x.state).toBe(AxisState.ContinuousMotion);
    sim.advance(2);
    expect(x.state).toBe(AxisState.Stopping);
    jog.renew();
    expect((await failure(jog.ended)).message).toContain('not renewed within 100 ms');
    expect(truth(x).moving).toBe(false);
  });

  it('does not set off after a pause in which nobody renewed it', async () => {
    const { sim, system, x, failure } = await openMachine();
    await system.pause();
    const jog = x.jog(50, { renewWithinMs: 100 });
    sim.advance(200);
    await system.resume();
    expect(await failure(jog)).toMatchObject({ reason: 'timeout', position: 0 });
  });
});
