// Generated from spec/functions/pvt.yaml. Do not edit: change the spec and run `generate`.
import { type Address, type CardAddress, type Driver, Positioning } from '@pci-dmc/ffi';
import { addressParts, checkCard } from '../../calls/addresses.js';
import { I32_MAX, checkEnum, checkNumber, lengthOf, namedParams } from '../../calls/checks.js';
import { copyList } from '../../calls/marshal.js';
import {
  PADDING,
  checkInputPadding,
  checkOutputPadding,
  markPadding,
} from '../../calls/padding.js';
import { failure, lacking, remarkOrThrow } from '../../calls/status.js';
import { checkSlot } from '../parts/slot-address.js';

/** The parameters of `startPVT`. */
export interface StartPVTParams {
  /** The points. Unit: pulse. Length: `pointCount`. In C: `F64* Position`. */
  readonly positions: readonly number[];
  /**
   * A time for each point. Whether it counts from the start or from the point before is unknown.
   * Unit: unknown. Length: `pointCount`. In C: `F64* Time`.
   */
  readonly times: readonly number[];
  /** The speed at each point. Unit: unknown. Length: `pointCount`. In C: `F64* Velocity`. */
  readonly velocities: readonly number[];
  /**
   * How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4 have the two the
   * wrong way round. In C: `U16 m_r_a`.
   */
  readonly positioning: Positioning;
}

/** The parameters of `startPVTComplete`. */
export interface StartPVTCompleteParams {
  /** The points. Unit: pulse. Length: `pointCount`. In C: `F64* Position`. */
  readonly positions: readonly number[];
  /**
   * A time for each point. Whether it counts from the start or from the point before is unknown.
   * Unit: unknown. Length: `pointCount`. In C: `F64* Time`.
   */
  readonly times: readonly number[];
  /** The speed at the first point. Unit: unknown. In C: `F64 Str_Vel`. */
  readonly startVelocity: number;
  /** The speed at the last point. Unit: unknown. In C: `F64 End_Vel`. */
  readonly endVelocity: number;
  /**
   * How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4 have the two the
   * wrong way round. In C: `U16 m_r_a`.
   */
  readonly positioning: Positioning;
}

/** The parameters of `startPVTEnable`. */
export interface StartPVTEnableParams {
  /** Probably the node of each axis. Length: `axisCount`. In C: `U16* AxisArray`. */
  readonly nodes: readonly number[];
}

/** Moves by position, speed and time: beyond the manual. */
export interface PvtApi {
  /**
   * Passes points at given times and speeds.
   *
   * C: `_DMC_01_Start_PVT`, no section in the manual. It needs Delta's library of 2017 or later.
   * It is not simulated.
   */
  startPVT(address: Address, params: StartPVTParams): void;
  /**
   * Passes points at given times. The card works out the speeds between the ends.
   *
   * C: `_DMC_01_Start_PVTComplete`, no section in the manual. It needs Delta's library of 2017
   * or later. It is not simulated.
   */
  startPVTComplete(address: Address, params: StartPVTCompleteParams): void;
  /**
   * Probably releases the PVT moves of several axes in one cycle.
   *
   * C: `_DMC_01_Start_PVT_Enable`, no section in the manual. It needs Delta's library of 2020 or
   * later. The known dispatchers do not export it; the card DLL does. It is not simulated.
   */
  startPVTEnable(address: CardAddress, params: StartPVTEnableParams): void;
  /**
   * Counts the points of a PVT move.
   *
   * C: `_DMC_01_get_PVT_cnt`, no section in the manual. It needs Delta's library of 2017 or
   * later. It is not simulated.
   *
   * @returns Probably the number of the running one.
   */
  getPVTCnt(address: Address): number;
}

const START_PVT = {
  name: 'startPVT',
  symbol: '_DMC_01_Start_PVT',
  params: ['positions', 'times', 'velocities', 'positioning'],
};
const START_PVT_COMPLETE = {
  name: 'startPVTComplete',
  symbol: '_DMC_01_Start_PVTComplete',
  params: ['positions', 'times', 'startVelocity', 'endVelocity', 'positioning'],
};
const START_PVT_ENABLE = {
  name: 'startPVTEnable',
  symbol: '_DMC_01_Start_PVT_Enable',
  params: ['nodes'],
};
const GET_PVT_CNT = { name: 'getPVTCnt', symbol: '_DMC_01_get_PVT_cnt' };

// Reused, because a new typed array costs more than the call that it is passed to.
const U32_PADDED = markPadding(new Uint32Array(1 + PADDING));

