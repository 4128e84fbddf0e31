/** What `@pci-dmc/host` needs of the inside of the system that it serves. */
import { checkAtMost, I32_MAX, I32_MIN } from '../calls/checks.js';
import { finite, integer } from '../calls/options.js';
import { checkSettings } from '../motor/settings.js';
import type { Connection } from '../connection/connection.js';
import { attempt, DeviceError } from '../connection/errors.js';
import { claimOn } from '../supervision/motion.js';
import { motionOf } from '../supervision/occupancy.js';
import { idleStopSeconds } from '../supervision/stop.js';
import type { Axis } from './axis.js';
import type { Card } from './card.js';
import type { Machine } from './description.js';
import type { NamedInput, NamedOutput } from './named-io.js';
import type { AxisMemory, BrakeOrder } from './orders.js';
import type { System } from './system.js';

export { attempt };
export type { AxisMemory, AxisReport, ForeignStop, Orders } from './orders.js';

export function connectionOf({ cards }: System): Connection {
  return cards[0]!.connection;
}

/** This process, and not a client, has a motion that runs on the axis or keeps it idle. */
export function movesItself(axis: Axis): boolean {
  return claimOn(axis.motor) !== undefined;
}

/** The ramp of this process's motion, or else a client's, or else the axis's own. */
export function stopSecondsOf(axis: Axis, clientSeconds: number | undefined): number {
  const { motor } = axis;
  return motionOf(motor)?.stopSeconds ?? idleStopSeconds(motor, clientSeconds);
}

/** The system as it is now, in a form that `openSystem` takes. */
export function machineOf({ cards, axes, inputs, outputs, interlocks, gcode }: System): Machine {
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
    outputs: outputs.map((output) => ({
      ...point(output),
      safe: output.safe,
      whenPaused: output.whenPaused,
      delayMs: output.delayMs || undefined,
    })),
    ...(interlocks.length > 0 && {
      interlocks: interlocks.map(({ input, action }) => ({ input, action })),
    }),
    ...(Object.keys(gcode).length > 0 && { gcode }),
  };
}

export function recallAxis(axis: Axis): AxisMemory {
  const { monitor, limits, anchor, connection, name } = axis.motor.drive;
  connection.events.guard(`Looking at ${name}`, () => monitor.look());
  return { homedIn: monitor.homedIn, softLimits: limits.range, anchor };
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
  const { drive } = motor;
  const { range } = drive.limits;
  if (softLimits?.min !== range?.min || softLimits?.max !== range?.max)
    drive.limits.set('client', softLimits && { min, max }, true);
  drive.anchor = anchor;
  drive.monitor.homedIn = homedIn;
  drive.announce();
}

export function forgetHome(axis: Axis): void {
  axis.motor.drive.monitor.loseHome('a client has moved its origin');
}

/** A client has switched a servo, which is then no sign of a lost link. */
export function noteServo(axis: Axis, on: boolean): void {
  axis.motor.drive.monitor.noteSwitching(on);
}

/** A client may have died with them off, in the middle of homing. */
export function restoreSoftLimits(axis: Axis): void {
  const { limits } = axis.motor.drive;
  if (limits.range) limits.send(true);
}

/** The servo stays on when its client has gone, so this system must apply the brake from now on. */
export function adoptBrake(axis: Axis, order: BrakeOrder): void {
  const { motor } = axis;
  const { system } = axis.card;
  const { name, card, node, bit, inverted, releaseMs, engageMs } = order;
  const call = motor.caller('adoptBrake');
  const module = system.card(card).digital(node);
  const fitted = motor.drive.monitor.brake;
  const twin = system.outputs.find((output) => output.module === module && output.bit === bit);
  if ((twin && twin.inverted !== inverted) || (fitted && fitted.output !== twin?.terminal.bit))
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

/** For when a client has written outputs, which may have been a brake. */
export function noticeBrakes({ cards }: System): void {
  for (const { state } of cards)
    if (state.drives.some(({ monitor }) => monitor.brake)) state.cycle.judgeNow();
}

/** What an ending of this system writes, by terminal. */
export function safeOutputsOf(system: System): readonly NamedOutput[] {
  return system.wiring.safeOutputs;
}

/** A card has one callback, which a client shares with this system's own handlers. */
export function relayInterrupts(card: Card, relay: ((node: number) => void) | undefined): void {
  card.state.interrupts.relayTo(relay);
}
