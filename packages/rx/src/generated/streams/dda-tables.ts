// Generated from spec/functions/dda-tables.yaml. Do not edit: change the spec and run `generate`.
import type { GetDdaCntGroupParams } from '@pci-dmc/core';
import type { CardAddress } from '@pci-dmc/ffi';
import type { Observable } from 'rxjs';
import type { WatchOptions } from '../../polling/options.js';
import type { WatchCall } from '../../polling/watch-call.js';

/** More on DDA tables: beyond the manual. */
export interface DdaTablesCallStreams {
  /**
   * Counts the unplayed rows of one of several DDA tables.
   *
   * Polls `getDdaCntGroup`. C: `_DMC_01_get_dda_cnt_group`, no section in the manual. It needs
   * Delta's library of 2017 or later. It is not simulated.
   *
   * @returns The rows that wait.
   */
  getDdaCntGroup$(
    address: CardAddress,
    params: GetDdaCntGroupParams,
    options?: WatchOptions,
  ): Observable<number>;
}

export function createDdaTablesCallStreams(watch: WatchCall): DdaTablesCallStreams {
  return {
    getDdaCntGroup$: (address, params, options) =>
      watch('getDdaCntGroup', [address, params], options),
  };
}
