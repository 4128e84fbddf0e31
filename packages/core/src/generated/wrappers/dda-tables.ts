// Generated from spec/functions/dda-tables.yaml. Do not edit: change the spec and run `generate`.
import type { CardAddress, Driver } from '@pci-dmc/ffi';
import { addressParts, checkCard } from '../../calls/addresses.js';
import { U32_MAX, checkInteger, namedParams } from '../../calls/checks.js';
import { copyList, encodeBitList } from '../../calls/marshal.js';
import { failure, lacking, remarkOrThrow } from '../../calls/status.js';

/** The parameters of `enableDdaModeGroup`. */
export interface EnableDdaModeGroupParams {
  /** The number of the table. How many there are is unknown. In C: `U16 GroupNo`. */
  readonly group: number;
  /** The nodes that it drives. An empty list ends the mode. Range: 1 to 12. In C: `U16 enable`. */
  readonly nodes: readonly number[];
}

/** The parameters of `setDdaDataGroup`. */
export interface SetDdaDataGroupParams {
  /** The number of the table. How many there are is unknown. In C: `U16 GroupNo`. */
  readonly group: number;
  /**
   * An absolute position for each of nodes 1-12. The type is unsigned, so pass a negative one
   * plus 2³². Unit: pulse. Length: 12. In C: `U32* abs_pos`.
   */
  readonly positions: readonly number[];
}

/** The parameters of `getDdaCntGroup`. */
export interface GetDdaCntGroupParams {
  /** The number of the table. How many there are is unknown. In C: `U16 GroupNo`. */
  readonly group: number;
}

/** The parameters of `clearDdaDataGroup`. */
export interface ClearDdaDataGroupParams extends GetDdaCntGroupParams {}

/** More on DDA tables: beyond the manual. */
export interface DdaTablesApi {
  /**
   * Empties the DDA table.
   *
   * Assumed: clear_dda_data leaves DDA mode on, so rows that follow it within the same cycle are
   * played with no gap.
   *
   * C: `_DMC_01_clear_dda_data`, no section in the manual. It needs Delta's library of 2017 or
   * later.
   */
  clearDdaData(address: CardAddress): void;
  /**
   * Lets one of several DDA tables drive some nodes, or ends that.
   *
   * C: `_DMC_01_enable_dda_mode_group`, no section in the manual. It needs Delta's library of
   * 2017 or later. It is not simulated.
   */
  enableDdaModeGroup(address: CardAddress, params: EnableDdaModeGroupParams): void;
  /**
   * Adds one cycle's positions to one of several DDA tables.
   *
   * C: `_DMC_01_set_dda_data_group`, no section in the manual. It needs Delta's library of 2017
   * or later. It is not simulated.
   */
  setDdaDataGroup(address: CardAddress, params: SetDdaDataGroupParams): void;
  /**
   * Counts the unplayed rows of one of several DDA tables.
   *
   * C: `_DMC_01_get_dda_cnt_group`, no section in the manual. It needs Delta's library of 2017
   * or later. It is not simulated.
   *
   * @returns The rows that wait.
   */
  getDdaCntGroup(address: CardAddress, params: GetDdaCntGroupParams): number;
  /**
   * Empties one of several DDA tables.
   *
   * C: `_DMC_01_clear_dda_data_group`, no section in the manual. It needs Delta's library of
   * 2017 or later. It is not simulated.
   */
  clearDdaDataGroup(address: CardAddress, params: ClearDdaDataGroupParams): void;
}

const CLEAR_DDA_DATA = { name: 'clearDdaData', symbol: '_DMC_01_clear_dda_data' };
const ENABLE_DDA_MODE_GROUP = {
  name: 'enableDdaModeGroup',
  symbol: '_DMC_01_enable_dda_mode_group',
  params: ['group', 'nodes'],
};
const SET_DDA_DATA_GROUP = {
  name: 'setDdaDataGroup',
  symbol: '_DMC_01_set_dda_data_group',
  params: ['group', 'positions'],
};
const GET_DDA_CNT_GROUP = {
  name: 'getDdaCntGroup',
  symbol: '_DMC_01_get_dda_cnt_group',
  params: ['group'],
};
const CLEAR_DDA_DATA_GROUP = {
  name: 'clearDdaDataGroup',
  symbol: '_DMC_01_clear_dda_data_group',
  params: ['group'],
};

