// Generated from spec/functions/more-handwheels.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** More on handwheels: beyond the manual. */
export interface MoreHandwheelsDriver {
  /**
   * Lets a handwheel on an RM64MN drive up to four axes, at fractions with wider denominators.
   *
   * Assumed: The unit of the handwheel's slope is unknown; programs pass 500 or 1000.
   *
   * The lengths of its pointers are inferred from a related function.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. It is not
   * simulated.
   *
   * @param NodeID Length: 4. The node at each position of the axis selector; 0 where there is
   * none. Range: 0 to 32.
   * @param SlotID Length: 4. The slot at each position of the axis selector. Range: 0 to 3.
   * @param enable 1 or 0. True turns it on.
   * @param pulser_ratio See `HandwheelPulses`. Pulses that the handwheel gives for one click.
   * @param ratio Length: 4. Motor turns for one turn of the handwheel.
   * @param slop Length: 4. How sharply each axis follows. It rests on the assumption
   * `handwheelSlope`.
   * @param denominator Length: 4. What each ratio is divided by. Range: 1 or more.
   */
  _DMC_01_set_rm_mpg_axes_enable3?(
    CardNo: number,
    MasterNodeID: number,
    MasterSlotID: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    enable: number,
    pulser_ratio: number,
    ratio: Uint32Array,
    slop: Uint32Array,
    denominator: Uint32Array,
  ): number;
  /**
   * Lets a handwheel on an RM64MN drive up to four axes, smoothed by a filter.
   *
   * Assumed: The unit of the handwheel's slope is unknown; programs pass 500 or 1000.
   *
   * The lengths of its pointers are inferred from a related function.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. It is not
   * simulated.
   *
   * @param NodeID Length: 4. The node at each position of the axis selector; 0 where there is
   * none. Range: 0 to 32.
   * @param SlotID Length: 4. The slot at each position of the axis selector. Range: 0 to 3.
   * @param enable 1 or 0. True turns it on.
   * @param pulser_ratio See `HandwheelPulses`. Pulses that the handwheel gives for one click.
   * @param ratio Length: 4. Motor turns for one turn of the handwheel.
   * @param slop Length: 4. How sharply each axis follows. It rests on the assumption
   * `handwheelSlope`.
   * @param denominator Length: 4. What each ratio is divided by. Range: 1 or more.
   */
  _DMC_01_set_rm_mpg_axes_amf_enable?(
    CardNo: number,
    MasterNodeID: number,
    MasterSlotID: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    enable: number,
    pulser_ratio: number,
    ratio: Uint32Array,
    slop: Uint32Array,
    denominator: Uint32Array,
  ): number;
  /**
   * Describes the filter that smooths a handwheel.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. It is not
   * simulated.
   *
   * @param AMFNo Probably the number of the filter.
   * @param AMFNum Probably its stages.
   * @param FilterNum Probably its length. Unit: unknown.
   * @param Enable 1 or 0. True turns it on.
   */
  _DMC_01_Set_MPG_AMF?(
    CardNo: number,
    AMFNo: number,
    AMFNum: number,
    FilterNum: number,
    Enable: number,
  ): number;
}

export const MORE_HANDWHEELS_FUNCTIONS: Record<keyof MoreHandwheelsDriver, FunctionInfo> = {
  _DMC_01_set_rm_mpg_axes_enable3: {
    name: 'setRmMpgAxesEnable3',
    summary:
      'Lets a handwheel on an RM64MN drive up to four axes, at fractions with wider denominators.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'MasterNodeID', type: 'U16', role: 'node' },
      { c: 'MasterSlotID', type: 'U16', role: 'slot' },
      { c: 'NodeID', type: 'U16*', role: 'input', length: 4 },
      { c: 'SlotID', type: 'U16*', role: 'input', length: 4 },
      { c: 'enable', type: 'U16', role: 'input' },
      { c: 'pulser_ratio', type: 'U16', role: 'input' },
      { c: 'ratio', type: 'U32*', role: 'input', length: 4 },
      { c: 'slop', type: 'U32*', role: 'input', length: 4 },
      { c: 'denominator', type: 'U32*', role: 'input', length: 4 },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2020,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_set_rm_mpg_axes_amf_enable: {
    name: 'setRmMpgAxesAmfEnable',
    summary: 'Lets a handwheel on an RM64MN drive up to four axes, smoothed by a filter.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'MasterNodeID', type: 'U16', role: 'node' },
      { c: 'MasterSlotID', type: 'U16', role: 'slot' },
      { c: 'NodeID', type: 'U16*', role: 'input', length: 4 },
      { c: 'SlotID', type: 'U16*', role: 'input', length: 4 },
      { c: 'enable', type: 'U16', role: 'input' },
      { c: 'pulser_ratio', type: 'U16', role: 'input' },
      { c: 'ratio', type: 'U32*', role: 'input', length: 4 },
      { c: 'slop', type: 'U32*', role: 'input', length: 4 },
      { c: 'denominator', type: 'U32*', role: 'input', length: 4 },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2020,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_Set_MPG_AMF: {
    name: 'setMPGAMF',
    summary: 'Describes the filter that smooths a handwheel.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'AMFNo', type: 'I16', role: 'input' },
      { c: 'AMFNum', type: 'I16', role: 'input' },
      { c: 'FilterNum', type: 'U16', role: 'input' },
      { c: 'Enable', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
    simulated: false,
  },
};
