// Generated from spec/functions/05-startup.yaml. Do not edit: change the spec and run `generate`.
import type { CardAddress, Driver } from '@pci-dmc/ffi';
import { addressParts, checkCard } from '../../calls/addresses.js';
import { checkInteger, namedParams } from '../../calls/checks.js';
import { failure, remarkOrThrow } from '../../calls/status.js';

/** The parameters of `getCardNoSeq`. */
export interface GetCardNoSeqParams {
  /** The place in the list, from 0. Range: 0 to 15. In C: `U16 CardNo_seq`. */
  readonly sequence: number;
}

/** Opening the library: chapter 5 of the manual. */
export interface StartupApi {
  /**
   * Starts the library and counts the cards. It can succeed and find none, and the dispatcher
   * reports any failure as 904.
   *
   * C: `_DMC_01_open`, manual 5.1.
   *
   * @returns The cards found.
   */
  open(): number;
  /**
   * Shuts the library down and frees what it holds. The dispatcher closes the card DLL once more
   * when the process ends.
   *
   * C: `_DMC_01_close`, manual 5.2.
   */
  close(): void;
  /**
   * Gives the number of the card at a place in the computer's list.
   *
   * C: `_DMC_01_get_CardNo_seq`, manual 5.3.
   *
   * @returns The number set on that card's DIP switch.
   */
  getCardNoSeq(params: GetCardNoSeqParams): number;
  /**
   * Boots a card. Every other call on it needs this first.
   *
   * C: `_DMC_01_pci_initial`, manual 5.4.
   */
  pciInitial(address: CardAddress): void;
  /**
   * Gives the version of a card; 0x70 to 0x7F is a B01.
   *
   * C: `_DMC_01_get_card_version`, manual 5.5.
   *
   * @returns Its upper four bits tell the model.
   */
  getCardVersion(address: CardAddress): number;
}

const OPEN = { name: 'open', symbol: '_DMC_01_open' };
const GET_CARD_NO_SEQ = {
  name: 'getCardNoSeq',
  symbol: '_DMC_01_get_CardNo_seq',
  params: ['sequence'],
};
const PCI_INITIAL = { name: 'pciInitial', symbol: '_DMC_01_pci_initial' };
const GET_CARD_VERSION = { name: 'getCardVersion', symbol: '_DMC_01_get_card_version' };

// Reused, because a new typed array costs more than the call that it is passed to.
const I16_OUT = new Int16Array(1);
const U16_OUT = new Uint16Array(1);

export function createStartupApi(driver: Driver): StartupApi {
  return {
    open() {
      I16_OUT[0] = 0;
      const returned = driver._DMC_01_open(I16_OUT);
      if (returned !== 0) throw failure(driver, OPEN, returned);
      return I16_OUT[0]!;
    },

    close() {
      driver._DMC_01_close();
    },

    getCardNoSeq(params) {
      const { sequence } = namedParams(GET_CARD_NO_SEQ, params);
      checkInteger(GET_CARD_NO_SEQ, 'sequence', sequence, 0, 15);
      U16_OUT[0] = 0;
      const returned = driver._DMC_01_get_CardNo_seq(sequence, U16_OUT);
      if (returned !== 0) throw failure(driver, GET_CARD_NO_SEQ, returned);
      return U16_OUT[0]!;
    },

    pciInitial(address) {
      const { card } = addressParts(PCI_INITIAL, address);
      checkCard(PCI_INITIAL, card);
      const returned = driver._DMC_01_pci_initial(card);
      if (returned !== 0) remarkOrThrow(driver, PCI_INITIAL, returned, address);
    },

    getCardVersion(address) {
      const { card } = addressParts(GET_CARD_VERSION, address);
      checkCard(GET_CARD_VERSION, card);
      U16_OUT[0] = 0;
      const returned = driver._DMC_01_get_card_version(card, U16_OUT);
      if (returned !== 0) throw failure(driver, GET_CARD_VERSION, returned, address);
      return U16_OUT[0]!;
    },
  };
}
