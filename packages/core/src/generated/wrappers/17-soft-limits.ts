// Generated from spec/functions/17-soft-limits.yaml. Do not edit: change the spec and run `generate`.
import { type Address, type Driver, SoftLimitAction } from '@pci-dmc/ffi';
import { addressParts } from '../../calls/addresses.js';
import {
  I32_MAX,
  I32_MIN,
  type Signature,
  checkAtMost,
  checkEnum,
  checkInteger,
  hasKeyCount,
  isI32,
  namedParams,
} from '../../calls/checks.js';
import { failure, remarkOrThrow } from '../../calls/status.js';
import { checkSlot } from '../parts/slot-address.js';
import type { SoftLimitsGroup } from '../parts/types.js';

/** The parameters of `setSoftLimit`. */
export interface SetSoftLimitParams extends SoftLimitsGroup {}

/** The parameters of `enableSoftLimit`. */
export interface EnableSoftLimitParams {
  /** How an axis stops at a software limit. In C: `I16 Action`. */
  readonly action: SoftLimitAction;
}

/** The result of `getSoftLimitStatus`. */
export interface GetSoftLimitStatusResult {
  /**
   * True at the upper limit. It rests on the assumption `softLimitStatus`. In C: `U16*
   * PLimit_sts`.
   */
  readonly positive: boolean;
  /**
   * True at the lower limit. It rests on the assumption `softLimitStatus`. In C: `U16*
   * NLimit_sts`.
   */
  readonly negative: boolean;
}

/** Software limits: chapter 17 of the manual. */
export interface SoftLimitsApi {
  /**
   * Sets the positions that an axis must stay between.
   *
   * C: `_DMC_01_set_soft_limit`, manual 17.1. Devices: servo, pulseMode2.
   */
  setSoftLimit(address: Address, params: SetSoftLimitParams): void;
  /**
   * Turns the software limits on.
   *
   * C: `_DMC_01_enable_soft_limit`, manual 17.2. Devices: servo, pulseMode2.
   */
  enableSoftLimit(address: Address, params: EnableSoftLimitParams): void;
  /**
   * Turns the software limits off.
   *
   * C: `_DMC_01_disable_soft_limit`, manual 17.3 (number inferred). Devices: servo, pulseMode2.
   */
  disableSoftLimit(address: Address): void;
  /**
   * Tells which software limit an axis has touched.
   *
   * Assumed: A software limit's status is not 0 while the axis has touched that limit.
   *
   * C: `_DMC_01_get_soft_limit_status`, manual 17.4. Devices: servo, pulseMode2.
   */
  getSoftLimitStatus(address: Address): GetSoftLimitStatusResult;
}

const SET_SOFT_LIMIT = {
  name: 'setSoftLimit',
  symbol: '_DMC_01_set_soft_limit',
  params: ['positive', 'negative'],
};
const ENABLE_SOFT_LIMIT = {
  name: 'enableSoftLimit',
  symbol: '_DMC_01_enable_soft_limit',
  params: ['action'],
};
const DISABLE_SOFT_LIMIT = { name: 'disableSoftLimit', symbol: '_DMC_01_disable_soft_limit' };
const GET_SOFT_LIMIT_STATUS = {
  name: 'getSoftLimitStatus',
  symbol: '_DMC_01_get_soft_limit_status',
};

// Reused, because a new typed array costs more than the call that it is passed to.
const U16_OUT = new Uint16Array(1);
const U16_OUT_2 = new Uint16Array(1);

function checkSetSoftLimitParams(
  CALL: Signature,
  params: object,
  positive: number,
  negative: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'positive', positive, I32_MIN, I32_MAX);
  checkInteger(CALL, 'negative', negative, I32_MIN, I32_MAX);
  checkAtMost(CALL, 'negative', negative, 'positive', positive);
}

export function createSoftLimitsApi(driver: Driver): SoftLimitsApi {
  return {
    setSoftLimit(address, params) {
      const { positive, negative } = params ?? {};
      const { card, node, slot = 0 } = addressParts(SET_SOFT_LIMIT, address);
      checkSlot(SET_SOFT_LIMIT, card, node, slot);
      if (!(isI32(positive) && isI32(negative) && negative <= positive && hasKeyCount(params, 2)))
        checkSetSoftLimitParams(SET_SOFT_LIMIT, params, positive, negative);
      const returned = driver._DMC_01_set_soft_limit(card, node, slot, positive, negative);
      if (returned !== 0) remarkOrThrow(driver, SET_SOFT_LIMIT, returned, address);
    },

    enableSoftLimit(address, params) {
      const { card, node, slot = 0 } = addressParts(ENABLE_SOFT_LIMIT, address);
      checkSlot(ENABLE_SOFT_LIMIT, card, node, slot);
      const { action } = namedParams(ENABLE_SOFT_LIMIT, params);
      checkEnum(ENABLE_SOFT_LIMIT, 'action', action, SoftLimitAction, 'SoftLimitAction');
      const returned = driver._DMC_01_enable_soft_limit(card, node, slot, action);
      if (returned !== 0) remarkOrThrow(driver, ENABLE_SOFT_LIMIT, returned, address);
    },

    disableSoftLimit(address) {
      const { card, node, slot = 0 } = addressParts(DISABLE_SOFT_LIMIT, address);
      checkSlot(DISABLE_SOFT_LIMIT, card, node, slot);
      const returned = driver._DMC_01_disable_soft_limit(card, node, slot);
      if (returned !== 0) remarkOrThrow(driver, DISABLE_SOFT_LIMIT, returned, address);
    },

    getSoftLimitStatus(address) {
      const { card, node, slot = 0 } = addressParts(GET_SOFT_LIMIT_STATUS, address);
      checkSlot(GET_SOFT_LIMIT_STATUS, card, node, slot);
      U16_OUT[0] = 0;
      U16_OUT_2[0] = 0;
      const returned = driver._DMC_01_get_soft_limit_status(card, node, slot, U16_OUT, U16_OUT_2);
      if (returned !== 0) throw failure(driver, GET_SOFT_LIMIT_STATUS, returned, address);
      return { positive: U16_OUT[0] !== 0, negative: U16_OUT_2[0] !== 0 };
    },
  };
}
