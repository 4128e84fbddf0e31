// Generated from spec/functions/batch-reads.yaml. Do not edit: change the spec and run `generate`.
import {
  type Address,
  type Driver,
  type MotionStage,
  type MotionStatus,
  decodeMotionStatus,
} from '@pci-dmc/ffi';
import { addressParts, axisList } from '../../calls/addresses.js';
import {
  PADDING,
  checkInputPadding,
  checkOutputPadding,
  markPadding,
} from '../../calls/padding.js';
import { failure, lacking } from '../../calls/status.js';
import { checkSlot } from '../parts/slot-address.js';

/** The result of `getRmInputValueMultiAxes`. */
export interface GetRmInputValueMultiAxesResult {
  /** Terminals 0-15, a bit each. In C: `U16* port0`. */
  readonly port0: number;
  /** Terminals 16-31. In C: `U16* port1`. */
  readonly port1: number;
  /** Terminals 32-47. In C: `U16* port2`. */
  readonly port2: number;
  /** Terminals 48-63. In C: `U16* port3`. */
  readonly port3: number;
}

/** The result of `get04adDataMultiAxes`. */
export interface Get04adDataMultiAxesResult {
  /** The count of channel 0. In C: `U16* value0`. */
  readonly value0: number;
  /** The count of channel 1. In C: `U16* value1`. */
  readonly value1: number;
  /** The count of channel 2. In C: `U16* value2`. */
  readonly value2: number;
  /** The count of channel 3. In C: `U16* value3`. */
  readonly value3: number;
}

