// Generated from spec/functions/31-identification.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Identifying devices: chapter 31 of the manual. */
export interface IdentificationDriver {
  /**
   * Tells what kind of device a node is.
   *
   * Assumed: A device's identity comes from object 0x1018, and is Delta's vendor ID, 0x1dd.
   *
   * See manual 31.1. The manual prints `I16 CardNo`.
   *
   * @param DeviceType Output. Length: 1. See `DeviceType`. A kind of device on the ring.
   * @param IdentityObject Output. Length: 1. Taken to be the maker's ID. It rests on the
   * assumption `identityObject`.
   */
  _DMC_01_get_devicetype(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    DeviceType: Uint32Array,
    IdentityObject: Uint32Array,
  ): number;
  /**
   * Gives the firmware version of a node.
   *
   * See manual 31.2. The manual prints `I16 CardNo`.
   *
   * @param version Output. Length: 1. Its form is unknown.
   */
  _DMC_01_get_slave_version(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    version: Uint16Array,
  ): number;
}

export const IDENTIFICATION_FUNCTIONS: Record<keyof IdentificationDriver, FunctionInfo> = {
  _DMC_01_get_devicetype: {
    name: 'getDevicetype',
    section: '31.1',
    summary: 'Tells what kind of device a node is.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'DeviceType', type: 'U32*', role: 'output', length: 1 },
      { c: 'IdentityObject', type: 'U32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
  },
  _DMC_01_get_slave_version: {
    name: 'getSlaveVersion',
    section: '31.2',
    summary: 'Gives the firmware version of a node.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'version', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
  },
};
