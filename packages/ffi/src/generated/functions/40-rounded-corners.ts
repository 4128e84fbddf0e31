// Generated from spec/functions/40-rounded-corners.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Rounded corners: chapter 40 of the manual. */
export interface RoundedCornersDriver {
  /**
   * Moves two axes along two lines, rounding the corner between them.
   *
   * See manual 40.1. Devices: servo, pulseMode2. The known dispatchers do not export it; the
   * card DLL does.
   *
   * @param pos1_x Where the two lines meet, on the first axis. Unit: pulse.
   * @param pos1_y Where the two lines meet, on the second axis. Unit: pulse.
   * @param pos2_x The end, on the first axis. Unit: pulse.
   * @param pos2_y The end, on the second axis. Unit: pulse.
   * @param mode See `CornerMode`. What the size of a rounded corner measures.
   * @param param What the mode measures. Unit: pulse. Range: 0 or more.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the stop. Unit: s. Range: 0 to 1000.
   * @param m_curve See `Curve`. The shape of a speed ramp.
   * @param m_r_a See `Positioning`. How coordinates are counted. The manual's examples in 34.1,
   * 40.3 and 40.4 have the two the wrong way round.
   */
  _DMC_01_start_rline_xy(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    pos1_x: number,
    pos1_y: number,
    pos2_x: number,
    pos2_y: number,
    mode: number,
    param: number,
    StrVel: number,
    MaxVel: number,
    Tacc: number,
    Tdec: number,
    m_curve: number,
    m_r_a: number,
  ): number;
  /**
   * Moves three axes along two lines, rounding the corner between them.
   *
   * See manual 40.2 (number inferred). Devices: servo, pulseMode2. The known dispatchers do not
   * export it; the card DLL does.
   *
   * @param pos1_x Where the two lines meet, on the first axis. Unit: pulse.
   * @param pos1_y Where the two lines meet, on the second axis. Unit: pulse.
   * @param pos1_z Where the two lines meet, on the third axis. Unit: pulse.
   * @param pos2_x The end, on the first axis. Unit: pulse.
   * @param pos2_y The end, on the second axis. Unit: pulse.
   * @param pos2_z The end, on the third axis. Unit: pulse.
   * @param mode See `CornerMode`. What the size of a rounded corner measures.
   * @param param What the mode measures. Unit: pulse. Range: 0 or more.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the stop. Unit: s. Range: 0 to 1000.
   * @param m_curve See `Curve`. The shape of a speed ramp.
   * @param m_r_a See `Positioning`. How coordinates are counted. The manual's examples in 34.1,
   * 40.3 and 40.4 have the two the wrong way round.
   */
  _DMC_01_start_rline_xyz(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    pos1_x: number,
    pos1_y: number,
    pos1_z: number,
    pos2_x: number,
    pos2_y: number,
    pos2_z: number,
    mode: number,
    param: number,
    StrVel: number,
    MaxVel: number,
    Tacc: number,
    Tdec: number,
    m_curve: number,
    m_r_a: number,
  ): number;
  /**
   * Rounds a corner on two axes, with its own start, cruise and end speeds.
   *
   * See manual 40.3. Devices: servo, pulseMode2.
   *
   * @param Target_Pos1_X Where the two lines meet, on the first axis. Unit: pulse.
   * @param Target_Pos1_Y Where the two lines meet, on the second axis. Unit: pulse.
   * @param Target_Pos2_X The end, on the first axis. Unit: pulse.
   * @param Target_Pos2_Y The end, on the second axis. Unit: pulse.
   * @param Mode See `CornerMode`. What the size of a rounded corner measures.
   * @param Parameter What the mode measures. Unit: pulse. Range: 0 or more.
   * @param StrVel The speed at which the move sets off. It may exceed the cruise speed. Unit:
   * pulse/s. Range: 0 or more.
   * @param ConstVel The speed between the two ramps. Unit: pulse/s. Range: 1 or more.
   * @param EndVel The speed on arrival. It may exceed the cruise speed. Unit: pulse/s. Range: 0
   * or more.
   * @param Tacc The time from start speed to cruise speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from cruise speed to end speed. Unit: s. Range: 0 to 1000.
   * @param Curve_Mode See `Curve`. The shape of a speed ramp.
   * @param R_A_Mode See `Positioning`. How coordinates are counted. The manual's examples in
   * 34.1, 40.3 and 40.4 have the two the wrong way round.
   */
  _DMC_01_start_v3_rline_xy(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    Target_Pos1_X: number,
    Target_Pos1_Y: number,
    Target_Pos2_X: number,
    Target_Pos2_Y: number,
    Mode: number,
    Parameter: number,
    StrVel: number,
    ConstVel: number,
    EndVel: number,
    Tacc: number,
    Tdec: number,
    Curve_Mode: number,
    R_A_Mode: number,
  ): number;
  /**
   * Rounds a corner on three axes, with its own start, cruise and end speeds.
   *
   * See manual 40.4. Devices: servo, pulseMode2. The manual garbles the type of `Target_Pos2_Z`.
   *
   * @param Target_Pos1_X Where the two lines meet, on the first axis. Unit: pulse.
   * @param Target_Pos1_Y Where the two lines meet, on the second axis. Unit: pulse.
   * @param Target_Pos1_Z Where the two lines meet, on the third axis. Unit: pulse.
   * @param Target_Pos2_X The end, on the first axis. Unit: pulse.
   * @param Target_Pos2_Y The end, on the second axis. Unit: pulse.
   * @param Target_Pos2_Z The end, on the third axis. Unit: pulse.
   * @param Mode See `CornerMode`. What the size of a rounded corner measures.
   * @param Parameter What the mode measures. Unit: pulse. Range: 0 or more.
   * @param StrVel The speed at which the move sets off. It may exceed the cruise speed. Unit:
   * pulse/s. Range: 0 or more.
   * @param ConstVel The speed between the two ramps. Unit: pulse/s. Range: 1 or more.
   * @param EndVel The speed on arrival. It may exceed the cruise speed. Unit: pulse/s. Range: 0
   * or more.
   * @param Tacc The time from start speed to cruise speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from cruise speed to end speed. Unit: s. Range: 0 to 1000.
   * @param Curve_Mode See `Curve`. The shape of a speed ramp.
   * @param R_A_Mode See `Positioning`. How coordinates are counted. The manual's examples in
   * 34.1, 40.3 and 40.4 have the two the wrong way round.
   */
  _DMC_01_start_v3_rline_xyz(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    Target_Pos1_X: number,
    Target_Pos1_Y: number,
    Target_Pos1_Z: number,
    Target_Pos2_X: number,
    Target_Pos2_Y: number,
    Target_Pos2_Z: number,
    Mode: number,
    Parameter: number,
    StrVel: number,
    ConstVel: number,
    EndVel: number,
    Tacc: number,
    Tdec: number,
    Curve_Mode: number,
    R_A_Mode: number,
  ): number;
}