/** Batch reads: beyond the manual. */
export interface BatchReadsApi {
  /**
   * Gives the stage of several axes at once.
   *
   * Assumed: A batch read takes 1 to 12 axes, and gives each what its single read would, all
   * from one cycle. In the read of a whole module, a port that it lacks is 0.
   *
   * C: `_DMC_01_motion_done_multi_axes`, no section in the manual. Devices: servo, pulseMode1,
   * pulseMode2. It needs Delta's library of 2017 or later.
   *
   * @param addresses 1 to 12 different axes of one card.
   * @returns Where an axis is in its move. Length: `axisCount`.
   */
  motionDoneMultiAxes(addresses: readonly Address[]): MotionStage[];
  /**
   * Gives the status word of several axes at once.
   *
   * Assumed: A batch read takes 1 to 12 axes, and gives each what its single read would, all
   * from one cycle. In the read of a whole module, a port that it lacks is 0.
   *
   * C: `_DMC_01_motion_status_multi_axes`, no section in the manual. Devices: servo, pulseMode1,
   * pulseMode2. It needs Delta's library of 2017 or later.
   *
   * @param addresses 1 to 12 different axes of one card.
   * @returns The status word of an axis. It is not the CiA 402 status word. Length: `axisCount`.
   */
  motionStatusMultiAxes(addresses: readonly Address[]): MotionStatus[];
  /**
   * Gives the command counter of several axes at once.
   *
   * Assumed: A batch read takes 1 to 12 axes, and gives each what its single read would, all
   * from one cycle. In the read of a whole module, a port that it lacks is 0.
   *
   * C: `_DMC_01_get_command_multi_axes`, no section in the manual. Devices: servo, pulseMode1,
   * pulseMode2. It needs Delta's library of 2017 or later.
   *
   * @param addresses 1 to 12 different axes of one card.
   * @returns In the order of the axes. Unit: pulse. Length: `axisCount`.
   */
  getCommandMultiAxes(addresses: readonly Address[]): number[];
  /**
   * Gives the feedback counter of several axes at once.
   *
   * Assumed: A batch read takes 1 to 12 axes, and gives each what its single read would, all
   * from one cycle. In the read of a whole module, a port that it lacks is 0.
   *
   * C: `_DMC_01_get_position_multi_axes`, no section in the manual. Devices: servo, pulseMode1,
   * pulseMode2. It needs Delta's library of 2017 or later.
   *
   * @param addresses 1 to 12 different axes of one card.
   * @returns In the order of the axes. Unit: pulse. Length: `axisCount`.
   */
  getPositionMultiAxes(addresses: readonly Address[]): number[];
  /**
   * Gives the positions at which the moves of several axes will end.
   *
   * Assumed: A batch read takes 1 to 12 axes, and gives each what its single read would, all
   * from one cycle. In the read of a whole module, a port that it lacks is 0.
   *
   * C: `_DMC_01_get_target_pos_multi_axes`, no section in the manual. Devices: servo,
   * pulseMode1, pulseMode2. It needs Delta's library of 2017 or later.
   *
   * @param addresses 1 to 12 different axes of one card.
   * @returns In the order of the axes. Unit: pulse. Length: `axisCount`.
   */
  getTargetPosMultiAxes(addresses: readonly Address[]): number[];
  /**
   * Gives the torque of several motors at once, with its sign.
   *
   * Assumed: A batch read takes 1 to 12 axes, and gives each what its single read would, all
   * from one cycle. In the read of a whole module, a port that it lacks is 0.
   *
   * C: `_DMC_01_get_torque_multi_axes`, no section in the manual. Devices: servo. It needs
   * Delta's library of 2017 or later.
   *
   * @param addresses 1 to 12 different axes of one card.
   * @returns In the order of the axes. Unit: 0.1% of rated torque. Length: `axisCount`.
   */
  getTorqueMultiAxes(addresses: readonly Address[]): number[];
  /**
   * Gives the speed of several axes at once.
   *
   * Assumed: A batch read takes 1 to 12 axes, and gives each what its single read would, all
   * from one cycle. In the read of a whole module, a port that it lacks is 0.
   *
   * C: `_DMC_01_get_current_speed_multi_axes`, no section in the manual. Devices: servo,
   * pulseMode1, pulseMode2. It needs Delta's library of 2017 or later.
   *
   * @param addresses 1 to 12 different axes of one card.
   * @returns In the order of the axes. Unit: pulse/s. Length: `axisCount`.
   */
  getCurrentSpeedMultiAxes(addresses: readonly Address[]): number[];
  /**
   * Gives the speed of several shafts at once.
   *
   * Assumed: A batch read takes 1 to 12 axes, and gives each what its single read would, all
   * from one cycle. In the read of a whole module, a port that it lacks is 0.
   *
   * C: `_DMC_01_get_current_speed_rpm_multi_axes`, no section in the manual. Devices: servo. It
   * needs Delta's library of 2017 or later.
   *
   * @param addresses 1 to 12 different axes of one card.
   * @returns In the order of the axes. Unit: 0.1 rpm. Length: `axisCount`.
   */
  getCurrentSpeedRpmMultiAxes(addresses: readonly Address[]): number[];
  /**
   * Counts the commands that wait in the buffers of several axes.
   *
   * Assumed: A batch read takes 1 to 12 axes, and gives each what its single read would, all
   * from one cycle. In the read of a whole module, a port that it lacks is 0.
   *
   * C: `_DMC_01_get_buffer_length_multi_axes`, no section in the manual. Devices: servo,
   * pulseMode2. It needs Delta's library of 2017 or later.
   *
   * @param addresses 1 to 12 different axes of one card.
   * @returns In the order of the axes. Length: `axisCount`.
   */
  getBufferLengthMultiAxes(addresses: readonly Address[]): number[];
  /**
   * Gives the four input ports of a single module, despite its name.
   *
   * Assumed: A batch read takes 1 to 12 axes, and gives each what its single read would, all
   * from one cycle. In the read of a whole module, a port that it lacks is 0.
   *
   * C: `_DMC_01_get_rm_input_value_multi_axes`, no section in the manual. Devices: digitalInput,
   * digitalMixed. It needs Delta's library of 2017 or later.
   */
  getRmInputValueMultiAxes(address: Address): GetRmInputValueMultiAxesResult;
  /**
   * Gives the four channels of a single RM04AD, despite its name.
   *
   * Assumed: A batch read takes 1 to 12 axes, and gives each what its single read would, all
   * from one cycle. In the read of a whole module, a port that it lacks is 0.
   *
   * C: `_DMC_01_get_04ad_data_multi_axes`, no section in the manual. Devices: analogInput. It
   * needs Delta's library of 2017 or later.
   */
  get04adDataMultiAxes(address: Address): Get04adDataMultiAxesResult;
}

