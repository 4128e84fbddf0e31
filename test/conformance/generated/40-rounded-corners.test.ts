// Generated from spec/examples/ and spec/functions/40-rounded-corners.yaml. Do not edit: change the spec and run `generate`.
import { CornerMode, Curve, Positioning } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { between, refusal } from '../matchers.js';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('40. Rounded corners', (route) => {
  // From the manual; we completed `decelTime`, `curve`, `positioning`.
  // The manual names one axis where two are needed.
  test('startRlineXy refuses addresses [manual 40.1]', () => {
    const { api } = route.start('offOrigin');
    expect(() => api.startRlineXy([{ card: 0, node: 1 }], {
      cornerX: 0,
      cornerY: 10_000,
      endX: 10_000,
      endY: 10_000,
      mode: CornerMode.CornerToArcStart,
      size: 3000,
      startVelocity: 100,
      maxVelocity: 5000,
      accelTime: 0.1,
      decelTime: 0.1,
      curve: Curve.Trapezoid,
      positioning: Positioning.Relative,
    })).toThrow(refusal('addresses'));
  });

  // The manual's move, on nodes 1 and 2.
  test('startRlineXy ends on (20000, -10000) [derived]', () => {
    const { api, expectTravel } = route.start('offOrigin');
    api.startRlineXy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      cornerX: 0,
      cornerY: 10_000,
      endX: 10_000,
      endY: 10_000,
      mode: CornerMode.CornerToArcStart,
      size: 3000,
      startVelocity: 100,
      maxVelocity: 5000,
      accelTime: 0.1,
      decelTime: 0.1,
      curve: Curve.Trapezoid,
      positioning: Positioning.Relative,
    });
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[10_000, -13_000], [10_879, -10_879], [13_000, -10_000]],
      end: [20_000, -10_000],
      ms: 3840,
    });
  });

  // The middle of the arc passes 1,000 pulses from the corner.
  test('startRlineXy ends on (34000, 7000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startRlineXy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      cornerX: 10_000,
      cornerY: 0,
      endX: 34_000,
      endY: 7000,
      mode: CornerMode.CornerToArc,
      size: 1000,
      startVelocity: 0,
      maxVelocity: 40_000,
      accelTime: 0.1,
      decelTime: 0.2,
      curve: Curve.SCurve,
      positioning: Positioning.Absolute,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 2 })).toEqual(between(-19_750, -19_575));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[10_000, -3000], [10_800, -600], [12_880, 840]],
      end: [34_000, 7000],
      ms: 1204,
    });
  });

  test('startRlineXyz ends on (39000, -12800, 14600) [derived]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startRlineXyz([{ card: 0, node: 1 }, { card: 0, node: 2 }, { card: 0, node: 3 }], {
      cornerX: 20_000,
      cornerY: 0,
      cornerZ: 0,
      endX: 29_000,
      endY: 7200,
      endZ: 9600,
      mode: CornerMode.Radius,
      size: 8000,
      startVelocity: 0,
      maxVelocity: 40_000,
      accelTime: 0.1,
      decelTime: 0.2,
      curve: Curve.Trapezoid,
      positioning: Positioning.Relative,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(between(10_480, 10_521));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }, { card: 0, node: 3 }], {
      via: [[26_000, -20_000, 5000], [29_578, -19_493, 5676], [32_400, -18_080, 7560]],
      end: [39_000, -12_800, 14_600],
      ms: 960,
    });
  });

  // The manual names one axis where two are needed.
  test('startV3RlineXy refuses addresses [manual 40.3]', () => {
    const { api } = route.start('offOrigin');
    expect(() => api.startV3RlineXy([{ card: 0, node: 1 }], {
      cornerX: 0,
      cornerY: 10_000,
      endX: 10_000,
      endY: 10_000,
      mode: CornerMode.CornerToArcStart,
      size: 3000,
      startVelocity: 100,
      cruiseVelocity: 50_000,
      endVelocity: 20_000,
      firstRampTime: 0.2,
      secondRampTime: 0.1,
      curve: Curve.Trapezoid,
      positioning: Positioning.Relative,
    })).toThrow(refusal('addresses'));
  });

  // The manual's move, on nodes 1 and 2. Its comment calls positioning 0 absolute, but that is
  // relative.
  test('startV3RlineXy ends on (20000, -10000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startV3RlineXy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      cornerX: 0,
      cornerY: 10_000,
      endX: 10_000,
      endY: 10_000,
      mode: CornerMode.CornerToArcStart,
      size: 3000,
      startVelocity: 100,
      cruiseVelocity: 50_000,
      endVelocity: 20_000,
      firstRampTime: 0.2,
      secondRampTime: 0.1,
      curve: Curve.Trapezoid,
      positioning: Positioning.Relative,
    });
    sim.advance(100);
    expect(api.getCommand({ card: 0, node: 2 })).toEqual(between(-18_768, -18_717));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[10_000, -13_000], [10_879, -10_879], [13_000, -10_000]],
      end: [20_000, -10_000],
      ms: 404,
    });
  });

  // The manual names one axis where three are needed.
  test('startV3RlineXyz refuses addresses [manual 40.4]', () => {
    const { api } = route.start('offOrigin');
    expect(() => api.startV3RlineXyz([{ card: 0, node: 1 }], {
      cornerX: 0,
      cornerY: 10_000,
      cornerZ: 10_000,
      endX: 10_000,
      endY: 10_000,
      endZ: 10_000,
      mode: CornerMode.CornerToArcStart,
      size: 3000,
      startVelocity: 100,
      cruiseVelocity: 50_000,
      endVelocity: 20_000,
      firstRampTime: 0.2,
      secondRampTime: 0.1,
      curve: Curve.Trapezoid,
      positioning: Positioning.Relative,
    })).toThrow(refusal('addresses'));
  });

  // The manual's move, on nodes 1 to 3.
  test('startV3RlineXyz ends on (20000, -10000, 15000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startV3RlineXyz([{ card: 0, node: 1 }, { card: 0, node: 2 }, { card: 0, node: 3 }], {
      cornerX: 0,
      cornerY: 10_000,
      cornerZ: 10_000,
      endX: 10_000,
      endY: 10_000,
      endZ: 10_000,
      mode: CornerMode.CornerToArcStart,
      size: 3000,
      startVelocity: 100,
      cruiseVelocity: 50_000,
      endVelocity: 20_000,
      firstRampTime: 0.2,
      secondRampTime: 0.1,
      curve: Curve.Trapezoid,
      positioning: Positioning.Relative,
    });
    sim.advance(100);
    expect(api.getCommand({ card: 0, node: 2 })).toEqual(between(-19_129, -19_093));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }, { card: 0, node: 3 }], {
      via: [[10_000, -12_121, 12_879], [10_879, -10_621, 14_379], [13_000, -10_000, 15_000]],
      end: [20_000, -10_000, 15_000],
      ms: 487,
    });
  });
});
