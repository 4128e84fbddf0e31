// Generated from spec/functions/diagnostics.yaml. Do not edit: change the spec and run `generate`.
import type { Address, CardAddress, Driver } from '@pci-dmc/ffi';
import { addressParts, checkCard } from '../../calls/addresses.js';
import {
  type Signature,
  U32_MAX,
  checkFlag,
  checkInteger,
  hasKeyCount,
  isI32,
  namedParams,
} from '../../calls/checks.js';
import { PADDING, checkOutputPadding, markPadding } from '../../calls/padding.js';
import { failure, lacking, remarkOrThrow } from '../../calls/status.js';
import { checkSlot } from '../parts/slot-address.js';

/** The result of `getDspTime`. */
export interface GetDspTimeResult {
  /** The first mark of the work on buffers. Unit: unknown. In C: `I32* t1_buf_work`. */
  readonly bufferTime1: number;
  /** The second. Unit: unknown. In C: `I32* t2_buf_work`. */
  readonly bufferTime2: number;
  /** The first mark of the interpolation. Unit: unknown. In C: `I32* t1_interpolation`. */
  readonly interpolationTime1: number;
  /** The second. Unit: unknown. In C: `I32* t2_interpolation`. */
  readonly interpolationTime2: number;
  /** The first mark of the work on positions. Unit: unknown. In C: `I32* t1_cal_pos`. */
  readonly positionTime1: number;
  /** The second. Unit: unknown. In C: `I32* t2_cal_pos`. */
  readonly positionTime2: number;
}

/** The result of `getDspIntext4cnt`. */
export interface GetDspIntext4cntResult {
  /** The first count. In C: `U32* tm0`. */
  readonly count0: number;
  /** The second count. In C: `U32* tm1`. */
  readonly count1: number;
  /** The third count. In C: `U32* tm2`. */
  readonly count2: number;
  /** The fourth count. In C: `U32* tm3`. */
  readonly count3: number;
}

/** The parameters of `enableRecordMode`. */
export interface EnableRecordModeParams {
  /** True turns it on. In C: `U16 enable`. */
  readonly enabled: boolean;
  /** Its values are unknown. In C: `U16 mode`. */
  readonly mode: number;
}

/** The result of `getEnableRecordMode`. */
export interface GetEnableRecordModeResult {
  /** True while it is on. In C: `U16* enable`. */
  readonly enabled: boolean;
  /** Its values are unknown. In C: `U16* mode`. */
  readonly mode: number;
}

/** The parameters of `wordRead`. */
export interface WordReadParams {
  /** An address inside the card. In C: `U32 addr`. */
  readonly location: number;
}

/** The parameters of `wordWrite`. */
export interface WordWriteParams {
  /** An address inside the card. In C: `U32 addr`. */
  readonly location: number;
  /** Its raw bits. In C: `U16 value`. */
  readonly value: number;
}

/** The parameters of `dwordRead`. */
export interface DwordReadParams extends WordReadParams {}

/** The parameters of `dwordWrite`. */
export interface DwordWriteParams {
  /** An address inside the card. In C: `U32 addr`. */
  readonly location: number;
  /** Its raw bits. In C: `U32 value`. */
  readonly value: number;
}

