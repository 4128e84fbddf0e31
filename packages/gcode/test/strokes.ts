/** A path as the second opinions give it, and its comparison with ours. It uses none of the reader's geometry. */
import type { Move } from '../src/reader/steps.js';

/** One move, in millimetres, degrees and machine positions. */
export interface Stroke {
  to: number[];
  /** Undefined for a rapid. */
  seconds?: number;
  arc?: { plane: number[]; center: number[]; sweep: number };
}

const gap = (a: readonly number[], b: readonly number[]) =>
  Math.hypot(...a.map((value, i) => value - b[i]!));

export function pathLength(from: readonly number[], { to, arc }: Stroke): number {
  if (!arc) return gap(from.slice(0, 3), to) || gap(from, to);
  const [a, b, normal] = arc.plane as [number, number, number];
  return Math.hypot(gap([from[a]!, from[b]!], arc.center) * arc.sweep, to[normal]! - from[normal]!);
}

/** The first difference, in words. An arc of theirs may be several of ours. */
export function differenceOf(
  moves: readonly Move[],
  strokes: readonly Stroke[],
  slack: number,
): string | undefined {
  const ours = moves.filter(({ from, to, arc }) => arc || gap(from, to) > slack);
  let [from, next] = [[0, 0, 0, 0, 0, 0], 0];
  for (const stroke of strokes) {
    const start = from;
    const { to, arc } = stroke;
    from = to;
    if (!arc && gap(start, to) <= slack) continue;
    const line = ours[next]?.line;
    const pieces = arc
      ? ours.slice(next, next + 200).filter((move) => move.line === line)
      : ours.slice(next, next + 1);
    next += pieces.length;
    const differs = (what: string) =>
      `line ${line}: ${what}: ${JSON.stringify({ stroke, pieces })}`;
    if (pieces.length === 0) return differs('a move is missing');
    if (gap(pieces.at(-1)!.to, to) > slack) return differs('another end');
    if (pieces.some(({ seconds }) => (seconds === undefined) !== (stroke.seconds === undefined)))
      return differs('rapid and feed');
    const length = pathLength(start, stroke);
    const seconds = pieces.reduce((sum, piece) => sum + (piece.seconds ?? 0), 0);
    if (Math.abs(seconds / stroke.seconds! - 1) > 1e-3 + (40 * slack) / length)
      return differs('another time');
    if (!arc) {
      if (pieces[0]!.arc) return differs('an arc for a line');
      continue;
    }
    const [a, b, normal] = arc.plane as [number, number, number];
    const radius = gap([start[a]!, start[b]!], arc.center);
    const first = Math.atan2(start[b]! - arc.center[1]!, start[a]! - arc.center[0]!);
    for (const [i, piece] of pieces.entries()) {
      // The middle of each piece, by its own centre and angle, against the same share of their arc.
      const share = (i + 0.5) / pieces.length;
      const middle = piece.from.map((value, axis) => (value + piece.to[axis]!) / 2);
      if (piece.arc) {
        const { center, angle, plane } = piece.arc;
        const [x, y] = [piece.from[plane[0]]! - center[0], piece.from[plane[1]]! - center[1]];
        middle[plane[0]] = center[0] + x * Math.cos(angle / 2) - y * Math.sin(angle / 2);
        middle[plane[1]] = center[1] + x * Math.sin(angle / 2) + y * Math.cos(angle / 2);
      }
      const reach = radius + (gap([to[a]!, to[b]!], arc.center) - radius) * share;
      const expected = start.map((value, axis) => value + (to[axis]! - value) * share);
      expected[a] = arc.center[0]! + reach * Math.cos(first + arc.sweep * share);
      expected[b] = arc.center[1]! + reach * Math.sin(first + arc.sweep * share);
      if (gap(middle, expected) > 4 * slack) return differs(`another way round axis ${normal}`);
    }
  }
  return next < ours.length ? `line ${ours[next]!.line}: a move too many` : undefined;
}
