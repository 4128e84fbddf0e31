// Generated from spec/examples/ and spec/functions/gears-and-cams.yaml. Do not edit: change the spec and run `generate`.
import { expect, test } from 'vitest';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('Gears and cams', (route) => {
  test('setGear passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_gear');
    api.setGear({ card: 0, node: 1, slot: 0 }, { numerator: 1, denominator: 1, enabled: true });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1, 1, 1);
  });

  test('getGear passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_gear');
    api.getGear({ card: 0, node: 1, slot: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, expect.any(Int16Array), expect.any(Int16Array), expect.any(Uint16Array));
  });

  test('setGear2 passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_gear2');
    api.setGear2({ card: 0, node: 1, slot: 0 }, {
      numerator: 1,
      denominator: 1,
      enabled: true,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1, 1, 1);
  });

  test('getGear2 passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_gear2');
    api.getGear2({ card: 0, node: 1, slot: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, expect.any(Float64Array), expect.any(Float64Array), expect.any(Uint16Array));
  });

  test('setGearRate passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_gear_rate');
    api.setGearRate({ card: 0, node: 1, slot: 0 }, { ratio: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1);
  });

  test('getGearRate passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_gear_rate');
    api.getGearRate({ card: 0, node: 1, slot: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, expect.any(Float64Array));
  });

  test('enableElectcam passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_enable_electcam');
    api.enableElectcam({ card: 0, node: 1, slot: 0 }, {
      enabled: true,
      axisBits: 1,
      source: 1,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1, 1, 1);
  });

  test('getElectcamStatus passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_Get_electcam_status');
    api.getElectcamStatus({ card: 0, node: 1, slot: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, expect.any(Uint16Array), expect.any(Uint16Array), expect.any(Uint16Array));
  });

  test('setEcamRepeat passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_ecam_repeat');
    api.setEcamRepeat({ card: 0, node: 1, slot: 0 }, { start: 1, end: 1, enabled: true });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1, 1, 1);
  });
});