/** Diagnostics: beyond the manual. */
export interface DiagnosticsApi {
  /**
   * Gives the last error of an axis's moves.
   *
   * C: `_DMC_01_get_motion_error_code`, no section in the manual. It needs Delta's library of
   * 2017 or later. It is not simulated.
   *
   * @returns Probably an `ErrorCode`.
   */
  getMotionErrorCode(address: Address): number;
  /**
   * Counts the errors of an axis's moves.
   *
   * C: `_DMC_01_get_motion_error_cnt`, no section in the manual. It needs Delta's library of
   * 2017 or later. It is not simulated.
   *
   * @returns The errors so far.
   */
  getMotionErrorCnt(address: Address): number;
  /**
   * Gives the error word of the card's interpolation.
   *
   * C: `_DMC_01_get_dda_error_global`, no section in the manual. It needs Delta's library of
   * 2017 or later. It is not simulated.
   *
   * @returns Its bits are unknown.
   */
  getDdaErrorGlobal(address: CardAddress): number;
  /**
   * Probably gives the state of a move with rounded corners.
   *
   * C: `_DMC_01_get_nrline_status`, no section in the manual. It needs Delta's library of 2017
   * or later. It is not simulated.
   *
   * @returns Its values are unknown.
   */
  getNrlineStatus(address: Address): number;
  /**
   * Gives a measure of how far an axis has got.
   *
   * C: `_DMC_01_get_passed_count`, no section in the manual. It needs Delta's library of 2020 or
   * later. The known dispatchers do not export it; the card DLL does. It is not simulated.
   *
   * @returns What it counts is unknown. Unit: unknown.
   */
  getPassedCount(address: Address): number;
  /**
   * Gives the mode that a module runs in.
   *
   * C: `_DMC_01_get_module_mode`, no section in the manual. It needs Delta's library of 2017 or
   * later. It is not simulated.
   *
   * @returns Its values are unknown.
   */
  getModuleMode(address: Address): number;
  /**
   * Counts the commands between the computer and the card.
   *
   * C: `_DMC_01_get_fifo_cnt`, no section in the manual. It needs Delta's library of 2017 or
   * later. The dispatcher answers 902; load the card DLL itself. It is not simulated.
   *
   * @returns The commands that wait.
   */
  getFifoCnt(address: CardAddress): number;
  /**
   * Starts the stopwatches of the card's processor. It is for Delta's own use.
   *
   * C: `_DMC_01_set_dsp_time`, no section in the manual. It needs Delta's library of 2018 or
   * later. It is not simulated.
   */
  setDspTime(address: CardAddress): void;
  /**
   * Gives the stopwatches of the card's processor. It is for Delta's own use.
   *
   * C: `_DMC_01_get_dsp_time`, no section in the manual. It needs Delta's library of 2018 or
   * later. It is not simulated.
   */
  getDspTime(address: CardAddress): GetDspTimeResult;
  /**
   * Counts four kinds of interrupt in the card's processor.
   *
   * C: `_DMC_01_get_dsp_intext4cnt`, no section in the manual. It needs Delta's library of 2017
   * or later. It is not simulated.
   */
  getDspIntext4cnt(address: CardAddress): GetDspIntext4cntResult;
  /**
   * Has the card record its moves, or no longer.
   *
   * C: `_DMC_01_enable_record_mode`, no section in the manual. It needs Delta's library of 2017
   * or later. It is not simulated.
   */
  enableRecordMode(address: CardAddress, params: EnableRecordModeParams): void;
  /**
   * Gives what `enableRecordMode` was last told.
   *
   * C: `_DMC_01_get_enable_record_mode`, no section in the manual. It needs Delta's library of
   * 2020 or later. It is not simulated.
   */
  getEnableRecordMode(address: CardAddress): GetEnableRecordModeResult;
  /**
   * Counts the records that the card holds.
   *
   * C: `_DMC_01_get_record_cnt`, no section in the manual. It needs Delta's library of 2017 or
   * later. It is not simulated.
   *
   * @returns Probably those not fetched yet.
   */
  getRecordCnt(address: CardAddress): number;
  /**
   * Peeks at 16 bits inside the card.
   *
   * C: `_DMC_01_word_read`, no section in the manual. It needs Delta's library of 2020 or later.
   * It is not simulated.
   *
   * @returns Its raw bits.
   */
  wordRead(address: CardAddress, params: WordReadParams): number;
  /**
   * Pokes 16 bits into the card. Nothing checks where they land.
   *
   * C: `_DMC_01_word_write`, no section in the manual. It needs Delta's library of 2020 or
   * later. It is not simulated.
   */
  wordWrite(address: CardAddress, params: WordWriteParams): void;
  /**
   * Peeks at 32 bits inside the card.
   *
   * C: `_DMC_01_dword_read`, no section in the manual. It needs Delta's library of 2020 or
   * later. It is not simulated.
   *
   * @returns Its raw bits.
   */
  dwordRead(address: CardAddress, params: DwordReadParams): number;
  /**
   * Pokes 32 bits into the card. Nothing checks where they land.
   *
   * C: `_DMC_01_dword_write`, no section in the manual. It needs Delta's library of 2020 or
   * later. It is not simulated.
   */
  dwordWrite(address: CardAddress, params: DwordWriteParams): void;
}

