// Generated from spec/functions/15-status.yaml. Do not edit: change the spec and run `generate`.
import {
  type Address,
  type Driver,
  type MotionStage,
  type MotionStatus,
  decodeMotionStatus,
} from '@pci-dmc/ffi';
import { addressParts } from '../../calls/addresses.js';
import { failure } from '../../calls/status.js';
import { checkSlot } from '../parts/slot-address.js';

/** Motion status: chapter 15 of the manual. */
export interface StatusApi {
  /**
   * Gives the stage of an axis's move. A move is over at Stopped with targetReached set.
   *
   * C: `_DMC_01_motion_done`, manual 15.1. Devices: servo, pulseMode1, pulseMode2.
   *
   * @returns Where an axis is in its move.
   */
  motionDone(address: Address): MotionStage;
  /**
   * Gives the status word of an axis.
   *
   * C: `_DMC_01_motion_status`, manual 15.2. Devices: servo, pulseMode1, pulseMode2.
   *
   * @returns The status word of an axis. It is not the CiA 402 status word.
   */
  motionStatus(address: Address): MotionStatus;
}

const MOTION_DONE = { name: 'motionDone', symbol: '_DMC_01_motion_done' };
const MOTION_STATUS = { name: 'motionStatus', symbol: '_DMC_01_motion_status' };

// Reused, because a new typed array costs more than the call that it is passed to.
const U16_OUT = new Uint16Array(1);
const U32_OUT = new Uint32Array(1);

export function createStatusApi(driver: Driver): StatusApi {
  return {
    motionDone(address) {
      const { card, node, slot = 0 } = addressParts(MOTION_DONE, address);
      checkSlot(MOTION_DONE, card, node, slot);
      U16_OUT[0] = 0;
      const returned = driver._DMC_01_motion_done(card, node, slot, U16_OUT);
      if (returned !== 0) throw failure(driver, MOTION_DONE, returned, address);
      return U16_OUT[0]!;
    },

    motionStatus(address) {
      const { card, node, slot = 0 } = addressParts(MOTION_STATUS, address);
      checkSlot(MOTION_STATUS, card, node, slot);
      U32_OUT[0] = 0;
      const returned = driver._DMC_01_motion_status(card, node, slot, U32_OUT);
      if (returned !== 0) throw failure(driver, MOTION_STATUS, returned, address);
      return decodeMotionStatus(U32_OUT[0]!);
    },
  };
}
