// Generated from spec/functions/pitch-compensation.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Pitch compensation: beyond the manual. */
export interface PitchCompensationDriver {
  /**
   * Switches the correction of an axis's screw on or off. It has nothing to do with the E-cam.
   *
   * Assumed: Pitch compensation draws straight lines between its points, keeps the nearest
   * point's correction beyond them, and takes effect as the axis next moves. Direction 0 is
   * positive travel, and its table is the single one. set_cam_table2 holds positions too. The
   * position counter shows the correction, and the command counter does not. A move that ends
   * before the first point answers 148.
   *
   * It has no section in the manual. Devices: servo, pulseMode2. It needs Delta's library of
   * 2017 or later.
   *
   * @param on_off 1 or 0. True corrects. Delta's demo turns it on before it loads the tables.
   */
  _DMC_01_set_cam_enable?(CardNo: number, NodeID: number, SlotID: number, on_off: number): number;
  /**
   * Says whether each direction of travel has a table of its own.
   *
   * Assumed: Pitch compensation draws straight lines between its points, keeps the nearest
   * point's correction beyond them, and takes effect as the axis next moves. Direction 0 is
   * positive travel, and its table is the single one. set_cam_table2 holds positions too. The
   * position counter shows the correction, and the command counter does not. A move that ends
   * before the first point answers 148.
   *
   * It has no section in the manual. Devices: servo, pulseMode2. It needs Delta's library of
   * 2017 or later.
   *
   * @param Mode See `PitchTableMode`. How many tables pitch compensation has.
   */
  _DMC_01_set_cam_mode?(CardNo: number, NodeID: number, SlotID: number, Mode: number): number;
  /**
   * Sets how far apart the points of the tables lie.
   *
   * Assumed: Pitch compensation draws straight lines between its points, keeps the nearest
   * point's correction beyond them, and takes effect as the axis next moves. Direction 0 is
   * positive travel, and its table is the single one. set_cam_table2 holds positions too. The
   * position counter shows the correction, and the command counter does not. A move that ends
   * before the first point answers 148.
   *
   * It has no section in the manual. Devices: servo, pulseMode2. It needs Delta's library of
   * 2017 or later.
   *
   * @param pitch The distance from one point to the next. Unit: pulse. Range: 1 or more.
   */
  _DMC_01_set_cam_pitch?(CardNo: number, NodeID: number, SlotID: number, pitch: number): number;
  /**
   * Sets where a table begins.
   *
   * Assumed: Pitch compensation draws straight lines between its points, keeps the nearest
   * point's correction beyond them, and takes effect as the axis next moves. Direction 0 is
   * positive travel, and its table is the single one. set_cam_table2 holds positions too. The
   * position counter shows the correction, and the command counter does not. A move that ends
   * before the first point answers 148.
   *
   * It has no section in the manual. Devices: servo, pulseMode2. It needs Delta's library of
   * 2017 or later.
   *
   * @param Dir See `Direction`. The direction of travel that it is for.
   * @param orgpos The first point. The others lie above it for positive travel, and below it for
   * negative. Unit: pulse.
   */
  _DMC_01_set_cam_org?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Dir: number,
    orgpos: number,
  ): number;
  /**
   * Loads a whole table of 10,001 points.
   *
   * Assumed: Pitch compensation draws straight lines between its points, keeps the nearest
   * point's correction beyond them, and takes effect as the axis next moves. Direction 0 is
   * positive travel, and its table is the single one. set_cam_table2 holds positions too. The
   * position counter shows the correction, and the command counter does not. A move that ends
   * before the first point answers 148.
   *
   * The lengths of its pointers are inferred from Delta's sample.
   *
   * It has no section in the manual. Devices: servo, pulseMode2. It needs Delta's library of
   * 2017 or later.
   *
   * @param Dir See `Direction`. The direction of travel that it is for.
   * @param table Length: 10001. For each point, the position to command in its place; not the
   * error. Unit: pulse.
   */
  _DMC_01_set_cam_table?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Dir: number,
    table: Int32Array,
  ): number;
  /**
   * Loads a table of any length.
   *
   * Assumed: Pitch compensation draws straight lines between its points, keeps the nearest
   * point's correction beyond them, and takes effect as the axis next moves. Direction 0 is
   * positive travel, and its table is the single one. set_cam_table2 holds positions too. The
   * position counter shows the correction, and the command counter does not. A move that ends
   * before the first point answers 148.
   *
   * The lengths of its pointers are inferred from a related function.
   *
   * It has no section in the manual. Devices: servo, pulseMode2. It needs Delta's library of
   * 2017 or later.
   *
   * @param Dir See `Direction`. The direction of travel that it is for.
   * @param table Length: `pointCount`. Whether these are positions or errors is unknown. Unit:
   * pulse.
   */
  _DMC_01_set_cam_table2?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Dir: number,
    table: Int32Array,
    Num: number,
  ): number;
  /**
   * Gives the position of an axis before pitch compensation.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. Devices: servo, pulseMode2. It needs Delta's library of
   * 2020 or later. It is not simulated.
   *
   * @param pos Output. Length: 1. The uncorrected position. Unit: pulse.
   */
  _DMC_01_get_position_without_Compensation?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    pos: Int32Array,
  ): number;
}

export const PITCH_COMPENSATION_FUNCTIONS: Record<keyof PitchCompensationDriver, FunctionInfo> = {
  _DMC_01_set_cam_enable: {
    name: 'setCamEnable',
    summary:
      "Switches the correction of an axis's screw on or off. It has nothing to do with the E-cam.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'on_off', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
    since: 2017,
  },
  _DMC_01_set_cam_mode: {
    name: 'setCamMode',
    summary: 'Says whether each direction of travel has a table of its own.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Mode', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
    since: 2017,
  },
  _DMC_01_set_cam_pitch: {
    name: 'setCamPitch',
    summary: 'Sets how far apart the points of the tables lie.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'pitch', type: 'I32', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
    since: 2017,
  },
  _DMC_01_set_cam_org: {
    name: 'setCamOrg',
    summary: 'Sets where a table begins.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Dir', type: 'I16', role: 'input' },
      { c: 'orgpos', type: 'I32', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
    since: 2017,
  },
  _DMC_01_set_cam_table: {
    name: 'setCamTable',
    summary: 'Loads a whole table of 10,001 points.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Dir', type: 'I16', role: 'input' },
      { c: 'table', type: 'I32*', role: 'input', length: 10001 },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
    since: 2017,
    lengthsInferred: true,
  },
  _DMC_01_set_cam_table2: {
    name: 'setCamTable2',
    summary: 'Loads a table of any length.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Dir', type: 'I16', role: 'input' },
      { c: 'table', type: 'I32*', role: 'input', length: { param: 'Num', per: 1 } },
      { c: 'Num', type: 'I32', role: 'length' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
    since: 2017,
    lengthsInferred: true,
  },
  _DMC_01_get_position_without_Compensation: {
    name: 'getPositionWithoutCompensation',
    summary: 'Gives the position of an axis before pitch compensation.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'pos', type: 'I32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
    since: 2020,
    lengthsInferred: true,
    simulated: false,
  },
};
