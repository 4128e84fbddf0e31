/** What a program comes to. Lengths are in millimetres, angles in degrees, and points are machine positions. */
import type { GcodeAction } from '@pci-dmc/core';

export const AXIS_LETTERS = ['X', 'Y', 'Z', 'A', 'B', 'C'] as const;
export const MM_PER_INCH = 25.4;

/** One value for each of `AXIS_LETTERS`. */
export type Position = readonly number[];

export const isRotary = (axis: number): boolean => axis > 2;

/** The axis to the right, the axis up, and the axis that points at the viewer. */
export type Plane = readonly [number, number, number];

/** At most half a turn. Both ends of its move lie on the circle. */
export interface Arc {
  readonly plane: Plane;
  readonly center: readonly [number, number];
  readonly radius: number;
  /** In radians. Counterclockwise is positive. */
  readonly angle: number;
}

export interface Shape {
  readonly from: Position;
  readonly to: Position;
  readonly arc: Arc | undefined;
}

export interface Move extends Shape {
  readonly kind: 'move';
  readonly line: number;
  /** The time that its feed gives it. A rapid has none. */
  readonly seconds: number | undefined;
}

export type Step =
  | Move
  | ({ readonly line: number } & (
      | { readonly kind: 'dwell'; readonly seconds: number }
      | { readonly kind: 'output'; readonly name: string; readonly value: boolean }
      | { readonly kind: 'pause'; readonly code: string; readonly tool: number | undefined }
      | { readonly kind: 'speed'; readonly speed: number }
      /** Undefined means the machine's own. */
      | { readonly kind: 'deviation'; readonly deviation: number | undefined }
    ));

/** All that the reader must know of a machine. */
export interface Dialect {
  readonly start: Position;
  /** For each axis: why a program cannot use it, if it cannot. */
  readonly unusable: readonly (string | undefined)[];
  /** The unit in force before any G20 or G21. */
  readonly mmPerUnit: number;
  /** The zero of G54, and of those of G55 to G59 that the machine has. */
  readonly offsets: Readonly<Record<string, Position>>;
  /** Where G28 goes. */
  readonly home: Position;
  readonly codes: Readonly<Record<string, GcodeAction>>;
  /** Skips the lines that begin with a slash. */
  readonly blockDelete: boolean;
}
