import type { Axis } from '@pci-dmc/core';
import { checkOptions, finite, refuse } from '@pci-dmc/core/internal';
import type { Frames } from './batches.js';
import type { Plan } from './plan.js';
import { isPlace, type Signal } from './signals.js';

/** Fires in the first frame in which a signal has reached a level from the other side. */
export interface LevelTrigger<S extends Signal = Signal> {
  /** One of the sampled signals. */
  readonly signal: S;
  readonly level: number;
  /** Default: `rising`. */
  readonly edge?: 'rising' | 'falling' | 'either';
  /** One of the sampled axes. Default: the first. */
  readonly axis?: Axis;
}

/** Is given each frame, with one entry for each axis, and fires by returning true. */
export type TriggerCondition<S extends Signal = Signal> = (
  axes: readonly Readonly<Record<S, number>>[],
) => boolean;

/** Is given the frames in order, and tells whether one fires. */
export type Detector = (frames: Frames, index: number) => boolean;

const EDGES = ['rising', 'falling', 'either'];

function conditionDetector({ signals }: Plan, condition: TriggerCondition): Detector {
  return ({ axes }, index) =>
    condition(
      axes.map((columns) => {
        const frame = {} as Record<Signal, number>;
        for (const signal of signals) frame[signal] = columns[signal][index]!;
        return frame;
      }),
    );
}

/** Checks a trigger, and gives what makes a detector for each capture. */
export function detectorsFor(plan: Plan, trigger: LevelTrigger | TriggerCondition): () => Detector {
  if (typeof trigger === 'function') return () => conditionDetector(plan, trigger);
  const { call, axes, signals } = plan;
  checkOptions(call, trigger, ['signal', 'level', 'edge', 'axis'], 'trigger');
  const { signal, level, edge = 'rising', axis = axes[0]! } = trigger;
  if (!signals.includes(signal))
    refuse(call, 'trigger.signal', signal, `a sampled signal (${signals.join(', ')})`);
  finite(call, 'trigger.level', level);
  if (!EDGES.includes(edge)) refuse(call, 'trigger.edge', edge, `one of ${EDGES.join(', ')}`);
  const place = axes.indexOf(axis);
  if (place < 0) refuse(call, 'trigger.axis', axis, 'one of the sampled axes');

  return () => {
    const modulo = isPlace(signal) ? axis.settings.modulo : undefined;
    let above = NaN;
    return (frames, index) => {
      const before = above;
      above = frames.axes[place]![signal][index]! - level;
      if (modulo !== undefined) {
        above -= modulo * Math.round(above / modulo);
        // Passing the opposite side of the turn crosses nothing.
        if (Math.abs(above - before) > modulo / 2) return false;
      }
      if (before < 0 && above >= 0) return edge !== 'falling';
      return before > 0 && above <= 0 && edge !== 'rising';
    };
  };
}
