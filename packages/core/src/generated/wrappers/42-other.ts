// Generated from spec/functions/42-other.yaml. Do not edit: change the spec and run `generate`.
import type { CardAddress, Driver } from '@pci-dmc/ffi';
import { addressParts, checkCard } from '../../calls/addresses.js';
import {
  I32_MAX,
  I32_MIN,
  type Signature,
  checkFlag,
  checkInteger,
  checkNotMultiple,
  checkNumber,
  checkText,
  hasKey,
  hasKeyCount,
  isI32,
  isWithin,
  namedParams,
} from '../../calls/checks.js';
import { copyList, encodeBitList } from '../../calls/marshal.js';
import { failure, remarkOrThrow } from '../../calls/status.js';
import type { AngleGroup, ChordAngleGroup } from '../parts/types.js';

/** The parameters of `appGetCircleEndpoint`. */
export interface AppGetCircleEndpointParams extends AngleGroup {
  /** The start, on the first axis. Unit: pulse. In C: `I32 Start_X`. */
  readonly startX: number;
  /** The start, on the second axis. Unit: pulse. In C: `I32 Start_Y`. */
  readonly startY: number;
  /** The centre, on the first axis. Unit: pulse. In C: `I32 Center_X`. */
  readonly centerX: number;
  /** The centre, on the second axis. Unit: pulse. In C: `I32 Center_Y`. */
  readonly centerY: number;
}

/** The result of `appGetCircleEndpoint`. */
export interface AppGetCircleEndpointResult {
  /** The end, on the first axis. Unit: pulse. In C: `I32* end_x`. */
  readonly endX: number;
  /** The end, on the second axis. Unit: pulse. In C: `I32* end_y`. */
  readonly endY: number;
}

/** The parameters of `appGetCircleCenterPoint`. */
export interface AppGetCircleCenterPointParams extends ChordAngleGroup {
  /** The start, on the first axis. Unit: pulse. In C: `I32 Start_X`. */
  readonly startX: number;
  /** The start, on the second axis. Unit: pulse. In C: `I32 Start_Y`. */
  readonly startY: number;
  /** The end, on the first axis. Unit: pulse. In C: `I32 End_x`. */
  readonly endX: number;
  /** The end, on the second axis. Unit: pulse. In C: `I32 End_y`. */
  readonly endY: number;
}

/** The result of `appGetCircleCenterPoint`. */
export interface AppGetCircleCenterPointResult {
  /** The centre, on the first axis. Unit: pulse. In C: `I32* Center_X`. */
  readonly centerX: number;
  /** The centre, on the second axis. Unit: pulse. In C: `I32* Center_Y`. */
  readonly centerY: number;
}

/** The parameters of `setRecordDebuging`. */
export interface SetRecordDebugingParams {
  /** True turns it on. In C: `U16 enable`. */
  readonly enabled: boolean;
}

/** The parameters of `openRecordDebugingFile`. */
export interface OpenRecordDebugingFileParams {
  /** The file. In C: `CSTR file_name`. */
  readonly path: string;
  /**
   * True opens it; false closes it. It rests on the assumption `debugFileFlag`. In C: `U16
   * open`.
   */
  readonly open: boolean;
}

/** The parameters of `enableDdaMode`. */
export interface EnableDdaModeParams {
  /**
   * True sends the mask of all 12 nodes. The manual's 1 would drive node 1 alone. It rests on
   * the assumption `ddaMask`. In C: `U16 enable`.
   */
  readonly enabled: boolean;
}

/** The other parameters of `enableDdaMode`. */
export interface EnableDdaModeByNodesParams {
  /**
   * The nodes that the table drives, sent as a mask as in Delta's later demo. An empty list ends
   * the mode. Range: 1 to 12. In C: `U16 enable`.
   */
  readonly nodes: readonly number[];
}

/** The parameters of `setDdaData`. */
export interface SetDdaDataParams {
  /**
   * An absolute position for each of nodes 1-12. Unit: pulse. It rests on the assumption
   * `ddaRows`. Length: 12. In C: `I32* abs_pos`.
   */
  readonly positions: readonly number[];
}

