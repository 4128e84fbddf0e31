/**
 * The shapes that a group can follow. Points are absolute, in each axis's units and in the group's
 * order. Curves lie in the plane of the first two axes, unless an arc names another. A `direction`
 * is as seen with the plane's first axis to the right and its second up. Angles are positive degrees.
 */
import type { Address, ArcDirection } from '@pci-dmc/ffi';
import type { OutputBit } from '../io/output-bit.js';
import type { Tag } from '../calls/errors.js';
import type { Point } from '../planning/vectors.js';

export type { Point, Tag };

/** Coordinates on the two axes of a curve's plane, in the plane's order. */
export type PlanePoint = readonly [number, number];

/**
 * A circular arc, given by any two of its centre, its end and its angle. An end with a coordinate
 * for every axis is in the group's order. The other axes then travel evenly, which makes a helix.
 */
export type Arc = {
  readonly direction: ArcDirection;
  /** The places in the group of the two axes that draw the circle. Default: `[0, 1]`. */
  readonly plane?: readonly [number, number];
} & (
  | { readonly center: PlanePoint; readonly angle: number; readonly to?: undefined }
  | {
      readonly center: PlanePoint;
      /** An end that is the start makes a full circle. */
      readonly to: Point;
      /** Whole turns to add to the arc. Default: 0. */
      readonly turns?: number;
      readonly angle?: undefined;
    }
  | { readonly to: Point; readonly angle: number; readonly center?: undefined }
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
  readonly delayMs: number;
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
  readonly bit: OutputBit;
}

/** How one segment of a path is run. */
export interface SegmentOptions {
  /** Replaces the velocity of the whole path. */
  readonly velocity?: number;
  /** As fast as each axis's `maxVelocity` allows, or its `velocity` if it has none. */
  readonly rapid?: boolean;
  /** The axes come to rest exactly on the segment's end. */
  readonly exactStop?: boolean;
  /** Replaces the deviation of the whole path, which must have one. */
  readonly deviation?: number;
  /** Your own name for it, such as a line number. It comes back in progress and in errors. */
  readonly tag?: Tag;
}

/** A part of a path that moves. */
export type Segment = SegmentOptions &
  (
    | { readonly kind: 'line'; readonly to: Point }
    | ({ readonly kind: 'arc' } & Arc)
    | ({ readonly kind: 'helix' } & Helix)
    | ({ readonly kind: 'spiral' } & Spiral)
    | ({ readonly kind: 'corner' } & RoundedCorner)
  );

/** Something to do at a point of a path: switch an output, or wait there. */
export type PathAction = { readonly tag?: Tag } & (
  | { readonly kind: 'output'; readonly output: PathOutput; readonly value: boolean }
  | { readonly kind: 'dwell'; readonly seconds: number }
);
