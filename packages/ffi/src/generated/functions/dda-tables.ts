// Generated from spec/functions/dda-tables.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** More on DDA tables: beyond the manual. */
export interface DdaTablesDriver {
  /**
   * Empties the DDA table.
   *
   * Assumed: clear_dda_data leaves DDA mode on, so rows that follow it within the same cycle are
   * played with no gap.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later.
   */
  _DMC_01_clear_dda_data?(CardNo: number): number;
  /**
   * Lets one of several DDA tables drive some nodes, or ends that.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param GroupNo The number of the table. How many there are is unknown.
   * @param enable The nodes that it drives. An empty list ends the mode. Range: 1 to 12.
   */
  _DMC_01_enable_dda_mode_group?(CardNo: number, GroupNo: number, enable: number): number;
  /**
   * Adds one cycle's positions to one of several DDA tables.
   *
   * The lengths of its pointers come from Delta's header.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param GroupNo The number of the table. How many there are is unknown.
   * @param abs_pos Length: 12. An absolute position for each of nodes 1-12. The type is
   * unsigned, so pass a negative one plus 2³². Unit: pulse.
   */
  _DMC_01_set_dda_data_group?(CardNo: number, GroupNo: number, abs_pos: Uint32Array): number;
  /**
   * Counts the unplayed rows of one of several DDA tables.
   *
   * The lengths of its pointers come from Delta's header.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param GroupNo The number of the table. How many there are is unknown.
   * @param dda_cnt Output. Length: 1. The rows that wait.
   */
  _DMC_01_get_dda_cnt_group?(CardNo: number, GroupNo: number, dda_cnt: Uint16Array): number;
  /**
   * Empties one of several DDA tables.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param GroupNo The number of the table. How many there are is unknown.
   */
  _DMC_01_clear_dda_data_group?(CardNo: number, GroupNo: number): number;
}

export const DDA_TABLES_FUNCTIONS: Record<keyof DdaTablesDriver, FunctionInfo> = {
  _DMC_01_clear_dda_data: {
    name: 'clearDdaData',
    summary: 'Empties the DDA table.',
    returns: 'I16',
    params: [{ c: 'CardNo', type: 'U16', role: 'card' }],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
  },
  _DMC_01_enable_dda_mode_group: {
    name: 'enableDdaModeGroup',
    summary: 'Lets one of several DDA tables drive some nodes, or ends that.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'GroupNo', type: 'U16', role: 'input' },
      { c: 'enable', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    simulated: false,
  },
  _DMC_01_set_dda_data_group: {
    name: 'setDdaDataGroup',
    summary: "Adds one cycle's positions to one of several DDA tables.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'GroupNo', type: 'U16', role: 'input' },
      { c: 'abs_pos', type: 'U32*', role: 'input', length: 12 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    simulated: false,
  },
  _DMC_01_get_dda_cnt_group: {
    name: 'getDdaCntGroup',
    summary: 'Counts the unplayed rows of one of several DDA tables.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'GroupNo', type: 'U16', role: 'input' },
      { c: 'dda_cnt', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    simulated: false,
  },
  _DMC_01_clear_dda_data_group: {
    name: 'clearDdaDataGroup',
    summary: 'Empties one of several DDA tables.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'GroupNo', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    simulated: false,
  },
};
