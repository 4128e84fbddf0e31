// Generated from spec/functions/table-motion.yaml. Do not edit: change the spec and run `generate`.
import type { Address, CardAddress, Driver } from '@pci-dmc/ffi';
import { addressParts, axisList, checkCard } from '../../calls/addresses.js';
import {
  I32_MAX,
  I32_MIN,
  type Signature,
  U32_MAX,
  checkFlag,
  checkInteger,
  checkNumber,
  hasKeyCount,
  isI32,
  isWithin,
  lengthOf,
  namedParams,
} from '../../calls/checks.js';
import { copyList } from '../../calls/marshal.js';
import {
  PADDING,
  checkInputPadding,
  checkOutputPadding,
  markPadding,
} from '../../calls/padding.js';
import { failure, lacking, remarkOrThrow } from '../../calls/status.js';
import { checkSlot } from '../parts/slot-address.js';
import type { MotionTableGroup } from '../parts/types.js';

/** The parameters of `startTablemotion`. */
export interface StartTablemotionParams extends MotionTableGroup {
  /**
   * Point by point, an entry for each axis. Whether they are absolute is unknown. Unit: pulse.
   * Length: `pointCount` × `axisCount`. In C: `I32* PositionData`.
   */
  readonly positions: readonly number[];
  /** The top speed. Unit: pulse/s. Range: 1 or more. In C: `I32 MaxVel`. */
  readonly maxVelocity: number;
  /** The time of both ramps. Unit: s. Range: 0 to 1000. In C: `F64 Tacc_Tdec`. */
  readonly rampTime: number;
  /**
   * The stages of the smoothing filter. The sources allow 1 and 2, and differ on 0. In C: `U16
   * AMFNum`.
   */
  readonly filterStages: number;
  /** How often it runs. Unless this is 1, the path must end at its start. In C: `U16 cycle`. */
  readonly cycles: number;
  /** A number of your own for each point. Length: `pointCount`. In C: `U32* Motion_No`. */
  readonly labels: readonly number[];
  /**
   * For each point, probably a mask of the table's four outputs. Length: `pointCount`. In C:
   * `I32* IOCtl`.
   */
  readonly outputs: readonly number[];
}

/** The parameters of `startTablemotion2`. */
export interface StartTablemotion2Params extends MotionTableGroup {
  /**
   * Point by point, an entry for each axis. Whether they are absolute is unknown. Unit: pulse.
   * Length: `pointCount` × `axisCount`. In C: `I32* PositionData`.
   */
  readonly positions: readonly number[];
  /** The speed at each point. Unit: pulse/s. Length: `pointCount`. In C: `I32* MaxVelocity`. */
  readonly velocities: readonly number[];
  /** The time of both ramps. Unit: s. Range: 0 to 1000. In C: `F64 Tacc_Tdec`. */
  readonly rampTime: number;
  /**
   * The stages of the smoothing filter. The sources allow 1 and 2, and differ on 0. In C: `U16
   * AMFNum`.
   */
  readonly filterStages: number;
  /** How often it runs. Unless this is 1, the path must end at its start. In C: `U16 cycle`. */
  readonly cycles: number;
  /** A number of your own for each point. Length: `pointCount`. In C: `U32* Motion_No`. */
  readonly labels: readonly number[];
  /**
   * For each point, probably a mask of the table's four outputs. Length: `pointCount`. In C:
   * `I32* IOCtl`.
   */
  readonly outputs: readonly number[];
}

/** The parameters of `startTablemotionCyclemode`. */
export interface StartTablemotionCyclemodeParams extends MotionTableGroup {}

/** The parameters of `startTablemotionBuffer`. */
export interface StartTablemotionBufferParams extends MotionTableGroup {
  /**
   * Point by point, an entry for each axis. Whether they are absolute is unknown. Unit: pulse.
   * Length: `pointCount` × `axisCount`. In C: `I32* PositionData`.
   */
  readonly positions: readonly number[];
  /** The top speed. Unit: pulse/s. Range: 1 or more. In C: `I32 MaxVel`. */
  readonly maxVelocity: number;
  /** The time of both ramps. Unit: s. Range: 0 to 1000. In C: `F64 Tacc_Tdec`. */
  readonly rampTime: number;
  /** True runs one point at a time. In C: `U16 Single_Step_Enable`. */
  readonly singleStep: boolean;
  /** A number of your own for each point. Length: `pointCount`. In C: `U32* Motion_No`. */
  readonly labels: readonly number[];
  /**
   * The stages of the smoothing filter. The sources allow 1 and 2, and differ on 0. In C: `U16
   * AMFNum`.
   */
  readonly filterStages: number;
  /**
   * For each point, probably a mask of the table's four outputs. Length: `pointCount`. In C:
   * `I32* IOCtl`.
   */
  readonly outputs: readonly number[];
}

/** The parameters of `startTablemotionBuffer2`. */
export interface StartTablemotionBuffer2Params extends MotionTableGroup {
  /**
   * Point by point, an entry for each axis. Whether they are absolute is unknown. Unit: pulse.
   * Length: `pointCount` × `axisCount`. In C: `I32* PositionData`.
   */
  readonly positions: readonly number[];
  /** The speed at each point. Unit: pulse/s. Length: `pointCount`. In C: `I32* MaxVelocity`. */
  readonly velocities: readonly number[];
  /** The time of both ramps. Unit: s. Range: 0 to 1000. In C: `F64 Tacc_Tdec`. */
  readonly rampTime: number;
  /** True runs one point at a time. In C: `U16 Single_Step_Enable`. */
  readonly singleStep: boolean;
  /** A number of your own for each point. Length: `pointCount`. In C: `U32* Motion_No`. */
  readonly labels: readonly number[];
  /**
   * The stages of the smoothing filter. The sources allow 1 and 2, and differ on 0. In C: `U16
   * AMFNum`.
   */
  readonly filterStages: number;
  /**
   * For each point, probably a mask of the table's four outputs. Length: `pointCount`. In C:
   * `I32* IOCtl`.
   */
  readonly outputs: readonly number[];
}

