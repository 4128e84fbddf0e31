// Generated from spec/functions/batch-reads.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Batch reads: beyond the manual. */
export interface BatchReadsDriver {
  /**
   * Gives the stage of several axes at once.
   *
   * Assumed: A batch read takes 1 to 12 axes, and gives each what its single read would, all
   * from one cycle. In the read of a whole module, a port that it lacks is 0.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. Devices: servo, pulseMode1, pulseMode2. It needs Delta's
   * library of 2017 or later.
   *
   * @param NodeID Length: `axisCount`.
   * @param SlotID Length: `axisCount`.
   * @param MC_status Output. Length: `axisCount`. See `MotionStage`. Where an axis is in its
   * move.
   */
  _DMC_01_motion_done_multi_axes?(
    CardNo: number,
    AxisNum: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    MC_status: Uint16Array,
  ): number;
  /**
   * Gives the status word of several axes at once.
   *
   * Assumed: A batch read takes 1 to 12 axes, and gives each what its single read would, all
   * from one cycle. In the read of a whole module, a port that it lacks is 0.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. Devices: servo, pulseMode1, pulseMode2. It needs Delta's
   * library of 2017 or later.
   *
   * @param NodeID Length: `axisCount`.
   * @param SlotID Length: `axisCount`.
   * @param MC_status Output. Length: `axisCount`. See `MotionStatusMask`. The status word of an
   * axis. It is not the CiA 402 status word.
   */
  _DMC_01_motion_status_multi_axes?(
    CardNo: number,
    AxisNum: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    MC_status: Uint32Array,
  ): number;
  /**
   * Gives the command counter of several axes at once.
   *
   * Assumed: A batch read takes 1 to 12 axes, and gives each what its single read would, all
   * from one cycle. In the read of a whole module, a port that it lacks is 0.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. Devices: servo, pulseMode1, pulseMode2. It needs Delta's
   * library of 2017 or later.
   *
   * @param NodeID Length: `axisCount`.
   * @param SlotID Length: `axisCount`.
   * @param cmd Output. Length: `axisCount`. In the order of the axes. Unit: pulse.
   */
  _DMC_01_get_command_multi_axes?(
    CardNo: number,
    AxisNum: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    cmd: Int32Array,
  ): number;
  /**
   * Gives the feedback counter of several axes at once.
   *
   * Assumed: A batch read takes 1 to 12 axes, and gives each what its single read would, all
   * from one cycle. In the read of a whole module, a port that it lacks is 0.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. Devices: servo, pulseMode1, pulseMode2. It needs Delta's
   * library of 2017 or later.
   *
   * @param NodeID Length: `axisCount`.
   * @param SlotID Length: `axisCount`.
   * @param pos Output. Length: `axisCount`. In the order of the axes. Unit: pulse.
   */
  _DMC_01_get_position_multi_axes?(
    CardNo: number,
    AxisNum: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    pos: Int32Array,
  ): number;
  /**
   * Gives the positions at which the moves of several axes will end.
   *
   * Assumed: A batch read takes 1 to 12 axes, and gives each what its single read would, all
   * from one cycle. In the read of a whole module, a port that it lacks is 0.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. Devices: servo, pulseMode1, pulseMode2. It needs Delta's
   * library of 2017 or later.
   *
   * @param NodeID Length: `axisCount`.
   * @param SlotID Length: `axisCount`.
   * @param pos Output. Length: `axisCount`. In the order of the axes. Unit: pulse.
   */
  _DMC_01_get_target_pos_multi_axes?(
    CardNo: number,
    AxisNum: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    pos: Int32Array,
  ): number;
  /**
   * Gives the torque of several motors at once, with its sign.
   *
   * Assumed: A batch read takes 1 to 12 axes, and gives each what its single read would, all
   * from one cycle. In the read of a whole module, a port that it lacks is 0.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. Devices: servo. It needs Delta's library of 2017 or later.
   *
   * @param NodeID Length: `axisCount`.
   * @param SlotID Length: `axisCount`.
   * @param torque Output. Length: `axisCount`. In the order of the axes. Unit: 0.1% of rated
   * torque.
   */
  _DMC_01_get_torque_multi_axes?(
    CardNo: number,
    AxisNum: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    torque: Int16Array,
  ): number;
  /**
   * Gives the speed of several axes at once.
   *
   * Assumed: A batch read takes 1 to 12 axes, and gives each what its single read would, all
   * from one cycle. In the read of a whole module, a port that it lacks is 0.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. Devices: servo, pulseMode1, pulseMode2. It needs Delta's
   * library of 2017 or later.
   *
   * @param NodeID Length: `axisCount`.
   * @param SlotID Length: `axisCount`.
   * @param speed Output. Length: `axisCount`. In the order of the axes. Unit: pulse/s.
   */
  _DMC_01_get_current_speed_multi_axes?(
    CardNo: number,
    AxisNum: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    speed: Int32Array,
  ): number;
  /**
   * Gives the speed of several shafts at once.
   *
   * Assumed: A batch read takes 1 to 12 axes, and gives each what its single read would, all
   * from one cycle. In the read of a whole module, a port that it lacks is 0.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. Devices: servo. It needs Delta's library of 2017 or later.
   *
   * @param NodeID Length: `axisCount`.
   * @param SlotID Length: `axisCount`.
   * @param rpm Output. Length: `axisCount`. In the order of the axes. Unit: 0.1 rpm.
   */
  _DMC_01_get_current_speed_rpm_multi_axes?(
    CardNo: number,
    AxisNum: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    rpm: Int32Array,
  ): number;
  /**
   * Counts the commands that wait in the buffers of several axes.
   *
   * Assumed: A batch read takes 1 to 12 axes, and gives each what its single read would, all
   * from one cycle. In the read of a whole module, a port that it lacks is 0.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. Devices: servo, pulseMode2. It needs Delta's library of
   * 2017 or later.
   *
   * @param NodeID Length: `axisCount`.
   * @param SlotID Length: `axisCount`.
   * @param bufferLength Output. Length: `axisCount`. In the order of the axes.
   */
  _DMC_01_get_buffer_length_multi_axes?(
    CardNo: number,
    AxisNum: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    bufferLength: Uint16Array,
  ): number;
  /**
   * Gives the four input ports of a single module, despite its name.
   *
   * Assumed: A batch read takes 1 to 12 axes, and gives each what its single read would, all
   * from one cycle. In the read of a whole module, a port that it lacks is 0.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. Devices: digitalInput, digitalMixed. It needs Delta's
   * library of 2017 or later.
   *
   * @param port0 Output. Length: 1. Terminals 0-15, a bit each.
   * @param port1 Output. Length: 1. Terminals 16-31.
   * @param port2 Output. Length: 1. Terminals 32-47.
   * @param port3 Output. Length: 1. Terminals 48-63.
   */
  _DMC_01_get_rm_input_value_multi_axes?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    port0: Uint16Array,
    port1: Uint16Array,
    port2: Uint16Array,
    port3: Uint16Array,
  ): number;
  /**
   * Gives the four channels of a single RM04AD, despite its name.
   *
   * Assumed: A batch read takes 1 to 12 axes, and gives each what its single read would, all
   * from one cycle. In the read of a whole module, a port that it lacks is 0.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. Devices: analogInput. It needs Delta's library of 2017 or
   * later.
   *
   * @param value0 Output. Length: 1. The count of channel 0.
   * @param value1 Output. Length: 1. The count of channel 1.
   * @param value2 Output. Length: 1. The count of channel 2.
   * @param value3 Output. Length: 1. The count of channel 3.
   */
  _DMC_01_get_04ad_data_multi_axes?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    value0: Uint16Array,
    value1: Uint16Array,
    value2: Uint16Array,
    value3: Uint16Array,
  ): number;
}

