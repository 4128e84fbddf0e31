// Generated from spec/functions/27-pulse-module.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** RM04PI settings: chapter 27 of the manual. */
export interface PulseModuleDriver {
  /**
   * Sets the signal form of a channel's encoder input.
   *
   * See manual 27.1. Devices: pulseMode1, pulseMode2. The manual heads the section
   * `_DMC_01_set_rm_04pi_ipulse_mode`, and calls the function `_DMC_01_set_rm_04pi_ipulse_mode`.
   *
   * @param mode See `PulseInputMode`. The signal form at an encoder input.
   */
  _DMC_01_set_rm_04pi_ipulser_mode(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    mode: number,
  ): number;
  /**
   * Sets the signal form of a channel's pulse output.
   *
   * See manual 27.2. Devices: pulseMode1, pulseMode2. The manual heads the section
   * `_DMC_01_set_rm_04pi_opulse_mode`, and calls the function `_DMC_01_set_rm_04pi_opulse_mode`.
   *
   * @param mode See `PulseOutputMode`. The signal form at a pulse output.
   */
  _DMC_01_set_rm_04pi_opulser_mode(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    mode: number,
  ): number;
  /**
   * Sets the level of a channel's servo-on output.
   *
   * See manual 27.3. Devices: pulseMode1, pulseMode2.
   *
   * @param polarity See `ActiveLevel`. The level at which a signal is on.
   */
  _DMC_01_set_rm_04pi_svon_polarity(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    polarity: number,
  ): number;
  /**
   * Switches a channel's second output.
   *
   * See manual 27.4. Devices: pulseMode1, pulseMode2.
   *
   * @param ON_OFF 1 or 0. True for on.
   */
  _DMC_01_set_rm_04pi_DO2(CardNo: number, NodeID: number, SlotID: number, ON_OFF: number): number;
  /**
   * Sets the factor that multiplies a channel's homing speeds.
   *
   * Assumed: One count of a servo's homing speeds is 1 rpm. An RM04PI's are in pulses a second
   * times its homing ratio.
   *
   * See manual 27.5. Devices: pulseMode1, pulseMode2.
   *
   * @param ratio The factor. Range: 1 or more. It rests on the assumption `homeSpeedUnit`.
   */
  _DMC_01_set_rm_04pi_homing_ratio(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    ratio: number,
  ): number;
  /**
   * Switches a channel's servo-on output.
   *
   * See manual 27.6. Devices: pulseMode1, pulseMode2.
   *
   * @param ON_OFF 1 or 0. True for on.
   */
  _DMC_01_04pi_set_poweron(CardNo: number, NodeID: number, SlotID: number, ON_OFF: number): number;
  /**
   * Counts the moves that wait in a channel's buffer.
   *
   * See manual 27.7. Devices: pulseMode1, pulseMode2.
   *
   * @param bufferLength Output. Length: 1. The moves that wait.
   */
  _DMC_01_rm_04PI_get_buffer(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    bufferLength: Uint16Array,
  ): number;
}

export const PULSE_MODULE_FUNCTIONS: Record<keyof PulseModuleDriver, FunctionInfo> = {
  _DMC_01_set_rm_04pi_ipulser_mode: {
    name: 'setRm04piIpulserMode',
    section: '27.1',
    summary: "Sets the signal form of a channel's encoder input.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'mode', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['pulseMode1', 'pulseMode2'],
  },
  _DMC_01_set_rm_04pi_opulser_mode: {
    name: 'setRm04piOpulserMode',
    section: '27.2',
    summary: "Sets the signal form of a channel's pulse output.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'mode', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['pulseMode1', 'pulseMode2'],
  },
  _DMC_01_set_rm_04pi_svon_polarity: {
    name: 'setRm04piSvonPolarity',
    section: '27.3',
    summary: "Sets the level of a channel's servo-on output.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'polarity', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['pulseMode1', 'pulseMode2'],
  },
  _DMC_01_set_rm_04pi_DO2: {
    name: 'setRm04piDO2',
    section: '27.4',
    summary: "Switches a channel's second output.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'ON_OFF', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['pulseMode1', 'pulseMode2'],
  },
  _DMC_01_set_rm_04pi_homing_ratio: {
    name: 'setRm04piHomingRatio',
    section: '27.5',
    summary: "Sets the factor that multiplies a channel's homing speeds.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'ratio', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['pulseMode1', 'pulseMode2'],
  },
  _DMC_01_04pi_set_poweron: {
    name: '04piSetPoweron',
    section: '27.6',
    summary: "Switches a channel's servo-on output.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'ON_OFF', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['pulseMode1', 'pulseMode2'],
  },
  _DMC_01_rm_04PI_get_buffer: {
    name: 'rm04PIGetBuffer',
    section: '27.7',
    summary: "Counts the moves that wait in a channel's buffer.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'bufferLength', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['pulseMode1', 'pulseMode2'],
  },
};
