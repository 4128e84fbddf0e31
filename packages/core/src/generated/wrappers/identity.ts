// Generated from spec/functions/identity.yaml. Do not edit: change the spec and run `generate`.
import type { CardAddress, Driver } from '@pci-dmc/ffi';
import { addressParts, checkCard } from '../../calls/addresses.js';
import { checkText, namedParams } from '../../calls/checks.js';
import { decodeText } from '../../calls/marshal.js';
import { PADDING, checkOutputPadding, markPadding } from '../../calls/padding.js';
import { failure, lacking, remarkOrThrow } from '../../calls/status.js';

/** The result of `getDLLPath`. */
export interface GetDLLPathResult {
  /** The full path. In C: `I8* lpFilePath`. */
  readonly path: string;
  /** Probably the bytes of the text. In C: `U32* nLength`. */
  readonly length: number;
}

/** The result of `getDLLVersion`. */
export interface GetDLLVersionResult {
  /** The version, such as 3302.64.18.223. In C: `I8* lpBuf`. */
  readonly version: string;
  /** Probably the bytes of the text. In C: `U32* nLength`. */
  readonly length: number;
}

/** The result of `getDLLPathSingle`. */
export interface GetDLLPathSingleResult extends GetDLLPathResult {}

/** The result of `getDLLVersionSingle`. */
export interface GetDLLVersionSingleResult extends GetDLLVersionResult {}

/** The parameters of `saveDeviceInfo`. */
export interface SaveDeviceInfoParams {
  /** The file to write. In C: `CSTR path`. */
  readonly path: string;
}

/** The parameters of `compareDeviceInfo`. */
export interface CompareDeviceInfoParams {
  /** The file of `saveDeviceInfo`. In C: `CSTR path`. */
  readonly path: string;
  /** The file that gets the differences. In C: `CSTR pathLog`. */
  readonly logPath: string;
}

/** Versions, saved set-ups and single cards: beyond the manual. */
export interface IdentityApi {
  /**
   * Tells which file takes the calls.
   *
   * C: `_DMC_01_get_DLL_path`, no section in the manual. It needs Delta's library of 2017 or
   * later. It is not simulated.
   */
  getDLLPath(): GetDLLPathResult;
  /**
   * Tells which version of the library takes the calls.
   *
   * C: `_DMC_01_get_DLL_version`, no section in the manual. It needs Delta's library of 2017 or
   * later. It is not simulated.
   */
  getDLLVersion(): GetDLLVersionResult;
  /**
   * Tells which file the dispatcher hands a card's calls to.
   *
   * C: `_DMC_01_get_DLL_path_Single`, no section in the manual. It needs Delta's library of 2017
   * or later. It is not simulated.
   */
  getDLLPathSingle(address: CardAddress): GetDLLPathSingleResult;
  /**
   * Tells which version of the card DLL the dispatcher hands a card's calls to.
   *
   * C: `_DMC_01_get_DLL_version_Single`, no section in the manual. It needs Delta's library of
   * 2017 or later. It is not simulated.
   */
  getDLLVersionSingle(address: CardAddress): GetDLLVersionSingleResult;
  /**
   * Gives the version of a card's logic chip.
   *
   * C: `_DMC_01_get_fpga_version`, no section in the manual. It needs Delta's library of 2018 or
   * later. It is not simulated.
   *
   * @returns Its form is unknown.
   */
  getFpgaVersion(address: CardAddress): number;
  /**
   * Tells what kind of card it is.
   *
   * C: `_DMC_01_get_model_type`, no section in the manual. It needs Delta's library of 2020 or
   * later. It is not simulated.
   *
   * @returns Its values are unknown.
   */
  getModelType(address: CardAddress): number;
  /**
   * Saves the present set of cards and nodes.
   *
   * C: `_DMC_01_save_device_info`, no section in the manual. It needs Delta's library of 2017 or
   * later. It is not simulated.
   */
  saveDeviceInfo(address: CardAddress, params: SaveDeviceInfoParams): void;
  /**
   * Fails if the set of cards and nodes is not the saved one.
   *
   * C: `_DMC_01_compare_device_info`, no section in the manual. It needs Delta's library of 2017
   * or later. It is not simulated.
   */
  compareDeviceInfo(address: CardAddress, params: CompareDeviceInfoParams): void;
  /**
   * Starts the library for a single card.
   *
   * C: `_DMC_01_open_assign`, no section in the manual. It needs Delta's library of 2020 or
   * later. The known dispatchers do not export it; the card DLL does. It is not simulated.
   *
   * @returns Probably the cards found.
   */
  openAssign(address: CardAddress): number;
  /**
   * Shuts the library down for a single card.
   *
   * C: `_DMC_01_close_assign`, no section in the manual. It needs Delta's library of 2020 or
   * later. The known dispatchers do not export it; the card DLL does. It is not simulated.
   */
  closeAssign(address: CardAddress): void;
}

