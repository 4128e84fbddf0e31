import { describe, expect, it } from 'vitest';
import { AlarmCode, ArcDirection, DeviceType, HomeMethod } from '../src/index.js';
import { openMachine, spy } from './rig.js';

const method = HomeMethod.CurrentPosition;

describe('homed', () => {
  const linkBlip = ({ sim, x }) => {
    sim.node(x.address).loseLink();
    sim.advance(3);
    sim.node(x.address).restoreLink();
  };
  const alarm =
    (code) =>
    ({ x, truth }) => (truth(x).raiseAlarm(code), x.resetAlarm());
  it.each([
    ['a move', true, ({ x }) => x.moveTo(5)],
    ['a work offset', true, ({ x }) => x.setWorkOffset(5)],
    ['an overload', true, alarm(AlarmCode.Overload)],
    ['switching a servo off', true, ({ x }) => x.disable()],
    ['switching a stepper off', false, ({ x }) => x.disable(), DeviceType.RM04PIMode2],
    [
      'a stepper that lost power for a moment',
      false,
      ({ system, x }) => (system.api.ipoSetSvon(x.address, { on: false }), x.enable()),
      DeviceType.RM04PIMode2,
    ],
    ['an encoder alarm that was reset at once', false, alarm(AlarmCode.Encoder)],
    ['a link that was lost while nobody looked', false, linkBlip],
    [
      'a link that came back before the next poll',
      false,
      ({ sim, x }) => (sim.node(x.address).loseLink(), sim.node(x.address).restoreLink()),
    ],
    [
      'a lost link of an axis that was switched off',
      false,
      ({ sim, x }) => x.disable().then(() => sim.node(x.address).loseLink()),
    ],
    ['setPosition', false, ({ x }) => x.setPosition(0)],
    ['other units', false, ({ x }) => x.configure({ reversed: true })],
    [
      'a failed homing',
      false,
      ({ x }) => x.home({ method: HomeMethod.NegativeLimit, timeoutMs: 9 }).catch(() => undefined),
    ],
  ])('after %s is %s', async (_event, expected, event, type = DeviceType.ServoA2) => {
    const rig = await openMachine({ nodes: { x: { type } } });
    expect(rig.x.homed).toBe(false);
    await rig.run(rig.x.home({ method }));
    expect(rig.x.homed).toBe(true);
    await rig.run(Promise.resolve(event(rig)));
    expect(rig.x.homed).toBe(expected);
  });
});

it('homing.required refuses every move to a position until the axis is homed, and no jog', async () => {
  const { system, x, xy, run, failure } = await openMachine({
    axes: { x: { homing: { method, required: true } } },
  });
  const moves = [
    () => x.moveTo(1),
    () => x.moveBy(1),
    () => x.moveUntil(system.input('probe'), 1),
    () => xy.moveTo([0, 1]),
    () => xy.arc({ center: [1, 0], angle: 90, direction: ArcDirection.Clockwise }),
    () => xy.startTogether([1, 1]),
    () => xy.followTable([[0, 0.001]]),
  ];
  for (const move of moves) expect((await failure(move())).reason).toBe('not-homed');
  await run(x.jog(5).then(() => x.stop()));
  await run(x.home());
  await run(x.moveTo(1));
});

it.each([
  ['at speed', 300, false],
  ['at rest', 0, true],
])(
  'a stepper with no encoder keeps its home through an emergency stop only at rest (%s)',
  async (_, ms, homed) => {
    const { sim, system, x, run } = await openMachine({
      nodes: { x: { type: DeviceType.RM04PIMode2 } },
      axes: { x: { encoder: false } },
    });
    await run(x.home({ method }));
    const ramp = { startVelocity: 0, maxVelocity: 50_000, accelTime: 0.1, decelTime: 0.1 };
    if (ms > 0) system.api.startTrMove(x.address, { distance: 100_000, ...ramp });
    await sim.advanceAsync(ms);
    await run(x.emergencyStop());
    expect(x.homed).toBe(homed);
  },
);

it('with homing.required, the software limits hinder a jog only once the axis is homed', async () => {
  const { sim, x, run, failure } = await openMachine({
    axes: { x: { homing: { method, required: true }, softLimits: { min: 0, max: 50 } } },
  });
  await run(x.jog(-20));
  await sim.advanceAsync(200);
  await run(x.stop());
  expect(x.position).toBeLessThan(-4);
  await run(x.home());
  expect((await failure(x.jog(-20))).reason).toBe('soft-limit');
});

it('homing.maxDistance ends the search for a dead switch', async () => {
  const { x, failure, truth } = await openMachine({ scale: 10_000 });
  const error = await failure(x.home({ method: HomeMethod.NegativeLimit, maxDistance: 300 }));
  expect(error).toMatchObject({
    reason: 'homing-failed',
    message: expect.stringContaining('maxDistance'),
  });
  // 100 rpm is 213 mm/s, so the ramp of 0.1 s adds 11 mm.
  expect(-truth(x).position / 10_000).toBeCloseTo(311, -0.5);
});

it('homing.maxDistance does not count the jump of the counters at home', async () => {
  const { x, run } = await openMachine({ nodes: { x: { limits: { negative: -30_000 } } } });
  x.setPosition(5000);
  await run(x.home({ method: HomeMethod.NegativeLimit, searchRpm: 10, maxDistance: 60 }));
  expect(x.homed).toBe(true);
});

it("a homing that is stopped is abandoned in the drive too, where the card's stop leaves it", async () => {
  const { sim, x, failure, truth } = await openMachine();
  sim.driver._DMC_01_sd_stop = () => 0;
  const emergencies = spy(sim, /emg_stop/);
  await failure(x.home({ method: HomeMethod.NegativeLimit, timeoutMs: 200 }));
  expect([truth(x).moving, emergencies]).toEqual([false, []]);
});

it('home is a machine position, whatever the work offset', async () => {
  const { x, run } = await openMachine();
  x.setWorkOffset(90);
  await run(x.home({ method, position: -5 }));
  expect([x.machinePosition, x.position]).toEqual([-5, -95]);
});
