import { describe, expect, it } from 'vitest';
import {
  AlarmCode,
  ArgumentError,
  AxisState,
  Curve,
  HomeMethod,
  StateError,
} from '../src/index.js';
import { AXIS_KINDS, openRig } from './rig.js';

describe.each(AXIS_KINDS)('%s', (_kind, node, slot) => {
  async function setUp() {
    const rig = await openRig();
    const axis = rig.card.axis(node, slot);
    return { ...rig, axis, real: rig.truth(axis) };
  }

  it.each([Curve.Trapezoid, Curve.SCurve])(
    'resolves a move only once it stands at the target (curve %i)',
    async (curve) => {
      const { sim, axis, real } = await setUp();
      const start = sim.clock.now();
      const move = axis.moveTo(50_000, { curve });
      expect(axis.state).toBe(AxisState.DiscreteMotion);
      await sim.run(move);
      expect([real.position, real.moving, axis.state]).toEqual([
        50_000,
        false,
        AxisState.Standstill,
      ]);
      // 0.5 s at speed, plus half of each 0.1 s ramp.
      expect(sim.clock.now() - start).toBeGreaterThanOrEqual(600);
      expect(sim.clock.now() - start).toBeLessThan(700);
    },
  );

  it('is not fooled by a late busy flag, even for a move within its tolerance', async () => {
    const { sim, axis, real } = await setUp();
    real.delayBusyFlag(300);
    for (const target of [20_000, 20_001, 20_001]) {
      await sim.run(axis.moveTo(target));
      expect([real.position, real.moving]).toEqual([target, false]);
    }
  });

  it('homes, and does not take an earlier homing for the next', async () => {
    const { sim, axis, real } = await setUp();
    await sim.run(axis.home({ method: HomeMethod.NegativeLimit, position: 700 }));
    expect(axis.position).toBe(700);
    expect(Math.abs(real.position + 200_000)).toBeLessThan(100);
    real.delayBusyFlag(200);
    await sim.run(axis.home({ method: HomeMethod.PositiveLimit, position: 700 }));
    expect(Math.abs(real.position - 200_000)).toBeLessThan(100);
  });

  it('reports a limit switch, refuses to go further, and backs away', async () => {
    const { sim, axis, real, failure } = await setUp();
    const error = await failure(axis.moveTo(300_000));
    expect(error.reason).toBe('hardware-limit');
    expect(error.position).toBe(real.position);
    expect((await failure(axis.moveBy(10))).reason).toBe('hardware-limit');
    expect((await failure(axis.jog(1000))).reason).toBe('hardware-limit');
    expect(await sim.run(axis.readSwitches())).toMatchObject({
      positiveLimit: true,
      negativeLimit: false,
    });
    await sim.run(axis.moveTo(150_000));
    expect([real.position, axis.state]).toEqual([150_000, AxisState.Standstill]);
  });

  it('refuses a target beyond its software limits, and ends a jog at them', async () => {
    const { sim, axis, real, failure } = await setUp();
    axis.setSoftLimits({ min: -1000, max: 30_000 });
    expect(await failure(axis.moveTo(30_001))).toMatchObject({ reason: 'soft-limit', position: 0 });
    const jog = await sim.run(axis.jog(50_000));
    expect((await failure(jog.ended)).reason).toBe('soft-limit');
    expect(real.moving).toBe(false);
    await sim.run(axis.moveTo(0));
    await sim.run(axis.home({ method: HomeMethod.NegativeLimit }));
    expect((await failure((await sim.run(axis.jog(50_000))).ended)).reason).toBe('soft-limit');
  });

  it.each([
    ['alarm', ({ real }) => real.raiseAlarm(AlarmCode.Overload)],
    ['servo-off', ({ system, axis }) => system.api.ipoSetSvon(axis.address, { on: false })],
    ['link-lost', ({ sim, axis }) => sim.node(axis.address).loseLink()],
    ['interrupted', ({ axis }) => void axis.stop()],
    ['interrupted', ({ axis }) => void axis.emergencyStop()],
    ['interrupted', ({ axis }) => void axis.disable()],
    ['interrupted', ({ system, axis }) => system.api.emgStop(axis.address)],
    ['interrupted', ({ controller }) => controller.abort()],
  ])('rejects with %s, stopped (%#)', async (reason, disturb) => {
    const rig = { ...(await setUp()), controller: new AbortController() };
    const move = rig.axis.moveTo(100_000, { signal: rig.controller.signal });
    rig.sim.advance(300);
    disturb(rig);
    const error = await rig.failure(move);
    expect(error.reason).toBe(reason);
    expect(rig.real.moving).toBe(false);
    expect(error.position).toBeGreaterThan(20_000);
    expect(error.position).toBeLessThan(31_000);
  });

  it('stops when its time is up', async () => {
    const { axis, real, failure } = await setUp();
    expect((await failure(axis.moveTo(100_000, { timeoutMs: 200 }))).reason).toBe('timeout');
    expect(real.moving).toBe(false);
  });

  it('refuses a second move and carries on with the first', async () => {
    const { sim, axis, real, failure } = await setUp();
    const first = axis.moveTo(40_000);
    expect((await failure(axis.moveTo(-5))).reason).toBe('busy');
    expect(() => axis.setPosition(0)).toThrow(StateError);
    await sim.run(first);
    expect(real.position).toBe(40_000);
  });

  it('starts a move that was asked for during a stop once it stands', async () => {
    const { sim, axis, real } = await setUp();
    const first = axis.moveTo(100_000).catch(({ reason }) => reason);
    sim.advance(300);
    void axis.stop();
    expect(axis.state).toBe(AxisState.Stopping);
    await sim.run(axis.moveTo(-1000));
    expect([await first, real.position]).toEqual(['interrupted', -1000]);
  });

  it('changes target and speed on the fly, and allows the time for it', async () => {
    const { sim, axis, real } = await setUp();
    const move = axis.moveTo(50_000);
    sim.advance(200);
    axis.changeSpeed(5000);
    sim.advance(200);
    expect(axis.velocity).toBe(5000);
    axis.changeTarget(90_000);
    await sim.run(move);
    expect(real.position).toBe(90_000);
  });

  it('applies a feed override to the running move and to later ones', async () => {
    const { sim, axis } = await setUp();
    const move = axis.moveTo(60_000);
    sim.advance(200);
    axis.setFeedOverride(5);
    sim.advance(200);
    expect(axis.velocity).toBe(5000);
    await sim.run(move);
    await sim.run(axis.jog(-40_000));
    expect(axis.velocity).toBe(-2000);
  });

  it('jogs, changes speed, turns round and stops', async () => {
    const { sim, axis, real } = await setUp();
    const first = await sim.run(axis.jog(20_000));
    expect([axis.velocity, axis.state]).toEqual([20_000, AxisState.ContinuousMotion]);
    await sim.run(axis.jog(30_000));
    expect(axis.velocity).toBe(30_000);
    await first.ended;
    const last = await sim.run(axis.jog(-10_000));
    await first.stop();
    expect(axis.velocity).toBe(-10_000);
    await sim.run(Promise.all([last.stop(), last.ended]));
    expect(real.moving).toBe(false);
  });

  it('sets both counters', async () => {
    const { sim, axis, real } = await setUp();
    axis.setPosition(1234);
    expect([axis.position, axis.command]).toEqual([1234, 1234]);
    await sim.run(axis.moveTo(1334));
    expect(real.position).toBe(100);
  });
});

