// Generated from spec/examples/ and spec/functions/backlash.yaml. Do not edit: change the spec and run `generate`.
import { expect, test } from 'vitest';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('Backlash', (route) => {
  test('setBacklashInfo passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_backlash_info');
    api.setBacklashInfo({ card: 0, node: 1, slot: 0 }, {
      backlash: 1,
      accelSteps: 1,
      cruiseSteps: 1,
      decelSteps: 1,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1, 1, 1, 1);
  });

  test('setBacklash passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_backlash');
    api.setBacklash({ card: 0, node: 1, slot: 0 }, { enabled: true });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1);
  });
});
