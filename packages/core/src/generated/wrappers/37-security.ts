// Generated from spec/functions/37-security.yaml. Do not edit: change the spec and run `generate`.
import type { Address, CardAddress, Driver, SecurityAccess } from '@pci-dmc/ffi';
import { addressParts, checkCard } from '../../calls/addresses.js';
import {
  type Signature,
  U32_MAX,
  checkFlag,
  checkInteger,
  hasKeyCount,
  isI32,
  namedParams,
} from '../../calls/checks.js';
import { copyList, copyOne } from '../../calls/marshal.js';
import { failure, remarkOrThrow } from '../../calls/status.js';
import { checkSlot } from '../parts/slot-address.js';

/** The parameters of `readSecurity`. */
export interface ReadSecurityParams {
  /** The number of the page. Range: 0 to 15. In C: `U16 page`. */
  readonly page: number;
}

/** The parameters of `writeSecurity`. */
export interface WriteSecurityParams {
  /** The number of the page. Range: 0 to 15. In C: `U16 page`. */
  readonly page: number;
  /** All that the page holds. Length: 16. In C: `U16* array`. */
  readonly words: readonly number[];
}

/** The parameters of `writeSecurityStatus`. */
export interface WriteSecurityStatusParams {
  /** True allows it. In C: `U16 status`. */
  readonly writable: boolean;
}

/** The parameters of `checkUserpassword`. */
export interface CheckUserpasswordParams {
  /** Its two words. Length: 2. In C: `U32* password_data`. */
  readonly password: readonly [number, number];
}

/** The parameters of `writeUserpassword`. */
export interface WriteUserpasswordParams extends CheckUserpasswordParams {}

/** The parameters of `checkVerifykey`. */
export interface CheckVerifykeyParams {
  /** Its four words. Length: 4. In C: `U32* VerifyKey`. */
  readonly key: readonly [number, number, number, number];
}

/** The parameters of `writeVerifykey`. */
export interface WriteVerifykeyParams {
  /** Its four words. Length: 4. In C: `U32* verifykey`. */
  readonly key: readonly [number, number, number, number];
}

/** The parameters of `slaveCheckUserpassword`. */
export interface SlaveCheckUserpasswordParams {
  /**
   * Its two words. It rests on the assumption `moduleMemory`. Length: 2. In C: `U32*
   * Password_data`.
   */
  readonly password: readonly [number, number];
}

/** The parameters of `slaveWriteUserpassword`. */
export interface SlaveWriteUserpasswordParams extends SlaveCheckUserpasswordParams {}

/** The parameters of `security`. */
export interface SecurityParams {
  /** The secret's first word. In C: `U32 OtherWord0`. */
  readonly secret0: number;
  /** The secret's second word. In C: `U32 OtherWord1`. */
  readonly secret1: number;
  /** The serial number's first word. In C: `U32 SyntekWord0`. */
  readonly serial0: number;
  /** The serial number's second word. In C: `U32 SyntekWord1`. */
  readonly serial1: number;
}

/** The result of `security`. */
export interface SecurityResult {
  /** The key's first word. In C: `U32* Password0`. */
  readonly key0: number;
  /** The key's second word. In C: `U32* Password1`. */
  readonly key1: number;
  /** The key's third word. In C: `U32* Password2`. */
  readonly key2: number;
  /** The key's fourth word. In C: `U32* Password3`. */
  readonly key3: number;
}

/** The parameters of `slaveWriteVerifykey`. */
export interface SlaveWriteVerifykeyParams extends CheckVerifykeyParams {}

/** The parameters of `slaveCheckVerifykey`. */
export interface SlaveCheckVerifykeyParams extends CheckVerifykeyParams {}

/** The parameters of `slaveUserDataBufferRead`. */
export interface SlaveUserDataBufferReadParams {
  /** The place in the memory. In C: `U16 Address`. */
  readonly offset: number;
}

/** The parameters of `slaveUserDataBufferWrite`. */
export interface SlaveUserDataBufferWriteParams {
  /** The place in the memory. In C: `U16 Address`. */
  readonly offset: number;
  /** One word. It rests on the assumption `moduleMemory`. In C: `U32* Data`. */
  readonly value: number;
}

