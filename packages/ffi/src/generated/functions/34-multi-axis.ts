// Generated from spec/functions/34-multi-axis.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Lines on many axes: chapter 34 of the manual. */
export interface MultiAxisDriver {
  /**
   * Moves up to 12 axes along a line.
   *
   * See manual 34.1. Devices: servo, pulseMode2.
   *
   * @param NodeID Length: `axisCount`.
   * @param SlotID Length: `axisCount`.
   * @param DistArrary Length: `axisCount`. Distances or positions, as `positioning` says. Unit:
   * pulse.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the stop. Unit: s. Range: 0 to 1000.
   * @param m_curve See `Curve`. The shape of a speed ramp.
   * @param m_r_a See `Positioning`. How coordinates are counted. The manual's examples in 34.1,
   * 40.3 and 40.4 have the two the wrong way round.
   */
  _DMC_01_multi_axes_move(
    CardNo: number,
    AxisNum: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    DistArrary: Int32Array,
    StrVel: number,
    MaxVel: number,
    Tacc: number,
    Tdec: number,
    m_curve: number,
    m_r_a: number,
  ): number;
  /**
   * Chooses how the speed of a line is measured.
   *
   * Assumed: With mode 1 the speed of a line is that of its longest axis; with 0 it is the speed
   * along the path.
   *
   * See manual 34.2 (number inferred). Devices: servo, pulseMode2.
   *
   * @param Mode Taken to be 0 for along the path, and 1 for along the longest axis. It rests on
   * the assumption `speedMasterMode`.
   */
  _DMC_01_liner_speed_master(CardNo: number, NodeID: number, SlotID: number, Mode: number): number;
  /**
   * Moves up to 12 axes along a line with its own start, cruise and end speeds.
   *
   * See manual 34.3. Devices: servo, pulseMode2.
   *
   * @param NodeID Length: `axisCount`.
   * @param SlotID Length: `axisCount`.
   * @param DistArrary Length: `axisCount`. Distances or positions, as `positioning` says. Unit:
   * pulse.
   * @param StrVel The speed at which the move sets off. It may exceed the cruise speed. Unit:
   * pulse/s. Range: 0 or more.
   * @param ConstVel The speed between the two ramps. Unit: pulse/s. Range: 1 or more.
   * @param EndVel The speed on arrival. It may exceed the cruise speed. Unit: pulse/s. Range: 0
   * or more.
   * @param Tphase1 The time from start speed to cruise speed. Unit: s. Range: 0 to 1000.
   * @param Tphase2 The time from cruise speed to end speed. Unit: s. Range: 0 to 1000.
   * @param m_curve See `Curve`. The shape of a speed ramp.
   * @param m_r_a See `Positioning`. How coordinates are counted. The manual's examples in 34.1,
   * 40.3 and 40.4 have the two the wrong way round.
   */
  _DMC_01_start_v3_multi_axes(
    CardNo: number,
    AxisNum: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    DistArrary: Int32Array,
    StrVel: number,
    ConstVel: number,
    EndVel: number,
    Tphase1: number,
    Tphase2: number,
    m_curve: number,
    m_r_a: number,
  ): number;
}

export const MULTI_AXIS_FUNCTIONS: Record<keyof MultiAxisDriver, FunctionInfo> = {
  _DMC_01_multi_axes_move: {
    name: 'multiAxesMove',
    section: '34.1',
    summary: 'Moves up to 12 axes along a line.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'AxisNum', type: 'U16', role: 'count' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: { param: 'AxisNum', per: 1 } },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: { param: 'AxisNum', per: 1 } },
      { c: 'DistArrary', type: 'I32*', role: 'input', length: { param: 'AxisNum', per: 1 } },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
      { c: 'm_curve', type: 'U16', role: 'input' },
      { c: 'm_r_a', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_liner_speed_master: {
    name: 'linerSpeedMaster',
    section: '34.2',
    summary: 'Chooses how the speed of a line is measured.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Mode', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_start_v3_multi_axes: {
    name: 'startV3MultiAxes',
    section: '34.3',
    summary: 'Moves up to 12 axes along a line with its own start, cruise and end speeds.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'AxisNum', type: 'U16', role: 'count' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: { param: 'AxisNum', per: 1 } },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: { param: 'AxisNum', per: 1 } },
      { c: 'DistArrary', type: 'I32*', role: 'input', length: { param: 'AxisNum', per: 1 } },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'ConstVel', type: 'I32', role: 'input' },
      { c: 'EndVel', type: 'I32', role: 'input' },
      { c: 'Tphase1', type: 'F64', role: 'input' },
      { c: 'Tphase2', type: 'F64', role: 'input' },
      { c: 'm_curve', type: 'U16', role: 'input' },
      { c: 'm_r_a', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
};
