// Generated from spec/functions/05-startup.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Opening the library: chapter 5 of the manual. */
export interface StartupDriver {
  /**
   * Starts the library and counts the cards. It can succeed and find none, and the dispatcher
   * reports any failure as 904.
   *
   * See manual 5.1.
   *
   * @param existcard Output. Length: 1. The cards found.
   */
  _DMC_01_open(existcard: Int16Array): number;
  /**
   * Shuts the library down and frees what it holds. The dispatcher closes the card DLL once more
   * when the process ends.
   *
   * See manual 5.2.
   */
  _DMC_01_close(): void;
  /**
   * Gives the number of the card at a place in the computer's list.
   *
   * See manual 5.3.
   *
   * @param CardNo_seq The place in the list, from 0. Range: 0 to 15.
   * @param CardNo Output. Length: 1. The number set on that card's DIP switch.
   */
  _DMC_01_get_CardNo_seq(CardNo_seq: number, CardNo: Uint16Array): number;
  /**
   * Boots a card. Every other call on it needs this first.
   *
   * See manual 5.4.
   */
  _DMC_01_pci_initial(CardNo: number): number;
  /**
   * Gives the version of a card; 0x70 to 0x7F is a B01.
   *
   * See manual 5.5.
   *
   * @param ver Output. Length: 1. Its upper four bits tell the model.
   */
  _DMC_01_get_card_version(CardNo: number, ver: Uint16Array): number;
}

export const STARTUP_FUNCTIONS: Record<keyof StartupDriver, FunctionInfo> = {
  _DMC_01_open: {
    name: 'open',
    section: '5.1',
    summary:
      'Starts the library and counts the cards. It can succeed and find none, and the dispatcher reports any failure as 904.',
    returns: 'I16',
    params: [{ c: 'existcard', type: 'I16*', role: 'output', length: 1 }],
    cards: ['A01', 'B01'],
    devices: [],
  },
  _DMC_01_close: {
    name: 'close',
    section: '5.2',
    summary:
      'Shuts the library down and frees what it holds. The dispatcher closes the card DLL once more when the process ends.',
    returns: 'void',
    params: [],
    cards: ['A01', 'B01'],
    devices: [],
  },
  _DMC_01_get_CardNo_seq: {
    name: 'getCardNoSeq',
    section: '5.3',
    summary: "Gives the number of the card at a place in the computer's list.",
    returns: 'I16',
    params: [
      { c: 'CardNo_seq', type: 'U16', role: 'input' },
      { c: 'CardNo', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
  },
  _DMC_01_pci_initial: {
    name: 'pciInitial',
    section: '5.4',
    summary: 'Boots a card. Every other call on it needs this first.',
    returns: 'I16',
    params: [{ c: 'CardNo', type: 'U16', role: 'card' }],
    cards: ['A01', 'B01'],
    devices: [],
  },
  _DMC_01_get_card_version: {
    name: 'getCardVersion',
    section: '5.5',
    summary: 'Gives the version of a card; 0x70 to 0x7F is a B01.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'ver', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
  },
};
