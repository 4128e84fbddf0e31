// Generated from spec/examples/ and spec/functions/control-loops.yaml. Do not edit: change the spec and run `generate`.
import { expect, test } from 'vitest';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('Control loops on the card', (route) => {
  test('setPIDParameters passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_Set_PID_Parameters');
    api.setPIDParameters({ card: 0 }, {
      loop: 1,
      proportionalGain: 1,
      integralGain: 1,
      derivativeGain: 1,
      integralMax: 1,
      integralMin: 1,
      commandMax: 1,
      commandMin: 1,
      feedbackMax: 1,
      feedbackMin: 1,
      period: 1,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1);
  });

  test('pidSetSourceTargetInfo passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_PID_Set_Source_Target_Info');
    api.pidSetSourceTargetInfo({ card: 0 }, {
      loop: 1,
      outputNode: 1,
      outputSlot: 1,
      outputChannel: 1,
      feedbackNode: 1,
      feedbackSlot: 1,
      feedbackChannel: 1,
      enabled: true,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1, 1, 1, 1, 1, 1, 1);
  });

  test('pidSetDAVaule passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_PID_Set_DA_Vaule');
    api.pidSetDAVaule({ card: 0 }, { loop: 1, value: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1);
  });
});
