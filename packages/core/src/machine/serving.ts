/** What `@pci-dmc/host` needs of the inside of the system that it serves. */
import { checkAtMost, I32_MAX, I32_MIN } from '../calls/checks.js';
import { finite, integer } from '../calls/options.js';
import type { Motor } from '../motor/motor.js';
import { checkSettings } from '../motor/settings.js';
import type { Connection } from '../connection/connection.js';
import { attempt, DeviceError } from '../connection/errors.js';
import type { AxisMemory, BrakeOrder } from '../connection/sharing.js';
import { activities, ownActivity } from '../supervision/occupancy.js';
import { rampOf } from '../supervision/stop.js';
import type { Axis } from './axis.js';
import type { Card } from './card.js';
import type { Machine } from './description.js';
import { frameOf } from './guest.js';
import type { NamedInput, NamedOutput } from './named-io.js';
import type { System } from './system.js';

export { attempt };
export { shareDriver, sharingOf } from '../connection/sharing.js';
export type {
  AxisMemory,
  AxisReport,
  ForeignStop,
  Orders,
  Sharing,
} from '../connection/sharing.js';

/** The units in which a client homed an axis, while that home holds. */
const clientFrames = new WeakMap<Motor, number>();

export function connectionOf({ cards }: System): Connection {
  return cards[0]!.connection;
}

/** This process, and not a client, has a motion that runs on the axis or keeps it idle. */
export function movesItself(axis: Axis): boolean {
  return activities.has(axis.motor);
}

/** The ramp of this process's motion, or else a client's, or else the axis's own. */
export function stopSecondsOf(axis: Axis, clientSeconds: number | undefined): number {
  const { motor } = axis;
  const task = ownActivity(motor)?.task;
  return task
    ? Math.max(task.stopSeconds, task.shortestStopSeconds ?? 0)
    : rampOf(motor, clientSeconds);
}

/** The system as it is now, in a form that `openSystem` takes. */
export function machineOf({ cards, axes, inputs, outputs }: System): Machine {
  const point = ({ name, module: { address }, bit, inverted }: NamedInput | NamedOutput) => ({
    name,
    card: address.card,
    node: address.node,
    bit,
    inverted,
  });
  return {
    cards: cards.map(({ id, model, nodes }) => ({
      id,
      model,
      nodes: nodes.map((node) => ({ id: node.id, type: node.type })),
    })),
    axes: axes.flatMap(({ address, settings: { name, ...settings }, softLimits }) =>
      name === undefined ? [] : [{ ...address, ...settings, name, softLimits }],
    ),
    inputs: inputs.map(point),
    outputs: outputs.map((output) => ({ ...point(output), safe: output.safe })),
  };
}

export function recallAxis(axis: Axis): AxisMemory {
  const { motor } = axis;
  attempt(() => motor.sentry.look());
  const { homed, softLimits, mapping } = motor;
  const homedIn = homed ? (clientFrames.get(motor) ?? frameOf(motor)) : undefined;
  return { homedIn, softLimits, anchor: mapping.anchor };
}

/** It checks the memory, which comes from another process. The card has been told already. */
export function rememberAxis(axis: Axis, { homedIn, softLimits, anchor }: AxisMemory): void {
  const { motor } = axis;
  const call = motor.caller('remember');
  const [min, max] = [softLimits?.min ?? 0, softLimits?.max ?? 0].map((end) =>
    integer(call, 'a limit', end, I32_MIN, I32_MAX),
  ) as [number, number];
  checkAtMost(call, 'min', min, 'max', max);
  finite(call, 'anchor', anchor);
  if (homedIn !== undefined) finite(call, 'homedIn', homedIn);
  motor.adopt({ homed: homedIn !== undefined, softLimits: softLimits && { min, max }, anchor });
  if (homedIn === undefined) return;
  if (!clientFrames.has(motor)) {
    const forget = motor.onChange(() => motor.homed || (clientFrames.delete(motor), forget()));
  }
  clientFrames.set(motor, homedIn);
}

export function forgetHome(axis: Axis): void {
  axis.motor.homed = false;
}

/** A client may have died with them off, in the middle of homing. */
export function restoreSoftLimits(axis: Axis): void {
  const { motor } = axis;
  if (motor.softLimits) motor.commands.setSoftLimits(motor.softLimits);
}

/** The servo stays on when its client has gone, so this system must apply the brake from now on. */
export function adoptBrake(axis: Axis, order: BrakeOrder): void {
  const { motor } = axis;
  const { system } = axis.card;
  const { name, card, node, bit, inverted, releaseMs, engageMs } = order;
  const call = motor.caller('adoptBrake');
  const module = system.card(card).digital(node);
  const twin = system.outputs.find((output) => output.module === module && output.bit === bit);
  if ((twin && twin.inverted !== inverted) || (motor.brake && motor.brake.output !== twin))
    throw new DeviceError(`The host knows the brake of ${motor.label} to be wired otherwise.`);
  if (axis.settings.brake) return;
  const free = system.outputs.some((output) => output.name === name)
    ? `${name} of ${motor.label}`
    : name;
  const brake = { output: twin?.name ?? free, releaseMs, engageMs };
  checkSettings(call, { brake });
  if (!twin) system.defineOutput({ name: free, card, node, bit, inverted });
  system.wiring.fitBrake(call, motor, brake);
}

/** For when a client has written outputs, since a brake is only watched while it may be released. */
export function noticeBrakes({ axes }: System): void {
  for (const { motor } of axes) if (motor.brake) attempt(() => motor.brake!.free);
}

/** What an ending of this system writes, by terminal. */
export function safeOutputsOf(system: System): readonly NamedOutput[] {
  return system.wiring.safeOutputs;
}

/** A card has one callback, which a client shares with this system's own handlers. */
export function relayInterrupts(card: Card, relay: ((node: number) => void) | undefined): void {
  card.interrupts.relayTo(relay);
}
