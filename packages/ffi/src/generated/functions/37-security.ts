// Generated from spec/functions/37-security.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Security memory: chapter 37 of the manual. */
export interface SecurityDriver {
  /**
   * Reads a page of the card's security memory.
   *
   * See manual 37.1. The manual prints `U16 array`.
   *
   * @param page The number of the page. Range: 0 to 15.
   * @param array Output. Length: 16. All that the page holds.
   */
  _DMC_01_read_security(CardNo: number, page: number, array: Uint16Array): number;
  /**
   * Tells whether the card's security memory can be written.
   *
   * See manual 37.2 (number inferred).
   *
   * @param status Output. Length: 1. See `SecurityAccess`. What the security memory allows.
   */
  _DMC_01_read_security_status(CardNo: number, status: Uint16Array): number;
  /**
   * Writes a page of the card's security memory.
   *
   * See manual 37.3. The manual prints `U16 array`.
   *
   * @param page The number of the page. Range: 0 to 15.
   * @param array Length: 16. All that the page holds.
   */
  _DMC_01_write_security(CardNo: number, page: number, array: Uint16Array): number;
  /**
   * Allows or forbids writing to the card's security memory.
   *
   * See manual 37.4 (number inferred).
   *
   * @param status 1 or 0. True allows it.
   */
  _DMC_01_write_security_status(CardNo: number, status: number): number;
  /**
   * Logs in to the card. Its serial number, key and memory need this first.
   *
   * See manual 37.5. The manual prints `U32 password_data`, `U16 password_state`.
   *
   * @param password_data Length: 2. Its two words.
   * @param password_state Output. Length: 1. 1 or 0. True if it was right.
   */
  _DMC_01_check_userpassword(
    CardNo: number,
    password_data: Uint32Array,
    password_state: Uint16Array,
  ): number;
  /**
   * Changes the card's password.
   *
   * See manual 37.6 (number inferred).
   *
   * @param password_data Length: 2. Its two words.
   */
  _DMC_01_write_userpassword(CardNo: number, password_data: Uint32Array): number;
  /**
   * Compares a key with the one stored on the card.
   *
   * See manual 37.7. The manual prints `U32 VerifyKey`, `U16 state`.
   *
   * @param VerifyKey Length: 4. Its four words.
   * @param state Output. Length: 1. 1 or 0. True if it was right.
   */
  _DMC_01_check_verifykey(CardNo: number, VerifyKey: Uint32Array, state: Uint16Array): number;
  /**
   * Stores a key on the card.
   *
   * See manual 37.8 (number inferred).
   *
   * @param verifykey Length: 4. Its four words.
   */
  _DMC_01_write_verifykey(CardNo: number, verifykey: Uint32Array): number;
  /**
   * Reads the card's serial number.
   *
   * See manual 37.9. The manual prints `U32 SerialNo`.
   *
   * @param SerialNo Output. Length: 2. Its two words.
   */
  _DMC_01_read_serialno(CardNo: number, SerialNo: Uint32Array): number;
  /**
   * Logs in to an RM04PI.
   *
   * Assumed: An RM04PI's password is two words, and its user memory is read and written one word
   * at a time.
   *
   * See manual 37.10. Devices: pulseMode1, pulseMode2. The manual prints `U32 Password_data`,
   * and heads the section `misc_slave_check_userpassword`.
   *
   * @param Password_data Length: 2. Its two words. It rests on the assumption `moduleMemory`.
   * @param Password_state Output. Length: 1. 1 or 0. True if it was right.
   */
  _misc_slave_check_userpassword(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Password_data: Uint32Array,
    Password_state: Uint16Array,
  ): number;
  /**
   * Changes an RM04PI's password.
   *
   * Assumed: An RM04PI's password is two words, and its user memory is read and written one word
   * at a time.
   *
   * See manual 37.11. Devices: pulseMode1, pulseMode2. The manual prints `U32 Password_data`.
   *
   * @param Password_data Length: 2. Its two words. It rests on the assumption `moduleMemory`.
   */
  _misc_slave_write_userpassword(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Password_data: Uint32Array,
  ): number;
  /**
   * Reads an RM04PI's serial number.
   *
   * See manual 37.12. Devices: pulseMode1, pulseMode2. The manual prints `U32 SerialNO`.
   *
   * @param SerialNO Output. Length: 2. Its two words.
   */
  _misc_slave_get_serialno(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    SerialNO: Uint32Array,
  ): number;
  /**
   * Derives a 128-bit key from a secret of yours and a serial number.
   *
   * See manual 37.13.
   *
   * @param OtherWord0 The secret's first word.
   * @param OtherWord1 The secret's second word.
   * @param SyntekWord0 The serial number's first word.
   * @param SyntekWord1 The serial number's second word.
   * @param Password0 Output. Length: 1. The key's first word.
   * @param Password1 Output. Length: 1. The key's second word.
   * @param Password2 Output. Length: 1. The key's third word.
   * @param Password3 Output. Length: 1. The key's fourth word.
   */
  _misc_security(
    OtherWord0: number,
    OtherWord1: number,
    SyntekWord0: number,
    SyntekWord1: number,
    Password0: Uint32Array,
    Password1: Uint32Array,
    Password2: Uint32Array,
    Password3: Uint32Array,
  ): number;
  /**
   * Stores a key on an RM04PI.
   *
   * See manual 37.14. Devices: pulseMode1, pulseMode2. The manual prints `U32 VerifyKey`.
   *
   * @param VerifyKey Length: 4. Its four words.
   */
  _misc_slave_write_verifykey(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    VerifyKey: Uint32Array,
  ): number;
  /**
   * Compares a key with the one stored on an RM04PI.
   *
   * See manual 37.15. Devices: pulseMode1, pulseMode2. The manual prints `U32 VerifyKey`.
   *
   * @param VerifyKey Length: 4. Its four words.
   * @param Lock_state Output. Length: 1. 1 or 0. True if it was right.
   */
  _misc_slave_check_verifykey(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    VerifyKey: Uint32Array,
    Lock_state: Uint16Array,
  ): number;
  /**
   * Reads from an RM04PI's user memory.
   *
   * Assumed: An RM04PI's password is two words, and its user memory is read and written one word
   * at a time.
   *
   * See manual 37.16. Devices: pulseMode1, pulseMode2. The manual drops the comma after
   * `SlotID`.
   *
   * @param Address The place in the memory.
   * @param Data Output. Length: unknown, taken to be 1; allocate 1024. One word. It rests on the
   * assumption `moduleMemory`.
   */
  _misc_slave_user_data_buffer_read(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Address: number,
    Data: Uint32Array,
  ): number;
  /**
   * Writes to the buffer of an RM04PI's user memory.
   *
   * Assumed: An RM04PI's password is two words, and its user memory is read and written one word
   * at a time.
   *
   * See manual 37.17. Devices: pulseMode1, pulseMode2. The manual prints `U32 Data`, and drops
   * the comma after `SlotID`.
   *
   * @param Address The place in the memory.
   * @param Data Length: unknown, taken to be 1; allocate 1024. One word. It rests on the
   * assumption `moduleMemory`.
   */
  _misc_slave_user_data_buffer_write(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Address: number,
    Data: Uint32Array,
  ): number;
  /**
   * Makes the buffer of an RM04PI's user memory permanent.
   *
   * See manual 37.18. Devices: pulseMode1, pulseMode2.
   */
  _misc_slave_user_data_to_flash(CardNo: number, NodeID: number, SlotID: number): number;
}

