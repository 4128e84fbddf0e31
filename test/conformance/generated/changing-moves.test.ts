// Generated from spec/examples/ and spec/functions/changing-moves.yaml. Do not edit: change the spec and run `generate`.
import { SlowDownAction } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('Changing and stopping moves', (route) => {
  test('pChangeMultiAxes passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_p_change_multi_axes');
    api.pChangeMultiAxes([{ card: 0, node: 1, slot: 0 }, { card: 0, node: 2, slot: 0 }], {
      positions: [1, 1],
      maxVelocity: 1,
      endVelocity: 1,
      accelTime: 1,
      decelTime: 1,
      curve: 1,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 2, expect.any(Uint16Array), expect.any(Uint16Array), expect.any(Int32Array), 1, 1, 1, 1, 1);
  });

  test('changePosAndVel passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_change_pos_and_vel');
    api.changePosAndVel({ card: 0, node: 1, slot: 0 }, {
      position: 1,
      velocity: 1,
      changeTime: 1,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1, 1, 1);
  });

  test('getVChange passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_v_change');
    api.getVChange({ card: 0, node: 1, slot: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, expect.any(Int32Array));
  });

  test('feedrateOverwrite2 passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_feedrate_overwrite2');
    api.feedrateOverwrite2({ card: 0, node: 1, slot: 0 }, { mode: 1, speed: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1, 1);
  });

  test('getFeedrateOverwrite passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_feedrate_overwrite');
    api.getFeedrateOverwrite({ card: 0, node: 1, slot: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, expect.any(Int32Array));
  });

  test('feedrateOverwriteRead passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_feedrate_overwrite_read');
    api.feedrateOverwriteRead({ card: 0, node: 1, slot: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, expect.any(Uint16Array), expect.any(Int32Array), expect.any(Float64Array));
  });

  test('setFeedrateOverwriteRate passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_feedrate_overwrite_rate');
    api.setFeedrateOverwriteRate({ card: 0, node: 1, slot: 0 }, { rate: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1);
  });

  test('emgStop2 passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_emg_stop2');
    api.emgStop2({ card: 0, node: 1, slot: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0);
  });

  test('sdStopAndFeedhold passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_sd_stop_and_feedhold');
    api.sdStopAndFeedhold({ card: 0, node: 1, slot: 0 }, { decelTime: 1, mode: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1, 1);
  });

  test('sdBufferLink passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_sd_buffer_link');
    api.sdBufferLink({ card: 0, node: 1, slot: 0 }, { decelTime: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1);
  });

  test('setSdTime passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_sd_time');
    api.setSdTime({ card: 0, node: 1, slot: 0 }, { decelTime: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1);
  });

  test('setDecAcceleration passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_dec_acceleration');
    api.setDecAcceleration({ card: 0, node: 1, slot: 0 }, { deceleration: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1);
  });

  test('setSldStop passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_sld_stop');
    api.setSldStop({ card: 0, node: 1, slot: 0 }, { enabled: true });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1);
  });

  test('setSldMode passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_sld_mode');
    api.setSldMode({ card: 0, node: 1, slot: 0 }, { action: SlowDownAction.Immediate });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 0);
  });
});
