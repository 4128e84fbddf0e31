import { describe, expect, it } from 'vitest';
import { lone, STEADY } from './fixtures/raw-card.js';

function loadsAfter(options, targets) {
  const { axis, machine } = lone(options);
  return targets.map((target) => {
    axis.call('start_ta_move', target, ...STEADY);
    axis.settle();
    return machine.loadPosition;
  });
}

describe('the screw', () => {
  it('leaves the load standing while the motor crosses the slack', () => {
    const loads = loadsAfter({ backlash: 30, position: 500 }, [1000, 980, 900, 920, 1000]);
    expect(loads).toEqual([1500, 1500, 1430, 1430, 1500]);
  });

  it('adds the error at the nut: linear between rows, and constant beyond the ends', () => {
    const screwErrors = [
      [0, 4],
      [1000, 24],
      [2000, -6],
    ];
    const loads = loadsAfter({ backlash: 100, screwErrors }, [250, 1500, 3000, 400, -600]);
    expect(loads).toEqual([259, 1509, 2994, 514, -496]);
  });

  it('refuses rows out of order and a negative slack', () => {
    expect(() =>
      lone({
        screwErrors: [
          [5, 0],
          [5, 1],
        ],
      }),
    ).toThrow('screwErrors[1][0] must be above');
    expect(() => lone({ backlash: -1 })).toThrow('backlash must be a number from 0, not -1');
  });
});
