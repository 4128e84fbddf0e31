// Generated from spec/examples/ and spec/functions/21-lines-xyz.yaml. Do not edit: change the spec and run `generate`.
import { Curve, Positioning } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { between } from '../matchers.js';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('21. Lines on three axes', (route) => {
  test('startTrMoveXyz ends on (90000, 100000, -235000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startTrMoveXyz([{ card: 0, node: 1 }, { card: 0, node: 2 }, { card: 0, node: 3 }], {
      distanceX: 80_000,
      distanceY: 120_000,
      distanceZ: -240_000,
      startVelocity: 0,
      maxVelocity: 40_000,
      accelTime: 0.1,
      decelTime: 0.2,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 3 })).toEqual(between(4554, 4589));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }, { card: 0, node: 3 }], {
      via: [[50_000, 40_000, -115_000]],
      end: [90_000, 100_000, -235_000],
      ms: 7100,
    });
  });

  test('startSrMoveXyz ends on (90000, 100000, -235000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startSrMoveXyz([{ card: 0, node: 1 }, { card: 0, node: 2 }, { card: 0, node: 3 }], {
      distanceX: 80_000,
      distanceY: 120_000,
      distanceZ: -240_000,
      startVelocity: 0,
      maxVelocity: 40_000,
      accelTime: 0.1,
      decelTime: 0.2,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 3 })).toEqual(between(4635, 4786));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }, { card: 0, node: 3 }], {
      via: [[50_000, 40_000, -115_000]],
      end: [90_000, 100_000, -235_000],
      ms: 7100,
    });
  });

  test('startTaMoveXyz ends on (-70000, 100000, 245000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startTaMoveXyz([{ card: 0, node: 1 }, { card: 0, node: 2 }, { card: 0, node: 3 }], {
      positionX: -70_000,
      positionY: 100_000,
      positionZ: 245_000,
      startVelocity: 0,
      maxVelocity: 40_000,
      accelTime: 0.1,
      decelTime: 0.2,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 3 })).toEqual(between(5411, 5446));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }, { card: 0, node: 3 }], {
      via: [[-30_000, 40_000, 125_000]],
      end: [-70_000, 100_000, 245_000],
      ms: 7100,
    });
  });

  test('startSaMoveXyz ends on (-70000, 100000, 245000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startSaMoveXyz([{ card: 0, node: 1 }, { card: 0, node: 2 }, { card: 0, node: 3 }], {
      positionX: -70_000,
      positionY: 100_000,
      positionZ: 245_000,
      startVelocity: 0,
      maxVelocity: 40_000,
      accelTime: 0.1,
      decelTime: 0.2,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 3 })).toEqual(between(5214, 5365));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }, { card: 0, node: 3 }], {
      via: [[-30_000, 40_000, 125_000]],
      end: [-70_000, 100_000, 245_000],
      ms: 7100,
    });
  });

  // From the manual; we completed `secondRampTime`, `curve`, `positioning`.
  test('startV3MoveXyz ends on (35000, 30000, 80000) [manual 21.5]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startV3MoveXyz([{ card: 0, node: 1 }, { card: 0, node: 2 }, { card: 0, node: 3 }], {
      targetX: 25_000,
      targetY: 50_000,
      targetZ: 75_000,
      startVelocity: 0,
      cruiseVelocity: 50_000,
      endVelocity: 20_000,
      firstRampTime: 0.2,
      secondRampTime: 0.1,
      curve: Curve.Trapezoid,
      positioning: Positioning.Relative,
    });
    sim.advance(100);
    expect(api.getCommand({ card: 0, node: 3 })).toEqual(between(5982, 6023));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }, { card: 0, node: 3 }], {
      via: [[22_500, 5000, 42_500]],
      end: [35_000, 30_000, 80_000],
      ms: 1901,
    });
  });
});
