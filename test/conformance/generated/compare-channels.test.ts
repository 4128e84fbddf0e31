// Generated from spec/examples/ and spec/functions/compare-channels.yaml. Do not edit: change the spec and run `generate`.
import { CompareChannel, CompareSource } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('More on position compare', (route) => {
  // The point at 1,000 passes while the channel is off.
  test('setCompareChannelEnable shows in card.compareTriggers [derived]', () => {
    const { api, expectTravel, sim } = route.start('pulseTable');
    api.setCompareChannelEnable({ card: 0 }, { channel: CompareChannel.Table, enabled: false });
    api.startTaMove({ card: 0, node: 2 }, {
      position: 2000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0,
      decelTime: 0,
    });
    expectTravel([{ card: 0, node: 2 }], { end: [2000] });
    api.setCompareChannelEnable({ card: 0 }, { channel: CompareChannel.Table, enabled: true });
    api.startTaMove({ card: 0, node: 2 }, {
      position: 3000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0,
      decelTime: 0,
    });
    expectTravel([{ card: 0, node: 2 }], { end: [3000] });
    expect(sim.card(0).compareTriggers).toMatchObject([{ position: 2500 }]);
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
