// Generated from spec/functions/24-synchronized-start.yaml. Do not edit: change the spec and run `generate`.
import type { Address, CardAddress, Driver } from '@pci-dmc/ffi';
import { addressParts, checkCard } from '../../calls/addresses.js';
import { checkFlag, namedParams } from '../../calls/checks.js';
import { remarkOrThrow } from '../../calls/status.js';
import { checkSlot } from '../parts/slot-address.js';

/** The parameters of `syncMoveConfig`. */
export interface SyncMoveConfigParams {
  /** True holds them. In C: `I16 enable`. */
  readonly hold: boolean;
}

/** Synchronised start: chapter 24 of the manual. */
export interface SynchronizedStartApi {
  /**
   * Releases all held moves in the same cycle.
   *
   * C: `_DMC_01_sync_move`, manual 24.1.
   */
  syncMove(address: CardAddress): void;
  /**
   * Holds the next moves of an axis until the synchronised start, or ends that.
   *
   * C: `_DMC_01_sync_move_config`, manual 24.2. Devices: servo, pulseMode2.
   */
  syncMoveConfig(address: Address, params: SyncMoveConfigParams): void;
}

const SYNC_MOVE = { name: 'syncMove', symbol: '_DMC_01_sync_move' };
const SYNC_MOVE_CONFIG = {
  name: 'syncMoveConfig',
  symbol: '_DMC_01_sync_move_config',
  params: ['hold'],
};

export function createSynchronizedStartApi(driver: Driver): SynchronizedStartApi {
  return {
    syncMove(address) {
      const { card } = addressParts(SYNC_MOVE, address);
      checkCard(SYNC_MOVE, card);
      const returned = driver._DMC_01_sync_move(card);
      if (returned !== 0) remarkOrThrow(driver, SYNC_MOVE, returned, address);
    },

    syncMoveConfig(address, params) {
      const { card, node, slot = 0 } = addressParts(SYNC_MOVE_CONFIG, address);
      checkSlot(SYNC_MOVE_CONFIG, card, node, slot);
      const { hold } = namedParams(SYNC_MOVE_CONFIG, params);
      checkFlag(SYNC_MOVE_CONFIG, 'hold', hold);
      const returned = driver._DMC_01_sync_move_config(card, node, slot, hold ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, SYNC_MOVE_CONFIG, returned, address);
    },
  };
}