const GET_DLL_PATH = { name: 'getDLLPath', symbol: '_DMC_01_get_DLL_path' };
const GET_DLL_VERSION = { name: 'getDLLVersion', symbol: '_DMC_01_get_DLL_version' };
const GET_DLL_PATH_SINGLE = { name: 'getDLLPathSingle', symbol: '_DMC_01_get_DLL_path_Single' };
const GET_DLL_VERSION_SINGLE = {
  name: 'getDLLVersionSingle',
  symbol: '_DMC_01_get_DLL_version_Single',
};
const GET_FPGA_VERSION = { name: 'getFpgaVersion', symbol: '_DMC_01_get_fpga_version' };
const GET_MODEL_TYPE = { name: 'getModelType', symbol: '_DMC_01_get_model_type' };
const SAVE_DEVICE_INFO = {
  name: 'saveDeviceInfo',
  symbol: '_DMC_01_save_device_info',
  params: ['path'],
};
const COMPARE_DEVICE_INFO = {
  name: 'compareDeviceInfo',
  symbol: '_DMC_01_compare_device_info',
  params: ['path', 'logPath'],
};
const OPEN_ASSIGN = { name: 'openAssign', symbol: '_DMC_01_open_assign' };
const CLOSE_ASSIGN = { name: 'closeAssign', symbol: '_DMC_01_close_assign' };

// Reused, because a new typed array costs more than the call that it is passed to.
const U32_PADDED = markPadding(new Uint32Array(1 + PADDING));
const U16_PADDED = markPadding(new Uint16Array(1 + PADDING));
const I16_PADDED = markPadding(new Int16Array(1 + PADDING));

