// Generated from spec/functions/diagnostics.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Diagnostics: beyond the manual. */
export interface DiagnosticsDriver {
  /**
   * Gives the last error of an axis's moves.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param error_code Output. Length: 1. Probably an `ErrorCode`.
   */
  _DMC_01_get_motion_error_code?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    error_code: Int16Array,
  ): number;
  /**
   * Counts the errors of an axis's moves.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param error_cnt Output. Length: 1. The errors so far.
   */
  _DMC_01_get_motion_error_cnt?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    error_cnt: Int16Array,
  ): number;
  /**
   * Gives the error word of the card's interpolation.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param error_global Output. Length: 1. Its bits are unknown.
   */
  _DMC_01_get_dda_error_global?(CardNo: number, error_global: Uint32Array): number;
  /**
   * Probably gives the state of a move with rounded corners.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param nrline_sts Output. Length: 1. Its values are unknown.
   */
  _DMC_01_get_nrline_status?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    nrline_sts: Uint16Array,
  ): number;
  /**
   * Gives a measure of how far an axis has got.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. The known
   * dispatchers do not export it; the card DLL does. It is not simulated.
   *
   * @param passed_count_ Output. Length: 1. What it counts is unknown. Unit: unknown.
   */
  _DMC_01_get_passed_count?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    passed_count_: Float64Array,
  ): number;
  /**
   * Gives the mode that a module runs in.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param MC_Mode Output. Length: 1. Its values are unknown.
   */
  _DMC_01_get_module_mode?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    MC_Mode: Uint32Array,
  ): number;
  /**
   * Counts the commands between the computer and the card.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. The dispatcher
   * answers 902; load the card DLL itself. It is not simulated.
   *
   * @param fifo_cnt Output. Length: 1. The commands that wait.
   */
  _DMC_01_get_fifo_cnt?(CardNo: number, fifo_cnt: Uint16Array): number;
  /**
   * Starts the stopwatches of the card's processor. It is for Delta's own use.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. It is not
   * simulated.
   */
  _DMC_01_set_dsp_time?(CardNo: number): number;
  /**
   * Gives the stopwatches of the card's processor. It is for Delta's own use.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. It is not
   * simulated.
   *
   * @param t1_buf_work Output. Length: 1. The first mark of the work on buffers. Unit: unknown.
   * @param t2_buf_work Output. Length: 1. The second. Unit: unknown.
   * @param t1_interpolation Output. Length: 1. The first mark of the interpolation. Unit:
   * unknown.
   * @param t2_interpolation Output. Length: 1. The second. Unit: unknown.
   * @param t1_cal_pos Output. Length: 1. The first mark of the work on positions. Unit: unknown.
   * @param t2_cal_pos Output. Length: 1. The second. Unit: unknown.
   */
  _DMC_01_get_dsp_time?(
    CardNo: number,
    t1_buf_work: Int32Array,
    t2_buf_work: Int32Array,
    t1_interpolation: Int32Array,
    t2_interpolation: Int32Array,
    t1_cal_pos: Int32Array,
    t2_cal_pos: Int32Array,
  ): number;
  /**
   * Counts four kinds of interrupt in the card's processor.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param tm0 Output. Length: 1. The first count.
   * @param tm1 Output. Length: 1. The second count.
   * @param tm2 Output. Length: 1. The third count.
   * @param tm3 Output. Length: 1. The fourth count.
   */
  _DMC_01_get_dsp_intext4cnt?(
    CardNo: number,
    tm0: Uint32Array,
    tm1: Uint32Array,
    tm2: Uint32Array,
    tm3: Uint32Array,
  ): number;
  /**
   * Has the card record its moves, or no longer.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param enable 1 or 0. True turns it on.
   * @param mode Its values are unknown.
   */
  _DMC_01_enable_record_mode?(CardNo: number, enable: number, mode: number): number;
  /**
   * Gives what `enableRecordMode` was last told.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. It is not
   * simulated.
   *
   * @param enable Output. Length: 1. 1 or 0. True while it is on.
   * @param mode Output. Length: 1. Its values are unknown.
   */
  _DMC_01_get_enable_record_mode?(CardNo: number, enable: Uint16Array, mode: Uint16Array): number;
  /**
   * Counts the records that the card holds.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param Record_Cnt Output. Length: 1. Probably those not fetched yet.
   */
  _DMC_01_get_record_cnt?(CardNo: number, Record_Cnt: Uint16Array): number;
  /**
   * Fetches what the card has recorded.
   *
   * It has no wrapper, since the length of a pointer is unknown.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param record_data Output. Length: unknown. Probably one whole record. Its layout is
   * unknown.
   */
  _DMC_01_get_record_data?(CardNo: number, record_data: Uint32Array): number;
  /**
   * Peeks at 16 bits inside the card.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. It is not
   * simulated.
   *
   * @param addr An address inside the card.
   * @param value Output. Length: 1. Its raw bits.
   */
  _DMC_01_word_read?(CardNo: number, addr: number, value: Uint16Array): number;
  /**
   * Pokes 16 bits into the card. Nothing checks where they land.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. It is not
   * simulated.
   *
   * @param addr An address inside the card.
   * @param value Its raw bits.
   */
  _DMC_01_word_write?(CardNo: number, addr: number, value: number): number;
  /**
   * Peeks at 32 bits inside the card.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. It is not
   * simulated.
   *
   * @param addr An address inside the card.
   * @param value Output. Length: 1. Its raw bits.
   */
  _DMC_01_dword_read?(CardNo: number, addr: number, value: Uint32Array): number;
  /**
   * Pokes 32 bits into the card. Nothing checks where they land.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. It is not
   * simulated.
   *
   * @param addr An address inside the card.
   * @param value Its raw bits.
   */
  _DMC_01_dword_write?(CardNo: number, addr: number, value: number): number;
}