export const BATCH_READS_FUNCTIONS: Record<keyof BatchReadsDriver, FunctionInfo> = {
  _DMC_01_motion_done_multi_axes: {
    name: 'motionDoneMultiAxes',
    summary: 'Gives the stage of several axes at once.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'AxisNum', type: 'U16', role: 'count' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: { param: 'AxisNum', per: 1 } },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: { param: 'AxisNum', per: 1 } },
      { c: 'MC_status', type: 'U16*', role: 'output', length: { param: 'AxisNum', per: 1 } },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode1', 'pulseMode2'],
    since: 2017,
    lengthsInferred: true,
  },
  _DMC_01_motion_status_multi_axes: {
    name: 'motionStatusMultiAxes',
    summary: 'Gives the status word of several axes at once.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'AxisNum', type: 'U16', role: 'count' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: { param: 'AxisNum', per: 1 } },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: { param: 'AxisNum', per: 1 } },
      { c: 'MC_status', type: 'U32*', role: 'output', length: { param: 'AxisNum', per: 1 } },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode1', 'pulseMode2'],
    since: 2017,
    lengthsInferred: true,
  },
  _DMC_01_get_command_multi_axes: {
    name: 'getCommandMultiAxes',
    summary: 'Gives the command counter of several axes at once.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'AxisNum', type: 'U16', role: 'count' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: { param: 'AxisNum', per: 1 } },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: { param: 'AxisNum', per: 1 } },
      { c: 'cmd', type: 'I32*', role: 'output', length: { param: 'AxisNum', per: 1 } },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode1', 'pulseMode2'],
    since: 2017,
    lengthsInferred: true,
  },
  _DMC_01_get_position_multi_axes: {
    name: 'getPositionMultiAxes',
    summary: 'Gives the feedback counter of several axes at once.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'AxisNum', type: 'U16', role: 'count' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: { param: 'AxisNum', per: 1 } },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: { param: 'AxisNum', per: 1 } },
      { c: 'pos', type: 'I32*', role: 'output', length: { param: 'AxisNum', per: 1 } },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode1', 'pulseMode2'],
    since: 2017,
    lengthsInferred: true,
  },
  _DMC_01_get_target_pos_multi_axes: {
    name: 'getTargetPosMultiAxes',
    summary: 'Gives the positions at which the moves of several axes will end.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'AxisNum', type: 'U16', role: 'count' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: { param: 'AxisNum', per: 1 } },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: { param: 'AxisNum', per: 1 } },
      { c: 'pos', type: 'I32*', role: 'output', length: { param: 'AxisNum', per: 1 } },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode1', 'pulseMode2'],
    since: 2017,
    lengthsInferred: true,
  },
  _DMC_01_get_torque_multi_axes: {
    name: 'getTorqueMultiAxes',
    summary: 'Gives the torque of several motors at once, with its sign.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'AxisNum', type: 'U16', role: 'count' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: { param: 'AxisNum', per: 1 } },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: { param: 'AxisNum', per: 1 } },
      { c: 'torque', type: 'I16*', role: 'output', length: { param: 'AxisNum', per: 1 } },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo'],
    since: 2017,
    lengthsInferred: true,
  },
  _DMC_01_get_current_speed_multi_axes: {
    name: 'getCurrentSpeedMultiAxes',
    summary: 'Gives the speed of several axes at once.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'AxisNum', type: 'U16', role: 'count' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: { param: 'AxisNum', per: 1 } },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: { param: 'AxisNum', per: 1 } },
      { c: 'speed', type: 'I32*', role: 'output', length: { param: 'AxisNum', per: 1 } },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode1', 'pulseMode2'],
    since: 2017,
    lengthsInferred: true,
  },
  _DMC_01_get_current_speed_rpm_multi_axes: {
    name: 'getCurrentSpeedRpmMultiAxes',
    summary: 'Gives the speed of several shafts at once.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'AxisNum', type: 'U16', role: 'count' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: { param: 'AxisNum', per: 1 } },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: { param: 'AxisNum', per: 1 } },
      { c: 'rpm', type: 'I32*', role: 'output', length: { param: 'AxisNum', per: 1 } },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo'],
    since: 2017,
    lengthsInferred: true,
  },
  _DMC_01_get_buffer_length_multi_axes: {
    name: 'getBufferLengthMultiAxes',
    summary: 'Counts the commands that wait in the buffers of several axes.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'AxisNum', type: 'U16', role: 'count' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: { param: 'AxisNum', per: 1 } },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: { param: 'AxisNum', per: 1 } },
      { c: 'bufferLength', type: 'U16*', role: 'output', length: { param: 'AxisNum', per: 1 } },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
    since: 2017,
    lengthsInferred: true,
  },
  _DMC_01_get_rm_input_value_multi_axes: {
    name: 'getRmInputValueMultiAxes',
    summary: 'Gives the four input ports of a single module, despite its name.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'port0', type: 'U16*', role: 'output', length: 1 },
      { c: 'port1', type: 'U16*', role: 'output', length: 1 },
      { c: 'port2', type: 'U16*', role: 'output', length: 1 },
      { c: 'port3', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['digitalInput', 'digitalMixed'],
    since: 2017,
    lengthsInferred: true,
  },
  _DMC_01_get_04ad_data_multi_axes: {
    name: 'get04adDataMultiAxes',
    summary: 'Gives the four channels of a single RM04AD, despite its name.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'value0', type: 'U16*', role: 'output', length: 1 },
      { c: 'value1', type: 'U16*', role: 'output', length: 1 },
      { c: 'value2', type: 'U16*', role: 'output', length: 1 },
      { c: 'value3', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['analogInput'],
    since: 2017,
    lengthsInferred: true,
  },
};
