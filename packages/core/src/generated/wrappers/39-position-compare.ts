// Generated from spec/functions/39-position-compare.yaml. Do not edit: change the spec and run `generate`.
import {
  type CardAddress,
  CompareChannel,
  CompareOutputMode,
  CompareSource,
  Direction,
  type Driver,
  PulseInputMode,
} from '@pci-dmc/ffi';
import { addressParts, checkCard } from '../../calls/addresses.js';
import {
  I32_MAX,
  I32_MIN,
  U32_MAX,
  checkEnum,
  checkFlag,
  checkInteger,
  lengthOf,
  namedParams,
} from '../../calls/checks.js';
import { copyList } from '../../calls/marshal.js';
import { failure, remarkOrThrow } from '../../calls/status.js';
import type { CompareChannelGroup, EncoderChannelGroup } from '../parts/types.js';

/** The parameters of `setCompareChannelPosition`. */
export interface SetCompareChannelPositionParams extends EncoderChannelGroup {
  /** What it is to read. Unit: pulse. In C: `I32 position`. */
  readonly position: number;
}

/** The parameters of `getCompareChannelPosition`. */
export interface GetCompareChannelPositionParams extends EncoderChannelGroup {}

/** The parameters of `setCompareIpulserMode`. */
export interface SetCompareIpulserModeParams {
  /** The signal form at an encoder input. In C: `U16 mode`. */
  readonly mode: PulseInputMode;
}

/** The parameters of `setCompareChannelDirection`. */
export interface SetCompareChannelDirectionParams extends EncoderChannelGroup {
  /** True if the sense is reversed. In C: `U16 dir`. */
  readonly inverted: boolean;
}

/** The parameters of `setCompareChannelTriggerTime`. */
export interface SetCompareChannelTriggerTimeParams extends CompareChannelGroup {
  /** How long each pulse lasts. Unit: µs. In C: `U32 time_us`. */
  readonly duration: number;
}

/** The parameters of `setCompareChannelOneShot`. */
export interface SetCompareChannelOneShotParams extends CompareChannelGroup {}

/** The parameters of `setCompareChannelSource`. */
export interface SetCompareChannelSourceParams extends CompareChannelGroup {
  /** An encoder input of the B01. In C: `U16 source`. */
  readonly source: CompareSource;
}

/** The parameters of `channel0PositionCmp`. */
export interface Channel0PositionCmpParams {
  /** The position of the first pulse. Unit: pulse. In C: `I32 start`. */
  readonly start: number;
  /** A direction along an axis. In C: `U16 dir`. */
  readonly direction: Direction;
  /**
   * The distance from one pulse to the next. Unit: pulse. Range: 1 or more. In C: `U16
   * interval`.
   */
  readonly interval: number;
  /** How many times to fire; 0 is without end. In C: `U32 trigger_cnt`. */
  readonly count: number;
}

/** The parameters of `channel1OutputEnable`. */
export interface Channel1OutputEnableParams {
  /** True turns it on. In C: `U16 on_off`. */
  readonly enabled: boolean;
}

/** The parameters of `channel1OutputMode`. */
export interface Channel1OutputModeParams {
  /** What the table channel does at a listed position. In C: `U16 mode`. */
  readonly mode: CompareOutputMode;
}

/** The parameters of `channel1SetGpioOut`. */
export interface Channel1SetGpioOutParams {
  /** True for on. In C: `U16 on_off`. */
  readonly on: boolean;
}

/** The parameters of `channel1PositionCompareTable`. */
export interface Channel1PositionCompareTableParams {
  /**
   * In the order in which they are passed. Unit: pulse. Length: `tableSize`. In C: `I32*
   * pos_table`.
   */
  readonly positions: readonly number[];
}

/** The parameters of `channel1PositionCompareTableLevel`. */
export interface Channel1PositionCompareTableLevelParams {
  /**
   * In the order in which they are passed. Unit: pulse. Length: `tableSize`. In C: `I32*
   * pos_table`.
   */
  readonly positions: readonly number[];
  /**
   * One bit for each position, 32 to a word. It rests on the assumption `levelTableOrder`.
   * Length: `tableSize` / 32, rounded up. In C: `U32* level_table`.
   */
  readonly levels: readonly number[];
}