/** The parameters of `startTablemotionProfilePlanningPara`. */
export interface StartTablemotionProfilePlanningParaParams extends MotionTableGroup {
  /**
   * Probably the length below which segments are smoothed. Unit: unknown. In C: `I32
   * NanoSmoothDecectionLength`.
   */
  readonly smoothingLength: number;
  /** Probably the speed in a corner. Unit: unknown. In C: `I32 RefTurnOnSpd`. */
  readonly cornerVelocity: number;
  /** Probably 1 to look for curves. In C: `I16 CurveDecectionFlag`. */
  readonly findCurves: number;
  /** Probably the longest segment of a curve. Unit: unknown. In C: `I32 CurveDecectionLength`. */
  readonly curveLength: number;
  /** Probably the sharpest bend of a curve. Unit: unknown. In C: `F64 CurveDecectionAngle`. */
  readonly curveAngle: number;
  /** Probably the speed allowed at `arcRadius`. Unit: unknown. In C: `I32 ArcRefSpeed`. */
  readonly arcVelocity: number;
  /** The radius that goes with `arcVelocity`. Unit: unknown. In C: `I32 ArcRefRadius`. */
  readonly arcRadius: number;
}

/** The parameters of `startTablemotionProfilemode`. */
export interface StartTablemotionProfilemodeParams extends MotionTableGroup {}

/** The parameters of `tablemotionFeedrateOverwrite`. */
export interface TablemotionFeedrateOverwriteParams extends MotionTableGroup {
  /** Its range is unknown. Unit: %. In C: `I32 ratio`. */
  readonly percent: number;
  /** The time that the change takes. Unit: s. Range: 0 to 1000. In C: `F64 sec`. */
  readonly changeTime: number;
}

/** The parameters of `tablemotionFeedhold`. */
export interface TablemotionFeedholdParams extends MotionTableGroup {
  /** Probably true to hold and false to go on. In C: `U16 On_Off`. */
  readonly hold: boolean;
  /** The time that the change takes. Unit: s. Range: 0 to 1000. In C: `F64 sec`. */
  readonly changeTime: number;
}

/** The parameters of `setTablemotionBlendingRatio`. */
export interface SetTablemotionBlendingRatioParams extends MotionTableGroup {
  /** The overlap. Unit: unknown. In C: `U32 Ratio`. */
  readonly ratio: number;
}

/** The parameters of `setTablemotionIoctlMapping`. */
export interface SetTablemotionIoctlMappingParams extends MotionTableGroup {
  /** The table's output. Range: 0 to 3. In C: `U16 ionum`. */
  readonly output: number;
  /** The terminal. In C: `U16 iobit`. */
  readonly bit: number;
}

/** The parameters of `tableMotionSingleStep`. */
export interface TableMotionSingleStepParams extends MotionTableGroup {
  /** True turns it on. In C: `U16 Enable`. */
  readonly enabled: boolean;
}

/** The parameters of `executeSingleStep`. */
export interface ExecuteSingleStepParams extends MotionTableGroup {}

/** The parameters of `getTablemotionLength`. */
export interface GetTablemotionLengthParams extends MotionTableGroup {}

/** The parameters of `getTablemotionCycle`. */
export interface GetTablemotionCycleParams extends MotionTableGroup {}

/** The parameters of `getTablemotionFeedrate`. */
export interface GetTablemotionFeedrateParams extends MotionTableGroup {}

/** The parameters of `getTablemotionCurrentSpeed`. */
export interface GetTablemotionCurrentSpeedParams extends MotionTableGroup {}

/** The parameters of `getTablemotionVectorSpeed`. */
export interface GetTablemotionVectorSpeedParams extends MotionTableGroup {}

/** The parameters of `getTableMotionNowMotionNo`. */
export interface GetTableMotionNowMotionNoParams extends MotionTableGroup {}

