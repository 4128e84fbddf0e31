// Generated from spec/functions/42-other.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Circle helpers, debug log and DDA table: chapter 42 of the manual. */
export interface OtherDriver {
  /**
   * Works out where an arc ends.
   *
   * See manual 42.1.
   *
   * @param Start_X The start, on the first axis. Unit: pulse.
   * @param Start_Y The start, on the second axis. Unit: pulse.
   * @param Center_X The centre, on the first axis. Unit: pulse.
   * @param Center_Y The centre, on the second axis. Unit: pulse.
   * @param Angle Positive is clockwise, with X to the right and Y up. Unit: degree.
   * @param end_x Output. Length: 1. The end, on the first axis. Unit: pulse.
   * @param end_y Output. Length: 1. The end, on the second axis. Unit: pulse.
   */
  _misc_app_get_circle_endpoint(
    Start_X: number,
    Start_Y: number,
    Center_X: number,
    Center_Y: number,
    Angle: number,
    end_x: Int32Array,
    end_y: Int32Array,
  ): number;
  /**
   * Works out the centre of an arc.
   *
   * See manual 42.2.
   *
   * @param Start_X The start, on the first axis. Unit: pulse.
   * @param Start_Y The start, on the second axis. Unit: pulse.
   * @param End_x The end, on the first axis. Unit: pulse.
   * @param End_y The end, on the second axis. Unit: pulse.
   * @param Angle Positive is clockwise, with X to the right and Y up. Unit: degree. Not a
   * multiple of 360.
   * @param Center_X Output. Length: 1. The centre, on the first axis. Unit: pulse.
   * @param Center_Y Output. Length: 1. The centre, on the second axis. Unit: pulse.
   */
  _misc_app_get_circle_center_point(
    Start_X: number,
    Start_Y: number,
    End_x: number,
    End_y: number,
    Angle: number,
    Center_X: Int32Array,
    Center_Y: Int32Array,
  ): number;
  /**
   * Turns the library's log of calls on or off. The dispatcher reports any failure as 904.
   *
   * See manual 42.3.
   *
   * @param enable 1 or 0. True turns it on.
   */
  _misc_set_record_debuging(enable: number): number;
  /**
   * Sends the log of calls to a file, or ends that.
   *
   * Assumed: The last argument of the debug file call is 1 to open the file and 0 to close it,
   * as in Delta's demo.
   *
   * See manual 42.4 (number inferred).
   *
   * @param file_name The file.
   * @param open 1 or 0. True opens it; false closes it. It rests on the assumption
   * `debugFileFlag`.
   */
  _misc_open_record_debuging_file(CardNo: number, file_name: string, open: number): number;
  /**
   * Lets the DDA table drive the axes, or ends that.
   *
   * Assumed: enable_dda_mode takes a mask in which bit n is node n + 1, as in Delta's later
   * demo. The manual has it take 0 or 1.
   *
   * See manual 42.5.
   *
   * @param enable 4095 or 0. True sends the mask of all 12 nodes. The manual's 1 would drive
   * node 1 alone. It rests on the assumption `ddaMask`.
   */
  _DMC_01_enable_dda_mode(CardNo: number, enable: number): number;
  /**
   * Appends one cycle's positions to the DDA table.
   *
   * Assumed: The card plays one DDA row in each cycle. Entry i moves node i + 1, as in Delta's
   * demo.
   *
   * See manual 42.6. The manual prints `U32* abs_pos`.
   *
   * @param abs_pos Length: 12. An absolute position for each of nodes 1-12. Unit: pulse. It
   * rests on the assumption `ddaRows`.
   */
  _DMC_01_set_dda_data(CardNo: number, abs_pos: Int32Array): number;
  /**
   * Counts the rows of the DDA table that have not been played.
   *
   * See manual 42.7 (number inferred).
   *
   * @param dda_cnt Output. Length: 1. The rows that wait.
   */
  _DMC_01_get_dda_cnt(CardNo: number, dda_cnt: Uint16Array): number;
  /**
   * Gives the real codes behind a status of 904.
   *
   * It has no section in the manual. Only the dispatcher exports it.
   *
   * @param returncode Output. Length: 2. The A01/B01's code, then the F01's.
   */
  _DMC_01_get_cardtype_errorcode(returncode: Uint16Array): void;
  /**
   * Forgets the codes behind a status of 904.
   *
   * It has no section in the manual. Only the dispatcher exports it.
   */
  _DMC_01_clear_cardtype_errorcode(): void;
}

