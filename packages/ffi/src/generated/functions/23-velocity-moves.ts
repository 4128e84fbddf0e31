// Generated from spec/functions/23-velocity-moves.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Endless moves: chapter 23 of the manual. */
export interface VelocityMovesDriver {
  /**
   * Runs an axis until it is stopped, with a trapezoidal ramp.
   *
   * Assumed: Dir 0 of a velocity move runs in the positive direction, as Delta's header says.
   *
   * See manual 23.1. Devices: servo, pulseMode2.
   *
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Dir See `Direction`. A direction along an axis. It rests on the assumption
   * `jogDirection`.
   */
  _DMC_01_tv_move(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    StrVel: number,
    MaxVel: number,
    Tacc: number,
    Dir: number,
  ): number;
  /**
   * Runs an axis until it is stopped, with an S-curve ramp.
   *
   * Assumed: Dir 0 of a velocity move runs in the positive direction, as Delta's header says.
   *
   * See manual 23.2. Devices: servo, pulseMode2.
   *
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Dir See `Direction`. A direction along an axis. It rests on the assumption
   * `jogDirection`.
   */
  _DMC_01_sv_move(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    StrVel: number,
    MaxVel: number,
    Tacc: number,
    Dir: number,
  ): number;
}

export const VELOCITY_MOVES_FUNCTIONS: Record<keyof VelocityMovesDriver, FunctionInfo> = {
  _DMC_01_tv_move: {
    name: 'tvMove',
    section: '23.1',
    summary: 'Runs an axis until it is stopped, with a trapezoidal ramp.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Dir', type: 'I16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_sv_move: {
    name: 'svMove',
    section: '23.2',
    summary: 'Runs an axis until it is stopped, with an S-curve ramp.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Dir', type: 'I16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
};
