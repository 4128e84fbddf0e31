import { decodeMotionStatus, DeviceError } from '@pci-dmc/core';
import { ErrorCode } from '@pci-dmc/ffi';
import { sample, SIGNALS, type SampleBatch } from '@pci-dmc/rx';
import { lastValueFrom, toArray } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { openRig, range, record, X } from './rig.js';

const joined = <B>(batches: B[], column: (batch: B) => Float64Array) =>
  batches.flatMap((batch) => [...column(batch)]);

describe('sampling the simulator', () => {
  it('gives every cycle, with what the axis itself reads in that cycle', async () => {
    const { sim, x, y } = await openRig();
    x.configure({ pulsesPerUnit: 200 });
    const start = sim.clock.now();
    const seen = record(sample([y, x], { signals: SIGNALS, durationMs: 300 }));
    const move = x.moveTo(100, { velocity: 1000 });
    const truth = range(0, 300).map(() => {
      sim.advance(1);
      const { position, command, velocity, rpm, torque, followingError, status } = x;
      return { position, command, velocity, rpm, torque, followingError, status: status.raw };
    });
    await move;
    expect(seen.values.map(({ length }) => length)).toEqual(Array(6).fill(50));
    expect(joined(seen.values, ({ timeMs }) => timeMs)).toEqual(range(0, 300));
    for (const name of Object.keys(truth[0]))
      expect(joined(seen.values, ({ axes }) => axes[1][name])).toEqual(truth.map((at) => at[name]));
    expect(new Set(joined(seen.values, ({ axes }) => axes[0].position))).toEqual(new Set([0]));
    expect(decodeMotionStatus(seen.values[0].axes[0].status[0]).servoOn).toBe(true);
    expect(seen.values.at(-1)).toMatchObject({
      originMs: start + 1,
      stats: { periods: 300, frames: 300, missed: 0, dropped: 0, rateHz: 1000 },
    });
    expect(seen.completed).toBe(true);
  });

  it.each(['real', 'fast'] as const)('misses no cycle on %s time, though stalled', async (time) => {
    const { x } = await openRig({ time, logCalls: false });
    await x.jog(100_000);
    const onStart = () => {
      setImmediate(() => {
        for (const end = performance.now() + 100; performance.now() < end;) void x.position;
      });
    };
    const sampling = sample(x, { signals: ['command'], durationMs: 300, onStart });
    const batches = await lastValueFrom(sampling.pipe(toArray()));
    const commands = joined(batches, ({ axes }) => axes[0].command);
    expect(commands.map((command) => command - commands[0])).toEqual(
      range(0, 300).map((cycle) => expect.closeTo(100 * cycle, -0.5)),
    );
    await x.stop();
  });

  it('keeps a longer period, and reads once what two signals need', async () => {
    const { sim, xy } = await openRig();
    const signals = ['position', 'command', 'followingError'] as const;
    const sampling = sample(xy, { signals, periodMs: 20, batchMs: 100 });
    const [seen] = [record(sampling), record(sampling)];
    sim.advance(200);
    expect(joined(seen.values, ({ timeMs }) => timeMs)).toEqual(range(0, 10).map((i) => 20 * i));
    expect(seen.values.at(-1)!.stats.rateHz).toBe(50);
    expect(sim.calls).toHaveLength(10 * 2 * 2);
  });

  it('takes the command for the position of an axis without an encoder', async () => {
    const { sim, x } = await openRig();
    x.configure({ encoder: false });
    const seen = record(sample(x, { signals: ['position', 'command'] }));
    await sim.run(x.moveTo(5000, { velocity: 100_000 }));
    const [{ position, command }] = seen.values[0].axes;
    expect(position).toEqual(command);
    expect(position.at(-1)).toBeGreaterThan(1000);
  });

  it('shows a lost link in linkErrors', async () => {
    const { sim, x } = await openRig();
    const seen = record(sample(x, { signals: ['linkErrors'] }));
    sim.advance(20);
    sim.node(X).loseLink();
    sim.advance(30);
    expect(seen.values[0].axes[0].linkErrors.findIndex((count) => count > 0)).toBe(20);
  });
});

