// Generated from spec/examples/ and spec/functions/card-io-words.yaml. Do not edit: change the spec and run `generate`.
import { expect, test } from 'vitest';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('The card\'s own I/O in 32 bits', (route) => {
  // Bit 0 is assumed to be the card's output pin.
  test('setDioOutputDW shows in card.outputs and getDioOutput [derived]', () => {
    const { api, sim } = route.start('booted');
    api.setDioOutputDW({ card: 0 }, { value: 2_147_483_649 });
    expect(sim.card(0).outputs).toEqual(2_147_483_649);
    expect(api.getDioOutput({ card: 0 })).toEqual(true);
  });

  test('getDioOutputDW gives 4_026_531_842 [derived]', () => {
    const { api } = route.start('booted');
    api.setDioOutputDW({ card: 0 }, { value: 4_026_531_843 });
    api.setDioOutput({ card: 0 }, { on: false });
    expect(api.getDioOutputDW({ card: 0 })).toEqual(4_026_531_842);
  });

  test('getDioInputDW gives 2_147_483_905 [derived]', () => {
    const { api, sim } = route.start('booted');
    sim.card(0).setInputs(2_147_483_904);
    sim.card(0).setInput(true);
    expect(api.getDioInputDW({ card: 0 })).toEqual(2_147_483_905);
  });

  test('setDioSingleOutputDW shows in card.outputs [derived]', () => {
    const { api, sim } = route.start('booted');
    api.setDioOutput({ card: 0 }, { on: true });
    api.setDioSingleOutputDW({ card: 0 }, { bit: 31, on: true });
    expect(sim.card(0).outputs).toEqual(2_147_483_649);
  });

  test('getDioSingleOutputDW gives true [derived]', () => {
    const { api } = route.start('booted');
    api.setDioOutputDW({ card: 0 }, { value: 2_147_483_648 });
    expect(api.getDioSingleOutputDW({ card: 0 }, { bit: 31 })).toEqual(true);
    expect(api.getDioSingleOutputDW({ card: 0 }, { bit: 0 })).toEqual(false);
  });

  test('getDioSingleInputDW gives true [derived]', () => {
    const { api, sim } = route.start('booted');
    sim.card(0).setInputs(2_147_483_648);
    expect(api.getDioSingleInputDW({ card: 0 }, { bit: 31 })).toEqual(true);
    expect(api.getDioSingleInputDW({ card: 0 }, { bit: 0 })).toEqual(false);
  });

  test('setDioOutputDWErrorHandle passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_dio_output_DW_error_handle');
    api.setDioOutputDWErrorHandle({ card: 0 }, { behaviour: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1);
  });

  test('getDioOutputDWErrorHandle passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_dio_output_DW_error_handle');
    api.getDioOutputDWErrorHandle({ card: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, expect.any(Uint16Array));
  });

  test('setDioSingleOutputDWTriggerTime passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_dio_single_output_DW_trigger_time');
    api.setDioSingleOutputDWTriggerTime({ card: 0 }, { bit: 1, duration: 1, enabled: true });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1, 1);
  });

  test('setDioSingleOutputDWOneShot passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_dio_single_output_DW_one_shot');
    api.setDioSingleOutputDWOneShot({ card: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0);
  });

  test('getDioSingleOutputDWTriggerStatus passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_dio_single_output_DW_trigger_status');
    api.getDioSingleOutputDWTriggerStatus({ card: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, expect.any(Uint16Array), expect.any(Float64Array), expect.any(Uint16Array), expect.any(Uint16Array));
  });

  test('setDioSingleOutputDWTriggerCycle passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_dio_single_output_DW_trigger_cycle');
    api.setDioSingleOutputDWTriggerCycle({ card: 0 }, {
      bit: 1,
      onTime: 1,
      offTime: 1,
      count: 1,
      triggerMode: 1,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1, 1, 1, 1);
  });

  test('setDioSingleOutputDWTriggerEnable passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_dio_single_output_DW_trigger_enable');
    api.setDioSingleOutputDWTriggerEnable({ card: 0 }, { enabled: true });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1);
  });

  test('setDioSingleInputDWTriggerMode passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_dio_single_input_DW_trigger_mode');
    api.setDioSingleInputDWTriggerMode({ card: 0 }, {
      inputBit: 1,
      outputBit: 1,
      outputPolarity: 1,
      triggerMode: 1,
      enabled: true,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1, 1, 1, 1);
  });

  test('getDioSingleInputDWTriggerMode passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_dio_single_input_DW_trigger_mode');
    api.getDioSingleInputDWTriggerMode({ card: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, expect.any(Uint16Array), expect.any(Uint16Array), expect.any(Uint16Array), expect.any(Uint16Array), expect.any(Uint16Array));
  });

  test('getDioSingleInputDWTriggerFlag passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_dio_single_input_DW_trigger_flag');
    api.getDioSingleInputDWTriggerFlag({ card: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, expect.any(Uint16Array));
  });
});
