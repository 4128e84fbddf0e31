// Generated from spec/functions/09-drive-moves.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Moves run by the drive: chapter 9 of the manual. */
export interface DriveMovesDriver {
  /**
   * Sets the speed and ramps of moves that the drive runs itself.
   *
   * See manual 9.1. Devices: servo.
   *
   * @param MaxVel The top speed. Unit: pulse/s. Range: 1 or more.
   * @param acc The time to reach top speed. Unit: s. Range: 0 to 1000.
   * @param dec The time from top speed to the stop. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_set_sdo_driver_speed_profile(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    MaxVel: number,
    acc: number,
    dec: number,
  ): number;
  /**
   * Has the drive move by a distance.
   *
   * See manual 9.2. Devices: servo.
   *
   * @param Distance The travel, with its sign. Unit: pulse.
   */
  _DMC_01_start_sdo_driver_r_move(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Distance: number,
  ): number;
  /**
   * Has the drive move to a position.
   *
   * See manual 9.3. Devices: servo. The manual prints `I16 CardNo`.
   *
   * @param Position Where it ends. Unit: pulse.
   */
  _DMC_01_start_sdo_driver_a_move(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Position: number,
  ): number;
  /**
   * Gives the drive a target that replaces its present one.
   *
   * See manual 9.4. Devices: servo. The manual prints `I16 CardNo`.
   *
   * @param Position A distance or a position, as `positioning` says. Unit: pulse.
   * @param abs_rel See `DrivePositioning`. How the drive counts a new target.
   */
  _DMC_01_start_sdo_driver_new_position_move(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Position: number,
    abs_rel: number,
  ): number;
}

export const DRIVE_MOVES_FUNCTIONS: Record<keyof DriveMovesDriver, FunctionInfo> = {
  _DMC_01_set_sdo_driver_speed_profile: {
    name: 'setSdoDriverSpeedProfile',
    section: '9.1',
    summary: 'Sets the speed and ramps of moves that the drive runs itself.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'MaxVel', type: 'U32', role: 'input' },
      { c: 'acc', type: 'F64', role: 'input' },
      { c: 'dec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo'],
  },
  _DMC_01_start_sdo_driver_r_move: {
    name: 'startSdoDriverRMove',
    section: '9.2',
    summary: 'Has the drive move by a distance.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Distance', type: 'I32', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo'],
  },
  _DMC_01_start_sdo_driver_a_move: {
    name: 'startSdoDriverAMove',
    section: '9.3',
    summary: 'Has the drive move to a position.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Position', type: 'I32', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo'],
  },
  _DMC_01_start_sdo_driver_new_position_move: {
    name: 'startSdoDriverNewPositionMove',
    section: '9.4',
    summary: 'Gives the drive a target that replaces its present one.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Position', type: 'I32', role: 'input' },
      { c: 'abs_rel', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo'],
  },
};