export function createIdentityApi(driver: Driver): IdentityApi {
  return {
    getDLLPath() {
      const size = 1024;
      const pathOut = markPadding(new Int8Array(size + PADDING));
      U32_PADDED[0] = 0;
      if (!driver._DMC_01_get_DLL_path) throw lacking(GET_DLL_PATH);
      const returned = driver._DMC_01_get_DLL_path(pathOut, size, U32_PADDED);
      checkOutputPadding(GET_DLL_PATH, 'lpFilePath', pathOut);
      checkOutputPadding(GET_DLL_PATH, 'nLength', U32_PADDED);
      if (returned !== 0) throw failure(driver, GET_DLL_PATH, returned);
      return { path: decodeText(pathOut.subarray(0, size)), length: U32_PADDED[0]! };
    },

    getDLLVersion() {
      const size = 1024;
      const versionOut = markPadding(new Int8Array(size + PADDING));
      U32_PADDED[0] = 0;
      if (!driver._DMC_01_get_DLL_version) throw lacking(GET_DLL_VERSION);
      const returned = driver._DMC_01_get_DLL_version(versionOut, size, U32_PADDED);
      checkOutputPadding(GET_DLL_VERSION, 'lpBuf', versionOut);
      checkOutputPadding(GET_DLL_VERSION, 'nLength', U32_PADDED);
      if (returned !== 0) throw failure(driver, GET_DLL_VERSION, returned);
      return { version: decodeText(versionOut.subarray(0, size)), length: U32_PADDED[0]! };
    },

    getDLLPathSingle(address) {
      const { card } = addressParts(GET_DLL_PATH_SINGLE, address);
      checkCard(GET_DLL_PATH_SINGLE, card);
      const size = 1024;
      const pathOut = markPadding(new Int8Array(size + PADDING));
      U32_PADDED[0] = 0;
      if (!driver._DMC_01_get_DLL_path_Single) throw lacking(GET_DLL_PATH_SINGLE);
      const returned = driver._DMC_01_get_DLL_path_Single(card, pathOut, size, U32_PADDED);
      checkOutputPadding(GET_DLL_PATH_SINGLE, 'lpFilePath', pathOut);
      checkOutputPadding(GET_DLL_PATH_SINGLE, 'nLength', U32_PADDED);
      if (returned !== 0) throw failure(driver, GET_DLL_PATH_SINGLE, returned, address);
      return { path: decodeText(pathOut.subarray(0, size)), length: U32_PADDED[0]! };
    },

    getDLLVersionSingle(address) {
      const { card } = addressParts(GET_DLL_VERSION_SINGLE, address);
      checkCard(GET_DLL_VERSION_SINGLE, card);
      const size = 1024;
      const versionOut = markPadding(new Int8Array(size + PADDING));
      U32_PADDED[0] = 0;
      if (!driver._DMC_01_get_DLL_version_Single) throw lacking(GET_DLL_VERSION_SINGLE);
      const returned = driver._DMC_01_get_DLL_version_Single(card, versionOut, size, U32_PADDED);
      checkOutputPadding(GET_DLL_VERSION_SINGLE, 'lpBuf', versionOut);
      checkOutputPadding(GET_DLL_VERSION_SINGLE, 'nLength', U32_PADDED);
      if (returned !== 0) throw failure(driver, GET_DLL_VERSION_SINGLE, returned, address);
      return { version: decodeText(versionOut.subarray(0, size)), length: U32_PADDED[0]! };
    },

    getFpgaVersion(address) {
      const { card } = addressParts(GET_FPGA_VERSION, address);
      checkCard(GET_FPGA_VERSION, card);
      U16_PADDED[0] = 0;
      if (!driver._DMC_01_get_fpga_version) throw lacking(GET_FPGA_VERSION);
      const returned = driver._DMC_01_get_fpga_version(card, U16_PADDED);
      checkOutputPadding(GET_FPGA_VERSION, 'ver', U16_PADDED);
      if (returned !== 0) throw failure(driver, GET_FPGA_VERSION, returned, address);
      return U16_PADDED[0]!;
    },

    getModelType(address) {
      const { card } = addressParts(GET_MODEL_TYPE, address);
      checkCard(GET_MODEL_TYPE, card);
      U16_PADDED[0] = 0;
      if (!driver._DMC_01_get_model_type) throw lacking(GET_MODEL_TYPE);
      const returned = driver._DMC_01_get_model_type(card, U16_PADDED);
      checkOutputPadding(GET_MODEL_TYPE, 'nModelType', U16_PADDED);
      if (returned !== 0) throw failure(driver, GET_MODEL_TYPE, returned, address);
      return U16_PADDED[0]!;
    },

    saveDeviceInfo(address, params) {
      const { card } = addressParts(SAVE_DEVICE_INFO, address);
      checkCard(SAVE_DEVICE_INFO, card);
      const { path } = namedParams(SAVE_DEVICE_INFO, params);
      checkText(SAVE_DEVICE_INFO, 'path', path);
      if (!driver._DMC_01_save_device_info) throw lacking(SAVE_DEVICE_INFO);
      const returned = driver._DMC_01_save_device_info(card, path);
      if (returned !== 0) remarkOrThrow(driver, SAVE_DEVICE_INFO, returned, address);
    },

    compareDeviceInfo(address, params) {
      const { card } = addressParts(COMPARE_DEVICE_INFO, address);
      checkCard(COMPARE_DEVICE_INFO, card);
      const { path, logPath } = namedParams(COMPARE_DEVICE_INFO, params);
      checkText(COMPARE_DEVICE_INFO, 'path', path);
      checkText(COMPARE_DEVICE_INFO, 'logPath', logPath);
      if (!driver._DMC_01_compare_device_info) throw lacking(COMPARE_DEVICE_INFO);
      const returned = driver._DMC_01_compare_device_info(card, path, logPath);
      if (returned !== 0) remarkOrThrow(driver, COMPARE_DEVICE_INFO, returned, address);
    },

    openAssign(address) {
      const { card } = addressParts(OPEN_ASSIGN, address);
      checkCard(OPEN_ASSIGN, card);
      I16_PADDED[0] = 0;
      if (!driver._DMC_01_open_assign) throw lacking(OPEN_ASSIGN);
      const returned = driver._DMC_01_open_assign(card, I16_PADDED);
      checkOutputPadding(OPEN_ASSIGN, 'existcard', I16_PADDED);
      if (returned !== 0) throw failure(driver, OPEN_ASSIGN, returned, address);
      return I16_PADDED[0]!;
    },

    closeAssign(address) {
      const { card } = addressParts(CLOSE_ASSIGN, address);
      checkCard(CLOSE_ASSIGN, card);
      if (!driver._DMC_01_close_assign) throw lacking(CLOSE_ASSIGN);
      driver._DMC_01_close_assign(card);
    },
  };
}
