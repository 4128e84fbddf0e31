/** Reads a whole program twice: for its problems and its shape, and then with core for its time. */
import type { System } from '@pci-dmc/core';
import { flatten } from '../reader/geometry.js';
import { BadLine, GcodeError } from '../reader/problems.js';
import type { Source } from '../reader/source.js';
import type { Position } from '../reader/steps.js';
import { Pass } from './pass.js';
import { membersOf, SegmentMaker, withoutIdleSpeeds } from './segments.js';
import { readingsOf, tidy, type Setup, type Slide } from './setup.js';
import { Survey } from './survey.js';
import { Timetable } from './timetable.js';
import type { CheckOptions, JobSummary } from './types.js';

/** In millimetres: how far the lines of `onPoint` may lie from an arc. */
const DRAWING_SLACK = 0.005;

/** A program that has passed, on one setup and from one line. */
export interface Checked {
  readonly source: Source;
  readonly setup: Setup;
  readonly fromLine: number;
  readonly members: readonly Slide[];
  readonly timetable: Timetable;
  readonly summary: JobSummary;
}

/** The line of the segment that core names as the cause of an error. */
export function lineOf(error: unknown): number | undefined {
  const tag = (error as { segment?: { tag?: unknown } } | undefined)?.segment?.tag;
  return typeof tag === 'number' ? tag : undefined;
}

async function survey(
  pass: Pass,
  setup: Setup,
  { fromLine = 1, onPoint }: CheckOptions,
): Promise<Survey> {
  const result = new Survey(setup, pass.approach.start, pass.reader);
  const draw = (line: number, rapid: boolean, position: Position): void =>
    onPoint?.({ line, rapid, position: readingsOf(setup.slides, position) });
  draw(fromLine, true, pass.approach.start);
  await pass.visit((step) => {
    result.add(step);
    if (!onPoint || step.kind !== 'move') return;
    for (const point of flatten(step, DRAWING_SLACK))
      draw(step.line, step.seconds === undefined, point);
  });
  pass.throwProblems();
  return result;
}

async function time(
  system: System,
  pass: Pass,
  setup: Setup,
  members: readonly Slide[],
  signal?: AbortSignal,
): Promise<{ seconds: number; timetable: Timetable }> {
  const maker = new SegmentMaker(system, setup, members, pass.approach.start);
  const timetable = new Timetable();
  let begins = 0;
  const from = maker.beginPath();
  function* segments(): ReturnType<SegmentMaker['segmentsOf']> {
    for (const step of withoutIdleSpeeds(pass.steps(), setup)) yield* maker.segmentsOf(step);
  }
  const { seconds } = await maker.group.estimate(segments(), {
    ...maker.options,
    from,
    signal,
    onProgress({ tag, seconds }) {
      if (typeof tag === 'number') timetable.add(tag, begins);
      begins = seconds;
    },
  });
  return { seconds, timetable };
}

export async function checkProgram(
  system: System,
  source: Source,
  setup: Setup,
  options: CheckOptions,
): Promise<Checked> {
  const { fromLine = 1, signal } = options;
  const begin = (): Promise<Pass> => Pass.begin(source, setup, fromLine, signal);
  const first = await begin();
  const { moved, feedLength, rapidLength, end, min, max, pauses } = await survey(
    first,
    setup,
    options,
  );
  try {
    const members = membersOf(setup, moved);
    const { seconds, timetable } = await time(system, await begin(), setup, members, signal);
    const { slides, dialect } = setup;
    const summary: JobSummary = {
      feedLength: tidy(feedLength / dialect.mmPerUnit),
      rapidLength: tidy(rapidLength / dialect.mmPerUnit),
      unit: dialect.mmPerUnit === 1 ? 'mm' : 'in',
      seconds,
      end: readingsOf(slides, end),
      min: readingsOf(slides, min),
      max: readingsOf(slides, max),
      pauses,
      approach: first.approach.sentences,
      warnings: first.reader.warnings.list(),
    };
    return { source, setup, fromLine, members, timetable, summary };
  } catch (error) {
    const line = error instanceof BadLine ? fromLine : lineOf(error);
    if (line === undefined) throw error;
    throw new GcodeError(source.name, [{ line, message: (error as Error).message }]);
  }
}
