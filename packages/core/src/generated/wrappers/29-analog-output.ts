// Generated from spec/functions/29-analog-output.yaml. Do not edit: change the spec and run `generate`.
import {
  type Address,
  AnalogOutputRange,
  type AnalogOutputStatus,
  type Driver,
  decodeAnalogOutputStatus,
} from '@pci-dmc/ffi';
import { addressParts } from '../../calls/addresses.js';
import {
  type Signature,
  checkEnum,
  checkFlag,
  checkInteger,
  hasKeyCount,
  isI32,
  namedParams,
} from '../../calls/checks.js';
import { failure, remarkOrThrow } from '../../calls/status.js';
import { checkSlot } from '../parts/slot-address.js';
import type { ChannelGroup } from '../parts/types.js';

/** The parameters of `rm04daSetOutputValue`. */
export interface Rm04daSetOutputValueParams extends ChannelGroup {
  /** 0 is the bottom of the range and 65535 the top. Unit: count. In C: `U16 value`. */
  readonly value: number;
}

/** The parameters of `rm04daGetOutputValue`. */
export interface Rm04daGetOutputValueParams extends ChannelGroup {}

/** The parameters of `rm04daGetReturnCode`. */
export interface Rm04daGetReturnCodeParams extends ChannelGroup {}

/** The parameters of `rm04daSetOutputRange`. */
export interface Rm04daSetOutputRangeParams extends ChannelGroup {
  /**
   * The range of an RM04DA channel. The numbers differ from those of AnalogInputRange. In C:
   * `U16 range`.
   */
  readonly range: AnalogOutputRange;
}

/** The parameters of `rm04daSetOutputEnable`. */
export interface Rm04daSetOutputEnableParams extends ChannelGroup {
  /** True turns it on. In C: `U16 enable`. */
  readonly enabled: boolean;
}

/** The parameters of `rm04daSetOutputOverrange`. */
export interface Rm04daSetOutputOverrangeParams extends ChannelGroup {
  /** True turns it on. In C: `U16 on_off`. */
  readonly enabled: boolean;
}

/** The parameters of `rm04daSetOutputErrorClear`. */
export interface Rm04daSetOutputErrorClearParams extends ChannelGroup {
  /** True clears it. In C: `U16 on_off`. */
  readonly clear: boolean;
}

/** The parameters of `rm04daReadData`. */
export interface Rm04daReadDataParams extends ChannelGroup {}

/** The parameters of `rm04daSetOutputErrorHandle`. */
export interface Rm04daSetOutputErrorHandleParams extends ChannelGroup {
  /** True keeps it. In C: `U16 on_off`. */
  readonly hold: boolean;
}

/** The parameters of `rm04daSetOutputOffsetValue`. */
export interface Rm04daSetOutputOffsetValueParams extends ChannelGroup {
  /** The trim in counts. Unit: count. In C: `I16 value`. */
  readonly offset: number;
}

/** The parameters of `rm04daGetOutputOffsetValue`. */
export interface Rm04daGetOutputOffsetValueParams extends ChannelGroup {}