// Reused, because a new typed array costs more than the call that it is passed to.
const U16_OUT = new Uint16Array(1);

export function createDdaTablesApi(driver: Driver): DdaTablesApi {
  return {
    clearDdaData(address) {
      const { card } = addressParts(CLEAR_DDA_DATA, address);
      checkCard(CLEAR_DDA_DATA, card);
      if (!driver._DMC_01_clear_dda_data) throw lacking(CLEAR_DDA_DATA);
      const returned = driver._DMC_01_clear_dda_data(card);
      if (returned !== 0) remarkOrThrow(driver, CLEAR_DDA_DATA, returned, address);
    },

    enableDdaModeGroup(address, params) {
      const { card } = addressParts(ENABLE_DDA_MODE_GROUP, address);
      checkCard(ENABLE_DDA_MODE_GROUP, card);
      const { group, nodes } = namedParams(ENABLE_DDA_MODE_GROUP, params);
      checkInteger(ENABLE_DDA_MODE_GROUP, 'group', group, 0, 65535);
      const nodesIn = encodeBitList(ENABLE_DDA_MODE_GROUP, 'nodes', nodes, 1, 12);
      if (!driver._DMC_01_enable_dda_mode_group) throw lacking(ENABLE_DDA_MODE_GROUP);
      const returned = driver._DMC_01_enable_dda_mode_group(card, group, nodesIn);
      if (returned !== 0) remarkOrThrow(driver, ENABLE_DDA_MODE_GROUP, returned, address);
    },

    setDdaDataGroup(address, params) {
      const { card } = addressParts(SET_DDA_DATA_GROUP, address);
      checkCard(SET_DDA_DATA_GROUP, card);
      const { group, positions } = namedParams(SET_DDA_DATA_GROUP, params);
      checkInteger(SET_DDA_DATA_GROUP, 'group', group, 0, 65535);
      const positionsIn = copyList(
        SET_DDA_DATA_GROUP,
        'positions',
        positions,
        new Uint32Array(12),
        12,
        0,
        U32_MAX,
      );
      if (!driver._DMC_01_set_dda_data_group) throw lacking(SET_DDA_DATA_GROUP);
      const returned = driver._DMC_01_set_dda_data_group(card, group, positionsIn);
      if (returned !== 0) remarkOrThrow(driver, SET_DDA_DATA_GROUP, returned, address);
    },

    getDdaCntGroup(address, params) {
      const { card } = addressParts(GET_DDA_CNT_GROUP, address);
      checkCard(GET_DDA_CNT_GROUP, card);
      const { group } = namedParams(GET_DDA_CNT_GROUP, params);
      checkInteger(GET_DDA_CNT_GROUP, 'group', group, 0, 65535);
      U16_OUT[0] = 0;
      if (!driver._DMC_01_get_dda_cnt_group) throw lacking(GET_DDA_CNT_GROUP);
      const returned = driver._DMC_01_get_dda_cnt_group(card, group, U16_OUT);
      if (returned !== 0) throw failure(driver, GET_DDA_CNT_GROUP, returned, address);
      return U16_OUT[0]!;
    },

    clearDdaDataGroup(address, params) {
      const { card } = addressParts(CLEAR_DDA_DATA_GROUP, address);
      checkCard(CLEAR_DDA_DATA_GROUP, card);
      const { group } = namedParams(CLEAR_DDA_DATA_GROUP, params);
      checkInteger(CLEAR_DDA_DATA_GROUP, 'group', group, 0, 65535);
      if (!driver._DMC_01_clear_dda_data_group) throw lacking(CLEAR_DDA_DATA_GROUP);
      const returned = driver._DMC_01_clear_dda_data_group(card, group);
      if (returned !== 0) remarkOrThrow(driver, CLEAR_DDA_DATA_GROUP, returned, address);
    },
  };
}
