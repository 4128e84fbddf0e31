/** G2 and G3. */
import { letterOf, WORD, type Block } from './block.js';
import type { Frame } from './frame.js';
import { arcPieces, centerByRadius, radiusTo, SAME_POINT, sweepOf } from './geometry.js';
import { refuseLine } from './problems.js';
import type { Plane, Position } from './steps.js';
import type { Tool } from './tool.js';

const CENTER_WORDS = [WORD.I, WORD.J, WORD.K];
const MAX_TURNS = 10_000;
/** What rounding may do to an arc, in millimetres: in a file in millimetres, and in one in inches. */
const SLACK = { metric: 0.03, inch: 0.075, shareOfRadius: 0.001 };

export const hasArcWords = (block: Block): boolean =>
  block.has(WORD.R) || CENTER_WORDS.some((word) => block.has(word));

export interface ArcModes {
  readonly plane: Plane;
  readonly absoluteCenters: boolean;
}

function centerOf(
  block: Block,
  frame: Frame,
  { plane, absoluteCenters }: ArcModes,
  from: Position,
  to: Position,
  sense: number,
): readonly [number, number] {
  const { mmPerUnit } = frame;
  const [first, second, normal] = plane.map((axis) => block.take(CENTER_WORDS[axis]!));
  const names = (): string =>
    [plane[0], plane[1]]
      .map((axis) => letterOf(CENTER_WORDS[axis]!))
      .sort()
      .join(' and ');
  if (normal)
    refuseLine(
      `In this plane an arc's centre is given by ${names()}, not ${letterOf(CENTER_WORDS[plane[2]]!)}. Check G17, G18 or G19.`,
    );
  const radius = block.take(WORD.R);
  const slack = mmPerUnit === 1 ? SLACK.metric : SLACK.inch;
  if ((radius === undefined) === (first === undefined && second === undefined))
    refuseLine(`An arc needs either R, or ${names()}.`);
  if (radius !== undefined)
    return centerByRadius(from, to, plane, radius * mmPerUnit, sense, slack / 2);
  if (absoluteCenters && (first === undefined || second === undefined))
    refuseLine(`In G90.1, an arc needs both ${names()}.`);
  const place = (axis: number, value = 0): number =>
    absoluteCenters ? frame.place(axis, value * mmPerUnit) : from[axis]! + value * mmPerUnit;
  const center = [place(plane[0], first), place(plane[1], second)] as const;
  const [start, end] = [radiusTo(from, plane, center), radiusTo(to, plane, center)];
  if (Math.min(start, end) < SAME_POINT) refuseLine(`The arc has no radius. Check ${names()}.`);
  if (Math.abs(end - start) > Math.max(slack, SLACK.shareOfRadius * start)) {
    const [a, b] = [start, end].map((length) => +(length / mmPerUnit).toFixed(4));
    refuseLine(
      `The arc starts ${a} from its centre and ends ${b} from it. Check the numbers, and whether ${names()} count from the start (G91.1) or from zero (G90.1).`,
    );
  }
  return center;
}

/** @param sense 1 for G3, and -1 for G2. */
export function cutArc(
  block: Block,
  frame: Frame,
  tool: Tool,
  modes: ArcModes,
  sense: number,
): void {
  const { plane } = modes;
  const from = tool.position;
  // If the arc is refused, later lines are still checked from its end.
  const to = (tool.position = frame.target(block, from));
  frame.require(plane[0]);
  frame.require(plane[1]);
  const turns = block.take(WORD.P) ?? 1;
  if (!Number.isInteger(turns) || turns < 1 || turns > MAX_TURNS)
    refuseLine(`On an arc, P is the number of turns: a whole number from 1 to ${MAX_TURNS}.`);
  if (tool.lost) {
    // The start is unknown, so a complaint about the shape would only mislead.
    for (const word of [WORD.R, ...CENTER_WORDS]) block.take(word);
    return tool.feedTo(to);
  }
  const center = centerOf(block, frame, modes, from, to, sense);
  tool.feedAlong(
    arcPieces(from, to, plane, center, sweepOf(from, to, plane, center, sense, turns)),
  );
}