/** Security memory: chapter 37 of the manual. */
export interface SecurityApi {
  /**
   * Reads a page of the card's security memory.
   *
   * C: `_DMC_01_read_security`, manual 37.1.
   *
   * @returns All that the page holds. Length: 16.
   */
  readSecurity(address: CardAddress, params: ReadSecurityParams): number[];
  /**
   * Tells whether the card's security memory can be written.
   *
   * C: `_DMC_01_read_security_status`, manual 37.2 (number inferred).
   *
   * @returns What the security memory allows.
   */
  readSecurityStatus(address: CardAddress): SecurityAccess;
  /**
   * Writes a page of the card's security memory.
   *
   * C: `_DMC_01_write_security`, manual 37.3.
   */
  writeSecurity(address: CardAddress, params: WriteSecurityParams): void;
  /**
   * Allows or forbids writing to the card's security memory.
   *
   * C: `_DMC_01_write_security_status`, manual 37.4 (number inferred).
   */
  writeSecurityStatus(address: CardAddress, params: WriteSecurityStatusParams): void;
  /**
   * Logs in to the card. Its serial number, key and memory need this first.
   *
   * C: `_DMC_01_check_userpassword`, manual 37.5.
   *
   * @returns True if it was right.
   */
  checkUserpassword(address: CardAddress, params: CheckUserpasswordParams): boolean;
  /**
   * Changes the card's password.
   *
   * C: `_DMC_01_write_userpassword`, manual 37.6 (number inferred).
   */
  writeUserpassword(address: CardAddress, params: WriteUserpasswordParams): void;
  /**
   * Compares a key with the one stored on the card.
   *
   * C: `_DMC_01_check_verifykey`, manual 37.7.
   *
   * @returns True if it was right.
   */
  checkVerifykey(address: CardAddress, params: CheckVerifykeyParams): boolean;
  /**
   * Stores a key on the card.
   *
   * C: `_DMC_01_write_verifykey`, manual 37.8 (number inferred).
   */
  writeVerifykey(address: CardAddress, params: WriteVerifykeyParams): void;
  /**
   * Reads the card's serial number.
   *
   * C: `_DMC_01_read_serialno`, manual 37.9.
   *
   * @returns Its two words. Length: 2.
   */
  readSerialno(address: CardAddress): [number, number];
  /**
   * Logs in to an RM04PI.
   *
   * Assumed: An RM04PI's password is two words, and its user memory is read and written one word
   * at a time.
   *
   * C: `_misc_slave_check_userpassword`, manual 37.10. Devices: pulseMode1, pulseMode2.
   *
   * @returns True if it was right.
   */
  slaveCheckUserpassword(address: Address, params: SlaveCheckUserpasswordParams): boolean;
  /**
   * Changes an RM04PI's password.
   *
   * Assumed: An RM04PI's password is two words, and its user memory is read and written one word
   * at a time.
   *
   * C: `_misc_slave_write_userpassword`, manual 37.11. Devices: pulseMode1, pulseMode2.
   */
  slaveWriteUserpassword(address: Address, params: SlaveWriteUserpasswordParams): void;
  /**
   * Reads an RM04PI's serial number.
   *
   * C: `_misc_slave_get_serialno`, manual 37.12. Devices: pulseMode1, pulseMode2.
   *
   * @returns Its two words. Length: 2.
   */
  slaveGetSerialno(address: Address): [number, number];
  /**
   * Derives a 128-bit key from a secret of yours and a serial number.
   *
   * C: `_misc_security`, manual 37.13.
   */
  security(params: SecurityParams): SecurityResult;
  /**
   * Stores a key on an RM04PI.
   *
   * C: `_misc_slave_write_verifykey`, manual 37.14. Devices: pulseMode1, pulseMode2.
   */
  slaveWriteVerifykey(address: Address, params: SlaveWriteVerifykeyParams): void;
  /**
   * Compares a key with the one stored on an RM04PI.
   *
   * C: `_misc_slave_check_verifykey`, manual 37.15. Devices: pulseMode1, pulseMode2.
   *
   * @returns True if it was right.
   */
  slaveCheckVerifykey(address: Address, params: SlaveCheckVerifykeyParams): boolean;
  /**
   * Reads from an RM04PI's user memory.
   *
   * Assumed: An RM04PI's password is two words, and its user memory is read and written one word
   * at a time.
   *
   * C: `_misc_slave_user_data_buffer_read`, manual 37.16. Devices: pulseMode1, pulseMode2.
   *
   * @returns One word. It rests on the assumption `moduleMemory`.
   */
  slaveUserDataBufferRead(address: Address, params: SlaveUserDataBufferReadParams): number;
  /**
   * Writes to the buffer of an RM04PI's user memory.
   *
   * Assumed: An RM04PI's password is two words, and its user memory is read and written one word
   * at a time.
   *
   * C: `_misc_slave_user_data_buffer_write`, manual 37.17. Devices: pulseMode1, pulseMode2.
   */
  slaveUserDataBufferWrite(address: Address, params: SlaveUserDataBufferWriteParams): void;
  /**
   * Makes the buffer of an RM04PI's user memory permanent.
   *
   * C: `_misc_slave_user_data_to_flash`, manual 37.18. Devices: pulseMode1, pulseMode2.
   */
  slaveUserDataToFlash(address: Address): void;
}

