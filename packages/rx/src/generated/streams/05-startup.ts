// Generated from spec/functions/05-startup.yaml. Do not edit: change the spec and run `generate`.
import type { CardAddress } from '@pci-dmc/ffi';
import type { Observable } from 'rxjs';
import type { WatchOptions } from '../../polling/options.js';
import type { WatchCall } from '../../polling/watch-call.js';

/** Opening the library: chapter 5 of the manual. */
export interface StartupCallStreams {
  /**
   * Gives the version of a card; 0x70 to 0x7F is a B01.
   *
   * Polls `getCardVersion`. C: `_DMC_01_get_card_version`, manual 5.5.
   *
   * @returns Its upper four bits tell the model.
   */
  getCardVersion$(address: CardAddress, options?: WatchOptions): Observable<number>;
}

export function createStartupCallStreams(watch: WatchCall): StartupCallStreams {
  return {
    getCardVersion$: (address, options) => watch('getCardVersion', [address], options),
  };
}
