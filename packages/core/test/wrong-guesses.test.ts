import { describe, expect, it } from 'vitest';
import {
  AlarmCode,
  ArcDirection,
  HomeMethod,
  MonitorIndex,
  openSystem,
  SdoError,
} from '../src/index.js';
import { lines, most, openMachine, spy, turned } from './rig.js';

const direction = ArcDirection.Clockwise;
const onSwitch = { x: { limits: { negative: -30_000 } } };

describe.each([
  [
    'helixDirection',
    false,
    ({ xyz }) => xyz.helix({ center: [20, 0], depth: 1, pitch: 1, direction }),
    ({ rows }) => turned(rows, [20, 0]),
    360,
  ],
  [
    'arcDirection',
    false,
    ({ xy }) => xy.spiral({ center: [20, 0], to: [0, 0], turns: 1, direction }),
    ({ rows }) => turned(rows, [20, 0]),
    360,
  ],
  [
    'spiralArguments',
    false,
    ({ xy }) => xy.spiral({ center: [5, 0], to: [13, 0], turns: 1, direction }),
    ({ rows }) => turned(rows, [5, 0]),
    540,
  ],
  ['jogDirection', false, ({ x }) => x.jog(10), ({ x }) => x.velocity, 10],
  [
    'indexHoming',
    false,
    ({ x }) => x.home({ method: HomeMethod.NextIndexPositive, creepRpm: 100 }),
    ({ x, truth }) => truth(x).position,
    1_280_000,
  ],
  [
    'homeSpeedUnit',
    10,
    ({ x }) => x.home({ method: HomeMethod.NextIndexPositive, searchRpm: 60, creepRpm: 60 }),
    ({ rows }) => Math.round(rows.length / 1000),
    1,
  ],
  [
    'velocityLimitUnit',
    10,
    ({ sim, x }) =>
      x
        .applyTorque(20, { maxRpm: 10 })
        .then(({ ended }) => Promise.race([ended, sim.clock.sleep(200)])),
    ({ x }) => x.rpm,
    10,
  ],
  [
    'torqueLimitUnit',
    false,
    ({ sim, x, truth }) =>
      x
        .runAtSpeed(1, { torqueLimit: 5 })
        .then(({ ended }) => (truth(x).stall(), Promise.race([ended, sim.clock.sleep(1500)]))),
    ({ x }) => x.torque,
    5,
  ],
])('a card on which %s is %s', (id, value, ask, measure, expected) => {
  it('is stopped at once by an error that names it', async () => {
    const rig = await openMachine({ card: { [id]: value } });
    const error = await rig.failure(ask(rig));
    expect(error).toMatchObject({ reason: 'off-path', assumptions: expect.arrayContaining([id]) });
    expect(error.message).toMatch(new RegExp(`${id}.*dmc verify`));
    const { position } = rig.truth(rig.x);
    rig.sim.advance(100);
    expect(rig.truth(rig.x).position).toBe(position);
    if (/Direction/.test(id))
      expect(most(rig.rows.map((row) => Math.hypot(...row)))).toBeLessThan(0.1);
  });

  it('runs as any other once that is told', async () => {
    const rig = await openMachine({ card: { [id]: value }, told: true });
    await rig.run(ask(rig));
    expect(measure(rig)).toBeCloseTo(expected, 0);
  });
});

it('a jog that went the wrong way says so, even if it was stopped before any poll', async () => {
  const { sim, x, failure } = await openMachine({ card: { jogDirection: false } });
  sim.clock.after(1, () => void x.stop());
  expect((await failure(x.jog(100))).assumptions).toEqual(['jogDirection']);
});

