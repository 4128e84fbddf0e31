import { ASSUMED, deviceInfo, type DeviceKind } from '@pci-dmc/ffi';
import type { Axis } from '../axis/axis.js';
import { snapshot } from '../axis/report.js';
import type { Card } from '../card/card.js';
import { Dictionary, type Entry, type Reply } from './dictionary.js';
import { Interrupts } from './interrupts.js';

const DEVICE_TYPE_OBJECT = 0x1000;
const IDENTITY_OBJECT = 0x1018;

/** The firmware version that every simulated device gives. */
export const FIRMWARE_VERSION = 0x0100;

/** A node of the ring. One of a type that the spec does not know is no more than this. */
export class Device {
  readonly kind: DeviceKind | undefined;
  readonly axes: Axis[] = [];
  readonly dictionary = new Dictionary();
  readonly interrupts: Interrupts;
  pdo = true;
  lastReply: Reply | undefined;
  lastReplyFetched = false;
  replyReads = 0;
  /** When the link went down; undefined while it is up. */
  lostAt: number | undefined;

  constructor(
    readonly card: Card,
    readonly id: number,
    readonly type: number,
  ) {
    this.kind = deviceInfo(type)?.kind;
    this.interrupts = new Interrupts(card, id);
    const identity = [ASSUMED.identityObject, type, FIRMWARE_VERSION, (card.id << 8) | id];
    const fixed = (value: number): Entry => ({ size: 4, read: () => value });
    this.dictionary.define(DEVICE_TYPE_OBJECT, fixed(type));
    this.dictionary.define(
      IDENTITY_OBJECT,
      { size: 1, read: () => identity.length },
      ...identity.map(fixed),
    );
  }

  get linked(): boolean {
    return this.lostAt === undefined;
  }

  /** Whether a slot number means anything on this device. */
  hasSlot(slot: number): boolean {
    return slot < Math.max(1, this.axes.length);
  }

  setLink(up: boolean): void {
    if (up === this.linked) return;
    if (!up) this.losingLink();
    this.lostAt = up ? undefined : this.card.cycle.now;
    if (up) this.regainedLink();
    this.refresh();
  }

  /** The card has been reset. */
  reset(): void {
    this.pdo = true;
    this.lastReply = undefined;
    this.replyReads = 0;
    this.interrupts.reset();
    for (const axis of this.axes) axis.reset();
  }

  /** Passes its outputs on to whatever is wired to them. */
  refresh(): void {
    // Only modules with outputs have any.
  }

  protected losingLink(): void {
    for (const axis of this.axes) axis.report = snapshot(axis.report);
    for (const axis of this.axes) axis.setServo(false);
  }

  protected regainedLink(): void {
    for (const axis of this.axes) axis.restoreLink();
  }
}
