// Generated from spec/functions/39-position-compare.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Position compare: chapter 39 of the manual. */
export interface PositionCompareDriver {
  /**
   * Overwrites the counter of an encoder input.
   *
   * See manual 39.1. B01 only.
   *
   * @param compare_channel See `CompareSource`. An encoder input of the B01.
   * @param position What it is to read. Unit: pulse.
   */
  _DMC_01_set_compare_channel_position(
    CardNo: number,
    compare_channel: number,
    position: number,
  ): number;
  /**
   * Reads the counter of an encoder input.
   *
   * See manual 39.2. B01 only.
   *
   * @param compare_channel See `CompareSource`. An encoder input of the B01.
   * @param position Output. Length: 1. The count. Unit: pulse.
   */
  _DMC_01_get_compare_channel_position(
    CardNo: number,
    compare_channel: number,
    position: Int32Array,
  ): number;
  /**
   * Sets the signal form of the encoder inputs.
   *
   * See manual 39.3. B01 only. The manual heads the section `_DMC_01_set_compare_ipulse_mode`,
   * and calls the function `_DMC_01_set_compare_ipulse_mode`.
   *
   * @param mode See `PulseInputMode`. The signal form at an encoder input.
   */
  _DMC_01_set_compare_ipulser_mode(CardNo: number, mode: number): number;
  /**
   * Makes an encoder input count the other way, or not.
   *
   * See manual 39.4. B01 only.
   *
   * @param compare_channel See `CompareSource`. An encoder input of the B01.
   * @param dir 1 or 0. True if the sense is reversed.
   */
  _DMC_01_set_compare_channel_direction(
    CardNo: number,
    compare_channel: number,
    dir: number,
  ): number;
  /**
   * Sets the length of a channel's pulses.
   *
   * See manual 39.5. B01 only.
   *
   * @param compare_channel See `CompareChannel`. A position compare output.
   * @param time_us How long each pulse lasts. Unit: µs.
   */
  _DMC_01_set_compare_channel_trigger_time(
    CardNo: number,
    compare_channel: number,
    time_us: number,
  ): number;
  /**
   * Fires a channel once, now.
   *
   * See manual 39.6. B01 only.
   *
   * @param compare_channel See `CompareChannel`. A position compare output.
   */
  _DMC_01_set_compare_channel_one_shot(CardNo: number, compare_channel: number): number;
  /**
   * Chooses the encoder input that a channel watches.
   *
   * See manual 39.7. B01 only.
   *
   * @param compare_channel See `CompareChannel`. A position compare output.
   * @param source See `CompareSource`. An encoder input of the B01.
   */
  _DMC_01_set_compare_channel_source(
    CardNo: number,
    compare_channel: number,
    source: number,
  ): number;
  /**
   * Fires the interval channel at even distances from a start position.
   *
   * See manual 39.8. B01 only.
   *
   * @param start The position of the first pulse. Unit: pulse.
   * @param dir See `Direction`. A direction along an axis.
   * @param interval The distance from one pulse to the next. Unit: pulse. Range: 1 or more.
   * @param trigger_cnt How many times to fire; 0 is without end.
   */
  _DMC_01_channel0_position_cmp(
    CardNo: number,
    start: number,
    dir: number,
    interval: number,
    trigger_cnt: number,
  ): number;
  /**
   * Enables or disables the table channel.
   *
   * See manual 39.9. B01 only.
   *
   * @param on_off 1 or 0. True turns it on.
   */
  _DMC_01_channel1_output_enable(CardNo: number, on_off: number): number;
  /**
   * Chooses between pulses and levels on the table channel.
   *
   * See manual 39.10. B01 only.
   *
   * @param mode See `CompareOutputMode`. What the table channel does at a listed position.
   */
  _DMC_01_channel1_output_mode(CardNo: number, mode: number): number;
  /**
   * Reads the state of the table channel.
   *
   * Assumed: Bit 0 of the table channel's status is the level of its output.
   *
   * See manual 39.11. B01 only.
   *
   * @param io_status Output. Length: 1. Its bits are in no source. It rests on the assumption
   * `compareStatus`.
   */
  _DMC_01_channel1_get_io_status(CardNo: number, io_status: Uint16Array): number;
  /**
   * Switches the table channel's output by hand.
   *
   * See manual 39.12. B01 only.
   *
   * @param on_off 1 or 0. True for on.
   */
  _DMC_01_channel1_set_gpio_out(CardNo: number, on_off: number): number;
  /**
   * Loads the positions at which the table channel pulses.
   *
   * See manual 39.13. B01 only.
   *
   * @param pos_table Length: `tableSize`. In the order in which they are passed. Unit: pulse.
   */
  _DMC_01_channel1_position_compare_table(
    CardNo: number,
    pos_table: Int32Array,
    table_size: number,
  ): number;
  /**
   * Loads positions, and the level that the table channel takes at each.
   *
   * Assumed: The first point of a compare table takes the lowest bit of the level table.
   *
   * See manual 39.14. B01 only.
   *
   * @param pos_table Length: `tableSize`. In the order in which they are passed. Unit: pulse.
   * @param level_table Length: `tableSize` / 32, rounded up. One bit for each position, 32 to a
   * word. It rests on the assumption `levelTableOrder`.
   */
  _DMC_01_channel1_position_compare_table_level(
    CardNo: number,
    pos_table: Int32Array,
    level_table: Uint32Array,
    table_size: number,
  ): number;
  /**
   * Counts the positions that the table channel has passed.
   *
   * See manual 39.15. B01 only.
   *
   * @param cnt Output. Length: 1. The positions passed so far.
   */
  _DMC_01_channel1_position_compare_table_cnt(CardNo: number, cnt: Uint32Array): number;
  /**
   * Inverts the compare outputs, or not.
   *
   * See manual 39.16. B01 only.
   *
   * @param inverse 1 or 0. True if the sense is reversed.
   */
  _DMC_01_set_compare_channel_polarity(CardNo: number, inverse: number): number;
  /**
   * Fires the interval channel at even distances once the card's input pin comes on.
   *
   * See manual 39.17. B01 only.
   *
   * @param dir See `Direction`. A direction along an axis.
   * @param interval The distance from one pulse to the next. Unit: pulse. Range: 1 or more.
   * @param trigger_cnt How many times to fire; 0 is without end. Range: 0 or more.
   */
  _DMC_01_channel0_position_cmp_by_gpio(
    CardNo: number,
    dir: number,
    interval: number,
    trigger_cnt: number,
  ): number;
  /**
   * Arms the last table of pulses again.
   *
   * See manual 39.18. B01 only.
   */
  _DMC_01_channel1_position_re_compare_table(CardNo: number): number;
  /**
   * Arms the last table of levels again.
   *
   * See manual 39.19 (number inferred). B01 only.
   */
  _DMC_01_channel1_position_re_compare_table_level(CardNo: number): number;
}