describe('with no need to be told', () => {
  it('arcs turn the right way under either Dir, and a helix has its depth', async () => {
    const { xyz, z, rows, run } = await openMachine({
      card: { arcDirection: false, helixDepth: false },
    });
    await run(xyz.arc({ center: [5, 0], to: [10, 0], direction }));
    expect(turned(rows, [5, 0])).toBeCloseTo(180);
    await run(z.moveTo(5));
    await run(xyz.helix({ center: [5, 0], depth: 1, pitch: 1, direction }));
    expect(z.command).toBe(6);
  });

  it('homing sets its position under either sign of the offset', async () => {
    const { x, run } = await openMachine({ card: { homeOffsetSign: -1 }, nodes: onSwitch });
    await run(x.home({ method: HomeMethod.NegativeLimit, position: -5 }));
    expect([x.position, x.command]).toEqual([-5, -5]);
  });

  it.each([
    [1, 60],
    [20, 2],
    [20, 0],
    [150, 5],
    [430, 30],
  ])('a target that is changed after %i ms to %i is reached', async (ms, target) => {
    const { sim, x, rows, run } = await openMachine({ card: { targetChange: false } });
    const move = x.moveTo(40);
    sim.advance(ms);
    const here = x.command;
    x.changeTarget(target);
    await run(move);
    expect(x.command).toBe(target);
    // It may overshoot by its stopping distance, 5 mm, and no more.
    expect(most(rows.map((row) => row[0]))).toBeLessThanOrEqual(Math.max(target, here + 5.2));
  });

  it.each([10, 100, 1000])(
    'moves end rightly though the stage lags by %i ms',
    async (stageLagMs) => {
      const { x, xy, rows, run, truth } = await openMachine({ card: { stageLagMs } });
      await run(x.moveTo(0.001));
      await run(
        xy.follow(
          lines([
            [2, 0],
            [0.001, 0],
          ]),
          { blend: 0 },
        ),
      );
      expect(most(rows.map((row) => row[0]))).toBe(2);
      await run(xy.arc({ center: [1, 0], angle: 360, direction }));
      expect([
        truth(x).moving,
        Math.round(
          turned(
            rows.slice(-2000).filter((row) => row[1] !== 0),
            [1, 0],
          ) / 360,
        ),
      ]).toEqual([false, 1]);
      for (let again = 0; again < 2; again++)
        await run(x.home({ method: HomeMethod.CurrentPosition }));
    },
  );

  it('a stop is not over while a lagging stage hides its ramp', async () => {
    const { sim, x, run, truth } = await openMachine({ card: { stageLagMs: 2000 } });
    x.moveTo(500, { decelTime: 1.5 }).catch(() => undefined);
    sim.advance(200);
    await run(x.stop());
    expect(truth(x).moving).toBe(false);
  });

  it.each([
    ['velocity', (x) => x.runAtSpeed(30, { decelTime: 5 })],
    ['torque', (x) => x.applyTorque(10, { maxRpm: 30 })],
  ])("%s mode gets its own stop, where the card's stops leave it running", async (mode, start) => {
    for (const stop of ['stop', 'emergencyStop']) {
      const { sim, x, run, truth } = await openMachine({
        card: { stageInDriveModes: false, operatingModes: false },
      });
      await run(start(x));
      sim.driver._DMC_01_emg_stop = sim.driver._DMC_01_sd_stop = () => 0;
      const calls = spy(sim, /set_.*_stop/);
      await run(x[stop]({ decelTime: 5 }).catch(() => undefined));
      expect(calls[0][0]).toBe(`set_${mode}_stop`);
      if (mode === 'torque' || stop === 'stop')
        expect([x.rpm, truth(x).servoOn]).toEqual([0, true]);
    }
  });

  it('an emergency stop does not wait for the ramp of velocity mode', async () => {
    const { sim, x, run, truth } = await openMachine({ card: { stopsEndDriveModes: false } });
    await run(x.runAtSpeed(30, { decelTime: 5 }));
    void x.emergencyStop();
    sim.advance(100);
    expect([x.rpm, truth(x).servoOn]).toEqual([0, true]);
  });

  it('a move after a drive mode starts from where the motor is', async () => {
    const { system, x, run, truth } = await openMachine();
    await run(x.runAtSpeed(3).then(() => x.stop()));
    system.api.setCommand(x.address, { command: 0 });
    await run(x.moveTo(1, { tolerance: 0 }));
    expect(truth(x).position).toBe(1000);
  });

  it('SDO replies are read in any order of their first outputs, and with none', async () => {
    const { sim, x, run } = await openMachine({ card: { sdoReplyHead: false, sdoChannel: false } });
    const check = async () => {
      await run(x.sdo.write(0x212c, 0x80, { bytes: 4 }));
      expect(await run(x.sdo.read(0x212c))).toBe(0x80);
      await expect(run(x.sdo.read(0x5555))).rejects.toThrow(SdoError);
    };
    await check();
    const get = sim.driver._DMC_01_get_message;
    sim.driver._DMC_01_get_message = (...args) => {
      const status = get(...args);
      for (const output of args.slice(5, 8)) output[0] = 0;
      return status;
    };
    await check();
    await expect(run(x.sdo.read(0x212c, { signed: true }))).rejects.toThrow('sdoReplyHead');
    expect(await run(x.sdo.read(0x212c, { signed: true, bytes: 1 }))).toBe(-128);
  });
});