const MOTION_DONE_MULTI_AXES = {
  name: 'motionDoneMultiAxes',
  symbol: '_DMC_01_motion_done_multi_axes',
};
const MOTION_STATUS_MULTI_AXES = {
  name: 'motionStatusMultiAxes',
  symbol: '_DMC_01_motion_status_multi_axes',
};
const GET_COMMAND_MULTI_AXES = {
  name: 'getCommandMultiAxes',
  symbol: '_DMC_01_get_command_multi_axes',
};
const GET_POSITION_MULTI_AXES = {
  name: 'getPositionMultiAxes',
  symbol: '_DMC_01_get_position_multi_axes',
};
const GET_TARGET_POS_MULTI_AXES = {
  name: 'getTargetPosMultiAxes',
  symbol: '_DMC_01_get_target_pos_multi_axes',
};
const GET_TORQUE_MULTI_AXES = {
  name: 'getTorqueMultiAxes',
  symbol: '_DMC_01_get_torque_multi_axes',
};
const GET_CURRENT_SPEED_MULTI_AXES = {
  name: 'getCurrentSpeedMultiAxes',
  symbol: '_DMC_01_get_current_speed_multi_axes',
};
const GET_CURRENT_SPEED_RPM_MULTI_AXES = {
  name: 'getCurrentSpeedRpmMultiAxes',
  symbol: '_DMC_01_get_current_speed_rpm_multi_axes',
};
const GET_BUFFER_LENGTH_MULTI_AXES = {
  name: 'getBufferLengthMultiAxes',
  symbol: '_DMC_01_get_buffer_length_multi_axes',
};
const GET_RM_INPUT_VALUE_MULTI_AXES = {
  name: 'getRmInputValueMultiAxes',
  symbol: '_DMC_01_get_rm_input_value_multi_axes',
};
const GET04AD_DATA_MULTI_AXES = {
  name: 'get04adDataMultiAxes',
  symbol: '_DMC_01_get_04ad_data_multi_axes',
};

// Reused, because a new typed array costs more than the call that it is passed to.
const U16_PADDED = markPadding(new Uint16Array(1 + PADDING));
const U16_PADDED_2 = markPadding(new Uint16Array(1 + PADDING));
const U16_PADDED_3 = markPadding(new Uint16Array(1 + PADDING));
const U16_PADDED_4 = markPadding(new Uint16Array(1 + PADDING));

