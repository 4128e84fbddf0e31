import { describe, expect, it } from 'vitest';
import { ArgumentError } from '../src/index.js';
import { firstMissed, peaks, steps } from './look-ahead/measures.js';
import { callMs } from './rig.js';
import { openTable } from './table-rig.js';

/** In mm/s². A stop rounds the rows a second time, and each time adds up to 20. */
const MOST = 1040;

/** Once round a circle of radius 20 mm in 3 s, from rest to rest. */
const CIRCLE = Array.from({ length: 3000 }, (_, k) => {
  const angle = Math.PI * (1 - Math.cos((Math.PI * (k + 1)) / 3000));
  return [20 * Math.sin(angle), 20 - 20 * Math.cos(angle)];
});

/** A move along x that gains and loses speed at this rate, for so many cycles each. */
function ramps(acceleration, cycles) {
  const at = (k) => (acceleration * (k / 1000) ** 2) / 2;
  return Array.from({ length: 2 * cycles }, (_, k) => [
    k < cycles ? at(k + 1) : 2 * at(cycles) - at(2 * cycles - k - 1),
    0,
  ]);
}

describe('followTable', () => {
  it('takes rows in the units of reversed axes with work offsets', async () => {
    const { sim, system, group, x, y, points } = await openTable({
      settings: [{ reversed: true }, {}],
    });
    await sim.run(y.moveTo(5));
    y.setWorkOffset(5);
    points.length = 0;
    await sim.run(group.followTable(ramps(1000, 100)));
    expect([x, y].map(({ address }) => system.api.getCommand(address))).toEqual([
      -1_000_000, 500_000,
    ]);
    expect(points.at(-1)).toEqual([10, 0]);
  });

  it.each([
    ['too fast', ramps(1000, 120), {}],
    ['too hard', ramps(1100, 50), {}],
    [
      'too hard, by less than rounding shows between two rows',
      ramps(1300, 50),
      { pulsesPerUnit: 500 },
    ],
    ['cut off at speed', ramps(1000, 50).slice(0, 60), {}],
  ])('refuses rows that are %s, before anything moves', async (_, rows, settings) => {
    const { group, points, outcome } = await openTable({ settings: [settings, {}] });
    expect(await outcome(group.followTable(rows))).toBeInstanceOf(ArgumentError);
    expect(peaks(points, 1)).toEqual([0, 0]);
  });

  it('refuses rows beyond a soft limit, and takes an axis that is outside towards them', async () => {
    const { sim, group, x, points, outcome } = await openTable();
    x.setSoftLimits({ min: 1, max: 19 });
    expect(await outcome(group.followTable(CIRCLE))).toMatchObject({ reason: 'soft-limit' });
    expect(peaks(points, 1)).toEqual([0, 0]);
    await sim.run(group.followTable(ramps(1000, 100)));
  });

  it('refuses rows into a switch that is pressed', async () => {
    const { group, x, y, outcome } = await openTable({ node: { limits: { positive: 100_000 } } });
    await outcome(x.moveTo(5, { velocity: 5 }));
    const back = ramps(1000, 20).map(([at]) => [x.command, -at]);
    const into = ramps(1000, 20).map(([at]) => [x.command + at, -0.4]);
    expect(await outcome(group.followTable([...back, ...into]))).toMatchObject({
      reason: 'hardware-limit',
    });
    expect(y.command).toBe(0);
  });

  it('stops on its rows when a stream brings a bad one', async () => {
    const { group, points, outcome } = await openTable();
    const error = await outcome(group.followTable([...CIRCLE.slice(0, 2500), [99, 99]].values()));
    expect(error).toMatchObject({ reason: 'failed', cause: { parameter: 'rows[2500][0]' } });
    expect(firstMissed(points, [[0, 0], ...CIRCLE], 1e-4)).toBe(-1);
    expect(Math.max(...peaks(points, 2)) * 1e6).toBeLessThan(MOST);
  });

  describe.each([
    [{}, false],
    [{ tableStopRamps: false, ddaRowsDropped: false, ddaMask: false }, false],
    [{ ddaMask: false }, true],
  ])('on a card with the assumptions %j, told: %s', (assumptions, told) => {
    it.each(['stop', 'pause'])(
      '%s slows it down on its rows, and leaves none behind',
      async (method) => {
        const { sim, system, group, spare, points, outcome } = await openTable({
          assumptions,
          told,
        });
        await sim.run(spare.moveTo(3));
        const playing = outcome(group.followTable(CIRCLE));
        let since;
        sim.clock.after(1400, () => ([since] = [points.length, group[method]()]));
        expect(await playing).toMatchObject({ reason: 'interrupted' });
        expect(steps(points)[since + 150] / steps(points)[since]).toBeLessThan(0.7);
        expect(firstMissed(points, [[0, 0], ...CIRCLE], 1e-4)).toBe(-1);
        expect(Math.max(...peaks(points, 2)) * 1e6).toBeLessThan(MOST);
        expect([system.api.getDdaCnt({ card: 0 }), spare.command]).toEqual([0, 3]);
      },
    );
  });

  it('lengthens a stop that would break maxAcceleration', async () => {
    const { sim, group, points, outcome } = await openTable();
    const playing = outcome(group.followTable(ramps(200, 500)));
    sim.clock.after(450, () => group.stop({ decelTime: 0.001 }));
    await playing;
    expect(peaks(points, 2)[0] * 1e6).toBeLessThan(MOST);
    expect(points.at(-1)[0]).toBeLessThan(callMs ? 35.5 : 35);
  });
});
