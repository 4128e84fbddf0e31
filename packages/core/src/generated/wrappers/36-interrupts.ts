// Generated from spec/functions/36-interrupts.yaml. Do not edit: change the spec and run `generate`.
import {
  type CardAddress,
  type Driver,
  type InterruptCallback,
  type InterruptCauses,
  InterruptCausesMask,
  type NodeAddress,
  decodeInterruptCauses,
} from '@pci-dmc/ffi';
import { addressParts, checkCard, checkNode } from '../../calls/addresses.js';
import { checkCallback, namedParams } from '../../calls/checks.js';
import { encodeBits } from '../../calls/marshal.js';
import { failure, remarkOrThrow } from '../../calls/status.js';

/** The parameters of `setIntFactor`. */
export interface SetIntFactorParams {
  /** The events of a node that can raise an interrupt. In C: `U16 int_factor`. */
  readonly causes: Partial<Omit<InterruptCauses, 'raw'>>;
}

/** The parameters of `linkInterrupt`. */
export interface LinkInterruptParams {
  /** Gets the card and the node; null removes the handler. In C: `CALLBACK callbackAddr`. */
  readonly handler: InterruptCallback | null;
}

/** Interrupts: chapter 36 of the manual. */
export interface InterruptsApi {
  /**
   * Chooses the events of a node that raise an interrupt.
   *
   * C: `_DMC_01_set_int_factor`, manual 36.1. Devices: servo, pulseMode1, pulseMode2.
   */
  setIntFactor(address: NodeAddress, params: SetIntFactorParams): void;
  /**
   * Turns a node's interrupts on.
   *
   * C: `_DMC_01_int_enable`, manual 36.2. Devices: servo, pulseMode1, pulseMode2.
   */
  intEnable(address: NodeAddress): void;
  /**
   * Turns a node's interrupts off.
   *
   * C: `_DMC_01_int_disable`, manual 36.3 (number inferred). Devices: servo, pulseMode1,
   * pulseMode2.
   */
  intDisable(address: NodeAddress): void;
  /**
   * Counts a node's interrupts.
   *
   * C: `_DMC_01_get_int_count`, manual 36.4. Devices: servo, pulseMode1, pulseMode2.
   *
   * @returns The interrupts so far.
   */
  getIntCount(address: NodeAddress): number;
  /**
   * Tells which events have raised a node's interrupt.
   *
   * C: `_DMC_01_get_int_status`, manual 36.5. Devices: servo, pulseMode1, pulseMode2.
   *
   * @returns The events of a node that can raise an interrupt.
   */
  getIntStatus(address: NodeAddress): InterruptCauses;
  /**
   * Sets the function that a card's interrupts call.
   *
   * C: `_DMC_01_link_interrupt`, manual 36.6.
   */
  linkInterrupt(address: CardAddress, params: LinkInterruptParams): void;
}

const SET_INT_FACTOR = {
  name: 'setIntFactor',
  symbol: '_DMC_01_set_int_factor',
  params: ['causes'],
};
const INT_ENABLE = { name: 'intEnable', symbol: '_DMC_01_int_enable' };
const INT_DISABLE = { name: 'intDisable', symbol: '_DMC_01_int_disable' };
const GET_INT_COUNT = { name: 'getIntCount', symbol: '_DMC_01_get_int_count' };
const GET_INT_STATUS = { name: 'getIntStatus', symbol: '_DMC_01_get_int_status' };
const LINK_INTERRUPT = {
  name: 'linkInterrupt',
  symbol: '_DMC_01_link_interrupt',
  params: ['handler'],
};

// Reused, because a new typed array costs more than the call that it is passed to.
const U16_OUT = new Uint16Array(1);

export function createInterruptsApi(driver: Driver): InterruptsApi {
  return {
    setIntFactor(address, params) {
      const { card, node } = addressParts(SET_INT_FACTOR, address);
      checkNode(SET_INT_FACTOR, card, node);
      const { causes } = namedParams(SET_INT_FACTOR, params);
      const causesIn = encodeBits(SET_INT_FACTOR, 'causes', causes, InterruptCausesMask);
      const returned = driver._DMC_01_set_int_factor(card, node, causesIn);
      if (returned !== 0) remarkOrThrow(driver, SET_INT_FACTOR, returned, address);
    },

    intEnable(address) {
      const { card, node } = addressParts(INT_ENABLE, address);
      checkNode(INT_ENABLE, card, node);
      const returned = driver._DMC_01_int_enable(card, node);
      if (returned !== 0) remarkOrThrow(driver, INT_ENABLE, returned, address);
    },

    intDisable(address) {
      const { card, node } = addressParts(INT_DISABLE, address);
      checkNode(INT_DISABLE, card, node);
      const returned = driver._DMC_01_int_disable(card, node);
      if (returned !== 0) remarkOrThrow(driver, INT_DISABLE, returned, address);
    },

    getIntCount(address) {
      const { card, node } = addressParts(GET_INT_COUNT, address);
      checkNode(GET_INT_COUNT, card, node);
      U16_OUT[0] = 0;
      const returned = driver._DMC_01_get_int_count(card, node, U16_OUT);
      if (returned !== 0) throw failure(driver, GET_INT_COUNT, returned, address);
      return U16_OUT[0]!;
    },

    getIntStatus(address) {
      const { card, node } = addressParts(GET_INT_STATUS, address);
      checkNode(GET_INT_STATUS, card, node);
      U16_OUT[0] = 0;
      const returned = driver._DMC_01_get_int_status(card, node, U16_OUT);
      if (returned !== 0) throw failure(driver, GET_INT_STATUS, returned, address);
      return decodeInterruptCauses(U16_OUT[0]!);
    },

    linkInterrupt(address, params) {
      const { card } = addressParts(LINK_INTERRUPT, address);
      checkCard(LINK_INTERRUPT, card);
      const { handler } = namedParams(LINK_INTERRUPT, params);
      checkCallback(LINK_INTERRUPT, 'handler', handler);
      const returned = driver._DMC_01_link_interrupt(card, handler);
      if (returned !== 0) remarkOrThrow(driver, LINK_INTERRUPT, returned, address);
    },
  };
}
