// Generated from spec/functions/more-counters.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** More on counters: beyond the manual. */
export interface MoreCountersDriver {
  /**
   * Overwrites the position at which the card thinks the move ends.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param pos The new value. Unit: pulse.
   */
  _DMC_01_set_target_pos?(CardNo: number, NodeID: number, SlotID: number, pos: number): number;
  /**
   * Says which of its two counters an axis goes by.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param mode Probably a `ReferenceCounter`.
   */
  _DMC_01_set_ref_counter?(CardNo: number, NodeID: number, SlotID: number, mode: number): number;
  /**
   * Says where an axis takes its position from.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param ref_source Its values are unknown.
   */
  _DMC_01_set_position_ref_source?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    ref_source: number,
  ): number;
  /**
   * Tells where an axis takes its position from.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param ref_source Output. Length: 1. Its values are unknown.
   */
  _DMC_01_get_position_ref_source?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    ref_source: Int16Array,
  ): number;
  /**
   * Probably feeds the feedback counter from an encoder outside the motor.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param enable 1 or 0. True turns it on.
   */
  _DMC_01_enable_ex_position?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    enable: number,
  ): number;
  /**
   * Overwrites the command in a second, virtual frame.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param virtual_command The new value. Unit: pulse.
   */
  _DMC_01_set_virtual_command?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    virtual_command: number,
  ): number;
  /**
   * Gives the command in the virtual frame.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param virtual_command Output. Length: 1. Its present value. Unit: pulse.
   */
  _DMC_01_get_virtual_command?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    virtual_command: Int32Array,
  ): number;
  /**
   * Overwrites the feedback in the virtual frame.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param virtual_Position The new value. Unit: pulse.
   */
  _DMC_01_set_virtual_position?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    virtual_Position: number,
  ): number;
  /**
   * Switches the virtual frame.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param on_off Whether 1 means on or off is unknown.
   */
  _DMC_01_disable_virtual_pos?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    on_off: number,
  ): number;
  /**
   * Does something unknown to the command counter.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   */
  _DMC_01_set_command_mapping?(CardNo: number, NodeID: number, SlotID: number): number;
}

export const MORE_COUNTERS_FUNCTIONS: Record<keyof MoreCountersDriver, FunctionInfo> = {
  _DMC_01_set_target_pos: {
    name: 'setTargetPos',
    summary: 'Overwrites the position at which the card thinks the move ends.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'pos', type: 'I32', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    simulated: false,
  },
  _DMC_01_set_ref_counter: {
    name: 'setRefCounter',
    summary: 'Says which of its two counters an axis goes by.',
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
  _DMC_01_set_position_ref_source: {
    name: 'setPositionRefSource',
    summary: 'Says where an axis takes its position from.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'ref_source', type: 'I16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    simulated: false,
  },
  _DMC_01_get_position_ref_source: {
    name: 'getPositionRefSource',
    summary: 'Tells where an axis takes its position from.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'ref_source', type: 'I16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_enable_ex_position: {
    name: 'enableExPosition',
    summary: 'Probably feeds the feedback counter from an encoder outside the motor.',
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
  _DMC_01_set_virtual_command: {
    name: 'setVirtualCommand',
    summary: 'Overwrites the command in a second, virtual frame.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'virtual_command', type: 'I32', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    simulated: false,
  },
  _DMC_01_get_virtual_command: {
    name: 'getVirtualCommand',
    summary: 'Gives the command in the virtual frame.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'virtual_command', type: 'I32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_set_virtual_position: {
    name: 'setVirtualPosition',
    summary: 'Overwrites the feedback in the virtual frame.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'virtual_Position', type: 'I32', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    simulated: false,
  },
  _DMC_01_disable_virtual_pos: {
    name: 'disableVirtualPos',
    summary: 'Switches the virtual frame.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'on_off', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    simulated: false,
  },
  _DMC_01_set_command_mapping: {
    name: 'setCommandMapping',
    summary: 'Does something unknown to the command counter.',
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
};