describe('a homing that is accepted but never runs', () => {
  it.each([HomeMethod.NegativeLimit, HomeMethod.CurrentPosition])(
    'fails, for method %i',
    async (method) => {
      const { sim, x, run, failure } = await openMachine();
      await run(x.home({ method: HomeMethod.CurrentPosition }));
      sim.driver._DMC_01_set_home_move = () => 0;
      expect(await failure(x.home({ method }))).toMatchObject({
        reason: 'interrupted',
        position: 0,
      });
      expect(x.homed).toBe(false);
    },
  );
});

describe('a link count', () => {
  it('that is steady, but not 0, is a healthy link', async () => {
    const { x, run } = await openMachine({ card: { linkStatus: false } });
    await run(x.moveTo(1));
  });

  it('that leaps is named, and costs the axis no servo', async () => {
    const { sim, x, run, failure, truth } = await openMachine();
    sim.driver._DMC_01_slave_error = (_card, _node, _slot, count) => ((count[0] = 77), 0);
    expect((await failure(x.moveTo(1))).message).toMatch(/error count is 77.*linkStatus/);
    sim.advance(10);
    await run(x.moveTo(1));
    expect(truth(x).servoOn).toBe(true);
  });

  it('that never settles costs no servo either', async () => {
    const { sim, x, failure, truth } = await openMachine({
      card: { linkLossFailures: 1000 },
      told: true,
    });
    const start = sim.clock.now();
    sim.driver._DMC_01_slave_error = (_card, _node, _slot, count) => (
      (count[0] = (sim.clock.now() - start) / 3 + 1),
      0
    );
    expect((await failure(x.moveTo(1, { timeoutMs: 50 }))).message).toMatch(/error count is \d+/);
    expect(truth(x).servoOn).toBe(true);
  });

  it('that only goes up forgives old noise, and still shows a lost node', async () => {
    const { sim, x, run, failure } = await openMachine({
      card: { linkCountResets: false },
      told: true,
    });
    for (let i = 0; i < 5; i++) {
      sim.node(x.address).dropFrames(1);
      sim.advance(10);
    }
    await run(x.moveTo(1));
    const move = x.moveTo(50);
    sim.node(x.address).loseLink();
    expect((await failure(move)).reason).toBe('link-lost');
  });
});

describe('assumptions that are told', () => {
  it('correct alarms, monitors and interrupts', async () => {
    const card = { alarmNumbers: false, monitorLatencyMs: 50, interruptMask: false };
    const { x, y, run, truth } = await openMachine({ card, told: true });
    const causes = [];
    x.onInterrupt({ accelerationEnd: true }, (interrupt) =>
      causes.push([interrupt.causes.accelerationEnd, x.command]),
    );
    await run(x.moveTo(30));
    expect(causes).toEqual([[true, expect.closeTo(5, 0)]]);
    await run(x.readMonitor(MonitorIndex.BusVoltage));
    expect(await run(x.readMonitor(MonitorIndex.CommandPosition))).toBe(30_000);
    truth(y).raiseAlarm(AlarmCode.Encoder);
    expect(y.alarm.label).toBe('AL011');
  });

  it("come from the machine, under openSystem's own", async () => {
    const { sim, system, run } = await openMachine();
    await run(system.close());
    const machine = {
      cards: [],
      axes: [],
      assumptions: { helixDirection: false, homeSpeedUnit: 0.1 },
    };
    const opened = await run(
      openSystem({ ...sim, machine, assumptions: { homeSpeedUnit: 10 }, stopOnExit: false }),
    );
    expect(opened.assumptions).toMatchObject({
      helixDirection: false,
      homeSpeedUnit: 10,
      arcDirection: true,
    });
  });

  it('are refused with a suggestion if they are misspelt', async () => {
    await expect(openSystem({ assumptions: { helixDirecton: false } })).rejects.toThrow(
      /helixDirecton.*helixDirection/,
    );
  });
});
