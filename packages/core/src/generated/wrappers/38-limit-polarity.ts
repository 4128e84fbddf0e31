// Generated from spec/functions/38-limit-polarity.yaml. Do not edit: change the spec and run `generate`.
import type { Address, Driver } from '@pci-dmc/ffi';
import { addressParts } from '../../calls/addresses.js';
import { checkFlag, namedParams } from '../../calls/checks.js';
import { failure, remarkOrThrow } from '../../calls/status.js';
import { checkSlot } from '../parts/slot-address.js';

/** The parameters of `rm04piSetMELPolarity`. */
export interface Rm04piSetMELPolarityParams {
  /** True if the sense is reversed. In C: `U16 inverse`. */
  readonly inverted: boolean;
}

/** The parameters of `rm04piSetPELPolarity`. */
export interface Rm04piSetPELPolarityParams extends Rm04piSetMELPolarityParams {}

/** RM04PI limit polarity: chapter 38 of the manual. */
export interface LimitPolarityApi {
  /**
   * Inverts a channel's negative limit input, or not.
   *
   * C: `_DMC_01_rm_04pi_set_MEL_polarity`, manual 38.1. Devices: pulseMode1, pulseMode2.
   */
  rm04piSetMELPolarity(address: Address, params: Rm04piSetMELPolarityParams): void;
  /**
   * Tells whether a channel's negative limit input is inverted.
   *
   * C: `_DMC_01_rm_04pi_get_MEL_polarity`, manual 38.2. Devices: pulseMode1, pulseMode2.
   *
   * @returns True if the sense is reversed.
   */
  rm04piGetMELPolarity(address: Address): boolean;
  /**
   * Inverts a channel's positive limit input, or not.
   *
   * C: `_DMC_01_rm_04pi_set_PEL_polarity`, manual 38.3. Devices: pulseMode1, pulseMode2.
   */
  rm04piSetPELPolarity(address: Address, params: Rm04piSetPELPolarityParams): void;
  /**
   * Tells whether a channel's positive limit input is inverted.
   *
   * C: `_DMC_01_rm_04pi_get_PEL_polarity`, manual 38.4. Devices: pulseMode1, pulseMode2.
   *
   * @returns True if the sense is reversed.
   */
  rm04piGetPELPolarity(address: Address): boolean;
}

const RM04PI_SET_MEL_POLARITY = {
  name: 'rm04piSetMELPolarity',
  symbol: '_DMC_01_rm_04pi_set_MEL_polarity',
  params: ['inverted'],
};
const RM04PI_GET_MEL_POLARITY = {
  name: 'rm04piGetMELPolarity',
  symbol: '_DMC_01_rm_04pi_get_MEL_polarity',
};
const RM04PI_SET_PEL_POLARITY = {
  name: 'rm04piSetPELPolarity',
  symbol: '_DMC_01_rm_04pi_set_PEL_polarity',
  params: ['inverted'],
};
const RM04PI_GET_PEL_POLARITY = {
  name: 'rm04piGetPELPolarity',
  symbol: '_DMC_01_rm_04pi_get_PEL_polarity',
};

// Reused, because a new typed array costs more than the call that it is passed to.
const U16_OUT = new Uint16Array(1);

export function createLimitPolarityApi(driver: Driver): LimitPolarityApi {
  return {
    rm04piSetMELPolarity(address, params) {
      const { card, node, slot = 0 } = addressParts(RM04PI_SET_MEL_POLARITY, address);
      checkSlot(RM04PI_SET_MEL_POLARITY, card, node, slot);
      const { inverted } = namedParams(RM04PI_SET_MEL_POLARITY, params);
      checkFlag(RM04PI_SET_MEL_POLARITY, 'inverted', inverted);
      const returned = driver._DMC_01_rm_04pi_set_MEL_polarity(card, node, slot, inverted ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, RM04PI_SET_MEL_POLARITY, returned, address);
    },

    rm04piGetMELPolarity(address) {
      const { card, node, slot = 0 } = addressParts(RM04PI_GET_MEL_POLARITY, address);
      checkSlot(RM04PI_GET_MEL_POLARITY, card, node, slot);
      U16_OUT[0] = 0;
      const returned = driver._DMC_01_rm_04pi_get_MEL_polarity(card, node, slot, U16_OUT);
      if (returned !== 0) throw failure(driver, RM04PI_GET_MEL_POLARITY, returned, address);
      return U16_OUT[0] !== 0;
    },

    rm04piSetPELPolarity(address, params) {
      const { card, node, slot = 0 } = addressParts(RM04PI_SET_PEL_POLARITY, address);
      checkSlot(RM04PI_SET_PEL_POLARITY, card, node, slot);
      const { inverted } = namedParams(RM04PI_SET_PEL_POLARITY, params);
      checkFlag(RM04PI_SET_PEL_POLARITY, 'inverted', inverted);
      const returned = driver._DMC_01_rm_04pi_set_PEL_polarity(card, node, slot, inverted ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, RM04PI_SET_PEL_POLARITY, returned, address);
    },

    rm04piGetPELPolarity(address) {
      const { card, node, slot = 0 } = addressParts(RM04PI_GET_PEL_POLARITY, address);
      checkSlot(RM04PI_GET_PEL_POLARITY, card, node, slot);
      U16_OUT[0] = 0;
      const returned = driver._DMC_01_rm_04pi_get_PEL_polarity(card, node, slot, U16_OUT);
      if (returned !== 0) throw failure(driver, RM04PI_GET_PEL_POLARITY, returned, address);
      return U16_OUT[0] !== 0;
    },
  };
}
