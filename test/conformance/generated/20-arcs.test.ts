// Generated from spec/examples/ and spec/functions/20-arcs.yaml. Do not edit: change the spec and run `generate`.
import { ArcDirection, Curve, ErrorCode, Positioning } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { between, failure } from '../matchers.js';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('20. Arcs and spirals', (route) => {
  // From the manual; we completed `decelTime`.
  test('startTrArcXy ends on (110000, 80000) [manual 20.1]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startTrArcXy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      centerX: 50_000,
      centerY: 50_000,
      angle: 180,
      startVelocity: 0,
      maxVelocity: 50_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 2 })).toEqual(between(-19_574, -19_538));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[10_000, 80_000]],
      end: [110_000, 80_000],
      ms: 4493,
    });
  });

  // A negative angle turns counter-clockwise.
  test('startTrArcXy ends on (30000, -40000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startTrArcXy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      centerX: 20_000,
      centerY: 0,
      angle: -90,
      startVelocity: 0,
      maxVelocity: 40_000,
      accelTime: 0.1,
      decelTime: 0.2,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 2 })).toEqual(between(-20_521, -20_480));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[15_858, -34_142]],
      end: [30_000, -40_000],
      ms: 885,
    });
  });

  // From the manual; we completed `decelTime`.
  test('startSrArcXy ends on (110000, 80000) [manual 20.2]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startSrArcXy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      centerX: 50_000,
      centerY: 50_000,
      angle: 180,
      startVelocity: 0,
      maxVelocity: 50_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 2 })).toEqual(between(-19_779, -19_622));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[10_000, 80_000]],
      end: [110_000, 80_000],
      ms: 4493,
    });
  });

  test('startSrArcXy ends on (24000, -18000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startSrArcXy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      centerX: 6000,
      centerY: 8000,
      angle: -90,
      startVelocity: 0,
      maxVelocity: 40_000,
      accelTime: 0.1,
      decelTime: 0.2,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(between(10_201, 10_346));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[17_414, -21_899]],
      end: [24_000, -18_000],
      ms: 493,
    });
  });

  // From the manual; we completed `decelTime`.
  test('startTaArcXy ends on (90000, 120000) [manual 20.3]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startTaArcXy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      centerX: 50_000,
      centerY: 50_000,
      angle: 180,
      startVelocity: 0,
      maxVelocity: 50_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(between(9436, 9480));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[-20_000, 90_000]],
      end: [90_000, 120_000],
      ms: 5116,
    });
  });

  test('startTaArcXy ends on (24000, -18000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startTaArcXy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      centerX: 16_000,
      centerY: -12_000,
      angle: -90,
      startVelocity: 0,
      maxVelocity: 40_000,
      accelTime: 0.1,
      decelTime: 0.2,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(between(10_390, 10_425));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[17_414, -21_899]],
      end: [24_000, -18_000],
      ms: 493,
    });
  });

  // From the manual; we completed `decelTime`.
  test('startSaArcXy ends on (90000, 120000) [manual 20.4]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startSaArcXy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      centerX: 50_000,
      centerY: 50_000,
      angle: 180,
      startVelocity: 0,
      maxVelocity: 50_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(between(9539, 9729));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[-20_000, 90_000]],
      end: [90_000, 120_000],
      ms: 5116,
    });
  });

  test('startSaArcXy ends on (24000, -18000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startSaArcXy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      centerX: 16_000,
      centerY: -12_000,
      angle: -90,
      startVelocity: 0,
      maxVelocity: 40_000,
      accelTime: 0.1,
      decelTime: 0.2,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(between(10_201, 10_346));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[17_414, -21_899]],
      end: [24_000, -18_000],
      ms: 493,
    });
  });

  // From the manual; we completed `decelTime`.
  test('startTrArc2Xy ends on (-40000, -70000) [manual 20.5]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startTrArc2Xy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      endX: -50_000,
      endY: -50_000,
      angle: 180,
      startVelocity: 0,
      maxVelocity: 50_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 2 })).toEqual(between(-20_464, -20_428));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[10_000, -70_000]],
      end: [-40_000, -70_000],
      ms: 2271,
    });
  });

  // Three quarters of a turn, counter-clockwise.
  test('startTrArc2Xy ends on (40000, -10000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startTrArc2Xy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      endX: 30_000,
      endY: 10_000,
      angle: -270,
      startVelocity: 0,
      maxVelocity: 40_000,
      accelTime: 0.1,
      decelTime: 0.2,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 2 })).toEqual(between(-20_468, -20_431));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[37_071, -51_213]],
      end: [40_000, -10_000],
      ms: 2734,
    });
  });

  // From the manual; we completed `decelTime`.
  test('startSrArc2Xy ends on (-40000, -70000) [manual 20.6]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startSrArc2Xy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      endX: -50_000,
      endY: -50_000,
      angle: 180,
      startVelocity: 0,
      maxVelocity: 50_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 2 })).toEqual(between(-20_379, -20_221));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[10_000, -70_000]],
      end: [-40_000, -70_000],
      ms: 2271,
    });
  });

  test('startSrArc2Xy ends on (24000, -18000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startSrArc2Xy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      endX: 14_000,
      endY: 2000,
      angle: 90,
      startVelocity: 0,
      maxVelocity: 40_000,
      accelTime: 0.1,
      decelTime: 0.2,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 2 })).toEqual(between(-19_802, -19_665));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[16_586, -16_101]],
      end: [24_000, -18_000],
      ms: 493,
    });
  });

  // From the manual; we completed `decelTime`.
  test('startTaArc2Xy ends on (-50000, -50000) [manual 20.7]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startTaArc2Xy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      endX: -50_000,
      endY: -50_000,
      angle: 180,
      startVelocity: 0,
      maxVelocity: 50_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 2 })).toEqual(between(-20_585, -20_539));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[-5000, -65_000]],
      end: [-50_000, -50_000],
      ms: 2157,
    });
  });

  test('startTaArc2Xy ends on (24000, -18000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startTaArc2Xy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      endX: 24_000,
      endY: -18_000,
      angle: 90,
      startVelocity: 0,
      maxVelocity: 40_000,
      accelTime: 0.1,
      decelTime: 0.2,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 2 })).toEqual(between(-19_623, -19_592));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[16_586, -16_101]],
      end: [24_000, -18_000],
      ms: 493,
    });
  });

  // From the manual; we completed `decelTime`.
  test('startSaArc2Xy ends on (-50000, -50000) [manual 20.8]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startSaArc2Xy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      endX: -50_000,
      endY: -50_000,
      angle: 180,
      startVelocity: 0,
      maxVelocity: 50_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 2 })).toEqual(between(-20_478, -20_280));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[-5000, -65_000]],
      end: [-50_000, -50_000],
      ms: 2157,
    });
  });

  test('startSaArc2Xy ends on (24000, -18000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startSaArc2Xy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      endX: 24_000,
      endY: -18_000,
      angle: 90,
      startVelocity: 0,
      maxVelocity: 40_000,
      accelTime: 0.1,
      decelTime: 0.2,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 2 })).toEqual(between(-19_802, -19_665));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[16_586, -16_101]],
      end: [24_000, -18_000],
      ms: 493,
    });
  });

  // From the manual; we completed `decelTime`.
  test('startTrArc3Xy ends on (60000, 30000) [manual 20.9]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startTrArc3Xy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      centerX: 25_000,
      centerY: 25_000,
      endX: 50_000,
      endY: 50_000,
      direction: ArcDirection.Clockwise,
      startVelocity: 0,
      maxVelocity: 50_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 2 })).toEqual(between(-19_572, -19_536));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[10_000, 30_000]],
      end: [60_000, 30_000],
      ms: 2271,
    });
  });

  // The long way round, to a point that lies a quarter turn clockwise.
  test('startTrArc3Xy ends on (30000, 0) [derived]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startTrArc3Xy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      centerX: 20_000,
      centerY: 0,
      endX: 20_000,
      endY: 20_000,
      direction: ArcDirection.CounterClockwise,
      startVelocity: 0,
      maxVelocity: 40_000,
      accelTime: 0.1,
      decelTime: 0.2,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 2 })).toEqual(between(-20_521, -20_480));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[44_142, -34_142]],
      end: [30_000, 0],
      ms: 2456,
    });
  });

  // From the manual; we completed `decelTime`.
  test('startSrArc3Xy ends on (60000, 30000) [manual 20.10]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startSrArc3Xy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      centerX: 25_000,
      centerY: 25_000,
      endX: 50_000,
      endY: 50_000,
      direction: ArcDirection.Clockwise,
      startVelocity: 0,
      maxVelocity: 50_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 2 })).toEqual(between(-19_779, -19_621));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[10_000, 30_000]],
      end: [60_000, 30_000],
      ms: 2271,
    });
  });

  test('startSrArc3Xy ends on (24000, -18000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startSrArc3Xy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      centerX: 6000,
      centerY: 8000,
      endX: 14_000,
      endY: 2000,
      direction: ArcDirection.CounterClockwise,
      startVelocity: 0,
      maxVelocity: 40_000,
      accelTime: 0.1,
      decelTime: 0.2,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(between(10_201, 10_346));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[17_414, -21_899]],
      end: [24_000, -18_000],
      ms: 493,
    });
  });

  // From the manual; we completed `decelTime`.
  test('startTaArc3Xy ends on (50000, 50000) [manual 20.11]', () => {
    const { api, expectTravel, sim } = route.start('onCircle');
    api.startTaArc3Xy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      centerX: 25_000,
      centerY: 25_000,
      endX: 50_000,
      endY: 50_000,
      direction: ArcDirection.Clockwise,
      startVelocity: 0,
      maxVelocity: 50_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(between(49_536, 49_572));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[-10_355, 25_000]],
      end: [50_000, 50_000],
      ms: 3382,
    });
  });

  test('startTaArc3Xy ends on (24000, -18000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startTaArc3Xy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      centerX: 16_000,
      centerY: -12_000,
      endX: 24_000,
      endY: -18_000,
      direction: ArcDirection.CounterClockwise,
      startVelocity: 0,
      maxVelocity: 40_000,
      accelTime: 0.1,
      decelTime: 0.2,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(between(10_390, 10_425));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[17_414, -21_899]],
      end: [24_000, -18_000],
      ms: 493,
    });
  });

  // From the manual; we completed `decelTime`.
  test('startSaArc3Xy ends on (50000, 50000) [manual 20.12]', () => {
    const { api, expectTravel, sim } = route.start('onCircle');
    api.startSaArc3Xy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      centerX: 25_000,
      centerY: 25_000,
      endX: 50_000,
      endY: 50_000,
      direction: ArcDirection.Clockwise,
      startVelocity: 0,
      maxVelocity: 50_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(between(49_621, 49_779));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[-10_355, 25_000]],
      end: [50_000, 50_000],
      ms: 3382,
    });
  });

  test('startSaArc3Xy ends on (24000, -18000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startSaArc3Xy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      centerX: 16_000,
      centerY: -12_000,
      endX: 24_000,
      endY: -18_000,
      direction: ArcDirection.CounterClockwise,
      startVelocity: 0,
      maxVelocity: 40_000,
      accelTime: 0.1,
      decelTime: 0.2,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(between(10_201, 10_346));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[17_414, -21_899]],
      end: [24_000, -18_000],
      ms: 493,
    });
  });

  // From the manual; we completed `decelTime`, `curve`, `positioning`.
  test('startSpiralXy ends on (-60711, -90711) [manual 20.13]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startSpiralXy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      centerX: 25_000,
      centerY: 25_000,
      interval: 20_000,
      angle: 1800,
      startVelocity: 0,
      maxVelocity: 50_000,
      accelTime: 0.1,
      decelTime: 0.1,
      curve: Curve.Trapezoid,
      positioning: Positioning.Relative,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(between(9504, 9543));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[6464, 33_536], [-4142, -34_142]],
      end: [-60_711, -90_711],
      ms: 53_723,
    });
  });

  test('startSpiralXy ends on (4000, -3000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startSpiralXy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      centerX: 16_000,
      centerY: -12_000,
      interval: 4000,
      angle: 450,
      startVelocity: 0,
      maxVelocity: 40_000,
      accelTime: 0.1,
      decelTime: 0.2,
      curve: Curve.SCurve,
      positioning: Positioning.Absolute,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(between(9649, 9793));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[7200, -5400], [7600, -23_200]],
      end: [4000, -3000],
      ms: 2558,
    });
  });

  // From the manual; we completed `decelTime`, `curve`, `positioning`.
  // The end point is the centre, which a spiral cannot reach.
  test('startSpiral2Xy fails with SpiralEnd [manual 20.14]', () => {
    const { api } = route.start('offOrigin');
    expect(() => api.startSpiral2Xy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      centerX: 25_000,
      centerY: 25_000,
      endX: 25_000,
      endY: 25_000,
      direction: ArcDirection.Clockwise,
      turns: 5,
      startVelocity: 0,
      maxVelocity: 50_000,
      accelTime: 0.1,
      decelTime: 0.1,
      curve: Curve.Trapezoid,
      positioning: Positioning.Relative,
    })).toThrow(failure(ErrorCode.SpiralEnd));
  });

  // The radius grows from 10,000 to 19,000 in two turns and a quarter.
  test('startSpiral2Xy ends on (20000, -1000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startSpiral2Xy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      centerX: 10_000,
      centerY: 0,
      endX: 10_000,
      endY: 19_000,
      direction: ArcDirection.Clockwise,
      turns: 2,
      startVelocity: 0,
      maxVelocity: 40_000,
      accelTime: 0.1,
      decelTime: 0.2,
      curve: Curve.SCurve,
      positioning: Positioning.Relative,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 2 })).toEqual(between(-19_751, -19_575));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[20_000, -9000], [6000, -20_000]],
      end: [20_000, -1000],
      ms: 5230,
    });
  });

  // From the manual; we completed `secondRampTime`, `curve`, `positioning`.
  test('startV3ArcXy ends on (110000, 80000) [manual 20.15]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startV3ArcXy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      centerX: 50_000,
      centerY: 50_000,
      angle: 180,
      startVelocity: 0,
      cruiseVelocity: 50_000,
      endVelocity: 20_000,
      firstRampTime: 0.2,
      secondRampTime: 0.1,
      curve: Curve.Trapezoid,
      positioning: Positioning.Relative,
    });
    sim.advance(100);
    expect(api.getCommand({ card: 0, node: 2 })).toEqual(between(-19_127, -19_090));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[10_000, 80_000]],
      end: [110_000, 80_000],
      ms: 4473,
    });
  });

  test('startV3ArcXy ends on (24000, -18000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startV3ArcXy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      centerX: 16_000,
      centerY: -12_000,
      angle: -90,
      startVelocity: 0,
      cruiseVelocity: 50_000,
      endVelocity: 20_000,
      firstRampTime: 0.2,
      secondRampTime: 0.1,
      curve: Curve.SCurve,
      positioning: Positioning.Absolute,
    });
    sim.advance(100);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(between(10_511, 10_883));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[17_414, -21_899]],
      end: [24_000, -18_000],
      ms: 344,
    });
  });

  // From the manual; we completed `angle`, `secondRampTime`, `curve`, `positioning`.
  test('startV3Arc2Xy ends on (-40000, -70000) [manual 20.16]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startV3Arc2Xy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      endX: -50_000,
      endY: -50_000,
      angle: 180,
      startVelocity: 0,
      cruiseVelocity: 50_000,
      endVelocity: 20_000,
      firstRampTime: 0.2,
      secondRampTime: 0.1,
      curve: Curve.Trapezoid,
      positioning: Positioning.Relative,
    });
    sim.advance(100);
    expect(api.getCommand({ card: 0, node: 2 })).toEqual(between(-20_918, -20_881));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[10_000, -70_000]],
      end: [-40_000, -70_000],
      ms: 2251,
    });
  });

  test('startV3Arc2Xy ends on (24000, -18000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startV3Arc2Xy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      endX: 24_000,
      endY: -18_000,
      angle: 90,
      startVelocity: 0,
      cruiseVelocity: 50_000,
      endVelocity: 20_000,
      firstRampTime: 0.2,
      secondRampTime: 0.1,
      curve: Curve.SCurve,
      positioning: Positioning.Absolute,
    });
    sim.advance(100);
    expect(api.getCommand({ card: 0, node: 2 })).toEqual(between(-19_513, -19_185));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[16_586, -16_101]],
      end: [24_000, -18_000],
      ms: 344,
    });
  });

  // From the manual; we completed `secondRampTime`, `curve`, `positioning`.
  test('startV3Arc3Xy ends on (60000, 30000) [manual 20.17]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startV3Arc3Xy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      centerX: 25_000,
      centerY: 25_000,
      endX: 50_000,
      endY: 50_000,
      direction: ArcDirection.Clockwise,
      startVelocity: 0,
      cruiseVelocity: 50_000,
      endVelocity: 20_000,
      firstRampTime: 0.2,
      secondRampTime: 0.1,
      curve: Curve.Trapezoid,
      positioning: Positioning.Relative,
    });
    sim.advance(100);
    expect(api.getCommand({ card: 0, node: 2 })).toEqual(between(-19_119, -19_082));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[10_000, 30_000]],
      end: [60_000, 30_000],
      ms: 2251,
    });
  });

  test('startV3Arc3Xy ends on (24000, -18000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startV3Arc3Xy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      centerX: 16_000,
      centerY: -12_000,
      endX: 24_000,
      endY: -18_000,
      direction: ArcDirection.CounterClockwise,
      startVelocity: 0,
      cruiseVelocity: 50_000,
      endVelocity: 20_000,
      firstRampTime: 0.2,
      secondRampTime: 0.1,
      curve: Curve.SCurve,
      positioning: Positioning.Absolute,
    });
    sim.advance(100);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(between(10_511, 10_883));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[17_414, -21_899]],
      end: [24_000, -18_000],
      ms: 344,
    });
  });

  // From the manual; we completed `secondRampTime`, `curve`, `positioning`.
  test('startV3SpiralXy ends on (-60711, -90711) [manual 20.18]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startV3SpiralXy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      centerX: 25_000,
      centerY: 25_000,
      interval: 20_000,
      angle: 1800,
      startVelocity: 0,
      cruiseVelocity: 50_000,
      endVelocity: 20_000,
      firstRampTime: 0.2,
      secondRampTime: 0.1,
      curve: Curve.Trapezoid,
      positioning: Positioning.Relative,
    });
    sim.advance(100);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(between(9036, 9074));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[6464, 33_536], [-4142, -34_142]],
      end: [-60_711, -90_711],
      ms: 53_703,
    });
  });

  test('startV3SpiralXy ends on (4000, -3000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startV3SpiralXy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      centerX: 16_000,
      centerY: -12_000,
      interval: 4000,
      angle: 450,
      startVelocity: 0,
      cruiseVelocity: 50_000,
      endVelocity: 20_000,
      firstRampTime: 0.2,
      secondRampTime: 0.1,
      curve: Curve.SCurve,
      positioning: Positioning.Absolute,
    });
    sim.advance(100);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(between(9143, 9489));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[7200, -5400], [7600, -23_200]],
      end: [4000, -3000],
      ms: 1996,
    });
  });

  // From the manual; we completed `secondRampTime`, `curve`, `positioning`.
  // The end point is the centre, which a spiral cannot reach.
  test('startV3Spiral2Xy fails with SpiralEnd [manual 20.19]', () => {
    const { api } = route.start('offOrigin');
    expect(() => api.startV3Spiral2Xy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      centerX: 25_000,
      centerY: 25_000,
      endX: 25_000,
      endY: 25_000,
      direction: ArcDirection.Clockwise,
      turns: 5,
      startVelocity: 0,
      cruiseVelocity: 50_000,
      endVelocity: 20_000,
      firstRampTime: 0.2,
      secondRampTime: 0.1,
      curve: Curve.Trapezoid,
      positioning: Positioning.Relative,
    })).toThrow(failure(ErrorCode.SpiralEnd));
  });

  // The radius shrinks from 20,000 to 5,000 in a turn and three quarters.
  test('startV3Spiral2Xy ends on (5000, 0) [derived]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startV3Spiral2Xy([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      centerX: 10_000,
      centerY: 0,
      endX: 5000,
      endY: 0,
      direction: ArcDirection.CounterClockwise,
      turns: 1,
      startVelocity: 0,
      cruiseVelocity: 50_000,
      endVelocity: 20_000,
      firstRampTime: 0.2,
      secondRampTime: 0.1,
      curve: Curve.Trapezoid,
      positioning: Positioning.Absolute,
    });
    sim.advance(100);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(between(11_218, 11_269));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[27_857, 0], [10_000, -11_429]],
      end: [5000, 0],
      ms: 2798,
    });
  });
});
