// Generated from spec/functions/gears-and-cams.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Gears and cams: beyond the manual. */
export interface GearsAndCamsDriver {
  /**
   * Gears an axis by a fraction of whole numbers, or no longer.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param numerator The upper term. The card refuses 0.
   * @param denominator The lower term. The card refuses 0.
   * @param Enable 1 or 0. True turns it on.
   */
  _DMC_01_set_gear?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    numerator: number,
    denominator: number,
    Enable: number,
  ): number;
  /**
   * Gives the gear of an axis, in whole numbers.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param numerator Output. Length: 1. The upper term. The card refuses 0.
   * @param denominator Output. Length: 1. The lower term. The card refuses 0.
   * @param Enable Output. Length: 1. 1 or 0. True while it is on.
   */
  _DMC_01_get_gear?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    numerator: Int16Array,
    denominator: Int16Array,
    Enable: Uint16Array,
  ): number;
  /**
   * Gears an axis by a fraction of any numbers, or no longer.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param numerator The upper term. The card refuses 0.
   * @param denominator The lower term. The card refuses 0.
   * @param Enable 1 or 0. True turns it on.
   */
  _DMC_01_set_gear2?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    numerator: number,
    denominator: number,
    Enable: number,
  ): number;
  /**
   * Gives the gear of an axis, with fractions.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. The known
   * dispatchers do not export it; the card DLL does. It is not simulated.
   *
   * @param numerator Output. Length: 1. The upper term. The card refuses 0.
   * @param denominator Output. Length: 1. The lower term. The card refuses 0.
   * @param Enable Output. Length: 1. 1 or 0. True while it is on.
   */
  _DMC_01_get_gear2?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    numerator: Float64Array,
    denominator: Float64Array,
    Enable: Uint16Array,
  ): number;
  /**
   * Gears an axis by a single factor.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. The known
   * dispatchers do not export it; the card DLL does. It is not simulated.
   *
   * @param GearRate The factor.
   */
  _DMC_01_set_gear_rate?(CardNo: number, NodeID: number, SlotID: number, GearRate: number): number;
  /**
   * Gives the gear of an axis as a single factor.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. The known
   * dispatchers do not export it; the card DLL does. It is not simulated.
   *
   * @param GearRatio Output. Length: 1. The factor.
   */
  _DMC_01_get_gear_rate?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    GearRatio: Float64Array,
  ): number;
  /**
   * Couples axes to this one as an electronic cam, or uncouples them.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param enable 1 or 0. True turns it on.
   * @param axisbit A mask of axes.
   * @param mode Probably what is followed: 0 for the command, 1 for the feedback, 3 for a
   * compare counter.
   */
  _DMC_01_enable_electcam?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    enable: number,
    axisbit: number,
    mode: number,
  ): number;
  /**
   * Gives how an electronic cam is coupled.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. It is not
   * simulated.
   *
   * @param enable Output. Length: 1. 1 or 0. True while it is on.
   * @param axisbit Output. Length: 1. A mask of axes.
   * @param mode Output. Length: 1. Probably what is followed: 0 for the command, 1 for the
   * feedback, 3 for a compare counter.
   */
  _DMC_01_Get_electcam_status?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    enable: Uint16Array,
    axisbit: Uint16Array,
    mode: Uint16Array,
  ): number;
  /**
   * Has an electronic cam go round a stretch again and again, or no longer.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param start_pos Where the stretch begins. Unit: pulse.
   * @param end_pos Where it ends. Unit: pulse.
   * @param enable 1 or 0. True turns it on.
   */
  _DMC_01_set_ecam_repeat?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    start_pos: number,
    end_pos: number,
    enable: number,
  ): number;
}

export const GEARS_AND_CAMS_FUNCTIONS: Record<keyof GearsAndCamsDriver, FunctionInfo> = {
  _DMC_01_set_gear: {
    name: 'setGear',
    summary: 'Gears an axis by a fraction of whole numbers, or no longer.',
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
    devices: 'any',
    since: 2017,
    simulated: false,
  },
  _DMC_01_get_gear: {
    name: 'getGear',
    summary: 'Gives the gear of an axis, in whole numbers.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'numerator', type: 'I16*', role: 'output', length: 1 },
      { c: 'denominator', type: 'I16*', role: 'output', length: 1 },
      { c: 'Enable', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_set_gear2: {
    name: 'setGear2',
    summary: 'Gears an axis by a fraction of any numbers, or no longer.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'numerator', type: 'F64', role: 'input' },
      { c: 'denominator', type: 'F64', role: 'input' },
      { c: 'Enable', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    simulated: false,
  },
  _DMC_01_get_gear2: {
    name: 'getGear2',
    summary: 'Gives the gear of an axis, with fractions.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'numerator', type: 'F64*', role: 'output', length: 1 },
      { c: 'denominator', type: 'F64*', role: 'output', length: 1 },
      { c: 'Enable', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    onlyIn: 'cardLibrary',
    since: 2020,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_set_gear_rate: {
    name: 'setGearRate',
    summary: 'Gears an axis by a single factor.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'GearRate', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    onlyIn: 'cardLibrary',
    since: 2020,
    simulated: false,
  },
  _DMC_01_get_gear_rate: {
    name: 'getGearRate',
    summary: 'Gives the gear of an axis as a single factor.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'I16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'GearRatio', type: 'F64*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    onlyIn: 'cardLibrary',
    since: 2020,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_enable_electcam: {
    name: 'enableElectcam',
    summary: 'Couples axes to this one as an electronic cam, or uncouples them.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'enable', type: 'U16', role: 'input' },
      { c: 'axisbit', type: 'U16', role: 'input' },
      { c: 'mode', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    simulated: false,
  },
  _DMC_01_Get_electcam_status: {
    name: 'getElectcamStatus',
    summary: 'Gives how an electronic cam is coupled.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'enable', type: 'U16*', role: 'output', length: 1 },
      { c: 'axisbit', type: 'U16*', role: 'output', length: 1 },
      { c: 'mode', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2020,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_set_ecam_repeat: {
    name: 'setEcamRepeat',
    summary: 'Has an electronic cam go round a stretch again and again, or no longer.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'start_pos', type: 'I32', role: 'input' },
      { c: 'end_pos', type: 'I32', role: 'input' },
      { c: 'enable', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    simulated: false,
  },
};
