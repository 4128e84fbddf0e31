// Generated from spec/examples/ and spec/functions/diagnostics.yaml. Do not edit: change the spec and run `generate`.
import { expect, test } from 'vitest';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('Diagnostics', (route) => {
  test('getMotionErrorCode passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_motion_error_code');
    api.getMotionErrorCode({ card: 0, node: 1, slot: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, expect.any(Int16Array));
  });

  test('getMotionErrorCnt passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_motion_error_cnt');
    api.getMotionErrorCnt({ card: 0, node: 1, slot: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, expect.any(Int16Array));
  });

  test('getDdaErrorGlobal passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_dda_error_global');
    api.getDdaErrorGlobal({ card: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, expect.any(Uint32Array));
  });

  test('getNrlineStatus passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_nrline_status');
    api.getNrlineStatus({ card: 0, node: 1, slot: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, expect.any(Uint16Array));
  });

  test('getPassedCount passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_passed_count');
    api.getPassedCount({ card: 0, node: 1, slot: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, expect.any(Float64Array));
  });

  test('getModuleMode passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_module_mode');
    api.getModuleMode({ card: 0, node: 1, slot: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, expect.any(Uint32Array));
  });

  test('getFifoCnt passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_fifo_cnt');
    api.getFifoCnt({ card: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, expect.any(Uint16Array));
  });

  test('setDspTime passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_dsp_time');
    api.setDspTime({ card: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0);
  });

  test('getDspTime passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_dsp_time');
    api.getDspTime({ card: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, expect.any(Int32Array), expect.any(Int32Array), expect.any(Int32Array), expect.any(Int32Array), expect.any(Int32Array), expect.any(Int32Array));
  });

  test('getDspIntext4cnt passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_dsp_intext4cnt');
    api.getDspIntext4cnt({ card: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, expect.any(Uint32Array), expect.any(Uint32Array), expect.any(Uint32Array), expect.any(Uint32Array));
  });

  test('enableRecordMode passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_enable_record_mode');
    api.enableRecordMode({ card: 0 }, { enabled: true, mode: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1);
  });

  test('getEnableRecordMode passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_enable_record_mode');
    api.getEnableRecordMode({ card: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, expect.any(Uint16Array), expect.any(Uint16Array));
  });

  test('getRecordCnt passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_record_cnt');
    api.getRecordCnt({ card: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, expect.any(Uint16Array));
  });

  test('wordRead passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_word_read');
    api.wordRead({ card: 0 }, { location: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, expect.any(Uint16Array));
  });

  test('wordWrite passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_word_write');
    api.wordWrite({ card: 0 }, { location: 1, value: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1);
  });

  test('dwordRead passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_dword_read');
    api.dwordRead({ card: 0 }, { location: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, expect.any(Uint32Array));
  });

  test('dwordWrite passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_dword_write');
    api.dwordWrite({ card: 0 }, { location: 1, value: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1);
  });
});
