// Generated from spec/examples/ and spec/functions/compare-channels.yaml. Do not edit: change the spec and run `generate`.
import { CompareChannel, CompareSource } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('More on position compare', (route) => {
  test('setCompareChannelEnable passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_compare_channel_enable');
    api.setCompareChannelEnable({ card: 0 }, {
      channel: CompareChannel.Interval,
      enabled: true,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 0, 1);
  });

  test('getCompareChannelDirection passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_compare_channel_direction');
    api.getCompareChannelDirection({ card: 0 }, { encoder: CompareSource.Qep1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 0, expect.any(Uint16Array));
  });

  test('channel1GetFifoStatus passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_channel1_get_fifo_status');
    api.channel1GetFifoStatus({ card: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, expect.any(Uint16Array));
  });

  test('channel1GetFifoCounter passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_channel1_get_fifo_counter');
    api.channel1GetFifoCounter({ card: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, expect.any(Uint16Array));
  });
});
