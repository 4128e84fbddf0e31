import type { Axis } from '../axis/axis.js';
import { snapshot } from '../axis/report.js';
import { Station } from '../bus/station.js';

/** A node of the ring. One of a type that the spec does not know is no more than this. */
export class Device extends Station {
  readonly axes: Axis[] = [];

  /** Whether a slot number means anything on this device. */
  hasSlot(slot: number): boolean {
    return slot < Math.max(1, this.axes.length);
  }

  setLink(up: boolean): void {
    if (up === this.linked) return;
    if (!up) this.losingLink();
    this.link.set(up);
    if (up) this.regainedLink();
    this.refresh();
  }

  override reset(): void {
    super.reset();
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
