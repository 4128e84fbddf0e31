// Generated from spec/functions/30-analog-input.yaml. Do not edit: change the spec and run `generate`.
import {
  type Address,
  AnalogAveraging,
  AnalogBandwidth,
  AnalogInputRange,
  type Driver,
} from '@pci-dmc/ffi';
import { addressParts } from '../../calls/addresses.js';
import { checkEnum, checkFlag, checkInteger, namedParams } from '../../calls/checks.js';
import { failure, remarkOrThrow } from '../../calls/status.js';
import { checkSlot } from '../parts/slot-address.js';
import type { ChannelGroup } from '../parts/types.js';

/** The parameters of `set04adInputRange`. */
export interface Set04adInputRangeParams extends ChannelGroup {
  /**
   * The range of an RM04AD channel. The numbers differ from those of AnalogOutputRange. In C:
   * `U16 range`.
   */
  readonly range: AnalogInputRange;
}

/** The parameters of `get04adInputRange`. */
export interface Get04adInputRangeParams extends ChannelGroup {}

/** The parameters of `set04adZeroScale`. */
export interface Set04adZeroScaleParams extends ChannelGroup {}

/** The parameters of `get04adZeroScaleStatus`. */
export interface Get04adZeroScaleStatusParams extends ChannelGroup {}

/** The parameters of `set04adFullScale`. */
export interface Set04adFullScaleParams extends ChannelGroup {}

/** The parameters of `get04adFullScaleStatus`. */
export interface Get04adFullScaleStatusParams extends ChannelGroup {}

/** The parameters of `set04adConversionTime`. */
export interface Set04adConversionTimeParams {
  /** The conversion setting of a whole RM04AD, named after its -3 dB frequency. In C: `U16 mode`. */
  readonly bandwidth: AnalogBandwidth;
}

/** The parameters of `get04adData`. */
export interface Get04adDataParams extends ChannelGroup {}

/** The parameters of `set04adAverageMode`. */
export interface Set04adAverageModeParams extends ChannelGroup {
  /** How many conversions an RM04AD channel averages. In C: `U16 mode`. */
  readonly averaging: AnalogAveraging;
}

/** The parameters of `get04adAverageMode`. */
export interface Get04adAverageModeParams extends ChannelGroup {}

/** The parameters of `set04adInputEnable`. */
export interface Set04adInputEnableParams extends ChannelGroup {
  /** True turns it on. In C: `U16 ON_OFF`. */
  readonly enabled: boolean;
}

