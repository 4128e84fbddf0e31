// Generated from spec/functions/move-options.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Ramps, filters and coupled buffers: beyond the manual. */
export interface MoveOptionsDriver {
  /**
   * Sets the shape of an axis's S-curves.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param scurve_rate The share of a ramp that has even acceleration. Unit: unknown.
   */
  _DMC_01_set_scurve_rate?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    scurve_rate: number,
  ): number;
  /**
   * Probably has ramps given as accelerations, in place of times.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param time_slop_enable 1 or 0. True turns it on.
   */
  _DMC_01_set_acc_dec_2_slop?(CardNo: number, time_slop_enable: number): number;
  /**
   * Smooths the commands of all axes, or no longer.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param afteramf_Num Probably the stages of the filter.
   * @param enable 1 or 0. True turns it on.
   */
  _DMC_01_set_normalamf_enable?(CardNo: number, afteramf_Num: number, enable: number): number;
  /**
   * Smooths the command of one axis, or no longer.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param filterTime The length of the filter. Unit: unknown.
   * @param enable 1 or 0. True turns it on.
   */
  _DMC_01_set_axis_normalamf_enable?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    filterTime: number,
    enable: number,
  ): number;
  /**
   * Lets a move end one cycle sooner when less than a pulse is left, or not.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. It is not
   * simulated.
   *
   * @param Enable 1 or 0. True turns it on.
   */
  _DMC_01_ROUNDING?(CardNo: number, Enable: number): number;
  /**
   * Sets how evenly an axis cruises, and how it passes the end of a move.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. The dispatcher
   * and the card DLL of 2015 take five arguments, and the card DLL's header of 2020 has four. So
   * a 32-bit process refuses the call. It is not simulated.
   *
   * @param flag_const_v Concerns the cruise. Its values are unknown.
   * @param flag_dec_c Concerns the end. Its values are unknown.
   */
  _DMC_01_set_cv_mode?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    flag_const_v: number,
    flag_dec_c: number,
  ): number;
  /**
   * Probably puts an interrupt among an axis's buffered moves.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   */
  _DMC_01_set_interrutp_buffer?(CardNo: number, NodeID: number, SlotID: number): number;
  /**
   * Probably makes a second axis wait until this one has passed a position.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. It is not
   * simulated.
   *
   * @param SlaveNodeID The node of the axis that waits. Range: 1 to 32.
   * @param SlaveSlotID Its slot. Range: 0 to 3.
   * @param ReferencePos The position to pass. Unit: pulse.
   * @param Dir Its values are unknown.
   */
  _DMC_01_reference_pos_move_config?(
    CardNo: number,
    MasterNodeID: number,
    MasterSlotID: number,
    SlaveNodeID: number,
    SlaveSlotID: number,
    ReferencePos: number,
    Dir: number,
  ): number;
  /**
   * Couples the buffers of some nodes to a leader's.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. It is not
   * simulated.
   *
   * @param Master_NodeID The leader's node. Range: 1 to 32.
   * @param Slave_NodeID Length: `followerCount`. The node of each follower. Range: 1 to 32.
   * @param Slave_SlotID The slot of the followers. Range: 0 to 3.
   * @param Enable 1 or 0. True turns it on.
   */
  _DMC_01_buffer_correlation_master_slave?(
    CardNo: number,
    Slave_Node_Num: number,
    Master_NodeID: number,
    Slave_NodeID: Uint16Array,
    Slave_SlotID: number,
    Enable: number,
  ): number;
  /**
   * Makes an axis the leader of coupled buffers, or no longer.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. The known
   * dispatchers do not export it; the card DLL does. It is not simulated.
   *
   * @param Enable 1 or 0. True turns it on.
   */
  _DMC_01_buffer_correlation_master?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Enable: number,
  ): number;
  /**
   * Makes an axis follow the leader of coupled buffers, or no longer.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. The known
   * dispatchers do not export it; the card DLL does. It is not simulated.
   *
   * @param Enable 1 or 0. True turns it on.
   */
  _DMC_01_buffer_correlation?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Enable: number,
  ): number;
  /**
   * Lists the coupled buffers.
   *
   * It has no wrapper, since the length of a pointer is unknown.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. It is not
   * simulated.
   *
   * @param Master_NodeID Output. Length: unknown. Probably the leader's node.
   * @param correlation_NodeID Output. Length: unknown. Probably the followers' nodes.
   * @param correlation_enable Output. Length: unknown. Probably whether each coupling is on.
   */
  _DMC_01_buffer_correlation_status?(
    CardNo: number,
    Master_NodeID: Uint16Array,
    correlation_NodeID: Uint16Array,
    correlation_enable: Uint16Array,
  ): number;
}

