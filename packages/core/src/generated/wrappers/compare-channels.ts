// Generated from spec/functions/compare-channels.yaml. Do not edit: change the spec and run `generate`.
import { type CardAddress, CompareChannel, CompareSource, type Driver } from '@pci-dmc/ffi';
import { addressParts, checkCard } from '../../calls/addresses.js';
import { checkEnum, checkFlag, namedParams } from '../../calls/checks.js';
import { PADDING, checkOutputPadding, markPadding } from '../../calls/padding.js';
import { failure, lacking, remarkOrThrow } from '../../calls/status.js';
import type { CompareChannelGroup, EncoderChannelGroup } from '../parts/types.js';

/** The parameters of `setCompareChannelEnable`. */
export interface SetCompareChannelEnableParams extends CompareChannelGroup {
  /** True lets the counter fire it. In C: `U16 enable`. */
  readonly enabled: boolean;
}

/** The parameters of `getCompareChannelDirection`. */
export interface GetCompareChannelDirectionParams extends EncoderChannelGroup {}

/** More on position compare: beyond the manual. */
export interface CompareChannelsApi {
  /**
   * Arms or disarms a compare channel.
   *
   * Assumed: Both compare channels are enabled at power-on. A disabled one passes its points
   * without firing, and still fires a single shot.
   *
   * C: `_DMC_01_set_compare_channel_enable`, no section in the manual. B01 only. It needs
   * Delta's library of 2017 or later.
   */
  setCompareChannelEnable(address: CardAddress, params: SetCompareChannelEnableParams): void;
  /**
   * Tells whether an encoder input counts the other way.
   *
   * C: `_DMC_01_get_compare_channel_direction`, no section in the manual. B01 only. It needs
   * Delta's library of 2017 or later. It is not simulated.
   *
   * @returns True if it does.
   */
  getCompareChannelDirection(
    address: CardAddress,
    params: GetCompareChannelDirectionParams,
  ): boolean;
  /**
   * Gives the state of the table channel's queue of positions.
   *
   * C: `_DMC_01_channel1_get_fifo_status`, no section in the manual. B01 only. It needs Delta's
   * library of 2017 or later. It is not simulated.
   *
   * @returns Its values are unknown.
   */
  channel1GetFifoStatus(address: CardAddress): number;
  /**
   * Counts the positions in the table channel's queue.
   *
   * C: `_DMC_01_channel1_get_fifo_counter`, no section in the manual. B01 only. It needs Delta's
   * library of 2017 or later. It is not simulated.
   *
   * @returns The positions that wait.
   */
  channel1GetFifoCounter(address: CardAddress): number;
}

const SET_COMPARE_CHANNEL_ENABLE = {
  name: 'setCompareChannelEnable',
  symbol: '_DMC_01_set_compare_channel_enable',
  params: ['channel', 'enabled'],
};
const GET_COMPARE_CHANNEL_DIRECTION = {
  name: 'getCompareChannelDirection',
  symbol: '_DMC_01_get_compare_channel_direction',
  params: ['encoder'],
};
const CHANNEL1_GET_FIFO_STATUS = {
  name: 'channel1GetFifoStatus',
  symbol: '_DMC_01_channel1_get_fifo_status',
};
const CHANNEL1_GET_FIFO_COUNTER = {
  name: 'channel1GetFifoCounter',
  symbol: '_DMC_01_channel1_get_fifo_counter',
};

// Reused, because a new typed array costs more than the call that it is passed to.
const U16_PADDED = markPadding(new Uint16Array(1 + PADDING));

export function createCompareChannelsApi(driver: Driver): CompareChannelsApi {
  return {
    setCompareChannelEnable(address, params) {
      const { card } = addressParts(SET_COMPARE_CHANNEL_ENABLE, address);
      checkCard(SET_COMPARE_CHANNEL_ENABLE, card);
      const { channel, enabled } = namedParams(SET_COMPARE_CHANNEL_ENABLE, params);
      checkEnum(SET_COMPARE_CHANNEL_ENABLE, 'channel', channel, CompareChannel, 'CompareChannel');
      checkFlag(SET_COMPARE_CHANNEL_ENABLE, 'enabled', enabled);
      if (!driver._DMC_01_set_compare_channel_enable) throw lacking(SET_COMPARE_CHANNEL_ENABLE);
      const returned = driver._DMC_01_set_compare_channel_enable(card, channel, enabled ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, SET_COMPARE_CHANNEL_ENABLE, returned, address);
    },

    getCompareChannelDirection(address, params) {
      const { card } = addressParts(GET_COMPARE_CHANNEL_DIRECTION, address);
      checkCard(GET_COMPARE_CHANNEL_DIRECTION, card);
      const { encoder } = namedParams(GET_COMPARE_CHANNEL_DIRECTION, params);
      checkEnum(GET_COMPARE_CHANNEL_DIRECTION, 'encoder', encoder, CompareSource, 'CompareSource');
      U16_PADDED[0] = 0;
      if (!driver._DMC_01_get_compare_channel_direction)
        throw lacking(GET_COMPARE_CHANNEL_DIRECTION);
      const returned = driver._DMC_01_get_compare_channel_direction(card, encoder, U16_PADDED);
      checkOutputPadding(GET_COMPARE_CHANNEL_DIRECTION, 'dir', U16_PADDED);
      if (returned !== 0) throw failure(driver, GET_COMPARE_CHANNEL_DIRECTION, returned, address);
      return U16_PADDED[0] !== 0;
    },

    channel1GetFifoStatus(address) {
      const { card } = addressParts(CHANNEL1_GET_FIFO_STATUS, address);
      checkCard(CHANNEL1_GET_FIFO_STATUS, card);
      U16_PADDED[0] = 0;
      if (!driver._DMC_01_channel1_get_fifo_status) throw lacking(CHANNEL1_GET_FIFO_STATUS);
      const returned = driver._DMC_01_channel1_get_fifo_status(card, U16_PADDED);
      checkOutputPadding(CHANNEL1_GET_FIFO_STATUS, 'fifo_status', U16_PADDED);
      if (returned !== 0) throw failure(driver, CHANNEL1_GET_FIFO_STATUS, returned, address);
      return U16_PADDED[0]!;
    },

    channel1GetFifoCounter(address) {
      const { card } = addressParts(CHANNEL1_GET_FIFO_COUNTER, address);
      checkCard(CHANNEL1_GET_FIFO_COUNTER, card);
      U16_PADDED[0] = 0;
      if (!driver._DMC_01_channel1_get_fifo_counter) throw lacking(CHANNEL1_GET_FIFO_COUNTER);
      const returned = driver._DMC_01_channel1_get_fifo_counter(card, U16_PADDED);
      checkOutputPadding(CHANNEL1_GET_FIFO_COUNTER, 'fifo_cnt', U16_PADDED);
      if (returned !== 0) throw failure(driver, CHANNEL1_GET_FIFO_COUNTER, returned, address);
      return U16_PADDED[0]!;
    },
  };
}
