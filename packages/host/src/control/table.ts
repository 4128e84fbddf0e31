import type { Axis } from '@pci-dmc/core';
import { CONSTANTS, DeviceType } from '@pci-dmc/ffi';

export function hasColumn({ address, type }: Axis): boolean {
  return address.node <= CONSTANTS.maxAxes && type !== DeviceType.RM04PIMode1;
}

/** A card's DDA table, as a client plays it. `sd_stop` is not known to ramp one down. */
export interface Table {
  /** A stop call for this axis could end the table dead. */
  drives(axis: Axis): boolean;
  /** Begins to slow it to rest, on its path. */
  windDown(seconds: number): void;
  /** Due in every cycle after `windDown`. Tells whether the last row has been played. */
  hasEnded(): boolean;
  /** Ends the mode, and leaves no rows behind. */
  close(): void;
}
