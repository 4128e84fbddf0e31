// Generated from spec/functions/14-stops.yaml. Do not edit: change the spec and run `generate`.
import type { Address, Driver } from '@pci-dmc/ffi';
import { addressParts } from '../../calls/addresses.js';
import { checkInteger, checkNumber, namedParams } from '../../calls/checks.js';
import { remarkOrThrow } from '../../calls/status.js';
import { checkSlot } from '../parts/slot-address.js';

/** The parameters of `sdStop`. */
export interface SdStopParams {
  /** The length of the ramp. Unit: s. Range: 0 to 1000. In C: `F64 Tdec`. */
  readonly decelTime: number;
}

/** The parameters of `sdAbort`. */
export interface SdAbortParams extends SdStopParams {}

/** The parameters of `setSdMode`. */
export interface SetSdModeParams {
  /**
   * Its values are unknown. The manual's example passes 1. It rests on the assumption
   * `stopMode`. In C: `U16 mode`.
   */
  readonly mode: number;
}

/** Stops: chapter 14 of the manual. */
export interface StopsApi {
  /**
   * Stops an axis with no ramp and empties its buffer.
   *
   * C: `_DMC_01_emg_stop`, manual 14.1. Devices: servo, pulseMode1, pulseMode2.
   */
  emgStop(address: Address): void;
  /**
   * Stops an axis on a ramp and empties its buffer. New moves are refused until it stands.
   *
   * C: `_DMC_01_sd_stop`, manual 14.2. Devices: servo, pulseMode1, pulseMode2.
   */
  sdStop(address: Address, params: SdStopParams): void;
  /**
   * Ends the running move on a ramp. Buffered moves then go on.
   *
   * C: `_DMC_01_sd_abort`, manual 14.3. Devices: servo, pulseMode2.
   */
  sdAbort(address: Address, params: SdAbortParams): void;
  /**
   * Chooses a variant of the ramped stop.
   *
   * Assumed: The meaning of set_sd_mode's argument is unknown; the manual's example passes 1.
   *
   * C: `_DMC_01_set_sd_mode`, manual 14.4. Devices: servo, pulseMode2. The dispatcher answers
   * 902; load the card DLL itself.
   */
  setSdMode(address: Address, params: SetSdModeParams): void;
}

const EMG_STOP = { name: 'emgStop', symbol: '_DMC_01_emg_stop' };
const SD_STOP = { name: 'sdStop', symbol: '_DMC_01_sd_stop', params: ['decelTime'] };
const SD_ABORT = { name: 'sdAbort', symbol: '_DMC_01_sd_abort', params: ['decelTime'] };
const SET_SD_MODE = { name: 'setSdMode', symbol: '_DMC_01_set_sd_mode', params: ['mode'] };

export function createStopsApi(driver: Driver): StopsApi {
  return {
    emgStop(address) {
      const { card, node, slot = 0 } = addressParts(EMG_STOP, address);
      checkSlot(EMG_STOP, card, node, slot);
      const returned = driver._DMC_01_emg_stop(card, node, slot);
      if (returned !== 0) remarkOrThrow(driver, EMG_STOP, returned, address);
    },

    sdStop(address, params) {
      const { card, node, slot = 0 } = addressParts(SD_STOP, address);
      checkSlot(SD_STOP, card, node, slot);
      const { decelTime } = namedParams(SD_STOP, params);
      checkNumber(SD_STOP, 'decelTime', decelTime, 0, 1000);
      const returned = driver._DMC_01_sd_stop(card, node, slot, decelTime);
      if (returned !== 0) remarkOrThrow(driver, SD_STOP, returned, address);
    },

    sdAbort(address, params) {
      const { card, node, slot = 0 } = addressParts(SD_ABORT, address);
      checkSlot(SD_ABORT, card, node, slot);
      const { decelTime } = namedParams(SD_ABORT, params);
      checkNumber(SD_ABORT, 'decelTime', decelTime, 0, 1000);
      const returned = driver._DMC_01_sd_abort(card, node, slot, decelTime);
      if (returned !== 0) remarkOrThrow(driver, SD_ABORT, returned, address);
    },

    setSdMode(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_SD_MODE, address);
      checkSlot(SET_SD_MODE, card, node, slot);
      const { mode } = namedParams(SET_SD_MODE, params);
      checkInteger(SET_SD_MODE, 'mode', mode, 0, 65535);
      const returned = driver._DMC_01_set_sd_mode(card, node, slot, mode);
      if (returned !== 0) remarkOrThrow(driver, SET_SD_MODE, returned, address);
    },
  };
}
