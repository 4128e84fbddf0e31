// Generated from spec/examples/ and spec/functions/18-single-axis.yaml. Do not edit: change the spec and run `generate`.
import { Curve, ErrorCode, FeedOverrideMode, Positioning } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { between, failure } from '../matchers.js';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('18. Single-axis moves', (route) => {
  test('startTrMove ends on (100000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startTrMove({ card: 0, node: 1 }, {
      distance: 90_000,
      startVelocity: 0,
      maxVelocity: 40_000,
      accelTime: 0.1,
      decelTime: 0.2,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(between(10_480, 10_521));
    expectTravel([{ card: 0, node: 1 }], { end: [100_000], ms: 2350 });
  });

  test('startSrMove ends on (-80000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startSrMove({ card: 0, node: 1 }, {
      distance: -90_000,
      startVelocity: 0,
      maxVelocity: 40_000,
      accelTime: 0.1,
      decelTime: 0.2,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(between(9575, 9750));
    expectTravel([{ card: 0, node: 1 }], { end: [-80_000], ms: 2350 });
  });

  test('startTaMove ends on (150000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startTaMove({ card: 0, node: 1 }, {
      position: 150_000,
      startVelocity: 0,
      maxVelocity: 40_000,
      accelTime: 0.1,
      decelTime: 0.2,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(between(10_480, 10_521));
    expectTravel([{ card: 0, node: 1 }], { end: [150_000], ms: 3600 });
  });

  test('startSaMove ends on (-70000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startSaMove({ card: 0, node: 1 }, {
      position: -70_000,
      startVelocity: 0,
      maxVelocity: 40_000,
      accelTime: 0.1,
      decelTime: 0.2,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(between(9575, 9750));
    expectTravel([{ card: 0, node: 1 }], { end: [-70_000], ms: 2100 });
  });

  // The new target lies 5,000 pulses beyond the axis, which needs 500 of them to stop.
  test('pChange ends on (14500) [derived]', () => {
    const { api, expectTravel } = route.start('cruising');
    api.pChange({ card: 0, node: 1 }, { position: 14_500 });
    expectTravel([{ card: 0, node: 1 }], { end: [14_500], ms: 550 });
  });

  test('vChange ends on (100000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('cruising');
    api.vChange({ card: 0, node: 1 }, { velocity: 30_000, changeTime: 0.2 });
    sim.advance(100);
    expect(api.getCurrentSpeed({ card: 0, node: 1 })).toEqual(between(19_800, 20_200));
    sim.advance(110);
    expect(api.getCurrentSpeed({ card: 0, node: 1 })).toEqual(30_000);
    expectTravel([{ card: 0, node: 1 }], { end: [100_000] });
  });

  test('startTrMove2seg ends on (1010000) [manual 18.7]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startTrMove2seg({ card: 0, node: 1 }, {
      distance: 500_000,
      distance2: 500_000,
      startVelocity: 1000,
      maxVelocity: 10_000,
      maxVelocity2: 30_000,
      accelTime: 0.1,
      changeTime: 0.1,
      decelTime: 0.1,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(between(10_157, 10_169));
    expectTravel([{ card: 0, node: 1 }], { end: [1_010_000], ms: 66_743 });
  });

  // Both segments must point the same way.
  test('startTrMove2seg fails with SegmentDirection [derived]', () => {
    const { api } = route.start('offOrigin');
    expect(() => api.startTrMove2seg({ card: 0, node: 1 }, {
      distance: 500_000,
      distance2: -500_000,
      startVelocity: 1000,
      maxVelocity: 10_000,
      maxVelocity2: 30_000,
      accelTime: 0.1,
      changeTime: 0.1,
      decelTime: 0.1,
    })).toThrow(failure(ErrorCode.SegmentDirection));
  });

  test('startSrMove2seg ends on (160000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startSrMove2seg({ card: 0, node: 1 }, {
      distance: 80_000,
      distance2: 70_000,
      startVelocity: 0,
      maxVelocity: 40_000,
      maxVelocity2: 20_000,
      accelTime: 0.1,
      changeTime: 0.3,
      decelTime: 0.2,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(between(10_250, 10_425));
    expectTravel([{ card: 0, node: 1 }], { end: [160_000], ms: 5450 });
  });

  test('startTaMove2seg ends on (150000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startTaMove2seg({ card: 0, node: 1 }, {
      position: 80_000,
      position2: 150_000,
      startVelocity: 0,
      maxVelocity: 40_000,
      maxVelocity2: 20_000,
      accelTime: 0.1,
      changeTime: 0.3,
      decelTime: 0.2,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(between(10_480, 10_521));
    expectTravel([{ card: 0, node: 1 }], { end: [150_000], ms: 5200 });
  });

  test('startSaMove2seg ends on (150000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startSaMove2seg({ card: 0, node: 1 }, {
      position: 80_000,
      position2: 150_000,
      startVelocity: 0,
      maxVelocity: 40_000,
      maxVelocity2: 20_000,
      accelTime: 0.1,
      changeTime: 0.3,
      decelTime: 0.2,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(between(10_250, 10_425));
    expectTravel([{ card: 0, node: 1 }], { end: [150_000], ms: 5200 });
  });

  // From the manual; we completed `decelTime`.
  test('startTrMove2seg2 ends on (1010000) [manual 18.11]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startTrMove2seg2({ card: 0, node: 1 }, {
      distance: 500_000,
      distance2: 500_000,
      startVelocity: 1000,
      maxVelocity: 10_000,
      maxVelocity2: 30_000,
      accelTime: 0.1,
      changeTime: 0.1,
      decelTime: 0.1,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(between(10_157, 10_169));
    expectTravel([{ card: 0, node: 1 }], { end: [1_010_000], ms: 66_610 });
  });

  test('startSrMove2seg2 ends on (160000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startSrMove2seg2({ card: 0, node: 1 }, {
      distance: 80_000,
      distance2: 70_000,
      startVelocity: 0,
      maxVelocity: 40_000,
      maxVelocity2: 20_000,
      accelTime: 0.1,
      changeTime: 0.3,
      decelTime: 0.2,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(between(10_250, 10_425));
    expectTravel([{ card: 0, node: 1 }], { end: [160_000], ms: 5675 });
  });

  test('startTaMove2seg2 ends on (150000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startTaMove2seg2({ card: 0, node: 1 }, {
      position: 80_000,
      position2: 150_000,
      startVelocity: 0,
      maxVelocity: 40_000,
      maxVelocity2: 20_000,
      accelTime: 0.1,
      changeTime: 0.3,
      decelTime: 0.2,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(between(10_480, 10_521));
    expectTravel([{ card: 0, node: 1 }], { end: [150_000], ms: 5425 });
  });

  test('startSaMove2seg2 ends on (150000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startSaMove2seg2({ card: 0, node: 1 }, {
      position: 80_000,
      position2: 150_000,
      startVelocity: 0,
      maxVelocity: 40_000,
      maxVelocity2: 20_000,
      accelTime: 0.1,
      changeTime: 0.3,
      decelTime: 0.2,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(between(10_250, 10_425));
    expectTravel([{ card: 0, node: 1 }], { end: [150_000], ms: 5425 });
  });

  test('feedrateOverwrite ends on (100000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('cruising');
    api.feedrateOverwrite({ card: 0, node: 1 }, {
      mode: FeedOverrideMode.Percent,
      value: 200,
      changeTime: 0.1,
    });
    sim.advance(110);
    expect(api.getCurrentSpeed({ card: 0, node: 1 })).toEqual(20_000);
    expect(api.feedrateOverwrite({ card: 0, node: 1 }, {
      mode: FeedOverrideMode.Percent,
      value: 200,
      changeTime: 0.1,
    })).toEqual(ErrorCode.OverrideUnchanged);
    expectTravel([{ card: 0, node: 1 }], { end: [100_000] });
  });

  // From the manual; we completed `secondRampTime`, `curve`, `positioning`.
  test('startV3Move ends on (110000) [manual 18.16]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startV3Move({ card: 0, node: 1 }, {
      target: 100_000,
      startVelocity: 0,
      cruiseVelocity: 50_000,
      endVelocity: 20_000,
      firstRampTime: 0.2,
      secondRampTime: 0.1,
      curve: Curve.Trapezoid,
      positioning: Positioning.Relative,
    });
    sim.advance(100);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(between(11_225, 11_276));
    expectTravel([{ card: 0, node: 1 }], { end: [110_000], ms: 2030 });
  });
});