/** RM04DA analog outputs: chapter 29 of the manual. */
export interface AnalogOutputApi {
  /**
   * Sets the level of a channel.
   *
   * C: `_DMC_01_rm_04da_set_output_value`, manual 29.1. Devices: analogOutput.
   */
  rm04daSetOutputValue(address: Address, params: Rm04daSetOutputValueParams): void;
  /**
   * Reads back the level of a channel, its offset included.
   *
   * C: `_DMC_01_rm_04da_get_output_value`, manual 29.2. Devices: analogOutput.
   *
   * @returns The level in counts. Unit: count.
   */
  rm04daGetOutputValue(address: Address, params: Rm04daGetOutputValueParams): number;
  /**
   * Reads the settings of a channel.
   *
   * C: `_DMC_01_rm_04da_get_return_code`, manual 29.3. Devices: analogOutput.
   *
   * @returns The settings of an RM04DA channel.
   */
  rm04daGetReturnCode(address: Address, params: Rm04daGetReturnCodeParams): AnalogOutputStatus;
  /**
   * Sets the range of a channel. Disable the channel first.
   *
   * C: `_DMC_01_rm_04da_set_output_range`, manual 29.4. Devices: analogOutput.
   */
  rm04daSetOutputRange(address: Address, params: Rm04daSetOutputRangeParams): void;
  /**
   * Enables or disables a channel.
   *
   * C: `_DMC_01_rm_04da_set_output_enable`, manual 29.5. Devices: analogOutput.
   */
  rm04daSetOutputEnable(address: Address, params: Rm04daSetOutputEnableParams): void;
  /**
   * Stretches a channel's voltage range by a tenth.
   *
   * C: `_DMC_01_rm_04da_set_output_overrange`, manual 29.6. Devices: analogOutput.
   */
  rm04daSetOutputOverrange(address: Address, params: Rm04daSetOutputOverrangeParams): void;
  /**
   * Clears the error state of a channel.
   *
   * C: `_DMC_01_rm_04da_set_output_error_clear`, manual 29.7. Devices: analogOutput.
   */
  rm04daSetOutputErrorClear(address: Address, params: Rm04daSetOutputErrorClearParams): void;
  /**
   * Reads the count that a channel's converter holds.
   *
   * C: `_DMC_01_rm_04da_read_data`, manual 29.8. Devices: analogOutput.
   *
   * @returns The level in counts. Unit: count.
   */
  rm04daReadData(address: Address, params: Rm04daReadDataParams): number;
  /**
   * Chooses whether a channel keeps its level when the link is lost.
   *
   * C: `_DMC_01_rm_04da_set_output_error_handle`, manual 29.9. Devices: analogOutput.
   */
  rm04daSetOutputErrorHandle(address: Address, params: Rm04daSetOutputErrorHandleParams): void;
  /**
   * Sets the trim that is added to a channel's level.
   *
   * C: `_DMC_01_rm_04da_set_output_offset_value`, manual 29.10. Devices: analogOutput.
   */
  rm04daSetOutputOffsetValue(address: Address, params: Rm04daSetOutputOffsetValueParams): void;
  /**
   * Reads the trim of a channel.
   *
   * C: `_DMC_01_rm_04da_get_output_offset_value`, manual 29.11. Devices: analogOutput.
   *
   * @returns The trim in counts. Unit: count.
   */
  rm04daGetOutputOffsetValue(address: Address, params: Rm04daGetOutputOffsetValueParams): number;
}

const RM04DA_SET_OUTPUT_VALUE = {
  name: 'rm04daSetOutputValue',
  symbol: '_DMC_01_rm_04da_set_output_value',
  params: ['channel', 'value'],
};
const RM04DA_GET_OUTPUT_VALUE = {
  name: 'rm04daGetOutputValue',
  symbol: '_DMC_01_rm_04da_get_output_value',
  params: ['channel'],
};
const RM04DA_GET_RETURN_CODE = {
  name: 'rm04daGetReturnCode',
  symbol: '_DMC_01_rm_04da_get_return_code',
  params: ['channel'],
};
const RM04DA_SET_OUTPUT_RANGE = {
  name: 'rm04daSetOutputRange',
  symbol: '_DMC_01_rm_04da_set_output_range',
  params: ['channel', 'range'],
};
const RM04DA_SET_OUTPUT_ENABLE = {
  name: 'rm04daSetOutputEnable',
  symbol: '_DMC_01_rm_04da_set_output_enable',
  params: ['channel', 'enabled'],
};
const RM04DA_SET_OUTPUT_OVERRANGE = {
  name: 'rm04daSetOutputOverrange',
  symbol: '_DMC_01_rm_04da_set_output_overrange',
  params: ['channel', 'enabled'],
};
const RM04DA_SET_OUTPUT_ERROR_CLEAR = {
  name: 'rm04daSetOutputErrorClear',
  symbol: '_DMC_01_rm_04da_set_output_error_clear',
  params: ['channel', 'clear'],
};
const RM04DA_READ_DATA = {
  name: 'rm04daReadData',
  symbol: '_DMC_01_rm_04da_read_data',
  params: ['channel'],
};
const RM04DA_SET_OUTPUT_ERROR_HANDLE = {
  name: 'rm04daSetOutputErrorHandle',
  symbol: '_DMC_01_rm_04da_set_output_error_handle',
  params: ['channel', 'hold'],
};
const RM04DA_SET_OUTPUT_OFFSET_VALUE = {
  name: 'rm04daSetOutputOffsetValue',
  symbol: '_DMC_01_rm_04da_set_output_offset_value',
  params: ['channel', 'offset'],
};
const RM04DA_GET_OUTPUT_OFFSET_VALUE = {
  name: 'rm04daGetOutputOffsetValue',
  symbol: '_DMC_01_rm_04da_get_output_offset_value',
  params: ['channel'],
};

// Reused, because a new typed array costs more than the call that it is passed to.
const U16_OUT = new Uint16Array(1);
const I16_OUT = new Int16Array(1);

function checkRm04daSetOutputValueParams(
  CALL: Signature,
  params: object,
  channel: number,
  value: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'channel', channel, 0, 3);
  checkInteger(CALL, 'value', value, 0, 65535);
}

function checkRm04daSetOutputOffsetValueParams(
  CALL: Signature,
  params: object,
  channel: number,
  offset: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'channel', channel, 0, 3);
  checkInteger(CALL, 'offset', offset, -32768, 32767);
}

