// Generated from spec/functions/backlash.yaml. Do not edit: change the spec and run `generate`.
import type { Address, Driver } from '@pci-dmc/ffi';
import { addressParts } from '../../calls/addresses.js';
import {
  type Signature,
  checkFlag,
  checkInteger,
  hasKeyCount,
  isI32,
  namedParams,
} from '../../calls/checks.js';
import { lacking, remarkOrThrow } from '../../calls/status.js';
import { checkSlot } from '../parts/slot-address.js';

/** The parameters of `setBacklashInfo`. */
export interface SetBacklashInfoParams {
  /** The play. Unit: pulse. In C: `I16 backlash`. */
  readonly backlash: number;
  /** The steps in which the take-up gains speed. Range: 0 to 99. In C: `U16 accstep`. */
  readonly accelSteps: number;
  /** The steps at its top speed. Range: 0 to 99. In C: `U16 contstep`. */
  readonly cruiseSteps: number;
  /** The steps in which it slows. Range: 0 to 99. In C: `U16 decstep`. */
  readonly decelSteps: number;
}

/** The parameters of `setBacklash`. */
export interface SetBacklashParams {
  /** True turns it on. In C: `I16 enable`. */
  readonly enabled: boolean;
}

/** Backlash: beyond the manual. */
export interface BacklashApi {
  /**
   * Describes an axis's play, and how fast it is taken up. The three counts must add up to less
   * than 100.
   *
   * Assumed: At each reversal the motor runs the backlash further, in pulses, on a trapezoid
   * whose three steps are cycles. The first move after enabling takes up nothing. The position
   * counter shows the take-up, and the command counter does not.
   *
   * C: `_DMC_01_set_backlash_info`, no section in the manual. Devices: servo, pulseMode2. It
   * needs Delta's library of 2017 or later.
   */
  setBacklashInfo(address: Address, params: SetBacklashInfoParams): void;
  /**
   * Switches the take-up of play on or off. The axis must stand, with an empty buffer.
   *
   * Assumed: At each reversal the motor runs the backlash further, in pulses, on a trapezoid
   * whose three steps are cycles. The first move after enabling takes up nothing. The position
   * counter shows the take-up, and the command counter does not.
   *
   * C: `_DMC_01_set_backlash`, no section in the manual. Devices: servo, pulseMode2. It needs
   * Delta's library of 2017 or later.
   */
  setBacklash(address: Address, params: SetBacklashParams): void;
}

const SET_BACKLASH_INFO = {
  name: 'setBacklashInfo',
  symbol: '_DMC_01_set_backlash_info',
  params: ['backlash', 'accelSteps', 'cruiseSteps', 'decelSteps'],
};
const SET_BACKLASH = { name: 'setBacklash', symbol: '_DMC_01_set_backlash', params: ['enabled'] };

function checkSetBacklashInfoParams(
  CALL: Signature,
  params: object,
  backlash: number,
  accelSteps: number,
  cruiseSteps: number,
  decelSteps: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'backlash', backlash, -32768, 32767);
  checkInteger(CALL, 'accelSteps', accelSteps, 0, 99);
  checkInteger(CALL, 'cruiseSteps', cruiseSteps, 0, 99);
  checkInteger(CALL, 'decelSteps', decelSteps, 0, 99);
}

export function createBacklashApi(driver: Driver): BacklashApi {
  return {
    setBacklashInfo(address, params) {
      const { backlash, accelSteps, cruiseSteps, decelSteps } = params ?? {};
      const { card, node, slot = 0 } = addressParts(SET_BACKLASH_INFO, address);
      checkSlot(SET_BACKLASH_INFO, card, node, slot);
      if (!(
        isI32(backlash) &&
        backlash >= -32768 &&
        backlash <= 32767 &&
        isI32(accelSteps) &&
        accelSteps >= 0 &&
        accelSteps <= 99 &&
        isI32(cruiseSteps) &&
        cruiseSteps >= 0 &&
        cruiseSteps <= 99 &&
        isI32(decelSteps) &&
        decelSteps >= 0 &&
        decelSteps <= 99 &&
        hasKeyCount(params, 4)
      ))
        checkSetBacklashInfoParams(
          SET_BACKLASH_INFO,
          params,
          backlash,
          accelSteps,
          cruiseSteps,
          decelSteps,
        );
      if (!driver._DMC_01_set_backlash_info) throw lacking(SET_BACKLASH_INFO);
      const returned = driver._DMC_01_set_backlash_info(
        card,
        node,
        slot,
        backlash,
        accelSteps,
        cruiseSteps,
        decelSteps,
      );
      if (returned !== 0) remarkOrThrow(driver, SET_BACKLASH_INFO, returned, address);
    },

    setBacklash(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_BACKLASH, address);
      checkSlot(SET_BACKLASH, card, node, slot);
      const { enabled } = namedParams(SET_BACKLASH, params);
      checkFlag(SET_BACKLASH, 'enabled', enabled);
      if (!driver._DMC_01_set_backlash) throw lacking(SET_BACKLASH);
      const returned = driver._DMC_01_set_backlash(card, node, slot, enabled ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, SET_BACKLASH, returned, address);
    },
  };
}
