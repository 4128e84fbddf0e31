// Generated from spec/examples/ and spec/functions/more-drives.yaml. Do not edit: change the spec and run `generate`.
import { expect, test } from 'vitest';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('More on drives and their alarms', (route) => {
  test('setDmcMode passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_dmc_mode');
    api.setDmcMode({ card: 0, node: 1, slot: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0);
  });

  test('setPrMode passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_pr_mode');
    api.setPrMode({ card: 0, node: 1, slot: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0);
  });

  test('setSvonModeOfOperation passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_svon_mode_of_operation');
    api.setSvonModeOfOperation({ card: 0, node: 1, slot: 0 }, { mode: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1);
  });

  test('setTorqueVelocityFeedForward passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_torque_velocity_feed_forward');
    api.setTorqueVelocityFeedForward({ card: 0, node: 1, slot: 0 }, { feedForward: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1);
  });

  test('setVelocityTorqueFeedForward passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_velocity_torque_feed_forward');
    api.setVelocityTorqueFeedForward({ card: 0, node: 1, slot: 0 }, { feedForward: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1);
  });

  test('setTl passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_tl');
    api.setTl({ card: 0, node: 1, slot: 0 }, { enabled: true });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1);
  });

  test('setRalmServoAll passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_ralm_servo_all');
    api.setRalmServoAll({ card: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0);
  });

  test('setRalmRetry passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_ralm_retry');
    api.setRalmRetry({ card: 0, node: 1, slot: 0 }, { tries: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1);
  });

  test('setLimitAutoRalm passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_limit_auto_ralm');
    api.setLimitAutoRalm({ card: 0 }, { enabled: true });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1);
  });

  test('setConnectAlmReset passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_connect_alm_reset');
    api.setConnectAlmReset({ card: 0 }, { enabled: true });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1);
  });

  test('getMonitorI32 passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_monitor_I32');
    api.getMonitorI32({ card: 0, node: 1, slot: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, expect.any(Int32Array));
  });

  test('enableAlwaysMonitorid passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_enable_always_monitorid');
    api.enableAlwaysMonitorid({ card: 0 }, { enabled: true });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1);
  });
});