const GET_MOTION_ERROR_CODE = {
  name: 'getMotionErrorCode',
  symbol: '_DMC_01_get_motion_error_code',
};
const GET_MOTION_ERROR_CNT = { name: 'getMotionErrorCnt', symbol: '_DMC_01_get_motion_error_cnt' };
const GET_DDA_ERROR_GLOBAL = { name: 'getDdaErrorGlobal', symbol: '_DMC_01_get_dda_error_global' };
const GET_NRLINE_STATUS = { name: 'getNrlineStatus', symbol: '_DMC_01_get_nrline_status' };
const GET_PASSED_COUNT = { name: 'getPassedCount', symbol: '_DMC_01_get_passed_count' };
const GET_MODULE_MODE = { name: 'getModuleMode', symbol: '_DMC_01_get_module_mode' };
const GET_FIFO_CNT = { name: 'getFifoCnt', symbol: '_DMC_01_get_fifo_cnt' };
const SET_DSP_TIME = { name: 'setDspTime', symbol: '_DMC_01_set_dsp_time' };
const GET_DSP_TIME = { name: 'getDspTime', symbol: '_DMC_01_get_dsp_time' };
const GET_DSP_INTEXT4CNT = { name: 'getDspIntext4cnt', symbol: '_DMC_01_get_dsp_intext4cnt' };
const ENABLE_RECORD_MODE = {
  name: 'enableRecordMode',
  symbol: '_DMC_01_enable_record_mode',
  params: ['enabled', 'mode'],
};
const GET_ENABLE_RECORD_MODE = {
  name: 'getEnableRecordMode',
  symbol: '_DMC_01_get_enable_record_mode',
};
const GET_RECORD_CNT = { name: 'getRecordCnt', symbol: '_DMC_01_get_record_cnt' };
const WORD_READ = { name: 'wordRead', symbol: '_DMC_01_word_read', params: ['location'] };
const WORD_WRITE = {
  name: 'wordWrite',
  symbol: '_DMC_01_word_write',
  params: ['location', 'value'],
};
const DWORD_READ = { name: 'dwordRead', symbol: '_DMC_01_dword_read', params: ['location'] };
const DWORD_WRITE = {
  name: 'dwordWrite',
  symbol: '_DMC_01_dword_write',
  params: ['location', 'value'],
};

// Reused, because a new typed array costs more than the call that it is passed to.
const I16_PADDED = markPadding(new Int16Array(1 + PADDING));
const U32_PADDED = markPadding(new Uint32Array(1 + PADDING));
const U16_PADDED = markPadding(new Uint16Array(1 + PADDING));
const F64_PADDED = markPadding(new Float64Array(1 + PADDING));
const I32_PADDED = markPadding(new Int32Array(1 + PADDING));
const I32_PADDED_2 = markPadding(new Int32Array(1 + PADDING));
const I32_PADDED_3 = markPadding(new Int32Array(1 + PADDING));
const I32_PADDED_4 = markPadding(new Int32Array(1 + PADDING));
const I32_PADDED_5 = markPadding(new Int32Array(1 + PADDING));
const I32_PADDED_6 = markPadding(new Int32Array(1 + PADDING));
const U32_PADDED_2 = markPadding(new Uint32Array(1 + PADDING));
const U32_PADDED_3 = markPadding(new Uint32Array(1 + PADDING));
const U32_PADDED_4 = markPadding(new Uint32Array(1 + PADDING));
const U16_PADDED_2 = markPadding(new Uint16Array(1 + PADDING));

function checkWordWriteParams(
  CALL: Signature,
  params: object,
  location: number,
  value: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'location', location, 0, U32_MAX);
  checkInteger(CALL, 'value', value, 0, 65535);
}

function checkDwordWriteParams(
  CALL: Signature,
  params: object,
  location: number,
  value: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'location', location, 0, U32_MAX);
  checkInteger(CALL, 'value', value, 0, U32_MAX);
}

