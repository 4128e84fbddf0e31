import type { Motor } from '../motor/motor.js';

/** A card's DDA table, as a raw caller plays it. `sd_stop` is not known to ramp one down. */
export interface RawTable {
  /** While its mode is on, whether the axis is one of those that it can move. */
  holds(motor: Motor): boolean;
  /** It has rows, and is playing them. */
  plays(): boolean;
  /** Begins to slow it to rest, on its path. Gives the rows that are still to be played. */
  windDown(seconds: number): number;
  /** Due in every cycle after `windDown`. Tells whether the last row has been played. */
  hasEnded(): boolean;
  /** Ends the mode, and leaves no rows behind. */
  close(): void;
}