const READ_SECURITY = { name: 'readSecurity', symbol: '_DMC_01_read_security', params: ['page'] };
const READ_SECURITY_STATUS = { name: 'readSecurityStatus', symbol: '_DMC_01_read_security_status' };
const WRITE_SECURITY = {
  name: 'writeSecurity',
  symbol: '_DMC_01_write_security',
  params: ['page', 'words'],
};
const WRITE_SECURITY_STATUS = {
  name: 'writeSecurityStatus',
  symbol: '_DMC_01_write_security_status',
  params: ['writable'],
};
const CHECK_USERPASSWORD = {
  name: 'checkUserpassword',
  symbol: '_DMC_01_check_userpassword',
  params: ['password'],
};
const WRITE_USERPASSWORD = {
  name: 'writeUserpassword',
  symbol: '_DMC_01_write_userpassword',
  params: ['password'],
};
const CHECK_VERIFYKEY = {
  name: 'checkVerifykey',
  symbol: '_DMC_01_check_verifykey',
  params: ['key'],
};
const WRITE_VERIFYKEY = {
  name: 'writeVerifykey',
  symbol: '_DMC_01_write_verifykey',
  params: ['key'],
};
const READ_SERIALNO = { name: 'readSerialno', symbol: '_DMC_01_read_serialno' };
const SLAVE_CHECK_USERPASSWORD = {
  name: 'slaveCheckUserpassword',
  symbol: '_misc_slave_check_userpassword',
  params: ['password'],
};
const SLAVE_WRITE_USERPASSWORD = {
  name: 'slaveWriteUserpassword',
  symbol: '_misc_slave_write_userpassword',
  params: ['password'],
};
const SLAVE_GET_SERIALNO = { name: 'slaveGetSerialno', symbol: '_misc_slave_get_serialno' };
const SECURITY = {
  name: 'security',
  symbol: '_misc_security',
  params: ['secret0', 'secret1', 'serial0', 'serial1'],
};
const SLAVE_WRITE_VERIFYKEY = {
  name: 'slaveWriteVerifykey',
  symbol: '_misc_slave_write_verifykey',
  params: ['key'],
};
const SLAVE_CHECK_VERIFYKEY = {
  name: 'slaveCheckVerifykey',
  symbol: '_misc_slave_check_verifykey',
  params: ['key'],
};
const SLAVE_USER_DATA_BUFFER_READ = {
  name: 'slaveUserDataBufferRead',
  symbol: '_misc_slave_user_data_buffer_read',
  params: ['offset'],
};
const SLAVE_USER_DATA_BUFFER_WRITE = {
  name: 'slaveUserDataBufferWrite',
  symbol: '_misc_slave_user_data_buffer_write',
  params: ['offset', 'value'],
};
const SLAVE_USER_DATA_TO_FLASH = {
  name: 'slaveUserDataToFlash',
  symbol: '_misc_slave_user_data_to_flash',
};

