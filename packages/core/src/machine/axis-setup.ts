/** What an axis is told about itself: its settings, its limits and where it is. */
import { checkAtMost } from '../calls/checks.js';
import { ArgumentError } from '../calls/errors.js';
import { checkOptions } from '../calls/options.js';
import type { Channel } from '../channel/channel.js';
import { Mapping } from '../channel/mapping.js';
import { checkSettings, overlay, type AxisSettings, type SoftLimits } from '../channel/settings.js';
import { assertStill } from '../supervision/occupancy.js';
import type { Axis } from './axis.js';

export function configure(axis: Axis, settings: AxisSettings): void {
  const { channel, card } = axis;
  const call = channel.caller('configure');
  checkSettings(call, settings);
  // A watcher's settings change only how it reads the axis.
  const watching = channel.connection.sharing?.watching;
  if (!watching) assertStill(call, channel);
  const holder = card.system.axes.find(
    (other) => other !== axis && other.settings.name === settings.name,
  );
  if (settings.name !== undefined && holder)
    throw new ArgumentError(call.name, 'name', `is taken by ${holder.channel.label}`);
  if (settings.modulo !== undefined && channel.softLimits)
    throw new ArgumentError(call.name, 'modulo', 'cannot go with software limits');
  const homing =
    settings.homing && Object.freeze(overlay(channel.settings.homing ?? {}, settings.homing));
  const brake = settings.brake && Object.freeze({ ...settings.brake });
  if (brake && !watching) card.system.wiring.fitBrake(call, channel, brake);
  channel.settings = Object.freeze(overlay(channel.settings, { ...settings, homing, brake }));
  if (brake) card.system.wiring.onChange?.();
}

export function setSoftLimits(channel: Channel, limits: SoftLimits | undefined): void {
  const call = channel.caller('setSoftLimits');
  if (limits === undefined) return void (channel.softLimits = undefined);
  const { machine } = channel.mapping;
  const { min, max } = checkOptions(call, limits, ['min', 'max'], 'limits');
  const ends = [
    channel.toSpot(call, 'min', min, machine).pulses,
    channel.toSpot(call, 'max', max, machine).pulses,
  ];
  checkAtMost(call, 'min', min, 'max', max);
  if (machine.modulo !== undefined)
    throw new ArgumentError(call.name, 'limits', 'cannot go with a modulo');
  channel.softLimits = { min: Math.min(...ends), max: Math.max(...ends) };
}

export function setPosition(channel: Channel, position: number): void {
  const call = channel.caller('setPosition');
  const spot = channel.toSpot(call, 'position', position);
  assertStill(call, channel);
  channel.homed = false;
  channel.setCounters(spot);
}

export function setWorkOffset(channel: Channel, machinePosition: number): void {
  const call = channel.caller('setWorkOffset');
  channel.toSpot(call, 'machinePosition', machinePosition, channel.mapping.machine);
  assertStill(call, channel);
  channel.mapping = new Mapping(channel.settings, machinePosition, channel.mapping.anchor);
}
