// Generated from spec/functions/remote-bits.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Remote I/O by bit: beyond the manual. */
export interface RemoteBitsDriver {
  /**
   * Tells whether a terminal of a module's inputs is on.
   *
   * The lengths of its pointers come from programs in the field.
   *
   * It has no section in the manual. Devices: digitalInput, digitalMixed. It needs Delta's
   * library of 2017 or later.
   *
   * @param port A bank of 16 terminals. Range: 0 to 3.
   * @param bitno The terminal within the port. Range: 0 to 15.
   * @param value Output. Length: 1. 1 or 0. True for on.
   */
  _DMC_01_get_rm_input_single_value?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    port: number,
    bitno: number,
    value: Uint16Array,
  ): number;
  /**
   * Tells what was last written to a terminal of a module's outputs.
   *
   * The lengths of its pointers come from programs in the field.
   *
   * It has no section in the manual. Devices: digitalOutput, digitalMixed. It needs Delta's
   * library of 2017 or later.
   *
   * @param port A bank of 16 terminals. Range: 0 to 3.
   * @param bitno The terminal within the port. Range: 0 to 15.
   * @param value Output. Length: 1. 1 or 0. True for on.
   */
  _DMC_01_get_rm_output_single_value?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    port: number,
    bitno: number,
    value: Uint16Array,
  ): number;
  /**
   * Writes a single terminal of a port. It follows once the module is active.
   *
   * It has no section in the manual. Devices: digitalOutput, digitalMixed. It needs Delta's
   * library of 2017 or later.
   *
   * @param port A bank of 16 terminals. Range: 0 to 3.
   * @param bitno The terminal within the port. Range: 0 to 15.
   * @param value 1 or 0. True for on.
   */
  _DMC_01_set_rm_output_single_value?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    port: number,
    bitno: number,
    value: number,
  ): number;
}

export const REMOTE_BITS_FUNCTIONS: Record<keyof RemoteBitsDriver, FunctionInfo> = {
  _DMC_01_get_rm_input_single_value: {
    name: 'getRmInputSingleValue',
    summary: "Tells whether a terminal of a module's inputs is on.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'port', type: 'U16', role: 'input' },
      { c: 'bitno', type: 'U16', role: 'input' },
      { c: 'value', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['digitalInput', 'digitalMixed'],
    since: 2017,
  },
  _DMC_01_get_rm_output_single_value: {
    name: 'getRmOutputSingleValue',
    summary: "Tells what was last written to a terminal of a module's outputs.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'port', type: 'U16', role: 'input' },
      { c: 'bitno', type: 'U16', role: 'input' },
      { c: 'value', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['digitalOutput', 'digitalMixed'],
    since: 2017,
  },
  _DMC_01_set_rm_output_single_value: {
    name: 'setRmOutputSingleValue',
    summary: 'Writes a single terminal of a port. It follows once the module is active.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'port', type: 'U16', role: 'input' },
      { c: 'bitno', type: 'U16', role: 'input' },
      { c: 'value', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['digitalOutput', 'digitalMixed'],
    since: 2017,
  },
};