/** Table motion: beyond the manual. */
export interface TableMotionApi {
  /**
   * Loads points that are passed at one speed. The sources differ on whether it also starts
   * them.
   *
   * C: `_DMC_01_start_tablemotion`, no section in the manual. It needs Delta's library of 2017
   * or later. It is not simulated.
   *
   * @param addresses 1 to 12 different axes of one card.
   */
  startTablemotion(addresses: readonly Address[], params: StartTablemotionParams): void;
  /**
   * Loads points with a speed for each.
   *
   * C: `_DMC_01_start_tablemotion2`, no section in the manual. It needs Delta's library of 2017
   * or later. It is not simulated.
   *
   * @param addresses 1 to 12 different axes of one card.
   */
  startTablemotion2(addresses: readonly Address[], params: StartTablemotion2Params): void;
  /**
   * Probably starts the points that were loaded.
   *
   * C: `_DMC_01_start_tablemotion_cyclemode`, no section in the manual. It needs Delta's library
   * of 2017 or later. It is not simulated.
   */
  startTablemotionCyclemode(address: CardAddress, params: StartTablemotionCyclemodeParams): void;
  /**
   * Feeds a running table with points that are passed at one speed.
   *
   * C: `_DMC_01_start_tablemotion_buffer`, no section in the manual. It needs Delta's library of
   * 2017 or later. It is not simulated.
   *
   * @param addresses 1 to 12 different axes of one card.
   */
  startTablemotionBuffer(addresses: readonly Address[], params: StartTablemotionBufferParams): void;
  /**
   * Feeds a running table with points and a speed for each.
   *
   * C: `_DMC_01_start_tablemotion_buffer2`, no section in the manual. It needs Delta's library
   * of 2017 or later. It is not simulated.
   *
   * @param addresses 1 to 12 different axes of one card.
   */
  startTablemotionBuffer2(
    addresses: readonly Address[],
    params: StartTablemotionBuffer2Params,
  ): void;
  /**
   * Sets how the library finds corners and curves when it works speeds out.
   *
   * C: `_DMC_01_start_tablemotion_profile_planning_para`, no section in the manual. It needs
   * Delta's library of 2017 or later. It is not simulated.
   */
  startTablemotionProfilePlanningPara(
    address: CardAddress,
    params: StartTablemotionProfilePlanningParaParams,
  ): void;
  /**
   * Starts points whose speeds the library has worked out.
   *
   * C: `_DMC_01_start_tablemotion_profilemode`, no section in the manual. It needs Delta's
   * library of 2017 or later. It is not simulated.
   */
  startTablemotionProfilemode(
    address: CardAddress,
    params: StartTablemotionProfilemodeParams,
  ): void;
  /**
   * Overrides the speed of a table.
   *
   * C: `_DMC_01_tablemotion_feedrate_overwrite`, no section in the manual. It needs Delta's
   * library of 2017 or later. It is not simulated.
   */
  tablemotionFeedrateOverwrite(
    address: CardAddress,
    params: TablemotionFeedrateOverwriteParams,
  ): void;
  /**
   * Holds a table on its path, or lets it go on.
   *
   * C: `_DMC_01_tablemotion_feedhold`, no section in the manual. It needs Delta's library of
   * 2017 or later. It is not simulated.
   */
  tablemotionFeedhold(address: CardAddress, params: TablemotionFeedholdParams): void;
  /**
   * Sets how much a table's segments run into each other.
   *
   * C: `_DMC_01_set_tablemotion_blending_ratio`, no section in the manual. It needs Delta's
   * library of 2017 or later. It is not simulated.
   */
  setTablemotionBlendingRatio(
    address: CardAddress,
    params: SetTablemotionBlendingRatioParams,
  ): void;
  /**
   * Wires one of a table's four outputs to a terminal of a module.
   *
   * C: `_DMC_01_set_tablemotion_ioctl_mapping`, no section in the manual. It needs Delta's
   * library of 2017 or later. It is not simulated.
   */
  setTablemotionIoctlMapping(address: Address, params: SetTablemotionIoctlMappingParams): void;
  /**
   * Makes a table run one point at a time, or no longer.
   *
   * C: `_DMC_01_TableMotion_Single_Step`, no section in the manual. It needs Delta's library of
   * 2018 or later. It is not simulated.
   */
  tableMotionSingleStep(address: CardAddress, params: TableMotionSingleStepParams): void;
  /**
   * Lets a table that runs one point at a time take the next.
   *
   * C: `_DMC_01_Execute_Single_Step`, no section in the manual. It needs Delta's library of 2018
   * or later. It is not simulated.
   */
  executeSingleStep(address: CardAddress, params: ExecuteSingleStepParams): void;
  /**
   * Counts the points of a table.
   *
   * C: `_DMC_01_get_tablemotion_length`, no section in the manual. It needs Delta's library of
   * 2017 or later. It is not simulated.
   *
   * @returns Probably those that have not run yet.
   */
  getTablemotionLength(address: CardAddress, params: GetTablemotionLengthParams): number;
  /**
   * Counts the rounds of a table.
   *
   * C: `_DMC_01_get_tablemotion_cycle`, no section in the manual. It needs Delta's library of
   * 2017 or later. It is not simulated.
   *
   * @returns Whether they are done or to come is unknown.
   */
  getTablemotionCycle(address: CardAddress, params: GetTablemotionCycleParams): number;
  /**
   * Gives the override of a table's speed.
   *
   * C: `_DMC_01_get_tablemotion_feedrate`, no section in the manual. It needs Delta's library of
   * 2017 or later. It is not simulated.
   *
   * @returns The present override. Unit: %.
   */
  getTablemotionFeedrate(address: CardAddress, params: GetTablemotionFeedrateParams): number;
  /**
   * Gives the speed of a table.
   *
   * C: `_DMC_01_get_tablemotion_current_speed`, no section in the manual. It needs Delta's
   * library of 2017 or later. It is not simulated.
   *
   * @returns The present speed. Unit: unknown.
   */
  getTablemotionCurrentSpeed(
    address: CardAddress,
    params: GetTablemotionCurrentSpeedParams,
  ): number;
  /**
   * Gives the speed along a table's path, with a fraction.
   *
   * C: `_DMC_01_get_tablemotion_vector_speed`, no section in the manual. It needs Delta's
   * library of 2017 or later. It is not simulated.
   *
   * @returns The present speed. Unit: unknown.
   */
  getTablemotionVectorSpeed(address: CardAddress, params: GetTablemotionVectorSpeedParams): number;
  /**
   * Gives the label of a table's running point.
   *
   * C: `_DMC_01_Get_TableMotion_Now_MotionNo`, no section in the manual. It needs Delta's
   * library of 2018 or later. It is not simulated.
   *
   * @returns The number that you gave it.
   */
  getTableMotionNowMotionNo(address: CardAddress, params: GetTableMotionNowMotionNoParams): number;
}

