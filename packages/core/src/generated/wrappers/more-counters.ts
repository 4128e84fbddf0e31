// Generated from spec/functions/more-counters.yaml. Do not edit: change the spec and run `generate`.
import type { Address, Driver } from '@pci-dmc/ffi';
import { addressParts } from '../../calls/addresses.js';
import { I32_MAX, I32_MIN, checkFlag, checkInteger, namedParams } from '../../calls/checks.js';
import { PADDING, checkOutputPadding, markPadding } from '../../calls/padding.js';
import { failure, lacking, remarkOrThrow } from '../../calls/status.js';
import { checkSlot } from '../parts/slot-address.js';

/** The parameters of `setTargetPos`. */
export interface SetTargetPosParams {
  /** The new value. Unit: pulse. In C: `I32 pos`. */
  readonly position: number;
}

/** The parameters of `setRefCounter`. */
export interface SetRefCounterParams {
  /** Probably a `ReferenceCounter`. In C: `U16 mode`. */
  readonly counter: number;
}

/** The parameters of `setPositionRefSource`. */
export interface SetPositionRefSourceParams {
  /** Its values are unknown. In C: `I16 ref_source`. */
  readonly source: number;
}

/** The parameters of `enableExPosition`. */
export interface EnableExPositionParams {
  /** True turns it on. In C: `U16 enable`. */
  readonly enabled: boolean;
}

/** The parameters of `setVirtualCommand`. */
export interface SetVirtualCommandParams {
  /** The new value. Unit: pulse. In C: `I32 virtual_command`. */
  readonly command: number;
}

/** The parameters of `setVirtualPosition`. */
export interface SetVirtualPositionParams {
  /** The new value. Unit: pulse. In C: `I32 virtual_Position`. */
  readonly position: number;
}

/** The parameters of `disableVirtualPos`. */
export interface DisableVirtualPosParams {
  /** Whether 1 means on or off is unknown. In C: `U16 on_off`. */
  readonly value: number;
}

/** More on counters: beyond the manual. */
export interface MoreCountersApi {
  /**
   * Overwrites the position at which the card thinks the move ends.
   *
   * C: `_DMC_01_set_target_pos`, no section in the manual. It needs Delta's library of 2017 or
   * later. It is not simulated.
   */
  setTargetPos(address: Address, params: SetTargetPosParams): void;
  /**
   * Says which of its two counters an axis goes by.
   *
   * C: `_DMC_01_set_ref_counter`, no section in the manual. It needs Delta's library of 2017 or
   * later. It is not simulated.
   */
  setRefCounter(address: Address, params: SetRefCounterParams): void;
  /**
   * Says where an axis takes its position from.
   *
   * C: `_DMC_01_set_position_ref_source`, no section in the manual. It needs Delta's library of
   * 2017 or later. It is not simulated.
   */
  setPositionRefSource(address: Address, params: SetPositionRefSourceParams): void;
  /**
   * Tells where an axis takes its position from.
   *
   * C: `_DMC_01_get_position_ref_source`, no section in the manual. It needs Delta's library of
   * 2017 or later. It is not simulated.
   *
   * @returns Its values are unknown.
   */
  getPositionRefSource(address: Address): number;
  /**
   * Probably feeds the feedback counter from an encoder outside the motor.
   *
   * C: `_DMC_01_enable_ex_position`, no section in the manual. It needs Delta's library of 2017
   * or later. It is not simulated.
   */
  enableExPosition(address: Address, params: EnableExPositionParams): void;
  /**
   * Overwrites the command in a second, virtual frame.
   *
   * C: `_DMC_01_set_virtual_command`, no section in the manual. It needs Delta's library of 2017
   * or later. It is not simulated.
   */
  setVirtualCommand(address: Address, params: SetVirtualCommandParams): void;
  /**
   * Gives the command in the virtual frame.
   *
   * C: `_DMC_01_get_virtual_command`, no section in the manual. It needs Delta's library of 2017
   * or later. It is not simulated.
   *
   * @returns Its present value. Unit: pulse.
   */
  getVirtualCommand(address: Address): number;
  /**
   * Overwrites the feedback in the virtual frame.
   *
   * C: `_DMC_01_set_virtual_position`, no section in the manual. It needs Delta's library of
   * 2017 or later. It is not simulated.
   */
  setVirtualPosition(address: Address, params: SetVirtualPositionParams): void;
  /**
   * Switches the virtual frame.
   *
   * C: `_DMC_01_disable_virtual_pos`, no section in the manual. It needs Delta's library of 2017
   * or later. It is not simulated.
   */
  disableVirtualPos(address: Address, params: DisableVirtualPosParams): void;
  /**
   * Does something unknown to the command counter.
   *
   * C: `_DMC_01_set_command_mapping`, no section in the manual. It needs Delta's library of 2017
   * or later. It is not simulated.
   */
  setCommandMapping(address: Address): void;
}

