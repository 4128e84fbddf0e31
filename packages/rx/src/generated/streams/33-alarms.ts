// Generated from spec/functions/33-alarms.yaml. Do not edit: change the spec and run `generate`.
import type { Address, AlarmCode, CardAddress } from '@pci-dmc/ffi';
import type { Observable } from 'rxjs';
import type { WatchOptions } from '../../polling/options.js';
import type { WatchCall } from '../../polling/watch-call.js';

/** Alarms: chapter 33 of the manual. */
export interface AlarmsCallStreams {
  /**
   * Gives the alarm of a drive.
   *
   * Polls `getAlmCode`. C: `_DMC_01_get_alm_code`, manual 33.2. Devices: servo, pulseMode1,
   * pulseMode2.
   *
   * @returns An alarm of a drive. It rests on the assumption `alarmNumbers`.
   */
  getAlmCode$(address: Address, options?: WatchOptions): Observable<AlarmCode>;
  /**
   * Gives the card's own alarm about the ring.
   *
   * Polls `masterAlmCode`. C: `_DMC_01_master_alm_code`, manual 33.3.
   *
   * @returns Taken to be 0 on a healthy ring. It rests on the assumption `linkStatus`.
   */
  masterAlmCode$(address: CardAddress, options?: WatchOptions): Observable<number>;
  /**
   * Counts the exchanges with a node that have failed in a row.
   *
   * Polls `slaveError`. C: `_DMC_01_slave_error`, manual 33.4.
   *
   * @returns The failures in a row. It rests on the assumption `linkStatus`.
   */
  slaveError$(address: Address, options?: WatchOptions): Observable<number>;
}

export function createAlarmsCallStreams(watch: WatchCall): AlarmsCallStreams {
  return {
    getAlmCode$: (address, options) => watch('getAlmCode', [address], options),
    masterAlmCode$: (address, options) => watch('masterAlmCode', [address], options),
    slaveError$: (address, options) => watch('slaveError', [address], options),
  };
}
