/** What the first release's clients, which run their own motions, tell a host and ask of it. */
import { formatAddress, type Address } from '@pci-dmc/ffi';
import { checkAtMost, checkFlag, I32_MAX, I32_MIN } from '../calls/checks.js';
import { finite, integer } from '../calls/options.js';
import { DeviceError } from '../connection/errors.js';
import { checkSettings } from '../motor/settings.js';
import { MAX_RAMP_SECONDS, type RawClient } from '../raw/raw-client.js';
import { claimOn } from '../supervision/motion.js';
import { usualStopSeconds } from '../supervision/stop.js';
import type { Axis } from './axis.js';
import type { System } from './system.js';

/** What lasts about an axis from one process to the next. Lengths are in the card's pulses. */
export interface AxisMemory {
  /** While it is homed: the pulses for each of the units in which that was done, negative if reversed. */
  readonly homedIn?: number;
  readonly softLimits?: { readonly min: number; readonly max: number };
  /** Tells how often a modulo axis's counters have wrapped. */
  readonly anchor: number;
}

/** What the host knows about an axis now. */
interface AxisReport extends AxisMemory {
  /** The ramp of a stop, which is that of its motion if one runs. */
  readonly stopSeconds: number;
  /** The serving process has a motion of its own running on it. */
  readonly movedByHost: boolean;
}

/** An output's terminal. */
interface OutputPlace {
  readonly card: number;
  readonly node: number;
  readonly bit: number;
}

interface BrakeRegistration extends OutputPlace {
  readonly axis: Address;
  readonly name: string;
  readonly inverted: boolean;
  readonly releaseMs?: number;
  readonly engageMs?: number;
}

/** What a host needs in order to keep the machine safe without its client. What is left out stays. */
export interface Registration {
  readonly ramps?: readonly (Address & { readonly seconds: number })[];
  readonly safeOutputs?: readonly (OutputPlace & { readonly on: boolean })[];
  readonly brakes?: readonly BrakeRegistration[];
}

export function recallAxis(axis: Axis): AxisReport {
  const { motor } = axis;
  const { monitor, limits, anchor, connection, name } = motor.drive;
  connection.events.guard(`Looking at ${name}`, () => monitor.look());
  return {
    homedIn: monitor.homedIn,
    softLimits: limits.range,
    anchor,
    stopSeconds: usualStopSeconds(motor),
    movedByHost: claimOn(motor) !== undefined,
  };
}

/** It checks the memory, which comes from another process. */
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
  if (softLimits?.min !== range?.min || softLimits?.max !== range?.max) {
    drive.limits.set('client', softLimits && { min, max });
    drive.limits.send(true);
  }
  drive.anchor = anchor;
  drive.monitor.homedIn = homedIn;
  drive.announce();
}

/** The servo stays on when its client has gone, so this system must apply the brake from now on. */
function adoptBrake(axis: Axis, registered: BrakeRegistration): void {
  const { motor } = axis;
  const { system } = axis.card;
  const { name, card, node, bit, inverted, releaseMs, engageMs } = registered;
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

/** It checks the registration, which comes from another process. */
export function register(
  system: System,
  client: RawClient,
  { ramps = [], safeOutputs, brakes = [] }: Registration,
): void {
  const call = { name: 'register' };
  const axisAt = ({ card, node, slot }: Address): Axis => system.card(card).axis(node, slot);
  for (const ramp of ramps) {
    const seconds = finite(call, 'a ramp', ramp.seconds, 0, MAX_RAMP_SECONDS);
    axisAt(ramp).motor.drive.rawStopSeconds = seconds;
    client.runsOwnMotions = true;
  }
  const rules = safeOutputs?.map(({ card, node, bit, on }) => {
    checkFlag(call, 'a safe value', on);
    const name = `bit ${bit} of ${formatAddress({ card, node })}`;
    return [system.card(card).digital(node).outputBit(call, bit), { name, safe: on }] as const;
  });
  if (rules) unregister(system, client);
  for (const [output, rule] of rules ?? []) output.rules.set(client, rule);
  for (const brake of brakes) adoptBrake(axisAt(brake.axis), brake);
}

/** Takes a client's safe values back. Its brakes stay. */
export function unregister(system: System, client: RawClient): void {
  const { state } = system;
  for (const { rules } of state.outputs.bits) rules.delete(client);
}
