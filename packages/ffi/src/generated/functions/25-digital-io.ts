// Generated from spec/functions/25-digital-io.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Digital modules: chapter 25 of the manual. */
export interface DigitalIoDriver {
  /**
   * Reads a port of inputs.
   *
   * See manual 25.1. Devices: digitalInput, digitalMixed.
   *
   * @param port A bank of 16 terminals. Range: 0 to 3.
   * @param value Output. Length: 1. One bit for each terminal.
   */
  _DMC_01_get_rm_input_value(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    port: number,
    value: Uint16Array,
  ): number;
  /**
   * Sets how long the inputs of a port must be steady.
   *
   * See manual 25.2. Devices: digitalInput, digitalMixed.
   *
   * @param port A bank of 16 terminals. Range: 0 to 3.
   * @param value The filter lasts level + 1 ms.
   */
  _DMC_01_set_rm_input_filter(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    port: number,
    value: number,
  ): number;
  /**
   * Chooses the inputs of a port that are filtered.
   *
   * See manual 25.3. Devices: digitalInput, digitalMixed.
   *
   * @param port A bank of 16 terminals. Range: 0 to 3.
   * @param enable One bit for each terminal.
   */
  _DMC_01_set_rm_input_filter_enable(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    port: number,
    enable: number,
  ): number;
  /**
   * Writes a port of outputs. The terminals follow once the module is active.
   *
   * See manual 25.4. Devices: digitalOutput, digitalMixed.
   *
   * @param port A bank of 16 terminals. Range: 0 to 3.
   * @param value One bit for each terminal.
   */
  _DMC_01_set_rm_output_value(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    port: number,
    value: number,
  ): number;
  /**
   * Chooses what a port does when the link is lost.
   *
   * See manual 25.5. Devices: digitalOutput, digitalMixed.
   *
   * @param port A bank of 16 terminals. Range: 0 to 3.
   * @param value 1 or 0. True keeps the outputs; false clears them.
   */
  _DMC_01_set_rm_output_value_error_handle(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    port: number,
    value: number,
  ): number;
  /**
   * Reads back what was written to a port.
   *
   * See manual 25.6. Devices: digitalOutput, digitalMixed.
   *
   * @param port A bank of 16 terminals. Range: 0 to 3.
   * @param value Output. Length: 1. One bit for each terminal.
   */
  _DMC_01_get_rm_output_value(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    port: number,
    value: Uint16Array,
  ): number;
  /**
   * Tells whether a port keeps its outputs when the link is lost.
   *
   * See manual 25.7. Devices: digitalOutput, digitalMixed.
   *
   * @param port A bank of 16 terminals. Range: 0 to 3.
   * @param value Output. Length: 1. 1 or 0. True if it keeps them.
   */
  _DMC_01_get_rm_output_value_error_handle(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    port: number,
    value: Uint16Array,
  ): number;
  /**
   * Connects or disconnects a module's outputs. They start disconnected.
   *
   * See manual 25.8. Devices: digitalOutput, digitalMixed, analogOutput.
   *
   * @param Enable 1 or 0. True connects them.
   */
  _DMC_01_set_rm_output_active(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Enable: number,
  ): number;
}

export const DIGITAL_IO_FUNCTIONS: Record<keyof DigitalIoDriver, FunctionInfo> = {
  _DMC_01_get_rm_input_value: {
    name: 'getRmInputValue',
    section: '25.1',
    summary: 'Reads a port of inputs.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'port', type: 'U16', role: 'input' },
      { c: 'value', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['digitalInput', 'digitalMixed'],
  },
  _DMC_01_set_rm_input_filter: {
    name: 'setRmInputFilter',
    section: '25.2',
    summary: 'Sets how long the inputs of a port must be steady.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'port', type: 'U16', role: 'input' },
      { c: 'value', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['digitalInput', 'digitalMixed'],
  },
  _DMC_01_set_rm_input_filter_enable: {
    name: 'setRmInputFilterEnable',
    section: '25.3',
    summary: 'Chooses the inputs of a port that are filtered.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'port', type: 'U16', role: 'input' },
      { c: 'enable', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['digitalInput', 'digitalMixed'],
  },
  _DMC_01_set_rm_output_value: {
    name: 'setRmOutputValue',
    section: '25.4',
    summary: 'Writes a port of outputs. The terminals follow once the module is active.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'port', type: 'U16', role: 'input' },
      { c: 'value', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['digitalOutput', 'digitalMixed'],
  },
  _DMC_01_set_rm_output_value_error_handle: {
    name: 'setRmOutputValueErrorHandle',
    section: '25.5',
    summary: 'Chooses what a port does when the link is lost.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'port', type: 'U16', role: 'input' },
      { c: 'value', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['digitalOutput', 'digitalMixed'],
  },
  _DMC_01_get_rm_output_value: {
    name: 'getRmOutputValue',
    section: '25.6',
    summary: 'Reads back what was written to a port.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'port', type: 'U16', role: 'input' },
      { c: 'value', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['digitalOutput', 'digitalMixed'],
  },
  _DMC_01_get_rm_output_value_error_handle: {
    name: 'getRmOutputValueErrorHandle',
    section: '25.7',
    summary: 'Tells whether a port keeps its outputs when the link is lost.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'port', type: 'U16', role: 'input' },
      { c: 'value', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['digitalOutput', 'digitalMixed'],
  },
  _DMC_01_set_rm_output_active: {
    name: 'setRmOutputActive',
    section: '25.8',
    summary: "Connects or disconnects a module's outputs. They start disconnected.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Enable', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['digitalOutput', 'digitalMixed', 'analogOutput'],
  },
};
