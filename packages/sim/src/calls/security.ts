/** Chapter 37: the security memory of the card and of an RM04PI. */
import { createHash } from 'node:crypto';
import { ErrorCode, SecurityAccess } from '@pci-dmc/ffi';
import { PulseModule } from '../devices/pulse-module.js';
import { refuse } from '../refusal.js';
import { give, onCard, onDevices, type Behaviour } from './targets.js';

// Even its reads are exchanges with the module, so they need the link.
const onModule = onDevices(PulseModule, true);

export const SECURITY_CALLS = {
  _DMC_01_check_userpassword: onCard(({ vault }, password, accepted) => {
    accepted[0] = Number(vault.logIn(password));
  }),
  _DMC_01_write_userpassword: onCard(({ vault }, password) => vault.setPassword(password)),
  _DMC_01_check_verifykey: onCard(({ vault }, key, accepted) => {
    accepted[0] = Number(vault.checkKey(key));
  }),
  _DMC_01_write_verifykey: onCard(({ vault }, key) => vault.setKey(key)),
  _DMC_01_read_serialno: onCard(({ vault }, serial) => vault.readSerial(serial)),
  _DMC_01_read_security: onCard((card, page, words) => words.set(card.securityPage(page))),
  _DMC_01_write_security: onCard((card, page, words) => {
    const memory = card.securityPage(page);
    if (!card.securityWritable) refuse(ErrorCode.CardSecurityWrite);
    memory.set(words.subarray(0, memory.length));
  }),
  _DMC_01_read_security_status: onCard(
    give((card) => (card.securityWritable ? SecurityAccess.ReadWrite : SecurityAccess.ReadOnly)),
  ),
  _DMC_01_write_security_status: onCard((card, writable) => {
    card.vault.requireLogin();
    card.securityWritable = writable !== 0;
  }),

  _misc_slave_check_userpassword: onModule((module, password, accepted) => {
    accepted[0] = Number(module.vault.logIn(password));
  }),
  _misc_slave_write_userpassword: onModule((module, password) =>
    module.vault.setPassword(password),
  ),
  _misc_slave_check_verifykey: onModule((module, key, accepted) => {
    accepted[0] = Number(module.vault.checkKey(key));
  }),
  _misc_slave_write_verifykey: onModule((module, key) => module.vault.setKey(key)),
  _misc_slave_get_serialno: onModule((module, serial) => module.vault.readSerial(serial)),
  _misc_slave_user_data_buffer_read: onModule((module, address, data) =>
    data.set(module.word(address)),
  ),
  _misc_slave_user_data_buffer_write: onModule((module, address, data) => {
    module.word(address).set(data.subarray(0, 1));
  }),
  _misc_slave_user_data_to_flash: onModule((module) => module.writeFlash()),

  // Delta's algorithm is unknown. This stand-in is the assumption `keyAlgorithm`.
  _misc_security: (_call, secret0, secret1, serial0, serial1, ...key) => {
    const input = Buffer.alloc(16);
    [secret0, secret1, serial0, serial1].forEach((word, i) => input.writeUInt32LE(word, 4 * i));
    const digest = createHash('sha256').update(input).digest();
    key.forEach((out, i) => (out[0] = digest.readUInt32LE(4 * i)));
  },
} satisfies Partial<Behaviour>;
