/** Plane geometry, with X to the right, Y up, and clockwise degrees as the card counts them. */
import type { PlanePoint, Point } from '../segments.js';

export const RADIANS = Math.PI / 180;

export function distance(a: Point, b: Point): number {
  return Math.hypot(...b.map((value, i) => value - a[i]!));
}

export function rotate(point: Point, center: PlanePoint, degrees: number): PlanePoint {
  const [x, y] = [point[0]! - center[0], point[1]! - center[1]];
  const [sin, cos] = [Math.sin(degrees * RADIANS), Math.cos(degrees * RADIANS)];
  return [center[0] + x * cos + y * sin, center[1] - x * sin + y * cos];
}

/** The degrees, from 0 up to 360, from one point to another round a centre. `sense` 1 is clockwise. */
export function sweep(from: Point, to: Point, center: PlanePoint, sense: number): number {
  const bearing = (point: Point): number =>
    Math.atan2(point[1]! - center[1], point[0]! - center[0]) / RADIANS;
  return (sense * (bearing(from) - bearing(to)) + 720) % 360;
}
