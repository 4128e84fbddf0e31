// Generated from spec/functions/19-lines-xy.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Lines on two axes: chapter 19 of the manual. */
export interface LinesXyDriver {
  /**
   * Moves two axes along a line by given distances, with trapezoidal ramps.
   *
   * See manual 19.1. Devices: servo, pulseMode2.
   *
   * @param DisX The travel of the first axis. Unit: pulse.
   * @param DisY The travel of the second axis. Unit: pulse.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the stop. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_start_tr_move_xy(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    DisX: number,
    DisY: number,
    StrVel: number,
    MaxVel: number,
    Tacc: number,
    Tdec: number,
  ): number;
  /**
   * Moves two axes along a line by given distances, with S-curve ramps.
   *
   * See manual 19.2. Devices: servo, pulseMode2.
   *
   * @param DisX The travel of the first axis. Unit: pulse.
   * @param DisY The travel of the second axis. Unit: pulse.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the stop. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_start_sr_move_xy(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    DisX: number,
    DisY: number,
    StrVel: number,
    MaxVel: number,
    Tacc: number,
    Tdec: number,
  ): number;
  /**
   * Moves two axes along a line to a point, with trapezoidal ramps.
   *
   * See manual 19.3. Devices: servo, pulseMode2.
   *
   * @param DisX Where the first axis ends. Unit: pulse.
   * @param DisY Where the second axis ends. Unit: pulse.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the stop. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_start_ta_move_xy(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    DisX: number,
    DisY: number,
    StrVel: number,
    MaxVel: number,
    Tacc: number,
    Tdec: number,
  ): number;
  /**
   * Moves two axes along a line to a point, with S-curve ramps.
   *
   * See manual 19.4. Devices: servo, pulseMode2.
   *
   * @param DisX Where the first axis ends. Unit: pulse.
   * @param DisY Where the second axis ends. Unit: pulse.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the stop. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_start_sa_move_xy(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    DisX: number,
    DisY: number,
    StrVel: number,
    MaxVel: number,
    Tacc: number,
    Tdec: number,
  ): number;
  /**
   * Moves two axes along a line with its own start, cruise and end speeds.
   *
   * See manual 19.5. Devices: servo, pulseMode2.
   *
   * @param DisX A distance or a position, as `positioning` says. Unit: pulse.
   * @param DisY A distance or a position, as `positioning` says. Unit: pulse.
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
  _DMC_01_start_v3_move_xy(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    DisX: number,
    DisY: number,
    StrVel: number,
    ConstVel: number,
    EndVel: number,
    Tphase1: number,
    Tphase2: number,
    m_curve: number,
    m_r_a: number,
  ): number;
}

export const LINES_XY_FUNCTIONS: Record<keyof LinesXyDriver, FunctionInfo> = {
  _DMC_01_start_tr_move_xy: {
    name: 'startTrMoveXy',
    section: '19.1',
    summary: 'Moves two axes along a line by given distances, with trapezoidal ramps.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: 2 },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 2 },
      { c: 'DisX', type: 'I32', role: 'input' },
      { c: 'DisY', type: 'I32', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_start_sr_move_xy: {
    name: 'startSrMoveXy',
    section: '19.2',
    summary: 'Moves two axes along a line by given distances, with S-curve ramps.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: 2 },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 2 },
      { c: 'DisX', type: 'I32', role: 'input' },
      { c: 'DisY', type: 'I32', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_start_ta_move_xy: {
    name: 'startTaMoveXy',
    section: '19.3',
    summary: 'Moves two axes along a line to a point, with trapezoidal ramps.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: 2 },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 2 },
      { c: 'DisX', type: 'I32', role: 'input' },
      { c: 'DisY', type: 'I32', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_start_sa_move_xy: {
    name: 'startSaMoveXy',
    section: '19.4',
    summary: 'Moves two axes along a line to a point, with S-curve ramps.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: 2 },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 2 },
      { c: 'DisX', type: 'I32', role: 'input' },
      { c: 'DisY', type: 'I32', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_start_v3_move_xy: {
    name: 'startV3MoveXy',
    section: '19.5',
    summary: 'Moves two axes along a line with its own start, cruise and end speeds.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: 2 },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 2 },
      { c: 'DisX', type: 'I32', role: 'input' },
      { c: 'DisY', type: 'I32', role: 'input' },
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
