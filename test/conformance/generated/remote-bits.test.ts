// Generated from spec/examples/ and spec/functions/remote-bits.yaml. Do not edit: change the spec and run `generate`.
import { ErrorCode } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { failure } from '../matchers.js';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('Remote I/O by bit', (route) => {
  test('getRmInputSingleValue gives true [derived]', () => {
    const { api, sim } = route.start('ring');
    sim.digital({ card: 0, node: 5 }).setInputs(1, 32_768);
    expect(api.getRmInputSingleValue({ card: 0, node: 5 }, { port: 1, bit: 15 })).toEqual(true);
    expect(api.getRmInputSingleValue({ card: 0, node: 5 }, { port: 1, bit: 14 })).toEqual(false);
    expect(api.getRmInputSingleValue({ card: 0, node: 5 }, { port: 0, bit: 15 })).toEqual(false);
  });

  test('getRmOutputSingleValue gives true [derived]', () => {
    const { api } = route.start('outputs');
    expect(api.getRmOutputSingleValue({ card: 0, node: 6 }, { port: 1, bit: 8 })).toEqual(true);
    expect(api.getRmOutputSingleValue({ card: 0, node: 6 }, { port: 1, bit: 0 })).toEqual(false);
  });

  // Port 0 was 0x00a5, and its other terminals stay.
  test('setRmOutputSingleValue shows in digital.outputs [derived]', () => {
    const { api, sim } = route.start('outputs');
    api.setRmOutputSingleValue({ card: 0, node: 6 }, { port: 0, bit: 1, on: true });
    api.setRmOutputSingleValue({ card: 0, node: 6 }, { port: 0, bit: 7, on: false });
    expect(sim.digital({ card: 0, node: 6 }).outputs(0)).toEqual(39);
  });

  // An RM32NT has ports 0 and 1 only.
  test('setRmOutputSingleValue fails with ModulePort [derived]', () => {
    const { api } = route.start('outputs');
    expect(() => api.setRmOutputSingleValue({ card: 0, node: 6 }, { port: 2, bit: 0, on: true })).toThrow(failure(ErrorCode.ModulePort));
  });
});