describe('units', () => {
  it('scale positions and speeds', async () => {
    const { sim, x, truth } = await openRig();
    x.configure({ pulsesPerUnit: 1000, velocity: 20 });
    const move = x.moveTo(12.5);
    sim.advance(300);
    expect(x.velocity).toBe(20);
    await sim.run(move);
    expect([truth(x).position, x.position]).toEqual([12_500, 12.5]);
  });

  it('lose nothing over 10,000 moves of 0.4 pulse', async () => {
    const { sim, x, truth } = await openRig();
    const creep = async () => {
      for (let i = 0; i < 10_000; i++) await x.moveBy(0.4);
    };
    await sim.run(creep(), { limitMs: 1e7 });
    expect(Math.abs(truth(x).position - 4000)).toBeLessThanOrEqual(1);
  });

  it.each([
    ['position', (x) => x.moveTo(2 ** 31)],
    ['position', (x) => x.moveTo(NaN)],
    ['position', (x) => x.configure({ pulsesPerUnit: 1e6, velocity: 1 }).moveTo(2148)],
    ['target', (x) => x.moveBy(2 ** 32)],
    ['target', (x) => (x.setPosition(-2e9), x.moveTo(2e9))],
    ['velocity', (x) => x.moveTo(1, { velocity: -5 })],
    ['velocity', (x) => x.moveTo(1, { velocity: 0.2 })],
    ['velocity', (x) => x.configure({ maxVelocity: 100 }).moveTo(1, { velocity: 101 })],
    ['velocity', (x) => x.jog(0)],
    ['velocty', (x) => x.moveTo(1, { velocty: 5 })],
    ['options', (x) => x.moveTo(1, 5000)],
    ['accelTime', (x) => x.moveTo(1, { accelTime: -1 })],
    ['method', (x) => x.home()],
    ['searchRpm', (x) => x.home({ method: HomeMethod.NegativeLimit, searchRpm: 70_000 })],
    ['searchVelocity', (x) => x.home({ method: HomeMethod.NegativeLimit, searchVelocity: 5 })],
    ['maxRpm', (x) => x.applyTorque(5, {})],
  ])('refuse a bad %s before anything moves (%#)', async (parameter, ask) => {
    const { sim, x, truth } = await openRig();
    const error = await sim.run(ask(x).catch((reason) => reason));
    expect(error).toBeInstanceOf(ArgumentError);
    expect(error.parameter).toBe(parameter);
    expect([x.moving, truth(x).moving]).toEqual([false, false]);
  });
});
