// Generated from spec/functions/changing-moves.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Changing and stopping moves: beyond the manual. */
export interface ChangingMovesDriver {
  /**
   * Sends the running move of several axes to another target, at other speeds.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param NodeID Length: `axisCount`.
   * @param SlotID Length: `axisCount`.
   * @param position Length: `axisCount`. The new target of each axis. Unit: pulse.
   * @param MaxVel The top speed. Unit: pulse/s. Range: 1 or more.
   * @param EndVel The speed on arrival. Unit: pulse/s. Range: 0 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the end. Unit: s. Range: 0 to 1000.
   * @param Curve_mode Probably 1 for straight ramps and 2 for S-curves.
   */
  _DMC_01_p_change_multi_axes?(
    CardNo: number,
    AxisNum: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    position: Int32Array,
    MaxVel: number,
    EndVel: number,
    Tacc: number,
    Tdec: number,
    Curve_mode: number,
  ): number;
  /**
   * Changes both the target and the speed of the running move.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. It is not
   * simulated.
   *
   * @param i32_TargetPos The new target. Unit: pulse.
   * @param i32_TargetVel The new top speed. Unit: pulse/s. Range: 0 or more.
   * @param f64_TransTime The time taken to reach it. Unit: unknown. Range: 0 or more.
   */
  _DMC_01_change_pos_and_vel?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    i32_TargetPos: number,
    i32_TargetVel: number,
    f64_TransTime: number,
  ): number;
  /**
   * Gives the speed that was last set on the fly.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param New_Speed Output. Length: 1. The speed asked for. Unit: pulse/s.
   */
  _DMC_01_get_v_change?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    New_Speed: Int32Array,
  ): number;
  /**
   * Overrides the speed, with no time given for the change.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. It is not
   * simulated.
   *
   * @param Mode Probably a `FeedOverrideMode`.
   * @param New_Speed A speed or a percentage, as the override's mode says.
   */
  _DMC_01_feedrate_overwrite2?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Mode: number,
    New_Speed: number,
  ): number;
  /**
   * Gives the number that the feed override was set to.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param New_Speed Output. Length: 1. A speed or a percentage, as the override's mode says.
   */
  _DMC_01_get_feedrate_overwrite?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    New_Speed: Int32Array,
  ): number;
  /**
   * Gives all that the feed override was set to.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. It is not
   * simulated.
   *
   * @param Mode Output. Length: 1. Probably a `FeedOverrideMode`.
   * @param New_Speed Output. Length: 1. A speed or a percentage, as the override's mode says.
   * @param sec Output. Length: 1. The time that the change takes. Unit: s.
   */
  _DMC_01_feedrate_overwrite_read?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Mode: Uint16Array,
    New_Speed: Int32Array,
    sec: Float64Array,
  ): number;
  /**
   * Scales the percentages of the feed override.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param feedrate The factor for each count. It is probably 0.01 at first.
   */
  _DMC_01_set_feedrate_overwrite_rate?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    feedrate: number,
  ): number;
  /**
   * Stops an axis with no ramp. What sets it apart from `emgStop` is unknown.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. The known
   * dispatchers do not export it; the card DLL does. It is not simulated.
   */
  _DMC_01_emg_stop2?(CardNo: number, NodeID: number, SlotID: number): number;
  /**
   * Stops an axis on a ramp and holds it. No header has a call that lets it go on.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. It is not
   * simulated.
   *
   * @param Tdec The time from top speed to the end. Unit: s. Range: 0 to 1000.
   * @param Mode Its values are unknown.
   */
  _DMC_01_sd_stop_and_feedhold?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Tdec: number,
    Mode: number,
  ): number;
  /**
   * Leaves the running one of several blended moves on a ramp, and goes on with the next.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. The known
   * dispatchers do not export it; the card DLL does. It is not simulated.
   *
   * @param Tdec The time from top speed to the end. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_sd_buffer_link?(CardNo: number, NodeID: number, SlotID: number, Tdec: number): number;
  /**
   * Sets how long an axis takes to slow down for a stop.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param sd_dec Probably that of the SLD input. Unit: unknown. Range: 0 or more.
   */
  _DMC_01_set_sd_time?(CardNo: number, NodeID: number, SlotID: number, sd_dec: number): number;
  /**
   * Sets how hard an axis brakes.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param pss Probably in pulses a second squared. Unit: unknown. Range: 0 or more.
   */
  _DMC_01_set_dec_acceleration?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    pss: number,
  ): number;
  /**
   * Makes an axis obey its SLD input, or ignore it.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param enable 1 or 0. True turns it on.
   */
  _DMC_01_set_sld_stop?(CardNo: number, NodeID: number, SlotID: number, enable: number): number;
  /**
   * Sets what an axis's SLD input does.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param mode See `SlowDownAction`. What the SLD input does to a move.
   */
  _DMC_01_set_sld_mode?(CardNo: number, NodeID: number, SlotID: number, mode: number): number;
}

