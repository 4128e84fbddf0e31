/** How a stop reaches motion that raw calls have started, which no task knows of. */
import type { Connection } from '../connection/connection.js';
import type { Motor } from '../motor/motor.js';
import type { Fault } from './faults.js';
import type { StopStyle } from './halt.js';

export interface RawMotion {
  /** A mode is on that can move the axis, although it may stand now. */
  hasModeOn(motor: Motor): boolean;
  /** A raw caller's table plays the axis, and a stop call could end that table dead. */
  playsInTable(motor: Motor): boolean;
  /**
   * Ramps down the tables of these axes, ends their modes, and tells the callers. Gives all the axes
   * of those tables.
   */
  stop(motors: readonly Motor[], style: StopStyle | undefined, why: Fault): Motor[];
  /** Some table is playing, and runs dry if the library is kept busy. */
  readonly anyTablePlays: boolean;
}

export const rawMotions = new WeakMap<Connection, RawMotion>();
