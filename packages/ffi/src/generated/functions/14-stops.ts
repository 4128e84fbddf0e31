// Generated from spec/functions/14-stops.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Stops: chapter 14 of the manual. */
export interface StopsDriver {
  /**
   * Stops an axis with no ramp and empties its buffer.
   *
   * See manual 14.1. Devices: servo, pulseMode1, pulseMode2.
   */
  _DMC_01_emg_stop(CardNo: number, NodeID: number, SlotID: number): number;
  /**
   * Stops an axis on a ramp and empties its buffer. New moves are refused until it stands.
   *
   * See manual 14.2. Devices: servo, pulseMode1, pulseMode2.
   *
   * @param Tdec The length of the ramp. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_sd_stop(CardNo: number, NodeID: number, SlotID: number, Tdec: number): number;
  /**
   * Ends the running move on a ramp. Buffered moves then go on.
   *
   * See manual 14.3. Devices: servo, pulseMode2.
   *
   * @param Tdec The length of the ramp. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_sd_abort(CardNo: number, NodeID: number, SlotID: number, Tdec: number): number;
  /**
   * Chooses a variant of the ramped stop.
   *
   * Assumed: The meaning of set_sd_mode's argument is unknown; the manual's example passes 1.
   *
   * See manual 14.4. Devices: servo, pulseMode2. The dispatcher answers 902; load the card DLL
   * itself.
   *
   * @param mode Its values are unknown. The manual's example passes 1. It rests on the
   * assumption `stopMode`.
   */
  _DMC_01_set_sd_mode(CardNo: number, NodeID: number, SlotID: number, mode: number): number;
}

export const STOPS_FUNCTIONS: Record<keyof StopsDriver, FunctionInfo> = {
  _DMC_01_emg_stop: {
    name: 'emgStop',
    section: '14.1',
    summary: 'Stops an axis with no ramp and empties its buffer.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode1', 'pulseMode2'],
  },
  _DMC_01_sd_stop: {
    name: 'sdStop',
    section: '14.2',
    summary:
      'Stops an axis on a ramp and empties its buffer. New moves are refused until it stands.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Tdec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode1', 'pulseMode2'],
  },
  _DMC_01_sd_abort: {
    name: 'sdAbort',
    section: '14.3',
    summary: 'Ends the running move on a ramp. Buffered moves then go on.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Tdec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_set_sd_mode: {
    name: 'setSdMode',
    section: '14.4',
    summary: 'Chooses a variant of the ramped stop.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'mode', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
    dispatcherRefuses: true,
  },
};
