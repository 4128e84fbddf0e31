// Generated from spec/examples/ and spec/functions/card-options.yaml. Do not edit: change the spec and run `generate`.
import { expect, test } from 'vitest';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('Options of the card, and its watchdog', (route) => {
  test('setMcFifoMode passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_mc_fifo_mode');
    api.setMcFifoMode({ card: 0 }, { mode: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1);
  });

  test('setFunctionTime passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_function_time');
    api.setFunctionTime({ card: 0 }, { time: 390 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 390);
  });

  test('setMcBuffer passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_mc_buffer');
    api.setMcBuffer({ card: 0 }, { status: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1);
  });

  test('setDmcCycleIntCount passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_dmc_cycle_int_count');
    api.setDmcCycleIntCount({ card: 0 }, { cycles: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1);
  });

  test('setNodeActmotion passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_node_actmotion');
    api.setNodeActmotion({ card: 0 }, { nodes: [1] });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, expect.any(Uint16Array), 1);
  });

  test('enableSwitchBuffer passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_enable_switch_buffer');
    api.enableSwitchBuffer({ card: 0 }, { enabled: true });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1);
  });

  test('enableAxisMode passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_enable_axis_mode');
    api.enableAxisMode({ card: 0 }, { enabled: true });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1);
  });

  test('enable6xMode passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_enable_6x_mode');
    api.enable6xMode({ card: 0 }, { enabled: true });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1);
  });

  test('ssss passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_ssss');
    api.ssss({ card: 0 }, { errorNode: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1);
  });

  test('setWatchdogValue passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_watchdog_value');
    api.setWatchdogValue({ card: 0 }, { value: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1);
  });

  test('getWatchdogValue passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_watchdog_value');
    api.getWatchdogValue({ card: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, expect.any(Uint32Array));
  });

  test('setWatchdogCnt passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_watchdog_cnt');
    api.setWatchdogCnt({ card: 0 }, { count: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1);
  });

  test('getWatchdogCnt passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_watchdog_cnt');
    api.getWatchdogCnt({ card: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, expect.any(Uint32Array));
  });
});