export function createPvtApi(driver: Driver): PvtApi {
  return {
    startPVT(address, params) {
      const { card, node, slot = 0 } = addressParts(START_PVT, address);
      checkSlot(START_PVT, card, node, slot);
      const { positions, times, velocities, positioning } = namedParams(START_PVT, params);
      const pointCount = lengthOf(START_PVT, 'positions', positions, 1, I32_MAX);
      const positionsIn = copyList(
        START_PVT,
        'positions',
        positions,
        new Float64Array(pointCount + PADDING),
        pointCount,
        -Infinity,
        Infinity,
      );
      const timesIn = copyList(
        START_PVT,
        'times',
        times,
        new Float64Array(pointCount + PADDING),
        pointCount,
        -Infinity,
        Infinity,
      );
      const velocitiesIn = copyList(
        START_PVT,
        'velocities',
        velocities,
        new Float64Array(pointCount + PADDING),
        pointCount,
        -Infinity,
        Infinity,
      );
      checkEnum(START_PVT, 'positioning', positioning, Positioning, 'Positioning');
      if (!driver._DMC_01_Start_PVT) throw lacking(START_PVT);
      const returned = driver._DMC_01_Start_PVT(
        card,
        node,
        slot,
        positionsIn,
        timesIn,
        velocitiesIn,
        pointCount,
        positioning,
      );
      checkInputPadding(START_PVT, 'Position', positionsIn);
      checkInputPadding(START_PVT, 'Time', timesIn);
      checkInputPadding(START_PVT, 'Velocity', velocitiesIn);
      if (returned !== 0) remarkOrThrow(driver, START_PVT, returned, address);
    },

    startPVTComplete(address, params) {
      const { card, node, slot = 0 } = addressParts(START_PVT_COMPLETE, address);
      checkSlot(START_PVT_COMPLETE, card, node, slot);
      const { positions, times, startVelocity, endVelocity, positioning } = namedParams(
        START_PVT_COMPLETE,
        params,
      );
      const pointCount = lengthOf(START_PVT_COMPLETE, 'positions', positions, 1, I32_MAX);
      const positionsIn = copyList(
        START_PVT_COMPLETE,
        'positions',
        positions,
        new Float64Array(pointCount + PADDING),
        pointCount,
        -Infinity,
        Infinity,
      );
      const timesIn = copyList(
        START_PVT_COMPLETE,
        'times',
        times,
        new Float64Array(pointCount + PADDING),
        pointCount,
        -Infinity,
        Infinity,
      );
      checkNumber(START_PVT_COMPLETE, 'startVelocity', startVelocity, -Infinity, Infinity);
      checkNumber(START_PVT_COMPLETE, 'endVelocity', endVelocity, -Infinity, Infinity);
      checkEnum(START_PVT_COMPLETE, 'positioning', positioning, Positioning, 'Positioning');
      if (!driver._DMC_01_Start_PVTComplete) throw lacking(START_PVT_COMPLETE);
      const returned = driver._DMC_01_Start_PVTComplete(
        card,
        node,
        slot,
        positionsIn,
        timesIn,
        startVelocity,
        endVelocity,
        pointCount,
        positioning,
      );
      checkInputPadding(START_PVT_COMPLETE, 'Position', positionsIn);
      checkInputPadding(START_PVT_COMPLETE, 'Time', timesIn);
      if (returned !== 0) remarkOrThrow(driver, START_PVT_COMPLETE, returned, address);
    },

    startPVTEnable(address, params) {
      const { card } = addressParts(START_PVT_ENABLE, address);
      checkCard(START_PVT_ENABLE, card);
      const { nodes } = namedParams(START_PVT_ENABLE, params);
      const axisCount = lengthOf(START_PVT_ENABLE, 'nodes', nodes, 1, 12);
      const nodesIn = copyList(
        START_PVT_ENABLE,
        'nodes',
        nodes,
        new Uint16Array(axisCount + PADDING),
        axisCount,
        0,
        65535,
      );
      if (!driver._DMC_01_Start_PVT_Enable) throw lacking(START_PVT_ENABLE);
      const returned = driver._DMC_01_Start_PVT_Enable(card, axisCount, nodesIn);
      checkInputPadding(START_PVT_ENABLE, 'AxisArray', nodesIn);
      if (returned !== 0) remarkOrThrow(driver, START_PVT_ENABLE, returned, address);
    },

    getPVTCnt(address) {
      const { card, node, slot = 0 } = addressParts(GET_PVT_CNT, address);
      checkSlot(GET_PVT_CNT, card, node, slot);
      U32_PADDED[0] = 0;
      if (!driver._DMC_01_get_PVT_cnt) throw lacking(GET_PVT_CNT);
      const returned = driver._DMC_01_get_PVT_cnt(card, node, slot, U32_PADDED);
      checkOutputPadding(GET_PVT_CNT, 'count', U32_PADDED);
      if (returned !== 0) throw failure(driver, GET_PVT_CNT, returned, address);
      return U32_PADDED[0]!;
    },
  };
}
