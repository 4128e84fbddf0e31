// Generated from spec/functions/30-analog-input.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** RM04AD analog inputs: chapter 30 of the manual. */
export interface AnalogInputDriver {
  /**
   * Sets the range of a channel.
   *
   * See manual 30.1. Devices: analogInput.
   *
   * @param channelno The channel of the module. Range: 0 to 3.
   * @param range See `AnalogInputRange`. The range of an RM04AD channel. The numbers differ from
   * those of AnalogOutputRange.
   */
  _DMC_01_set_04ad_input_range(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    channelno: number,
    range: number,
  ): number;
  /**
   * Reads the range of a channel.
   *
   * See manual 30.2. Devices: analogInput.
   *
   * @param channelno The channel of the module. Range: 0 to 3.
   * @param range Output. Length: 1. See `AnalogInputRange`. The range of an RM04AD channel. The
   * numbers differ from those of AnalogOutputRange.
   */
  _DMC_01_get_04ad_input_range(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    channelno: number,
    range: Uint16Array,
  ): number;
  /**
   * Calibrates a channel's zero to the present input.
   *
   * See manual 30.3. Devices: analogInput. The known dispatchers do not export it; the card DLL
   * of 2015 does, and a later one may not.
   *
   * @param channelno The channel of the module. Range: 0 to 3.
   */
  _DMC_01_set_04ad_zero_scale(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    channelno: number,
  ): number;
  /**
   * Tells whether the zero calibration has finished.
   *
   * Assumed: An RM04AD's calibration status is 1 once the calibration has finished, and 0
   * before.
   *
   * See manual 30.4. Devices: analogInput. The known dispatchers do not export it; the card DLL
   * of 2015 does, and a later one may not.
   *
   * @param channelno The channel of the module. Range: 0 to 3.
   * @param status Output. Length: 1. 1 or 0. True once it has. It rests on the assumption
   * `calibrationStatus`.
   */
  _DMC_01_get_04ad_zero_scale_status(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    channelno: number,
    status: Uint16Array,
  ): number;
  /**
   * Calibrates a channel's full scale to the present input.
   *
   * See manual 30.5. Devices: analogInput. The known dispatchers do not export it; the card DLL
   * of 2015 does, and a later one may not.
   *
   * @param channelno The channel of the module. Range: 0 to 3.
   */
  _DMC_01_set_04ad_full_scale(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    channelno: number,
  ): number;
  /**
   * Tells whether the full-scale calibration has finished.
   *
   * Assumed: An RM04AD's calibration status is 1 once the calibration has finished, and 0
   * before.
   *
   * See manual 30.6. Devices: analogInput. The known dispatchers do not export it; the card DLL
   * of 2015 does, and a later one may not.
   *
   * @param channelno The channel of the module. Range: 0 to 3.
   * @param status Output. Length: 1. 1 or 0. True once it has. It rests on the assumption
   * `calibrationStatus`.
   */
  _DMC_01_get_04ad_full_scale_status(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    channelno: number,
    status: Uint16Array,
  ): number;
  /**
   * Sets how fast the whole module converts.
   *
   * See manual 30.7. Devices: analogInput.
   *
   * @param mode See `AnalogBandwidth`. The conversion setting of a whole RM04AD, named after its
   * -3 dB frequency.
   */
  _DMC_01_set_04ad_conversion_time(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    mode: number,
  ): number;
  /**
   * Reads how fast the module converts.
   *
   * See manual 30.8. Devices: analogInput.
   *
   * @param mode Output. Length: 1. See `AnalogBandwidth`. The conversion setting of a whole
   * RM04AD, named after its -3 dB frequency.
   */
  _DMC_01_get_04ad_conversion_time(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    mode: Uint16Array,
  ): number;
  /**
   * Reads the level at an enabled channel.
   *
   * See manual 30.9. Devices: analogInput.
   *
   * @param channelno The channel of the module. Range: 0 to 3.
   * @param value Output. Length: 1. 0 is the bottom of the range; 65536 would be the top. Unit:
   * count.
   */
  _DMC_01_get_04ad_data(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    channelno: number,
    value: Uint16Array,
  ): number;
  /**
   * Sets how many conversions a channel averages.
   *
   * See manual 30.10. Devices: analogInput.
   *
   * @param channelno The channel of the module. Range: 0 to 3.
   * @param mode See `AnalogAveraging`. How many conversions an RM04AD channel averages.
   */
  _DMC_01_set_04ad_average_mode(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    channelno: number,
    mode: number,
  ): number;
  /**
   * Reads how many conversions a channel averages.
   *
   * See manual 30.11. Devices: analogInput.
   *
   * @param channelno The channel of the module. Range: 0 to 3.
   * @param mode Output. Length: 1. See `AnalogAveraging`. How many conversions an RM04AD channel
   * averages.
   */
  _DMC_01_get_04ad_average_mode(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    channelno: number,
    mode: Uint16Array,
  ): number;
  /**
   * Enables or disables a channel.
   *
   * See manual 30.12. Devices: analogInput.
   *
   * @param channelno The channel of the module. Range: 0 to 3.
   * @param ON_OFF 1 or 0. True turns it on.
   */
  _DMC_01_set_04ad_input_enable(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    channelno: number,
    ON_OFF: number,
  ): number;
}

