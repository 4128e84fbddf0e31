// Generated from spec/functions/pvt.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Moves by position, speed and time: beyond the manual. */
export interface PvtDriver {
  /**
   * Passes points at given times and speeds.
   *
   * The lengths of its pointers are inferred from a related function.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param Position Length: `pointCount`. The points. Unit: pulse.
   * @param Time Length: `pointCount`. A time for each point. Whether it counts from the start or
   * from the point before is unknown. Unit: unknown.
   * @param Velocity Length: `pointCount`. The speed at each point. Unit: unknown.
   * @param m_r_a See `Positioning`. How coordinates are counted. The manual's examples in 34.1,
   * 40.3 and 40.4 have the two the wrong way round.
   */
  _DMC_01_Start_PVT?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Position: Float64Array,
    Time: Float64Array,
    Velocity: Float64Array,
    MotionCnt: number,
    m_r_a: number,
  ): number;
  /**
   * Passes points at given times. The card works out the speeds between the ends.
   *
   * The lengths of its pointers are inferred from a related function.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param Position Length: `pointCount`. The points. Unit: pulse.
   * @param Time Length: `pointCount`. A time for each point. Whether it counts from the start or
   * from the point before is unknown. Unit: unknown.
   * @param Str_Vel The speed at the first point. Unit: unknown.
   * @param End_Vel The speed at the last point. Unit: unknown.
   * @param m_r_a See `Positioning`. How coordinates are counted. The manual's examples in 34.1,
   * 40.3 and 40.4 have the two the wrong way round.
   */
  _DMC_01_Start_PVTComplete?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Position: Float64Array,
    Time: Float64Array,
    Str_Vel: number,
    End_Vel: number,
    MotionCnt: number,
    m_r_a: number,
  ): number;
  /**
   * Probably releases the PVT moves of several axes in one cycle.
   *
   * The lengths of its pointers are inferred from a related function.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. The known
   * dispatchers do not export it; the card DLL does. It is not simulated.
   *
   * @param AxisArray Length: `axisCount`. Probably the node of each axis.
   */
  _DMC_01_Start_PVT_Enable?(CardNo: number, AxisNum: number, AxisArray: Uint16Array): number;
  /**
   * Counts the points of a PVT move.
   *
   * The lengths of its pointers are inferred from a related function.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param count Output. Length: 1. Probably the number of the running one.
   */
  _DMC_01_get_PVT_cnt?(CardNo: number, NodeID: number, SlotID: number, count: Uint32Array): number;
}

export const PVT_FUNCTIONS: Record<keyof PvtDriver, FunctionInfo> = {
  _DMC_01_Start_PVT: {
    name: 'startPVT',
    summary: 'Passes points at given times and speeds.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Position', type: 'F64*', role: 'input', length: { param: 'MotionCnt', per: 1 } },
      { c: 'Time', type: 'F64*', role: 'input', length: { param: 'MotionCnt', per: 1 } },
      { c: 'Velocity', type: 'F64*', role: 'input', length: { param: 'MotionCnt', per: 1 } },
      { c: 'MotionCnt', type: 'I32', role: 'length' },
      { c: 'm_r_a', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_Start_PVTComplete: {
    name: 'startPVTComplete',
    summary: 'Passes points at given times. The card works out the speeds between the ends.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Position', type: 'F64*', role: 'input', length: { param: 'MotionCnt', per: 1 } },
      { c: 'Time', type: 'F64*', role: 'input', length: { param: 'MotionCnt', per: 1 } },
      { c: 'Str_Vel', type: 'F64', role: 'input' },
      { c: 'End_Vel', type: 'F64', role: 'input' },
      { c: 'MotionCnt', type: 'I32', role: 'length' },
      { c: 'm_r_a', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_Start_PVT_Enable: {
    name: 'startPVTEnable',
    summary: 'Probably releases the PVT moves of several axes in one cycle.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'AxisNum', type: 'U16', role: 'length' },
      { c: 'AxisArray', type: 'U16*', role: 'input', length: { param: 'AxisNum', per: 1 } },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    onlyIn: 'cardLibrary',
    since: 2020,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_get_PVT_cnt: {
    name: 'getPVTCnt',
    summary: 'Counts the points of a PVT move.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'count', type: 'U32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
};