export const MOVE_OPTIONS_FUNCTIONS: Record<keyof MoveOptionsDriver, FunctionInfo> = {
  _DMC_01_set_scurve_rate: {
    name: 'setScurveRate',
    summary: "Sets the shape of an axis's S-curves.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'scurve_rate', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    simulated: false,
  },
  _DMC_01_set_acc_dec_2_slop: {
    name: 'setAccDec2Slop',
    summary: 'Probably has ramps given as accelerations, in place of times.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'time_slop_enable', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    simulated: false,
  },
  _DMC_01_set_normalamf_enable: {
    name: 'setNormalamfEnable',
    summary: 'Smooths the commands of all axes, or no longer.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'afteramf_Num', type: 'U16', role: 'input' },
      { c: 'enable', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    simulated: false,
  },
  _DMC_01_set_axis_normalamf_enable: {
    name: 'setAxisNormalamfEnable',
    summary: 'Smooths the command of one axis, or no longer.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'filterTime', type: 'U16', role: 'input' },
      { c: 'enable', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    simulated: false,
  },
  _DMC_01_ROUNDING: {
    name: 'rounding',
    summary: 'Lets a move end one cycle sooner when less than a pulse is left, or not.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'Enable', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
    simulated: false,
  },
  _DMC_01_set_cv_mode: {
    name: 'setCvMode',
    summary: 'Sets how evenly an axis cruises, and how it passes the end of a move.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'flag_const_v', type: 'U16', role: 'input' },
      { c: 'flag_dec_c', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    cardLibraryOmits: ['flag_dec_c'],
    cardLibraryTypes: { CardNo: 'I16' },
    argumentsDisputed: true,
    since: 2017,
    simulated: false,
  },
  _DMC_01_set_interrutp_buffer: {
    name: 'setInterrutpBuffer',
    summary: "Probably puts an interrupt among an axis's buffered moves.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    simulated: false,
  },
  _DMC_01_reference_pos_move_config: {
    name: 'referencePosMoveConfig',
    summary: 'Probably makes a second axis wait until this one has passed a position.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'MasterNodeID', type: 'U16', role: 'node' },
      { c: 'MasterSlotID', type: 'U16', role: 'slot' },
      { c: 'SlaveNodeID', type: 'U16', role: 'input' },
      { c: 'SlaveSlotID', type: 'U16', role: 'input' },
      { c: 'ReferencePos', type: 'I32', role: 'input' },
      { c: 'Dir', type: 'I16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2018,
    simulated: false,
  },
  _DMC_01_buffer_correlation_master_slave: {
    name: 'bufferCorrelationMasterSlave',
    summary: "Couples the buffers of some nodes to a leader's.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'Slave_Node_Num', type: 'U16', role: 'length' },
      { c: 'Master_NodeID', type: 'U16', role: 'input' },
      {
        c: 'Slave_NodeID',
        type: 'U16*',
        role: 'input',
        length: { param: 'Slave_Node_Num', per: 1 },
      },
      { c: 'Slave_SlotID', type: 'U16', role: 'input' },
      { c: 'Enable', type: 'I16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_buffer_correlation_master: {
    name: 'bufferCorrelationMaster',
    summary: 'Makes an axis the leader of coupled buffers, or no longer.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'I16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Enable', type: 'I16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    onlyIn: 'cardLibrary',
    since: 2020,
    simulated: false,
  },
  _DMC_01_buffer_correlation: {
    name: 'bufferCorrelation',
    summary: 'Makes an axis follow the leader of coupled buffers, or no longer.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'I16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Enable', type: 'I16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    onlyIn: 'cardLibrary',
    since: 2020,
    simulated: false,
  },
  _DMC_01_buffer_correlation_status: {
    name: 'bufferCorrelationStatus',
    summary: 'Lists the coupled buffers.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'Master_NodeID', type: 'U16*', role: 'output', lengthUnknown: true },
      { c: 'correlation_NodeID', type: 'U16*', role: 'output', lengthUnknown: true },
      { c: 'correlation_enable', type: 'U16*', role: 'output', lengthUnknown: true },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
    lengthsInferred: true,
    raw: true,
    simulated: false,
  },
};