export function createAnalogOutputApi(driver: Driver): AnalogOutputApi {
  return {
    rm04daSetOutputValue(address, params) {
      const { channel, value } = params ?? {};
      const { card, node, slot = 0 } = addressParts(RM04DA_SET_OUTPUT_VALUE, address);
      checkSlot(RM04DA_SET_OUTPUT_VALUE, card, node, slot);
      if (!(
        isI32(channel) &&
        channel >= 0 &&
        channel <= 3 &&
        isI32(value) &&
        value >= 0 &&
        value <= 65535 &&
        hasKeyCount(params, 2)
      ))
        checkRm04daSetOutputValueParams(RM04DA_SET_OUTPUT_VALUE, params, channel, value);
      const returned = driver._DMC_01_rm_04da_set_output_value(card, node, slot, channel, value);
      if (returned !== 0) remarkOrThrow(driver, RM04DA_SET_OUTPUT_VALUE, returned, address);
    },

    rm04daGetOutputValue(address, params) {
      const { card, node, slot = 0 } = addressParts(RM04DA_GET_OUTPUT_VALUE, address);
      checkSlot(RM04DA_GET_OUTPUT_VALUE, card, node, slot);
      const { channel } = namedParams(RM04DA_GET_OUTPUT_VALUE, params);
      checkInteger(RM04DA_GET_OUTPUT_VALUE, 'channel', channel, 0, 3);
      U16_OUT[0] = 0;
      const returned = driver._DMC_01_rm_04da_get_output_value(card, node, slot, channel, U16_OUT);
      if (returned !== 0) throw failure(driver, RM04DA_GET_OUTPUT_VALUE, returned, address);
      return U16_OUT[0]!;
    },

    rm04daGetReturnCode(address, params) {
      const { card, node, slot = 0 } = addressParts(RM04DA_GET_RETURN_CODE, address);
      checkSlot(RM04DA_GET_RETURN_CODE, card, node, slot);
      const { channel } = namedParams(RM04DA_GET_RETURN_CODE, params);
      checkInteger(RM04DA_GET_RETURN_CODE, 'channel', channel, 0, 3);
      U16_OUT[0] = 0;
      const returned = driver._DMC_01_rm_04da_get_return_code(card, node, slot, channel, U16_OUT);
      if (returned !== 0) throw failure(driver, RM04DA_GET_RETURN_CODE, returned, address);
      return decodeAnalogOutputStatus(U16_OUT[0]!);
    },

    rm04daSetOutputRange(address, params) {
      const { card, node, slot = 0 } = addressParts(RM04DA_SET_OUTPUT_RANGE, address);
      checkSlot(RM04DA_SET_OUTPUT_RANGE, card, node, slot);
      const { channel, range } = namedParams(RM04DA_SET_OUTPUT_RANGE, params);
      checkInteger(RM04DA_SET_OUTPUT_RANGE, 'channel', channel, 0, 3);
      checkEnum(RM04DA_SET_OUTPUT_RANGE, 'range', range, AnalogOutputRange, 'AnalogOutputRange');
      const returned = driver._DMC_01_rm_04da_set_output_range(card, node, slot, channel, range);
      if (returned !== 0) remarkOrThrow(driver, RM04DA_SET_OUTPUT_RANGE, returned, address);
    },

    rm04daSetOutputEnable(address, params) {
      const { card, node, slot = 0 } = addressParts(RM04DA_SET_OUTPUT_ENABLE, address);
      checkSlot(RM04DA_SET_OUTPUT_ENABLE, card, node, slot);
      const { channel, enabled } = namedParams(RM04DA_SET_OUTPUT_ENABLE, params);
      checkInteger(RM04DA_SET_OUTPUT_ENABLE, 'channel', channel, 0, 3);
      checkFlag(RM04DA_SET_OUTPUT_ENABLE, 'enabled', enabled);
      const returned = driver._DMC_01_rm_04da_set_output_enable(
        card,
        node,
        slot,
        channel,
        enabled ? 1 : 0,
      );
      if (returned !== 0) remarkOrThrow(driver, RM04DA_SET_OUTPUT_ENABLE, returned, address);
    },

    rm04daSetOutputOverrange(address, params) {
      const { card, node, slot = 0 } = addressParts(RM04DA_SET_OUTPUT_OVERRANGE, address);
      checkSlot(RM04DA_SET_OUTPUT_OVERRANGE, card, node, slot);
      const { channel, enabled } = namedParams(RM04DA_SET_OUTPUT_OVERRANGE, params);
      checkInteger(RM04DA_SET_OUTPUT_OVERRANGE, 'channel', channel, 0, 3);
      checkFlag(RM04DA_SET_OUTPUT_OVERRANGE, 'enabled', enabled);
      const returned = driver._DMC_01_rm_04da_set_output_overrange(
        card,
        node,
        slot,
        channel,
        enabled ? 1 : 0,
      );
      if (returned !== 0) remarkOrThrow(driver, RM04DA_SET_OUTPUT_OVERRANGE, returned, address);
    },

    rm04daSetOutputErrorClear(address, params) {
      const { card, node, slot = 0 } = addressParts(RM04DA_SET_OUTPUT_ERROR_CLEAR, address);
      checkSlot(RM04DA_SET_OUTPUT_ERROR_CLEAR, card, node, slot);
      const { channel, clear } = namedParams(RM04DA_SET_OUTPUT_ERROR_CLEAR, params);
      checkInteger(RM04DA_SET_OUTPUT_ERROR_CLEAR, 'channel', channel, 0, 3);
      checkFlag(RM04DA_SET_OUTPUT_ERROR_CLEAR, 'clear', clear);
      const returned = driver._DMC_01_rm_04da_set_output_error_clear(
        card,
        node,
        slot,
        channel,
        clear ? 1 : 0,
      );
      if (returned !== 0) remarkOrThrow(driver, RM04DA_SET_OUTPUT_ERROR_CLEAR, returned, address);
    },

    rm04daReadData(address, params) {
      const { card, node, slot = 0 } = addressParts(RM04DA_READ_DATA, address);
      checkSlot(RM04DA_READ_DATA, card, node, slot);
      const { channel } = namedParams(RM04DA_READ_DATA, params);
      checkInteger(RM04DA_READ_DATA, 'channel', channel, 0, 3);
      U16_OUT[0] = 0;
      const returned = driver._DMC_01_rm_04da_read_data(card, node, slot, channel, U16_OUT);
      if (returned !== 0) throw failure(driver, RM04DA_READ_DATA, returned, address);
      return U16_OUT[0]!;
    },

    rm04daSetOutputErrorHandle(address, params) {
      const { card, node, slot = 0 } = addressParts(RM04DA_SET_OUTPUT_ERROR_HANDLE, address);
      checkSlot(RM04DA_SET_OUTPUT_ERROR_HANDLE, card, node, slot);
      const { channel, hold } = namedParams(RM04DA_SET_OUTPUT_ERROR_HANDLE, params);
      checkInteger(RM04DA_SET_OUTPUT_ERROR_HANDLE, 'channel', channel, 0, 3);
      checkFlag(RM04DA_SET_OUTPUT_ERROR_HANDLE, 'hold', hold);
      const returned = driver._DMC_01_rm_04da_set_output_error_handle(
        card,
        node,
        slot,
        channel,
        hold ? 1 : 0,
      );
      if (returned !== 0) remarkOrThrow(driver, RM04DA_SET_OUTPUT_ERROR_HANDLE, returned, address);
    },

    rm04daSetOutputOffsetValue(address, params) {
      const { channel, offset } = params ?? {};
      const { card, node, slot = 0 } = addressParts(RM04DA_SET_OUTPUT_OFFSET_VALUE, address);
      checkSlot(RM04DA_SET_OUTPUT_OFFSET_VALUE, card, node, slot);
      if (!(
        isI32(channel) &&
        channel >= 0 &&
        channel <= 3 &&
        isI32(offset) &&
        offset >= -32768 &&
        offset <= 32767 &&
        hasKeyCount(params, 2)
      ))
        checkRm04daSetOutputOffsetValueParams(
          RM04DA_SET_OUTPUT_OFFSET_VALUE,
          params,
          channel,
          offset,
        );
      const returned = driver._DMC_01_rm_04da_set_output_offset_value(
        card,
        node,
        slot,
        channel,
        offset,
      );
      if (returned !== 0) remarkOrThrow(driver, RM04DA_SET_OUTPUT_OFFSET_VALUE, returned, address);
    },

    rm04daGetOutputOffsetValue(address, params) {
      const { card, node, slot = 0 } = addressParts(RM04DA_GET_OUTPUT_OFFSET_VALUE, address);
      checkSlot(RM04DA_GET_OUTPUT_OFFSET_VALUE, card, node, slot);
      const { channel } = namedParams(RM04DA_GET_OUTPUT_OFFSET_VALUE, params);
      checkInteger(RM04DA_GET_OUTPUT_OFFSET_VALUE, 'channel', channel, 0, 3);
      I16_OUT[0] = 0;
      const returned = driver._DMC_01_rm_04da_get_output_offset_value(
        card,
        node,
        slot,
        channel,
        I16_OUT,
      );
      if (returned !== 0) throw failure(driver, RM04DA_GET_OUTPUT_OFFSET_VALUE, returned, address);
      return I16_OUT[0]!;
    },
  };
}