/** RM04AD analog inputs: chapter 30 of the manual. */
export interface AnalogInputApi {
  /**
   * Sets the range of a channel.
   *
   * C: `_DMC_01_set_04ad_input_range`, manual 30.1. Devices: analogInput.
   */
  set04adInputRange(address: Address, params: Set04adInputRangeParams): void;
  /**
   * Reads the range of a channel.
   *
   * C: `_DMC_01_get_04ad_input_range`, manual 30.2. Devices: analogInput.
   *
   * @returns The range of an RM04AD channel. The numbers differ from those of AnalogOutputRange.
   */
  get04adInputRange(address: Address, params: Get04adInputRangeParams): AnalogInputRange;
  /**
   * Calibrates a channel's zero to the present input.
   *
   * C: `_DMC_01_set_04ad_zero_scale`, manual 30.3. Devices: analogInput. The known dispatchers
   * do not export it; the card DLL of 2015 does, and a later one may not.
   */
  set04adZeroScale(address: Address, params: Set04adZeroScaleParams): void;
  /**
   * Tells whether the zero calibration has finished.
   *
   * Assumed: An RM04AD's calibration status is 1 once the calibration has finished, and 0
   * before.
   *
   * C: `_DMC_01_get_04ad_zero_scale_status`, manual 30.4. Devices: analogInput. The known
   * dispatchers do not export it; the card DLL of 2015 does, and a later one may not.
   *
   * @returns True once it has. It rests on the assumption `calibrationStatus`.
   */
  get04adZeroScaleStatus(address: Address, params: Get04adZeroScaleStatusParams): boolean;
  /**
   * Calibrates a channel's full scale to the present input.
   *
   * C: `_DMC_01_set_04ad_full_scale`, manual 30.5. Devices: analogInput. The known dispatchers
   * do not export it; the card DLL of 2015 does, and a later one may not.
   */
  set04adFullScale(address: Address, params: Set04adFullScaleParams): void;
  /**
   * Tells whether the full-scale calibration has finished.
   *
   * Assumed: An RM04AD's calibration status is 1 once the calibration has finished, and 0
   * before.
   *
   * C: `_DMC_01_get_04ad_full_scale_status`, manual 30.6. Devices: analogInput. The known
   * dispatchers do not export it; the card DLL of 2015 does, and a later one may not.
   *
   * @returns True once it has. It rests on the assumption `calibrationStatus`.
   */
  get04adFullScaleStatus(address: Address, params: Get04adFullScaleStatusParams): boolean;
  /**
   * Sets how fast the whole module converts.
   *
   * C: `_DMC_01_set_04ad_conversion_time`, manual 30.7. Devices: analogInput.
   */
  set04adConversionTime(address: Address, params: Set04adConversionTimeParams): void;
  /**
   * Reads how fast the module converts.
   *
   * C: `_DMC_01_get_04ad_conversion_time`, manual 30.8. Devices: analogInput.
   *
   * @returns The conversion setting of a whole RM04AD, named after its -3 dB frequency.
   */
  get04adConversionTime(address: Address): AnalogBandwidth;
  /**
   * Reads the level at an enabled channel.
   *
   * C: `_DMC_01_get_04ad_data`, manual 30.9. Devices: analogInput.
   *
   * @returns 0 is the bottom of the range; 65536 would be the top. Unit: count.
   */
  get04adData(address: Address, params: Get04adDataParams): number;
  /**
   * Sets how many conversions a channel averages.
   *
   * C: `_DMC_01_set_04ad_average_mode`, manual 30.10. Devices: analogInput.
   */
  set04adAverageMode(address: Address, params: Set04adAverageModeParams): void;
  /**
   * Reads how many conversions a channel averages.
   *
   * C: `_DMC_01_get_04ad_average_mode`, manual 30.11. Devices: analogInput.
   *
   * @returns How many conversions an RM04AD channel averages.
   */
  get04adAverageMode(address: Address, params: Get04adAverageModeParams): AnalogAveraging;
  /**
   * Enables or disables a channel.
   *
   * C: `_DMC_01_set_04ad_input_enable`, manual 30.12. Devices: analogInput.
   */
  set04adInputEnable(address: Address, params: Set04adInputEnableParams): void;
}

const SET04AD_INPUT_RANGE = {
  name: 'set04adInputRange',
  symbol: '_DMC_01_set_04ad_input_range',
  params: ['channel', 'range'],
};
const GET04AD_INPUT_RANGE = {
  name: 'get04adInputRange',
  symbol: '_DMC_01_get_04ad_input_range',
  params: ['channel'],
};
const SET04AD_ZERO_SCALE = {
  name: 'set04adZeroScale',
  symbol: '_DMC_01_set_04ad_zero_scale',
  params: ['channel'],
};
const GET04AD_ZERO_SCALE_STATUS = {
  name: 'get04adZeroScaleStatus',
  symbol: '_DMC_01_get_04ad_zero_scale_status',
  params: ['channel'],
};
const SET04AD_FULL_SCALE = {
  name: 'set04adFullScale',
  symbol: '_DMC_01_set_04ad_full_scale',
  params: ['channel'],
};
const GET04AD_FULL_SCALE_STATUS = {
  name: 'get04adFullScaleStatus',
  symbol: '_DMC_01_get_04ad_full_scale_status',
  params: ['channel'],
};
const SET04AD_CONVERSION_TIME = {
  name: 'set04adConversionTime',
  symbol: '_DMC_01_set_04ad_conversion_time',
  params: ['bandwidth'],
};
const GET04AD_CONVERSION_TIME = {
  name: 'get04adConversionTime',
  symbol: '_DMC_01_get_04ad_conversion_time',
};
const GET04AD_DATA = { name: 'get04adData', symbol: '_DMC_01_get_04ad_data', params: ['channel'] };
const SET04AD_AVERAGE_MODE = {
  name: 'set04adAverageMode',
  symbol: '_DMC_01_set_04ad_average_mode',
  params: ['channel', 'averaging'],
};
const GET04AD_AVERAGE_MODE = {
  name: 'get04adAverageMode',
  symbol: '_DMC_01_get_04ad_average_mode',
  params: ['channel'],
};
const SET04AD_INPUT_ENABLE = {
  name: 'set04adInputEnable',
  symbol: '_DMC_01_set_04ad_input_enable',
  params: ['channel', 'enabled'],
};

