import { describe, expect, it } from 'vitest';
import {
  AlarmCode,
  AxisState,
  DeviceError,
  ErrorCode,
  HomeMethod,
  MonitorIndex,
  SdoAbort,
  SdoError,
} from '../src/index.js';
import { openRig } from './rig.js';

describe('an alarm', () => {
  it('latches, with its meaning, until it is reset', async () => {
    const { sim, x, truth, failure } = await openRig();
    truth(x).raiseAlarm(AlarmCode.Overcurrent);
    expect([x.state, x.alarm.label]).toEqual([AxisState.ErrorStop, 'AL001']);
    expect((await failure(x.enable())).alarm.code).toBe(AlarmCode.Overcurrent);
    expect((await failure(x.moveTo(5))).message).toContain('too much current');
    await sim.run(x.resetAlarm());
    expect([x.state, x.alarm]).toEqual([AxisState.Disabled, undefined]);
    expect((await failure(x.moveTo(5))).reason).toBe('servo-off');
    await sim.run(Promise.all([x.enable(), x.enable()]));
    await sim.run(x.moveTo(5));
    expect(truth(x).position).toBe(5);
  });
});

describe('a stalled motor', () => {
  it('times a short move out rather than let it pass as done', async () => {
    const { x, truth, failure } = await openRig();
    truth(x).stall();
    expect(await failure(x.moveTo(500))).toMatchObject({ reason: 'timeout', position: 0 });
  });
});

describe('feedback that differs from the command', () => {
  it('passes only within the tolerance, or without an encoder', async () => {
    const { sim, system, card, failure } = await openRig();
    const axis = card.axis(4);
    system.api.setPosition(axis.address, { position: -50 });
    system.api.setCommand(axis.address, { command: 0 });
    await sim.run(axis.moveBy(50, { tolerance: 50 }));
    expect((await failure(axis.moveBy(50, { tolerance: 49 }))).message).toContain('encoder: false');
    await sim.run(axis.configure({ encoder: false }).moveBy(50));
    expect(axis.position).toBe(150);
  });
});

describe('a stop', () => {
  it('reaches the card before the call returns, past any queued reads', async () => {
    const { sim, x } = await openRig({ logCalls: true });
    const reads = Promise.all(
      Array.from({ length: 20 }, () => x.readMonitor(MonitorIndex.BusVoltage)),
    );
    await sim.run(x.jog(1000));
    const stop = x.emergencyStop();
    expect(sim.calls.at(-1).symbol).toBe('_DMC_01_emg_stop');
    await sim.run(Promise.all([stop, reads]));
  });

  it('falls back to an emergency stop when the ramp is refused', async () => {
    const { sim, x, truth } = await openRig();
    await sim.run(x.jog(1000));
    sim.failCall('_DMC_01_sd_stop', ErrorCode.Mailbox);
    sim.failCall('_DMC_01_emg_stop', ErrorCode.Mailbox, { times: 3 });
    await sim.run(x.stop(), { limitMs: 100 });
    expect([truth(x).moving, truth(x).servoOn]).toEqual([false, true]);
  });

  it('cuts the power, and says so, when no stop gets through', async () => {
    const { sim, x, truth, failure } = await openRig();
    await sim.run(x.jog(1000));
    sim.failCall('_DMC_01_sd_stop', ErrorCode.Mailbox);
    sim.failCall('_DMC_01_emg_stop', ErrorCode.Mailbox);
    expect((await failure(x.stop())).message).toContain('servo was turned off');
    expect(truth(x).moving).toBe(false);
  });

  it('still stops when its options are bad', async () => {
    const { sim, x, truth } = await openRig();
    await sim.run(x.jog(1000));
    await expect(sim.run(x.stop({ decelTime: NaN }))).rejects.toThrow('decelTime');
    expect(truth(x).moving).toBe(false);
  });

  it('ends a move that was started through the raw api, which a new move does not queue behind', async () => {
    const { sim, system, x, truth, failure } = await openRig();
    system.api.startTrMove(x.address, {
      distance: 90_000,
      startVelocity: 0,
      maxVelocity: 1000,
      accelTime: 0,
      decelTime: 0,
    });
    sim.advance(5);
    expect((await failure(x.moveTo(0))).reason).toBe('busy');
    await sim.run(x.stop());
    expect(truth(x).moving).toBe(false);
  });

  it('is not needed for a signal that was aborted beforehand: nothing starts', async () => {
    const { x, truth, failure } = await openRig();
    const error = await failure(x.moveTo(9000, { signal: AbortSignal.abort('why') }));
    expect([error.reason, error.cause, truth(x).position]).toEqual(['interrupted', 'why', 0]);
  });
});

