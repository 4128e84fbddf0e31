// Generated from spec/examples/ and spec/functions/22-helices.yaml. Do not edit: change the spec and run `generate`.
import { Curve, HelixDirection, Positioning } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { between } from '../matchers.js';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('22. Helices', (route) => {
  // From the manual; we completed `decelTime`.
  // The manual calls direction 1 clockwise. The assumption helixDirection says that it is not.
  test('startTrHeliXy ends on (60000, 80000, 15000) [manual 22.1]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startTrHeliXy([{ card: 0, node: 1 }, { card: 0, node: 2 }, { card: 0, node: 3 }], {
      centerX: 25_000,
      centerY: 50_000,
      depth: 10_000,
      pitch: 20_000,
      direction: HelixDirection.CounterClockwise,
      startVelocity: 0,
      maxVelocity: 50_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(between(10_537, 10_583));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }, { card: 0, node: 3 }], {
      via: [[85_000, 5000, 10_000]],
      end: [60_000, 80_000, 15_000],
      ms: 3568,
    });
  });

  // A turn and a quarter, downwards.
  test('startTrHeliXy ends on (20000, -10000, 0) [derived]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startTrHeliXy([{ card: 0, node: 1 }, { card: 0, node: 2 }, { card: 0, node: 3 }], {
      centerX: 10_000,
      centerY: 0,
      depth: -5000,
      pitch: 4000,
      direction: HelixDirection.Clockwise,
      startVelocity: 0,
      maxVelocity: 40_000,
      accelTime: 0.1,
      decelTime: 0.2,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 2 })).toEqual(between(-19_521, -19_481));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }, { card: 0, node: 3 }], {
      via: [[20_000, -10_000, 4000], [30_000, -20_000, 3000]],
      end: [20_000, -10_000, 0],
      ms: 2067,
    });
  });

  // From the manual; we completed `decelTime`.
  test('startSrHeliXy ends on (60000, 80000, 15000) [manual 22.2]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startSrHeliXy([{ card: 0, node: 1 }, { card: 0, node: 2 }, { card: 0, node: 3 }], {
      centerX: 25_000,
      centerY: 50_000,
      depth: 10_000,
      pitch: 20_000,
      direction: HelixDirection.CounterClockwise,
      startVelocity: 0,
      maxVelocity: 50_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(between(10_279, 10_476));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }, { card: 0, node: 3 }], {
      via: [[85_000, 5000, 10_000]],
      end: [60_000, 80_000, 15_000],
      ms: 3568,
    });
  });

  // From the manual; we completed `decelTime`.
  test('startTaHeliXy ends on (40000, 120000, 15000) [manual 22.3]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startTaHeliXy([{ card: 0, node: 1 }, { card: 0, node: 2 }, { card: 0, node: 3 }], {
      centerX: 25_000,
      centerY: 50_000,
      depth: 10_000,
      pitch: 20_000,
      direction: HelixDirection.CounterClockwise,
      startVelocity: 0,
      maxVelocity: 50_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(between(10_586, 10_636));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }, { card: 0, node: 3 }], {
      via: [[95_000, 35_000, 10_000]],
      end: [40_000, 120_000, 15_000],
      ms: 4553,
    });
  });

  // From the manual; we completed `decelTime`.
  test('startSaHeliXy ends on (40000, 120000, 15000) [manual 22.4]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startSaHeliXy([{ card: 0, node: 1 }, { card: 0, node: 2 }, { card: 0, node: 3 }], {
      centerX: 25_000,
      centerY: 50_000,
      depth: 10_000,
      pitch: 20_000,
      direction: HelixDirection.CounterClockwise,
      startVelocity: 0,
      maxVelocity: 50_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(between(10_305, 10_520));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }, { card: 0, node: 3 }], {
      via: [[95_000, 35_000, 10_000]],
      end: [40_000, 120_000, 15_000],
      ms: 4553,
    });
  });

  // From the manual; we completed `secondRampTime`, `curve`, `positioning`.
  test('startV3HeliXy ends on (60000, 80000, 15000) [manual 22.5]', () => {
    const { api, expectTravel, sim } = route.start('offOrigin');
    api.startV3HeliXy([{ card: 0, node: 1 }, { card: 0, node: 2 }, { card: 0, node: 3 }], {
      centerX: 25_000,
      centerY: 50_000,
      depth: 10_000,
      pitch: 20_000,
      direction: HelixDirection.CounterClockwise,
      startVelocity: 0,
      cruiseVelocity: 50_000,
      endVelocity: 20_000,
      firstRampTime: 0.2,
      secondRampTime: 0.1,
      curve: Curve.Trapezoid,
      positioning: Positioning.Relative,
    });
    sim.advance(100);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(between(11_099, 11_146));
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }, { card: 0, node: 3 }], {
      via: [[85_000, 5000, 10_000]],
      end: [60_000, 80_000, 15_000],
      ms: 3548,
    });
  });
});
