// Generated from spec/examples/ and spec/functions/move-options.yaml. Do not edit: change the spec and run `generate`.
import { expect, test } from 'vitest';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('Ramps, filters and coupled buffers', (route) => {
  test('setScurveRate passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_scurve_rate');
    api.setScurveRate({ card: 0, node: 1, slot: 0 }, { rate: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1);
  });

  test('setAccDec2Slop passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_acc_dec_2_slop');
    api.setAccDec2Slop({ card: 0 }, { enabled: true });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1);
  });

  test('setNormalamfEnable passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_normalamf_enable');
    api.setNormalamfEnable({ card: 0 }, { stages: 1, enabled: true });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1);
  });

  test('setAxisNormalamfEnable passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_axis_normalamf_enable');
    api.setAxisNormalamfEnable({ card: 0, node: 1, slot: 0 }, { time: 1, enabled: true });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1, 1);
  });

  test('rounding passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_ROUNDING');
    api.rounding({ card: 0 }, { enabled: true });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1);
  });

  test('setCvMode passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_cv_mode');
    api.setCvMode({ card: 0, node: 1, slot: 0 }, { constantSpeed: 1, deceleration: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1, 1);
  });

  test('setInterrutpBuffer passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_interrutp_buffer');
    api.setInterrutpBuffer({ card: 0, node: 1, slot: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0);
  });

  test('referencePosMoveConfig passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_reference_pos_move_config');
    api.referencePosMoveConfig({ card: 0, node: 1, slot: 0 }, {
      waitingNode: 1,
      waitingSlot: 1,
      position: 1,
      direction: 1,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1, 1, 1, 1);
  });

  test('bufferCorrelationMasterSlave passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_buffer_correlation_master_slave');
    api.bufferCorrelationMasterSlave({ card: 0 }, {
      leaderNode: 1,
      followerNodes: [1],
      followerSlot: 1,
      enabled: true,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1, expect.any(Uint16Array), 1, 1);
  });

  test('bufferCorrelationMaster passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_buffer_correlation_master');
    api.bufferCorrelationMaster({ card: 0, node: 1, slot: 0 }, { enabled: true });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1);
  });

  test('bufferCorrelation passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_buffer_correlation');
    api.bufferCorrelation({ card: 0, node: 1, slot: 0 }, { enabled: true });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1);
  });
});
