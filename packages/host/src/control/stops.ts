/** Stops that somebody asks for who is not moving the axes. */
import type { Axis, System } from '@pci-dmc/core';
import { attempt, connectionOf, movesItself, stopSecondsOf } from '@pci-dmc/core/internal';
import { ErrorCode, MotionStage } from '@pci-dmc/ffi';
import { HostError } from '../protocol/errors.js';
import type { Layout } from '../protocol/layout.js';
import { axesOf, callDriver } from './driver-calls.js';
import type { Tenure } from './tenure.js';

/** How long axes get, beyond their ramp, to be seen standing. */
const MARGIN_MS = 2000;

/** Gives the status of a watcher's call that stops. */
export function stopForWatcher(
  system: System,
  tenure: Tenure | undefined,
  layout: Layout,
  args: unknown[],
  why: string,
): number {
  const { symbol, ramp } = layout;
  const [axis] = axesOf(system, layout, args);
  if (!axis) return callDriver(system, symbol, args);
  const emergency = symbol.includes('emg_stop');
  if (ramp >= 0) {
    // The card refuses a second stop, so a slow one would keep everybody else from stopping.
    const longest = stopSecondsOf(axis, tenure?.stopSeconds(axis));
    const asked = args[ramp] as number;
    args[ramp] = asked >= 0 && asked < longest ? asked : longest;
  }
  if (movesItself(axis) && (emergency || ramp >= 0)) {
    const stop = emergency ? axis.emergencyStop() : axis.stop({ decelTime: args[ramp] as number });
    // The motion's own promise tells its owner of any failure.
    stop.catch(() => undefined);
    return ErrorCode.NoError;
  }
  const byTable = !emergency && tenure?.tables.windDown([axis]).length;
  const status = byTable ? ErrorCode.NoError : callDriver(system, symbol, args);
  if (emergency) tenure?.tables.abort(axis);
  tenure?.announceStop([axis], why, { emergency });
  return status;
}

function stopUnwatched({ api }: System, { address }: Axis, decelTime: number): void {
  const errors: { code?: number }[] = [];
  if (attempt(() => api.sdStop(address, { decelTime }), errors)) return;
  if (errors[0]?.code !== ErrorCode.StopInProgress) attempt(() => api.emgStop(address));
}

/** Every stop is sent before this returns. */
export async function stopEverything(
  system: System,
  tenure: Tenure | undefined,
  why: string,
): Promise<void> {
  if (!tenure) return system.stop();
  const own = system.axes.filter(movesItself);
  const theirs = system.axes.filter((axis) => !own.includes(axis));
  const rampMs = 1000 * Math.max(0, ...theirs.map((axis) => tenure.rampOf(axis)));
  const byTable = tenure.tables.windDown(theirs);
  // The client sees these stops through. A second overseer would take its next move for a failed stop.
  for (const axis of theirs)
    if (!byTable.includes(axis)) stopUnwatched(system, axis, tenure.rampOf(axis));
  tenure.announceStop(theirs, why);

  const moving = new Set(theirs);
  const allStood = (): boolean => {
    for (const axis of moving)
      if (system.api.motionDone(axis.address) === MotionStage.Stopped) moving.delete(axis);
    return moving.size === 0;
  };
  const stops = own.map((axis) => axis.stop());
  const [stood] = await Promise.all([
    connectionOf(system).until(allStood, rampMs + MARGIN_MS),
    ...stops,
  ]);
  if (stood) return;
  const names = [...moving].map(({ name }) => name).join(', ');
  throw new HostError('failed', `The stop was sent, but these axes still move: ${names}.`);
}
