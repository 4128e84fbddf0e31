// Generated from spec/functions/06-bus.yaml. Do not edit: change the spec and run `generate`.
import type { GetDspCntResult, GetMailboxCntResult, MotionCntResult } from '@pci-dmc/core';
import type { Address, CardAddress } from '@pci-dmc/ffi';
import type { Observable } from 'rxjs';
import type { WatchOptions } from '../../polling/options.js';
import type { WatchCall } from '../../polling/watch-call.js';

/** The bus and the card: chapter 6 of the manual. */
export interface BusCallStreams {
  /**
   * Lists the devices with IDs up to 16.
   *
   * Polls `getDeviceTable`. C: `_DMC_01_get_device_table`, manual 6.3.
   *
   * @returns Their IDs. Range: 1 to 16.
   */
  getDeviceTable$(address: CardAddress, options?: WatchOptions): Observable<number[]>;
  /**
   * Lists the nodes that the scan found.
   *
   * Polls `getNodeTable`. C: `_DMC_01_get_node_table`, manual 6.4 (number inferred).
   *
   * @returns Their IDs. Range: 1 to 32. It rests on the assumption `addressRanges`.
   */
  getNodeTable$(address: CardAddress, options?: WatchOptions): Observable<number[]>;
  /**
   * Tells whether a card has been booted.
   *
   * Polls `checkCardRunning`. C: `_DMC_01_check_card_running`, manual 6.5.
   *
   * @returns True if it has.
   */
  checkCardRunning$(address: CardAddress, options?: WatchOptions): Observable<boolean>;
  /**
   * Tells whether a node and slot are on the ring.
   *
   * Polls `checkNodeno`. C: `_DMC_01_check_nodeno`, manual 6.7.
   *
   * @returns True if they are.
   */
  checkNodeno$(address: Address, options?: WatchOptions): Observable<boolean>;
  /**
   * Gives the state of the link between the card and its nodes.
   *
   * Polls `getMasterConnectStatus`. C: `_DMC_01_get_master_connect_status`, manual 6.8.
   *
   * @returns Its values are in no source. It rests on the assumption `linkStatus`.
   */
  getMasterConnectStatus$(address: CardAddress, options?: WatchOptions): Observable<number>;
  /**
   * Counts the commands that the card's mailbox failed to take.
   *
   * Polls `getMailboxError`. C: `_DMC_01_get_mailbox_Error`, manual 6.9 (number inferred).
   *
   * @returns The failures so far.
   */
  getMailboxError$(address: CardAddress, options?: WatchOptions): Observable<number>;
  /**
   * Counts the commands that the computer sent and the card took.
   *
   * Polls `getMailboxCnt`. C: `_DMC_01_get_mailbox_cnt`, manual 6.10.
   */
  getMailboxCnt$(address: CardAddress, options?: WatchOptions): Observable<GetMailboxCntResult>;
  /**
   * Counts the interrupts and main loops of the card's processor.
   *
   * Polls `getDspCnt`. C: `_DMC_01_get_dsp_cnt`, manual 6.11 (number inferred).
   */
  getDspCnt$(address: CardAddress, options?: WatchOptions): Observable<GetDspCntResult>;
  /**
   * Reads back the card's own output pin.
   *
   * Polls `getDioOutput`. C: `_DMC_01_get_dio_output`, manual 6.13 (number inferred).
   *
   * @returns True for on.
   */
  getDioOutput$(address: CardAddress, options?: WatchOptions): Observable<boolean>;
  /**
   * Reads the card's own input pin.
   *
   * Polls `getDioInput`. C: `_DMC_01_get_dio_input`, manual 6.14.
   *
   * @returns True for on.
   */
  getDioInput$(address: CardAddress, options?: WatchOptions): Observable<boolean>;
  /**
   * Gives the time that the card computes in each cycle. It should stay below 1000 µs.
   *
   * Polls `getCycleTime`. C: `_DMC_01_get_cycle_time`, manual 6.15 (number inferred).
   *
   * @returns The computing time of one cycle. Unit: µs.
   */
  getCycleTime$(address: CardAddress, options?: WatchOptions): Observable<number>;
  /**
   * Counts the moves that the computer sent to an axis and the card took.
   *
   * Polls `motionCnt`. C: `_DMC_01_motion_cnt`, manual 6.17. Devices: servo, pulseMode1,
   * pulseMode2.
   */
  motionCnt$(address: Address, options?: WatchOptions): Observable<MotionCntResult>;
}

export function createBusCallStreams(watch: WatchCall): BusCallStreams {
  return {
    getDeviceTable$: (address, options) => watch('getDeviceTable', [address], options),
    getNodeTable$: (address, options) => watch('getNodeTable', [address], options),
    checkCardRunning$: (address, options) => watch('checkCardRunning', [address], options),
    checkNodeno$: (address, options) => watch('checkNodeno', [address], options),
    getMasterConnectStatus$: (address, options) =>
      watch('getMasterConnectStatus', [address], options),
    getMailboxError$: (address, options) => watch('getMailboxError', [address], options),
    getMailboxCnt$: (address, options) => watch('getMailboxCnt', [address], options),
    getDspCnt$: (address, options) => watch('getDspCnt', [address], options),
    getDioOutput$: (address, options) => watch('getDioOutput', [address], options),
    getDioInput$: (address, options) => watch('getDioInput', [address], options),
    getCycleTime$: (address, options) => watch('getCycleTime', [address], options),
    motionCnt$: (address, options) => watch('motionCnt', [address], options),
  };
}
