// Generated from spec/functions/29-analog-output.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** RM04DA analog outputs: chapter 29 of the manual. */
export interface AnalogOutputDriver {
  /**
   * Sets the level of a channel.
   *
   * See manual 29.1. Devices: analogOutput.
   *
   * @param channelno The channel of the module. Range: 0 to 3.
   * @param value 0 is the bottom of the range and 65535 the top. Unit: count.
   */
  _DMC_01_rm_04da_set_output_value(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    channelno: number,
    value: number,
  ): number;
  /**
   * Reads back the level of a channel, its offset included.
   *
   * See manual 29.2. Devices: analogOutput.
   *
   * @param channelno The channel of the module. Range: 0 to 3.
   * @param value Output. Length: 1. The level in counts. Unit: count.
   */
  _DMC_01_rm_04da_get_output_value(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    channelno: number,
    value: Uint16Array,
  ): number;
  /**
   * Reads the settings of a channel.
   *
   * See manual 29.3. Devices: analogOutput.
   *
   * @param channelno The channel of the module. Range: 0 to 3.
   * @param returncode Output. Length: 1. See `AnalogOutputStatusMask`. The settings of an RM04DA
   * channel.
   */
  _DMC_01_rm_04da_get_return_code(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    channelno: number,
    returncode: Uint16Array,
  ): number;
  /**
   * Sets the range of a channel. Disable the channel first.
   *
   * See manual 29.4. Devices: analogOutput.
   *
   * @param channelno The channel of the module. Range: 0 to 3.
   * @param range See `AnalogOutputRange`. The range of an RM04DA channel. The numbers differ
   * from those of AnalogInputRange.
   */
  _DMC_01_rm_04da_set_output_range(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    channelno: number,
    range: number,
  ): number;
  /**
   * Enables or disables a channel.
   *
   * See manual 29.5. Devices: analogOutput.
   *
   * @param channelno The channel of the module. Range: 0 to 3.
   * @param enable 1 or 0. True turns it on.
   */
  _DMC_01_rm_04da_set_output_enable(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    channelno: number,
    enable: number,
  ): number;
  /**
   * Stretches a channel's voltage range by a tenth.
   *
   * See manual 29.6. Devices: analogOutput.
   *
   * @param channelno The channel of the module. Range: 0 to 3.
   * @param on_off 1 or 0. True turns it on.
   */
  _DMC_01_rm_04da_set_output_overrange(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    channelno: number,
    on_off: number,
  ): number;
  /**
   * Clears the error state of a channel.
   *
   * See manual 29.7. Devices: analogOutput.
   *
   * @param channelno The channel of the module. Range: 0 to 3.
   * @param on_off 1 or 0. True clears it.
   */
  _DMC_01_rm_04da_set_output_error_clear(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    channelno: number,
    on_off: number,
  ): number;
  /**
   * Reads the count that a channel's converter holds.
   *
   * See manual 29.8. Devices: analogOutput.
   *
   * @param channelno The channel of the module. Range: 0 to 3.
   * @param data Output. Length: 1. The level in counts. Unit: count.
   */
  _DMC_01_rm_04da_read_data(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    channelno: number,
    data: Uint16Array,
  ): number;
  /**
   * Chooses whether a channel keeps its level when the link is lost.
   *
   * See manual 29.9. Devices: analogOutput.
   *
   * @param channelno The channel of the module. Range: 0 to 3.
   * @param on_off 1 or 0. True keeps it.
   */
  _DMC_01_rm_04da_set_output_error_handle(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    channelno: number,
    on_off: number,
  ): number;
  /**
   * Sets the trim that is added to a channel's level.
   *
   * See manual 29.10. Devices: analogOutput.
   *
   * @param channelno The channel of the module. Range: 0 to 3.
   * @param value The trim in counts. Unit: count.
   */
  _DMC_01_rm_04da_set_output_offset_value(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    channelno: number,
    value: number,
  ): number;
  /**
   * Reads the trim of a channel.
   *
   * See manual 29.11. Devices: analogOutput.
   *
   * @param channelno The channel of the module. Range: 0 to 3.
   * @param value Output. Length: 1. The trim in counts. Unit: count.
   */
  _DMC_01_rm_04da_get_output_offset_value(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    channelno: number,
    value: Int16Array,
  ): number;
}

export const ANALOG_OUTPUT_FUNCTIONS: Record<keyof AnalogOutputDriver, FunctionInfo> = {
  _DMC_01_rm_04da_set_output_value: {
    name: 'rm04daSetOutputValue',
    section: '29.1',
    summary: 'Sets the level of a channel.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'channelno', type: 'U16', role: 'input' },
      { c: 'value', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['analogOutput'],
  },
  _DMC_01_rm_04da_get_output_value: {
    name: 'rm04daGetOutputValue',
    section: '29.2',
    summary: 'Reads back the level of a channel, its offset included.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'channelno', type: 'U16', role: 'input' },
      { c: 'value', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['analogOutput'],
  },
  _DMC_01_rm_04da_get_return_code: {
    name: 'rm04daGetReturnCode',
    section: '29.3',
    summary: 'Reads the settings of a channel.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'channelno', type: 'U16', role: 'input' },
      { c: 'returncode', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['analogOutput'],
  },
  _DMC_01_rm_04da_set_output_range: {
    name: 'rm04daSetOutputRange',
    section: '29.4',
    summary: 'Sets the range of a channel. Disable the channel first.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'channelno', type: 'U16', role: 'input' },
      { c: 'range', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['analogOutput'],
  },
  _DMC_01_rm_04da_set_output_enable: {
    name: 'rm04daSetOutputEnable',
    section: '29.5',
    summary: 'Enables or disables a channel.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'channelno', type: 'U16', role: 'input' },
      { c: 'enable', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['analogOutput'],
  },
  _DMC_01_rm_04da_set_output_overrange: {
    name: 'rm04daSetOutputOverrange',
    section: '29.6',
    summary: "Stretches a channel's voltage range by a tenth.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'channelno', type: 'U16', role: 'input' },
      { c: 'on_off', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['analogOutput'],
  },
  _DMC_01_rm_04da_set_output_error_clear: {
    name: 'rm04daSetOutputErrorClear',
    section: '29.7',
    summary: 'Clears the error state of a channel.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'channelno', type: 'U16', role: 'input' },
      { c: 'on_off', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['analogOutput'],
  },
  _DMC_01_rm_04da_read_data: {
    name: 'rm04daReadData',
    section: '29.8',
    summary: "Reads the count that a channel's converter holds.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'channelno', type: 'U16', role: 'input' },
      { c: 'data', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['analogOutput'],
  },
  _DMC_01_rm_04da_set_output_error_handle: {
    name: 'rm04daSetOutputErrorHandle',
    section: '29.9',
    summary: 'Chooses whether a channel keeps its level when the link is lost.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'channelno', type: 'U16', role: 'input' },
      { c: 'on_off', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['analogOutput'],
  },
  _DMC_01_rm_04da_set_output_offset_value: {
    name: 'rm04daSetOutputOffsetValue',
    section: '29.10',
    summary: "Sets the trim that is added to a channel's level.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'channelno', type: 'U16', role: 'input' },
      { c: 'value', type: 'I16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['analogOutput'],
  },
  _DMC_01_rm_04da_get_output_offset_value: {
    name: 'rm04daGetOutputOffsetValue',
    section: '29.11',
    summary: 'Reads the trim of a channel.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'channelno', type: 'U16', role: 'input' },
      { c: 'value', type: 'I16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['analogOutput'],
  },
};