export const DIAGNOSTICS_FUNCTIONS: Record<keyof DiagnosticsDriver, FunctionInfo> = {
  _DMC_01_get_motion_error_code: {
    name: 'getMotionErrorCode',
    summary: "Gives the last error of an axis's moves.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'error_code', type: 'I16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_get_motion_error_cnt: {
    name: 'getMotionErrorCnt',
    summary: "Counts the errors of an axis's moves.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'error_cnt', type: 'I16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_get_dda_error_global: {
    name: 'getDdaErrorGlobal',
    summary: "Gives the error word of the card's interpolation.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'error_global', type: 'U32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_get_nrline_status: {
    name: 'getNrlineStatus',
    summary: 'Probably gives the state of a move with rounded corners.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'nrline_sts', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_get_passed_count: {
    name: 'getPassedCount',
    summary: 'Gives a measure of how far an axis has got.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'passed_count_', type: 'F64*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    onlyIn: 'cardLibrary',
    since: 2020,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_get_module_mode: {
    name: 'getModuleMode',
    summary: 'Gives the mode that a module runs in.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'MC_Mode', type: 'U32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_get_fifo_cnt: {
    name: 'getFifoCnt',
    summary: 'Counts the commands between the computer and the card.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'fifo_cnt', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    dispatcherRefuses: true,
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_set_dsp_time: {
    name: 'setDspTime',
    summary: "Starts the stopwatches of the card's processor. It is for Delta's own use.",
    returns: 'I16',
    params: [{ c: 'CardNo', type: 'U16', role: 'card' }],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
    simulated: false,
  },
  _DMC_01_get_dsp_time: {
    name: 'getDspTime',
    summary: "Gives the stopwatches of the card's processor. It is for Delta's own use.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 't1_buf_work', type: 'I32*', role: 'output', length: 1 },
      { c: 't2_buf_work', type: 'I32*', role: 'output', length: 1 },
      { c: 't1_interpolation', type: 'I32*', role: 'output', length: 1 },
      { c: 't2_interpolation', type: 'I32*', role: 'output', length: 1 },
      { c: 't1_cal_pos', type: 'I32*', role: 'output', length: 1 },
      { c: 't2_cal_pos', type: 'I32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_get_dsp_intext4cnt: {
    name: 'getDspIntext4cnt',
    summary: "Counts four kinds of interrupt in the card's processor.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'tm0', type: 'U32*', role: 'output', length: 1 },
      { c: 'tm1', type: 'U32*', role: 'output', length: 1 },
      { c: 'tm2', type: 'U32*', role: 'output', length: 1 },
      { c: 'tm3', type: 'U32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_enable_record_mode: {
    name: 'enableRecordMode',
    summary: 'Has the card record its moves, or no longer.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'enable', type: 'U16', role: 'input' },
      { c: 'mode', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    simulated: false,
  },
  _DMC_01_get_enable_record_mode: {
    name: 'getEnableRecordMode',
    summary: 'Gives what `enableRecordMode` was last told.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'enable', type: 'U16*', role: 'output', length: 1 },
      { c: 'mode', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2020,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_get_record_cnt: {
    name: 'getRecordCnt',
    summary: 'Counts the records that the card holds.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'Record_Cnt', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_get_record_data: {
    name: 'getRecordData',
    summary: 'Fetches what the card has recorded.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'record_data', type: 'U32*', role: 'output', lengthUnknown: true },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    lengthsInferred: true,
    raw: true,
    simulated: false,
  },
  _DMC_01_word_read: {
    name: 'wordRead',
    summary: 'Peeks at 16 bits inside the card.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'addr', type: 'U32', role: 'input' },
      { c: 'value', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2020,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_word_write: {
    name: 'wordWrite',
    summary: 'Pokes 16 bits into the card. Nothing checks where they land.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'addr', type: 'U32', role: 'input' },
      { c: 'value', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2020,
    simulated: false,
  },
  _DMC_01_dword_read: {
    name: 'dwordRead',
    summary: 'Peeks at 32 bits inside the card.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'addr', type: 'U32', role: 'input' },
      { c: 'value', type: 'U32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2020,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_dword_write: {
    name: 'dwordWrite',
    summary: 'Pokes 32 bits into the card. Nothing checks where they land.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'addr', type: 'U32', role: 'input' },
      { c: 'value', type: 'U32', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2020,
    simulated: false,
  },
};