const SET_TARGET_POS = {
  name: 'setTargetPos',
  symbol: '_DMC_01_set_target_pos',
  params: ['position'],
};
const SET_REF_COUNTER = {
  name: 'setRefCounter',
  symbol: '_DMC_01_set_ref_counter',
  params: ['counter'],
};
const SET_POSITION_REF_SOURCE = {
  name: 'setPositionRefSource',
  symbol: '_DMC_01_set_position_ref_source',
  params: ['source'],
};
const GET_POSITION_REF_SOURCE = {
  name: 'getPositionRefSource',
  symbol: '_DMC_01_get_position_ref_source',
};
const ENABLE_EX_POSITION = {
  name: 'enableExPosition',
  symbol: '_DMC_01_enable_ex_position',
  params: ['enabled'],
};
const SET_VIRTUAL_COMMAND = {
  name: 'setVirtualCommand',
  symbol: '_DMC_01_set_virtual_command',
  params: ['command'],
};
const GET_VIRTUAL_COMMAND = { name: 'getVirtualCommand', symbol: '_DMC_01_get_virtual_command' };
const SET_VIRTUAL_POSITION = {
  name: 'setVirtualPosition',
  symbol: '_DMC_01_set_virtual_position',
  params: ['position'],
};
const DISABLE_VIRTUAL_POS = {
  name: 'disableVirtualPos',
  symbol: '_DMC_01_disable_virtual_pos',
  params: ['value'],
};
const SET_COMMAND_MAPPING = { name: 'setCommandMapping', symbol: '_DMC_01_set_command_mapping' };

// Reused, because a new typed array costs more than the call that it is passed to.
const I16_PADDED = markPadding(new Int16Array(1 + PADDING));
const I32_PADDED = markPadding(new Int32Array(1 + PADDING));

