// Generated from spec/examples/ and spec/functions/identity.yaml. Do not edit: change the spec and run `generate`.
import { expect, test } from 'vitest';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('Versions, saved set-ups and single cards', (route) => {
  test('getDLLPath passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_DLL_path');
    api.getDLLPath();
    expect(received).toHaveBeenCalledExactlyOnceWith(expect.any(Int8Array), 1024, expect.any(Uint32Array));
  });

  test('getDLLVersion passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_DLL_version');
    api.getDLLVersion();
    expect(received).toHaveBeenCalledExactlyOnceWith(expect.any(Int8Array), 1024, expect.any(Uint32Array));
  });

  test('getDLLPathSingle passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_DLL_path_Single');
    api.getDLLPathSingle({ card: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, expect.any(Int8Array), 1024, expect.any(Uint32Array));
  });

  test('getDLLVersionSingle passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_DLL_version_Single');
    api.getDLLVersionSingle({ card: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, expect.any(Int8Array), 1024, expect.any(Uint32Array));
  });

  test('getFpgaVersion passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_fpga_version');
    api.getFpgaVersion({ card: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, expect.any(Uint16Array));
  });

  test('getModelType passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_model_type');
    api.getModelType({ card: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, expect.any(Uint16Array));
  });

  test('saveDeviceInfo passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_save_device_info');
    api.saveDeviceInfo({ card: 0 }, { path: 'path' });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 'path');
  });

  test('compareDeviceInfo passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_compare_device_info');
    api.compareDeviceInfo({ card: 0 }, { path: 'path', logPath: 'logPath' });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 'path', 'logPath');
  });

  test('openAssign passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_open_assign');
    api.openAssign({ card: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, expect.any(Int16Array));
  });

  test('closeAssign passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_close_assign');
    api.closeAssign({ card: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0);
  });
});