export const OTHER_FUNCTIONS: Record<keyof OtherDriver, FunctionInfo> = {
  _misc_app_get_circle_endpoint: {
    name: 'appGetCircleEndpoint',
    section: '42.1',
    summary: 'Works out where an arc ends.',
    returns: 'I16',
    params: [
      { c: 'Start_X', type: 'I32', role: 'input' },
      { c: 'Start_Y', type: 'I32', role: 'input' },
      { c: 'Center_X', type: 'I32', role: 'input' },
      { c: 'Center_Y', type: 'I32', role: 'input' },
      { c: 'Angle', type: 'F64', role: 'input' },
      { c: 'end_x', type: 'I32*', role: 'output', length: 1 },
      { c: 'end_y', type: 'I32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
  },
  _misc_app_get_circle_center_point: {
    name: 'appGetCircleCenterPoint',
    section: '42.2',
    summary: 'Works out the centre of an arc.',
    returns: 'I16',
    params: [
      { c: 'Start_X', type: 'I32', role: 'input' },
      { c: 'Start_Y', type: 'I32', role: 'input' },
      { c: 'End_x', type: 'I32', role: 'input' },
      { c: 'End_y', type: 'I32', role: 'input' },
      { c: 'Angle', type: 'F64', role: 'input' },
      { c: 'Center_X', type: 'I32*', role: 'output', length: 1 },
      { c: 'Center_Y', type: 'I32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
  },
  _misc_set_record_debuging: {
    name: 'setRecordDebuging',
    section: '42.3',
    summary:
      "Turns the library's log of calls on or off. The dispatcher reports any failure as 904.",
    returns: 'I16',
    params: [{ c: 'enable', type: 'U16', role: 'input' }],
    cards: ['A01', 'B01'],
    devices: [],
  },
  _misc_open_record_debuging_file: {
    name: 'openRecordDebugingFile',
    section: '42.4',
    summary: 'Sends the log of calls to a file, or ends that.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'file_name', type: 'CSTR', role: 'input' },
      { c: 'open', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    cardLibraryOmits: ['CardNo'],
  },
  _DMC_01_enable_dda_mode: {
    name: 'enableDdaMode',
    section: '42.5',
    summary: 'Lets the DDA table drive the axes, or ends that.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'enable', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
  },
  _DMC_01_set_dda_data: {
    name: 'setDdaData',
    section: '42.6',
    summary: "Appends one cycle's positions to the DDA table.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'abs_pos', type: 'I32*', role: 'input', length: 12 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    cardLibraryTypes: { abs_pos: 'U32*' },
  },
  _DMC_01_get_dda_cnt: {
    name: 'getDdaCnt',
    section: '42.7',
    summary: 'Counts the rows of the DDA table that have not been played.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'dda_cnt', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
  },
  _DMC_01_get_cardtype_errorcode: {
    name: 'getCardtypeErrorcode',
    summary: 'Gives the real codes behind a status of 904.',
    returns: 'void',
    params: [{ c: 'returncode', type: 'U16*', role: 'output', length: 2 }],
    cards: ['A01', 'B01'],
    devices: [],
    onlyIn: 'dispatcher',
  },
  _DMC_01_clear_cardtype_errorcode: {
    name: 'clearCardtypeErrorcode',
    summary: 'Forgets the codes behind a status of 904.',
    returns: 'void',
    params: [],
    cards: ['A01', 'B01'],
    devices: [],
    onlyIn: 'dispatcher',
  },
};
