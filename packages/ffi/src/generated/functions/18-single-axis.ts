// Generated from spec/functions/18-single-axis.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Single-axis moves: chapter 18 of the manual. */
export interface SingleAxisDriver {
  /**
   * Moves an axis by a distance, with trapezoidal ramps.
   *
   * See manual 18.1. Devices: servo, pulseMode2.
   *
   * @param Dist The travel, with its sign. Unit: pulse.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the stop. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_start_tr_move(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Dist: number,
    StrVel: number,
    MaxVel: number,
    Tacc: number,
    Tdec: number,
  ): number;
  /**
   * Moves an axis by a distance, with S-curve ramps.
   *
   * See manual 18.2. Devices: servo, pulseMode2.
   *
   * @param Dist The travel, with its sign. Unit: pulse.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the stop. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_start_sr_move(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Dist: number,
    StrVel: number,
    MaxVel: number,
    Tacc: number,
    Tdec: number,
  ): number;
  /**
   * Moves an axis to a position, with trapezoidal ramps.
   *
   * See manual 18.3. Devices: servo, pulseMode2.
   *
   * @param Dist Where it ends. Unit: pulse.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the stop. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_start_ta_move(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Dist: number,
    StrVel: number,
    MaxVel: number,
    Tacc: number,
    Tdec: number,
  ): number;
  /**
   * Moves an axis to a position, with S-curve ramps.
   *
   * See manual 18.4 (number inferred). Devices: servo, pulseMode2.
   *
   * @param Dist Where it ends. Unit: pulse.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the stop. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_start_sa_move(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Dist: number,
    StrVel: number,
    MaxVel: number,
    Tacc: number,
    Tdec: number,
  ): number;
  /**
   * Gives the running move a new target. The buffer must be empty.
   *
   * See manual 18.5. Devices: servo, pulseMode2.
   *
   * @param NewPos The new target. Unit: pulse.
   */
  _DMC_01_p_change(CardNo: number, NodeID: number, SlotID: number, NewPos: number): number;
  /**
   * Gives the running move a new speed. For an interpolated move, address its first axis.
   *
   * See manual 18.6. Devices: servo, pulseMode2.
   *
   * @param NewSpeed The new top speed. Unit: pulse/s. Range: 0 or more.
   * @param sec The time taken to reach it. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_v_change(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    NewSpeed: number,
    sec: number,
  ): number;
  /**
   * Moves an axis by two distances at two speeds, with trapezoidal ramps. The speed changes
   * after the first.
   *
   * Assumed: The 2seg moves begin to change speed where the first segment ends. The 2seg2 moves
   * have finished changing there.
   *
   * See manual 18.7. Devices: servo, pulseMode2.
   *
   * @param Dist The length of the first segment. Unit: pulse.
   * @param Dist2 The length of the second segment. It must have the sign of the first. Unit:
   * pulse.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed of the first segment. Unit: pulse/s. Range: 1 or more.
   * @param MaxVel2 The top speed of the second segment. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to the first top speed. Unit: s. Range: 0 to 1000.
   * @param Tsec The time from one top speed to the other. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from the second top speed to the stop. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_start_tr_move_2seg(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Dist: number,
    Dist2: number,
    StrVel: number,
    MaxVel: number,
    MaxVel2: number,
    Tacc: number,
    Tsec: number,
    Tdec: number,
  ): number;
  /**
   * Moves an axis by two distances at two speeds, with S-curve ramps. The speed changes after
   * the first.
   *
   * Assumed: The 2seg moves begin to change speed where the first segment ends. The 2seg2 moves
   * have finished changing there.
   *
   * See manual 18.8. Devices: servo, pulseMode2.
   *
   * @param Dist The length of the first segment. Unit: pulse.
   * @param Dist2 The length of the second segment. It must have the sign of the first. Unit:
   * pulse.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed of the first segment. Unit: pulse/s. Range: 1 or more.
   * @param MaxVel2 The top speed of the second segment. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to the first top speed. Unit: s. Range: 0 to 1000.
   * @param Tsec The time from one top speed to the other. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from the second top speed to the stop. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_start_sr_move_2seg(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Dist: number,
    Dist2: number,
    StrVel: number,
    MaxVel: number,
    MaxVel2: number,
    Tacc: number,
    Tsec: number,
    Tdec: number,
  ): number;
  /**
   * Moves an axis through two positions at two speeds, with trapezoidal ramps. The speed changes
   * after the first.
   *
   * Assumed: The 2seg moves begin to change speed where the first segment ends. The 2seg2 moves
   * have finished changing there.
   *
   * See manual 18.9. Devices: servo, pulseMode2.
   *
   * @param Dist Where the first segment ends. Unit: pulse.
   * @param Dist2 Where the second segment ends. It must lie further along. Unit: pulse.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed of the first segment. Unit: pulse/s. Range: 1 or more.
   * @param MaxVel2 The top speed of the second segment. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to the first top speed. Unit: s. Range: 0 to 1000.
   * @param Tsec The time from one top speed to the other. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from the second top speed to the stop. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_start_ta_move_2seg(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Dist: number,
    Dist2: number,
    StrVel: number,
    MaxVel: number,
    MaxVel2: number,
    Tacc: number,
    Tsec: number,
    Tdec: number,
  ): number;
  /**
   * Moves an axis through two positions at two speeds, with S-curve ramps. The speed changes
   * after the first.
   *
   * Assumed: The 2seg moves begin to change speed where the first segment ends. The 2seg2 moves
   * have finished changing there.
   *
   * See manual 18.10. Devices: servo, pulseMode2.
   *
   * @param Dist Where the first segment ends. Unit: pulse.
   * @param Dist2 Where the second segment ends. It must lie further along. Unit: pulse.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed of the first segment. Unit: pulse/s. Range: 1 or more.
   * @param MaxVel2 The top speed of the second segment. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to the first top speed. Unit: s. Range: 0 to 1000.
   * @param Tsec The time from one top speed to the other. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from the second top speed to the stop. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_start_sa_move_2seg(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Dist: number,
    Dist2: number,
    StrVel: number,
    MaxVel: number,
    MaxVel2: number,
    Tacc: number,
    Tsec: number,
    Tdec: number,
  ): number;
  /**
   * Moves an axis by two distances at two speeds, with trapezoidal ramps. The speed changes
   * within the first.
   *
   * Assumed: The 2seg moves begin to change speed where the first segment ends. The 2seg2 moves
   * have finished changing there.
   *
   * See manual 18.11. Devices: servo, pulseMode2.
   *
   * @param Dist The length of the first segment. Unit: pulse.
   * @param Dist2 The length of the second segment. It must have the sign of the first. Unit:
   * pulse.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed of the first segment. Unit: pulse/s. Range: 1 or more.
   * @param MaxVel2 The top speed of the second segment. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to the first top speed. Unit: s. Range: 0 to 1000.
   * @param Tsec The time from one top speed to the other. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from the second top speed to the stop. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_start_tr_move_2seg2(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Dist: number,
    Dist2: number,
    StrVel: number,
    MaxVel: number,
    MaxVel2: number,
    Tacc: number,
    Tsec: number,
    Tdec: number,
  ): number;
  /**
   * Moves an axis by two distances at two speeds, with S-curve ramps. The speed changes within
   * the first.
   *
   * Assumed: The 2seg moves begin to change speed where the first segment ends. The 2seg2 moves
   * have finished changing there.
   *
   * See manual 18.12. Devices: servo, pulseMode2.
   *
   * @param Dist The length of the first segment. Unit: pulse.
   * @param Dist2 The length of the second segment. It must have the sign of the first. Unit:
   * pulse.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed of the first segment. Unit: pulse/s. Range: 1 or more.
   * @param MaxVel2 The top speed of the second segment. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to the first top speed. Unit: s. Range: 0 to 1000.
   * @param Tsec The time from one top speed to the other. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from the second top speed to the stop. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_start_sr_move_2seg2(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Dist: number,
    Dist2: number,
    StrVel: number,
    MaxVel: number,
    MaxVel2: number,
    Tacc: number,
    Tsec: number,
    Tdec: number,
  ): number;
  /**
   * Moves an axis through two positions at two speeds, with trapezoidal ramps. The speed changes
   * before the first.
   *
   * Assumed: The 2seg moves begin to change speed where the first segment ends. The 2seg2 moves
   * have finished changing there.
   *
   * See manual 18.13. Devices: servo, pulseMode2.
   *
   * @param Dist Where the first segment ends. Unit: pulse.
   * @param Dist2 Where the second segment ends. It must lie further along. Unit: pulse.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed of the first segment. Unit: pulse/s. Range: 1 or more.
   * @param MaxVel2 The top speed of the second segment. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to the first top speed. Unit: s. Range: 0 to 1000.
   * @param Tsec The time from one top speed to the other. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from the second top speed to the stop. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_start_ta_move_2seg2(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Dist: number,
    Dist2: number,
    StrVel: number,
    MaxVel: number,
    MaxVel2: number,
    Tacc: number,
    Tsec: number,
    Tdec: number,
  ): number;
  /**
   * Moves an axis through two positions at two speeds, with S-curve ramps. The speed changes
   * before the first.
   *
   * Assumed: The 2seg moves begin to change speed where the first segment ends. The 2seg2 moves
   * have finished changing there.
   *
   * See manual 18.14. Devices: servo, pulseMode2.
   *
   * @param Dist Where the first segment ends. Unit: pulse.
   * @param Dist2 Where the second segment ends. It must lie further along. Unit: pulse.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed of the first segment. Unit: pulse/s. Range: 1 or more.
   * @param MaxVel2 The top speed of the second segment. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to the first top speed. Unit: s. Range: 0 to 1000.
   * @param Tsec The time from one top speed to the other. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from the second top speed to the stop. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_start_sa_move_2seg2(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Dist: number,
    Dist2: number,
    StrVel: number,
    MaxVel: number,
    MaxVel2: number,
    Tacc: number,
    Tsec: number,
    Tdec: number,
  ): number;
  /**
   * Overrides the speed of running, buffered or future moves.
   *
   * See manual 18.15. Devices: servo, pulseMode2.
   *
   * @param Mode See `FeedOverrideMode`. What a feed override changes.
   * @param New_Speed Pulses a second, or a percentage in Percent mode. Range: 0 or more.
   * @param sec The time taken to reach the new speed. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_feedrate_overwrite(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Mode: number,
    New_Speed: number,
    sec: number,
  ): number;
  /**
   * Moves an axis with its own start, cruise and end speeds.
   *
   * See manual 18.16. Devices: servo, pulseMode2.
   *
   * @param Dist A distance or a position, as `positioning` says. Unit: pulse.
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
  _DMC_01_start_v3_move(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Dist: number,
    StrVel: number,
    ConstVel: number,
    EndVel: number,
    Tphase1: number,
    Tphase2: number,
    m_curve: number,
    m_r_a: number,
  ): number;
}

export const SINGLE_AXIS_FUNCTIONS: Record<keyof SingleAxisDriver, FunctionInfo> = {
  _DMC_01_start_tr_move: {
    name: 'startTrMove',
    section: '18.1',
    summary: 'Moves an axis by a distance, with trapezoidal ramps.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Dist', type: 'I32', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_start_sr_move: {
    name: 'startSrMove',
    section: '18.2',
    summary: 'Moves an axis by a distance, with S-curve ramps.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Dist', type: 'I32', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_start_ta_move: {
    name: 'startTaMove',
    section: '18.3',
    summary: 'Moves an axis to a position, with trapezoidal ramps.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Dist', type: 'I32', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_start_sa_move: {
    name: 'startSaMove',
    section: '18.4',
    summary: 'Moves an axis to a position, with S-curve ramps.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Dist', type: 'I32', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_p_change: {
    name: 'pChange',
    section: '18.5',
    summary: 'Gives the running move a new target. The buffer must be empty.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'NewPos', type: 'I32', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_v_change: {
    name: 'vChange',
    section: '18.6',
    summary:
      'Gives the running move a new speed. For an interpolated move, address its first axis.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'NewSpeed', type: 'I32', role: 'input' },
      { c: 'sec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_start_tr_move_2seg: {
    name: 'startTrMove2seg',
    section: '18.7',
    summary:
      'Moves an axis by two distances at two speeds, with trapezoidal ramps. The speed changes after the first.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Dist', type: 'I32', role: 'input' },
      { c: 'Dist2', type: 'I32', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'MaxVel2', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tsec', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_start_sr_move_2seg: {
    name: 'startSrMove2seg',
    section: '18.8',
    summary:
      'Moves an axis by two distances at two speeds, with S-curve ramps. The speed changes after the first.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Dist', type: 'I32', role: 'input' },
      { c: 'Dist2', type: 'I32', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'MaxVel2', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tsec', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_start_ta_move_2seg: {
    name: 'startTaMove2seg',
    section: '18.9',
    summary:
      'Moves an axis through two positions at two speeds, with trapezoidal ramps. The speed changes after the first.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Dist', type: 'I32', role: 'input' },
      { c: 'Dist2', type: 'I32', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'MaxVel2', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tsec', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_start_sa_move_2seg: {
    name: 'startSaMove2seg',
    section: '18.10',
    summary:
      'Moves an axis through two positions at two speeds, with S-curve ramps. The speed changes after the first.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Dist', type: 'I32', role: 'input' },
      { c: 'Dist2', type: 'I32', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'MaxVel2', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tsec', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_start_tr_move_2seg2: {
    name: 'startTrMove2seg2',
    section: '18.11',
    summary:
      'Moves an axis by two distances at two speeds, with trapezoidal ramps. The speed changes within the first.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Dist', type: 'I32', role: 'input' },
      { c: 'Dist2', type: 'I32', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'MaxVel2', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tsec', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_start_sr_move_2seg2: {
    name: 'startSrMove2seg2',
    section: '18.12',
    summary:
      'Moves an axis by two distances at two speeds, with S-curve ramps. The speed changes within the first.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Dist', type: 'I32', role: 'input' },
      { c: 'Dist2', type: 'I32', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'MaxVel2', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tsec', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_start_ta_move_2seg2: {
    name: 'startTaMove2seg2',
    section: '18.13',
    summary:
      'Moves an axis through two positions at two speeds, with trapezoidal ramps. The speed changes before the first.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Dist', type: 'I32', role: 'input' },
      { c: 'Dist2', type: 'I32', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'MaxVel2', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tsec', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_start_sa_move_2seg2: {
    name: 'startSaMove2seg2',
    section: '18.14',
    summary:
      'Moves an axis through two positions at two speeds, with S-curve ramps. The speed changes before the first.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Dist', type: 'I32', role: 'input' },
      { c: 'Dist2', type: 'I32', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'MaxVel2', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tsec', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_feedrate_overwrite: {
    name: 'feedrateOverwrite',
    section: '18.15',
    summary: 'Overrides the speed of running, buffered or future moves.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Mode', type: 'U16', role: 'input' },
      { c: 'New_Speed', type: 'I32', role: 'input' },
      { c: 'sec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_start_v3_move: {
    name: 'startV3Move',
    section: '18.16',
    summary: 'Moves an axis with its own start, cruise and end speeds.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Dist', type: 'I32', role: 'input' },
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
