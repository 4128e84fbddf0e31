// Generated from spec/functions/cyclic-data.yaml. Do not edit: change the spec and run `generate`.
import type {
  GetPdoDWdataResult,
  GetPdoData16Params,
  GetPdoData32Params,
  GetPdoWdataResult,
} from '@pci-dmc/core';
import type { Address, CardAddress } from '@pci-dmc/ffi';
import type { Observable } from 'rxjs';
import type { WatchOptions } from '../../polling/options.js';
import type { WatchCall } from '../../polling/watch-call.js';

/** Cyclic data and the link's health: beyond the manual. */
export interface CyclicDataCallStreams {
  /**
   * Probably shows how far `pdoWriteServoParameter` has got.
   *
   * Polls `pdoCheckServoStatus`. C: `_DMC_01_pdo_check_servo_status`, no section in the manual.
   * It needs Delta's library of 2017 or later. The dispatcher answers 902; load the card DLL
   * itself. It is not simulated.
   *
   * @returns Its values are unknown.
   */
  pdoCheckServoStatus$(address: Address, options?: WatchOptions): Observable<number>;
  /**
   * Gives the cyclic data of a node, in words of 16 bits.
   *
   * Polls `getPdoWdata`. C: `_DMC_01_get_pdo_Wdata`, no section in the manual. It needs Delta's
   * library of 2017 or later. It is not simulated.
   */
  getPdoWdata$(address: Address, options?: WatchOptions): Observable<GetPdoWdataResult>;
  /**
   * Gives the cyclic data of a node, in words of 32 bits.
   *
   * Polls `getPdoDWdata`. C: `_DMC_01_get_pdo_DWdata`, no section in the manual. It needs
   * Delta's library of 2017 or later. It is not simulated.
   */
  getPdoDWdata$(address: Address, options?: WatchOptions): Observable<GetPdoDWdataResult>;
  /**
   * Gives an item of 16 bits from a node's cyclic data.
   *
   * Polls `getPdoData16`. C: `_DMC_01_get_pdo_data16`, no section in the manual. It needs
   * Delta's library of 2018 or later. It is not simulated.
   *
   * @returns Its raw bits.
   */
  getPdoData16$(
    address: Address,
    params: GetPdoData16Params,
    options?: WatchOptions,
  ): Observable<number>;
  /**
   * Gives an item of 32 bits from a node's cyclic data.
   *
   * Polls `getPdoData32`. C: `_DMC_01_get_pdo_data32`, no section in the manual. It needs
   * Delta's library of 2018 or later. It is not simulated.
   *
   * @returns Its raw bits.
   */
  getPdoData32$(
    address: Address,
    params: GetPdoData32Params,
    options?: WatchOptions,
  ): Observable<number>;
  /**
   * Gives the node that failed last.
   *
   * Polls `getLastErrorNodeNo`. C: `_DMC_01_get_last_error_node_no`, no section in the manual.
   * It needs Delta's library of 2017 or later. It is not simulated.
   *
   * @returns Its ID.
   */
  getLastErrorNodeNo$(address: CardAddress, options?: WatchOptions): Observable<number>;
  /**
   * Gives the word of `setAdjointStatus`.
   *
   * Polls `getAdjointStatus`. C: `_DMC_01_get_adjoint_status`, no section in the manual. It
   * needs Delta's library of 2017 or later. It is not simulated.
   *
   * @returns Its meaning is unknown.
   */
  getAdjointStatus$(address: CardAddress, options?: WatchOptions): Observable<number>;
}

export function createCyclicDataCallStreams(watch: WatchCall): CyclicDataCallStreams {
  return {
    pdoCheckServoStatus$: (address, options) => watch('pdoCheckServoStatus', [address], options),
    getPdoWdata$: (address, options) => watch('getPdoWdata', [address], options),
    getPdoDWdata$: (address, options) => watch('getPdoDWdata', [address], options),
    getPdoData16$: (address, params, options) => watch('getPdoData16', [address, params], options),
    getPdoData32$: (address, params, options) => watch('getPdoData32', [address, params], options),
    getLastErrorNodeNo$: (address, options) => watch('getLastErrorNodeNo', [address], options),
    getAdjointStatus$: (address, options) => watch('getAdjointStatus', [address], options),
  };
}
