// Generated from spec/examples/ and spec/functions/batch-reads.yaml. Do not edit: change the spec and run `generate`.
import { expect, test } from 'vitest';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('Batch reads', (route) => {
  test('motionDoneMultiAxes passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_motion_done_multi_axes');
    api.motionDoneMultiAxes([{ card: 0, node: 1, slot: 0 }]);
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, expect.any(Uint16Array), expect.any(Uint16Array), expect.any(Uint16Array));
  });

  test('motionStatusMultiAxes passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_motion_status_multi_axes');
    api.motionStatusMultiAxes([{ card: 0, node: 1, slot: 0 }]);
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, expect.any(Uint16Array), expect.any(Uint16Array), expect.any(Uint32Array));
  });

  test('getCommandMultiAxes passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_command_multi_axes');
    api.getCommandMultiAxes([{ card: 0, node: 1, slot: 0 }]);
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, expect.any(Uint16Array), expect.any(Uint16Array), expect.any(Int32Array));
  });

  test('getPositionMultiAxes passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_position_multi_axes');
    api.getPositionMultiAxes([{ card: 0, node: 1, slot: 0 }]);
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, expect.any(Uint16Array), expect.any(Uint16Array), expect.any(Int32Array));
  });

  test('getTargetPosMultiAxes passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_target_pos_multi_axes');
    api.getTargetPosMultiAxes([{ card: 0, node: 1, slot: 0 }]);
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, expect.any(Uint16Array), expect.any(Uint16Array), expect.any(Int32Array));
  });

  test('getTorqueMultiAxes passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_torque_multi_axes');
    api.getTorqueMultiAxes([{ card: 0, node: 1, slot: 0 }]);
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, expect.any(Uint16Array), expect.any(Uint16Array), expect.any(Int16Array));
  });

  test('getCurrentSpeedMultiAxes passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_current_speed_multi_axes');
    api.getCurrentSpeedMultiAxes([{ card: 0, node: 1, slot: 0 }]);
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, expect.any(Uint16Array), expect.any(Uint16Array), expect.any(Int32Array));
  });

  test('getCurrentSpeedRpmMultiAxes passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_current_speed_rpm_multi_axes');
    api.getCurrentSpeedRpmMultiAxes([{ card: 0, node: 1, slot: 0 }]);
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, expect.any(Uint16Array), expect.any(Uint16Array), expect.any(Int32Array));
  });

  test('getBufferLengthMultiAxes passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_buffer_length_multi_axes');
    api.getBufferLengthMultiAxes([{ card: 0, node: 1, slot: 0 }]);
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, expect.any(Uint16Array), expect.any(Uint16Array), expect.any(Uint16Array));
  });

  test('getRmInputValueMultiAxes passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_rm_input_value_multi_axes');
    api.getRmInputValueMultiAxes({ card: 0, node: 1, slot: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, expect.any(Uint16Array), expect.any(Uint16Array), expect.any(Uint16Array), expect.any(Uint16Array));
  });

  test('get04adDataMultiAxes passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_04ad_data_multi_axes');
    api.get04adDataMultiAxes({ card: 0, node: 1, slot: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, expect.any(Uint16Array), expect.any(Uint16Array), expect.any(Uint16Array), expect.any(Uint16Array));
  });
});