export const ANALOG_INPUT_FUNCTIONS: Record<keyof AnalogInputDriver, FunctionInfo> = {
  _DMC_01_set_04ad_input_range: {
    name: 'set04adInputRange',
    section: '30.1',
    summary: 'Sets the range of a channel.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'channelno', type: 'U16', role: 'input' },
      { c: 'range', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['analogInput'],
  },
  _DMC_01_get_04ad_input_range: {
    name: 'get04adInputRange',
    section: '30.2',
    summary: 'Reads the range of a channel.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'channelno', type: 'U16', role: 'input' },
      { c: 'range', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['analogInput'],
  },
  _DMC_01_set_04ad_zero_scale: {
    name: 'set04adZeroScale',
    section: '30.3',
    summary: "Calibrates a channel's zero to the present input.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'channelno', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['analogInput'],
    onlyIn: 'cardLibrary',
    until: 2015,
  },
  _DMC_01_get_04ad_zero_scale_status: {
    name: 'get04adZeroScaleStatus',
    section: '30.4',
    summary: 'Tells whether the zero calibration has finished.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'channelno', type: 'U16', role: 'input' },
      { c: 'status', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['analogInput'],
    onlyIn: 'cardLibrary',
    until: 2015,
  },
  _DMC_01_set_04ad_full_scale: {
    name: 'set04adFullScale',
    section: '30.5',
    summary: "Calibrates a channel's full scale to the present input.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'channelno', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['analogInput'],
    onlyIn: 'cardLibrary',
    until: 2015,
  },
  _DMC_01_get_04ad_full_scale_status: {
    name: 'get04adFullScaleStatus',
    section: '30.6',
    summary: 'Tells whether the full-scale calibration has finished.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'channelno', type: 'U16', role: 'input' },
      { c: 'status', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['analogInput'],
    onlyIn: 'cardLibrary',
    until: 2015,
  },
  _DMC_01_set_04ad_conversion_time: {
    name: 'set04adConversionTime',
    section: '30.7',
    summary: 'Sets how fast the whole module converts.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'mode', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['analogInput'],
  },
  _DMC_01_get_04ad_conversion_time: {
    name: 'get04adConversionTime',
    section: '30.8',
    summary: 'Reads how fast the module converts.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'mode', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['analogInput'],
  },
  _DMC_01_get_04ad_data: {
    name: 'get04adData',
    section: '30.9',
    summary: 'Reads the level at an enabled channel.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'channelno', type: 'U16', role: 'input' },
      { c: 'value', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['analogInput'],
  },
  _DMC_01_set_04ad_average_mode: {
    name: 'set04adAverageMode',
    section: '30.10',
    summary: 'Sets how many conversions a channel averages.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'channelno', type: 'U16', role: 'input' },
      { c: 'mode', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['analogInput'],
  },
  _DMC_01_get_04ad_average_mode: {
    name: 'get04adAverageMode',
    section: '30.11',
    summary: 'Reads how many conversions a channel averages.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'channelno', type: 'U16', role: 'input' },
      { c: 'mode', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['analogInput'],
  },
  _DMC_01_set_04ad_input_enable: {
    name: 'set04adInputEnable',
    section: '30.12',
    summary: 'Enables or disables a channel.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'channelno', type: 'U16', role: 'input' },
      { c: 'ON_OFF', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['analogInput'],
  },
};