const START_TABLEMOTION = {
  name: 'startTablemotion',
  symbol: '_DMC_01_start_tablemotion',
  params: [
    'table',
    'positions',
    'maxVelocity',
    'rampTime',
    'filterStages',
    'cycles',
    'labels',
    'outputs',
  ],
};
const START_TABLEMOTION2 = {
  name: 'startTablemotion2',
  symbol: '_DMC_01_start_tablemotion2',
  params: [
    'table',
    'positions',
    'velocities',
    'rampTime',
    'filterStages',
    'cycles',
    'labels',
    'outputs',
  ],
};
const START_TABLEMOTION_CYCLEMODE = {
  name: 'startTablemotionCyclemode',
  symbol: '_DMC_01_start_tablemotion_cyclemode',
  params: ['table'],
};
const START_TABLEMOTION_BUFFER = {
  name: 'startTablemotionBuffer',
  symbol: '_DMC_01_start_tablemotion_buffer',
  params: [
    'table',
    'positions',
    'maxVelocity',
    'rampTime',
    'singleStep',
    'labels',
    'filterStages',
    'outputs',
  ],
};
const START_TABLEMOTION_BUFFER2 = {
  name: 'startTablemotionBuffer2',
  symbol: '_DMC_01_start_tablemotion_buffer2',
  params: [
    'table',
    'positions',
    'velocities',
    'rampTime',
    'singleStep',
    'labels',
    'filterStages',
    'outputs',
  ],
};
const START_TABLEMOTION_PROFILE_PLANNING_PARA = {
  name: 'startTablemotionProfilePlanningPara',
  symbol: '_DMC_01_start_tablemotion_profile_planning_para',
  params: [
    'table',
    'smoothingLength',
    'cornerVelocity',
    'findCurves',
    'curveLength',
    'curveAngle',
    'arcVelocity',
    'arcRadius',
  ],
};
const START_TABLEMOTION_PROFILEMODE = {
  name: 'startTablemotionProfilemode',
  symbol: '_DMC_01_start_tablemotion_profilemode',
  params: ['table'],
};
const TABLEMOTION_FEEDRATE_OVERWRITE = {
  name: 'tablemotionFeedrateOverwrite',
  symbol: '_DMC_01_tablemotion_feedrate_overwrite',
  params: ['table', 'percent', 'changeTime'],
};
const TABLEMOTION_FEEDHOLD = {
  name: 'tablemotionFeedhold',
  symbol: '_DMC_01_tablemotion_feedhold',
  params: ['table', 'hold', 'changeTime'],
};
const SET_TABLEMOTION_BLENDING_RATIO = {
  name: 'setTablemotionBlendingRatio',
  symbol: '_DMC_01_set_tablemotion_blending_ratio',
  params: ['table', 'ratio'],
};
const SET_TABLEMOTION_IOCTL_MAPPING = {
  name: 'setTablemotionIoctlMapping',
  symbol: '_DMC_01_set_tablemotion_ioctl_mapping',
  params: ['table', 'output', 'bit'],
};
const TABLE_MOTION_SINGLE_STEP = {
  name: 'tableMotionSingleStep',
  symbol: '_DMC_01_TableMotion_Single_Step',
  params: ['table', 'enabled'],
};
const EXECUTE_SINGLE_STEP = {
  name: 'executeSingleStep',
  symbol: '_DMC_01_Execute_Single_Step',
  params: ['table'],
};
const GET_TABLEMOTION_LENGTH = {
  name: 'getTablemotionLength',
  symbol: '_DMC_01_get_tablemotion_length',
  params: ['table'],
};
const GET_TABLEMOTION_CYCLE = {
  name: 'getTablemotionCycle',
  symbol: '_DMC_01_get_tablemotion_cycle',
  params: ['table'],
};
const GET_TABLEMOTION_FEEDRATE = {
  name: 'getTablemotionFeedrate',
  symbol: '_DMC_01_get_tablemotion_feedrate',
  params: ['table'],
};
const GET_TABLEMOTION_CURRENT_SPEED = {
  name: 'getTablemotionCurrentSpeed',
  symbol: '_DMC_01_get_tablemotion_current_speed',
  params: ['table'],
};
const GET_TABLEMOTION_VECTOR_SPEED = {
  name: 'getTablemotionVectorSpeed',
  symbol: '_DMC_01_get_tablemotion_vector_speed',
  params: ['table'],
};
const GET_TABLE_MOTION_NOW_MOTION_NO = {
  name: 'getTableMotionNowMotionNo',
  symbol: '_DMC_01_Get_TableMotion_Now_MotionNo',
  params: ['table'],
};

// Reused, because a new typed array costs more than the call that it is passed to.
const I32_PADDED = markPadding(new Int32Array(1 + PADDING));
const I16_PADDED = markPadding(new Int16Array(1 + PADDING));
const F64_PADDED = markPadding(new Float64Array(1 + PADDING));
const U32_PADDED = markPadding(new Uint32Array(1 + PADDING));

function checkStartTablemotionProfilePlanningParaParams(
  CALL: Signature,
  params: object,
  table: number,
  smoothingLength: number,
  cornerVelocity: number,
  findCurves: number,
  curveLength: number,
  curveAngle: number,
  arcVelocity: number,
  arcRadius: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'table', table, 0, 32767);
  checkInteger(CALL, 'smoothingLength', smoothingLength, I32_MIN, I32_MAX);
  checkInteger(CALL, 'cornerVelocity', cornerVelocity, I32_MIN, I32_MAX);
  checkInteger(CALL, 'findCurves', findCurves, -32768, 32767);
  checkInteger(CALL, 'curveLength', curveLength, I32_MIN, I32_MAX);
  checkNumber(CALL, 'curveAngle', curveAngle, -Infinity, Infinity);
  checkInteger(CALL, 'arcVelocity', arcVelocity, I32_MIN, I32_MAX);
  checkInteger(CALL, 'arcRadius', arcRadius, I32_MIN, I32_MAX);
}

function checkTablemotionFeedrateOverwriteParams(
  CALL: Signature,
  params: object,
  table: number,
  percent: number,
  changeTime: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'table', table, 0, 32767);
  checkInteger(CALL, 'percent', percent, I32_MIN, I32_MAX);
  checkNumber(CALL, 'changeTime', changeTime, 0, 1000);
}

function checkSetTablemotionBlendingRatioParams(
  CALL: Signature,
  params: object,
  table: number,
  ratio: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'table', table, 0, 32767);
  checkInteger(CALL, 'ratio', ratio, 0, U32_MAX);
}

function checkSetTablemotionIoctlMappingParams(
  CALL: Signature,
  params: object,
  table: number,
  output: number,
  bit: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'table', table, 0, 32767);
  checkInteger(CALL, 'output', output, 0, 3);
  checkInteger(CALL, 'bit', bit, 0, 65535);
}

