// Generated from spec/examples/ and spec/functions/31-identification.yaml. Do not edit: change the spec and run `generate`.
import { DeviceType, ErrorCode } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { between, failure } from '../matchers.js';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('31. Identifying devices', (route) => {
  // The identity is assumed to be Delta's vendor ID.
  test('getDevicetype gives type, identity [derived]', () => {
    const { api } = route.start('ring');
    expect(api.getDevicetype({ card: 0, node: 9 })).toMatchObject({ type: DeviceType.RM04PIMode1, identity: 477 });
    expect(api.getDevicetype({ card: 0, node: 1 })).toMatchObject({ type: DeviceType.ServoA2 });
  });

  // The form of a version is unknown, so all that can be asked is that a node has one.
  test('getSlaveVersion gives 1 or more [derived]', () => {
    const { api } = route.start('ring');
    expect(api.getSlaveVersion({ card: 0, node: 5 })).toEqual(between(1, Infinity));
    expect(() => api.getSlaveVersion({ card: 0, node: 10 })).toThrow(failure(ErrorCode.NodeId));
  });
});
