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
  return a.map((value, i) => value + factor * b[i]!);
}

export function times(a: Point, factor: number): number[] {
  return a.map((value) => value * factor);
}

export function distance(a: Point, b: Point): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += (a[i]! - b[i]!) ** 2;
  return Math.sqrt(sum);
}