export const SECURITY_FUNCTIONS: Record<keyof SecurityDriver, FunctionInfo> = {
  _DMC_01_read_security: {
    name: 'readSecurity',
    section: '37.1',
    summary: "Reads a page of the card's security memory.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'page', type: 'U16', role: 'input' },
      { c: 'array', type: 'U16*', role: 'output', length: 16 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
  },
  _DMC_01_read_security_status: {
    name: 'readSecurityStatus',
    section: '37.2',
    summary: "Tells whether the card's security memory can be written.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'status', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
  },
  _DMC_01_write_security: {
    name: 'writeSecurity',
    section: '37.3',
    summary: "Writes a page of the card's security memory.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'page', type: 'U16', role: 'input' },
      { c: 'array', type: 'U16*', role: 'input', length: 16 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
  },
  _DMC_01_write_security_status: {
    name: 'writeSecurityStatus',
    section: '37.4',
    summary: "Allows or forbids writing to the card's security memory.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'status', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
  },
  _DMC_01_check_userpassword: {
    name: 'checkUserpassword',
    section: '37.5',
    summary: 'Logs in to the card. Its serial number, key and memory need this first.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'password_data', type: 'U32*', role: 'input', length: 2 },
      { c: 'password_state', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
  },
  _DMC_01_write_userpassword: {
    name: 'writeUserpassword',
    section: '37.6',
    summary: "Changes the card's password.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'password_data', type: 'U32*', role: 'input', length: 2 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
  },
  _DMC_01_check_verifykey: {
    name: 'checkVerifykey',
    section: '37.7',
    summary: 'Compares a key with the one stored on the card.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'VerifyKey', type: 'U32*', role: 'input', length: 4 },
      { c: 'state', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
  },
  _DMC_01_write_verifykey: {
    name: 'writeVerifykey',
    section: '37.8',
    summary: 'Stores a key on the card.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'verifykey', type: 'U32*', role: 'input', length: 4 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
  },
  _DMC_01_read_serialno: {
    name: 'readSerialno',
    section: '37.9',
    summary: "Reads the card's serial number.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'SerialNo', type: 'U32*', role: 'output', length: 2 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
  },
  _misc_slave_check_userpassword: {
    name: 'slaveCheckUserpassword',
    section: '37.10',
    summary: 'Logs in to an RM04PI.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Password_data', type: 'U32*', role: 'input', length: 2 },
      { c: 'Password_state', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['pulseMode1', 'pulseMode2'],
  },
  _misc_slave_write_userpassword: {
    name: 'slaveWriteUserpassword',
    section: '37.11',
    summary: "Changes an RM04PI's password.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Password_data', type: 'U32*', role: 'input', length: 2 },
    ],
    cards: ['A01', 'B01'],
    devices: ['pulseMode1', 'pulseMode2'],
  },
  _misc_slave_get_serialno: {
    name: 'slaveGetSerialno',
    section: '37.12',
    summary: "Reads an RM04PI's serial number.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'SerialNO', type: 'U32*', role: 'output', length: 2 },
    ],
    cards: ['A01', 'B01'],
    devices: ['pulseMode1', 'pulseMode2'],
  },
  _misc_security: {
    name: 'security',
    section: '37.13',
    summary: 'Derives a 128-bit key from a secret of yours and a serial number.',
    returns: 'I16',
    params: [
      { c: 'OtherWord0', type: 'U32', role: 'input' },
      { c: 'OtherWord1', type: 'U32', role: 'input' },
      { c: 'SyntekWord0', type: 'U32', role: 'input' },
      { c: 'SyntekWord1', type: 'U32', role: 'input' },
      { c: 'Password0', type: 'U32*', role: 'output', length: 1 },
      { c: 'Password1', type: 'U32*', role: 'output', length: 1 },
      { c: 'Password2', type: 'U32*', role: 'output', length: 1 },
      { c: 'Password3', type: 'U32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
  },
  _misc_slave_write_verifykey: {
    name: 'slaveWriteVerifykey',
    section: '37.14',
    summary: 'Stores a key on an RM04PI.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'VerifyKey', type: 'U32*', role: 'input', length: 4 },
    ],
    cards: ['A01', 'B01'],
    devices: ['pulseMode1', 'pulseMode2'],
  },
  _misc_slave_check_verifykey: {
    name: 'slaveCheckVerifykey',
    section: '37.15',
    summary: 'Compares a key with the one stored on an RM04PI.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'VerifyKey', type: 'U32*', role: 'input', length: 4 },
      { c: 'Lock_state', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['pulseMode1', 'pulseMode2'],
  },
  _misc_slave_user_data_buffer_read: {
    name: 'slaveUserDataBufferRead',
    section: '37.16',
    summary: "Reads from an RM04PI's user memory.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Address', type: 'U16', role: 'input' },
      { c: 'Data', type: 'U32*', role: 'output', length: 1, lengthUnknown: true },
    ],
    cards: ['A01', 'B01'],
    devices: ['pulseMode1', 'pulseMode2'],
  },
  _misc_slave_user_data_buffer_write: {
    name: 'slaveUserDataBufferWrite',
    section: '37.17',
    summary: "Writes to the buffer of an RM04PI's user memory.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Address', type: 'U16', role: 'input' },
      { c: 'Data', type: 'U32*', role: 'input', length: 1, lengthUnknown: true },
    ],
    cards: ['A01', 'B01'],
    devices: ['pulseMode1', 'pulseMode2'],
  },
  _misc_slave_user_data_to_flash: {
    name: 'slaveUserDataToFlash',
    section: '37.18',
    summary: "Makes the buffer of an RM04PI's user memory permanent.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
    ],
    cards: ['A01', 'B01'],
    devices: ['pulseMode1', 'pulseMode2'],
  },
};
