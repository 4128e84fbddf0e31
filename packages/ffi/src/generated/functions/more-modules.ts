// Generated from spec/functions/more-modules.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** More on pulse and analog modules: beyond the manual. */
export interface MoreModulesDriver {
  /**
   * Sets the level at which a GE01PH sees an alarm.
   *
   * Assumed: A polarity of 1 inverts the home or alarm input of a pulse module, as it does a
   * limit input. An alarm input that is on shows as AL013, until it is off.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later.
   *
   * @param polarity 1 inverts the input.
   */
  _DMC_01_set_01ph_alm_polarity?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    polarity: number,
  ): number;
  /**
   * Sets the level at which a GE01PH sees its home switch.
   *
   * Assumed: A polarity of 1 inverts the home or alarm input of a pulse module, as it does a
   * limit input. An alarm input that is on shows as AL013, until it is off.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later.
   *
   * @param polarity 1 inverts the input.
   */
  _DMC_01_set_01ph_org_polarity?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    polarity: number,
  ): number;
  /**
   * Sets when a GE01PH takes its axis to be in position.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param poswindow_time How long the axis must stay in the window. Unit: unknown.
   * @param poswindow How near the target it must be. Unit: unknown.
   */
  _DMC_01_set_01_ph_inposition?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    poswindow_time: number,
    poswindow: number,
  ): number;
  /**
   * Gives when a GE01PH takes its axis to be in position.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param poswindow_time Output. Length: 1. How long the axis must stay in the window. Unit:
   * unknown.
   * @param poswindow Output. Length: 1. How near the target it must be. Unit: unknown.
   */
  _DMC_01_get_01_ph_inposition?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    poswindow_time: Uint16Array,
    poswindow: Uint32Array,
  ): number;
  /**
   * Sets the pulse factor of a stepper.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param MoveRatio The factor. In mode 1 the top pulse rate is divided by it. Range: 1 or
   * more.
   */
  _DMC_01_Set_Stepping_Move_rate?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    MoveRatio: number,
  ): number;
  /**
   * Gives the pulse factor of a stepper.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param MoveRatio Output. Length: 1. The factor, from 1 to 255.
   */
  _DMC_01_Get_Stepping_Move_rate?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    MoveRatio: Uint8Array,
  ): number;
  /**
   * Sets the level at which an RM04PI sees its home switch.
   *
   * Assumed: A polarity of 1 inverts the home or alarm input of a pulse module, as it does a
   * limit input. An alarm input that is on shows as AL013, until it is off.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. The known
   * dispatchers do not export it; the card DLL does.
   *
   * @param polarity 1 inverts the input.
   */
  _DMC_01_set_04pi_org_polarity?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    polarity: number,
  ): number;
  /**
   * Says whether a channel of an RM04PI in mode 2 has an encoder.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param mode Its values are unknown.
   */
  _DMC_01_set_rm_04pi_md2_feedback_mode?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    mode: number,
  ): number;
  /**
   * Sets a separate ramp for the stops of an RM04PI's homing.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param Tdec The length of the ramp. Unit: unknown.
   * @param enable 1 or 0. True turns it on.
   */
  _DMC_01_set_rm_04pi_home_config_Tdec?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Tdec: number,
    enable: number,
  ): number;
  /**
   * Gives the separate ramp for the stops of an RM04PI's homing.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param Tdec Output. Length: 1. The length of the ramp. Unit: unknown.
   * @param enable Output. Length: 1. 1 or 0. True while it is on.
   */
  _DMC_01_get_rm_04pi_home_config_Tdec?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Tdec: Uint16Array,
    enable: Uint16Array,
  ): number;
  /**
   * Probably delays the zeroing of an RM04PI's counters at home.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param Delay_time The wait. Unit: unknown.
   */
  _DMC_01_set_rm_04pi_Home_counter_Delay_time?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Delay_time: number,
  ): number;
  /**
   * Gives the cause of a channel's motion alarm. It seems to be the twin of
   * `rm04piMd1GetMcErrorCode`.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. The known
   * dispatchers do not export it; the card DLL does. It is not simulated.
   *
   * @param error_code Output. Length: 1. Probably an `ErrorCode`.
   */
  _DMC_01_04pi_md1_get_mc_error_code?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    error_code: Uint16Array,
  ): number;
  /**
   * Gives the range of an RM04DA's channel.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param channelno The channel of the module. Range: 0 to 3.
   * @param range Output. Length: 1. Probably an `AnalogOutputRange`.
   */
  _DMC_01_get_04da_Output_range?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    channelno: number,
    range: Uint16Array,
  ): number;
  /**
   * Gives the control word of the converter behind an RM04DA's channel.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param channelno The channel of the module. Range: 0 to 3.
   * @param control_register_data Output. Length: 1. Its bits are unknown.
   */
  _DMC_01_rm_04da_read_control_register?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    channelno: number,
    control_register_data: Uint16Array,
  ): number;
}