// Reused, because a new typed array costs more than the call that it is passed to.
const U16_OUT = new Uint16Array(1);
const U32_OUT = new Uint32Array(1);
const U32_OUT_2 = new Uint32Array(1);
const U32_OUT_3 = new Uint32Array(1);
const U32_OUT_4 = new Uint32Array(1);

function checkSecurityParams(
  CALL: Signature,
  params: object,
  secret0: number,
  secret1: number,
  serial0: number,
  serial1: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'secret0', secret0, 0, U32_MAX);
  checkInteger(CALL, 'secret1', secret1, 0, U32_MAX);
  checkInteger(CALL, 'serial0', serial0, 0, U32_MAX);
  checkInteger(CALL, 'serial1', serial1, 0, U32_MAX);
}

export function createSecurityApi(driver: Driver): SecurityApi {
  return {
    readSecurity(address, params) {
      const { card } = addressParts(READ_SECURITY, address);
      checkCard(READ_SECURITY, card);
      const { page } = namedParams(READ_SECURITY, params);
      checkInteger(READ_SECURITY, 'page', page, 0, 15);
      const wordsOut = new Uint16Array(16);
      const returned = driver._DMC_01_read_security(card, page, wordsOut);
      if (returned !== 0) throw failure(driver, READ_SECURITY, returned, address);
      return [...wordsOut];
    },

    readSecurityStatus(address) {
      const { card } = addressParts(READ_SECURITY_STATUS, address);
      checkCard(READ_SECURITY_STATUS, card);
      U16_OUT[0] = 0;
      const returned = driver._DMC_01_read_security_status(card, U16_OUT);
      if (returned !== 0) throw failure(driver, READ_SECURITY_STATUS, returned, address);
      return U16_OUT[0]!;
    },

    writeSecurity(address, params) {
      const { card } = addressParts(WRITE_SECURITY, address);
      checkCard(WRITE_SECURITY, card);
      const { page, words } = namedParams(WRITE_SECURITY, params);
      checkInteger(WRITE_SECURITY, 'page', page, 0, 15);
      const wordsIn = copyList(WRITE_SECURITY, 'words', words, new Uint16Array(16), 16, 0, 65535);
      const returned = driver._DMC_01_write_security(card, page, wordsIn);
      if (returned !== 0) remarkOrThrow(driver, WRITE_SECURITY, returned, address);
    },

    writeSecurityStatus(address, params) {
      const { card } = addressParts(WRITE_SECURITY_STATUS, address);
      checkCard(WRITE_SECURITY_STATUS, card);
      const { writable } = namedParams(WRITE_SECURITY_STATUS, params);
      checkFlag(WRITE_SECURITY_STATUS, 'writable', writable);
      const returned = driver._DMC_01_write_security_status(card, writable ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, WRITE_SECURITY_STATUS, returned, address);
    },

    checkUserpassword(address, params) {
      const { card } = addressParts(CHECK_USERPASSWORD, address);
      checkCard(CHECK_USERPASSWORD, card);
      const { password } = namedParams(CHECK_USERPASSWORD, params);
      const passwordIn = copyList(
        CHECK_USERPASSWORD,
        'password',
        password,
        new Uint32Array(2),
        2,
        0,
        U32_MAX,
      );
      U16_OUT[0] = 0;
      const returned = driver._DMC_01_check_userpassword(card, passwordIn, U16_OUT);
      if (returned !== 0) throw failure(driver, CHECK_USERPASSWORD, returned, address);
      return U16_OUT[0] !== 0;
    },

    writeUserpassword(address, params) {
      const { card } = addressParts(WRITE_USERPASSWORD, address);
      checkCard(WRITE_USERPASSWORD, card);
      const { password } = namedParams(WRITE_USERPASSWORD, params);
      const passwordIn = copyList(
        WRITE_USERPASSWORD,
        'password',
        password,
        new Uint32Array(2),
        2,
        0,
        U32_MAX,
      );
      const returned = driver._DMC_01_write_userpassword(card, passwordIn);
      if (returned !== 0) remarkOrThrow(driver, WRITE_USERPASSWORD, returned, address);
    },

    checkVerifykey(address, params) {
      const { card } = addressParts(CHECK_VERIFYKEY, address);
      checkCard(CHECK_VERIFYKEY, card);
      const { key } = namedParams(CHECK_VERIFYKEY, params);
      const keyIn = copyList(CHECK_VERIFYKEY, 'key', key, new Uint32Array(4), 4, 0, U32_MAX);
      U16_OUT[0] = 0;
      const returned = driver._DMC_01_check_verifykey(card, keyIn, U16_OUT);
      if (returned !== 0) throw failure(driver, CHECK_VERIFYKEY, returned, address);
      return U16_OUT[0] !== 0;
    },

    writeVerifykey(address, params) {
      const { card } = addressParts(WRITE_VERIFYKEY, address);
      checkCard(WRITE_VERIFYKEY, card);
      const { key } = namedParams(WRITE_VERIFYKEY, params);
      const keyIn = copyList(WRITE_VERIFYKEY, 'key', key, new Uint32Array(4), 4, 0, U32_MAX);
      const returned = driver._DMC_01_write_verifykey(card, keyIn);
      if (returned !== 0) remarkOrThrow(driver, WRITE_VERIFYKEY, returned, address);
    },

    readSerialno(address) {
      const { card } = addressParts(READ_SERIALNO, address);
      checkCard(READ_SERIALNO, card);
      const serialOut = new Uint32Array(2);
      const returned = driver._DMC_01_read_serialno(card, serialOut);
      if (returned !== 0) throw failure(driver, READ_SERIALNO, returned, address);
      return [...serialOut] as [number, number];
    },

    slaveCheckUserpassword(address, params) {
      const { card, node, slot = 0 } = addressParts(SLAVE_CHECK_USERPASSWORD, address);
      checkSlot(SLAVE_CHECK_USERPASSWORD, card, node, slot);
      const { password } = namedParams(SLAVE_CHECK_USERPASSWORD, params);
      const passwordIn = copyList(
        SLAVE_CHECK_USERPASSWORD,
        'password',
        password,
        new Uint32Array(2),
        2,
        0,
        U32_MAX,
      );
      U16_OUT[0] = 0;
      const returned = driver._misc_slave_check_userpassword(card, node, slot, passwordIn, U16_OUT);
      if (returned !== 0) throw failure(driver, SLAVE_CHECK_USERPASSWORD, returned, address);
      return U16_OUT[0] !== 0;
    },

    slaveWriteUserpassword(address, params) {
      const { card, node, slot = 0 } = addressParts(SLAVE_WRITE_USERPASSWORD, address);
      checkSlot(SLAVE_WRITE_USERPASSWORD, card, node, slot);
      const { password } = namedParams(SLAVE_WRITE_USERPASSWORD, params);
      const passwordIn = copyList(
        SLAVE_WRITE_USERPASSWORD,
        'password',
        password,
        new Uint32Array(2),
        2,
        0,
        U32_MAX,
      );
      const returned = driver._misc_slave_write_userpassword(card, node, slot, passwordIn);
      if (returned !== 0) remarkOrThrow(driver, SLAVE_WRITE_USERPASSWORD, returned, address);
    },

    slaveGetSerialno(address) {
      const { card, node, slot = 0 } = addressParts(SLAVE_GET_SERIALNO, address);
      checkSlot(SLAVE_GET_SERIALNO, card, node, slot);
      const serialOut = new Uint32Array(2);
      const returned = driver._misc_slave_get_serialno(card, node, slot, serialOut);
      if (returned !== 0) throw failure(driver, SLAVE_GET_SERIALNO, returned, address);
      return [...serialOut] as [number, number];
    },

    security(params) {
      const { secret0, secret1, serial0, serial1 } = params ?? {};
      if (!(
        isI32(secret0) &&
        secret0 >= 0 &&
        isI32(secret1) &&
        secret1 >= 0 &&
        isI32(serial0) &&
        serial0 >= 0 &&
        isI32(serial1) &&
        serial1 >= 0 &&
        hasKeyCount(params, 4)
      ))
        checkSecurityParams(SECURITY, params, secret0, secret1, serial0, serial1);
      U32_OUT[0] = 0;
      U32_OUT_2[0] = 0;
      U32_OUT_3[0] = 0;
      U32_OUT_4[0] = 0;
      const returned = driver._misc_security(
        secret0,
        secret1,
        serial0,
        serial1,
        U32_OUT,
        U32_OUT_2,
        U32_OUT_3,
        U32_OUT_4,
      );
      if (returned !== 0) throw failure(driver, SECURITY, returned);
      return { key0: U32_OUT[0]!, key1: U32_OUT_2[0]!, key2: U32_OUT_3[0]!, key3: U32_OUT_4[0]! };
    },

    slaveWriteVerifykey(address, params) {
      const { card, node, slot = 0 } = addressParts(SLAVE_WRITE_VERIFYKEY, address);
      checkSlot(SLAVE_WRITE_VERIFYKEY, card, node, slot);
      const { key } = namedParams(SLAVE_WRITE_VERIFYKEY, params);
      const keyIn = copyList(SLAVE_WRITE_VERIFYKEY, 'key', key, new Uint32Array(4), 4, 0, U32_MAX);
      const returned = driver._misc_slave_write_verifykey(card, node, slot, keyIn);
      if (returned !== 0) remarkOrThrow(driver, SLAVE_WRITE_VERIFYKEY, returned, address);
    },

    slaveCheckVerifykey(address, params) {
      const { card, node, slot = 0 } = addressParts(SLAVE_CHECK_VERIFYKEY, address);
      checkSlot(SLAVE_CHECK_VERIFYKEY, card, node, slot);
      const { key } = namedParams(SLAVE_CHECK_VERIFYKEY, params);
      const keyIn = copyList(SLAVE_CHECK_VERIFYKEY, 'key', key, new Uint32Array(4), 4, 0, U32_MAX);
      U16_OUT[0] = 0;
      const returned = driver._misc_slave_check_verifykey(card, node, slot, keyIn, U16_OUT);
      if (returned !== 0) throw failure(driver, SLAVE_CHECK_VERIFYKEY, returned, address);
      return U16_OUT[0] !== 0;
    },

    slaveUserDataBufferRead(address, params) {
      const { card, node, slot = 0 } = addressParts(SLAVE_USER_DATA_BUFFER_READ, address);
      checkSlot(SLAVE_USER_DATA_BUFFER_READ, card, node, slot);
      const { offset } = namedParams(SLAVE_USER_DATA_BUFFER_READ, params);
      checkInteger(SLAVE_USER_DATA_BUFFER_READ, 'offset', offset, 0, 65535);
      const valueOut = new Uint32Array(1024);
      const returned = driver._misc_slave_user_data_buffer_read(card, node, slot, offset, valueOut);
      if (returned !== 0) throw failure(driver, SLAVE_USER_DATA_BUFFER_READ, returned, address);
      return valueOut[0]!;
    },

    slaveUserDataBufferWrite(address, params) {
      const { card, node, slot = 0 } = addressParts(SLAVE_USER_DATA_BUFFER_WRITE, address);
      checkSlot(SLAVE_USER_DATA_BUFFER_WRITE, card, node, slot);
      const { offset, value } = namedParams(SLAVE_USER_DATA_BUFFER_WRITE, params);
      checkInteger(SLAVE_USER_DATA_BUFFER_WRITE, 'offset', offset, 0, 65535);
      const valueIn = copyOne(
        SLAVE_USER_DATA_BUFFER_WRITE,
        'value',
        value,
        new Uint32Array(1024),
        0,
        U32_MAX,
      );
      const returned = driver._misc_slave_user_data_buffer_write(card, node, slot, offset, valueIn);
      if (returned !== 0) remarkOrThrow(driver, SLAVE_USER_DATA_BUFFER_WRITE, returned, address);
    },

    slaveUserDataToFlash(address) {
      const { card, node, slot = 0 } = addressParts(SLAVE_USER_DATA_TO_FLASH, address);
      checkSlot(SLAVE_USER_DATA_TO_FLASH, card, node, slot);
      const returned = driver._misc_slave_user_data_to_flash(card, node, slot);
      if (returned !== 0) remarkOrThrow(driver, SLAVE_USER_DATA_TO_FLASH, returned, address);
    },
  };
}
