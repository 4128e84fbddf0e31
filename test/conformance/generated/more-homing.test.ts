// Generated from spec/examples/ and spec/functions/more-homing.yaml. Do not edit: change the spec and run `generate`.
import { Curve, Positioning } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('More ways of homing, remote limits and probes', (route) => {
  test('setHomeConfig2 passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_home_config2');
    api.setHomeConfig2({ card: 0, node: 1, slot: 0 }, {
      method: 1,
      offset: 1,
      lowSpeed: 1,
      highSpeed: 1,
      accelTime: 1,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1, 1, 1, 1, 1);
  });

  test('setHomeConfigOffset2 passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_home_config_offset2');
    api.setHomeConfigOffset2({ card: 0, node: 1, slot: 0 }, { offset: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1);
  });

  test('setHomeMove2 passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_home_move2');
    api.setHomeMove2({ card: 0, node: 1, slot: 0 }, { mode: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1);
  });

  test('setHomeConfigByTorqueLimit passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_home_config_by_torque_limit');
    api.setHomeConfigByTorqueLimit({ card: 0, node: 1, slot: 0 }, {
      mode: 1,
      offset: 1,
      lowSpeed: 1,
      highSpeed: 1,
      accelTime: 1,
      torque: 1,
      holdTime: 2,
      torqueMargin: 1,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1, 1, 1, 1, 1, 1, 2, 1);
  });

  test('homeAxisConfig passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_Home_Axis_Config');
    api.homeAxisConfig({ card: 0, node: 1, slot: 0 }, {
      job: 1,
      mode: 1,
      offset: 1,
      firstVelocity: 1,
      secondVelocity: 1,
      accelTime: 1,
      direction: 1,
      shift: 1,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1, 0, 1, 1, 1, 1, 1, 1, 1);
  });

  test('homeMove passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_Home_Move');
    api.homeMove({ card: 0 }, { job: 1, switches: 1, enabled: true });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1, 1);
  });

  test('homeStatus passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_Home_Status');
    api.homeStatus({ card: 0 }, { job: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, expect.any(Uint16Array));
  });

  test('remoteLimitConfig passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_Remote_Limit_Config');
    api.remoteLimitConfig({ card: 0, node: 1, slot: 0 }, {
      switches: 1,
      inputNode: 1,
      inputSlot: 1,
      positiveBit: 1,
      negativeBit: 1,
      homeBit: 1,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1, 0, 1, 1, 1, 1, 1);
  });

  test('remoteLimitEdgeTriggerLevel passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_Remote_Limit_Edge_Trigger_Level');
    api.remoteLimitEdgeTriggerLevel({ card: 0 }, {
      switches: 1,
      positive: 1,
      negative: 1,
      home: 1,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1, 1, 1);
  });

  test('remoteLimitEnable passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_Remote_Limit_Enable');
    api.remoteLimitEnable({ card: 0 }, { switches: 1, enabled: true });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1);
  });

  test('remoteLimitStatus passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_Remote_Limit_Status');
    api.remoteLimitStatus({ card: 0 }, { switches: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, expect.any(Uint16Array), expect.any(Uint16Array), expect.any(Uint16Array), expect.any(Int16Array), expect.any(Uint16Array));
  });

  test('g31SetInfo passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_G31_Set_Info');
    api.g31SetInfo({ card: 0, node: 1, slot: 0 }, {
      group: 1,
      polarity: 1,
      bit: 1,
      deceleration: 1,
      enabled: true,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1, 0, 1, 1, 1, 1);
  });

  test('startG31 passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_start_g31');
    api.startG31([{ card: 0, node: 1, slot: 0 }], {
      group: 1,
      targets: [1],
      startVelocity: 1,
      cruiseVelocity: 1,
      endVelocity: 1,
      firstRampTime: 1,
      secondRampTime: 1,
      curve: Curve.Trapezoid,
      positioning: Positioning.Relative,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1, expect.any(Uint16Array), expect.any(Uint16Array), expect.any(Int32Array), 1, 1, 1, 1, 1, 1, 0);
  });
});