export const MORE_MODULES_FUNCTIONS: Record<keyof MoreModulesDriver, FunctionInfo> = {
  _DMC_01_set_01ph_alm_polarity: {
    name: 'set01phAlmPolarity',
    summary: 'Sets the level at which a GE01PH sees an alarm.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'polarity', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
  },
  _DMC_01_set_01ph_org_polarity: {
    name: 'set01phOrgPolarity',
    summary: 'Sets the level at which a GE01PH sees its home switch.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'polarity', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
  },
  _DMC_01_set_01_ph_inposition: {
    name: 'set01PhInposition',
    summary: 'Sets when a GE01PH takes its axis to be in position.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'poswindow_time', type: 'U16', role: 'input' },
      { c: 'poswindow', type: 'U32', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    simulated: false,
  },
  _DMC_01_get_01_ph_inposition: {
    name: 'get01PhInposition',
    summary: 'Gives when a GE01PH takes its axis to be in position.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'poswindow_time', type: 'U16*', role: 'output', length: 1 },
      { c: 'poswindow', type: 'U32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_Set_Stepping_Move_rate: {
    name: 'setSteppingMoveRate',
    summary: 'Sets the pulse factor of a stepper.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'MoveRatio', type: 'U8', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    simulated: false,
  },
  _DMC_01_Get_Stepping_Move_rate: {
    name: 'getSteppingMoveRate',
    summary: 'Gives the pulse factor of a stepper.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'MoveRatio', type: 'U8*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_set_04pi_org_polarity: {
    name: 'set04piOrgPolarity',
    summary: 'Sets the level at which an RM04PI sees its home switch.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'polarity', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    onlyIn: 'cardLibrary',
    since: 2020,
  },
  _DMC_01_set_rm_04pi_md2_feedback_mode: {
    name: 'setRm04piMd2FeedbackMode',
    summary: 'Says whether a channel of an RM04PI in mode 2 has an encoder.',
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
  _DMC_01_set_rm_04pi_home_config_Tdec: {
    name: 'setRm04piHomeConfigTdec',
    summary: "Sets a separate ramp for the stops of an RM04PI's homing.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Tdec', type: 'U32', role: 'input' },
      { c: 'enable', type: 'U32', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    simulated: false,
  },
  _DMC_01_get_rm_04pi_home_config_Tdec: {
    name: 'getRm04piHomeConfigTdec',
    summary: "Gives the separate ramp for the stops of an RM04PI's homing.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Tdec', type: 'U16*', role: 'output', length: 1 },
      { c: 'enable', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_set_rm_04pi_Home_counter_Delay_time: {
    name: 'setRm04piHomeCounterDelayTime',
    summary: "Probably delays the zeroing of an RM04PI's counters at home.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Delay_time', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    simulated: false,
  },
  _DMC_01_04pi_md1_get_mc_error_code: {
    name: '04piMd1GetMcErrorCode',
    summary:
      "Gives the cause of a channel's motion alarm. It seems to be the twin of `rm04piMd1GetMcErrorCode`.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'error_code', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    onlyIn: 'cardLibrary',
    since: 2020,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_get_04da_Output_range: {
    name: 'get04daOutputRange',
    summary: "Gives the range of an RM04DA's channel.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'channelno', type: 'U16', role: 'input' },
      { c: 'range', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_rm_04da_read_control_register: {
    name: 'rm04daReadControlRegister',
    summary: "Gives the control word of the converter behind an RM04DA's channel.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'channelno', type: 'U16', role: 'input' },
      { c: 'control_register_data', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
};
