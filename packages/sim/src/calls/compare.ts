/** Chapter 39: position compare. */
import {
  CompareChannel,
  CompareOutputMode,
  CompareSource,
  Direction,
  ErrorCode,
  PulseInputMode,
} from '@pci-dmc/ffi';
import { hasBit } from '../bits.js';
import type { Encoder, PositionCompare } from '../card/compare.js';
import { member, refuse } from '../refusal.js';
import { give, onCard, type Behaviour } from './targets.js';

const channelOf = (number: number): CompareChannel =>
  member(CompareChannel, number, ErrorCode.ChannelNumber);
const encoderOf = (compare: PositionCompare, number: number): Encoder =>
  compare.encoders[number] ?? refuse(ErrorCode.ChannelNumber);

function stepOf(direction: number, interval: number): number {
  const positive = member(Direction, direction, ErrorCode.CompareDirection) === Direction.Positive;
  return (positive ? interval : -interval) || refuse(ErrorCode.ControlValue);
}

function pointsOf(table: Int32Array, size: number): Int32Array {
  return size > 0 ? table.subarray(0, size) : refuse(ErrorCode.ControlValue);
}

/** A word with its 32 bits in the opposite order. */
const mirror = (word: number): number =>
  parseInt([...word.toString(2).padStart(32, '0')].reverse().join(''), 2);

export const COMPARE_CALLS = {
  _DMC_01_set_compare_channel_position: onCard(({ compare }, encoder, position) => {
    encoderOf(compare, encoder).count = position;
  }),
  _DMC_01_get_compare_channel_position: onCard(({ compare }, encoder, position) => {
    position[0] = encoderOf(compare, encoder).count;
  }),
  _DMC_01_set_compare_channel_direction: onCard(({ compare }, encoder, inverted) => {
    if (inverted > 1) refuse(ErrorCode.CompareDirection);
    encoderOf(compare, encoder).inverted = inverted === 1;
  }),
  _DMC_01_set_compare_ipulser_mode: onCard(({ compare }, mode) => {
    compare.inputMode = member(PulseInputMode, mode);
  }),
  _DMC_01_set_compare_channel_trigger_time: onCard(({ compare }, channel, microseconds) => {
    compare.channels[channelOf(channel)]!.durationUs = microseconds;
  }),
  _DMC_01_set_compare_channel_source: onCard(({ compare }, channel, source) => {
    compare.channels[channelOf(channel)]!.source = member(
      CompareSource,
      source,
      ErrorCode.CompareSource,
    );
  }),
  _DMC_01_set_compare_channel_enable: onCard(({ compare }, channel, enabled) => {
    compare.channels[channelOf(channel)]!.enabled = enabled !== 0;
  }),
  _DMC_01_set_compare_channel_one_shot: onCard(({ compare }, channel) =>
    compare.fire(channelOf(channel)),
  ),
  _DMC_01_set_compare_channel_polarity: onCard(({ compare }, inverted) => {
    compare.inverted = inverted !== 0;
  }),

  _DMC_01_channel0_position_cmp: onCard(({ compare }, start, direction, interval, count) =>
    compare.armInterval(start, stepOf(direction, interval), count),
  ),
  _DMC_01_channel0_position_cmp_by_gpio: onCard(
    ({ compare, inputs }, direction, interval, count) => {
      if (count < 0) refuse(ErrorCode.ControlValue);
      compare.armIntervalOnInput(stepOf(direction, interval), count);
      if (hasBit(inputs, 0)) compare.inputCameOn();
    },
  ),

  _DMC_01_channel1_output_enable: onCard(
    ({ compare }, on) => void (compare.tableEnabled = on !== 0),
  ),
  _DMC_01_channel1_output_mode: onCard(({ compare }, mode) => {
    compare.tableMode = member(CompareOutputMode, mode);
  }),
  _DMC_01_channel1_set_gpio_out: onCard(({ compare }, on) => void (compare.tableLevel = on !== 0)),
  _DMC_01_channel1_get_io_status: onCard(
    give(({ compare }) => compare.tableLevel !== compare.inverted),
  ),
  _DMC_01_channel1_position_compare_table: onCard(({ compare }, table, size) =>
    compare.loadTable(pointsOf(table, size)),
  ),
  _DMC_01_channel1_position_compare_table_level: onCard(
    ({ compare, traits }, table, levels, size) =>
      compare.loadTable(
        pointsOf(table, size),
        traits.levelTableOrder ? levels : levels.map(mirror),
      ),
  ),
  _DMC_01_channel1_position_compare_table_cnt: onCard(give(({ compare }) => compare.passed)),
  _DMC_01_channel1_position_re_compare_table: onCard(({ compare }) => void (compare.passed = 0)),
  _DMC_01_channel1_position_re_compare_table_level: onCard(({ compare }) => {
    compare.passed = 0;
  }),
} satisfies Partial<Behaviour>;