describe('homing', () => {
  it('fails when the method meets the wrong switch', async () => {
    const { sim, card, failure } = await openRig({
      cards: [
        { id: 0, nodes: [1, 2, 3].map((id) => ({ id, type: 'ServoA2', homeSwitch: false })) },
      ],
    });
    expect(
      (await failure(card.axis(1).home({ method: HomeMethod.PositiveSwitchInside }))).reason,
    ).toBe('homing-failed');
    await sim.run(card.axis(1).moveBy(-5000));
  });

  it('is abandoned when it finds nothing in time', async () => {
    const { card, truth, failure } = await openRig();
    const rotary = card.axis(10);
    expect(
      (await failure(rotary.home({ method: HomeMethod.NegativeLimit, timeoutMs: 500 }))).reason,
    ).toBe('timeout');
    expect(truth(rotary).moving).toBe(false);
  });

  it('runs a pulse axis faster than 16 bits allow, by the homing ratio', async () => {
    const { sim, card, truth } = await openRig();
    const homing = card.axis(4).home({ method: HomeMethod.NegativeLimit, searchVelocity: 100_000 });
    sim.advance(500);
    const before = truth(card.axis(4)).position;
    sim.advance(100);
    expect(truth(card.axis(4)).position - before).toBeCloseTo(-10_000, -1);
    await sim.run(homing);
  });
});

describe('the modes of a drive', () => {
  it('hold a speed in rpm, and give the axis back to position moves', async () => {
    const { sim, card, truth } = await openRig();
    const spindle = card.axis(10);
    await sim.run(spindle.runAtSpeed(600));
    sim.advance(100);
    expect(spindle.rpm).toBe(600);
    await sim.run(spindle.runAtSpeed(-120.5));
    sim.advance(100);
    expect(await sim.run(spindle.readMonitor(MonitorIndex.MotorSpeed))).toBe(-120.5);
    await sim.run(spindle.stop());
    expect(truth(spindle).moving).toBe(false);
    await sim.run(spindle.moveTo(0, { velocity: 1e6 }));
    expect(truth(spindle).position).toBe(0);
  });

  it('hold a torque in percent, under a speed limit', async () => {
    const { sim, card, truth } = await openRig();
    const winder = card.axis(10);
    await sim.run(winder.applyTorque(-20, { maxRpm: 100 }));
    sim.advance(500);
    expect(winder.rpm).toBe(-100);
    truth(winder).stall();
    sim.advance(10);
    expect([winder.torque, await sim.run(winder.readMonitor(MonitorIndex.TorqueCommand))]).toEqual([
      -20, -20,
    ]);
    await sim.run(winder.stop());
    expect(winder.state).toBe(AxisState.Standstill);
  });

  it('end at a software limit', async () => {
    const { sim, card, truth, failure } = await openRig();
    card.axis(10).setSoftLimits({ min: -1, max: 300_000 });
    const run = await sim.run(card.axis(10).runAtSpeed(60));
    expect((await failure(run.ended)).reason).toBe('soft-limit');
    expect(truth(card.axis(10)).moving).toBe(false);
  });

  it('are refused on a pulse axis', async () => {
    const { card } = await openRig();
    await expect(card.axis(4).runAtSpeed(1)).rejects.toThrow(DeviceError);
  });
});

describe('monitors', () => {
  it('give each of many concurrent reads its own value, with its sign', async () => {
    const { sim, x } = await openRig();
    await sim.run(x.moveTo(-4321));
    const indices = [
      MonitorIndex.FeedbackPosition,
      MonitorIndex.MotorSpeed,
      MonitorIndex.CommandPosition,
      MonitorIndex.FollowingError,
    ];
    expect(await sim.run(Promise.all(indices.map((index) => x.readMonitor(index))))).toEqual([
      -4321, 0, -4321, 0,
    ]);
  });

  it('are refused where the device lacks them', async () => {
    const { card } = await openRig();
    await expect(card.axis(9).readMonitor(MonitorIndex.BusVoltage)).rejects.toThrow(
      'no monitor BusVoltage',
    );
  });
});

describe('parameters and SDO', () => {
  it('reach the same object: P1-44 is 0x212C', async () => {
    const { sim, x } = await openRig();
    x.writeParameter('P1-44', 70_000);
    expect(await sim.run(x.sdo.read(0x212c))).toBe(70_000);
    await sim.run(x.sdo.write(0x212c, 0x01020304, { bytes: 4 }));
    expect(x.readParameter('P1-44')).toBe(0x01020304);
    expect(() => x.readParameter('P1.44')).toThrow("such as 'P1-44'");
  });

  it('keep concurrent exchanges apart', async () => {
    const { sim, x, y } = await openRig();
    x.writeParameter('P1-44', 3);
    y.writeParameter('P1-44', 4);
    expect(
      await sim.run(Promise.all([x.sdo.read(0x212c), y.sdo.read(0x212c), x.sdo.read(0x212c)])),
    ).toEqual([3, 4, 3]);
  });

  it('decode an abort', async () => {
    const { sim, x } = await openRig();
    const error = await sim.run(x.sdo.read(0x5555).catch((reason) => reason));
    expect(error).toBeInstanceOf(SdoError);
    expect([error.abort, error.message]).toEqual([
      SdoAbort.NoSuchObject,
      expect.stringContaining('no such object (abort 0x06020000)'),
    ]);
    await expect(x.sdo.write(0x212c, 256, { bytes: 1 })).rejects.toThrow('from -128 to 255');
  });
});