/** The parameters of `setCompareChannelPolarity`. */
export interface SetCompareChannelPolarityParams {
  /** True if the sense is reversed. In C: `U16 inverse`. */
  readonly inverted: boolean;
}

/** The parameters of `channel0PositionCmpByGpio`. */
export interface Channel0PositionCmpByGpioParams {
  /** A direction along an axis. In C: `U16 dir`. */
  readonly direction: Direction;
  /**
   * The distance from one pulse to the next. Unit: pulse. Range: 1 or more. In C: `U16
   * interval`.
   */
  readonly interval: number;
  /** How many times to fire; 0 is without end. Range: 0 or more. In C: `I32 trigger_cnt`. */
  readonly count: number;
}

/** Position compare: chapter 39 of the manual. */
export interface PositionCompareApi {
  /**
   * Overwrites the counter of an encoder input.
   *
   * C: `_DMC_01_set_compare_channel_position`, manual 39.1. B01 only.
   */
  setCompareChannelPosition(address: CardAddress, params: SetCompareChannelPositionParams): void;
  /**
   * Reads the counter of an encoder input.
   *
   * C: `_DMC_01_get_compare_channel_position`, manual 39.2. B01 only.
   *
   * @returns The count. Unit: pulse.
   */
  getCompareChannelPosition(address: CardAddress, params: GetCompareChannelPositionParams): number;
  /**
   * Sets the signal form of the encoder inputs.
   *
   * C: `_DMC_01_set_compare_ipulser_mode`, manual 39.3. B01 only.
   */
  setCompareIpulserMode(address: CardAddress, params: SetCompareIpulserModeParams): void;
  /**
   * Makes an encoder input count the other way, or not.
   *
   * C: `_DMC_01_set_compare_channel_direction`, manual 39.4. B01 only.
   */
  setCompareChannelDirection(address: CardAddress, params: SetCompareChannelDirectionParams): void;
  /**
   * Sets the length of a channel's pulses.
   *
   * C: `_DMC_01_set_compare_channel_trigger_time`, manual 39.5. B01 only.
   */
  setCompareChannelTriggerTime(
    address: CardAddress,
    params: SetCompareChannelTriggerTimeParams,
  ): void;
  /**
   * Fires a channel once, now.
   *
   * C: `_DMC_01_set_compare_channel_one_shot`, manual 39.6. B01 only.
   */
  setCompareChannelOneShot(address: CardAddress, params: SetCompareChannelOneShotParams): void;
  /**
   * Chooses the encoder input that a channel watches.
   *
   * C: `_DMC_01_set_compare_channel_source`, manual 39.7. B01 only.
   */
  setCompareChannelSource(address: CardAddress, params: SetCompareChannelSourceParams): void;
  /**
   * Fires the interval channel at even distances from a start position.
   *
   * C: `_DMC_01_channel0_position_cmp`, manual 39.8. B01 only.
   */
  channel0PositionCmp(address: CardAddress, params: Channel0PositionCmpParams): void;
  /**
   * Enables or disables the table channel.
   *
   * C: `_DMC_01_channel1_output_enable`, manual 39.9. B01 only.
   */
  channel1OutputEnable(address: CardAddress, params: Channel1OutputEnableParams): void;
  /**
   * Chooses between pulses and levels on the table channel.
   *
   * C: `_DMC_01_channel1_output_mode`, manual 39.10. B01 only.
   */
  channel1OutputMode(address: CardAddress, params: Channel1OutputModeParams): void;
  /**
   * Reads the state of the table channel.
   *
   * Assumed: Bit 0 of the table channel's status is the level of its output.
   *
   * C: `_DMC_01_channel1_get_io_status`, manual 39.11. B01 only.
   *
   * @returns Its bits are in no source. It rests on the assumption `compareStatus`.
   */
  channel1GetIoStatus(address: CardAddress): number;
  /**
   * Switches the table channel's output by hand.
   *
   * C: `_DMC_01_channel1_set_gpio_out`, manual 39.12. B01 only.
   */
  channel1SetGpioOut(address: CardAddress, params: Channel1SetGpioOutParams): void;
  /**
   * Loads the positions at which the table channel pulses.
   *
   * C: `_DMC_01_channel1_position_compare_table`, manual 39.13. B01 only.
   */
  channel1PositionCompareTable(
    address: CardAddress,
    params: Channel1PositionCompareTableParams,
  ): void;
  /**
   * Loads positions, and the level that the table channel takes at each.
   *
   * Assumed: The first point of a compare table takes the lowest bit of the level table.
   *
   * C: `_DMC_01_channel1_position_compare_table_level`, manual 39.14. B01 only.
   */
  channel1PositionCompareTableLevel(
    address: CardAddress,
    params: Channel1PositionCompareTableLevelParams,
  ): void;
  /**
   * Counts the positions that the table channel has passed.
   *
   * C: `_DMC_01_channel1_position_compare_table_cnt`, manual 39.15. B01 only.
   *
   * @returns The positions passed so far.
   */
  channel1PositionCompareTableCnt(address: CardAddress): number;
  /**
   * Inverts the compare outputs, or not.
   *
   * C: `_DMC_01_set_compare_channel_polarity`, manual 39.16. B01 only.
   */
  setCompareChannelPolarity(address: CardAddress, params: SetCompareChannelPolarityParams): void;
  /**
   * Fires the interval channel at even distances once the card's input pin comes on.
   *
   * C: `_DMC_01_channel0_position_cmp_by_gpio`, manual 39.17. B01 only.
   */
  channel0PositionCmpByGpio(address: CardAddress, params: Channel0PositionCmpByGpioParams): void;
  /**
   * Arms the last table of pulses again.
   *
   * C: `_DMC_01_channel1_position_re_compare_table`, manual 39.18. B01 only.
   */
  channel1PositionReCompareTable(address: CardAddress): void;
  /**
   * Arms the last table of levels again.
   *
   * C: `_DMC_01_channel1_position_re_compare_table_level`, manual 39.19 (number inferred). B01
   * only.
   */
  channel1PositionReCompareTableLevel(address: CardAddress): void;
}

