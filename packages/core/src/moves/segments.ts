/**
 * The shapes that a group can follow. Points are absolute, in each axis's units and in the group's
 * order. Curves lie in the plane of the first two axes. A `direction` is always as seen with the
 * first axis to the right and the second up, and angles are positive degrees.
 */
import type { Address, ArcDirection } from '@pci-dmc/ffi';
import type { Point } from '../planning/vectors.js';

export type { Point };

/** Coordinates on the first two axes. */
export type PlanePoint = readonly [number, number];

/** A circular arc, given by any two of its centre, its end and its angle. */
export type Arc = { readonly direction: ArcDirection } & (
  | { readonly center: PlanePoint; readonly angle: number; readonly to?: undefined }
  | { readonly center: PlanePoint; readonly to: PlanePoint; readonly angle?: undefined }
  | { readonly to: PlanePoint; readonly angle: number; readonly center?: undefined }
);

/** Circles on the first two axes while the third travels. */
export interface Helix {
  readonly center: PlanePoint;
  /** The travel of the third axis, with its sign. */
  readonly depth: number;
  /** The travel of the third axis in one turn. */
  readonly pitch: number;
  readonly direction: ArcDirection;
}

/** Winds round a centre to an end point, while the radius changes evenly. */
export interface Spiral {
  readonly center: PlanePoint;
  readonly to: PlanePoint;
  /** Whole turns, made before the last part of a turn. */
  readonly turns: number;
  readonly direction: ArcDirection;
}

/** Two lines with the corner between them rounded, on a group of two or three axes. */
export interface RoundedCorner {
  readonly corner: Point;
  readonly to: Point;
  readonly radius: number;
}

/** What a path needs of an output. `system.output(name)` gives one. */
export interface PathOutput {
  readonly name: string;
  readonly safe: boolean | undefined;
  set(on: boolean): void;
  /** @internal */
  readonly terminal: Terminal;
}

/** @internal */
export interface Terminal {
  readonly address: Address;
  readonly port: number;
  readonly mask: number;
  readonly inverted: boolean;
}

/** A piece of a path that moves. Its `velocity` replaces that of the whole path. */
export type Segment = { readonly velocity?: number } & (
  | { readonly kind: 'line'; readonly to: Point }
  | ({ readonly kind: 'arc' } & Arc)
  | ({ readonly kind: 'helix' } & Helix)
  | ({ readonly kind: 'spiral' } & Spiral)
  | ({ readonly kind: 'corner' } & RoundedCorner)
);

/** Something to do at a point of a path: switch an output, or wait there. */
export type PathAction =
  | { readonly kind: 'output'; readonly output: PathOutput; readonly value: boolean }
  | { readonly kind: 'dwell'; readonly seconds: number };
