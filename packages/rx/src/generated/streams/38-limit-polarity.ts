// Generated from spec/functions/38-limit-polarity.yaml. Do not edit: change the spec and run `generate`.
import type { Address } from '@pci-dmc/ffi';
import type { Observable } from 'rxjs';
import type { WatchOptions } from '../../polling/options.js';
import type { WatchCall } from '../../polling/watch-call.js';

/** RM04PI limit polarity: chapter 38 of the manual. */
export interface LimitPolarityCallStreams {
  /**
   * Tells whether a channel's negative limit input is inverted.
   *
   * Polls `rm04piGetMELPolarity`. C: `_DMC_01_rm_04pi_get_MEL_polarity`, manual 38.2. Devices:
   * pulseMode1, pulseMode2.
   *
   * @returns True if the sense is reversed.
   */
  rm04piGetMELPolarity$(address: Address, options?: WatchOptions): Observable<boolean>;
  /**
   * Tells whether a channel's positive limit input is inverted.
   *
   * Polls `rm04piGetPELPolarity`. C: `_DMC_01_rm_04pi_get_PEL_polarity`, manual 38.4. Devices:
   * pulseMode1, pulseMode2.
   *
   * @returns True if the sense is reversed.
   */
  rm04piGetPELPolarity$(address: Address, options?: WatchOptions): Observable<boolean>;
}

export function createLimitPolarityCallStreams(watch: WatchCall): LimitPolarityCallStreams {
  return {
    rm04piGetMELPolarity$: (address, options) => watch('rm04piGetMELPolarity', [address], options),
    rm04piGetPELPolarity$: (address, options) => watch('rm04piGetPELPolarity', [address], options),
  };
}