export function createMoreCountersApi(driver: Driver): MoreCountersApi {
  return {
    setTargetPos(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_TARGET_POS, address);
      checkSlot(SET_TARGET_POS, card, node, slot);
      const { position } = namedParams(SET_TARGET_POS, params);
      checkInteger(SET_TARGET_POS, 'position', position, I32_MIN, I32_MAX);
      if (!driver._DMC_01_set_target_pos) throw lacking(SET_TARGET_POS);
      const returned = driver._DMC_01_set_target_pos(card, node, slot, position);
      if (returned !== 0) remarkOrThrow(driver, SET_TARGET_POS, returned, address);
    },

    setRefCounter(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_REF_COUNTER, address);
      checkSlot(SET_REF_COUNTER, card, node, slot);
      const { counter } = namedParams(SET_REF_COUNTER, params);
      checkInteger(SET_REF_COUNTER, 'counter', counter, 0, 65535);
      if (!driver._DMC_01_set_ref_counter) throw lacking(SET_REF_COUNTER);
      const returned = driver._DMC_01_set_ref_counter(card, node, slot, counter);
      if (returned !== 0) remarkOrThrow(driver, SET_REF_COUNTER, returned, address);
    },

    setPositionRefSource(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_POSITION_REF_SOURCE, address);
      checkSlot(SET_POSITION_REF_SOURCE, card, node, slot);
      const { source } = namedParams(SET_POSITION_REF_SOURCE, params);
      checkInteger(SET_POSITION_REF_SOURCE, 'source', source, -32768, 32767);
      if (!driver._DMC_01_set_position_ref_source) throw lacking(SET_POSITION_REF_SOURCE);
      const returned = driver._DMC_01_set_position_ref_source(card, node, slot, source);
      if (returned !== 0) remarkOrThrow(driver, SET_POSITION_REF_SOURCE, returned, address);
    },

    getPositionRefSource(address) {
      const { card, node, slot = 0 } = addressParts(GET_POSITION_REF_SOURCE, address);
      checkSlot(GET_POSITION_REF_SOURCE, card, node, slot);
      I16_PADDED[0] = 0;
      if (!driver._DMC_01_get_position_ref_source) throw lacking(GET_POSITION_REF_SOURCE);
      const returned = driver._DMC_01_get_position_ref_source(card, node, slot, I16_PADDED);
      checkOutputPadding(GET_POSITION_REF_SOURCE, 'ref_source', I16_PADDED);
      if (returned !== 0) throw failure(driver, GET_POSITION_REF_SOURCE, returned, address);
      return I16_PADDED[0]!;
    },

    enableExPosition(address, params) {
      const { card, node, slot = 0 } = addressParts(ENABLE_EX_POSITION, address);
      checkSlot(ENABLE_EX_POSITION, card, node, slot);
      const { enabled } = namedParams(ENABLE_EX_POSITION, params);
      checkFlag(ENABLE_EX_POSITION, 'enabled', enabled);
      if (!driver._DMC_01_enable_ex_position) throw lacking(ENABLE_EX_POSITION);
      const returned = driver._DMC_01_enable_ex_position(card, node, slot, enabled ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, ENABLE_EX_POSITION, returned, address);
    },

    setVirtualCommand(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_VIRTUAL_COMMAND, address);
      checkSlot(SET_VIRTUAL_COMMAND, card, node, slot);
      const { command } = namedParams(SET_VIRTUAL_COMMAND, params);
      checkInteger(SET_VIRTUAL_COMMAND, 'command', command, I32_MIN, I32_MAX);
      if (!driver._DMC_01_set_virtual_command) throw lacking(SET_VIRTUAL_COMMAND);
      const returned = driver._DMC_01_set_virtual_command(card, node, slot, command);
      if (returned !== 0) remarkOrThrow(driver, SET_VIRTUAL_COMMAND, returned, address);
    },

    getVirtualCommand(address) {
      const { card, node, slot = 0 } = addressParts(GET_VIRTUAL_COMMAND, address);
      checkSlot(GET_VIRTUAL_COMMAND, card, node, slot);
      I32_PADDED[0] = 0;
      if (!driver._DMC_01_get_virtual_command) throw lacking(GET_VIRTUAL_COMMAND);
      const returned = driver._DMC_01_get_virtual_command(card, node, slot, I32_PADDED);
      checkOutputPadding(GET_VIRTUAL_COMMAND, 'virtual_command', I32_PADDED);
      if (returned !== 0) throw failure(driver, GET_VIRTUAL_COMMAND, returned, address);
      return I32_PADDED[0]!;
    },

    setVirtualPosition(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_VIRTUAL_POSITION, address);
      checkSlot(SET_VIRTUAL_POSITION, card, node, slot);
      const { position } = namedParams(SET_VIRTUAL_POSITION, params);
      checkInteger(SET_VIRTUAL_POSITION, 'position', position, I32_MIN, I32_MAX);
      if (!driver._DMC_01_set_virtual_position) throw lacking(SET_VIRTUAL_POSITION);
      const returned = driver._DMC_01_set_virtual_position(card, node, slot, position);
      if (returned !== 0) remarkOrThrow(driver, SET_VIRTUAL_POSITION, returned, address);
    },

    disableVirtualPos(address, params) {
      const { card, node, slot = 0 } = addressParts(DISABLE_VIRTUAL_POS, address);
      checkSlot(DISABLE_VIRTUAL_POS, card, node, slot);
      const { value } = namedParams(DISABLE_VIRTUAL_POS, params);
      checkInteger(DISABLE_VIRTUAL_POS, 'value', value, 0, 65535);
      if (!driver._DMC_01_disable_virtual_pos) throw lacking(DISABLE_VIRTUAL_POS);
      const returned = driver._DMC_01_disable_virtual_pos(card, node, slot, value);
      if (returned !== 0) remarkOrThrow(driver, DISABLE_VIRTUAL_POS, returned, address);
    },

    setCommandMapping(address) {
      const { card, node, slot = 0 } = addressParts(SET_COMMAND_MAPPING, address);
      checkSlot(SET_COMMAND_MAPPING, card, node, slot);
      if (!driver._DMC_01_set_command_mapping) throw lacking(SET_COMMAND_MAPPING);
      const returned = driver._DMC_01_set_command_mapping(card, node, slot);
      if (returned !== 0) remarkOrThrow(driver, SET_COMMAND_MAPPING, returned, address);
    },
  };
}