export const CHANGING_MOVES_FUNCTIONS: Record<keyof ChangingMovesDriver, FunctionInfo> = {
  _DMC_01_p_change_multi_axes: {
    name: 'pChangeMultiAxes',
    summary: 'Sends the running move of several axes to another target, at other speeds.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'AxisNum', type: 'U16', role: 'count' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: { param: 'AxisNum', per: 1 } },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: { param: 'AxisNum', per: 1 } },
      { c: 'position', type: 'I32*', role: 'input', length: { param: 'AxisNum', per: 1 } },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'EndVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
      { c: 'Curve_mode', type: 'I16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_change_pos_and_vel: {
    name: 'changePosAndVel',
    summary: 'Changes both the target and the speed of the running move.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'i32_TargetPos', type: 'I32', role: 'input' },
      { c: 'i32_TargetVel', type: 'I32', role: 'input' },
      { c: 'f64_TransTime', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2020,
    simulated: false,
  },
  _DMC_01_get_v_change: {
    name: 'getVChange',
    summary: 'Gives the speed that was last set on the fly.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'New_Speed', type: 'I32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_feedrate_overwrite2: {
    name: 'feedrateOverwrite2',
    summary: 'Overrides the speed, with no time given for the change.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Mode', type: 'U16', role: 'input' },
      { c: 'New_Speed', type: 'I32', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2020,
    simulated: false,
  },
  _DMC_01_get_feedrate_overwrite: {
    name: 'getFeedrateOverwrite',
    summary: 'Gives the number that the feed override was set to.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'New_Speed', type: 'I32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_feedrate_overwrite_read: {
    name: 'feedrateOverwriteRead',
    summary: 'Gives all that the feed override was set to.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Mode', type: 'U16*', role: 'output', length: 1 },
      { c: 'New_Speed', type: 'I32*', role: 'output', length: 1 },
      { c: 'sec', type: 'F64*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2018,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_set_feedrate_overwrite_rate: {
    name: 'setFeedrateOverwriteRate',
    summary: 'Scales the percentages of the feed override.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'feedrate', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    simulated: false,
  },
  _DMC_01_emg_stop2: {
    name: 'emgStop2',
    summary: 'Stops an axis with no ramp. What sets it apart from `emgStop` is unknown.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    onlyIn: 'cardLibrary',
    since: 2020,
    simulated: false,
  },
  _DMC_01_sd_stop_and_feedhold: {
    name: 'sdStopAndFeedhold',
    summary: 'Stops an axis on a ramp and holds it. No header has a call that lets it go on.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Tdec', type: 'F64', role: 'input' },
      { c: 'Mode', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2018,
    simulated: false,
  },
  _DMC_01_sd_buffer_link: {
    name: 'sdBufferLink',
    summary:
      'Leaves the running one of several blended moves on a ramp, and goes on with the next.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Tdec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    onlyIn: 'cardLibrary',
    since: 2020,
    simulated: false,
  },
  _DMC_01_set_sd_time: {
    name: 'setSdTime',
    summary: 'Sets how long an axis takes to slow down for a stop.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'sd_dec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    simulated: false,
  },
  _DMC_01_set_dec_acceleration: {
    name: 'setDecAcceleration',
    summary: 'Sets how hard an axis brakes.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'pss', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    simulated: false,
  },
  _DMC_01_set_sld_stop: {
    name: 'setSldStop',
    summary: 'Makes an axis obey its SLD input, or ignore it.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'enable', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    simulated: false,
  },
  _DMC_01_set_sld_mode: {
    name: 'setSldMode',
    summary: "Sets what an axis's SLD input does.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'mode', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    simulated: false,
  },
};
