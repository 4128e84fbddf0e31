/** Measures rows against a path, with none of the planner's geometry. */

export function distance(a, b) {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += (a[i] - b[i]) ** 2;
  return Math.sqrt(sum);
}

function distanceToEdge(point, from, to) {
  let [along, length2, sum] = [0, 0, 0];
  for (let i = 0; i < point.length; i++) {
    along += (point[i] - from[i]) * (to[i] - from[i]);
    length2 += (to[i] - from[i]) ** 2;
  }
  const t = length2 > 0 ? Math.max(0, Math.min(1, along / length2)) : 0;
  for (let i = 0; i < point.length; i++) sum += (point[i] - from[i] - t * (to[i] - from[i])) ** 2;
  return Math.sqrt(sum);
}

/** The first of some points that a polyline does not pass within `reach`, in their order, or -1. */
export function firstMissed(points, polyline, reach) {
  let edge = 0;
  return points.findIndex((point, k) => {
    for (; edge < polyline.length; edge++)
      if (
        distanceToEdge(point, polyline[edge], polyline[edge + 1] ?? polyline[edge]) <=
        (reach[k] ?? reach)
      )
        return false;
    return true;
  });
}

/** For each axis, the largest first, second or third difference of rows that begin and end at rest. */
export function peaks(rows, order) {
  const weights = [[], [1, -1], [1, -2, 1], [1, -3, 3, -1]][order];
  const last = rows.length - 1;
  return rows[0].map((_, axis) => {
    let peak = 0;
    for (let k = 0; k <= last + order; k++) {
      let sum = 0;
      for (let age = 0; age <= order; age++)
        sum += weights[age] * rows[Math.max(0, Math.min(last, k - age))][axis];
      peak = Math.max(peak, Math.abs(sum));
    }
    return peak;
  });
}

/** The distance covered in each cycle. */
export const steps = (rows) => rows.slice(1).map((row, k) => distance(row, rows[k]));
