import { ArgumentError, AxisState, DeviceError, DmcError, MonitorIndex } from '@pci-dmc/core';
import { AlarmCode, ErrorCode } from '@pci-dmc/ffi';
import { observe } from '@pci-dmc/rx';
import { config, filter, firstValueFrom, retry, take } from 'rxjs';
import { describe, expect, it, onTestFinished } from 'vitest';
import { openRig, record, X } from './rig.js';

const GET_POSITION = '_DMC_01_get_position';

describe('a stream of an axis', () => {
  it('gives the current value at once, and then only changes', async () => {
    const { sim, x } = await openRig();
    x.setPosition(7);
    const seen = record(observe(x).position$);
    expect(seen.values).toEqual([7]);
    sim.advance(100);
    x.setPosition(9);
    sim.advance(100);
    expect(seen.values).toEqual([7, 9]);
  });

  it("follows a move in the axis's units, and ends on the target", async () => {
    const { sim, x } = await openRig();
    x.configure({ pulsesPerUnit: 1000 });
    const streams = observe(x);
    const position = record(streams.position$);
    const command = record(streams.command$);
    const velocity = record(streams.velocity$);
    const lag = record(streams.followingError$);
    const torque = record(streams.torque$);
    const rpm = record(streams.rpm$);
    await sim.run(x.moveTo(64, { velocity: 128 }));
    sim.advance(10);
    expect(position.values.length).toBeGreaterThan(50);
    expect(position.values).toEqual(position.values.toSorted((a, b) => a - b));
    expect([position, command, velocity, lag].map(({ values }) => values.at(-1))).toEqual([
      64, 64, 0, 0,
    ]);
    expect(Math.max(...velocity.values)).toBeCloseTo(128, 0);
    // 128,000 pulses a second are a tenth of a turn.
    expect(Math.max(...rpm.values)).toBeCloseTo(6, 0);
    expect(Math.max(...lag.values)).toBeGreaterThan(0);
    expect(Math.max(...torque.values)).toBeGreaterThan(0);
  });

  it('has given the final position by the time that a move or a stop resolves', async () => {
    const { sim, x } = await openRig();
    const seen = record(observe(x, { periodMs: 60_000 }).position$);
    const last = () => seen.values.at(-1);
    expect(await sim.run(x.moveTo(1234, { velocity: 10_000 }).then(last))).toBe(1234);
    await sim.run(x.jog(10_000));
    expect(await sim.run(x.stop().then(last))).toBe(x.position);
  });

  it('shows the states of a move, and then an alarm', async () => {
    const { sim, x } = await openRig();
    const { state$, moving$, alarm$, status$ } = observe(x);
    const [state, moving, alarm] = [record(state$), record(moving$), record(alarm$)];
    const status = record(status$);
    await sim.run(x.moveTo(1000, { velocity: 10_000 }));
    sim.advance(20);
    sim.axis(X).raiseAlarm(AlarmCode.Overload);
    sim.advance(50);
    const { Standstill, DiscreteMotion, ErrorStop } = AxisState;
    expect(state.values).toEqual([Standstill, DiscreteMotion, Standstill, ErrorStop]);
    expect(moving.values).toEqual([false, true, false]);
    expect(alarm.values.map((value) => value?.code)).toEqual([undefined, AlarmCode.Overload]);
    expect(status.values.map(({ servoOn }) => servoOn)).toEqual([true, true, true, false]);
  });

  it('never tells a late subscriber that a move which has just begun is over', async () => {
    const { sim, x } = await openRig();
    record(observe(x).moving$);
    void x.moveTo(1000, { velocity: 10_000 });
    await sim.run(firstValueFrom(observe(x).moving$.pipe(filter((moving) => !moving))));
    expect(x.position).toBe(1000);
  });

  it('gives a late subscriber a new value, not that of the last poll', async () => {
    const { sim, x } = await openRig();
    const { position$ } = observe(x, { periodMs: 1000 });
    record(position$);
    x.setPosition(5);
    sim.advance(3);
    expect(record(position$).values).toEqual([5]);
  });

  it("reads a group's positions together", async () => {
    const { sim, xy } = await openRig();
    const seen = record(observe(xy, { periodMs: 1 }).positions$);
    await sim.run(xy.moveTo([3000, -3000], { velocity: 50_000 }));
    expect(seen.values.at(-1)).toEqual([3000, -3000]);
    expect(seen.values.filter(([a, b]) => Math.abs(a + b) > 1)).toEqual([]);
  });
});

