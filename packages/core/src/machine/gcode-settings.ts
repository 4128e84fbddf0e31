import type { AnalogOutputRange } from '@pci-dmc/ffi';

/** What a code does: it pauses the system, does nothing, or switches outputs by name. */
export type GcodeAction = 'pause' | 'ignore' | Readonly<Record<string, boolean>>;

/** The analog output that S drives. */
export interface SpindleSpeedSettings {
  /** A system with one card can leave this out. */
  readonly card?: number;
  readonly node: number;
  readonly channel: number;
  readonly range: AnalogOutputRange;
  /** The S that gives the top of the range. S0 gives zero, or 4 mA. */
  readonly max: number;
}

/** What G-code means on a machine. Axes go by the capitals X, Y, Z, A, B and C. `@pci-dmc/gcode` reads it. */
export interface GcodeSettings {
  /** How far the path may stray, in the unit of the linear axes, until G64 P says otherwise. Default: 0.02 mm. */
  readonly deviation?: number;
  /** The name of each letter's axis. Default: the axis of that name, in either case. */
  readonly axes?: Readonly<Record<string, string>>;
  /** The zeros of G54 to G59, as machine positions. What is left out is the axis's own work offset. */
  readonly offsets?: Readonly<Record<string, Readonly<Record<string, number>>>>;
  /** The machine position to which G28 goes. Default: 0. */
  readonly home?: Readonly<Record<string, number>>;
  /** By codes such as `M3` and `G43`. */
  readonly codes?: Readonly<Record<string, GcodeAction>>;
  readonly spindleSpeed?: SpindleSpeedSettings;
}
