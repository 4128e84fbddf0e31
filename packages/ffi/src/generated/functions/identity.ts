// Generated from spec/functions/identity.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Versions, saved set-ups and single cards: beyond the manual. */
export interface IdentityDriver {
  /**
   * Tells which file takes the calls.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param lpFilePath Output. Length: `size`. The full path.
   * @param nLength Output. Length: 1. Probably the bytes of the text.
   */
  _DMC_01_get_DLL_path?(lpFilePath: Int8Array, nSize: number, nLength: Uint32Array): number;
  /**
   * Tells which version of the library takes the calls.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param lpBuf Output. Length: `size`. The version, such as 3302.64.18.223.
   * @param nLength Output. Length: 1. Probably the bytes of the text.
   */
  _DMC_01_get_DLL_version?(lpBuf: Int8Array, nSize: number, nLength: Uint32Array): number;
  /**
   * Tells which file the dispatcher hands a card's calls to.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param lpFilePath Output. Length: `size`. The full path.
   * @param nLength Output. Length: 1. Probably the bytes of the text.
   */
  _DMC_01_get_DLL_path_Single?(
    CardNo: number,
    lpFilePath: Int8Array,
    nSize: number,
    nLength: Uint32Array,
  ): number;
  /**
   * Tells which version of the card DLL the dispatcher hands a card's calls to.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param lpBuf Output. Length: `size`. The version, such as 3302.64.18.223.
   * @param nLength Output. Length: 1. Probably the bytes of the text.
   */
  _DMC_01_get_DLL_version_Single?(
    CardNo: number,
    lpBuf: Int8Array,
    nSize: number,
    nLength: Uint32Array,
  ): number;
  /**
   * Gives the version of a card's logic chip.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. It is not
   * simulated.
   *
   * @param ver Output. Length: 1. Its form is unknown.
   */
  _DMC_01_get_fpga_version?(CardNo: number, ver: Uint16Array): number;
  /**
   * Tells what kind of card it is.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. It is not
   * simulated.
   *
   * @param nModelType Output. Length: 1. Its values are unknown.
   */
  _DMC_01_get_model_type?(CardNo: number, nModelType: Uint16Array): number;
  /**
   * Saves the present set of cards and nodes.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param path The file to write.
   */
  _DMC_01_save_device_info?(CardNo: number, path: string): number;
  /**
   * Fails if the set of cards and nodes is not the saved one.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param path The file of `saveDeviceInfo`.
   * @param pathLog The file that gets the differences.
   */
  _DMC_01_compare_device_info?(CardNo: number, path: string, pathLog: string): number;
  /**
   * Starts the library for a single card.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. The known
   * dispatchers do not export it; the card DLL does. It is not simulated.
   *
   * @param existcard Output. Length: 1. Probably the cards found.
   */
  _DMC_01_open_assign?(PCI_CardNo: number, existcard: Int16Array): number;
  /**
   * Shuts the library down for a single card.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. The known
   * dispatchers do not export it; the card DLL does. It is not simulated.
   */
  _DMC_01_close_assign?(CardNo: number): void;
}

export const IDENTITY_FUNCTIONS: Record<keyof IdentityDriver, FunctionInfo> = {
  _DMC_01_get_DLL_path: {
    name: 'getDLLPath',
    summary: 'Tells which file takes the calls.',
    returns: 'I16',
    params: [
      { c: 'lpFilePath', type: 'I8*', role: 'output', length: { param: 'nSize', per: 1 } },
      { c: 'nSize', type: 'U32', role: 'length' },
      { c: 'nLength', type: 'U32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_get_DLL_version: {
    name: 'getDLLVersion',
    summary: 'Tells which version of the library takes the calls.',
    returns: 'I16',
    params: [
      { c: 'lpBuf', type: 'I8*', role: 'output', length: { param: 'nSize', per: 1 } },
      { c: 'nSize', type: 'U32', role: 'length' },
      { c: 'nLength', type: 'U32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_get_DLL_path_Single: {
    name: 'getDLLPathSingle',
    summary: "Tells which file the dispatcher hands a card's calls to.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'lpFilePath', type: 'I8*', role: 'output', length: { param: 'nSize', per: 1 } },
      { c: 'nSize', type: 'U32', role: 'length' },
      { c: 'nLength', type: 'U32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_get_DLL_version_Single: {
    name: 'getDLLVersionSingle',
    summary: "Tells which version of the card DLL the dispatcher hands a card's calls to.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'lpBuf', type: 'I8*', role: 'output', length: { param: 'nSize', per: 1 } },
      { c: 'nSize', type: 'U32', role: 'length' },
      { c: 'nLength', type: 'U32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_get_fpga_version: {
    name: 'getFpgaVersion',
    summary: "Gives the version of a card's logic chip.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'ver', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_get_model_type: {
    name: 'getModelType',
    summary: 'Tells what kind of card it is.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'nModelType', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2020,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_save_device_info: {
    name: 'saveDeviceInfo',
    summary: 'Saves the present set of cards and nodes.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'path', type: 'CSTR', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    cardLibraryOmits: ['CardNo'],
    since: 2017,
    simulated: false,
  },
  _DMC_01_compare_device_info: {
    name: 'compareDeviceInfo',
    summary: 'Fails if the set of cards and nodes is not the saved one.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'path', type: 'CSTR', role: 'input' },
      { c: 'pathLog', type: 'CSTR', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    cardLibraryOmits: ['CardNo'],
    since: 2017,
    simulated: false,
  },
  _DMC_01_open_assign: {
    name: 'openAssign',
    summary: 'Starts the library for a single card.',
    returns: 'I16',
    params: [
      { c: 'PCI_CardNo', type: 'U16', role: 'card' },
      { c: 'existcard', type: 'I16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    onlyIn: 'cardLibrary',
    since: 2020,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_close_assign: {
    name: 'closeAssign',
    summary: 'Shuts the library down for a single card.',
    returns: 'void',
    params: [{ c: 'CardNo', type: 'U16', role: 'card' }],
    cards: ['A01', 'B01'],
    devices: [],
    onlyIn: 'cardLibrary',
    since: 2020,
    simulated: false,
  },
};
