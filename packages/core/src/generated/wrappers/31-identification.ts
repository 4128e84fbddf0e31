// Generated from spec/functions/31-identification.yaml. Do not edit: change the spec and run `generate`.
import type { Address, DeviceType, Driver } from '@pci-dmc/ffi';
import { addressParts } from '../../calls/addresses.js';
import { failure } from '../../calls/status.js';
import { checkSlot } from '../parts/slot-address.js';

/** The result of `getDevicetype`. */
export interface GetDevicetypeResult {
  /** A kind of device on the ring. In C: `U32* DeviceType`. */
  readonly type: DeviceType;
  /**
   * Taken to be the maker's ID. It rests on the assumption `identityObject`. In C: `U32*
   * IdentityObject`.
   */
  readonly identity: number;
}

/** Identifying devices: chapter 31 of the manual. */
export interface IdentificationApi {
  /**
   * Tells what kind of device a node is.
   *
   * Assumed: A device's identity comes from object 0x1018, and is Delta's vendor ID, 0x1dd.
   *
   * C: `_DMC_01_get_devicetype`, manual 31.1.
   */
  getDevicetype(address: Address): GetDevicetypeResult;
  /**
   * Gives the firmware version of a node.
   *
   * C: `_DMC_01_get_slave_version`, manual 31.2.
   *
   * @returns Its form is unknown.
   */
  getSlaveVersion(address: Address): number;
}

const GET_DEVICETYPE = { name: 'getDevicetype', symbol: '_DMC_01_get_devicetype' };
const GET_SLAVE_VERSION = { name: 'getSlaveVersion', symbol: '_DMC_01_get_slave_version' };

// Reused, because a new typed array costs more than the call that it is passed to.
const U32_OUT = new Uint32Array(1);
const U32_OUT_2 = new Uint32Array(1);
const U16_OUT = new Uint16Array(1);

export function createIdentificationApi(driver: Driver): IdentificationApi {
  return {
    getDevicetype(address) {
      const { card, node, slot = 0 } = addressParts(GET_DEVICETYPE, address);
      checkSlot(GET_DEVICETYPE, card, node, slot);
      U32_OUT[0] = 0;
      U32_OUT_2[0] = 0;
      const returned = driver._DMC_01_get_devicetype(card, node, slot, U32_OUT, U32_OUT_2);
      if (returned !== 0) throw failure(driver, GET_DEVICETYPE, returned, address);
      return { type: U32_OUT[0]!, identity: U32_OUT_2[0]! };
    },

    getSlaveVersion(address) {
      const { card, node, slot = 0 } = addressParts(GET_SLAVE_VERSION, address);
      checkSlot(GET_SLAVE_VERSION, card, node, slot);
      U16_OUT[0] = 0;
      const returned = driver._DMC_01_get_slave_version(card, node, slot, U16_OUT);
      if (returned !== 0) throw failure(driver, GET_SLAVE_VERSION, returned, address);
      return U16_OUT[0]!;
    },
  };
}
