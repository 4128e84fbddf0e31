// Generated from spec/functions/21-lines-xyz.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Lines on three axes: chapter 21 of the manual. */
export interface LinesXyzDriver {
  /**
   * Moves three axes along a line by given distances, with trapezoidal ramps.
   *
   * See manual 21.1. Devices: servo, pulseMode2.
   *
   * @param DisX The travel of the first axis. Unit: pulse.
   * @param DisY The travel of the second axis. Unit: pulse.
   * @param DisZ The travel of the third axis. Unit: pulse.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the stop. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_start_tr_move_xyz(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    DisX: number,
    DisY: number,
    DisZ: number,
    StrVel: number,
    MaxVel: number,
    Tacc: number,
    Tdec: number,
  ): number;
  /**
   * Moves three axes along a line by given distances, with S-curve ramps.
   *
   * See manual 21.2. Devices: servo, pulseMode2.
   *
   * @param DisX The travel of the first axis. Unit: pulse.
   * @param DisY The travel of the second axis. Unit: pulse.
   * @param DisZ The travel of the third axis. Unit: pulse.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the stop. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_start_sr_move_xyz(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    DisX: number,
    DisY: number,
    DisZ: number,
    StrVel: number,
    MaxVel: number,
    Tacc: number,
    Tdec: number,
  ): number;
  /**
   * Moves three axes along a line to a point, with trapezoidal ramps.
   *
   * See manual 21.3. Devices: servo, pulseMode2.
   *
   * @param DisX Where the first axis ends. Unit: pulse.
   * @param DisY Where the second axis ends. Unit: pulse.
   * @param DisZ Where the third axis ends. Unit: pulse.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the stop. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_start_ta_move_xyz(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    DisX: number,
    DisY: number,
    DisZ: number,
    StrVel: number,
    MaxVel: number,
    Tacc: number,
    Tdec: number,
  ): number;
  /**
   * Moves three axes along a line to a point, with S-curve ramps.
   *
   * See manual 21.4. Devices: servo, pulseMode2.
   *
   * @param DisX Where the first axis ends. Unit: pulse.
   * @param DisY Where the second axis ends. Unit: pulse.
   * @param DisZ Where the third axis ends. Unit: pulse.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the stop. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_start_sa_move_xyz(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    DisX: number,
    DisY: number,
    DisZ: number,
    StrVel: number,
    MaxVel: number,
    Tacc: number,
    Tdec: number,
  ): number;
  /**
   * Moves three axes along a line with its own start, cruise and end speeds.
   *
   * See manual 21.5. Devices: servo, pulseMode2.
   *
   * @param DisX A distance or a position, as `positioning` says. Unit: pulse.
   * @param DisY A distance or a position, as `positioning` says. Unit: pulse.
   * @param DisZ A distance or a position, as `positioning` says. Unit: pulse.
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
  _DMC_01_start_v3_move_xyz(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    DisX: number,
    DisY: number,
    DisZ: number,
    StrVel: number,
    ConstVel: number,
    EndVel: number,
    Tphase1: number,
    Tphase2: number,
    m_curve: number,
    m_r_a: number,
  ): number;
}

export const LINES_XYZ_FUNCTIONS: Record<keyof LinesXyzDriver, FunctionInfo> = {
  _DMC_01_start_tr_move_xyz: {
    name: 'startTrMoveXyz',
    section: '21.1',
    summary: 'Moves three axes along a line by given distances, with trapezoidal ramps.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: 3 },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 3 },
      { c: 'DisX', type: 'I32', role: 'input' },
      { c: 'DisY', type: 'I32', role: 'input' },
      { c: 'DisZ', type: 'I32', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_start_sr_move_xyz: {
    name: 'startSrMoveXyz',
    section: '21.2',
    summary: 'Moves three axes along a line by given distances, with S-curve ramps.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: 3 },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 3 },
      { c: 'DisX', type: 'I32', role: 'input' },
      { c: 'DisY', type: 'I32', role: 'input' },
      { c: 'DisZ', type: 'I32', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_start_ta_move_xyz: {
    name: 'startTaMoveXyz',
    section: '21.3',
    summary: 'Moves three axes along a line to a point, with trapezoidal ramps.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: 3 },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 3 },
      { c: 'DisX', type: 'I32', role: 'input' },
      { c: 'DisY', type: 'I32', role: 'input' },
      { c: 'DisZ', type: 'I32', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_start_sa_move_xyz: {
    name: 'startSaMoveXyz',
    section: '21.4',
    summary: 'Moves three axes along a line to a point, with S-curve ramps.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: 3 },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 3 },
      { c: 'DisX', type: 'I32', role: 'input' },
      { c: 'DisY', type: 'I32', role: 'input' },
      { c: 'DisZ', type: 'I32', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_start_v3_move_xyz: {
    name: 'startV3MoveXyz',
    section: '21.5',
    summary: 'Moves three axes along a line with its own start, cruise and end speeds.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: 3 },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 3 },
      { c: 'DisX', type: 'I32', role: 'input' },
      { c: 'DisY', type: 'I32', role: 'input' },
      { c: 'DisZ', type: 'I32', role: 'input' },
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
