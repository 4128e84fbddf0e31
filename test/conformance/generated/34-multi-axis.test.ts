// Generated from spec/examples/ and spec/functions/34-multi-axis.yaml. Do not edit: change the spec and run `generate`.
import { Curve, ErrorCode, Positioning } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { between, failure } from '../matchers.js';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('34. Lines on many axes', (route) => {
  // The manual lists slots 0 to 3, but a servo has slot 0 alone.
  test('multiAxesMove fails with SlotId [manual 34.1]', () => {
    const { api } = route.start('offOrigin');
    expect(() => api.multiAxesMove([{ card: 0, node: 1, slot: 0 }, { card: 0, node: 2, slot: 1 }, { card: 0, node: 3, slot: 2 }, { card: 0, node: 4, slot: 3 }], {
      targets: [1000, 2000, 3000, 6000],
      startVelocity: 1000,
      maxVelocity: 50_000,
      accelTime: 0.1,
      decelTime: 0.1,
      curve: Curve.Trapezoid,
      positioning: Positioning.Relative,
    })).toThrow(failure(ErrorCode.SlotId));
  });

  // The manual's move, on slot 0 of each node. Its comment calls positioning 0 absolute, but that
  // is relative.
  test('multiAxesMove ends on (11000, -18000, 8000, 6000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.multiAxesMove([{ card: 0, node: 1 }, { card: 0, node: 2 }, { card: 0, node: 3 }, { card: 0, node: 4 }], {
      targets: [1000, 2000, 3000, 6000],
      startVelocity: 1000,
      maxVelocity: 50_000,
      accelTime: 0.1,
      decelTime: 0.1,
      curve: Curve.Trapezoid,
      positioning: Positioning.Relative,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 4 })).toEqual(between(540, 584));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }, { card: 0, node: 3 }, { card: 0, node: 4 }], {
      via: [[10_500, -19_000, 6500, 3000]],
      end: [11_000, -18_000, 8000, 6000],
      ms: 189,
    });
  });

  // The longer side takes 4 s at this speed, where the path would take 5 s.
  test('linerSpeedMaster ends on (30000, 40000) [derived]', () => {
    const { api, expectTravel } = route.start('servos');
    api.linerSpeedMaster({ card: 0, node: 1 }, { mode: 1 });
    api.startTrMoveXy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      distanceX: 30_000,
      distanceY: 40_000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      end: [30_000, 40_000],
      ms: 4100,
    });
  });

  // From the manual; we completed `secondRampTime`, `curve`, `positioning`.
  // The manual lists slots 0 to 3, but a servo has slot 0 alone.
  test('startV3MultiAxes fails with SlotId [manual 34.3]', () => {
    const { api } = route.start('offOrigin');
    expect(() => api.startV3MultiAxes([{ card: 0, node: 1, slot: 0 }, { card: 0, node: 2, slot: 1 }, { card: 0, node: 3, slot: 2 }, { card: 0, node: 4, slot: 3 }], {
      targets: [1000, 2000, 3000, 6000],
      startVelocity: 1000,
      cruiseVelocity: 50_000,
      endVelocity: 20_000,
      firstRampTime: 0.2,
      secondRampTime: 0.1,
      curve: Curve.Trapezoid,
      positioning: Positioning.Relative,
    })).toThrow(failure(ErrorCode.SlotId));
  });

  test('startV3MultiAxes ends on (20000, 0, 35000, 60000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startV3MultiAxes([{ card: 0, node: 1 }, { card: 0, node: 2 }, { card: 0, node: 3 }, { card: 0, node: 4 }], {
      targets: [20_000, 0, 35_000, 60_000],
      startVelocity: 1000,
      cruiseVelocity: 50_000,
      endVelocity: 20_000,
      firstRampTime: 0.2,
      secondRampTime: 0.1,
      curve: Curve.SCurve,
      positioning: Positioning.Absolute,
    });
    sim.advance(100);
    expect(api.getCommand({ card: 0, node: 4 })).toEqual(between(604, 969));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }, { card: 0, node: 3 }, { card: 0, node: 4 }], {
      via: [[15_000, -10_000, 20_000, 30_000]],
      end: [20_000, 0, 35_000, 60_000],
      ms: 1442,
    });
  });
});
