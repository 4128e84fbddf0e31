import { describe, expect, it } from 'vitest';
import { AlarmCode, HomeMethod, StateError } from '../src/index.js';
import { lines, most, openMachine, peakAcceleration } from './rig.js';

const outcome = (promise) =>
  promise.then(
    () => 'done',
    ({ reason }) => reason,
  );
const LIMITED = { axes: { all: { maxAcceleration: 1000 } } };
const ROWS = Array.from({ length: 2100 }, (_, k) => {
  const [up, down] = [Math.min(k, 100), Math.max(0, k - 1999)];
  return [up ** 2 / 2000 + (k - up) / 10 - down ** 2 / 2000, 0];
});
const MOTIONS = {
  'a move': ({ x }) => x.moveTo(200),
  'a jog': ({ x }) => x.jog(100).then(({ ended }) => ended),
  'a line': ({ xy }) => xy.moveTo([200, 0]),
  'a planned path': ({ xy }) => xy.follow(lines([[200, 0]]), { deviation: 0.02 }),
};

describe('calls on one axis that nobody waits for', () => {
  it.each([
    ['enable move', ['done', 'done'], true],
    ['enable disable enable move', ['done', 'done', 'done', 'done'], true],
    ['enable move disable', ['done', 'interrupted', 'done'], false],
    ['enable disable move enable', ['done', 'done', 'servo-off', 'done'], true],
  ])('take effect in their order: %s', async (calls, outcomes, on) => {
    const rig = await openMachine({ enable: false, axes: { z: { brake: { output: 'brake' } } } });
    const { z } = rig;
    const made = calls.split(' ').map((call) => outcome(call === 'move' ? z.moveBy(1) : z[call]()));
    expect(await rig.run(Promise.all(made))).toEqual(outcomes);
    expect([rig.truth(z).servoOn, rig.terminals.output(4)]).toEqual([on, on]);
  });

  it('enable rejects if the drive drops out while the brake opens', async () => {
    const rig = await openMachine({ enable: false, axes: { z: { brake: { output: 'brake' } } } });
    rig.sim.clock.after(100, () => rig.truth(rig.z).raiseAlarm(AlarmCode.Overload));
    expect((await rig.failure(rig.z.enable())).reason).toBe('alarm');
    expect(rig.terminals.output(4)).toBe(false);
  });
});

describe('a pause of the system', () => {
  it("outranks a group's resume", async () => {
    const { sim, system, xy, x, run } = await openMachine();
    const move = xy.moveTo([100, 0]);
    await sim.advanceAsync(300);
    await run(xy.pause().then(() => system.pause()));
    const stood = x.command;
    await expect(xy.resume()).rejects.toThrow(StateError);
    await sim.advanceAsync(300);
    expect(x.command).toBe(stood);
    await run(system.resume().then(() => move));
  });

  it.each(Object.keys(MOTIONS))('waits for the stop of %s that is under way', async (name) => {
    const rig = await openMachine(LIMITED);
    void outcome(MOTIONS[name](rig));
    await rig.sim.advanceAsync(500);
    void rig.x.stop();
    await rig.run(rig.system.pause());
    expect(rig.truth(rig.x).moving).toBe(false);
  });

  it('stops a move that the raw api began', async () => {
    const { sim, system, x, truth, run } = await openMachine();
    system.api.tvMove(x.address, {
      startVelocity: 0,
      maxVelocity: 1000,
      accelTime: 0,
      direction: 0,
    });
    await sim.advanceAsync(50);
    await run(system.pause());
    expect(truth(x).moving).toBe(false);
  });

  it('does not take an input that came on meanwhile for a contact', async () => {
    const { sim, system, x, run, failure } = await openMachine();
    const probing = x.moveUntil(system.input('probe'), 100);
    await sim.advanceAsync(200);
    await run(system.pause());
    sim.input('probe').set(true);
    await sim.advanceAsync(50);
    await system.resume();
    expect((await failure(probing)).reason).toBe('input-on');
  });
});

describe('a software limit that is narrowed', () => {
  const cases = Object.entries({ ...MOTIONS, 'a table': ({ xy }) => xy.followTable(ROWS) });
  it.each([
    ...cases.map(([name, start]) => [name, 'under way', start]),
    ...Object.entries(MOTIONS).map(([name, start]) => [name, 'paused', start]),
  ])('holds for %s that is %s, within maxAcceleration', async (_, when, start) => {
    const rig = await openMachine(LIMITED);
    const motion = start(rig);
    await rig.sim.advanceAsync(300);
    if (when === 'paused') await rig.run(rig.x.pause());
    rig.x.setSoftLimits({ min: 0, max: 100 });
    await rig.x.resume();
    expect((await rig.failure(motion)).reason).toBe('soft-limit');
    expect(most(rig.rows.map(([x]) => x))).toBeLessThanOrEqual(100);
    expect(peakAcceleration(rig.rows, 0)).toBeLessThan(1150);
  });

  it.each(Object.keys(MOTIONS))('to behind the ramp of %s does not stop it dead', async (name) => {
    const rig = await openMachine(LIMITED);
    const motion = MOTIONS[name](rig);
    await rig.sim.advanceAsync(300);
    rig.x.setSoftLimits({ min: 0, max: rig.x.command + 1 });
    expect((await rig.failure(motion)).reason).toBe('soft-limit');
    expect(peakAcceleration(rig.rows, 0)).toBeLessThan(1150);
  });
});