export function createTableMotionApi(driver: Driver): TableMotionApi {
  return {
    startTablemotion(addresses, params) {
      const {
        card,
        nodes,
        slots,
        count: axisCount,
      } = axisList(START_TABLEMOTION, addresses, 1, 12, PADDING);
      const { table, positions, maxVelocity, rampTime, filterStages, cycles, labels, outputs } =
        namedParams(START_TABLEMOTION, params);
      const pointCount = lengthOf(START_TABLEMOTION, 'labels', labels, 1, I32_MAX);
      checkInteger(START_TABLEMOTION, 'table', table, 0, 32767);
      const positionsIn = copyList(
        START_TABLEMOTION,
        'positions',
        positions,
        new Int32Array(pointCount * axisCount + PADDING),
        pointCount * axisCount,
        I32_MIN,
        I32_MAX,
      );
      checkInteger(START_TABLEMOTION, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkNumber(START_TABLEMOTION, 'rampTime', rampTime, 0, 1000);
      checkInteger(START_TABLEMOTION, 'filterStages', filterStages, 0, 65535);
      checkInteger(START_TABLEMOTION, 'cycles', cycles, 0, 65535);
      const labelsIn = copyList(
        START_TABLEMOTION,
        'labels',
        labels,
        new Uint32Array(pointCount + PADDING),
        pointCount,
        0,
        U32_MAX,
      );
      const outputsIn = copyList(
        START_TABLEMOTION,
        'outputs',
        outputs,
        new Int32Array(pointCount + PADDING),
        pointCount,
        I32_MIN,
        I32_MAX,
      );
      if (!driver._DMC_01_start_tablemotion) throw lacking(START_TABLEMOTION);
      const returned = driver._DMC_01_start_tablemotion(
        card,
        nodes,
        slots,
        table,
        positionsIn,
        pointCount,
        axisCount,
        maxVelocity,
        rampTime,
        filterStages,
        cycles,
        labelsIn,
        outputsIn,
      );
      checkInputPadding(START_TABLEMOTION, 'NodeID', nodes);
      checkInputPadding(START_TABLEMOTION, 'SlotID', slots);
      checkInputPadding(START_TABLEMOTION, 'PositionData', positionsIn);
      checkInputPadding(START_TABLEMOTION, 'Motion_No', labelsIn);
      checkInputPadding(START_TABLEMOTION, 'IOCtl', outputsIn);
      if (returned !== 0) remarkOrThrow(driver, START_TABLEMOTION, returned, addresses);
    },

    startTablemotion2(addresses, params) {
      const {
        card,
        nodes,
        slots,
        count: axisCount,
      } = axisList(START_TABLEMOTION2, addresses, 1, 12, PADDING);
      const { table, positions, velocities, rampTime, filterStages, cycles, labels, outputs } =
        namedParams(START_TABLEMOTION2, params);
      const pointCount = lengthOf(START_TABLEMOTION2, 'velocities', velocities, 1, I32_MAX);
      checkInteger(START_TABLEMOTION2, 'table', table, 0, 32767);
      const positionsIn = copyList(
        START_TABLEMOTION2,
        'positions',
        positions,
        new Int32Array(pointCount * axisCount + PADDING),
        pointCount * axisCount,
        I32_MIN,
        I32_MAX,
      );
      const velocitiesIn = copyList(
        START_TABLEMOTION2,
        'velocities',
        velocities,
        new Int32Array(pointCount + PADDING),
        pointCount,
        I32_MIN,
        I32_MAX,
      );
      checkNumber(START_TABLEMOTION2, 'rampTime', rampTime, 0, 1000);
      checkInteger(START_TABLEMOTION2, 'filterStages', filterStages, 0, 65535);
      checkInteger(START_TABLEMOTION2, 'cycles', cycles, 0, 65535);
      const labelsIn = copyList(
        START_TABLEMOTION2,
        'labels',
        labels,
        new Uint32Array(pointCount + PADDING),
        pointCount,
        0,
        U32_MAX,
      );
      const outputsIn = copyList(
        START_TABLEMOTION2,
        'outputs',
        outputs,
        new Int32Array(pointCount + PADDING),
        pointCount,
        I32_MIN,
        I32_MAX,
      );
      if (!driver._DMC_01_start_tablemotion2) throw lacking(START_TABLEMOTION2);
      const returned = driver._DMC_01_start_tablemotion2(
        card,
        nodes,
        slots,
        table,
        positionsIn,
        velocitiesIn,
        pointCount,
        axisCount,
        rampTime,
        filterStages,
        cycles,
        labelsIn,
        outputsIn,
      );
      checkInputPadding(START_TABLEMOTION2, 'NodeID', nodes);
      checkInputPadding(START_TABLEMOTION2, 'SlotID', slots);
      checkInputPadding(START_TABLEMOTION2, 'PositionData', positionsIn);
      checkInputPadding(START_TABLEMOTION2, 'MaxVelocity', velocitiesIn);
      checkInputPadding(START_TABLEMOTION2, 'Motion_No', labelsIn);
      checkInputPadding(START_TABLEMOTION2, 'IOCtl', outputsIn);
      if (returned !== 0) remarkOrThrow(driver, START_TABLEMOTION2, returned, addresses);
    },

    startTablemotionCyclemode(address, params) {
      const { card } = addressParts(START_TABLEMOTION_CYCLEMODE, address);
      checkCard(START_TABLEMOTION_CYCLEMODE, card);
      const { table } = namedParams(START_TABLEMOTION_CYCLEMODE, params);
      checkInteger(START_TABLEMOTION_CYCLEMODE, 'table', table, 0, 32767);
      if (!driver._DMC_01_start_tablemotion_cyclemode) throw lacking(START_TABLEMOTION_CYCLEMODE);
      const returned = driver._DMC_01_start_tablemotion_cyclemode(card, table);
      if (returned !== 0) remarkOrThrow(driver, START_TABLEMOTION_CYCLEMODE, returned, address);
    },

    startTablemotionBuffer(addresses, params) {
      const {
        card,
        nodes,
        slots,
        count: axisCount,
      } = axisList(START_TABLEMOTION_BUFFER, addresses, 1, 12, PADDING);
      const { table, positions, maxVelocity, rampTime, singleStep, labels, filterStages, outputs } =
        namedParams(START_TABLEMOTION_BUFFER, params);
      const pointCount = lengthOf(START_TABLEMOTION_BUFFER, 'labels', labels, 1, I32_MAX);
      checkInteger(START_TABLEMOTION_BUFFER, 'table', table, 0, 32767);
      const positionsIn = copyList(
        START_TABLEMOTION_BUFFER,
        'positions',
        positions,
        new Int32Array(pointCount * axisCount + PADDING),
        pointCount * axisCount,
        I32_MIN,
        I32_MAX,
      );
      checkInteger(START_TABLEMOTION_BUFFER, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkNumber(START_TABLEMOTION_BUFFER, 'rampTime', rampTime, 0, 1000);
      checkFlag(START_TABLEMOTION_BUFFER, 'singleStep', singleStep);
      const labelsIn = copyList(
        START_TABLEMOTION_BUFFER,
        'labels',
        labels,
        new Uint32Array(pointCount + PADDING),
        pointCount,
        0,
        U32_MAX,
      );
      checkInteger(START_TABLEMOTION_BUFFER, 'filterStages', filterStages, 0, 65535);
      const outputsIn = copyList(
        START_TABLEMOTION_BUFFER,
        'outputs',
        outputs,
        new Int32Array(pointCount + PADDING),
        pointCount,
        I32_MIN,
        I32_MAX,
      );
      if (!driver._DMC_01_start_tablemotion_buffer) throw lacking(START_TABLEMOTION_BUFFER);
      const returned = driver._DMC_01_start_tablemotion_buffer(
        card,
        nodes,
        slots,
        table,
        positionsIn,
        pointCount,
        axisCount,
        maxVelocity,
        rampTime,
        singleStep ? 1 : 0,
        labelsIn,
        filterStages,
        outputsIn,
      );
      checkInputPadding(START_TABLEMOTION_BUFFER, 'NodeID', nodes);
      checkInputPadding(START_TABLEMOTION_BUFFER, 'SlotID', slots);
      checkInputPadding(START_TABLEMOTION_BUFFER, 'PositionData', positionsIn);
      checkInputPadding(START_TABLEMOTION_BUFFER, 'Motion_No', labelsIn);
      checkInputPadding(START_TABLEMOTION_BUFFER, 'IOCtl', outputsIn);
      if (returned !== 0) remarkOrThrow(driver, START_TABLEMOTION_BUFFER, returned, addresses);
    },

    startTablemotionBuffer2(addresses, params) {
      const {
        card,
        nodes,
        slots,
        count: axisCount,
      } = axisList(START_TABLEMOTION_BUFFER2, addresses, 1, 12, PADDING);
      const { table, positions, velocities, rampTime, singleStep, labels, filterStages, outputs } =
        namedParams(START_TABLEMOTION_BUFFER2, params);
      const pointCount = lengthOf(START_TABLEMOTION_BUFFER2, 'velocities', velocities, 1, I32_MAX);
      checkInteger(START_TABLEMOTION_BUFFER2, 'table', table, 0, 32767);
      const positionsIn = copyList(
        START_TABLEMOTION_BUFFER2,
        'positions',
        positions,
        new Int32Array(pointCount * axisCount + PADDING),
        pointCount * axisCount,
        I32_MIN,
        I32_MAX,
      );
      const velocitiesIn = copyList(
        START_TABLEMOTION_BUFFER2,
        'velocities',
        velocities,
        new Int32Array(pointCount + PADDING),
        pointCount,
        I32_MIN,
        I32_MAX,
      );
      checkNumber(START_TABLEMOTION_BUFFER2, 'rampTime', rampTime, 0, 1000);
      checkFlag(START_TABLEMOTION_BUFFER2, 'singleStep', singleStep);
      const labelsIn = copyList(
        START_TABLEMOTION_BUFFER2,
        'labels',
        labels,
        new Uint32Array(pointCount + PADDING),
        pointCount,
        0,
        U32_MAX,
      );
      checkInteger(START_TABLEMOTION_BUFFER2, 'filterStages', filterStages, 0, 65535);
      const outputsIn = copyList(
        START_TABLEMOTION_BUFFER2,
        'outputs',
        outputs,
        new Int32Array(pointCount + PADDING),
        pointCount,
        I32_MIN,
        I32_MAX,
      );
      if (!driver._DMC_01_start_tablemotion_buffer2) throw lacking(START_TABLEMOTION_BUFFER2);
      const returned = driver._DMC_01_start_tablemotion_buffer2(
        card,
        nodes,
        slots,
        table,
        positionsIn,
        velocitiesIn,
        pointCount,
        axisCount,
        rampTime,
        singleStep ? 1 : 0,
        labelsIn,
        filterStages,
        outputsIn,
      );
      checkInputPadding(START_TABLEMOTION_BUFFER2, 'NodeID', nodes);
      checkInputPadding(START_TABLEMOTION_BUFFER2, 'SlotID', slots);
      checkInputPadding(START_TABLEMOTION_BUFFER2, 'PositionData', positionsIn);
      checkInputPadding(START_TABLEMOTION_BUFFER2, 'MaxVelocity', velocitiesIn);
      checkInputPadding(START_TABLEMOTION_BUFFER2, 'Motion_No', labelsIn);
      checkInputPadding(START_TABLEMOTION_BUFFER2, 'IOCtl', outputsIn);
      if (returned !== 0) remarkOrThrow(driver, START_TABLEMOTION_BUFFER2, returned, addresses);
    },

    startTablemotionProfilePlanningPara(address, params) {
      const {
        table,
        smoothingLength,
        cornerVelocity,
        findCurves,
        curveLength,
        curveAngle,
        arcVelocity,
        arcRadius,
      } = params ?? {};
      const { card } = addressParts(START_TABLEMOTION_PROFILE_PLANNING_PARA, address);
      checkCard(START_TABLEMOTION_PROFILE_PLANNING_PARA, card);
      if (!(
        isI32(table) &&
        table >= 0 &&
        table <= 32767 &&
        isI32(smoothingLength) &&
        isI32(cornerVelocity) &&
        isI32(findCurves) &&
        findCurves >= -32768 &&
        findCurves <= 32767 &&
        isI32(curveLength) &&
        isWithin(curveAngle, -1.7976931348623157e308, 1.7976931348623157e308) &&
        isI32(arcVelocity) &&
        isI32(arcRadius) &&
        hasKeyCount(params, 8)
      ))
        checkStartTablemotionProfilePlanningParaParams(
          START_TABLEMOTION_PROFILE_PLANNING_PARA,
          params,
          table,
          smoothingLength,
          cornerVelocity,
          findCurves,
          curveLength,
          curveAngle,
          arcVelocity,
          arcRadius,
        );
      if (!driver._DMC_01_start_tablemotion_profile_planning_para)
        throw lacking(START_TABLEMOTION_PROFILE_PLANNING_PARA);
      const returned = driver._DMC_01_start_tablemotion_profile_planning_para(
        card,
        table,
        smoothingLength,
        cornerVelocity,
        findCurves,
        curveLength,
        curveAngle,
        arcVelocity,
        arcRadius,
      );
      if (returned !== 0)
        remarkOrThrow(driver, START_TABLEMOTION_PROFILE_PLANNING_PARA, returned, address);
    },

    startTablemotionProfilemode(address, params) {
      const { card } = addressParts(START_TABLEMOTION_PROFILEMODE, address);
      checkCard(START_TABLEMOTION_PROFILEMODE, card);
      const { table } = namedParams(START_TABLEMOTION_PROFILEMODE, params);
      checkInteger(START_TABLEMOTION_PROFILEMODE, 'table', table, 0, 32767);
      if (!driver._DMC_01_start_tablemotion_profilemode)
        throw lacking(START_TABLEMOTION_PROFILEMODE);
      const returned = driver._DMC_01_start_tablemotion_profilemode(card, table);
      if (returned !== 0) remarkOrThrow(driver, START_TABLEMOTION_PROFILEMODE, returned, address);
    },

    tablemotionFeedrateOverwrite(address, params) {
      const { table, percent, changeTime } = params ?? {};
      const { card } = addressParts(TABLEMOTION_FEEDRATE_OVERWRITE, address);
      checkCard(TABLEMOTION_FEEDRATE_OVERWRITE, card);
      if (!(
        isI32(table) &&
        table >= 0 &&
        table <= 32767 &&
        isI32(percent) &&
        isWithin(changeTime, 0, 1000) &&
        hasKeyCount(params, 3)
      ))
        checkTablemotionFeedrateOverwriteParams(
          TABLEMOTION_FEEDRATE_OVERWRITE,
          params,
          table,
          percent,
          changeTime,
        );
      if (!driver._DMC_01_tablemotion_feedrate_overwrite)
        throw lacking(TABLEMOTION_FEEDRATE_OVERWRITE);
      const returned = driver._DMC_01_tablemotion_feedrate_overwrite(
        card,
        table,
        percent,
        changeTime,
      );
      if (returned !== 0) remarkOrThrow(driver, TABLEMOTION_FEEDRATE_OVERWRITE, returned, address);
    },

    tablemotionFeedhold(address, params) {
      const { card } = addressParts(TABLEMOTION_FEEDHOLD, address);
      checkCard(TABLEMOTION_FEEDHOLD, card);
      const { table, hold, changeTime } = namedParams(TABLEMOTION_FEEDHOLD, params);
      checkInteger(TABLEMOTION_FEEDHOLD, 'table', table, 0, 32767);
      checkFlag(TABLEMOTION_FEEDHOLD, 'hold', hold);
      checkNumber(TABLEMOTION_FEEDHOLD, 'changeTime', changeTime, 0, 1000);
      if (!driver._DMC_01_tablemotion_feedhold) throw lacking(TABLEMOTION_FEEDHOLD);
      const returned = driver._DMC_01_tablemotion_feedhold(card, table, hold ? 1 : 0, changeTime);
      if (returned !== 0) remarkOrThrow(driver, TABLEMOTION_FEEDHOLD, returned, address);
    },

    setTablemotionBlendingRatio(address, params) {
      const { table, ratio } = params ?? {};
      const { card } = addressParts(SET_TABLEMOTION_BLENDING_RATIO, address);
      checkCard(SET_TABLEMOTION_BLENDING_RATIO, card);
      if (!(
        isI32(table) &&
        table >= 0 &&
        table <= 32767 &&
        isI32(ratio) &&
        ratio >= 0 &&
        hasKeyCount(params, 2)
      ))
        checkSetTablemotionBlendingRatioParams(
          SET_TABLEMOTION_BLENDING_RATIO,
          params,
          table,
          ratio,
        );
      if (!driver._DMC_01_set_tablemotion_blending_ratio)
        throw lacking(SET_TABLEMOTION_BLENDING_RATIO);
      const returned = driver._DMC_01_set_tablemotion_blending_ratio(card, table, ratio);
      if (returned !== 0) remarkOrThrow(driver, SET_TABLEMOTION_BLENDING_RATIO, returned, address);
    },

    setTablemotionIoctlMapping(address, params) {
      const { table, output, bit } = params ?? {};
      const { card, node, slot = 0 } = addressParts(SET_TABLEMOTION_IOCTL_MAPPING, address);
      checkSlot(SET_TABLEMOTION_IOCTL_MAPPING, card, node, slot);
      if (!(
        isI32(table) &&
        table >= 0 &&
        table <= 32767 &&
        isI32(output) &&
        output >= 0 &&
        output <= 3 &&
        isI32(bit) &&
        bit >= 0 &&
        bit <= 65535 &&
        hasKeyCount(params, 3)
      ))
        checkSetTablemotionIoctlMappingParams(
          SET_TABLEMOTION_IOCTL_MAPPING,
          params,
          table,
          output,
          bit,
        );
      if (!driver._DMC_01_set_tablemotion_ioctl_mapping)
        throw lacking(SET_TABLEMOTION_IOCTL_MAPPING);
      const returned = driver._DMC_01_set_tablemotion_ioctl_mapping(
        card,
        table,
        output,
        node,
        slot,
        bit,
      );
      if (returned !== 0) remarkOrThrow(driver, SET_TABLEMOTION_IOCTL_MAPPING, returned, address);
    },

    tableMotionSingleStep(address, params) {
      const { card } = addressParts(TABLE_MOTION_SINGLE_STEP, address);
      checkCard(TABLE_MOTION_SINGLE_STEP, card);
      const { table, enabled } = namedParams(TABLE_MOTION_SINGLE_STEP, params);
      checkInteger(TABLE_MOTION_SINGLE_STEP, 'table', table, 0, 32767);
      checkFlag(TABLE_MOTION_SINGLE_STEP, 'enabled', enabled);
      if (!driver._DMC_01_TableMotion_Single_Step) throw lacking(TABLE_MOTION_SINGLE_STEP);
      const returned = driver._DMC_01_TableMotion_Single_Step(card, table, enabled ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, TABLE_MOTION_SINGLE_STEP, returned, address);
    },

    executeSingleStep(address, params) {
      const { card } = addressParts(EXECUTE_SINGLE_STEP, address);
      checkCard(EXECUTE_SINGLE_STEP, card);
      const { table } = namedParams(EXECUTE_SINGLE_STEP, params);
      checkInteger(EXECUTE_SINGLE_STEP, 'table', table, 0, 32767);
      if (!driver._DMC_01_Execute_Single_Step) throw lacking(EXECUTE_SINGLE_STEP);
      const returned = driver._DMC_01_Execute_Single_Step(card, table);
      if (returned !== 0) remarkOrThrow(driver, EXECUTE_SINGLE_STEP, returned, address);
    },

    getTablemotionLength(address, params) {
      const { card } = addressParts(GET_TABLEMOTION_LENGTH, address);
      checkCard(GET_TABLEMOTION_LENGTH, card);
      const { table } = namedParams(GET_TABLEMOTION_LENGTH, params);
      checkInteger(GET_TABLEMOTION_LENGTH, 'table', table, 0, 32767);
      I32_PADDED[0] = 0;
      if (!driver._DMC_01_get_tablemotion_length) throw lacking(GET_TABLEMOTION_LENGTH);
      const returned = driver._DMC_01_get_tablemotion_length(card, table, I32_PADDED);
      checkOutputPadding(GET_TABLEMOTION_LENGTH, 'cnt', I32_PADDED);
      if (returned !== 0) throw failure(driver, GET_TABLEMOTION_LENGTH, returned, address);
      return I32_PADDED[0]!;
    },

    getTablemotionCycle(address, params) {
      const { card } = addressParts(GET_TABLEMOTION_CYCLE, address);
      checkCard(GET_TABLEMOTION_CYCLE, card);
      const { table } = namedParams(GET_TABLEMOTION_CYCLE, params);
      checkInteger(GET_TABLEMOTION_CYCLE, 'table', table, 0, 32767);
      I32_PADDED[0] = 0;
      if (!driver._DMC_01_get_tablemotion_cycle) throw lacking(GET_TABLEMOTION_CYCLE);
      const returned = driver._DMC_01_get_tablemotion_cycle(card, table, I32_PADDED);
      checkOutputPadding(GET_TABLEMOTION_CYCLE, 'cycle', I32_PADDED);
      if (returned !== 0) throw failure(driver, GET_TABLEMOTION_CYCLE, returned, address);
      return I32_PADDED[0]!;
    },

    getTablemotionFeedrate(address, params) {
      const { card } = addressParts(GET_TABLEMOTION_FEEDRATE, address);
      checkCard(GET_TABLEMOTION_FEEDRATE, card);
      const { table } = namedParams(GET_TABLEMOTION_FEEDRATE, params);
      checkInteger(GET_TABLEMOTION_FEEDRATE, 'table', table, 0, 32767);
      I16_PADDED[0] = 0;
      if (!driver._DMC_01_get_tablemotion_feedrate) throw lacking(GET_TABLEMOTION_FEEDRATE);
      const returned = driver._DMC_01_get_tablemotion_feedrate(card, table, I16_PADDED);
      checkOutputPadding(GET_TABLEMOTION_FEEDRATE, 'feedrate', I16_PADDED);
      if (returned !== 0) throw failure(driver, GET_TABLEMOTION_FEEDRATE, returned, address);
      return I16_PADDED[0]!;
    },

    getTablemotionCurrentSpeed(address, params) {
      const { card } = addressParts(GET_TABLEMOTION_CURRENT_SPEED, address);
      checkCard(GET_TABLEMOTION_CURRENT_SPEED, card);
      const { table } = namedParams(GET_TABLEMOTION_CURRENT_SPEED, params);
      checkInteger(GET_TABLEMOTION_CURRENT_SPEED, 'table', table, 0, 32767);
      I32_PADDED[0] = 0;
      if (!driver._DMC_01_get_tablemotion_current_speed)
        throw lacking(GET_TABLEMOTION_CURRENT_SPEED);
      const returned = driver._DMC_01_get_tablemotion_current_speed(card, table, I32_PADDED);
      checkOutputPadding(GET_TABLEMOTION_CURRENT_SPEED, 'CurrentSpeed', I32_PADDED);
      if (returned !== 0) throw failure(driver, GET_TABLEMOTION_CURRENT_SPEED, returned, address);
      return I32_PADDED[0]!;
    },

    getTablemotionVectorSpeed(address, params) {
      const { card } = addressParts(GET_TABLEMOTION_VECTOR_SPEED, address);
      checkCard(GET_TABLEMOTION_VECTOR_SPEED, card);
      const { table } = namedParams(GET_TABLEMOTION_VECTOR_SPEED, params);
      checkInteger(GET_TABLEMOTION_VECTOR_SPEED, 'table', table, 0, 32767);
      F64_PADDED[0] = 0;
      if (!driver._DMC_01_get_tablemotion_vector_speed) throw lacking(GET_TABLEMOTION_VECTOR_SPEED);
      const returned = driver._DMC_01_get_tablemotion_vector_speed(card, table, F64_PADDED);
      checkOutputPadding(GET_TABLEMOTION_VECTOR_SPEED, 'vectorspeed', F64_PADDED);
      if (returned !== 0) throw failure(driver, GET_TABLEMOTION_VECTOR_SPEED, returned, address);
      return F64_PADDED[0]!;
    },

    getTableMotionNowMotionNo(address, params) {
      const { card } = addressParts(GET_TABLE_MOTION_NOW_MOTION_NO, address);
      checkCard(GET_TABLE_MOTION_NOW_MOTION_NO, card);
      const { table } = namedParams(GET_TABLE_MOTION_NOW_MOTION_NO, params);
      checkInteger(GET_TABLE_MOTION_NOW_MOTION_NO, 'table', table, 0, 32767);
      U32_PADDED[0] = 0;
      if (!driver._DMC_01_Get_TableMotion_Now_MotionNo)
        throw lacking(GET_TABLE_MOTION_NOW_MOTION_NO);
      const returned = driver._DMC_01_Get_TableMotion_Now_MotionNo(card, table, U32_PADDED);
      checkOutputPadding(GET_TABLE_MOTION_NOW_MOTION_NO, 'MotionNo', U32_PADDED);
      if (returned !== 0) throw failure(driver, GET_TABLE_MOTION_NOW_MOTION_NO, returned, address);
      return U32_PADDED[0]!;
    },
  };
}
