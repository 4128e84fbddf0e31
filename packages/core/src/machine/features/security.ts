import { CONSTANTS, formatAddress, type Address, type CardAddress } from '@pci-dmc/ffi';
import { attemptEach, DeviceError } from '../../connection/errors.js';
import type { Api } from '../../generated/api.js';

/** Two 32-bit words. */
export type Password = readonly [number, number];

/** Four 32-bit words, as `api.security` derives them. */
export type VerifyKey = readonly [number, number, number, number];

const FACTORY_PASSWORD: Password = [CONSTANTS.factoryPasswordWord, CONSTANTS.factoryPasswordWord];

function wrongPassword(address: CardAddress): DeviceError {
  return new DeviceError(`login on ${formatAddress(address)} failed: the password is wrong.`);
}

/** The protected memory of a card. Everything here needs `login` first. */
export class CardSecurity {
  readonly #api: Api;
  readonly #card: CardAddress;

  /** @internal */
  constructor(api: Api, card: CardAddress) {
    this.#api = api;
    this.#card = card;
  }

  get serialNumber(): [number, number] {
    return this.#api.readSerialno(this.#card);
  }

  /** Throws if the password is wrong. Default: the factory's. */
  login(password: Password = FACTORY_PASSWORD): void {
    if (!this.#api.checkUserpassword(this.#card, { password })) throw wrongPassword(this.#card);
  }

  changePassword(password: Password): void {
    this.#writing(() => this.#api.writeUserpassword(this.#card, { password }));
  }

  storeKey(key: VerifyKey): void {
    this.#writing(() => this.#api.writeVerifykey(this.#card, { key }));
  }

  matchesKey(key: VerifyKey): boolean {
    return this.#api.checkVerifykey(this.#card, { key });
  }

  /** Reads one of 16 pages, each of sixteen 16-bit words. */
  readPage(page: number): number[] {
    return this.#api.readSecurity(this.#card, { page });
  }

  /** Writes a page, and protects the memory again. */
  writePage(page: number, words: readonly number[]): void {
    this.#writing(() => this.#api.writeSecurity(this.#card, { page, words }));
  }

  #writing(write: () => void): void {
    this.#api.writeSecurityStatus(this.#card, { writable: true });
    const protect = (): void => this.#api.writeSecurityStatus(this.#card, { writable: false });
    attemptEach([write, protect], (step) => step());
  }
}

/** The protected memory of an RM04PI. Everything here needs `login` first. */
export class ModuleSecurity {
  readonly #api: Api;
  readonly #address: Address;

  /** @internal */
  constructor(api: Api, address: Address) {
    this.#api = api;
    this.#address = address;
  }

  get serialNumber(): [number, number] {
    return this.#api.slaveGetSerialno(this.#address);
  }

  /** Throws if the password is wrong. Default: the factory's. */
  login(password: Password = FACTORY_PASSWORD): void {
    if (!this.#api.slaveCheckUserpassword(this.#address, { password }))
      throw wrongPassword(this.#address);
  }

  changePassword(password: Password): void {
    this.#api.slaveWriteUserpassword(this.#address, { password });
  }

  storeKey(key: VerifyKey): void {
    this.#api.slaveWriteVerifykey(this.#address, { key });
  }

  matchesKey(key: VerifyKey): boolean {
    return this.#api.slaveCheckVerifykey(this.#address, { key });
  }

  /** Reads one 32-bit word of user memory. */
  readWord(offset: number): number {
    return this.#api.slaveUserDataBufferRead(this.#address, { offset });
  }

  /** Writes one word. It is lost with the power unless `save` follows. */
  writeWord(offset: number, value: number): void {
    this.#api.slaveUserDataBufferWrite(this.#address, { offset, value });
  }

  /** Writes the user memory to flash. */
  save(): void {
    this.#api.slaveUserDataToFlash(this.#address);
  }
}