export const ROUNDED_CORNERS_FUNCTIONS: Record<keyof RoundedCornersDriver, FunctionInfo> = {
  _DMC_01_start_rline_xy: {
    name: 'startRlineXy',
    section: '40.1',
    summary: 'Moves two axes along two lines, rounding the corner between them.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: 2 },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 2 },
      { c: 'pos1_x', type: 'I32', role: 'input' },
      { c: 'pos1_y', type: 'I32', role: 'input' },
      { c: 'pos2_x', type: 'I32', role: 'input' },
      { c: 'pos2_y', type: 'I32', role: 'input' },
      { c: 'mode', type: 'U16', role: 'input' },
      { c: 'param', type: 'F64', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
      { c: 'm_curve', type: 'U16', role: 'input' },
      { c: 'm_r_a', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
    onlyIn: 'cardLibrary',
  },
  _DMC_01_start_rline_xyz: {
    name: 'startRlineXyz',
    section: '40.2',
    summary: 'Moves three axes along two lines, rounding the corner between them.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: 3 },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 3 },
      { c: 'pos1_x', type: 'I32', role: 'input' },
      { c: 'pos1_y', type: 'I32', role: 'input' },
      { c: 'pos1_z', type: 'I32', role: 'input' },
      { c: 'pos2_x', type: 'I32', role: 'input' },
      { c: 'pos2_y', type: 'I32', role: 'input' },
      { c: 'pos2_z', type: 'I32', role: 'input' },
      { c: 'mode', type: 'U16', role: 'input' },
      { c: 'param', type: 'F64', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
      { c: 'm_curve', type: 'U16', role: 'input' },
      { c: 'm_r_a', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
    onlyIn: 'cardLibrary',
  },
  _DMC_01_start_v3_rline_xy: {
    name: 'startV3RlineXy',
    section: '40.3',
    summary: 'Rounds a corner on two axes, with its own start, cruise and end speeds.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: 2 },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 2 },
      { c: 'Target_Pos1_X', type: 'I32', role: 'input' },
      { c: 'Target_Pos1_Y', type: 'I32', role: 'input' },
      { c: 'Target_Pos2_X', type: 'I32', role: 'input' },
      { c: 'Target_Pos2_Y', type: 'I32', role: 'input' },
      { c: 'Mode', type: 'U16', role: 'input' },
      { c: 'Parameter', type: 'F64', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'ConstVel', type: 'I32', role: 'input' },
      { c: 'EndVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
      { c: 'Curve_Mode', type: 'U16', role: 'input' },
      { c: 'R_A_Mode', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_start_v3_rline_xyz: {
    name: 'startV3RlineXyz',
    section: '40.4',
    summary: 'Rounds a corner on three axes, with its own start, cruise and end speeds.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: 3 },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 3 },
      { c: 'Target_Pos1_X', type: 'I32', role: 'input' },
      { c: 'Target_Pos1_Y', type: 'I32', role: 'input' },
      { c: 'Target_Pos1_Z', type: 'I32', role: 'input' },
      { c: 'Target_Pos2_X', type: 'I32', role: 'input' },
      { c: 'Target_Pos2_Y', type: 'I32', role: 'input' },
      { c: 'Target_Pos2_Z', type: 'I32', role: 'input' },
      { c: 'Mode', type: 'U16', role: 'input' },
      { c: 'Parameter', type: 'F64', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'ConstVel', type: 'I32', role: 'input' },
      { c: 'EndVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
      { c: 'Curve_Mode', type: 'U16', role: 'input' },
      { c: 'R_A_Mode', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
};
