// Generated from spec/functions/encoder-following.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Following the B01's encoder inputs: beyond the manual. */
export interface EncoderFollowingDriver {
  /**
   * Lets an axis follow an encoder on one of the card's inputs.
   *
   * It has no section in the manual. B01 only. It needs Delta's library of 2020 or later. It is
   * not simulated.
   *
   * @param CompareChannel Probably the number of the encoder input.
   * @param enable 1 or 0. True turns it on.
   * @param pulser_ratio Probably the pulses of one click. Unit: unknown.
   * @param ratio Probably how far the axis follows. Unit: unknown.
   * @param slop Probably how sharply it follows. Unit: unknown.
   * @param denominator Probably what the ratio is divided by.
   */
  _DMC_Qep_set_axis_command_enable?(
    CardNo: number,
    CompareChannel: number,
    NodeID: number,
    SlotID: number,
    enable: number,
    pulser_ratio: number,
    ratio: number,
    slop: number,
    denominator: number,
  ): number;
  /**
   * Tells how an axis follows an encoder.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. B01 only. It needs Delta's library of 2020 or later. It is
   * not simulated.
   *
   * @param CompareChannel Output. Length: 1. Probably the number of the encoder input.
   * @param NodeID Output. Length: 1. The node of the axis.
   * @param SlotID Output. Length: 1. Its slot.
   * @param enable Output. Length: 1. 1 or 0. True while it is on.
   * @param pulser_ratio Output. Length: 1. Probably the pulses of one click. Unit: unknown.
   * @param ratio Output. Length: 1. Probably how far the axis follows. Unit: unknown.
   * @param slop Output. Length: 1. Probably how sharply it follows. Unit: unknown.
   * @param denominator Output. Length: 1. Probably what the ratio is divided by.
   */
  _DMC_Qep_get_axis_command_enable?(
    CardNo: number,
    CompareChannel: Uint16Array,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    enable: Uint16Array,
    pulser_ratio: Uint16Array,
    ratio: Uint32Array,
    slop: Uint32Array,
    denominator: Uint32Array,
  ): number;
  /**
   * Lets an axis follow a handwheel on one of the card's encoder inputs.
   *
   * It has no section in the manual. B01 only. It needs Delta's library of 2020 or later. It is
   * not simulated.
   *
   * @param CompareChannel Probably the number of the encoder input.
   * @param enable 1 or 0. True turns it on.
   * @param pulser_ratio Probably the pulses of one click. Unit: unknown.
   * @param ratio Probably how far the axis follows. Unit: unknown.
   * @param slop Probably how sharply it follows. Unit: unknown.
   * @param denominator Probably what the ratio is divided by.
   */
  _DMC_Qep_set_mpg_axis_enable?(
    CardNo: number,
    CompareChannel: number,
    NodeID: number,
    SlotID: number,
    enable: number,
    pulser_ratio: number,
    ratio: number,
    slop: number,
    denominator: number,
  ): number;
  /**
   * Tells how an axis follows a handwheel on an encoder input.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. B01 only. It needs Delta's library of 2020 or later. It is
   * not simulated.
   *
   * @param CompareChannel Output. Length: 1. Probably the number of the encoder input.
   * @param NodeID Output. Length: 1. The node of the axis.
   * @param SlotID Output. Length: 1. Its slot.
   * @param enable Output. Length: 1. 1 or 0. True while it is on.
   * @param pulser_ratio Output. Length: 1. Probably the pulses of one click. Unit: unknown.
   * @param ratio Output. Length: 1. Probably how far the axis follows. Unit: unknown.
   * @param slop Output. Length: 1. Probably how sharply it follows. Unit: unknown.
   * @param denominator Output. Length: 1. Probably what the ratio is divided by.
   */
  _DMC_Qep_get_mpg_axis_enable?(
    CardNo: number,
    CompareChannel: Uint16Array,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    enable: Uint16Array,
    pulser_ratio: Uint16Array,
    ratio: Uint32Array,
    slop: Uint32Array,
    denominator: Uint16Array,
  ): number;
  /**
   * Reads the counter of a handwheel on an encoder input.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. B01 only. It needs Delta's library of 2020 or later. It is
   * not simulated.
   *
   * @param compare_channel Probably the number of the encoder input.
   * @param cnt Output. Length: 1. The count. Unit: unknown.
   */
  _DMC_Qep_get_mpg_axis_cnt?(CardNo: number, compare_channel: number, cnt: Int32Array): number;
  /**
   * Probably clears the counter of a handwheel on an encoder input.
   *
   * It has no section in the manual. B01 only. It needs Delta's library of 2020 or later. It is
   * not simulated.
   *
   * @param compare_channel Probably the number of the encoder input.
   */
  _DMC_Qep_set_mpg_clear?(CardNo: number, compare_channel: number): number;
  /**
   * Lets several axes follow the card's own handwheel.
   *
   * It has no wrapper, since the length of a pointer is unknown.
   *
   * It has no section in the manual. B01 only. It needs Delta's library of 2020 or later. It is
   * not simulated.
   *
   * @param NodeID Length: unknown. The node of each axis.
   * @param SlotID Length: unknown. The slot of each axis.
   * @param enable 1 or 0. True turns it on.
   * @param pulser_ratio Probably the pulses of one click. Unit: unknown.
   * @param ratio Length: unknown. Probably how far each axis follows. Unit: unknown.
   * @param slop Length: unknown. Probably how sharply each axis follows. Unit: unknown.
   * @param denominator Length: unknown. Probably what each ratio is divided by.
   */
  _DMC_MP1_set_mpg_axis_enable?(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    enable: number,
    pulser_ratio: number,
    ratio: Uint32Array,
    slop: Uint32Array,
    denominator: Uint32Array,
  ): number;
  /**
   * Tells how axes follow the card's own handwheel.
   *
   * It has no wrapper, since the length of a pointer is unknown.
   *
   * It has no section in the manual. B01 only. It needs Delta's library of 2020 or later. It is
   * not simulated.
   *
   * @param NodeID Output. Length: unknown. The node of each axis.
   * @param SlotID Output. Length: unknown. The slot of each axis.
   * @param enable Output. Length: unknown. Probably not 0 while it is on.
   * @param pulser_ratio Output. Length: unknown. Probably the pulses of one click. Unit:
   * unknown.
   * @param ratio Output. Length: unknown. Probably how far each axis follows. Unit: unknown.
   * @param slop Output. Length: unknown. Probably how sharply each axis follows. Unit: unknown.
   * @param denominator Output. Length: unknown. Probably what each ratio is divided by.
   */
  _DMC_MP1_get_mpg_axis_enable?(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    enable: Uint16Array,
    pulser_ratio: Uint16Array,
    ratio: Uint32Array,
    slop: Uint32Array,
    denominator: Uint32Array,
  ): number;
  /**
   * Reads the counter of the card's own handwheel.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. B01 only. It needs Delta's library of 2020 or later. It is
   * not simulated.
   *
   * @param cnt Output. Length: 1. The count. Unit: unknown.
   */
  _DMC_MP1_get_mpg_axis_cnt?(CardNo: number, cnt: Int32Array): number;
  /**
   * Probably clears the counter of the card's own handwheel.
   *
   * It has no section in the manual. B01 only. It needs Delta's library of 2020 or later. It is
   * not simulated.
   */
  _DMC_MP1_set_mpg_axis_clear?(CardNo: number): number;
  /**
   * Probably reads the axis selector of the card's own handwheel.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. B01 only. It needs Delta's library of 2020 or later. It is
   * not simulated.
   *
   * @param nState Output. Length: 1. Its values are unknown.
   */
  _DMC_MP1_mpg_axis_get_io_state?(CardNo: number, nState: Uint8Array): number;
  /**
   * Probably reads the ratio selector of the card's own handwheel.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. B01 only. It needs Delta's library of 2020 or later. It is
   * not simulated.
   *
   * @param nState Output. Length: 1. Its values are unknown.
   */
  _DMC_MP1_mpg_axis_get_ratio_state?(CardNo: number, nState: Uint8Array): number;
}

