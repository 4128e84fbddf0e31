// Generated from spec/functions/15-status.yaml. Do not edit: change the spec and run `generate`.
import type { Address, MotionStage, MotionStatus } from '@pci-dmc/ffi';
import type { Observable } from 'rxjs';
import type { WatchOptions } from '../../polling/options.js';
import type { WatchCall } from '../../polling/watch-call.js';

/** Motion status: chapter 15 of the manual. */
export interface StatusCallStreams {
  /**
   * Gives the stage of an axis's move. A move is over at Stopped with targetReached set.
   *
   * Polls `motionDone`. C: `_DMC_01_motion_done`, manual 15.1. Devices: servo, pulseMode1,
   * pulseMode2.
   *
   * @returns Where an axis is in its move.
   */
  motionDone$(address: Address, options?: WatchOptions): Observable<MotionStage>;
  /**
   * Gives the status word of an axis.
   *
   * Polls `motionStatus`. C: `_DMC_01_motion_status`, manual 15.2. Devices: servo, pulseMode1,
   * pulseMode2.
   *
   * @returns The status word of an axis. It is not the CiA 402 status word.
   */
  motionStatus$(address: Address, options?: WatchOptions): Observable<MotionStatus>;
}

export function createStatusCallStreams(watch: WatchCall): StatusCallStreams {
  return {
    motionDone$: (address, options) => watch('motionDone', [address], options),
    motionStatus$: (address, options) => watch('motionStatus', [address], options),
  };
}
