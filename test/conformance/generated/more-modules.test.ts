// Generated from spec/examples/ and spec/functions/more-modules.yaml. Do not edit: change the spec and run `generate`.
import { MonitorIndex } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('More on pulse and analog modules', (route) => {
  // Inverted, an alarm input that is off reads as an alarm.
  test('set01phAlmPolarity shows in motionStatus [derived]', () => {
    const { api, sim } = route.start('pulseNodes');
    api.set01phAlmPolarity({ card: 0, node: 1 }, { polarity: 1 });
    sim.advance(2);
    expect(api.motionStatus({ card: 0, node: 1 })).toMatchObject({ alarm: true });
  });

  // Inverted, the home switch on which the axis stands reads as free. Only the index is on.
  test('set01phOrgPolarity shows in getMonitor [derived]', () => {
    const { api, sim } = route.start('pulseNodes');
    api.set01phOrgPolarity({ card: 0, node: 1 }, { polarity: 1 });
    api.setMonitor({ card: 0, node: 1 }, { index: MonitorIndex.DigitalInputs });
    sim.advance(20);
    expect(api.getMonitor({ card: 0, node: 1 })).toEqual(4);
  });

  test('set01PhInposition passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_01_ph_inposition');
    api.set01PhInposition({ card: 0, node: 1, slot: 0 }, { time: 1, window: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1, 1);
  });

  test('get01PhInposition passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_01_ph_inposition');
    api.get01PhInposition({ card: 0, node: 1, slot: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, expect.any(Uint16Array), expect.any(Uint32Array));
  });

  test('setSteppingMoveRate passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_Set_Stepping_Move_rate');
    api.setSteppingMoveRate({ card: 0, node: 1, slot: 0 }, { ratio: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1);
  });

  test('getSteppingMoveRate passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_Get_Stepping_Move_rate');
    api.getSteppingMoveRate({ card: 0, node: 1, slot: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, expect.any(Uint8Array));
  });

  // Inverted, the home switch on which the axis stands reads as free. Only the index is on.
  test('set04piOrgPolarity shows in getMonitor [derived]', () => {
    const { api, sim } = route.start('pulseNodes');
    api.set04piOrgPolarity({ card: 0, node: 2 }, { polarity: 1 });
    api.setMonitor({ card: 0, node: 2 }, { index: MonitorIndex.DigitalInputs });
    sim.advance(20);
    expect(api.getMonitor({ card: 0, node: 2 })).toEqual(4);
  });

  test('setRm04piMd2FeedbackMode passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_rm_04pi_md2_feedback_mode');
    api.setRm04piMd2FeedbackMode({ card: 0, node: 1, slot: 0 }, { mode: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1);
  });

  test('setRm04piHomeConfigTdec passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_rm_04pi_home_config_Tdec');
    api.setRm04piHomeConfigTdec({ card: 0, node: 1, slot: 0 }, { decelTime: 1, enabled: true });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1, 1);
  });

  test('getRm04piHomeConfigTdec passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_rm_04pi_home_config_Tdec');
    api.getRm04piHomeConfigTdec({ card: 0, node: 1, slot: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, expect.any(Uint16Array), expect.any(Uint16Array));
  });

  test('setRm04piHomeCounterDelayTime passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_rm_04pi_Home_counter_Delay_time');
    api.setRm04piHomeCounterDelayTime({ card: 0, node: 1, slot: 0 }, { delay: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1);
  });

  test('04piMd1GetMcErrorCode passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_04pi_md1_get_mc_error_code');
    api['04piMd1GetMcErrorCode']({ card: 0, node: 1, slot: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, expect.any(Uint16Array));
  });

  test('get04daOutputRange passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_04da_Output_range');
    api.get04daOutputRange({ card: 0, node: 1, slot: 0 }, { channel: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1, expect.any(Uint16Array));
  });

  test('rm04daReadControlRegister passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_rm_04da_read_control_register');
    api.rm04daReadControlRegister({ card: 0, node: 1, slot: 0 }, { channel: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1, expect.any(Uint16Array));
  });
});
