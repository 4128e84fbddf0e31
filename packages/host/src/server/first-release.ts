/** The first release's TypeScript client refuses keys that it does not know. These lists never grow. */
import type { Machine } from '@pci-dmc/core';
import type { Assumptions } from '@pci-dmc/ffi';

const words = (text: string): string[] => text.trim().split(/\s+/);

const ASSUMPTIONS = words(`
  operatingModes homeSpeedUnit homeOffsetSign indexHoming velocityLimitUnit torqueLimitUnit
  softLimitStatus monitorWidths alarmNumbers limitRecovery stageInDriveModes commandFollowsMotor
  stopsEndDriveModes softLimitsInDriveModes linkStatus sdoReplyHead interruptMask jogPanel
  levelTableOrder busyFlagMs linkLossFailures analogInputSettleMs lostLink monitorLatencyMs
  sdoChannel stageLagMs targetReachedLagMs linkCountResets resetClearsOutputs arcDirection
  helixDirection helixDepth spiralArguments shortMoveMode ddaRows rampShape pathSpeed
  bufferCounting wholeMoveStops targetChange maxOverridePercent blending arcTolerance jogDirection
  ddaMask ddaRowsDropped tableStopRamps`);
const AXIS = words(`
  card node slot softLimits name unit pulsesPerUnit reversed modulo maxVelocity maxAcceleration
  tolerance encoder homing brake velocity accelTime decelTime curve`);
const HOMING = words(`
  method position searchRpm creepRpm searchVelocity creepVelocity accelTime maxDistance required`);
const INPUT = words('name card node bit inverted');
const OUTPUT = [...INPUT, 'safe'];

function only<T extends object>(value: T, keys: readonly string[]): T {
  return Object.fromEntries(Object.entries(value).filter(([key]) => keys.includes(key))) as T;
}

export function firstReleaseAssumptions(assumptions: Assumptions): Assumptions {
  return only(assumptions, ASSUMPTIONS);
}

export function firstReleaseMachine({ cards, axes, inputs, outputs }: Machine): Machine {
  return {
    cards,
    axes: axes.map((axis) =>
      only({ ...axis, homing: axis.homing && only(axis.homing, HOMING) }, AXIS),
    ),
    inputs: inputs?.map((input) => only(input, INPUT)),
    outputs: outputs?.map((output) => only(output, OUTPUT)),
  };
}