describe('the stream of events', () => {
  it('leaves successful moves out unless asked, and completes with the system', async () => {
    const { sim, system, x } = await openRig();
    const { event$, eventWithMoves$ } = observe(system);
    const [plain, all] = [record(event$), record(eventWithMoves$)];
    await sim.run(x.moveTo(100, { velocity: 10_000 }));
    sim.axis(X).raiseAlarm(AlarmCode.Overload);
    await sim.advanceAsync(50);
    await sim.run(system.close());
    expect([plain.values[0]!.kind, all.values[0]!.kind, plain.completed]).toEqual([
      'alarm',
      'motion-done',
      true,
    ]);
  });
});

describe('the poller', () => {
  it('reads nothing before the first subscriber or after the last', async () => {
    const { sim, x } = await openRig();
    const { position$ } = observe(x);
    sim.advance(100);
    expect(sim.calls).toEqual([]);
    const seen = record(position$);
    sim.advance(100);
    seen.stop();
    position$.pipe(take(1)).subscribe();
    sim.advance(100);
    expect(sim.calls.map(({ symbol }) => symbol)).toEqual(Array(1 + 10 + 1).fill(GET_POSITION));
  });

  it('makes as many calls for 100 subscribers as for one', async () => {
    const { sim, x } = await openRig();
    for (let i = 0; i < 100; i++) record(observe(x).position$);
    sim.advance(100);
    expect(sim.calls).toHaveLength(1 + 10);
  });

  it('serves each subscriber at its own period, from shared reads', async () => {
    const { sim, x } = await openRig();
    await sim.run(x.jog(10_000));
    const [fast, slow] = [2, 50].map((periodMs) => record(observe(x, { periodMs }).position$));
    sim.advance(100);
    expect([fast.values.length, slow.values.length]).toEqual([51, 3]);
  });

  it('errors only the streams that need a failing read', async () => {
    const { sim, x } = await openRig();
    const { position$, followingError$, command$ } = observe(x);
    const [position, lag, command] = [position$, followingError$, command$].map(record);
    sim.failCall(GET_POSITION, ErrorCode.ServoOnFirst);
    x.setPosition(3);
    sim.advance(10);
    expect(position.error).toBeInstanceOf(DmcError);
    expect(lag.error).toBeInstanceOf(DmcError);
    expect(command).toMatchObject({ values: [0, 3], error: undefined });
  });

  it('lets retry carry on, and paces it while the fault lasts', async () => {
    const { sim, x } = await openRig();
    const mend = sim.failCall(GET_POSITION, ErrorCode.ServoOnFirst);
    const seen = record(observe(x).position$.pipe(retry()));
    sim.advance(100);
    expect(sim.calls.length).toBeLessThanOrEqual(12);
    mend();
    sim.advance(10);
    x.setPosition(4);
    sim.advance(10);
    expect(seen).toMatchObject({ values: [0, 4], error: undefined });
  });

  it('keeps a subscriber that throws, or changes its value, from disturbing another', async () => {
    const { sim, x, xy } = await openRig();
    const reported = new Promise((resolve) => (config.onUnhandledError = resolve));
    onTestFinished(() => void (config.onUnhandledError = null));
    observe(xy).positions$.subscribe((positions) => {
      if (positions.splice(0)[0] === 2) throw new Error('mine');
    });
    const other = record(observe(xy).positions$);
    for (const position of [2, 3]) {
      x.setPosition(position);
      sim.advance(10);
    }
    expect(other.values.join(' ')).toBe('0,0 2,0 3,0');
    expect(await reported).toEqual(new Error('mine'));
  });

  it('completes every stream on close, after the place where the axis came to rest', async () => {
    const { sim, system, x } = await openRig();
    const streams = observe(x, { periodMs: 60_000 });
    const position = record(streams.position$);
    const monitor = record(streams.monitor$(MonitorIndex.FeedbackPosition));
    const interrupts = record(streams.interrupts$({ normalStop: true }));
    await sim.run(x.jog(10_000));
    let rest;
    system.onClose(() => void (rest = x.position));
    await sim.run(system.close());
    expect(position.values).toEqual([0, rest]);
    for (const seen of [position, monitor, interrupts, record(streams.status$)])
      expect(seen).toMatchObject({ completed: true, error: undefined });
  });

  it('makes fast time pass, unless it is in the background', async () => {
    const { sim, x } = await openRig({ time: 'fast' });
    await x.jog(10_000);
    const idle = record(observe(x, { background: true }).position$);
    const before = sim.clock.now();
    await new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
    expect(sim.clock.now()).toBe(before);
    await firstValueFrom(observe(x).position$.pipe(filter((position) => position > 20_000)));
    expect(idle.values.length).toBeGreaterThan(150);
    idle.stop();
  });
});

