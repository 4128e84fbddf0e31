import { ArgumentError, AxisState, HomeMethod } from '@pci-dmc/core';
import { AlarmCode, ErrorCode } from '@pci-dmc/ffi';
import { follow$, home$, jog$, motion$, moveBy$, moveTo$ } from '@pci-dmc/rx';
import { concat, lastValueFrom, retry, Subject, switchMap, takeUntil } from 'rxjs';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { openRig, record, X } from './rig.js';

const SPEED = { velocity: 100_000 };

describe('a move as an observable', () => {
  it('starts on subscribe, reports progress, and ends on the target', async () => {
    const { sim, x } = await openRig();
    const move$ = moveTo$(x, 50_000, SPEED);
    await sim.advanceAsync(100);
    expect(sim.calls).toEqual([]);
    const seen = record(move$);
    await sim.advanceAsync(1000);
    expect(seen.values.pop()).toEqual({ position: 50_000, fraction: 1, done: true });
    expect(seen.completed).toBe(true);
    // 0.5 s at speed and 0.1 s for the ramps.
    expect(seen.values.length).toBeGreaterThanOrEqual(60);
    for (const { position, fraction, done } of seen.values)
      expect([fraction, done]).toEqual([expect.closeTo(position / 50_000, 9), false]);
  });

  it('lets time pass between retries of a refused move', async () => {
    const { sim, x } = await openRig();
    await sim.run(x.disable());
    sim.clock.after(50, () => void x.enable());
    const last = await sim.run(lastValueFrom(moveTo$(x, 700, SPEED).pipe(retry(1000))));
    expect(last.position).toBe(700);
  });

  it('moves again for each subscription', async () => {
    const { sim, xy } = await openRig();
    const step$ = moveBy$(xy, [300, -400], SPEED);
    const last = await sim.run(lastValueFrom(concat(step$, step$)));
    expect(last).toEqual({ positions: [600, -800], fraction: 1, done: true });
  });

  it('stops on its ramp when takeUntil fires', async () => {
    const { sim, x } = await openRig();
    const halt$ = new Subject<void>();
    record(moveTo$(x, 1_000_000, SPEED).pipe(takeUntil(halt$)));
    await sim.advanceAsync(500);
    const from = x.command;
    halt$.next();
    expect(x.state).toBe(AxisState.Stopping);
    await sim.advanceAsync(500);
    expect(x.state).toBe(AxisState.Standstill);
    // Half of 100,000 pulses a second, for 0.1 s.
    expect(Math.abs(x.position - from - 5000)).toBeLessThan(150);
  });

  it('goes to the latest target under switchMap', async () => {
    const { sim, x } = await openRig();
    const targets$ = new Subject<number>();
    const seen = record(targets$.pipe(switchMap((target) => moveTo$(x, target, SPEED))));
    targets$.next(1_000_000);
    await sim.advanceAsync(300);
    targets$.next(500_000);
    targets$.next(-10_000);
    seen.values.length = 0;
    await sim.advanceAsync(2000);
    expect(seen.error).toBeUndefined();
    expect(seen.values.at(-1)).toEqual({ position: -10_000, fraction: 1, done: true });
    const fractions = seen.values.map(({ fraction }) => fraction);
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  });

  it("leaves another's move alone, whether it was refused or has finished", async () => {
    const { sim, x } = await openRig();
    const finished = record(moveTo$(x, 100, SPEED));
    await sim.advanceAsync(500);
    const other = x.moveTo(50_000, SPEED);
    finished.stop();
    record(moveTo$(x, 0, SPEED)).stop();
    const refused = record(moveTo$(x, 0, SPEED));
    await sim.run(other);
    expect(refused).toMatchObject({ values: [], error: { reason: 'busy' } });
    expect(x.position).toBe(50_000);
  });

  it('errors on a fault, on its own signal and on close, and is never reported done', async () => {
    const { sim, system, card, x, y } = await openRig();
    await sim.run(card.axis(3).enable());
    const own = new AbortController();
    const moves = [
      moveTo$(x, 1_000_000, SPEED),
      moveTo$(y, 1_000_000, { ...SPEED, signal: own.signal }),
      moveTo$(card.axis(3), 1_000_000, SPEED),
    ].map(record);
    await sim.advanceAsync(200);
    sim.axis(X).raiseAlarm(AlarmCode.Overload);
    own.abort();
    await sim.advanceAsync(300);
    expect(y.moving).toBe(false);
    await sim.run(system.close());
    expect(moves.map(({ error }) => error)).toMatchObject(
      ['alarm', 'interrupted', 'interrupted'].map((reason) => ({ reason })),
    );
    expect(moves.flatMap(({ values }) => values).filter(({ done }) => done)).toEqual([]);
  });

  it('warns when the stop after an unsubscribe fails', async () => {
    const { sim, x } = await openRig();
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => undefined);
    onTestFinished(() => warn.mockRestore());
    const seen = record(moveTo$(x, 1_000_000, SPEED));
    await sim.advanceAsync(200);
    sim.failCall('_DMC_01_sd_stop', ErrorCode.ServoOnFirst);
    sim.failCall('_DMC_01_emg_stop', ErrorCode.ServoOnFirst);
    seen.stop();
    await sim.advanceAsync(3000);
    expect(warn.mock.calls).toMatchObject([[{ reason: 'failed' }]]);
  });

  it('refuses bad input, and moves nothing', async () => {
    const { sim, x, xy } = await openRig();
    const bad = [
      moveTo$(x, NaN, SPEED),
      moveTo$(x, 5, { velocty: 5 } as never),
      moveBy$(xy, [1], SPEED),
    ].map(record);
    await sim.advanceAsync(50);
    for (const seen of bad)
      expect(seen).toMatchObject({ values: [], error: expect.any(ArgumentError) });
    expect(() => moveTo$(X as never, 5)).toThrow('axis must be an Axis or a Group');
    expect(() => jog$(x, 5, { periodMs: 0 })).toThrow('periodMs must be');
    expect(sim.calls.filter(({ symbol }) => symbol.includes('start'))).toEqual([]);
  });
});

describe('other motions as observables', () => {
  it('jog for as long as they are subscribed', async () => {
    const { sim, x } = await openRig();
    const seen = record(jog$(x, -10_000));
    await sim.advanceAsync(1000);
    expect(x.velocity).toBeCloseTo(-10_000, -2);
    seen.stop();
    await sim.advanceAsync(300);
    expect(x.state).toBe(AxisState.Standstill);
  });

  it('home', async () => {
    const { sim, x } = await openRig();
    const homing$ = home$(x, { method: HomeMethod.NegativeLimit, position: 40, periodMs: 500 });
    expect(await sim.run(lastValueFrom(homing$))).toEqual({ position: 40, done: true });
  });

  it('follow a path and count its segments', async () => {
    const { sim, xy } = await openRig();
    const path = [1, 2, 3].map((i) => ({ kind: 'line', to: [1000 * i, 10 * i * i] }) as const);
    expect(await sim.run(lastValueFrom(follow$(xy, path, SPEED)))).toEqual({
      positions: [3000, 90],
      sent: 3,
      completed: 3,
      done: true,
    });
  });

  it('wrap any motion that takes a signal', async () => {
    const { sim, xy } = await openRig();
    const start = (signal: AbortSignal) => xy.startTogether([9e5, 8e5], { ...SPEED, signal });
    const seen = record(motion$(xy, start));
    await sim.advanceAsync(200);
    expect(seen.values.at(-1)!.positions[1]).toBeGreaterThan(10_000);
    seen.stop();
    await sim.advanceAsync(300);
    expect(xy.moving).toBe(false);
  });
});