/** Circle helpers, debug log and DDA table: chapter 42 of the manual. */
export interface OtherApi {
  /**
   * Works out where an arc ends.
   *
   * C: `_misc_app_get_circle_endpoint`, manual 42.1.
   */
  appGetCircleEndpoint(params: AppGetCircleEndpointParams): AppGetCircleEndpointResult;
  /**
   * Works out the centre of an arc.
   *
   * C: `_misc_app_get_circle_center_point`, manual 42.2.
   */
  appGetCircleCenterPoint(params: AppGetCircleCenterPointParams): AppGetCircleCenterPointResult;
  /**
   * Turns the library's log of calls on or off. The dispatcher reports any failure as 904.
   *
   * C: `_misc_set_record_debuging`, manual 42.3.
   */
  setRecordDebuging(params: SetRecordDebugingParams): void;
  /**
   * Sends the log of calls to a file, or ends that.
   *
   * Assumed: The last argument of the debug file call is 1 to open the file and 0 to close it,
   * as in Delta's demo.
   *
   * C: `_misc_open_record_debuging_file`, manual 42.4 (number inferred).
   */
  openRecordDebugingFile(address: CardAddress, params: OpenRecordDebugingFileParams): void;
  /**
   * Lets the DDA table drive the axes, or ends that.
   *
   * Assumed: enable_dda_mode takes a mask in which bit n is node n + 1, as in Delta's later
   * demo. The manual has it take 0 or 1.
   *
   * C: `_DMC_01_enable_dda_mode`, manual 42.5.
   */
  enableDdaMode(
    address: CardAddress,
    params: EnableDdaModeParams | EnableDdaModeByNodesParams,
  ): void;
  /**
   * Appends one cycle's positions to the DDA table.
   *
   * Assumed: The card plays one DDA row in each cycle. Entry i moves node i + 1, as in Delta's
   * demo.
   *
   * C: `_DMC_01_set_dda_data`, manual 42.6.
   */
  setDdaData(address: CardAddress, params: SetDdaDataParams): void;
  /**
   * Counts the rows of the DDA table that have not been played.
   *
   * C: `_DMC_01_get_dda_cnt`, manual 42.7 (number inferred).
   *
   * @returns The rows that wait.
   */
  getDdaCnt(address: CardAddress): number;
  /**
   * Gives the real codes behind a status of 904.
   *
   * C: `_DMC_01_get_cardtype_errorcode`, no section in the manual. Only the dispatcher exports
   * it.
   *
   * @returns The A01/B01's code, then the F01's. Length: 2.
   */
  getCardtypeErrorcode(): [number, number];
  /**
   * Forgets the codes behind a status of 904.
   *
   * C: `_DMC_01_clear_cardtype_errorcode`, no section in the manual. Only the dispatcher exports
   * it.
   */
  clearCardtypeErrorcode(): void;
}

const APP_GET_CIRCLE_ENDPOINT = {
  name: 'appGetCircleEndpoint',
  symbol: '_misc_app_get_circle_endpoint',
  params: ['startX', 'startY', 'centerX', 'centerY', 'angle'],
};
const APP_GET_CIRCLE_CENTER_POINT = {
  name: 'appGetCircleCenterPoint',
  symbol: '_misc_app_get_circle_center_point',
  params: ['startX', 'startY', 'endX', 'endY', 'angle'],
};
const SET_RECORD_DEBUGING = {
  name: 'setRecordDebuging',
  symbol: '_misc_set_record_debuging',
  params: ['enabled'],
};
const OPEN_RECORD_DEBUGING_FILE = {
  name: 'openRecordDebugingFile',
  symbol: '_misc_open_record_debuging_file',
  params: ['path', 'open'],
};
const ENABLE_DDA_MODE_BY_NODES = {
  name: 'enableDdaMode',
  symbol: '_DMC_01_enable_dda_mode',
  params: ['nodes'],
};
const ENABLE_DDA_MODE = {
  name: 'enableDdaMode',
  symbol: '_DMC_01_enable_dda_mode',
  params: ['enabled'],
};
const SET_DDA_DATA = { name: 'setDdaData', symbol: '_DMC_01_set_dda_data', params: ['positions'] };
const GET_DDA_CNT = { name: 'getDdaCnt', symbol: '_DMC_01_get_dda_cnt' };

// Reused, because a new typed array costs more than the call that it is passed to.
const I32_OUT = new Int32Array(1);
const I32_OUT_2 = new Int32Array(1);
const U16_OUT = new Uint16Array(1);

function checkAppGetCircleEndpointParams(
  CALL: Signature,
  params: object,
  startX: number,
  startY: number,
  centerX: number,
  centerY: number,
  angle: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'startX', startX, I32_MIN, I32_MAX);
  checkInteger(CALL, 'startY', startY, I32_MIN, I32_MAX);
  checkInteger(CALL, 'centerX', centerX, I32_MIN, I32_MAX);
  checkInteger(CALL, 'centerY', centerY, I32_MIN, I32_MAX);
  checkNumber(CALL, 'angle', angle, -Infinity, Infinity);
}