// Reused, because a new typed array costs more than the call that it is passed to.
const U16_OUT = new Uint16Array(1);

export function createAnalogInputApi(driver: Driver): AnalogInputApi {
  return {
    set04adInputRange(address, params) {
      const { card, node, slot = 0 } = addressParts(SET04AD_INPUT_RANGE, address);
      checkSlot(SET04AD_INPUT_RANGE, card, node, slot);
      const { channel, range } = namedParams(SET04AD_INPUT_RANGE, params);
      checkInteger(SET04AD_INPUT_RANGE, 'channel', channel, 0, 3);
      checkEnum(SET04AD_INPUT_RANGE, 'range', range, AnalogInputRange, 'AnalogInputRange');
      const returned = driver._DMC_01_set_04ad_input_range(card, node, slot, channel, range);
      if (returned !== 0) remarkOrThrow(driver, SET04AD_INPUT_RANGE, returned, address);
    },

    get04adInputRange(address, params) {
      const { card, node, slot = 0 } = addressParts(GET04AD_INPUT_RANGE, address);
      checkSlot(GET04AD_INPUT_RANGE, card, node, slot);
      const { channel } = namedParams(GET04AD_INPUT_RANGE, params);
      checkInteger(GET04AD_INPUT_RANGE, 'channel', channel, 0, 3);
      U16_OUT[0] = 0;
      const returned = driver._DMC_01_get_04ad_input_range(card, node, slot, channel, U16_OUT);
      if (returned !== 0) throw failure(driver, GET04AD_INPUT_RANGE, returned, address);
      return U16_OUT[0]!;
    },

    set04adZeroScale(address, params) {
      const { card, node, slot = 0 } = addressParts(SET04AD_ZERO_SCALE, address);
      checkSlot(SET04AD_ZERO_SCALE, card, node, slot);
      const { channel } = namedParams(SET04AD_ZERO_SCALE, params);
      checkInteger(SET04AD_ZERO_SCALE, 'channel', channel, 0, 3);
      const returned = driver._DMC_01_set_04ad_zero_scale(card, node, slot, channel);
      if (returned !== 0) remarkOrThrow(driver, SET04AD_ZERO_SCALE, returned, address);
    },

    get04adZeroScaleStatus(address, params) {
      const { card, node, slot = 0 } = addressParts(GET04AD_ZERO_SCALE_STATUS, address);
      checkSlot(GET04AD_ZERO_SCALE_STATUS, card, node, slot);
      const { channel } = namedParams(GET04AD_ZERO_SCALE_STATUS, params);
      checkInteger(GET04AD_ZERO_SCALE_STATUS, 'channel', channel, 0, 3);
      U16_OUT[0] = 0;
      const returned = driver._DMC_01_get_04ad_zero_scale_status(
        card,
        node,
        slot,
        channel,
        U16_OUT,
      );
      if (returned !== 0) throw failure(driver, GET04AD_ZERO_SCALE_STATUS, returned, address);
      return U16_OUT[0] !== 0;
    },

    set04adFullScale(address, params) {
      const { card, node, slot = 0 } = addressParts(SET04AD_FULL_SCALE, address);
      checkSlot(SET04AD_FULL_SCALE, card, node, slot);
      const { channel } = namedParams(SET04AD_FULL_SCALE, params);
      checkInteger(SET04AD_FULL_SCALE, 'channel', channel, 0, 3);
      const returned = driver._DMC_01_set_04ad_full_scale(card, node, slot, channel);
      if (returned !== 0) remarkOrThrow(driver, SET04AD_FULL_SCALE, returned, address);
    },

    get04adFullScaleStatus(address, params) {
      const { card, node, slot = 0 } = addressParts(GET04AD_FULL_SCALE_STATUS, address);
      checkSlot(GET04AD_FULL_SCALE_STATUS, card, node, slot);
      const { channel } = namedParams(GET04AD_FULL_SCALE_STATUS, params);
      checkInteger(GET04AD_FULL_SCALE_STATUS, 'channel', channel, 0, 3);
      U16_OUT[0] = 0;
      const returned = driver._DMC_01_get_04ad_full_scale_status(
        card,
        node,
        slot,
        channel,
        U16_OUT,
      );
      if (returned !== 0) throw failure(driver, GET04AD_FULL_SCALE_STATUS, returned, address);
      return U16_OUT[0] !== 0;
    },

    set04adConversionTime(address, params) {
      const { card, node, slot = 0 } = addressParts(SET04AD_CONVERSION_TIME, address);
      checkSlot(SET04AD_CONVERSION_TIME, card, node, slot);
      const { bandwidth } = namedParams(SET04AD_CONVERSION_TIME, params);
      checkEnum(
        SET04AD_CONVERSION_TIME,
        'bandwidth',
        bandwidth,
        AnalogBandwidth,
        'AnalogBandwidth',
      );
      const returned = driver._DMC_01_set_04ad_conversion_time(card, node, slot, bandwidth);
      if (returned !== 0) remarkOrThrow(driver, SET04AD_CONVERSION_TIME, returned, address);
    },

    get04adConversionTime(address) {
      const { card, node, slot = 0 } = addressParts(GET04AD_CONVERSION_TIME, address);
      checkSlot(GET04AD_CONVERSION_TIME, card, node, slot);
      U16_OUT[0] = 0;
      const returned = driver._DMC_01_get_04ad_conversion_time(card, node, slot, U16_OUT);
      if (returned !== 0) throw failure(driver, GET04AD_CONVERSION_TIME, returned, address);
      return U16_OUT[0]!;
    },

    get04adData(address, params) {
      const { card, node, slot = 0 } = addressParts(GET04AD_DATA, address);
      checkSlot(GET04AD_DATA, card, node, slot);
      const { channel } = namedParams(GET04AD_DATA, params);
      checkInteger(GET04AD_DATA, 'channel', channel, 0, 3);
      U16_OUT[0] = 0;
      const returned = driver._DMC_01_get_04ad_data(card, node, slot, channel, U16_OUT);
      if (returned !== 0) throw failure(driver, GET04AD_DATA, returned, address);
      return U16_OUT[0]!;
    },

    set04adAverageMode(address, params) {
      const { card, node, slot = 0 } = addressParts(SET04AD_AVERAGE_MODE, address);
      checkSlot(SET04AD_AVERAGE_MODE, card, node, slot);
      const { channel, averaging } = namedParams(SET04AD_AVERAGE_MODE, params);
      checkInteger(SET04AD_AVERAGE_MODE, 'channel', channel, 0, 3);
      checkEnum(SET04AD_AVERAGE_MODE, 'averaging', averaging, AnalogAveraging, 'AnalogAveraging');
      const returned = driver._DMC_01_set_04ad_average_mode(card, node, slot, channel, averaging);
      if (returned !== 0) remarkOrThrow(driver, SET04AD_AVERAGE_MODE, returned, address);
    },

    get04adAverageMode(address, params) {
      const { card, node, slot = 0 } = addressParts(GET04AD_AVERAGE_MODE, address);
      checkSlot(GET04AD_AVERAGE_MODE, card, node, slot);
      const { channel } = namedParams(GET04AD_AVERAGE_MODE, params);
      checkInteger(GET04AD_AVERAGE_MODE, 'channel', channel, 0, 3);
      U16_OUT[0] = 0;
      const returned = driver._DMC_01_get_04ad_average_mode(card, node, slot, channel, U16_OUT);
      if (returned !== 0) throw failure(driver, GET04AD_AVERAGE_MODE, returned, address);
      return U16_OUT[0]!;
    },

    set04adInputEnable(address, params) {
      const { card, node, slot = 0 } = addressParts(SET04AD_INPUT_ENABLE, address);
      checkSlot(SET04AD_INPUT_ENABLE, card, node, slot);
      const { channel, enabled } = namedParams(SET04AD_INPUT_ENABLE, params);
      checkInteger(SET04AD_INPUT_ENABLE, 'channel', channel, 0, 3);
      checkFlag(SET04AD_INPUT_ENABLE, 'enabled', enabled);
      const returned = driver._DMC_01_set_04ad_input_enable(
        card,
        node,
        slot,
        channel,
        enabled ? 1 : 0,
      );
      if (returned !== 0) remarkOrThrow(driver, SET04AD_INPUT_ENABLE, returned, address);
    },
  };
}
