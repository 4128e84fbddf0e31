/** What an axis is told about itself: its settings, its limits and where it is. */
import { checkAtMost } from '../calls/checks.js';
import { ArgumentError } from '../calls/errors.js';
import { checkOptions } from '../calls/options.js';
import type { Motor } from '../motor/motor.js';
import { Mapping } from '../motor/mapping.js';
import { checkSettings, overlay, type AxisSettings, type SoftLimits } from '../motor/settings.js';
import { assertStill } from '../supervision/occupancy.js';
import type { Axis } from './axis.js';

export function configure(axis: Axis, settings: AxisSettings): void {
  const { motor, card } = axis;
  const call = motor.caller('configure');
  checkSettings(call, settings);
  // A watcher's settings change only how it reads the axis.
  const watching = motor.connection.sharing?.watching;
  if (!watching) assertStill(call, motor);
  const holder = card.system.axes.find(
    (other) => other !== axis && other.settings.name === settings.name,
  );
  if (settings.name !== undefined && holder)
    throw new ArgumentError(call.name, 'name', `is taken by ${holder.motor.label}`);
  if (settings.modulo !== undefined && motor.softLimits)
    throw new ArgumentError(call.name, 'modulo', 'cannot go with software limits');
  const homing =
    settings.homing && Object.freeze(overlay(motor.settings.homing ?? {}, settings.homing));
  const brake = settings.brake && Object.freeze({ ...settings.brake });
  if (brake && !watching) card.system.wiring.fitBrake(call, motor, brake);
  motor.settings = Object.freeze(overlay(motor.settings, { ...settings, homing, brake }));
  if (brake) card.system.wiring.onChange?.();
}

export function setSoftLimits(motor: Motor, limits: SoftLimits | undefined): void {
  const call = motor.caller('setSoftLimits');
  if (limits === undefined) return void (motor.softLimits = undefined);
  const { machine } = motor.mapping;
  const { min, max } = checkOptions(call, limits, ['min', 'max'], 'limits');
  const ends = [
    motor.toSpot(call, 'min', min, machine).pulses,
    motor.toSpot(call, 'max', max, machine).pulses,
  ];
  checkAtMost(call, 'min', min, 'max', max);
  if (machine.modulo !== undefined)
    throw new ArgumentError(call.name, 'limits', 'cannot go with a modulo');
  motor.softLimits = { min: Math.min(...ends), max: Math.max(...ends) };
}

export function setPosition(motor: Motor, position: number): void {
  const call = motor.caller('setPosition');
  const spot = motor.toSpot(call, 'position', position);
  assertStill(call, motor);
  motor.homed = false;
  motor.setCounters(spot);
}

export function setWorkOffset(motor: Motor, machinePosition: number): void {
  const call = motor.caller('setWorkOffset');
  motor.toSpot(call, 'machinePosition', machinePosition, motor.mapping.machine);
  assertStill(call, motor);
  motor.mapping = new Mapping(motor.settings, machinePosition, motor.mapping.anchor);
}
