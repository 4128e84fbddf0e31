// Generated from spec/examples/ and spec/functions/encoder-following.yaml. Do not edit: change the spec and run `generate`.
import { expect, test } from 'vitest';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('Following the B01\'s encoder inputs', (route) => {
  test('qepSetAxisCommandEnable passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_Qep_set_axis_command_enable');
    api.qepSetAxisCommandEnable({ card: 0, node: 1, slot: 0 }, {
      encoder: 1,
      enabled: true,
      pulsesPerClick: 1,
      ratio: 1,
      slope: 1,
      denominator: 1,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1, 0, 1, 1, 1, 1, 1);
  });

  test('qepGetAxisCommandEnable passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_Qep_get_axis_command_enable');
    api.qepGetAxisCommandEnable({ card: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, expect.any(Uint16Array), expect.any(Uint16Array), expect.any(Uint16Array), expect.any(Uint16Array), expect.any(Uint16Array), expect.any(Uint32Array), expect.any(Uint32Array), expect.any(Uint32Array));
  });

  test('qepSetMpgAxisEnable passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_Qep_set_mpg_axis_enable');
    api.qepSetMpgAxisEnable({ card: 0, node: 1, slot: 0 }, {
      encoder: 1,
      enabled: true,
      pulsesPerClick: 1,
      ratio: 1,
      slope: 1,
      denominator: 1,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1, 0, 1, 1, 1, 1, 1);
  });

  test('qepGetMpgAxisEnable passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_Qep_get_mpg_axis_enable');
    api.qepGetMpgAxisEnable({ card: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, expect.any(Uint16Array), expect.any(Uint16Array), expect.any(Uint16Array), expect.any(Uint16Array), expect.any(Uint16Array), expect.any(Uint32Array), expect.any(Uint32Array), expect.any(Uint16Array));
  });

  test('qepGetMpgAxisCnt passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_Qep_get_mpg_axis_cnt');
    api.qepGetMpgAxisCnt({ card: 0 }, { encoder: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, expect.any(Int32Array));
  });

  test('qepSetMpgClear passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_Qep_set_mpg_clear');
    api.qepSetMpgClear({ card: 0 }, { encoder: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1);
  });

  test('mp1GetMpgAxisCnt passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_MP1_get_mpg_axis_cnt');
    api.mp1GetMpgAxisCnt({ card: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, expect.any(Int32Array));
  });

  test('mp1SetMpgAxisClear passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_MP1_set_mpg_axis_clear');
    api.mp1SetMpgAxisClear({ card: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0);
  });

  test('mp1MpgAxisGetIoState passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_MP1_mpg_axis_get_io_state');
    api.mp1MpgAxisGetIoState({ card: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, expect.any(Uint8Array));
  });

  test('mp1MpgAxisGetRatioState passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_MP1_mpg_axis_get_ratio_state');
    api.mp1MpgAxisGetRatioState({ card: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, expect.any(Uint8Array));
  });
});