describe('before homing, with homing.required', () => {
  it('the software limits hinder no jog, and are back after it', async () => {
    const { sim, x, run } = await openMachine({ axes: { x: { homing: { required: true } } } });
    x.setSoftLimits({ min: -150, max: 0 });
    const jog = await run(x.jog(10));
    await sim.advanceAsync(500);
    await run(jog.stop());
    expect(x.position).toBeGreaterThan(5);
    await run(x.home({ method: HomeMethod.CurrentPosition }));
    await expect(run(x.jog(10))).rejects.toMatchObject({ reason: 'soft-limit' });
  });
});

describe('homed ends', () => {
  it('with a link that was lost between two cycles', async () => {
    const { sim, x, run } = await openMachine();
    await run(x.home({ method: HomeMethod.CurrentPosition }));
    sim.node(x.address).loseLink();
    sim.node(x.address).restoreLink();
    await sim.advanceAsync(5);
    expect(x.homed).toBe(false);
  });

  it.each([
    ['an emergency stop at speed', 300, (x) => x.emergencyStop(), false],
    ['a stop with no ramp', 300, (x) => x.stop({ decelTime: 0 }), false],
    ['a stop on a ramp', 300, (x) => x.stop(), true],
    ['an emergency stop at rest', 2000, (x) => x.emergencyStop(), true],
  ])('for a motor with no encoder, or not, with %s', async (_, ms, stop, homed) => {
    const { sim, x, run } = await openMachine({ axes: { x: { encoder: false } } });
    await run(x.home({ method: HomeMethod.CurrentPosition }));
    void outcome(x.moveTo(100));
    await sim.advanceAsync(ms);
    await run(stop(x));
    expect(x.homed).toBe(homed);
  });
});

it.each([{}, { deviation: 0.02 }])(
  'a source that stops its own path is closed, and adds no error (%o)',
  async (options) => {
    const { xy, failure } = await openMachine(LIMITED);
    let closed = false;
    function* source() {
      try {
        void xy.stop();
        yield* lines([[10, 0]]);
      } finally {
        closed = true;
      }
    }
    const { message } = await failure(xy.follow(source(), options));
    expect([message.includes('Also:'), closed]).toEqual([false, true]);
  },
);

describe('a start', () => {
  const BRAKED = { axes: { z: { brake: { output: 'brake', releaseMs: 80 } } } };

  it('waits for the stop that is under way', async () => {
    const { sim, x, run } = await openMachine();
    await run(x.jog(100));
    void x.stop({ decelTime: 0.5 });
    await sim.advanceAsync(100);
    await run(x.moveTo(1));
    expect(x.command).toBe(1);
  });

  it('waits for a brake that the program has opened', async () => {
    const { sim, system, z, run } = await openMachine(BRAKED);
    for (const value of [false, true]) system.output('brake').set(value);
    const move = z.moveTo(5);
    await sim.advanceAsync(75);
    expect(z.command).toBe(0);
    await run(move);
  });

  it('that takes over at speed cannot wait for a brake, and fails', async () => {
    const { system, z, run, failure } = await openMachine(BRAKED);
    await run(z.runAtSpeed(1));
    for (const on of [false, true]) system.api.ipoSetSvon(z.address, { on });
    system.output('brake').set(true);
    expect((await failure(z.runAtSpeed(2))).message).toContain('its brake is still opening');
  });

  it('waits if its own source has paused it', async () => {
    const { sim, xy, x, run } = await openMachine();
    function* source() {
      void xy.pause();
      yield* lines([[10, 0]]);
    }
    const path = xy.follow(source());
    await sim.advanceAsync(200);
    expect(x.command).toBe(0);
    await run(xy.resume().then(() => path));
  });
});

it('a table that is stopped early reports the stop and nothing else', async () => {
  const { sim, xy, failure } = await openMachine(LIMITED);
  const table = xy.followTable(ROWS);
  await sim.advanceAsync(200);
  void xy.stop();
  expect((await failure(table)).message).not.toContain('Also:');
});

it('rows that were left in the table are not played before a path', async () => {
  const { sim, xy, rows, run } = await openMachine(LIMITED);
  sim.driver._DMC_01_set_dda_data(0, new Int32Array(12).fill(-5000));
  await run(xy.follow(lines([[1, 0]]), { deviation: 0.02 }));
  expect(Math.min(...rows.flat())).toBe(0);
});
