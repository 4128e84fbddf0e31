/** The one gate that every start and every resume passes. */
import { describeInterlock } from '../connection/gate.js';
import type { FaultMonitor } from './fault-monitor.js';
import { Fault } from './faults.js';
import { LimitCheck } from './limit-check.js';

/**
 * Throws the fault that forbids a start. Otherwise it gives each axis's limits, or nothing if the
 * start must wait: while it is `held`, or while a brake is still opening.
 */
export function passGate(
  monitors: readonly FaultMonitor[],
  held: () => boolean,
  moving: boolean,
): LimitCheck[] | undefined {
  const { gate } = monitors[0]!.motor.connection;
  const barrier = gate.activeInterlocks().find(({ action }) => action !== 'pause');
  if (barrier) throw new Fault('interlock', describeInterlock(barrier));
  if (held()) return undefined;
  const limits = monitors.map((each) => new LimitCheck(each.motor, each.begin(moving).status));
  const opening = monitors.some(({ motor }) => motor.drive.monitor.brake?.state === 'releasing');
  // A motion that takes over cannot wait, and the servo has dropped out if its brake is opening.
  if (opening && moving)
    throw new Fault('servo-off', 'the servo was off, and its brake is still opening.');
  return opening ? undefined : limits;
}
