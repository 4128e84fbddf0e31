// Generated from spec/examples/ and spec/functions/41-speed-continue.yaml. Do not edit: change the spec and run `generate`.
import { ShortMoveMode } from '@pci-dmc/ffi';
import { test } from 'vitest';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('41. Speed continue', (route) => {
  // Apart, the moves take 500 ms each. Blended, the second gains speed while the first loses it.
  test('speedContinue ends on (8000) [derived]', () => {
    const { api, expectTravel } = route.start('servos');
    api.speedContinueCombineRatio({ card: 0, node: 1 }, { ratio: 100 });
    api.speedContinue({ card: 0, node: 1 }, { enabled: true });
    api.startTrMove({ card: 0, node: 1 }, {
      distance: 4000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    api.startTrMove({ card: 0, node: 1 }, {
      distance: 4000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    expectTravel([{ card: 0, node: 1 }], { end: [8000], ms: 900 });
  });

  // The short move keeps its two ramps of 100 ms. With the acceleration kept, it would take 100 ms
  // in all.
  test('speedContinueMode ends on (250) [derived]', () => {
    const { api, expectTravel } = route.start('blending');
    api.speedContinueMode({ card: 0, node: 1 }, { mode: ShortMoveMode.KeepRampTimes });
    api.startTrMove({ card: 0, node: 1 }, {
      distance: 250,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    expectTravel([{ card: 0, node: 1 }], { end: [250], ms: 200 });
  });

  // The two moves of 500 ms share 40% of a ramp.
  test('speedContinueCombineRatio ends on (8000) [derived]', () => {
    const { api, expectTravel } = route.start('blending');
    api.speedContinueCombineRatio({ card: 0, node: 1 }, { ratio: 40 });
    api.startTrMove({ card: 0, node: 1 }, {
      distance: 4000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    api.startTrMove({ card: 0, node: 1 }, {
      distance: 4000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    expectTravel([{ card: 0, node: 1 }], { end: [8000], ms: 960 });
  });
});
