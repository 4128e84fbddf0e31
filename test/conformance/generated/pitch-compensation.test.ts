// Generated from spec/examples/ and spec/functions/pitch-compensation.yaml. Do not edit: change the spec and run `generate`.
import { Direction, PitchTableMode } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { refusal } from '../matchers.js';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('Pitch compensation', (route) => {
  test('setCamEnable shows in getPosition [derived]', () => {
    const { api, sim } = route.start('pitchLoaded');
    api.setCamEnable({ card: 0, node: 1 }, { enabled: false });
    api.startTaMove({ card: 0, node: 1 }, {
      position: 2000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0,
      decelTime: 0,
    });
    sim.advance(500);
    expect(api.getPosition({ card: 0, node: 1 })).toEqual(2000);
  });

  test('setCamMode shows in getPosition [derived]', () => {
    const { api, sim } = route.start('pitchLoaded');
    api.setCamMode({ card: 0, node: 1 }, { mode: PitchTableMode.Shared });
    api.startTaMove({ card: 0, node: 1 }, {
      position: 2000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0,
      decelTime: 0,
    });
    sim.advance(500);
    expect(api.getPosition({ card: 0, node: 1 })).toEqual(2040);
    api.startTaMove({ card: 0, node: 1 }, {
      position: 1000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0,
      decelTime: 0,
    });
    sim.advance(500);
    expect(api.getPosition({ card: 0, node: 1 })).toEqual(1010);
  });

  // The entries 1,010 and 2,040 now stand for 500 and 1,000.
  test('setCamPitch shows in getPosition [derived]', () => {
    const { api, sim } = route.start('pitchLoaded');
    api.setCamPitch({ card: 0, node: 1 }, { pitch: 500 });
    api.startTaMove({ card: 0, node: 1 }, {
      position: 750,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0,
      decelTime: 0,
    });
    sim.advance(500);
    expect(api.getPosition({ card: 0, node: 1 })).toEqual(1525);
  });

  // The table for negative travel runs down from its origin.
  test('setCamOrg shows in getPosition [derived]', () => {
    const { api, sim } = route.start('pitchLoaded');
    api.setCamOrg({ card: 0, node: 1 }, { direction: Direction.Negative, origin: 2000 });
    api.setCamTable2({ card: 0, node: 1 }, {
      direction: Direction.Negative,
      values: [2000, 980, -60],
    });
    api.startTaMove({ card: 0, node: 1 }, {
      position: 2000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0,
      decelTime: 0,
    });
    sim.advance(500);
    expect(api.getPosition({ card: 0, node: 1 })).toEqual(2040);
    api.startTaMove({ card: 0, node: 1 }, {
      position: 1000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0,
      decelTime: 0,
    });
    sim.advance(500);
    expect(api.getPosition({ card: 0, node: 1 })).toEqual(980);
  });

  // This form takes all 10,001 points.
  test('setCamTable refuses positions [derived]', () => {
    const { api } = route.start('pitchReady');
    expect(() => api.setCamTable({ card: 0, node: 1 }, {
      direction: Direction.Positive,
      positions: [0, 1010, 2040],
    })).toThrow(refusal('positions'));
  });

  // Half way between two points, the correction is half way between theirs.
  test('setCamTable2 shows in getPosition and getCommand [derived]', () => {
    const { api, sim } = route.start('pitchReady');
    api.setCamTable2({ card: 0, node: 1 }, {
      direction: Direction.Positive,
      values: [0, 1010, 2040],
    });
    api.startTaMove({ card: 0, node: 1 }, {
      position: 1500,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0,
      decelTime: 0,
    });
    sim.advance(500);
    expect(api.getPosition({ card: 0, node: 1 })).toEqual(1525);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(1500);
  });

  test('getPositionWithoutCompensation passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_position_without_Compensation');
    api.getPositionWithoutCompensation({ card: 0, node: 1, slot: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, expect.any(Int32Array));
  });
});
