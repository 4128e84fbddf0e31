/**
 * The time that Klipper's look-ahead gives a path of lines. It limits the acceleration along the
 * path, and lets the direction jump at a corner, at the speed of an arc that would fit there.
 */
type Point = readonly number[];

export interface Limits {
  readonly velocity: number;
  readonly acceleration: number;
  readonly deviation: number;
  /** Of the third axis, if it is weaker. Klipper lowers a line's acceleration to keep it. */
  readonly zAcceleration?: number;
}

export function klipperSeconds(points: readonly Point[], limits: Limits): number {
  const { velocity, deviation, zAcceleration = Infinity } = limits;
  const lines = points
    .slice(1)
    .map((to, k) => to.map((value, i) => value - points[k]![i]!))
    .map((travel) => ({ travel, length: Math.hypot(...travel) }))
    .filter(({ length }) => length > 1e-9)
    .map(({ travel, length }) => {
      const forZ = (zAcceleration * length) / Math.abs(travel[2] ?? 0);
      return { travel, length, acceleration: Math.min(limits.acceleration, forZ) };
    });

  // The square of the speed at each point.
  const speeds2 = lines.map((after, k) => {
    const before = lines[k - 1];
    if (!before) return 0;
    const along = before.travel.reduce((sum, value, i) => sum + value * after.travel[i]!, 0);
    const cosine = Math.max(-1, Math.min(1, along / before.length / after.length));
    const halfTurn = Math.acos(cosine) / 2;
    const withinDeviation = (deviation * Math.cos(halfTurn)) / (1 - Math.cos(halfTurn));
    const allowed = [before, after].map(
      ({ length, acceleration }) =>
        acceleration * Math.min(withinDeviation, length / 2 / Math.tan(halfTurn)),
    );
    return Math.min(velocity ** 2, ...allowed);
  });
  speeds2.push(0);
  const gains = lines.map(({ length, acceleration }) => 2 * acceleration * length);
  for (let k = lines.length - 1; k >= 0; k--)
    speeds2[k] = Math.min(speeds2[k]!, speeds2[k + 1]! + gains[k]!);

  return lines.reduce((seconds, { length, acceleration }, k) => {
    const start2 = speeds2[k]!;
    const end2 = (speeds2[k + 1] = Math.min(speeds2[k + 1]!, start2 + gains[k]!));
    const top2 = Math.min(velocity ** 2, (start2 + end2 + gains[k]!) / 2);
    const top = Math.sqrt(top2);
    const ramps = (2 * top - Math.sqrt(start2) - Math.sqrt(end2)) / acceleration;
    return seconds + ramps + (length - (2 * top2 - start2 - end2) / (2 * acceleration)) / top;
  }, 0);
}