const SET_COMPARE_CHANNEL_POSITION = {
  name: 'setCompareChannelPosition',
  symbol: '_DMC_01_set_compare_channel_position',
  params: ['encoder', 'position'],
};
const GET_COMPARE_CHANNEL_POSITION = {
  name: 'getCompareChannelPosition',
  symbol: '_DMC_01_get_compare_channel_position',
  params: ['encoder'],
};
const SET_COMPARE_IPULSER_MODE = {
  name: 'setCompareIpulserMode',
  symbol: '_DMC_01_set_compare_ipulser_mode',
  params: ['mode'],
};
const SET_COMPARE_CHANNEL_DIRECTION = {
  name: 'setCompareChannelDirection',
  symbol: '_DMC_01_set_compare_channel_direction',
  params: ['encoder', 'inverted'],
};
const SET_COMPARE_CHANNEL_TRIGGER_TIME = {
  name: 'setCompareChannelTriggerTime',
  symbol: '_DMC_01_set_compare_channel_trigger_time',
  params: ['channel', 'duration'],
};
const SET_COMPARE_CHANNEL_ONE_SHOT = {
  name: 'setCompareChannelOneShot',
  symbol: '_DMC_01_set_compare_channel_one_shot',
  params: ['channel'],
};
const SET_COMPARE_CHANNEL_SOURCE = {
  name: 'setCompareChannelSource',
  symbol: '_DMC_01_set_compare_channel_source',
  params: ['channel', 'source'],
};
const CHANNEL0_POSITION_CMP = {
  name: 'channel0PositionCmp',
  symbol: '_DMC_01_channel0_position_cmp',
  params: ['start', 'direction', 'interval', 'count'],
};
const CHANNEL1_OUTPUT_ENABLE = {
  name: 'channel1OutputEnable',
  symbol: '_DMC_01_channel1_output_enable',
  params: ['enabled'],
};
const CHANNEL1_OUTPUT_MODE = {
  name: 'channel1OutputMode',
  symbol: '_DMC_01_channel1_output_mode',
  params: ['mode'],
};
const CHANNEL1_GET_IO_STATUS = {
  name: 'channel1GetIoStatus',
  symbol: '_DMC_01_channel1_get_io_status',
};
const CHANNEL1_SET_GPIO_OUT = {
  name: 'channel1SetGpioOut',
  symbol: '_DMC_01_channel1_set_gpio_out',
  params: ['on'],
};
const CHANNEL1_POSITION_COMPARE_TABLE = {
  name: 'channel1PositionCompareTable',
  symbol: '_DMC_01_channel1_position_compare_table',
  params: ['positions'],
};
const CHANNEL1_POSITION_COMPARE_TABLE_LEVEL = {
  name: 'channel1PositionCompareTableLevel',
  symbol: '_DMC_01_channel1_position_compare_table_level',
  params: ['positions', 'levels'],
};
const CHANNEL1_POSITION_COMPARE_TABLE_CNT = {
  name: 'channel1PositionCompareTableCnt',
  symbol: '_DMC_01_channel1_position_compare_table_cnt',
};
const SET_COMPARE_CHANNEL_POLARITY = {
  name: 'setCompareChannelPolarity',
  symbol: '_DMC_01_set_compare_channel_polarity',
  params: ['inverted'],
};
const CHANNEL0_POSITION_CMP_BY_GPIO = {
  name: 'channel0PositionCmpByGpio',
  symbol: '_DMC_01_channel0_position_cmp_by_gpio',
  params: ['direction', 'interval', 'count'],
};
const CHANNEL1_POSITION_RE_COMPARE_TABLE = {
  name: 'channel1PositionReCompareTable',
  symbol: '_DMC_01_channel1_position_re_compare_table',
};
const CHANNEL1_POSITION_RE_COMPARE_TABLE_LEVEL = {
  name: 'channel1PositionReCompareTableLevel',
  symbol: '_DMC_01_channel1_position_re_compare_table_level',
};

