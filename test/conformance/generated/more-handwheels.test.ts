// Generated from spec/examples/ and spec/functions/more-handwheels.yaml. Do not edit: change the spec and run `generate`.
import { HandwheelPulses } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('More on handwheels', (route) => {
  test('setRmMpgAxesEnable3 passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_rm_mpg_axes_enable3');
    api.setRmMpgAxesEnable3({ card: 0, node: 1, slot: 0 }, {
      nodes: [1, 1, 1, 1],
      slots: [1, 1, 1, 1],
      enabled: true,
      pulsesPerClick: HandwheelPulses.One,
      ratios: [1, 1, 1, 1],
      slopes: [1, 1, 1, 1],
      denominators: [1, 1, 1, 1],
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, expect.any(Uint16Array), expect.any(Uint16Array), 1, 1, expect.any(Uint32Array), expect.any(Uint32Array), expect.any(Uint32Array));
  });

  test('setRmMpgAxesAmfEnable passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_rm_mpg_axes_amf_enable');
    api.setRmMpgAxesAmfEnable({ card: 0, node: 1, slot: 0 }, {
      nodes: [1, 1, 1, 1],
      slots: [1, 1, 1, 1],
      enabled: true,
      pulsesPerClick: HandwheelPulses.One,
      ratios: [1, 1, 1, 1],
      slopes: [1, 1, 1, 1],
      denominators: [1, 1, 1, 1],
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, expect.any(Uint16Array), expect.any(Uint16Array), 1, 1, expect.any(Uint32Array), expect.any(Uint32Array), expect.any(Uint32Array));
  });

  test('setMPGAMF passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_Set_MPG_AMF');
    api.setMPGAMF({ card: 0 }, { filter: 1, stages: 1, length: 1, enabled: true });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1, 1, 1);
  });
});
