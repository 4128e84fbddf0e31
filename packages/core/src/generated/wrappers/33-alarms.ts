// Generated from spec/functions/33-alarms.yaml. Do not edit: change the spec and run `generate`.
import type { Address, AlarmCode, CardAddress, Driver } from '@pci-dmc/ffi';
import { addressParts, checkCard } from '../../calls/addresses.js';
import { failure, remarkOrThrow } from '../../calls/status.js';
import { checkSlot } from '../parts/slot-address.js';

/** Alarms: chapter 33 of the manual. */
export interface AlarmsApi {
  /**
   * Resets the alarm of a drive.
   *
   * C: `_DMC_01_set_ralm`, manual 33.1. Devices: servo, pulseMode1, pulseMode2.
   */
  setRalm(address: Address): void;
  /**
   * Gives the alarm of a drive.
   *
   * Assumed: The card returns the drive's alarm number unchanged, in hex, with nothing in the
   * upper word.
   *
   * C: `_DMC_01_get_alm_code`, manual 33.2. Devices: servo, pulseMode1, pulseMode2.
   *
   * @returns An alarm of a drive. It rests on the assumption `alarmNumbers`.
   */
  getAlmCode(address: Address): AlarmCode;
  /**
   * Gives the card's own alarm about the ring.
   *
   * Assumed: On a healthy ring the master alarm and each node's error count are 0, and the
   * connection status is 1.
   *
   * C: `_DMC_01_master_alm_code`, manual 33.3.
   *
   * @returns Taken to be 0 on a healthy ring. It rests on the assumption `linkStatus`.
   */
  masterAlmCode(address: CardAddress): number;
  /**
   * Counts the exchanges with a node that have failed in a row.
   *
   * Assumed: On a healthy ring the master alarm and each node's error count are 0, and the
   * connection status is 1.
   *
   * C: `_DMC_01_slave_error`, manual 33.4.
   *
   * @returns The failures in a row. It rests on the assumption `linkStatus`.
   */
  slaveError(address: Address): number;
}

const SET_RALM = { name: 'setRalm', symbol: '_DMC_01_set_ralm' };
const GET_ALM_CODE = { name: 'getAlmCode', symbol: '_DMC_01_get_alm_code' };
const MASTER_ALM_CODE = { name: 'masterAlmCode', symbol: '_DMC_01_master_alm_code' };
const SLAVE_ERROR = { name: 'slaveError', symbol: '_DMC_01_slave_error' };

// Reused, because a new typed array costs more than the call that it is passed to.
const U32_OUT = new Uint32Array(1);
const U16_OUT = new Uint16Array(1);

export function createAlarmsApi(driver: Driver): AlarmsApi {
  return {
    setRalm(address) {
      const { card, node, slot = 0 } = addressParts(SET_RALM, address);
      checkSlot(SET_RALM, card, node, slot);
      const returned = driver._DMC_01_set_ralm(card, node, slot);
      if (returned !== 0) remarkOrThrow(driver, SET_RALM, returned, address);
    },

    getAlmCode(address) {
      const { card, node, slot = 0 } = addressParts(GET_ALM_CODE, address);
      checkSlot(GET_ALM_CODE, card, node, slot);
      U32_OUT[0] = 0;
      const returned = driver._DMC_01_get_alm_code(card, node, slot, U32_OUT);
      if (returned !== 0) throw failure(driver, GET_ALM_CODE, returned, address);
      return U32_OUT[0]!;
    },

    masterAlmCode(address) {
      const { card } = addressParts(MASTER_ALM_CODE, address);
      checkCard(MASTER_ALM_CODE, card);
      U16_OUT[0] = 0;
      const returned = driver._DMC_01_master_alm_code(card, U16_OUT);
      if (returned !== 0) throw failure(driver, MASTER_ALM_CODE, returned, address);
      return U16_OUT[0]!;
    },

    slaveError(address) {
      const { card, node, slot = 0 } = addressParts(SLAVE_ERROR, address);
      checkSlot(SLAVE_ERROR, card, node, slot);
      U16_OUT[0] = 0;
      const returned = driver._DMC_01_slave_error(card, node, slot, U16_OUT);
      if (returned !== 0) throw failure(driver, SLAVE_ERROR, returned, address);
      return U16_OUT[0]!;
    },
  };
}
