// Generated from spec/functions/37-security.yaml. Do not edit: change the spec and run `generate`.
import type { ReadSecurityParams, SlaveUserDataBufferReadParams } from '@pci-dmc/core';
import type { Address, CardAddress, SecurityAccess } from '@pci-dmc/ffi';
import type { Observable } from 'rxjs';
import type { WatchOptions } from '../../polling/options.js';
import type { WatchCall } from '../../polling/watch-call.js';

/** Security memory: chapter 37 of the manual. */
export interface SecurityCallStreams {
  /**
   * Reads a page of the card's security memory.
   *
   * Polls `readSecurity`. C: `_DMC_01_read_security`, manual 37.1.
   *
   * @returns All that the page holds. Length: 16.
   */
  readSecurity$(
    address: CardAddress,
    params: ReadSecurityParams,
    options?: WatchOptions,
  ): Observable<number[]>;
  /**
   * Tells whether the card's security memory can be written.
   *
   * Polls `readSecurityStatus`. C: `_DMC_01_read_security_status`, manual 37.2 (number
   * inferred).
   *
   * @returns What the security memory allows.
   */
  readSecurityStatus$(address: CardAddress, options?: WatchOptions): Observable<SecurityAccess>;
  /**
   * Reads the card's serial number.
   *
   * Polls `readSerialno`. C: `_DMC_01_read_serialno`, manual 37.9.
   *
   * @returns Its two words. Length: 2.
   */
  readSerialno$(address: CardAddress, options?: WatchOptions): Observable<[number, number]>;
  /**
   * Reads an RM04PI's serial number.
   *
   * Polls `slaveGetSerialno`. C: `_misc_slave_get_serialno`, manual 37.12. Devices: pulseMode1,
   * pulseMode2.
   *
   * @returns Its two words. Length: 2.
   */
  slaveGetSerialno$(address: Address, options?: WatchOptions): Observable<[number, number]>;
  /**
   * Reads from an RM04PI's user memory.
   *
   * Polls `slaveUserDataBufferRead`. C: `_misc_slave_user_data_buffer_read`, manual 37.16.
   * Devices: pulseMode1, pulseMode2.
   *
   * @returns One word. It rests on the assumption `moduleMemory`.
   */
  slaveUserDataBufferRead$(
    address: Address,
    params: SlaveUserDataBufferReadParams,
    options?: WatchOptions,
  ): Observable<number>;
}

export function createSecurityCallStreams(watch: WatchCall): SecurityCallStreams {
  return {
    readSecurity$: (address, params, options) => watch('readSecurity', [address, params], options),
    readSecurityStatus$: (address, options) => watch('readSecurityStatus', [address], options),
    readSerialno$: (address, options) => watch('readSerialno', [address], options),
    slaveGetSerialno$: (address, options) => watch('slaveGetSerialno', [address], options),
    slaveUserDataBufferRead$: (address, params, options) =>
      watch('slaveUserDataBufferRead', [address, params], options),
  };
}
