// Generated from spec/functions/26-handwheel.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Handwheel and jog panel: chapter 26 of the manual. */
export interface HandwheelDriver {
  /**
   * Lets the handwheel on an RM64MN move up to four axes.
   *
   * Assumed: The unit of the handwheel's slope is unknown; programs pass 500 or 1000.
   *
   * See manual 26.1. Devices: digitalInput.
   *
   * @param NodeID Length: 4. The node at each position of the axis selector; 0 where there is
   * none. Range: 0 to 32.
   * @param SlotID Length: 4. The slot at each position of the axis selector. Range: 0 to 3.
   * @param enable 1 or 0. True turns it on.
   * @param pulser_ratio See `HandwheelPulses`. Pulses that the handwheel gives for one click.
   * @param ratio Length: 4. Motor turns for one turn of the handwheel.
   * @param slop Length: 4. How sharply each axis follows. It rests on the assumption
   * `handwheelSlope`.
   */
  _DMC_01_set_rm_mpg_axes_enable(
    CardNo: number,
    MasterNodeID: number,
    MasterSlotID: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    enable: number,
    pulser_ratio: number,
    ratio: Uint32Array,
    slop: Uint32Array,
  ): number;
  /**
   * Lets the handwheel on an RM64MN move up to four axes, at fractional ratios.
   *
   * Assumed: The unit of the handwheel's slope is unknown; programs pass 500 or 1000.
   *
   * See manual 26.2. Devices: digitalInput.
   *
   * @param NodeID Length: 4. The node at each position of the axis selector; 0 where there is
   * none. Range: 0 to 32.
   * @param SlotID Length: 4. The slot at each position of the axis selector. Range: 0 to 3.
   * @param enable 1 or 0. True turns it on.
   * @param pulser_ratio See `HandwheelPulses`. Pulses that the handwheel gives for one click.
   * @param ratio Length: 4. Motor turns for one turn of the handwheel.
   * @param slop Length: 4. How sharply each axis follows. It rests on the assumption
   * `handwheelSlope`.
   * @param denominator Length: 4. Each ratio is divided by its entry.
   */
  _DMC_01_set_rm_mpg_axes_enable2(
    CardNo: number,
    MasterNodeID: number,
    MasterSlotID: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    enable: number,
    pulser_ratio: number,
    ratio: Uint32Array,
    slop: Uint32Array,
    denominator: Uint16Array,
  ): number;
  /**
   * Lets the buttons on an RM64MN jog up to four axes.
   *
   * See manual 26.3. Devices: digitalInput.
   *
   * @param NodeID Length: 4. The node at each position of the axis selector; 0 where there is
   * none. Range: 0 to 32.
   * @param SlotID Length: 4. The slot at each position of the axis selector. Range: 0 to 3.
   * @param enable 1 or 0. True turns it on.
   * @param jog_mode See `JogMode`. How a jog panel is laid out.
   * @param jog_speed Length: 4. The speed of each axis. Unit: pulse/s. Range: 0 or more.
   * @param sec Length: 4. The time that each takes to reach its speed. Unit: s. Range: 0 to
   * 1000.
   */
  _DMC_01_set_rm_jog_axes_enable(
    CardNo: number,
    MasterNodeID: number,
    MasterSlotID: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    enable: number,
    jog_mode: number,
    jog_speed: Int32Array,
    sec: Float64Array,
  ): number;
}

export const HANDWHEEL_FUNCTIONS: Record<keyof HandwheelDriver, FunctionInfo> = {
  _DMC_01_set_rm_mpg_axes_enable: {
    name: 'setRmMpgAxesEnable',
    section: '26.1',
    summary: 'Lets the handwheel on an RM64MN move up to four axes.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'MasterNodeID', type: 'U16', role: 'node' },
      { c: 'MasterSlotID', type: 'U16', role: 'slot' },
      { c: 'NodeID', type: 'U16*', role: 'input', length: 4 },
      { c: 'SlotID', type: 'U16*', role: 'input', length: 4 },
      { c: 'enable', type: 'U16', role: 'input' },
      { c: 'pulser_ratio', type: 'U16', role: 'input' },
      { c: 'ratio', type: 'U32*', role: 'input', length: 4 },
      { c: 'slop', type: 'U32*', role: 'input', length: 4 },
    ],
    cards: ['A01', 'B01'],
    devices: ['digitalInput'],
  },
  _DMC_01_set_rm_mpg_axes_enable2: {
    name: 'setRmMpgAxesEnable2',
    section: '26.2',
    summary: 'Lets the handwheel on an RM64MN move up to four axes, at fractional ratios.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'MasterNodeID', type: 'U16', role: 'node' },
      { c: 'MasterSlotID', type: 'U16', role: 'slot' },
      { c: 'NodeID', type: 'U16*', role: 'input', length: 4 },
      { c: 'SlotID', type: 'U16*', role: 'input', length: 4 },
      { c: 'enable', type: 'U16', role: 'input' },
      { c: 'pulser_ratio', type: 'U16', role: 'input' },
      { c: 'ratio', type: 'U32*', role: 'input', length: 4 },
      { c: 'slop', type: 'U32*', role: 'input', length: 4 },
      { c: 'denominator', type: 'U16*', role: 'input', length: 4 },
    ],
    cards: ['A01', 'B01'],
    devices: ['digitalInput'],
  },
  _DMC_01_set_rm_jog_axes_enable: {
    name: 'setRmJogAxesEnable',
    section: '26.3',
    summary: 'Lets the buttons on an RM64MN jog up to four axes.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'MasterNodeID', type: 'U16', role: 'node' },
      { c: 'MasterSlotID', type: 'U16', role: 'slot' },
      { c: 'NodeID', type: 'U16*', role: 'input', length: 4 },
      { c: 'SlotID', type: 'U16*', role: 'input', length: 4 },
      { c: 'enable', type: 'U16', role: 'input' },
      { c: 'jog_mode', type: 'U16', role: 'input' },
      { c: 'jog_speed', type: 'I32*', role: 'input', length: 4 },
      { c: 'sec', type: 'F64*', role: 'input', length: 4 },
    ],
    cards: ['A01', 'B01'],
    devices: ['digitalInput'],
  },
};
