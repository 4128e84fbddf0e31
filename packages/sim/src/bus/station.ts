import { ASSUMED, deviceInfo, type DeviceKind } from '@pci-dmc/ffi';
import type { Bus } from './bus.js';
import { Dictionary, type Entry, type Reply } from './dictionary.js';
import { Interrupts } from './interrupts.js';
import { Link } from './link.js';

const DEVICE_TYPE_OBJECT = 0x1000;
const IDENTITY_OBJECT = 0x1018;

/** The firmware version that every simulated device gives. */
export const FIRMWARE_VERSION = 0x0100;

/** The side of a device that faces the bus: its address, its objects and its link. */
export abstract class Station {
  readonly kind: DeviceKind | undefined;
  readonly dictionary = new Dictionary();
  readonly interrupts: Interrupts;
  readonly link: Link;
  pdo = true;
  lastReply: Reply | undefined;
  lastReplyFetched = false;
  replyReads = 0;

  constructor(
    readonly bus: Bus,
    readonly id: number,
    readonly type: number,
  ) {
    this.kind = deviceInfo(type)?.kind;
    this.interrupts = new Interrupts(bus, id);
    this.link = new Link(bus.cycle, bus.traits, () => this.setLink(false));
    const identity = [ASSUMED.identityObject, type, FIRMWARE_VERSION, (bus.card << 8) | id];
    const fixed = (value: number): Entry => ({ size: 4, read: () => value });
    this.dictionary.define(DEVICE_TYPE_OBJECT, fixed(type));
    this.dictionary.define(
      IDENTITY_OBJECT,
      { size: 1, read: () => identity.length },
      ...identity.map(fixed),
    );
  }

  get linked(): boolean {
    return this.link.up;
  }

  abstract setLink(up: boolean): void;

  /** The card has been reset. */
  reset(): void {
    this.pdo = true;
    this.lastReply = undefined;
    this.replyReads = 0;
    this.interrupts.reset();
  }
}
