/** One coordinate for each axis. */
export type Point = readonly number[];

export function dot(a: Point, b: Point): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i]! * b[i]!;
  return sum;
}

export function norm(a: Point): number {
  return Math.sqrt(dot(a, a));
}

export function minus(a: Point, b: Point): number[] {
  return a.map((value, i) => value - b[i]!);
}

/** `a` plus `factor` times `b`. */
export function plus(a: Point, b: Point, factor = 1): number[] {
  // Here and below, `map` would box every number, and the planner calls these for each point.
  const sum = a.slice();
  for (let i = 0; i < sum.length; i++) sum[i]! += factor * b[i]!;
  return sum;
}

/** The unit vector from one point to another that is `length` away. */
export function direction(from: Point, to: Point, length: number): number[] {
  const unit = to.slice();
  for (let i = 0; i < unit.length; i++) unit[i] = (unit[i]! - from[i]!) / length;
  return unit;
}

export function times(a: Point, factor: number): number[] {
  return a.map((value) => value * factor);
}

export function distance(a: Point, b: Point): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += (a[i]! - b[i]!) ** 2;
  return Math.sqrt(sum);
}
