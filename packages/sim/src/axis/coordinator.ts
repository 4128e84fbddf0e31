import { CONSTANTS } from '@pci-dmc/ffi';
import type { Cycle } from '../bus/cycle.js';
import type { Traits } from '../rig/traits.js';
import type { Axis } from './axis.js';
import { DdaTable } from './dda.js';

/** What ties the axes of one card together. */
export class Coordinator {
  readonly axes: Axis[] = [];
  readonly dda: DdaTable;
  groups: (readonly Axis[])[] = [];

  constructor(cycle: Cycle, traits: Traits) {
    this.dda = new DdaTable(cycle, traits, this.axes);
  }

  /** Whether speed continue, if any axis uses it, needs the resources of this one. */
  lendsToBlending({ device }: Axis): boolean {
    const { speedContinueAxes } = CONSTANTS;
    const upper = device.id > speedContinueAxes && device.id <= 2 * speedContinueAxes;
    return upper && device.kind !== 'pulseMode1';
  }

  reservesForBlending(axis: Axis): boolean {
    return this.lendsToBlending(axis) && this.axes.some((other) => other.settings.speedContinue);
  }

  reset(): void {
    this.groups = [];
    this.dda.abandon();
    this.dda.clear();
  }
}
