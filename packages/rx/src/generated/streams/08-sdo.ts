// Generated from spec/functions/08-sdo.yaml. Do not edit: change the spec and run `generate`.
import type { GetCanopenRetResult, ReadMessageResult } from '@pci-dmc/core';
import type { CardAddress } from '@pci-dmc/ffi';
import type { Observable } from 'rxjs';
import type { WatchOptions } from '../../polling/options.js';
import type { WatchCall } from '../../polling/watch-call.js';

/** SDO messages: chapter 8 of the manual. */
export interface SdoCallStreams {
  /**
   * Tells whether an SDO exchange is still under way.
   *
   * Polls `checkCanopenLock`. C: `_DMC_01_check_canopen_lock`, manual 8.2.
   *
   * @returns True if one is.
   */
  checkCanopenLock$(address: CardAddress, options?: WatchOptions): Observable<boolean>;
  /**
   * Gives the last SDO reply as a raw frame.
   *
   * Polls `getCanopenRet`. C: `_DMC_01_get_canopen_ret`, manual 8.3.
   */
  getCanopenRet$(address: CardAddress, options?: WatchOptions): Observable<GetCanopenRetResult>;
  /**
   * Gives the last SDO reply that the card received.
   *
   * Polls `readMessage`. C: `_DMC_01_read_message`, manual 8.7.
   */
  readMessage$(address: CardAddress, options?: WatchOptions): Observable<ReadMessageResult>;
  /**
   * Counts the SDO requests that had to be repeated.
   *
   * Polls `getSdoRetryHistory`. C: `_DMC_01_get_sdo_retry_history`, manual 8.11 (number
   * inferred).
   *
   * @returns The repeats so far.
   */
  getSdoRetryHistory$(address: CardAddress, options?: WatchOptions): Observable<number>;
}

export function createSdoCallStreams(watch: WatchCall): SdoCallStreams {
  return {
    checkCanopenLock$: (address, options) => watch('checkCanopenLock', [address], options),
    getCanopenRet$: (address, options) => watch('getCanopenRet', [address], options),
    readMessage$: (address, options) => watch('readMessage', [address], options),
    getSdoRetryHistory$: (address, options) => watch('getSdoRetryHistory', [address], options),
  };
}