export const ENCODER_FOLLOWING_FUNCTIONS: Record<keyof EncoderFollowingDriver, FunctionInfo> = {
  _DMC_Qep_set_axis_command_enable: {
    name: 'qepSetAxisCommandEnable',
    summary: "Lets an axis follow an encoder on one of the card's inputs.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'CompareChannel', type: 'U16', role: 'input' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'enable', type: 'U16', role: 'input' },
      { c: 'pulser_ratio', type: 'U16', role: 'input' },
      { c: 'ratio', type: 'U32', role: 'input' },
      { c: 'slop', type: 'U32', role: 'input' },
      { c: 'denominator', type: 'U32', role: 'input' },
    ],
    cards: ['B01'],
    devices: 'any',
    since: 2020,
    simulated: false,
  },
  _DMC_Qep_get_axis_command_enable: {
    name: 'qepGetAxisCommandEnable',
    summary: 'Tells how an axis follows an encoder.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'CompareChannel', type: 'U16*', role: 'output', length: 1 },
      { c: 'NodeID', type: 'U16*', role: 'output', length: 1 },
      { c: 'SlotID', type: 'U16*', role: 'output', length: 1 },
      { c: 'enable', type: 'U16*', role: 'output', length: 1 },
      { c: 'pulser_ratio', type: 'U16*', role: 'output', length: 1 },
      { c: 'ratio', type: 'U32*', role: 'output', length: 1 },
      { c: 'slop', type: 'U32*', role: 'output', length: 1 },
      { c: 'denominator', type: 'U32*', role: 'output', length: 1 },
    ],
    cards: ['B01'],
    devices: [],
    since: 2020,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_Qep_set_mpg_axis_enable: {
    name: 'qepSetMpgAxisEnable',
    summary: "Lets an axis follow a handwheel on one of the card's encoder inputs.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'CompareChannel', type: 'U16', role: 'input' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'enable', type: 'U16', role: 'input' },
      { c: 'pulser_ratio', type: 'U16', role: 'input' },
      { c: 'ratio', type: 'U32', role: 'input' },
      { c: 'slop', type: 'U32', role: 'input' },
      { c: 'denominator', type: 'U16', role: 'input' },
    ],
    cards: ['B01'],
    devices: 'any',
    since: 2020,
    simulated: false,
  },
  _DMC_Qep_get_mpg_axis_enable: {
    name: 'qepGetMpgAxisEnable',
    summary: 'Tells how an axis follows a handwheel on an encoder input.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'CompareChannel', type: 'U16*', role: 'output', length: 1 },
      { c: 'NodeID', type: 'U16*', role: 'output', length: 1 },
      { c: 'SlotID', type: 'U16*', role: 'output', length: 1 },
      { c: 'enable', type: 'U16*', role: 'output', length: 1 },
      { c: 'pulser_ratio', type: 'U16*', role: 'output', length: 1 },
      { c: 'ratio', type: 'U32*', role: 'output', length: 1 },
      { c: 'slop', type: 'U32*', role: 'output', length: 1 },
      { c: 'denominator', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['B01'],
    devices: [],
    since: 2020,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_Qep_get_mpg_axis_cnt: {
    name: 'qepGetMpgAxisCnt',
    summary: 'Reads the counter of a handwheel on an encoder input.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'compare_channel', type: 'U16', role: 'input' },
      { c: 'cnt', type: 'I32*', role: 'output', length: 1 },
    ],
    cards: ['B01'],
    devices: [],
    since: 2020,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_Qep_set_mpg_clear: {
    name: 'qepSetMpgClear',
    summary: 'Probably clears the counter of a handwheel on an encoder input.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'compare_channel', type: 'U16', role: 'input' },
    ],
    cards: ['B01'],
    devices: [],
    since: 2020,
    simulated: false,
  },
  _DMC_MP1_set_mpg_axis_enable: {
    name: 'mp1SetMpgAxisEnable',
    summary: "Lets several axes follow the card's own handwheel.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'input', lengthUnknown: true },
      { c: 'SlotID', type: 'U16*', role: 'input', lengthUnknown: true },
      { c: 'enable', type: 'U16', role: 'input' },
      { c: 'pulser_ratio', type: 'U16', role: 'input' },
      { c: 'ratio', type: 'U32*', role: 'input', lengthUnknown: true },
      { c: 'slop', type: 'U32*', role: 'input', lengthUnknown: true },
      { c: 'denominator', type: 'U32*', role: 'input', lengthUnknown: true },
    ],
    cards: ['B01'],
    devices: [],
    since: 2020,
    lengthsInferred: true,
    raw: true,
    simulated: false,
  },
  _DMC_MP1_get_mpg_axis_enable: {
    name: 'mp1GetMpgAxisEnable',
    summary: "Tells how axes follow the card's own handwheel.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'output', lengthUnknown: true },
      { c: 'SlotID', type: 'U16*', role: 'output', lengthUnknown: true },
      { c: 'enable', type: 'U16*', role: 'output', lengthUnknown: true },
      { c: 'pulser_ratio', type: 'U16*', role: 'output', lengthUnknown: true },
      { c: 'ratio', type: 'U32*', role: 'output', lengthUnknown: true },
      { c: 'slop', type: 'U32*', role: 'output', lengthUnknown: true },
      { c: 'denominator', type: 'U32*', role: 'output', lengthUnknown: true },
    ],
    cards: ['B01'],
    devices: [],
    since: 2020,
    lengthsInferred: true,
    raw: true,
    simulated: false,
  },
  _DMC_MP1_get_mpg_axis_cnt: {
    name: 'mp1GetMpgAxisCnt',
    summary: "Reads the counter of the card's own handwheel.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'cnt', type: 'I32*', role: 'output', length: 1 },
    ],
    cards: ['B01'],
    devices: [],
    since: 2020,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_MP1_set_mpg_axis_clear: {
    name: 'mp1SetMpgAxisClear',
    summary: "Probably clears the counter of the card's own handwheel.",
    returns: 'I16',
    params: [{ c: 'CardNo', type: 'U16', role: 'card' }],
    cards: ['B01'],
    devices: [],
    since: 2020,
    simulated: false,
  },
  _DMC_MP1_mpg_axis_get_io_state: {
    name: 'mp1MpgAxisGetIoState',
    summary: "Probably reads the axis selector of the card's own handwheel.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'nState', type: 'U8*', role: 'output', length: 1 },
    ],
    cards: ['B01'],
    devices: [],
    since: 2020,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_MP1_mpg_axis_get_ratio_state: {
    name: 'mp1MpgAxisGetRatioState',
    summary: "Probably reads the ratio selector of the card's own handwheel.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'nState', type: 'U8*', role: 'output', length: 1 },
    ],
    cards: ['B01'],
    devices: [],
    since: 2020,
    lengthsInferred: true,
    simulated: false,
  },
};