export const POSITION_COMPARE_FUNCTIONS: Record<keyof PositionCompareDriver, FunctionInfo> = {
  _DMC_01_set_compare_channel_position: {
    name: 'setCompareChannelPosition',
    section: '39.1',
    summary: 'Overwrites the counter of an encoder input.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'compare_channel', type: 'U16', role: 'input' },
      { c: 'position', type: 'I32', role: 'input' },
    ],
    cards: ['B01'],
    devices: [],
  },
  _DMC_01_get_compare_channel_position: {
    name: 'getCompareChannelPosition',
    section: '39.2',
    summary: 'Reads the counter of an encoder input.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'compare_channel', type: 'U16', role: 'input' },
      { c: 'position', type: 'I32*', role: 'output', length: 1 },
    ],
    cards: ['B01'],
    devices: [],
  },
  _DMC_01_set_compare_ipulser_mode: {
    name: 'setCompareIpulserMode',
    section: '39.3',
    summary: 'Sets the signal form of the encoder inputs.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'mode', type: 'U16', role: 'input' },
    ],
    cards: ['B01'],
    devices: [],
  },
  _DMC_01_set_compare_channel_direction: {
    name: 'setCompareChannelDirection',
    section: '39.4',
    summary: 'Makes an encoder input count the other way, or not.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'compare_channel', type: 'U16', role: 'input' },
      { c: 'dir', type: 'U16', role: 'input' },
    ],
    cards: ['B01'],
    devices: [],
  },
  _DMC_01_set_compare_channel_trigger_time: {
    name: 'setCompareChannelTriggerTime',
    section: '39.5',
    summary: "Sets the length of a channel's pulses.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'compare_channel', type: 'U16', role: 'input' },
      { c: 'time_us', type: 'U32', role: 'input' },
    ],
    cards: ['B01'],
    devices: [],
  },
  _DMC_01_set_compare_channel_one_shot: {
    name: 'setCompareChannelOneShot',
    section: '39.6',
    summary: 'Fires a channel once, now.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'compare_channel', type: 'U16', role: 'input' },
    ],
    cards: ['B01'],
    devices: [],
  },
  _DMC_01_set_compare_channel_source: {
    name: 'setCompareChannelSource',
    section: '39.7',
    summary: 'Chooses the encoder input that a channel watches.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'compare_channel', type: 'U16', role: 'input' },
      { c: 'source', type: 'U16', role: 'input' },
    ],
    cards: ['B01'],
    devices: [],
  },
  _DMC_01_channel0_position_cmp: {
    name: 'channel0PositionCmp',
    section: '39.8',
    summary: 'Fires the interval channel at even distances from a start position.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'start', type: 'I32', role: 'input' },
      { c: 'dir', type: 'U16', role: 'input' },
      { c: 'interval', type: 'U16', role: 'input' },
      { c: 'trigger_cnt', type: 'U32', role: 'input' },
    ],
    cards: ['B01'],
    devices: [],
  },
  _DMC_01_channel1_output_enable: {
    name: 'channel1OutputEnable',
    section: '39.9',
    summary: 'Enables or disables the table channel.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'on_off', type: 'U16', role: 'input' },
    ],
    cards: ['B01'],
    devices: [],
  },
  _DMC_01_channel1_output_mode: {
    name: 'channel1OutputMode',
    section: '39.10',
    summary: 'Chooses between pulses and levels on the table channel.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'mode', type: 'U16', role: 'input' },
    ],
    cards: ['B01'],
    devices: [],
  },
  _DMC_01_channel1_get_io_status: {
    name: 'channel1GetIoStatus',
    section: '39.11',
    summary: 'Reads the state of the table channel.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'io_status', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['B01'],
    devices: [],
  },
  _DMC_01_channel1_set_gpio_out: {
    name: 'channel1SetGpioOut',
    section: '39.12',
    summary: "Switches the table channel's output by hand.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'on_off', type: 'U16', role: 'input' },
    ],
    cards: ['B01'],
    devices: [],
  },
  _DMC_01_channel1_position_compare_table: {
    name: 'channel1PositionCompareTable',
    section: '39.13',
    summary: 'Loads the positions at which the table channel pulses.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'pos_table', type: 'I32*', role: 'input', length: { param: 'table_size', per: 1 } },
      { c: 'table_size', type: 'U32', role: 'length' },
    ],
    cards: ['B01'],
    devices: [],
  },
  _DMC_01_channel1_position_compare_table_level: {
    name: 'channel1PositionCompareTableLevel',
    section: '39.14',
    summary: 'Loads positions, and the level that the table channel takes at each.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'pos_table', type: 'I32*', role: 'input', length: { param: 'table_size', per: 1 } },
      { c: 'level_table', type: 'U32*', role: 'input', length: { param: 'table_size', per: 32 } },
      { c: 'table_size', type: 'U32', role: 'length' },
    ],
    cards: ['B01'],
    devices: [],
  },
  _DMC_01_channel1_position_compare_table_cnt: {
    name: 'channel1PositionCompareTableCnt',
    section: '39.15',
    summary: 'Counts the positions that the table channel has passed.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'cnt', type: 'U32*', role: 'output', length: 1 },
    ],
    cards: ['B01'],
    devices: [],
  },
  _DMC_01_set_compare_channel_polarity: {
    name: 'setCompareChannelPolarity',
    section: '39.16',
    summary: 'Inverts the compare outputs, or not.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'inverse', type: 'U16', role: 'input' },
    ],
    cards: ['B01'],
    devices: [],
  },
  _DMC_01_channel0_position_cmp_by_gpio: {
    name: 'channel0PositionCmpByGpio',
    section: '39.17',
    summary: "Fires the interval channel at even distances once the card's input pin comes on.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'dir', type: 'U16', role: 'input' },
      { c: 'interval', type: 'U16', role: 'input' },
      { c: 'trigger_cnt', type: 'I32', role: 'input' },
    ],
    cards: ['B01'],
    devices: [],
  },
  _DMC_01_channel1_position_re_compare_table: {
    name: 'channel1PositionReCompareTable',
    section: '39.18',
    summary: 'Arms the last table of pulses again.',
    returns: 'I16',
    params: [{ c: 'CardNo', type: 'U16', role: 'card' }],
    cards: ['B01'],
    devices: [],
  },
  _DMC_01_channel1_position_re_compare_table_level: {
    name: 'channel1PositionReCompareTableLevel',
    section: '39.19',
    summary: 'Arms the last table of levels again.',
    returns: 'I16',
    params: [{ c: 'CardNo', type: 'U16', role: 'card' }],
    cards: ['B01'],
    devices: [],
  },
};
