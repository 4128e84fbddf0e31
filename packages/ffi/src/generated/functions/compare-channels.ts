// Generated from spec/functions/compare-channels.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** More on position compare: beyond the manual. */
export interface CompareChannelsDriver {
  /**
   * Arms or disarms a compare channel.
   *
   * Assumed: Both compare channels are enabled at power-on. A disabled one passes its points
   * without firing, and still fires a single shot.
   *
   * It has no section in the manual. B01 only. It needs Delta's library of 2017 or later.
   *
   * @param compare_channel See `CompareChannel`. A position compare output.
   * @param enable 1 or 0. True lets the counter fire it.
   */
  _DMC_01_set_compare_channel_enable?(
    CardNo: number,
    compare_channel: number,
    enable: number,
  ): number;
  /**
   * Tells whether an encoder input counts the other way.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. B01 only. It needs Delta's library of 2017 or later. It is
   * not simulated.
   *
   * @param compare_channel See `CompareSource`. An encoder input of the B01.
   * @param dir Output. Length: 1. 1 or 0. True if it does.
   */
  _DMC_01_get_compare_channel_direction?(
    CardNo: number,
    compare_channel: number,
    dir: Uint16Array,
  ): number;
  /**
   * Gives the state of the table channel's queue of positions.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. B01 only. It needs Delta's library of 2017 or later. It is
   * not simulated.
   *
   * @param fifo_status Output. Length: 1. Its values are unknown.
   */
  _DMC_01_channel1_get_fifo_status?(CardNo: number, fifo_status: Uint16Array): number;
  /**
   * Counts the positions in the table channel's queue.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. B01 only. It needs Delta's library of 2017 or later. It is
   * not simulated.
   *
   * @param fifo_cnt Output. Length: 1. The positions that wait.
   */
  _DMC_01_channel1_get_fifo_counter?(CardNo: number, fifo_cnt: Uint16Array): number;
}

export const COMPARE_CHANNELS_FUNCTIONS: Record<keyof CompareChannelsDriver, FunctionInfo> = {
  _DMC_01_set_compare_channel_enable: {
    name: 'setCompareChannelEnable',
    summary: 'Arms or disarms a compare channel.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'compare_channel', type: 'U16', role: 'input' },
      { c: 'enable', type: 'U16', role: 'input' },
    ],
    cards: ['B01'],
    devices: [],
    since: 2017,
  },
  _DMC_01_get_compare_channel_direction: {
    name: 'getCompareChannelDirection',
    summary: 'Tells whether an encoder input counts the other way.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'compare_channel', type: 'U16', role: 'input' },
      { c: 'dir', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['B01'],
    devices: [],
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_channel1_get_fifo_status: {
    name: 'channel1GetFifoStatus',
    summary: "Gives the state of the table channel's queue of positions.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'fifo_status', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['B01'],
    devices: [],
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_channel1_get_fifo_counter: {
    name: 'channel1GetFifoCounter',
    summary: "Counts the positions in the table channel's queue.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'fifo_cnt', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['B01'],
    devices: [],
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
};