describe('the end of a sampling', () => {
  it('reads nothing after the last subscriber', async () => {
    const { sim, x } = await openRig();
    const sampling = sample(x);
    sim.advance(10);
    const seen = record(sampling);
    sim.advance(10);
    seen.stop();
    sim.advance(100);
    expect(sim.calls).toHaveLength(10);
  });

  it('delivers the last frames on stopSignal and on close', async () => {
    const { sim, system, x } = await openRig();
    const stop = new AbortController();
    const [stopped, closed] = [sample(x, { stopSignal: stop.signal }), sample(x)].map(record);
    sim.advance(57);
    stop.abort();
    sim.advance(3);
    await sim.run(system.close());
    expect(stopped).toMatchObject({ values: [{ length: 50 }, { length: 7 }], completed: true });
    expect(closed).toMatchObject({ values: [{ length: 50 }, { length: 10 }], completed: true });
    expect(record(sample(x))).toMatchObject({ values: [], completed: true });
  });

  it('delivers the frames before a failing read, and then its error', async () => {
    const { sim, xy } = await openRig();
    const hidden = { after: 2 * 30 + 1, hiddenCode: ErrorCode.ServoOnFirst };
    sim.failCall('_DMC_01_get_position', ErrorCode.HiddenCode, hidden);
    const seen = record(sample(xy));
    sim.advance(100);
    expect(seen.values).toMatchObject([{ length: 30 }]);
    expect(seen.error).toMatchObject({
      code: ErrorCode.ServoOnFirst,
      message: expect.stringContaining('getPosition on card 0, node 2'),
    });
  });

  it('errors if onStart throws', async () => {
    const { sim, x } = await openRig();
    const seen = record(sample(x, { onStart: () => JSON.parse('{') }));
    sim.advance(200);
    expect(seen.error).toBeInstanceOf(SyntaxError);
    expect(sim.calls).toHaveLength(50);
  });
});

describe('a slow consumer', () => {
  it('holds no more than the buffer, and is told of every dropped period', async () => {
    const { sim, x } = await openRig();
    const batches: SampleBatch<'position'>[] = [];
    const consume = async () => {
      for await (const batch of sample(x, { bufferMs: 120, durationMs: 1000 })) {
        batches.push(batch);
        await sim.clock.sleep(475);
      }
    };
    await sim.run(consume());
    // Taken at 50, at 550, and after the end.
    expect(joined(batches, ({ period }) => period)).toEqual([...range(0, 170), ...range(550, 670)]);
    expect(batches.map(({ stats }) => stats.dropped)).toEqual([0, 0, 710]);
    expect(batches.at(-1)!.stats).toEqual({
      periods: 1000,
      frames: 290,
      missed: 0,
      dropped: 710,
      rateHz: 290,
    });
  });

  it('stops the sampler by leaving its loop', async () => {
    const { sim, x } = await openRig();
    const first = async () => {
      for await (const batch of sample(x)) return batch;
    };
    expect(await sim.run(first())).toHaveLength(50);
    sim.advance(100);
    expect(sim.calls).toHaveLength(50);
  });
});

describe('bad input to sample', () => {
  it.each([
    [{ periodMs: 0.5 }, 'periodMs must be an integer from 1'],
    [{ signals: [] }, 'signals must be a list of one or more'],
    [{ signals: ['speed'] }, 'signals[0] must be one of position, command, followingError'],
    [{ signals: ['torque', 'torque'] }, 'signals[1] repeats torque'],
    [{ signal: 'torque' }, 'signal is unknown; use signals'],
    [{ bufferMs: 60 }, 'bufferMs must be an integer of 100 or more'],
    [{ bufferMs: 1e9 }, 'bufferMs would take 30518 MiB'],
    [{ durationMs: NaN }, 'durationMs must be a number above 0'],
    [{ stopSignal: true }, 'stopSignal must be an AbortSignal'],
  ])('refuses %o', async (options, message) => {
    const { x } = await openRig();
    expect(() => sample(x, options as never)).toThrow(message);
  });

  it('refuses axes that cannot be sampled', async () => {
    const [{ card, x }, other] = [await openRig(), await openRig()];
    expect(() => sample([])).toThrow('a list of one or more axes');
    expect(() => sample([x, x])).toThrow('axes[1] repeats card 0, node 1');
    expect(() => sample([x, other.y])).toThrow('axes[1] belongs to another system');
    expect(() => sample([X as never])).toThrow('axes[0] must be an Axis');
    expect(() => sample(card.axis(9), { signals: ['torque'] })).toThrow(DeviceError);
  });
});
