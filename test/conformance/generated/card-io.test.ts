// Generated from spec/examples/ and spec/functions/card-io.yaml. Do not edit: change the spec and run `generate`.
import { expect, test } from 'vitest';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('The card\'s own I/O', (route) => {
  test('setDioSingleOutput shows in card.outputs [derived]', () => {
    const { api, sim } = route.start('booted');
    api.setDioOutput({ card: 0 }, { on: true });
    api.setDioSingleOutput({ card: 0 }, { bit: 3, on: true });
    expect(sim.card(0).outputs).toEqual(9);
  });

  test('getDioSingleOutput gives true [derived]', () => {
    const { api } = route.start('booted');
    api.setDioOutputDW({ card: 0 }, { value: 8 });
    expect(api.getDioSingleOutput({ card: 0 }, { bit: 3 })).toEqual(true);
    expect(api.getDioSingleOutput({ card: 0 }, { bit: 0 })).toEqual(false);
  });

  test('getDioSingleInput gives true [derived]', () => {
    const { api, sim } = route.start('booted');
    sim.card(0).setInputs(8);
    expect(api.getDioSingleInput({ card: 0 }, { bit: 3 })).toEqual(true);
    expect(api.getDioSingleInput({ card: 0 }, { bit: 0 })).toEqual(false);
  });

  test('setDioInputTriggerMode passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_dio_input_trigger_mode');
    api.setDioInputTriggerMode({ card: 0 }, { triggerMode: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1);
  });

  test('setDioInputIntEnable passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_dio_input_int_enable');
    api.setDioInputIntEnable({ card: 0 }, { enabled: true });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1);
  });

  test('getDioInputIntCounter passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_dio_input_int_counter');
    api.getDioInputIntCounter({ card: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, expect.any(Uint16Array));
  });

  test('setDioInputIntCounterClear passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_dio_input_int_counter_clear');
    api.setDioInputIntCounterClear({ card: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0);
  });

  test('getDioInputIntStatus passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_dio_input_int_status');
    api.getDioInputIntStatus({ card: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, expect.any(Uint16Array));
  });

  test('getDioInputIntFlag passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_dio_input_int_flag');
    api.getDioInputIntFlag({ card: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, expect.any(Uint16Array));
  });

  test('setDioInputIntFlagClear passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_dio_input_int_flag_clear');
    api.setDioInputIntFlagClear({ card: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0);
  });

  test('setDioInputLevelEmg passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_dio_input_level_emg');
    api.setDioInputLevelEmg({ card: 0 }, { enabled: true });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1);
  });

  test('setDioInputTriggerLevel passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_dio_input_trigger_level');
    api.setDioInputTriggerLevel({ card: 0 }, { level: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1);
  });

  test('getDioInputLevelEmgStatus passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_dio_input_level_emg_status');
    api.getDioInputLevelEmgStatus({ card: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, expect.any(Uint16Array));
  });

  test('setDioInputLevelEmgClear passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_dio_input_level_emg_clear');
    api.setDioInputLevelEmgClear({ card: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0);
  });
});
