/** What the program in control is doing, for a host's panel. */
import type { PathProgress } from '../supervision/motion-error.js';
import { motionsOf } from '../supervision/occupancy.js';
import type { Axis } from './axis.js';

export interface RunningPath {
  /** The same object for as long as the path runs. */
  readonly identity: object;
  /** Places among the axes that were asked about, in the group's order. */
  readonly axes: readonly number[];
  readonly progress: PathProgress;
}

/** The paths of all programs, paused ones too. It reads nothing from the card. */
export function runningPaths(axes: readonly Axis[]): RunningPath[] {
  return motionsOf(axes.map(({ motor }) => motor)).flatMap(({ task }) => {
    const progress = task.path?.progress;
    const places = task.motors.map(({ drive }) =>
      axes.findIndex(({ motor }) => motor.drive === drive),
    );
    return progress
      ? [{ identity: task, axes: places.filter((place) => place >= 0), progress }]
      : [];
  });
}

/** The node of its drive or, on a gantry, the nodes of both. */
export function nodesOf(axis: Axis): number[] {
  const { motor } = axis;
  return motor.sides.map(({ address }) => address.node);
}

/** The work offset of the client that has control, in this axis's units; or else the axis's own. */
export function workOffsetInForce(axis: Axis): number {
  const { motor, card } = axis;
  const theirs = card.system.state.controlling?.find(({ drive }) => drive === motor.drive);
  if (!theirs) return motor.mapping.workOffset;
  const { sign, scale, workOffset } = theirs.mapping;
  return motor.mapping.distance(sign * scale * workOffset);
}
