// Generated from spec/examples/ and spec/functions/19-lines-xy.yaml. Do not edit: change the spec and run `generate`.
import { Curve, Positioning } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { between, refusal } from '../matchers.js';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('19. Lines on two axes', (route) => {
  test('startTrMoveXy ends on (40000, -60000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startTrMoveXy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      distanceX: 30_000,
      distanceY: -40_000,
      startVelocity: 0,
      maxVelocity: 40_000,
      accelTime: 0.1,
      decelTime: 0.2,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 2 })).toEqual(between(-20_417, -20_384));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[25_000, -40_000]],
      end: [40_000, -60_000],
      ms: 1350,
    });
  });

  // From the manual; we completed `decelTime`.
  test('startSrMoveXy ends on (60000, 80000) [manual 19.2]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startSrMoveXy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      distanceX: 50_000,
      distanceY: 100_000,
      startVelocity: 0,
      maxVelocity: 50_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 2 })).toEqual(between(-19_721, -19_524));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[35_000, 30_000]],
      end: [60_000, 80_000],
      ms: 2286,
    });
  });

  // From the manual; we completed `decelTime`.
  test('startTaMoveXy ends on (50000, 100000) [manual 19.3]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startTaMoveXy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      positionX: 50_000,
      positionY: 100_000,
      startVelocity: 0,
      maxVelocity: 50_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 2 })).toEqual(between(-19_431, -19_383));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[30_000, 40_000]],
      end: [50_000, 100_000],
      ms: 2580,
    });
  });

  // From the manual; we completed `decelTime`.
  // The manual lists nodes 0 and 1, but node IDs start at 1.
  test('startSaMoveXy refuses addresses[0].node [manual 19.4]', () => {
    const { api } = route.start('offOrigin');
    expect(() => api.startSaMoveXy([{ card: 0, node: 0 }, { card: 0, node: 1 }], {
      positionX: 50_000,
      positionY: 100_000,
      startVelocity: 0,
      maxVelocity: 50_000,
      accelTime: 0.1,
      decelTime: 0.1,
    })).toThrow(refusal('addresses[0].node'));
  });

  // The manual's move, on nodes 1 and 2.
  test('startSaMoveXy ends on (50000, 100000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startSaMoveXy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      positionX: 50_000,
      positionY: 100_000,
      startVelocity: 0,
      maxVelocity: 50_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 2 })).toEqual(between(-19_704, -19_496));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[30_000, 40_000]],
      end: [50_000, 100_000],
      ms: 2580,
    });
  });

  // From the manual; we completed `secondRampTime`, `curve`, `positioning`.
  // The manual lists nodes 0 and 1, but node IDs start at 1.
  test('startV3MoveXy refuses addresses[0].node [manual 19.5]', () => {
    const { api } = route.start('offOrigin');
    expect(() => api.startV3MoveXy([{ card: 0, node: 0 }, { card: 0, node: 1 }], {
      targetX: 50_000,
      targetY: 100_000,
      startVelocity: 0,
      cruiseVelocity: 50_000,
      endVelocity: 20_000,
      firstRampTime: 0.2,
      secondRampTime: 0.1,
      curve: Curve.Trapezoid,
      positioning: Positioning.Relative,
    })).toThrow(refusal('addresses[0].node'));
  });

  // The manual's move, on nodes 1 and 2.
  test('startV3MoveXy ends on (60000, 80000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startV3MoveXy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      targetX: 50_000,
      targetY: 100_000,
      startVelocity: 0,
      cruiseVelocity: 50_000,
      endVelocity: 20_000,
      firstRampTime: 0.2,
      secondRampTime: 0.1,
      curve: Curve.Trapezoid,
      positioning: Positioning.Relative,
    });
    sim.advance(100);
    expect(api.getCommand({ card: 0, node: 2 })).toEqual(between(-18_905, -18_859));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[35_000, 30_000]],
      end: [60_000, 80_000],
      ms: 2266,
    });
  });
});