export function createBatchReadsApi(driver: Driver): BatchReadsApi {
  return {
    motionDoneMultiAxes(addresses) {
      const {
        card,
        nodes,
        slots,
        count: axisCount,
      } = axisList(MOTION_DONE_MULTI_AXES, addresses, 1, 12, PADDING);
      const stagesOut = markPadding(new Uint16Array(axisCount + PADDING));
      if (!driver._DMC_01_motion_done_multi_axes) throw lacking(MOTION_DONE_MULTI_AXES);
      const returned = driver._DMC_01_motion_done_multi_axes(
        card,
        axisCount,
        nodes,
        slots,
        stagesOut,
      );
      checkInputPadding(MOTION_DONE_MULTI_AXES, 'NodeID', nodes);
      checkInputPadding(MOTION_DONE_MULTI_AXES, 'SlotID', slots);
      checkOutputPadding(MOTION_DONE_MULTI_AXES, 'MC_status', stagesOut);
      if (returned !== 0) throw failure(driver, MOTION_DONE_MULTI_AXES, returned, addresses);
      return [...stagesOut.subarray(0, axisCount)];
    },

    motionStatusMultiAxes(addresses) {
      const {
        card,
        nodes,
        slots,
        count: axisCount,
      } = axisList(MOTION_STATUS_MULTI_AXES, addresses, 1, 12, PADDING);
      const statusesOut = markPadding(new Uint32Array(axisCount + PADDING));
      if (!driver._DMC_01_motion_status_multi_axes) throw lacking(MOTION_STATUS_MULTI_AXES);
      const returned = driver._DMC_01_motion_status_multi_axes(
        card,
        axisCount,
        nodes,
        slots,
        statusesOut,
      );
      checkInputPadding(MOTION_STATUS_MULTI_AXES, 'NodeID', nodes);
      checkInputPadding(MOTION_STATUS_MULTI_AXES, 'SlotID', slots);
      checkOutputPadding(MOTION_STATUS_MULTI_AXES, 'MC_status', statusesOut);
      if (returned !== 0) throw failure(driver, MOTION_STATUS_MULTI_AXES, returned, addresses);
      return [...statusesOut.subarray(0, axisCount)].map(decodeMotionStatus);
    },

    getCommandMultiAxes(addresses) {
      const {
        card,
        nodes,
        slots,
        count: axisCount,
      } = axisList(GET_COMMAND_MULTI_AXES, addresses, 1, 12, PADDING);
      const commandsOut = markPadding(new Int32Array(axisCount + PADDING));
      if (!driver._DMC_01_get_command_multi_axes) throw lacking(GET_COMMAND_MULTI_AXES);
      const returned = driver._DMC_01_get_command_multi_axes(
        card,
        axisCount,
        nodes,
        slots,
        commandsOut,
      );
      checkInputPadding(GET_COMMAND_MULTI_AXES, 'NodeID', nodes);
      checkInputPadding(GET_COMMAND_MULTI_AXES, 'SlotID', slots);
      checkOutputPadding(GET_COMMAND_MULTI_AXES, 'cmd', commandsOut);
      if (returned !== 0) throw failure(driver, GET_COMMAND_MULTI_AXES, returned, addresses);
      return [...commandsOut.subarray(0, axisCount)];
    },

    getPositionMultiAxes(addresses) {
      const {
        card,
        nodes,
        slots,
        count: axisCount,
      } = axisList(GET_POSITION_MULTI_AXES, addresses, 1, 12, PADDING);
      const positionsOut = markPadding(new Int32Array(axisCount + PADDING));
      if (!driver._DMC_01_get_position_multi_axes) throw lacking(GET_POSITION_MULTI_AXES);
      const returned = driver._DMC_01_get_position_multi_axes(
        card,
        axisCount,
        nodes,
        slots,
        positionsOut,
      );
      checkInputPadding(GET_POSITION_MULTI_AXES, 'NodeID', nodes);
      checkInputPadding(GET_POSITION_MULTI_AXES, 'SlotID', slots);
      checkOutputPadding(GET_POSITION_MULTI_AXES, 'pos', positionsOut);
      if (returned !== 0) throw failure(driver, GET_POSITION_MULTI_AXES, returned, addresses);
      return [...positionsOut.subarray(0, axisCount)];
    },

    getTargetPosMultiAxes(addresses) {
      const {
        card,
        nodes,
        slots,
        count: axisCount,
      } = axisList(GET_TARGET_POS_MULTI_AXES, addresses, 1, 12, PADDING);
      const positionsOut = markPadding(new Int32Array(axisCount + PADDING));
      if (!driver._DMC_01_get_target_pos_multi_axes) throw lacking(GET_TARGET_POS_MULTI_AXES);
      const returned = driver._DMC_01_get_target_pos_multi_axes(
        card,
        axisCount,
        nodes,
        slots,
        positionsOut,
      );
      checkInputPadding(GET_TARGET_POS_MULTI_AXES, 'NodeID', nodes);
      checkInputPadding(GET_TARGET_POS_MULTI_AXES, 'SlotID', slots);
      checkOutputPadding(GET_TARGET_POS_MULTI_AXES, 'pos', positionsOut);
      if (returned !== 0) throw failure(driver, GET_TARGET_POS_MULTI_AXES, returned, addresses);
      return [...positionsOut.subarray(0, axisCount)];
    },

    getTorqueMultiAxes(addresses) {
      const {
        card,
        nodes,
        slots,
        count: axisCount,
      } = axisList(GET_TORQUE_MULTI_AXES, addresses, 1, 12, PADDING);
      const torquesOut = markPadding(new Int16Array(axisCount + PADDING));
      if (!driver._DMC_01_get_torque_multi_axes) throw lacking(GET_TORQUE_MULTI_AXES);
      const returned = driver._DMC_01_get_torque_multi_axes(
        card,
        axisCount,
        nodes,
        slots,
        torquesOut,
      );
      checkInputPadding(GET_TORQUE_MULTI_AXES, 'NodeID', nodes);
      checkInputPadding(GET_TORQUE_MULTI_AXES, 'SlotID', slots);
      checkOutputPadding(GET_TORQUE_MULTI_AXES, 'torque', torquesOut);
      if (returned !== 0) throw failure(driver, GET_TORQUE_MULTI_AXES, returned, addresses);
      return [...torquesOut.subarray(0, axisCount)];
    },

    getCurrentSpeedMultiAxes(addresses) {
      const {
        card,
        nodes,
        slots,
        count: axisCount,
      } = axisList(GET_CURRENT_SPEED_MULTI_AXES, addresses, 1, 12, PADDING);
      const velocitiesOut = markPadding(new Int32Array(axisCount + PADDING));
      if (!driver._DMC_01_get_current_speed_multi_axes) throw lacking(GET_CURRENT_SPEED_MULTI_AXES);
      const returned = driver._DMC_01_get_current_speed_multi_axes(
        card,
        axisCount,
        nodes,
        slots,
        velocitiesOut,
      );
      checkInputPadding(GET_CURRENT_SPEED_MULTI_AXES, 'NodeID', nodes);
      checkInputPadding(GET_CURRENT_SPEED_MULTI_AXES, 'SlotID', slots);
      checkOutputPadding(GET_CURRENT_SPEED_MULTI_AXES, 'speed', velocitiesOut);
      if (returned !== 0) throw failure(driver, GET_CURRENT_SPEED_MULTI_AXES, returned, addresses);
      return [...velocitiesOut.subarray(0, axisCount)];
    },

    getCurrentSpeedRpmMultiAxes(addresses) {
      const {
        card,
        nodes,
        slots,
        count: axisCount,
      } = axisList(GET_CURRENT_SPEED_RPM_MULTI_AXES, addresses, 1, 12, PADDING);
      const speedsOut = markPadding(new Int32Array(axisCount + PADDING));
      if (!driver._DMC_01_get_current_speed_rpm_multi_axes)
        throw lacking(GET_CURRENT_SPEED_RPM_MULTI_AXES);
      const returned = driver._DMC_01_get_current_speed_rpm_multi_axes(
        card,
        axisCount,
        nodes,
        slots,
        speedsOut,
      );
      checkInputPadding(GET_CURRENT_SPEED_RPM_MULTI_AXES, 'NodeID', nodes);
      checkInputPadding(GET_CURRENT_SPEED_RPM_MULTI_AXES, 'SlotID', slots);
      checkOutputPadding(GET_CURRENT_SPEED_RPM_MULTI_AXES, 'rpm', speedsOut);
      if (returned !== 0)
        throw failure(driver, GET_CURRENT_SPEED_RPM_MULTI_AXES, returned, addresses);
      return [...speedsOut.subarray(0, axisCount)];
    },

    getBufferLengthMultiAxes(addresses) {
      const {
        card,
        nodes,
        slots,
        count: axisCount,
      } = axisList(GET_BUFFER_LENGTH_MULTI_AXES, addresses, 1, 12, PADDING);
      const lengthsOut = markPadding(new Uint16Array(axisCount + PADDING));
      if (!driver._DMC_01_get_buffer_length_multi_axes) throw lacking(GET_BUFFER_LENGTH_MULTI_AXES);
      const returned = driver._DMC_01_get_buffer_length_multi_axes(
        card,
        axisCount,
        nodes,
        slots,
        lengthsOut,
      );
      checkInputPadding(GET_BUFFER_LENGTH_MULTI_AXES, 'NodeID', nodes);
      checkInputPadding(GET_BUFFER_LENGTH_MULTI_AXES, 'SlotID', slots);
      checkOutputPadding(GET_BUFFER_LENGTH_MULTI_AXES, 'bufferLength', lengthsOut);
      if (returned !== 0) throw failure(driver, GET_BUFFER_LENGTH_MULTI_AXES, returned, addresses);
      return [...lengthsOut.subarray(0, axisCount)];
    },

    getRmInputValueMultiAxes(address) {
      const { card, node, slot = 0 } = addressParts(GET_RM_INPUT_VALUE_MULTI_AXES, address);
      checkSlot(GET_RM_INPUT_VALUE_MULTI_AXES, card, node, slot);
      U16_PADDED[0] = 0;
      U16_PADDED_2[0] = 0;
      U16_PADDED_3[0] = 0;
      U16_PADDED_4[0] = 0;
      if (!driver._DMC_01_get_rm_input_value_multi_axes)
        throw lacking(GET_RM_INPUT_VALUE_MULTI_AXES);
      const returned = driver._DMC_01_get_rm_input_value_multi_axes(
        card,
        node,
        slot,
        U16_PADDED,
        U16_PADDED_2,
        U16_PADDED_3,
        U16_PADDED_4,
      );
      checkOutputPadding(GET_RM_INPUT_VALUE_MULTI_AXES, 'port0', U16_PADDED);
      checkOutputPadding(GET_RM_INPUT_VALUE_MULTI_AXES, 'port1', U16_PADDED_2);
      checkOutputPadding(GET_RM_INPUT_VALUE_MULTI_AXES, 'port2', U16_PADDED_3);
      checkOutputPadding(GET_RM_INPUT_VALUE_MULTI_AXES, 'port3', U16_PADDED_4);
      if (returned !== 0) throw failure(driver, GET_RM_INPUT_VALUE_MULTI_AXES, returned, address);
      return {
        port0: U16_PADDED[0]!,
        port1: U16_PADDED_2[0]!,
        port2: U16_PADDED_3[0]!,
        port3: U16_PADDED_4[0]!,
      };
    },

    get04adDataMultiAxes(address) {
      const { card, node, slot = 0 } = addressParts(GET04AD_DATA_MULTI_AXES, address);
      checkSlot(GET04AD_DATA_MULTI_AXES, card, node, slot);
      U16_PADDED[0] = 0;
      U16_PADDED_2[0] = 0;
      U16_PADDED_3[0] = 0;
      U16_PADDED_4[0] = 0;
      if (!driver._DMC_01_get_04ad_data_multi_axes) throw lacking(GET04AD_DATA_MULTI_AXES);
      const returned = driver._DMC_01_get_04ad_data_multi_axes(
        card,
        node,
        slot,
        U16_PADDED,
        U16_PADDED_2,
        U16_PADDED_3,
        U16_PADDED_4,
      );
      checkOutputPadding(GET04AD_DATA_MULTI_AXES, 'value0', U16_PADDED);
      checkOutputPadding(GET04AD_DATA_MULTI_AXES, 'value1', U16_PADDED_2);
      checkOutputPadding(GET04AD_DATA_MULTI_AXES, 'value2', U16_PADDED_3);
      checkOutputPadding(GET04AD_DATA_MULTI_AXES, 'value3', U16_PADDED_4);
      if (returned !== 0) throw failure(driver, GET04AD_DATA_MULTI_AXES, returned, address);
      return {
        value0: U16_PADDED[0]!,
        value1: U16_PADDED_2[0]!,
        value2: U16_PADDED_3[0]!,
        value3: U16_PADDED_4[0]!,
      };
    },
  };
}
