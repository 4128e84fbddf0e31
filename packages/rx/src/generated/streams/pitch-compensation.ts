// Generated from spec/functions/pitch-compensation.yaml. Do not edit: change the spec and run `generate`.
import type { Address } from '@pci-dmc/ffi';
import type { Observable } from 'rxjs';
import type { WatchOptions } from '../../polling/options.js';
import type { WatchCall } from '../../polling/watch-call.js';

/** Pitch compensation: beyond the manual. */
export interface PitchCompensationCallStreams {
  /**
   * Gives the position of an axis before pitch compensation.
   *
   * Polls `getPositionWithoutCompensation`. C: `_DMC_01_get_position_without_Compensation`, no
   * section in the manual. Devices: servo, pulseMode2. It needs Delta's library of 2020 or
   * later. It is not simulated.
   *
   * @returns The uncorrected position. Unit: pulse.
   */
  getPositionWithoutCompensation$(address: Address, options?: WatchOptions): Observable<number>;
}

export function createPitchCompensationCallStreams(watch: WatchCall): PitchCompensationCallStreams {
  return {
    getPositionWithoutCompensation$: (address, options) =>
      watch('getPositionWithoutCompensation', [address], options),
  };
}
