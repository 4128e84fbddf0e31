// Generated from spec/examples/ and spec/functions/remote-bits.yaml. Do not edit: change the spec and run `generate`.
import { expect, test } from 'vitest';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('Remote I/O by bit', (route) => {
  test('getRmInputSingleValue passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_rm_input_single_value');
    api.getRmInputSingleValue({ card: 0, node: 1, slot: 0 }, { port: 1, bit: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1, 1, expect.any(Uint16Array));
  });

  test('getRmOutputSingleValue passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_rm_output_single_value');
    api.getRmOutputSingleValue({ card: 0, node: 1, slot: 0 }, { port: 1, bit: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1, 1, expect.any(Uint16Array));
  });

  test('setRmOutputSingleValue passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_rm_output_single_value');
    api.setRmOutputSingleValue({ card: 0, node: 1, slot: 0 }, { port: 1, bit: 1, on: true });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1, 1, 1);
  });
});
