// Generated from spec/functions/28-pulse-mode-1.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** RM04PI moves in mode 1: chapter 28 of the manual. */
export interface PulseMode1Driver {
  /**
   * Moves one channel.
   *
   * See manual 28.1. Devices: pulseMode1.
   *
   * @param Dist A distance or a position, as `positioning` says. Unit: pulse.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the stop. Unit: s. Range: 0 to 1000.
   * @param m_curve See `Curve`. The shape of a speed ramp.
   * @param m_r_a See `Positioning`. How coordinates are counted. The manual's examples in 34.1,
   * 40.3 and 40.4 have the two the wrong way round.
   */
  _DMC_01_rm_04pi_md1_start_move(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Dist: number,
    StrVel: number,
    MaxVel: number,
    Tacc: number,
    Tdec: number,
    m_curve: number,
    m_r_a: number,
  ): number;
  /**
   * Runs one channel until it is stopped.
   *
   * See manual 28.2. Devices: pulseMode1.
   *
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param dir See `Direction`. A direction along an axis.
   * @param m_curve See `Curve`. The shape of a speed ramp.
   */
  _DMC_01_rm_04pi_md1_v_move(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    StrVel: number,
    MaxVel: number,
    Tacc: number,
    dir: number,
    m_curve: number,
  ): number;
  /**
   * Moves two channels along a line.
   *
   * See manual 28.3. Devices: pulseMode1.
   *
   * @param Dist Length: 2. Distances or positions, as `positioning` says. Unit: pulse.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the stop. Unit: s. Range: 0 to 1000.
   * @param m_curve See `Curve`. The shape of a speed ramp.
   * @param m_r_a See `Positioning`. How coordinates are counted. The manual's examples in 34.1,
   * 40.3 and 40.4 have the two the wrong way round.
   */
  _DMC_01_rm_04pi_md1_start_line2(
    CardNo: number,
    NodeID: number,
    SlotID: Uint16Array,
    Dist: Int32Array,
    StrVel: number,
    MaxVel: number,
    Tacc: number,
    Tdec: number,
    m_curve: number,
    m_r_a: number,
  ): number;
  /**
   * Moves three channels along a line.
   *
   * See manual 28.4. Devices: pulseMode1.
   *
   * @param Dist Length: 3. Distances or positions, as `positioning` says. Unit: pulse.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the stop. Unit: s. Range: 0 to 1000.
   * @param m_curve See `Curve`. The shape of a speed ramp.
   * @param m_r_a See `Positioning`. How coordinates are counted. The manual's examples in 34.1,
   * 40.3 and 40.4 have the two the wrong way round.
   */
  _DMC_01_rm_04pi_md1_start_line3(
    CardNo: number,
    NodeID: number,
    SlotID: Uint16Array,
    Dist: Int32Array,
    StrVel: number,
    MaxVel: number,
    Tacc: number,
    Tdec: number,
    m_curve: number,
    m_r_a: number,
  ): number;
  /**
   * Moves four channels along a line.
   *
   * See manual 28.5. Devices: pulseMode1.
   *
   * @param Dist Length: 4. Distances or positions, as `positioning` says. Unit: pulse.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the stop. Unit: s. Range: 0 to 1000.
   * @param m_curve See `Curve`. The shape of a speed ramp.
   * @param m_r_a See `Positioning`. How coordinates are counted. The manual's examples in 34.1,
   * 40.3 and 40.4 have the two the wrong way round.
   */
  _DMC_01_rm_04pi_md1_start_line4(
    CardNo: number,
    NodeID: number,
    SlotID: Uint16Array,
    Dist: Int32Array,
    StrVel: number,
    MaxVel: number,
    Tacc: number,
    Tdec: number,
    m_curve: number,
    m_r_a: number,
  ): number;
  /**
   * Turns two channels through an angle round a centre.
   *
   * See manual 28.6. Devices: pulseMode1.
   *
   * @param Center Length: 2. The centre, on each of the two channels. Unit: pulse.
   * @param Angle Positive is clockwise, with X to the right and Y up. Unit: degree.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the stop. Unit: s. Range: 0 to 1000.
   * @param m_curve See `Curve`. The shape of a speed ramp.
   * @param m_r_a See `Positioning`. How coordinates are counted. The manual's examples in 34.1,
   * 40.3 and 40.4 have the two the wrong way round.
   */
  _DMC_01_rm_04pi_md1_start_arc(
    CardNo: number,
    NodeID: number,
    SlotID: Uint16Array,
    Center: Int32Array,
    Angle: number,
    StrVel: number,
    MaxVel: number,
    Tacc: number,
    Tdec: number,
    m_curve: number,
    m_r_a: number,
  ): number;
  /**
   * Turns two channels through an angle to an end point.
   *
   * See manual 28.7 (number inferred). Devices: pulseMode1.
   *
   * @param End Length: 2. The end, on each of the two channels. Unit: pulse.
   * @param Angle Positive is clockwise, with X to the right and Y up. Unit: degree. Not a
   * multiple of 360.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the stop. Unit: s. Range: 0 to 1000.
   * @param m_curve See `Curve`. The shape of a speed ramp.
   * @param m_r_a See `Positioning`. How coordinates are counted. The manual's examples in 34.1,
   * 40.3 and 40.4 have the two the wrong way round.
   */
  _DMC_01_rm_04pi_md1_start_arc2(
    CardNo: number,
    NodeID: number,
    SlotID: Uint16Array,
    End: Int32Array,
    Angle: number,
    StrVel: number,
    MaxVel: number,
    Tacc: number,
    Tdec: number,
    m_curve: number,
    m_r_a: number,
  ): number;
  /**
   * Turns two channels round a centre to an end point.
   *
   * See manual 28.8 (number inferred). Devices: pulseMode1.
   *
   * @param Center Length: 2. The centre, on each of the two channels. Unit: pulse.
   * @param End Length: 2. The end, on each of the two channels. Unit: pulse.
   * @param dir See `ArcDirection`. The sense of an arc or a spiral, with X to the right and Y
   * up.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the stop. Unit: s. Range: 0 to 1000.
   * @param m_curve See `Curve`. The shape of a speed ramp.
   * @param m_r_a See `Positioning`. How coordinates are counted. The manual's examples in 34.1,
   * 40.3 and 40.4 have the two the wrong way round.
   */
  _DMC_01_rm_04pi_md1_start_arc3(
    CardNo: number,
    NodeID: number,
    SlotID: Uint16Array,
    Center: Int32Array,
    End: Int32Array,
    dir: number,
    StrVel: number,
    MaxVel: number,
    Tacc: number,
    Tdec: number,
    m_curve: number,
    m_r_a: number,
  ): number;
  /**
   * Circles a centre with two channels while the third travels.
   *
   * Assumed: A helix's depth is the travel of the third axis in absolute moves too.
   *
   * See manual 28.9. Devices: pulseMode1.
   *
   * @param Center Length: 3. X and Y, and a third entry that the manual's example passes too.
   * Unit: pulse.
   * @param Depth The travel of the third axis, with its sign. Unit: pulse. It rests on the
   * assumption `helixDepth`.
   * @param Pitch The travel of the third axis in one turn. Unit: pulse. Range: 1 or more.
   * @param dir See `HelixDirection`. The sense of a helix, with X to the right and Y up. The
   * numbers are the opposite of those in manual 22.1.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the stop. Unit: s. Range: 0 to 1000.
   * @param m_curve See `Curve`. The shape of a speed ramp.
   * @param m_r_a See `Positioning`. How coordinates are counted. The manual's examples in 34.1,
   * 40.3 and 40.4 have the two the wrong way round.
   */
  _DMC_01_rm_04pi_md1_start_heli(
    CardNo: number,
    NodeID: number,
    SlotID: Uint16Array,
    Center: Int32Array,
    Depth: number,
    Pitch: number,
    dir: number,
    StrVel: number,
    MaxVel: number,
    Tacc: number,
    Tdec: number,
    m_curve: number,
    m_r_a: number,
  ): number;
  /**
   * Gives a channel's running move a new target.
   *
   * See manual 28.10. Devices: pulseMode1.
   *
   * @param NewPos The new target. Unit: pulse.
   */
  _DMC_01_rm_04pi_md1_p_change(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    NewPos: number,
  ): number;
  /**
   * Gives a channel's running move a new speed.
   *
   * See manual 28.11. Devices: pulseMode1.
   *
   * @param NewSpeed The new top speed. Unit: pulse/s. Range: 0 or more.
   * @param sec The time taken to reach it. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_rm_04pi_md1_v_change(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    NewSpeed: number,
    sec: number,
  ): number;
  /**
   * Scales a channel's output pulses, as a servo's electronic gear does.
   *
   * See manual 28.12. Devices: pulseMode1.
   *
   * @param numerator The upper term of the ratio.
   * @param denominator The lower term of the ratio.
   * @param Enable 1 or 0. True turns it on.
   */
  _DMC_01_rm_04pi_md1_set_gear(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    numerator: number,
    denominator: number,
    Enable: number,
  ): number;
  /**
   * Sets a channel's software limits and turns them on or off.
   *
   * See manual 28.13. Devices: pulseMode1.
   *
   * @param PLimit The highest position allowed. Unit: pulse.
   * @param NLimit The lowest position allowed. Unit: pulse. At most `positive`.
   * @param Enable 1 or 0. True turns it on.
   */
  _DMC_01_rm_04pi_md1_set_soft_limit(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    PLimit: number,
    NLimit: number,
    Enable: number,
  ): number;
  /**
   * Lists the slots that have touched each software limit. The negative limit comes first.
   *
   * See manual 28.14. Devices: pulseMode1.
   *
   * @param NLimit_status Output. Length: 1. Those at the lower limit. Range: 0 to 15.
   * @param PLimit_status Output. Length: 1. Those at the upper limit. Range: 0 to 15.
   */
  _DMC_01_rm_04pi_md1_get_soft_limit_status(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    NLimit_status: Uint16Array,
    PLimit_status: Uint16Array,
  ): number;
  /**
   * Sets what a channel's SLD input does.
   *
   * Assumed: The SLD modes of an RM04PI in mode 1 are those of the related set_sld_mode, and
   * sd_logic is the input's polarity.
   *
   * See manual 28.15. Devices: pulseMode1.
   *
   * @param enable 1 or 0. True turns it on.
   * @param sd_logic 1 or 0. True if the sense is reversed. It rests on the assumption
   * `slowDownInput`.
   * @param mode See `SlowDownAction`. What the SLD input does to a move.
   */
  _DMC_01_rm_04pi_md1_set_sld(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    enable: number,
    sd_logic: number,
    mode: number,
  ): number;
  /**
   * Gives the cause of a channel's motion alarm.
   *
   * Assumed: The RM04PI alarm that the manual calls 299 is 0x299, and its motion error is one of
   * the library's return codes.
   *
   * See manual 28.16. Devices: pulseMode1. The manual prints `U16 error_code`.
   *
   * @param error_code Output. Length: 1. Taken to be one of the library's return codes. It rests
   * on the assumption `pulseModuleErrors`.
   */
  _DMC_01_rm_04pi_md1_get_mc_error_code(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    error_code: Uint16Array,
  ): number;
  /**
   * Chooses the counter that a channel resumes from after its link returns.
   *
   * See manual 28.17. Devices: pulseMode1.
   *
   * @param mode See `ReferenceCounter`. The counter that an RM04PI trusts after its link
   * returns.
   */
  _DMC_01_set_rm_04pi_ref_counter(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    mode: number,
  ): number;
}