// Reused, because a new typed array costs more than the call that it is passed to.
const I32_OUT = new Int32Array(1);
const U16_OUT = new Uint16Array(1);
const U32_OUT = new Uint32Array(1);

export function createPositionCompareApi(driver: Driver): PositionCompareApi {
  return {
    setCompareChannelPosition(address, params) {
      const { card } = addressParts(SET_COMPARE_CHANNEL_POSITION, address);
      checkCard(SET_COMPARE_CHANNEL_POSITION, card);
      const { encoder, position } = namedParams(SET_COMPARE_CHANNEL_POSITION, params);
      checkEnum(SET_COMPARE_CHANNEL_POSITION, 'encoder', encoder, CompareSource, 'CompareSource');
      checkInteger(SET_COMPARE_CHANNEL_POSITION, 'position', position, I32_MIN, I32_MAX);
      const returned = driver._DMC_01_set_compare_channel_position(card, encoder, position);
      if (returned !== 0) remarkOrThrow(driver, SET_COMPARE_CHANNEL_POSITION, returned, address);
    },

    getCompareChannelPosition(address, params) {
      const { card } = addressParts(GET_COMPARE_CHANNEL_POSITION, address);
      checkCard(GET_COMPARE_CHANNEL_POSITION, card);
      const { encoder } = namedParams(GET_COMPARE_CHANNEL_POSITION, params);
      checkEnum(GET_COMPARE_CHANNEL_POSITION, 'encoder', encoder, CompareSource, 'CompareSource');
      I32_OUT[0] = 0;
      const returned = driver._DMC_01_get_compare_channel_position(card, encoder, I32_OUT);
      if (returned !== 0) throw failure(driver, GET_COMPARE_CHANNEL_POSITION, returned, address);
      return I32_OUT[0]!;
    },

    setCompareIpulserMode(address, params) {
      const { card } = addressParts(SET_COMPARE_IPULSER_MODE, address);
      checkCard(SET_COMPARE_IPULSER_MODE, card);
      const { mode } = namedParams(SET_COMPARE_IPULSER_MODE, params);
      checkEnum(SET_COMPARE_IPULSER_MODE, 'mode', mode, PulseInputMode, 'PulseInputMode');
      const returned = driver._DMC_01_set_compare_ipulser_mode(card, mode);
      if (returned !== 0) remarkOrThrow(driver, SET_COMPARE_IPULSER_MODE, returned, address);
    },

    setCompareChannelDirection(address, params) {
      const { card } = addressParts(SET_COMPARE_CHANNEL_DIRECTION, address);
      checkCard(SET_COMPARE_CHANNEL_DIRECTION, card);
      const { encoder, inverted } = namedParams(SET_COMPARE_CHANNEL_DIRECTION, params);
      checkEnum(SET_COMPARE_CHANNEL_DIRECTION, 'encoder', encoder, CompareSource, 'CompareSource');
      checkFlag(SET_COMPARE_CHANNEL_DIRECTION, 'inverted', inverted);
      const returned = driver._DMC_01_set_compare_channel_direction(
        card,
        encoder,
        inverted ? 1 : 0,
      );
      if (returned !== 0) remarkOrThrow(driver, SET_COMPARE_CHANNEL_DIRECTION, returned, address);
    },

    setCompareChannelTriggerTime(address, params) {
      const { card } = addressParts(SET_COMPARE_CHANNEL_TRIGGER_TIME, address);
      checkCard(SET_COMPARE_CHANNEL_TRIGGER_TIME, card);
      const { channel, duration } = namedParams(SET_COMPARE_CHANNEL_TRIGGER_TIME, params);
      checkEnum(
        SET_COMPARE_CHANNEL_TRIGGER_TIME,
        'channel',
        channel,
        CompareChannel,
        'CompareChannel',
      );
      checkInteger(SET_COMPARE_CHANNEL_TRIGGER_TIME, 'duration', duration, 0, U32_MAX);
      const returned = driver._DMC_01_set_compare_channel_trigger_time(card, channel, duration);
      if (returned !== 0)
        remarkOrThrow(driver, SET_COMPARE_CHANNEL_TRIGGER_TIME, returned, address);
    },

    setCompareChannelOneShot(address, params) {
      const { card } = addressParts(SET_COMPARE_CHANNEL_ONE_SHOT, address);
      checkCard(SET_COMPARE_CHANNEL_ONE_SHOT, card);
      const { channel } = namedParams(SET_COMPARE_CHANNEL_ONE_SHOT, params);
      checkEnum(SET_COMPARE_CHANNEL_ONE_SHOT, 'channel', channel, CompareChannel, 'CompareChannel');
      const returned = driver._DMC_01_set_compare_channel_one_shot(card, channel);
      if (returned !== 0) remarkOrThrow(driver, SET_COMPARE_CHANNEL_ONE_SHOT, returned, address);
    },

    setCompareChannelSource(address, params) {
      const { card } = addressParts(SET_COMPARE_CHANNEL_SOURCE, address);
      checkCard(SET_COMPARE_CHANNEL_SOURCE, card);
      const { channel, source } = namedParams(SET_COMPARE_CHANNEL_SOURCE, params);
      checkEnum(SET_COMPARE_CHANNEL_SOURCE, 'channel', channel, CompareChannel, 'CompareChannel');
      checkEnum(SET_COMPARE_CHANNEL_SOURCE, 'source', source, CompareSource, 'CompareSource');
      const returned = driver._DMC_01_set_compare_channel_source(card, channel, source);
      if (returned !== 0) remarkOrThrow(driver, SET_COMPARE_CHANNEL_SOURCE, returned, address);
    },

    channel0PositionCmp(address, params) {
      const { card } = addressParts(CHANNEL0_POSITION_CMP, address);
      checkCard(CHANNEL0_POSITION_CMP, card);
      const { start, direction, interval, count } = namedParams(CHANNEL0_POSITION_CMP, params);
      checkInteger(CHANNEL0_POSITION_CMP, 'start', start, I32_MIN, I32_MAX);
      checkEnum(CHANNEL0_POSITION_CMP, 'direction', direction, Direction, 'Direction');
      checkInteger(CHANNEL0_POSITION_CMP, 'interval', interval, 1, 65535);
      checkInteger(CHANNEL0_POSITION_CMP, 'count', count, 0, U32_MAX);
      const returned = driver._DMC_01_channel0_position_cmp(
        card,
        start,
        direction,
        interval,
        count,
      );
      if (returned !== 0) remarkOrThrow(driver, CHANNEL0_POSITION_CMP, returned, address);
    },

    channel1OutputEnable(address, params) {
      const { card } = addressParts(CHANNEL1_OUTPUT_ENABLE, address);
      checkCard(CHANNEL1_OUTPUT_ENABLE, card);
      const { enabled } = namedParams(CHANNEL1_OUTPUT_ENABLE, params);
      checkFlag(CHANNEL1_OUTPUT_ENABLE, 'enabled', enabled);
      const returned = driver._DMC_01_channel1_output_enable(card, enabled ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, CHANNEL1_OUTPUT_ENABLE, returned, address);
    },

    channel1OutputMode(address, params) {
      const { card } = addressParts(CHANNEL1_OUTPUT_MODE, address);
      checkCard(CHANNEL1_OUTPUT_MODE, card);
      const { mode } = namedParams(CHANNEL1_OUTPUT_MODE, params);
      checkEnum(CHANNEL1_OUTPUT_MODE, 'mode', mode, CompareOutputMode, 'CompareOutputMode');
      const returned = driver._DMC_01_channel1_output_mode(card, mode);
      if (returned !== 0) remarkOrThrow(driver, CHANNEL1_OUTPUT_MODE, returned, address);
    },

    channel1GetIoStatus(address) {
      const { card } = addressParts(CHANNEL1_GET_IO_STATUS, address);
      checkCard(CHANNEL1_GET_IO_STATUS, card);
      U16_OUT[0] = 0;
      const returned = driver._DMC_01_channel1_get_io_status(card, U16_OUT);
      if (returned !== 0) throw failure(driver, CHANNEL1_GET_IO_STATUS, returned, address);
      return U16_OUT[0]!;
    },

    channel1SetGpioOut(address, params) {
      const { card } = addressParts(CHANNEL1_SET_GPIO_OUT, address);
      checkCard(CHANNEL1_SET_GPIO_OUT, card);
      const { on } = namedParams(CHANNEL1_SET_GPIO_OUT, params);
      checkFlag(CHANNEL1_SET_GPIO_OUT, 'on', on);
      const returned = driver._DMC_01_channel1_set_gpio_out(card, on ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, CHANNEL1_SET_GPIO_OUT, returned, address);
    },

    channel1PositionCompareTable(address, params) {
      const { card } = addressParts(CHANNEL1_POSITION_COMPARE_TABLE, address);
      checkCard(CHANNEL1_POSITION_COMPARE_TABLE, card);
      const { positions } = namedParams(CHANNEL1_POSITION_COMPARE_TABLE, params);
      const tableSize = lengthOf(
        CHANNEL1_POSITION_COMPARE_TABLE,
        'positions',
        positions,
        1,
        U32_MAX,
      );
      const positionsIn = copyList(
        CHANNEL1_POSITION_COMPARE_TABLE,
        'positions',
        positions,
        new Int32Array(tableSize),
        tableSize,
        I32_MIN,
        I32_MAX,
      );
      const returned = driver._DMC_01_channel1_position_compare_table(card, positionsIn, tableSize);
      if (returned !== 0) remarkOrThrow(driver, CHANNEL1_POSITION_COMPARE_TABLE, returned, address);
    },

    channel1PositionCompareTableLevel(address, params) {
      const { card } = addressParts(CHANNEL1_POSITION_COMPARE_TABLE_LEVEL, address);
      checkCard(CHANNEL1_POSITION_COMPARE_TABLE_LEVEL, card);
      const { positions, levels } = namedParams(CHANNEL1_POSITION_COMPARE_TABLE_LEVEL, params);
      const tableSize = lengthOf(
        CHANNEL1_POSITION_COMPARE_TABLE_LEVEL,
        'positions',
        positions,
        1,
        U32_MAX,
      );
      const positionsIn = copyList(
        CHANNEL1_POSITION_COMPARE_TABLE_LEVEL,
        'positions',
        positions,
        new Int32Array(tableSize),
        tableSize,
        I32_MIN,
        I32_MAX,
      );
      const levelsIn = copyList(
        CHANNEL1_POSITION_COMPARE_TABLE_LEVEL,
        'levels',
        levels,
        new Uint32Array(Math.ceil(tableSize / 32)),
        Math.ceil(tableSize / 32),
        0,
        U32_MAX,
      );
      const returned = driver._DMC_01_channel1_position_compare_table_level(
        card,
        positionsIn,
        levelsIn,
        tableSize,
      );
      if (returned !== 0)
        remarkOrThrow(driver, CHANNEL1_POSITION_COMPARE_TABLE_LEVEL, returned, address);
    },

    channel1PositionCompareTableCnt(address) {
      const { card } = addressParts(CHANNEL1_POSITION_COMPARE_TABLE_CNT, address);
      checkCard(CHANNEL1_POSITION_COMPARE_TABLE_CNT, card);
      U32_OUT[0] = 0;
      const returned = driver._DMC_01_channel1_position_compare_table_cnt(card, U32_OUT);
      if (returned !== 0)
        throw failure(driver, CHANNEL1_POSITION_COMPARE_TABLE_CNT, returned, address);
      return U32_OUT[0]!;
    },

    setCompareChannelPolarity(address, params) {
      const { card } = addressParts(SET_COMPARE_CHANNEL_POLARITY, address);
      checkCard(SET_COMPARE_CHANNEL_POLARITY, card);
      const { inverted } = namedParams(SET_COMPARE_CHANNEL_POLARITY, params);
      checkFlag(SET_COMPARE_CHANNEL_POLARITY, 'inverted', inverted);
      const returned = driver._DMC_01_set_compare_channel_polarity(card, inverted ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, SET_COMPARE_CHANNEL_POLARITY, returned, address);
    },

    channel0PositionCmpByGpio(address, params) {
      const { card } = addressParts(CHANNEL0_POSITION_CMP_BY_GPIO, address);
      checkCard(CHANNEL0_POSITION_CMP_BY_GPIO, card);
      const { direction, interval, count } = namedParams(CHANNEL0_POSITION_CMP_BY_GPIO, params);
      checkEnum(CHANNEL0_POSITION_CMP_BY_GPIO, 'direction', direction, Direction, 'Direction');
      checkInteger(CHANNEL0_POSITION_CMP_BY_GPIO, 'interval', interval, 1, 65535);
      checkInteger(CHANNEL0_POSITION_CMP_BY_GPIO, 'count', count, 0, I32_MAX);
      const returned = driver._DMC_01_channel0_position_cmp_by_gpio(
        card,
        direction,
        interval,
        count,
      );
      if (returned !== 0) remarkOrThrow(driver, CHANNEL0_POSITION_CMP_BY_GPIO, returned, address);
    },

    channel1PositionReCompareTable(address) {
      const { card } = addressParts(CHANNEL1_POSITION_RE_COMPARE_TABLE, address);
      checkCard(CHANNEL1_POSITION_RE_COMPARE_TABLE, card);
      const returned = driver._DMC_01_channel1_position_re_compare_table(card);
      if (returned !== 0)
        remarkOrThrow(driver, CHANNEL1_POSITION_RE_COMPARE_TABLE, returned, address);
    },

    channel1PositionReCompareTableLevel(address) {
      const { card } = addressParts(CHANNEL1_POSITION_RE_COMPARE_TABLE_LEVEL, address);
      checkCard(CHANNEL1_POSITION_RE_COMPARE_TABLE_LEVEL, card);
      const returned = driver._DMC_01_channel1_position_re_compare_table_level(card);
      if (returned !== 0)
        remarkOrThrow(driver, CHANNEL1_POSITION_RE_COMPARE_TABLE_LEVEL, returned, address);
    },
  };
}
