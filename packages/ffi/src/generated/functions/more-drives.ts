// Generated from spec/functions/more-drives.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** More on drives and their alarms: beyond the manual. */
export interface MoreDrivesDriver {
  /**
   * Probably puts a drive back under the card's position commands.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   */
  _DMC_01_set_dmc_mode?(CardNo: number, NodeID: number, SlotID: number): number;
  /**
   * Probably lets a drive run the paths that it stores itself.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   */
  _DMC_01_set_pr_mode?(CardNo: number, NodeID: number, SlotID: number): number;
  /**
   * Probably sets the mode in which a drive comes on.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. It is not
   * simulated.
   *
   * @param Mode Its values are unknown.
   */
  _DMC_01_set_svon_mode_of_operation?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Mode: number,
  ): number;
  /**
   * Feeds a speed forward in torque mode.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param velocity_feed_forward The speed. Unit: unknown.
   */
  _DMC_01_set_torque_velocity_feed_forward?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    velocity_feed_forward: number,
  ): number;
  /**
   * Feeds a torque forward in velocity mode.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param torque_feed_forward The torque. Unit: unknown.
   */
  _DMC_01_set_velocity_torque_feed_forward?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    torque_feed_forward: number,
  ): number;
  /**
   * Switches something of an axis, perhaps the limit on its torque.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. It is not
   * simulated.
   *
   * @param Enable 1 or 0. True turns it on.
   */
  _DMC_01_set_tl?(CardNo: number, NodeID: number, SlotID: number, Enable: number): number;
  /**
   * Clears the alarm of each drive on the ring.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   */
  _DMC_01_set_ralm_servo_all?(CardNo: number): number;
  /**
   * Sets how many tries the reset of an alarm gets.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. The known
   * dispatchers do not export it; the card DLL does. It is not simulated.
   *
   * @param retryCount The number of tries.
   */
  _DMC_01_set_ralm_retry?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    retryCount: number,
  ): number;
  /**
   * Probably has the alarm of a limit switch reset without being asked.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param enable 1 or 0. True turns it on.
   */
  _DMC_01_set_limit_auto_ralm?(CardNo: number, enable: number): number;
  /**
   * Probably has the drives' alarms reset when the ring comes up.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. The known
   * dispatchers do not export it; the card DLL does. It is not simulated.
   *
   * @param Enable 1 or 0. True turns it on.
   */
  _DMC_01_set_connect_alm_reset?(CardNo: number, Enable: number): number;
  /**
   * Gives the chosen monitor with its sign.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. It is not
   * simulated.
   *
   * @param value Output. Length: 1. In the unit of that monitor.
   */
  _DMC_01_get_monitor_I32?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    value: Int32Array,
  ): number;
  /**
   * Probably keeps the chosen monitors up to date in every cycle.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param enable 1 or 0. True turns it on.
   */
  _DMC_01_enable_always_monitorid?(CardNo: number, enable: number): number;
}

export const MORE_DRIVES_FUNCTIONS: Record<keyof MoreDrivesDriver, FunctionInfo> = {
  _DMC_01_set_dmc_mode: {
    name: 'setDmcMode',
    summary: "Probably puts a drive back under the card's position commands.",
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
  _DMC_01_set_pr_mode: {
    name: 'setPrMode',
    summary: 'Probably lets a drive run the paths that it stores itself.',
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
  _DMC_01_set_svon_mode_of_operation: {
    name: 'setSvonModeOfOperation',
    summary: 'Probably sets the mode in which a drive comes on.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Mode', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2018,
    simulated: false,
  },
  _DMC_01_set_torque_velocity_feed_forward: {
    name: 'setTorqueVelocityFeedForward',
    summary: 'Feeds a speed forward in torque mode.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'velocity_feed_forward', type: 'U32', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    simulated: false,
  },
  _DMC_01_set_velocity_torque_feed_forward: {
    name: 'setVelocityTorqueFeedForward',
    summary: 'Feeds a torque forward in velocity mode.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'torque_feed_forward', type: 'U32', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    simulated: false,
  },
  _DMC_01_set_tl: {
    name: 'setTl',
    summary: 'Switches something of an axis, perhaps the limit on its torque.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Enable', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2020,
    simulated: false,
  },
  _DMC_01_set_ralm_servo_all: {
    name: 'setRalmServoAll',
    summary: 'Clears the alarm of each drive on the ring.',
    returns: 'I16',
    params: [{ c: 'CardNo', type: 'U16', role: 'card' }],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    simulated: false,
  },
  _DMC_01_set_ralm_retry: {
    name: 'setRalmRetry',
    summary: 'Sets how many tries the reset of an alarm gets.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'retryCount', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    onlyIn: 'cardLibrary',
    since: 2020,
    simulated: false,
  },
  _DMC_01_set_limit_auto_ralm: {
    name: 'setLimitAutoRalm',
    summary: 'Probably has the alarm of a limit switch reset without being asked.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'enable', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    simulated: false,
  },
  _DMC_01_set_connect_alm_reset: {
    name: 'setConnectAlmReset',
    summary: "Probably has the drives' alarms reset when the ring comes up.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'Enable', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    onlyIn: 'cardLibrary',
    since: 2020,
    simulated: false,
  },
  _DMC_01_get_monitor_I32: {
    name: 'getMonitorI32',
    summary: 'Gives the chosen monitor with its sign.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'value', type: 'I32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2018,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_enable_always_monitorid: {
    name: 'enableAlwaysMonitorid',
    summary: 'Probably keeps the chosen monitors up to date in every cycle.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'enable', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    simulated: false,
  },
};