export const PULSE_MODE1_FUNCTIONS: Record<keyof PulseMode1Driver, FunctionInfo> = {
  _DMC_01_rm_04pi_md1_start_move: {
    name: 'rm04piMd1StartMove',
    section: '28.1',
    summary: 'Moves one channel.',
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
      { c: 'm_curve', type: 'U16', role: 'input' },
      { c: 'm_r_a', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['pulseMode1'],
  },
  _DMC_01_rm_04pi_md1_v_move: {
    name: 'rm04piMd1VMove',
    section: '28.2',
    summary: 'Runs one channel until it is stopped.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'dir', type: 'I16', role: 'input' },
      { c: 'm_curve', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['pulseMode1'],
  },
  _DMC_01_rm_04pi_md1_start_line2: {
    name: 'rm04piMd1StartLine2',
    section: '28.3',
    summary: 'Moves two channels along a line.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 2 },
      { c: 'Dist', type: 'I32*', role: 'input', length: 2 },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
      { c: 'm_curve', type: 'U16', role: 'input' },
      { c: 'm_r_a', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['pulseMode1'],
  },
  _DMC_01_rm_04pi_md1_start_line3: {
    name: 'rm04piMd1StartLine3',
    section: '28.4',
    summary: 'Moves three channels along a line.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 3 },
      { c: 'Dist', type: 'I32*', role: 'input', length: 3 },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
      { c: 'm_curve', type: 'U16', role: 'input' },
      { c: 'm_r_a', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['pulseMode1'],
  },
  _DMC_01_rm_04pi_md1_start_line4: {
    name: 'rm04piMd1StartLine4',
    section: '28.5',
    summary: 'Moves four channels along a line.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 4 },
      { c: 'Dist', type: 'I32*', role: 'input', length: 4 },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
      { c: 'm_curve', type: 'U16', role: 'input' },
      { c: 'm_r_a', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['pulseMode1'],
  },
  _DMC_01_rm_04pi_md1_start_arc: {
    name: 'rm04piMd1StartArc',
    section: '28.6',
    summary: 'Turns two channels through an angle round a centre.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 2 },
      { c: 'Center', type: 'I32*', role: 'input', length: 2 },
      { c: 'Angle', type: 'F64', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
      { c: 'm_curve', type: 'U16', role: 'input' },
      { c: 'm_r_a', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['pulseMode1'],
  },
  _DMC_01_rm_04pi_md1_start_arc2: {
    name: 'rm04piMd1StartArc2',
    section: '28.7',
    summary: 'Turns two channels through an angle to an end point.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 2 },
      { c: 'End', type: 'I32*', role: 'input', length: 2 },
      { c: 'Angle', type: 'F64', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
      { c: 'm_curve', type: 'U16', role: 'input' },
      { c: 'm_r_a', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['pulseMode1'],
  },
  _DMC_01_rm_04pi_md1_start_arc3: {
    name: 'rm04piMd1StartArc3',
    section: '28.8',
    summary: 'Turns two channels round a centre to an end point.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 2 },
      { c: 'Center', type: 'I32*', role: 'input', length: 2 },
      { c: 'End', type: 'I32*', role: 'input', length: 2 },
      { c: 'dir', type: 'I16', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
      { c: 'm_curve', type: 'U16', role: 'input' },
      { c: 'm_r_a', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['pulseMode1'],
  },
  _DMC_01_rm_04pi_md1_start_heli: {
    name: 'rm04piMd1StartHeli',
    section: '28.9',
    summary: 'Circles a centre with two channels while the third travels.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 3 },
      { c: 'Center', type: 'I32*', role: 'input', length: 3 },
      { c: 'Depth', type: 'I32', role: 'input' },
      { c: 'Pitch', type: 'I32', role: 'input' },
      { c: 'dir', type: 'I16', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
      { c: 'm_curve', type: 'U16', role: 'input' },
      { c: 'm_r_a', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['pulseMode1'],
  },
  _DMC_01_rm_04pi_md1_p_change: {
    name: 'rm04piMd1PChange',
    section: '28.10',
    summary: "Gives a channel's running move a new target.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'NewPos', type: 'I32', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['pulseMode1'],
  },
  _DMC_01_rm_04pi_md1_v_change: {
    name: 'rm04piMd1VChange',
    section: '28.11',
    summary: "Gives a channel's running move a new speed.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'NewSpeed', type: 'I32', role: 'input' },
      { c: 'sec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['pulseMode1'],
  },
  _DMC_01_rm_04pi_md1_set_gear: {
    name: 'rm04piMd1SetGear',
    section: '28.12',
    summary: "Scales a channel's output pulses, as a servo's electronic gear does.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'numerator', type: 'I16', role: 'input' },
      { c: 'denominator', type: 'I16', role: 'input' },
      { c: 'Enable', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['pulseMode1'],
  },
  _DMC_01_rm_04pi_md1_set_soft_limit: {
    name: 'rm04piMd1SetSoftLimit',
    section: '28.13',
    summary: "Sets a channel's software limits and turns them on or off.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'PLimit', type: 'I32', role: 'input' },
      { c: 'NLimit', type: 'I32', role: 'input' },
      { c: 'Enable', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['pulseMode1'],
  },
  _DMC_01_rm_04pi_md1_get_soft_limit_status: {
    name: 'rm04piMd1GetSoftLimitStatus',
    section: '28.14',
    summary:
      'Lists the slots that have touched each software limit. The negative limit comes first.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'NLimit_status', type: 'U16*', role: 'output', length: 1 },
      { c: 'PLimit_status', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['pulseMode1'],
  },
  _DMC_01_rm_04pi_md1_set_sld: {
    name: 'rm04piMd1SetSld',
    section: '28.15',
    summary: "Sets what a channel's SLD input does.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'enable', type: 'I16', role: 'input' },
      { c: 'sd_logic', type: 'I16', role: 'input' },
      { c: 'mode', type: 'I16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['pulseMode1'],
  },
  _DMC_01_rm_04pi_md1_get_mc_error_code: {
    name: 'rm04piMd1GetMcErrorCode',
    section: '28.16',
    summary: "Gives the cause of a channel's motion alarm.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'error_code', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['pulseMode1'],
  },
  _DMC_01_set_rm_04pi_ref_counter: {
    name: 'setRm04piRefCounter',
    section: '28.17',
    summary: 'Chooses the counter that a channel resumes from after its link returns.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'mode', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['pulseMode1'],
  },
};
