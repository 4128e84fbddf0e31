// Generated from spec/functions/13-servo-and-buffer.yaml. Do not edit: change the spec and run `generate`.
import type { Address, Driver } from '@pci-dmc/ffi';
import { addressParts, axisList } from '../../calls/addresses.js';
import { I32_MAX, checkFlag, checkInteger, namedParams } from '../../calls/checks.js';
import { failure, remarkOrThrow } from '../../calls/status.js';
import { checkSlot } from '../parts/slot-address.js';

/** The parameters of `ipoSetSvon`. */
export interface IpoSetSvonParams {
  /** True for on. In C: `U16 ON_OFF`. */
  readonly on: boolean;
}

/** The parameters of `bufDwell`. */
export interface BufDwellParams {
  /**
   * The length of the pause, in counts of about 2 ms. Range: 0 or more. It rests on the
   * assumption `dwellMsPerCount`. In C: `I32 dwell_cnt`.
   */
  readonly count: number;
}

/** The parameters of `setGroup`. */
export interface SetGroupParams {
  /** True joins them; false dissolves the group. In C: `U16 enable`. */
  readonly enabled: boolean;
}

/** Servo power, buffer and groups: chapter 13 of the manual. */
export interface ServoAndBufferApi {
  /**
   * Turns the motor's power on or off.
   *
   * C: `_DMC_01_ipo_set_svon`, manual 13.1. Devices: servo, pulseMode1, pulseMode2.
   */
  ipoSetSvon(address: Address, params: IpoSetSvonParams): void;
  /**
   * Counts the commands that wait in an axis's buffer.
   *
   * C: `_DMC_01_get_buffer_length`, manual 13.2. Devices: servo, pulseMode2.
   *
   * @returns The commands that wait.
   */
  getBufferLength(address: Address): number;
  /**
   * Clears the dwell counter of an axis.
   *
   * C: `_DMC_01_command_buf_clear`, manual 13.3. Devices: servo, pulseMode2.
   */
  commandBufClear(address: Address): void;
  /**
   * Queues a pause between two moves.
   *
   * Assumed: Each count of a dwell adds 2 ms.
   *
   * C: `_DMC_01_buf_dwell`, manual 13.4. Devices: servo, pulseMode2.
   */
  bufDwell(address: Address, params: BufDwellParams): void;
  /**
   * Joins axes into a group, or dissolves it. A card holds six groups.
   *
   * C: `_DMC_01_set_group`, manual 13.5. Devices: servo, pulseMode2.
   *
   * @param addresses 2 to 12 different axes of one card.
   */
  setGroup(addresses: readonly Address[], params: SetGroupParams): void;
}

const IPO_SET_SVON = { name: 'ipoSetSvon', symbol: '_DMC_01_ipo_set_svon', params: ['on'] };
const GET_BUFFER_LENGTH = { name: 'getBufferLength', symbol: '_DMC_01_get_buffer_length' };
const COMMAND_BUF_CLEAR = { name: 'commandBufClear', symbol: '_DMC_01_command_buf_clear' };
const BUF_DWELL = { name: 'bufDwell', symbol: '_DMC_01_buf_dwell', params: ['count'] };
const SET_GROUP = { name: 'setGroup', symbol: '_DMC_01_set_group', params: ['enabled'] };

// Reused, because a new typed array costs more than the call that it is passed to.
const U16_OUT = new Uint16Array(1);

export function createServoAndBufferApi(driver: Driver): ServoAndBufferApi {
  return {
    ipoSetSvon(address, params) {
      const { card, node, slot = 0 } = addressParts(IPO_SET_SVON, address);
      checkSlot(IPO_SET_SVON, card, node, slot);
      const { on } = namedParams(IPO_SET_SVON, params);
      checkFlag(IPO_SET_SVON, 'on', on);
      const returned = driver._DMC_01_ipo_set_svon(card, node, slot, on ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, IPO_SET_SVON, returned, address);
    },

    getBufferLength(address) {
      const { card, node, slot = 0 } = addressParts(GET_BUFFER_LENGTH, address);
      checkSlot(GET_BUFFER_LENGTH, card, node, slot);
      U16_OUT[0] = 0;
      const returned = driver._DMC_01_get_buffer_length(card, node, slot, U16_OUT);
      if (returned !== 0) throw failure(driver, GET_BUFFER_LENGTH, returned, address);
      return U16_OUT[0]!;
    },

    commandBufClear(address) {
      const { card, node, slot = 0 } = addressParts(COMMAND_BUF_CLEAR, address);
      checkSlot(COMMAND_BUF_CLEAR, card, node, slot);
      const returned = driver._DMC_01_command_buf_clear(card, node, slot);
      if (returned !== 0) remarkOrThrow(driver, COMMAND_BUF_CLEAR, returned, address);
    },

    bufDwell(address, params) {
      const { card, node, slot = 0 } = addressParts(BUF_DWELL, address);
      checkSlot(BUF_DWELL, card, node, slot);
      const { count } = namedParams(BUF_DWELL, params);
      checkInteger(BUF_DWELL, 'count', count, 0, I32_MAX);
      const returned = driver._DMC_01_buf_dwell(card, node, slot, count);
      if (returned !== 0) remarkOrThrow(driver, BUF_DWELL, returned, address);
    },

    setGroup(addresses, params) {
      const { card, nodes, slots, count: axisCount } = axisList(SET_GROUP, addresses, 2, 12);
      const { enabled } = namedParams(SET_GROUP, params);
      checkFlag(SET_GROUP, 'enabled', enabled);
      const returned = driver._DMC_01_set_group(card, nodes, slots, axisCount, enabled ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, SET_GROUP, returned, addresses);
    },
  };
}
