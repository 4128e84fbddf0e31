/** What an axis does with its card's position compare. */
import { CompareChannel, CompareSource } from '@pci-dmc/ffi';
import type { Caller } from '../calls/checks.js';
import { DeviceError, StateError } from '../connection/errors.js';
import { AxisState } from '../motor/state.js';
import { motionOf } from '../supervision/occupancy.js';
import { assertTableFree } from './features/compare.js';
import type { Axis } from './axis.js';
import { CompareEncoder } from './triggers/encoder.js';
import type { Point } from './triggers/points.js';
import { Shots } from './triggers/shots.js';
import { TriggerTable } from './triggers/table.js';

/** Gives the encoder if its counter agrees with the axis, or can be set now so that it does. */
function alignedEncoder({ motor, card }: Axis): CompareEncoder | undefined {
  const { compare } = motor.ownSettings;
  if (!compare || card.model !== 'B01' || motor.view.watching) return undefined;
  const { alignments } = card.state;
  // After a dead stop the motor is still making up its lag.
  const settling = (): boolean =>
    alignments.get(compare.encoder)?.motor === motor &&
    Math.abs(motor.lagPulses()) > motor.tolerancePulses();
  if (motor.api.getCurrentSpeed(motor.address) === 0 && !settling()) {
    const encoder = new CompareEncoder(motor, compare);
    alignments.delete(compare.encoder);
    encoder.align();
    alignments.set(compare.encoder, encoder);
  }
  const known = alignments.get(compare.encoder);
  return known?.motor === motor ? known : undefined;
}

/** The axis's counters are about to change, so its triggers would no longer be where they were. */
export function forgetAlignment({ card, address }: Axis): void {
  const { alignments, triggers } = card.state;
  for (const [input, { motor }] of alignments)
    if (motor.address === address) alignments.delete(input);
  if (triggers.armingOf(CompareChannel.Table)?.axis?.address === address)
    triggers.disarm(CompareChannel.Table);
}

/** After a change of the axis's counters or settings, so that it can be armed while it moves. */
export function realign(axis: Axis): void {
  const { motor, card } = axis;
  const { compare } = motor.ownSettings;
  if (!compare || motor.view.watching) return;
  card.state.alignments.delete(compare.encoder);
  if (!card.state.triggers.watches(compare.encoder))
    motor.connection.events.guard(`Aligning the encoder of ${motor.label}`, () =>
      alignedEncoder(axis),
    );
}

export function armTriggers(
  call: Caller,
  axis: Axis,
  pointsOn: (encoder: CompareEncoder) => Point[],
): Shots {
  const { motor, card } = axis;
  const { compare, homing } = motor.settings;
  motor.connection.assertOpen();
  motor.assertOwnAxis(call);
  if (card.model !== 'B01')
    throw new DeviceError(
      `${call.name}: card ${card.id} is an ${card.model}, and position compare needs a B01. Switch an output along a path instead: see the outputs of follow's segments.`,
    );
  if (!compare)
    throw new DeviceError(
      `${call.name}: the axis has no compare setting. Name the card's input that its encoder is wired to, as in compare: { encoder: ${CompareSource[CompareSource.Qep1]} }.`,
    );
  if (homing?.required && !axis.homed)
    throw new StateError(`${call.name}: the axis is not homed. Home it first.`);
  if (motionOf(motor)?.task.state === AxisState.Homing)
    throw new StateError(
      `${call.name}: the axis is homing, which changes its counters. Wait for it.`,
    );
  assertTableFree(call, card.state.triggers);
  // Bad positions are refused before the card is told anything.
  const unaligned = new CompareEncoder(motor, compare);
  if (motor.mapping.modulo === undefined) pointsOn(unaligned);
  const encoder = alignedEncoder(axis);
  if (!encoder)
    throw new StateError(
      `${call.name}: ${unaligned.name} is not aligned with the axis, and cannot be while that moves. Arm the triggers before the move.`,
    );
  return new Shots(motor, new TriggerTable(card.state.triggers, encoder, pointsOn(encoder)));
}
