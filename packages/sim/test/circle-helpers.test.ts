import { describe, expect, it } from 'vitest';
import { createSimulator } from '../src/index.js';
import { rawCard } from './fixtures/raw-card.js';
import { ARC_CENTRES, ARC_ENDS } from './fixtures/vendor-circles.js';

const library = rawCard(createSimulator({ time: 'manual' }));

describe('the circle helpers', () => {
  it.each(ARC_ENDS)(
    'end an arc of $angle° from $from where the vendor does',
    ({ from, round, angle, end }) => {
      expect(library.call('_misc_app_get_circle_endpoint', ...from, ...round, angle)).toEqual(end);
    },
  );

  it.each(ARC_CENTRES)(
    'centre an arc of $angle° from $from where the vendor does',
    ({ from, to, angle, centre }) => {
      const found = library.call('_misc_app_get_circle_center_point', ...from, ...to, angle);
      // Quarter turns put the centre on whole or half pulses, and a half may round either way.
      const half = (i) =>
        (angle % 180 === 0 ? from[i] + to[i] : from[0] + to[0] + from[1] + to[1]) % 2;
      const slack = (i) => (angle % 90 === 0 && half(i) ? 1 : 0);
      found.forEach((value, i) =>
        expect(Math.abs(value - centre[i])).toBeLessThanOrEqual(slack(i)),
      );
    },
  );

  it('refuse a radius of zero and leave the outputs alone', () => {
    const [x, y] = [Int32Array.of(7), Int32Array.of(8)];
    expect(library.sim.driver._misc_app_get_circle_endpoint(5, 5, 5, 5, 90, x, y)).toBe(146);
    expect(library.sim.driver._misc_app_get_circle_center_point(5, 5, 5, 5, 90, x, y)).toBe(146);
    expect([x[0], y[0]]).toEqual([7, 8]);
  });

  it.each([0, 360, -720, NaN])(
    'refuse the angle %d, for which the vendor gives garbage',
    (angle) => {
      expect(library.try('_misc_app_get_circle_center_point', 0, 0, 100, 0, angle)).toBe(145);
    },
  );

  it('refuse an answer that does not fit in 32 bits', () => {
    expect(library.try('_misc_app_get_circle_center_point', 0, 0, 1e9, 0, 0.01)).toBe(143);
    expect(library.try('_misc_app_get_circle_endpoint', 0, 0, 2e9, 0, 180)).toBe(144);
  });
});
