// Generated from spec/examples/ and spec/functions/pvt.yaml. Do not edit: change the spec and run `generate`.
import { Positioning } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('Moves by position, speed and time', (route) => {
  test('startPVT passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_Start_PVT');
    api.startPVT({ card: 0, node: 1, slot: 0 }, {
      positions: [1],
      times: [1],
      velocities: [1],
      positioning: Positioning.Relative,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, expect.any(Float64Array), expect.any(Float64Array), expect.any(Float64Array), 1, 0);
  });

  test('startPVTComplete passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_Start_PVTComplete');
    api.startPVTComplete({ card: 0, node: 1, slot: 0 }, {
      positions: [1],
      times: [1],
      startVelocity: 1,
      endVelocity: 1,
      positioning: Positioning.Relative,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, expect.any(Float64Array), expect.any(Float64Array), 1, 1, 1, 0);
  });

  test('startPVTEnable passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_Start_PVT_Enable');
    api.startPVTEnable({ card: 0 }, { nodes: [1] });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, expect.any(Uint16Array));
  });

  test('getPVTCnt passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_PVT_cnt');
    api.getPVTCnt({ card: 0, node: 1, slot: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, expect.any(Uint32Array));
  });
});
