import { formatAddress, type Address, type DeviceType } from '@pci-dmc/ffi';
import type { Caller } from '../calls/checks.js';
import type { Connection } from '../connection/connection.js';
import type { Card } from './card.js';
import { Sdo } from './features/sdo.js';

/** A remote I/O module. Reading one whose link is lost throws, rather than give old values. */
export abstract class Module {
  readonly card: Card;
  readonly address: Address;
  readonly type: DeviceType;
  /** The module's object dictionary. */
  readonly sdo: Sdo;
  /** @internal */
  protected readonly connection: Connection;

  /** @internal */
  constructor(card: Card, node: number, type: DeviceType) {
    this.card = card;
    this.type = type;
    this.address = Object.freeze({ card: card.id, node });
    this.connection = card.connection;
    this.sdo = new Sdo(this.connection, this.address);
  }

  /** @internal */
  protected caller(method: string): Caller {
    return { name: `${method} on ${formatAddress(this.address)}` };
  }
}