export function createDiagnosticsApi(driver: Driver): DiagnosticsApi {
  return {
    getMotionErrorCode(address) {
      const { card, node, slot = 0 } = addressParts(GET_MOTION_ERROR_CODE, address);
      checkSlot(GET_MOTION_ERROR_CODE, card, node, slot);
      I16_PADDED[0] = 0;
      if (!driver._DMC_01_get_motion_error_code) throw lacking(GET_MOTION_ERROR_CODE);
      const returned = driver._DMC_01_get_motion_error_code(card, node, slot, I16_PADDED);
      checkOutputPadding(GET_MOTION_ERROR_CODE, 'error_code', I16_PADDED);
      if (returned !== 0) throw failure(driver, GET_MOTION_ERROR_CODE, returned, address);
      return I16_PADDED[0]!;
    },

    getMotionErrorCnt(address) {
      const { card, node, slot = 0 } = addressParts(GET_MOTION_ERROR_CNT, address);
      checkSlot(GET_MOTION_ERROR_CNT, card, node, slot);
      I16_PADDED[0] = 0;
      if (!driver._DMC_01_get_motion_error_cnt) throw lacking(GET_MOTION_ERROR_CNT);
      const returned = driver._DMC_01_get_motion_error_cnt(card, node, slot, I16_PADDED);
      checkOutputPadding(GET_MOTION_ERROR_CNT, 'error_cnt', I16_PADDED);
      if (returned !== 0) throw failure(driver, GET_MOTION_ERROR_CNT, returned, address);
      return I16_PADDED[0]!;
    },

    getDdaErrorGlobal(address) {
      const { card } = addressParts(GET_DDA_ERROR_GLOBAL, address);
      checkCard(GET_DDA_ERROR_GLOBAL, card);
      U32_PADDED[0] = 0;
      if (!driver._DMC_01_get_dda_error_global) throw lacking(GET_DDA_ERROR_GLOBAL);
      const returned = driver._DMC_01_get_dda_error_global(card, U32_PADDED);
      checkOutputPadding(GET_DDA_ERROR_GLOBAL, 'error_global', U32_PADDED);
      if (returned !== 0) throw failure(driver, GET_DDA_ERROR_GLOBAL, returned, address);
      return U32_PADDED[0]!;
    },

    getNrlineStatus(address) {
      const { card, node, slot = 0 } = addressParts(GET_NRLINE_STATUS, address);
      checkSlot(GET_NRLINE_STATUS, card, node, slot);
      U16_PADDED[0] = 0;
      if (!driver._DMC_01_get_nrline_status) throw lacking(GET_NRLINE_STATUS);
      const returned = driver._DMC_01_get_nrline_status(card, node, slot, U16_PADDED);
      checkOutputPadding(GET_NRLINE_STATUS, 'nrline_sts', U16_PADDED);
      if (returned !== 0) throw failure(driver, GET_NRLINE_STATUS, returned, address);
      return U16_PADDED[0]!;
    },

    getPassedCount(address) {
      const { card, node, slot = 0 } = addressParts(GET_PASSED_COUNT, address);
      checkSlot(GET_PASSED_COUNT, card, node, slot);
      F64_PADDED[0] = 0;
      if (!driver._DMC_01_get_passed_count) throw lacking(GET_PASSED_COUNT);
      const returned = driver._DMC_01_get_passed_count(card, node, slot, F64_PADDED);
      checkOutputPadding(GET_PASSED_COUNT, 'passed_count_', F64_PADDED);
      if (returned !== 0) throw failure(driver, GET_PASSED_COUNT, returned, address);
      return F64_PADDED[0]!;
    },

    getModuleMode(address) {
      const { card, node, slot = 0 } = addressParts(GET_MODULE_MODE, address);
      checkSlot(GET_MODULE_MODE, card, node, slot);
      U32_PADDED[0] = 0;
      if (!driver._DMC_01_get_module_mode) throw lacking(GET_MODULE_MODE);
      const returned = driver._DMC_01_get_module_mode(card, node, slot, U32_PADDED);
      checkOutputPadding(GET_MODULE_MODE, 'MC_Mode', U32_PADDED);
      if (returned !== 0) throw failure(driver, GET_MODULE_MODE, returned, address);
      return U32_PADDED[0]!;
    },

    getFifoCnt(address) {
      const { card } = addressParts(GET_FIFO_CNT, address);
      checkCard(GET_FIFO_CNT, card);
      U16_PADDED[0] = 0;
      if (!driver._DMC_01_get_fifo_cnt) throw lacking(GET_FIFO_CNT);
      const returned = driver._DMC_01_get_fifo_cnt(card, U16_PADDED);
      checkOutputPadding(GET_FIFO_CNT, 'fifo_cnt', U16_PADDED);
      if (returned !== 0) throw failure(driver, GET_FIFO_CNT, returned, address);
      return U16_PADDED[0]!;
    },

    setDspTime(address) {
      const { card } = addressParts(SET_DSP_TIME, address);
      checkCard(SET_DSP_TIME, card);
      if (!driver._DMC_01_set_dsp_time) throw lacking(SET_DSP_TIME);
      const returned = driver._DMC_01_set_dsp_time(card);
      if (returned !== 0) remarkOrThrow(driver, SET_DSP_TIME, returned, address);
    },

    getDspTime(address) {
      const { card } = addressParts(GET_DSP_TIME, address);
      checkCard(GET_DSP_TIME, card);
      I32_PADDED[0] = 0;
      I32_PADDED_2[0] = 0;
      I32_PADDED_3[0] = 0;
      I32_PADDED_4[0] = 0;
      I32_PADDED_5[0] = 0;
      I32_PADDED_6[0] = 0;
      if (!driver._DMC_01_get_dsp_time) throw lacking(GET_DSP_TIME);
      const returned = driver._DMC_01_get_dsp_time(
        card,
        I32_PADDED,
        I32_PADDED_2,
        I32_PADDED_3,
        I32_PADDED_4,
        I32_PADDED_5,
        I32_PADDED_6,
      );
      checkOutputPadding(GET_DSP_TIME, 't1_buf_work', I32_PADDED);
      checkOutputPadding(GET_DSP_TIME, 't2_buf_work', I32_PADDED_2);
      checkOutputPadding(GET_DSP_TIME, 't1_interpolation', I32_PADDED_3);
      checkOutputPadding(GET_DSP_TIME, 't2_interpolation', I32_PADDED_4);
      checkOutputPadding(GET_DSP_TIME, 't1_cal_pos', I32_PADDED_5);
      checkOutputPadding(GET_DSP_TIME, 't2_cal_pos', I32_PADDED_6);
      if (returned !== 0) throw failure(driver, GET_DSP_TIME, returned, address);
      return {
        bufferTime1: I32_PADDED[0]!,
        bufferTime2: I32_PADDED_2[0]!,
        interpolationTime1: I32_PADDED_3[0]!,
        interpolationTime2: I32_PADDED_4[0]!,
        positionTime1: I32_PADDED_5[0]!,
        positionTime2: I32_PADDED_6[0]!,
      };
    },

    getDspIntext4cnt(address) {
      const { card } = addressParts(GET_DSP_INTEXT4CNT, address);
      checkCard(GET_DSP_INTEXT4CNT, card);
      U32_PADDED[0] = 0;
      U32_PADDED_2[0] = 0;
      U32_PADDED_3[0] = 0;
      U32_PADDED_4[0] = 0;
      if (!driver._DMC_01_get_dsp_intext4cnt) throw lacking(GET_DSP_INTEXT4CNT);
      const returned = driver._DMC_01_get_dsp_intext4cnt(
        card,
        U32_PADDED,
        U32_PADDED_2,
        U32_PADDED_3,
        U32_PADDED_4,
      );
      checkOutputPadding(GET_DSP_INTEXT4CNT, 'tm0', U32_PADDED);
      checkOutputPadding(GET_DSP_INTEXT4CNT, 'tm1', U32_PADDED_2);
      checkOutputPadding(GET_DSP_INTEXT4CNT, 'tm2', U32_PADDED_3);
      checkOutputPadding(GET_DSP_INTEXT4CNT, 'tm3', U32_PADDED_4);
      if (returned !== 0) throw failure(driver, GET_DSP_INTEXT4CNT, returned, address);
      return {
        count0: U32_PADDED[0]!,
        count1: U32_PADDED_2[0]!,
        count2: U32_PADDED_3[0]!,
        count3: U32_PADDED_4[0]!,
      };
    },

    enableRecordMode(address, params) {
      const { card } = addressParts(ENABLE_RECORD_MODE, address);
      checkCard(ENABLE_RECORD_MODE, card);
      const { enabled, mode } = namedParams(ENABLE_RECORD_MODE, params);
      checkFlag(ENABLE_RECORD_MODE, 'enabled', enabled);
      checkInteger(ENABLE_RECORD_MODE, 'mode', mode, 0, 65535);
      if (!driver._DMC_01_enable_record_mode) throw lacking(ENABLE_RECORD_MODE);
      const returned = driver._DMC_01_enable_record_mode(card, enabled ? 1 : 0, mode);
      if (returned !== 0) remarkOrThrow(driver, ENABLE_RECORD_MODE, returned, address);
    },

    getEnableRecordMode(address) {
      const { card } = addressParts(GET_ENABLE_RECORD_MODE, address);
      checkCard(GET_ENABLE_RECORD_MODE, card);
      U16_PADDED[0] = 0;
      U16_PADDED_2[0] = 0;
      if (!driver._DMC_01_get_enable_record_mode) throw lacking(GET_ENABLE_RECORD_MODE);
      const returned = driver._DMC_01_get_enable_record_mode(card, U16_PADDED, U16_PADDED_2);
      checkOutputPadding(GET_ENABLE_RECORD_MODE, 'enable', U16_PADDED);
      checkOutputPadding(GET_ENABLE_RECORD_MODE, 'mode', U16_PADDED_2);
      if (returned !== 0) throw failure(driver, GET_ENABLE_RECORD_MODE, returned, address);
      return { enabled: U16_PADDED[0] !== 0, mode: U16_PADDED_2[0]! };
    },

    getRecordCnt(address) {
      const { card } = addressParts(GET_RECORD_CNT, address);
      checkCard(GET_RECORD_CNT, card);
      U16_PADDED[0] = 0;
      if (!driver._DMC_01_get_record_cnt) throw lacking(GET_RECORD_CNT);
      const returned = driver._DMC_01_get_record_cnt(card, U16_PADDED);
      checkOutputPadding(GET_RECORD_CNT, 'Record_Cnt', U16_PADDED);
      if (returned !== 0) throw failure(driver, GET_RECORD_CNT, returned, address);
      return U16_PADDED[0]!;
    },

    wordRead(address, params) {
      const { card } = addressParts(WORD_READ, address);
      checkCard(WORD_READ, card);
      const { location } = namedParams(WORD_READ, params);
      checkInteger(WORD_READ, 'location', location, 0, U32_MAX);
      U16_PADDED[0] = 0;
      if (!driver._DMC_01_word_read) throw lacking(WORD_READ);
      const returned = driver._DMC_01_word_read(card, location, U16_PADDED);
      checkOutputPadding(WORD_READ, 'value', U16_PADDED);
      if (returned !== 0) throw failure(driver, WORD_READ, returned, address);
      return U16_PADDED[0]!;
    },

    wordWrite(address, params) {
      const { location, value } = params ?? {};
      const { card } = addressParts(WORD_WRITE, address);
      checkCard(WORD_WRITE, card);
      if (!(
        isI32(location) &&
        location >= 0 &&
        isI32(value) &&
        value >= 0 &&
        value <= 65535 &&
        hasKeyCount(params, 2)
      ))
        checkWordWriteParams(WORD_WRITE, params, location, value);
      if (!driver._DMC_01_word_write) throw lacking(WORD_WRITE);
      const returned = driver._DMC_01_word_write(card, location, value);
      if (returned !== 0) remarkOrThrow(driver, WORD_WRITE, returned, address);
    },

    dwordRead(address, params) {
      const { card } = addressParts(DWORD_READ, address);
      checkCard(DWORD_READ, card);
      const { location } = namedParams(DWORD_READ, params);
      checkInteger(DWORD_READ, 'location', location, 0, U32_MAX);
      U32_PADDED[0] = 0;
      if (!driver._DMC_01_dword_read) throw lacking(DWORD_READ);
      const returned = driver._DMC_01_dword_read(card, location, U32_PADDED);
      checkOutputPadding(DWORD_READ, 'value', U32_PADDED);
      if (returned !== 0) throw failure(driver, DWORD_READ, returned, address);
      return U32_PADDED[0]!;
    },

    dwordWrite(address, params) {
      const { location, value } = params ?? {};
      const { card } = addressParts(DWORD_WRITE, address);
      checkCard(DWORD_WRITE, card);
      if (!(
        isI32(location) &&
        location >= 0 &&
        isI32(value) &&
        value >= 0 &&
        hasKeyCount(params, 2)
      ))
        checkDwordWriteParams(DWORD_WRITE, params, location, value);
      if (!driver._DMC_01_dword_write) throw lacking(DWORD_WRITE);
      const returned = driver._DMC_01_dword_write(card, location, value);
      if (returned !== 0) remarkOrThrow(driver, DWORD_WRITE, returned, address);
    },
  };
}