describe('monitors and interrupts', () => {
  it('streams two monitors of one node without mixing them up', async () => {
    const { sim, x } = await openRig();
    x.setPosition(500);
    const position = record(observe(x).monitor$(MonitorIndex.FeedbackPosition));
    const lag = record(observe(x).monitor$(MonitorIndex.FollowingError));
    await sim.advanceAsync(200);
    x.setPosition(600);
    await sim.advanceAsync(200);
    expect([position.values, lag.values]).toEqual([[500, 600], [0]]);
    position.stop();
    lag.stop();
    sim.calls.length = 0;
    await sim.advanceAsync(200);
    expect(sim.calls).toEqual([]);
  });

  it('lets retry carry a monitor through a lost link', async () => {
    const { sim, x } = await openRig();
    sim.node(X).loseLink();
    const seen = record(observe(x).monitor$(MonitorIndex.FeedbackPosition).pipe(retry()));
    await sim.advanceAsync(200);
    expect(seen.values).toEqual([]);
    sim.node(X).restoreLink();
    await sim.advanceAsync(200);
    expect(seen.values).toEqual([0]);
  });

  it('shares the reads of a monitor', async () => {
    const { sim, x } = await openRig();
    for (let i = 0; i < 100; i++) record(observe(x).monitor$(MonitorIndex.FollowingError));
    await sim.advanceAsync(20);
    expect(sim.calls.filter(({ symbol }) => symbol === '_DMC_01_get_monitor')).toHaveLength(1);
  });

  it('enables an interrupt only while it is watched', async () => {
    const { sim, x } = await openRig();
    const [first, second] = [1, 2].map(() => record(observe(x).interrupts$({ normalStop: true })));
    await sim.run(x.moveTo(100, { velocity: 10_000 }));
    expect(first.values).toMatchObject([{ ...X, causes: { normalStop: true } }]);
    expect(second.values).toHaveLength(1);
    first.stop();
    second.stop();
    const switches = sim.calls
      .map(({ symbol }) => symbol)
      .filter((name) => /int_\w+able/.test(name));
    expect(switches).toEqual(['_DMC_01_int_enable', '_DMC_01_int_disable']);
  });
});

describe('bad input to observe', () => {
  it.each([
    [{ periodMs: 0 }, 'periodMs must be an integer from 1 to 3600000, not 0'],
    [{ periodMs: NaN }, 'not NaN'],
    [{ period: 5 }, 'period is unknown; use periodMs, background'],
    [{ background: 1 }, 'background must be true or false'],
  ])('refuses %o', async (options, message) => {
    const { x } = await openRig();
    expect(() => observe(x, options as never)).toThrow(message);
  });

  it('refuses an address, and has no torque for a pulse axis', async () => {
    const { card } = await openRig();
    expect(() => observe(X as never)).toThrow(ArgumentError);
    expect(record(observe(card.axis(9)).torque$).error).toBeInstanceOf(DeviceError);
  });
});