export function createOtherApi(driver: Driver): OtherApi {
  return {
    appGetCircleEndpoint(params) {
      const { startX, startY, centerX, centerY, angle } = params ?? {};
      if (!(
        isI32(startX) &&
        isI32(startY) &&
        isI32(centerX) &&
        isI32(centerY) &&
        isWithin(angle, -1.7976931348623157e308, 1.7976931348623157e308) &&
        hasKeyCount(params, 5)
      ))
        checkAppGetCircleEndpointParams(
          APP_GET_CIRCLE_ENDPOINT,
          params,
          startX,
          startY,
          centerX,
          centerY,
          angle,
        );
      I32_OUT[0] = 0;
      I32_OUT_2[0] = 0;
      const returned = driver._misc_app_get_circle_endpoint(
        startX,
        startY,
        centerX,
        centerY,
        angle,
        I32_OUT,
        I32_OUT_2,
      );
      if (returned !== 0) throw failure(driver, APP_GET_CIRCLE_ENDPOINT, returned);
      return { endX: I32_OUT[0]!, endY: I32_OUT_2[0]! };
    },

    appGetCircleCenterPoint(params) {
      const { startX, startY, endX, endY, angle } = namedParams(
        APP_GET_CIRCLE_CENTER_POINT,
        params,
      );
      checkInteger(APP_GET_CIRCLE_CENTER_POINT, 'startX', startX, I32_MIN, I32_MAX);
      checkInteger(APP_GET_CIRCLE_CENTER_POINT, 'startY', startY, I32_MIN, I32_MAX);
      checkInteger(APP_GET_CIRCLE_CENTER_POINT, 'endX', endX, I32_MIN, I32_MAX);
      checkInteger(APP_GET_CIRCLE_CENTER_POINT, 'endY', endY, I32_MIN, I32_MAX);
      checkNumber(APP_GET_CIRCLE_CENTER_POINT, 'angle', angle, -Infinity, Infinity);
      checkNotMultiple(APP_GET_CIRCLE_CENTER_POINT, 'angle', angle, 360);
      I32_OUT[0] = 0;
      I32_OUT_2[0] = 0;
      const returned = driver._misc_app_get_circle_center_point(
        startX,
        startY,
        endX,
        endY,
        angle,
        I32_OUT,
        I32_OUT_2,
      );
      if (returned !== 0) throw failure(driver, APP_GET_CIRCLE_CENTER_POINT, returned);
      return { centerX: I32_OUT[0]!, centerY: I32_OUT_2[0]! };
    },

    setRecordDebuging(params) {
      const { enabled } = namedParams(SET_RECORD_DEBUGING, params);
      checkFlag(SET_RECORD_DEBUGING, 'enabled', enabled);
      const returned = driver._misc_set_record_debuging(enabled ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, SET_RECORD_DEBUGING, returned);
    },

    openRecordDebugingFile(address, params) {
      const { card } = addressParts(OPEN_RECORD_DEBUGING_FILE, address);
      checkCard(OPEN_RECORD_DEBUGING_FILE, card);
      const { path, open } = namedParams(OPEN_RECORD_DEBUGING_FILE, params);
      checkText(OPEN_RECORD_DEBUGING_FILE, 'path', path);
      checkFlag(OPEN_RECORD_DEBUGING_FILE, 'open', open);
      const returned = driver._misc_open_record_debuging_file(card, path, open ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, OPEN_RECORD_DEBUGING_FILE, returned, address);
    },

    enableDdaMode(address, params) {
      if (hasKey(params, 'nodes')) {
        const { card } = addressParts(ENABLE_DDA_MODE_BY_NODES, address);
        checkCard(ENABLE_DDA_MODE_BY_NODES, card);
        const { nodes } = namedParams(ENABLE_DDA_MODE_BY_NODES, params);
        const nodesIn = encodeBitList(ENABLE_DDA_MODE_BY_NODES, 'nodes', nodes, 1, 12);
        const returned = driver._DMC_01_enable_dda_mode(card, nodesIn);
        if (returned !== 0) remarkOrThrow(driver, ENABLE_DDA_MODE_BY_NODES, returned, address);
      } else {
        const { card } = addressParts(ENABLE_DDA_MODE, address);
        checkCard(ENABLE_DDA_MODE, card);
        const { enabled } = namedParams(ENABLE_DDA_MODE, params);
        checkFlag(ENABLE_DDA_MODE, 'enabled', enabled);
        const returned = driver._DMC_01_enable_dda_mode(card, enabled ? 4095 : 0);
        if (returned !== 0) remarkOrThrow(driver, ENABLE_DDA_MODE, returned, address);
      }
    },

    setDdaData(address, params) {
      const { card } = addressParts(SET_DDA_DATA, address);
      checkCard(SET_DDA_DATA, card);
      const { positions } = namedParams(SET_DDA_DATA, params);
      const positionsIn = copyList(
        SET_DDA_DATA,
        'positions',
        positions,
        new Int32Array(12),
        12,
        I32_MIN,
        I32_MAX,
      );
      const returned = driver._DMC_01_set_dda_data(card, positionsIn);
      if (returned !== 0) remarkOrThrow(driver, SET_DDA_DATA, returned, address);
    },

    getDdaCnt(address) {
      const { card } = addressParts(GET_DDA_CNT, address);
      checkCard(GET_DDA_CNT, card);
      U16_OUT[0] = 0;
      const returned = driver._DMC_01_get_dda_cnt(card, U16_OUT);
      if (returned !== 0) throw failure(driver, GET_DDA_CNT, returned, address);
      return U16_OUT[0]!;
    },

    getCardtypeErrorcode() {
      const codesOut = new Uint16Array(2);
      driver._DMC_01_get_cardtype_errorcode(codesOut);
      return [...codesOut] as [number, number];
    },

    clearCardtypeErrorcode() {
      driver._DMC_01_clear_cardtype_errorcode();
    },
  };
}
