import { CONSTANTS, type ErrorCode } from '@pci-dmc/ffi';
import { refuse } from '../refusal.js';

const SERIAL_PREFIX = 0x53494d00; // "SIM"

const matches = (stored: Uint32Array, given: Uint32Array): boolean =>
  stored.every((word, i) => word === given[i]);

/** The password, key and serial number of a card or a module. */
export class Vault {
  private readonly password = new Uint32Array(2).fill(CONSTANTS.factoryPasswordWord);
  private readonly key = new Uint32Array(4);
  private loggedIn = false;

  constructor(
    private readonly serial: number,
    /** The status for a call made before logging in. */
    private readonly locked: ErrorCode,
  ) {}

  /** A wrong password also ends an earlier login. */
  logIn(password: Uint32Array): boolean {
    this.loggedIn = matches(this.password, password);
    return this.loggedIn;
  }

  logOut(): void {
    this.loggedIn = false;
  }

  requireLogin(): void {
    if (!this.loggedIn) refuse(this.locked);
  }

  setPassword(password: Uint32Array): void {
    this.requireLogin();
    this.password.set(password.subarray(0, this.password.length));
  }

  setKey(key: Uint32Array): void {
    this.requireLogin();
    this.key.set(key.subarray(0, this.key.length));
  }

  checkKey(key: Uint32Array): boolean {
    this.requireLogin();
    return matches(this.key, key);
  }

  readSerial(out: Uint32Array): void {
    this.requireLogin();
    out.set([SERIAL_PREFIX, this.serial]);
  }
}
