/** What an axis is told about itself: its settings, its limits and where it is. */
import { checkAtMost, type Caller } from '../calls/checks.js';
import { ArgumentError } from '../calls/errors.js';
import { checkOptions } from '../calls/options.js';
import type { Motor } from '../motor/motor.js';
import { planPulseWiring } from '../motor/pulse-wiring.js';
import { checkSettings, overlay, type AxisSettings, type SoftLimits } from '../motor/settings.js';
import { haltOf } from '../supervision/halt.js';
import { assertStill, motionOf } from '../supervision/occupancy.js';
import type { Axis } from './axis.js';
import { planMechanics } from './mechanics.js';
import { forgetAlignment, realign } from './axis-triggers.js';

/** A gantry's second motor is wired as its first. */
function wirePulses(call: Caller, axis: Axis, { pulse, reversed, gantry }: AxisSettings): void {
  if (!pulse) return;
  const sign = reversed ? -1 : 1;
  const sides = [{ side: axis, sign }];
  if (gantry)
    sides.push({ side: axis.card.axis(gantry.node), sign: gantry.reversed ? -sign : sign });
  const steps = sides.map(({ side: { motor, address, type }, sign }) => ({
    drive: motor.drive,
    send: planPulseWiring(
      call,
      { api: motor.api, address, type, sign },
      pulse,
      axis.settings.pulse,
    ),
  }));
  for (const { drive, send } of steps) {
    send();
    drive.sendWiring = send;
  }
}

export function configure(axis: Axis, settings: AxisSettings): void {
  const { motor, card } = axis;
  const call = motor.caller('configure');
  checkSettings(call, settings);
  // A watcher's settings change only how it reads the axis.
  const { watching } = motor.view;
  if (!watching) assertStill(call, motor);
  const holder = card.system.axes.find(
    (other) => other !== axis && other.settings.name === settings.name,
  );
  if (settings.name !== undefined && holder)
    throw new ArgumentError(call.name, 'name', `is taken by ${holder.motor.label}`);
  if (settings.modulo !== undefined && motor.drive.limits.range)
    throw new ArgumentError(call.name, 'modulo', 'cannot go with software limits');
  const homing =
    settings.homing && Object.freeze(overlay(motor.ownSettings.homing ?? {}, settings.homing));
  const brake = settings.brake && Object.freeze({ ...settings.brake });
  const copies = structuredClone({
    compare: settings.compare,
    pulse: settings.pulse && overlay(motor.ownSettings.pulse ?? {}, settings.pulse),
    gantry: settings.gantry,
    screwErrors: settings.screwErrors,
  });
  const all = overlay(motor.ownSettings, { ...settings, homing, brake, ...copies });
  const fitMechanics = watching ? undefined : planMechanics(call, axis, all);
  if (!watching && (settings.pulse ?? settings.gantry ?? settings.reversed) !== undefined)
    wirePulses(call, axis, all);
  if (brake && !watching) card.system.wiring.fitBrake(call, motor, brake);
  motor.configure(Object.freeze(all));
  fitMechanics?.();
  // From now on, events know the second motor by this axis's name.
  motor.second?.drive.announce();
  if (settings.compare ?? settings.pulsesPerUnit) realign(axis);
}

/** The running motion is judged by them at once. The card gets them once no ramp could run into them. */
function replaceLimits(motor: Motor, range: SoftLimits | undefined): void {
  const { drive, view } = motor;
  const setter = view.role === 'owner' ? 'owner' : 'client';
  const before = drive.limits.of(setter);
  motor.connection.assertReachable();
  drive.limits.set(setter, range);
  motionOf(motor)?.recheck();
  try {
    if (!haltOf(motor)) drive.limits.send(true);
  } catch (error) {
    drive.limits.set(setter, before);
    throw error;
  }
  drive.announce();
}

export function setSoftLimits(motor: Motor, limits: SoftLimits | undefined): void {
  const call = motor.caller('setSoftLimits');
  if (limits === undefined) return replaceLimits(motor, undefined);
  const machine = motor.mapping.machine.ideal;
  const { min, max } = checkOptions(call, limits, ['min', 'max'], 'limits');
  const ends = [
    motor.toSpot(call, 'min', min, machine).pulses,
    motor.toSpot(call, 'max', max, machine).pulses,
  ];
  checkAtMost(call, 'min', min, 'max', max);
  if (machine.modulo !== undefined)
    throw new ArgumentError(call.name, 'limits', 'cannot go with a modulo');
  replaceLimits(motor, { min: Math.min(...ends), max: Math.max(...ends) });
}

export function setPosition(axis: Axis, position: number): void {
  const { motor } = axis;
  const call = motor.caller('setPosition');
  motor.toSpot(call, 'position', position);
  motor.assertOwnAxis(call);
  assertStill(call, motor);
  // A card may accept the new counters of a drive that it has lost.
  for (const { address } of motor.sides) motor.connection.assertLinked(address);
  // A plain axis can be given its position even while that cannot be read.
  const before = motor.needsTable ? motor.look() : 0;
  const spot = motor.mapping.spotHere(position);
  motor.drive.monitor.loseHome('setPosition was called');
  forgetAlignment(axis);
  motor.setCounters(spot);
  const { second, drive } = motor;
  second?.setCounters({
    pulses: second.look() + drive.gantry!.sense * (spot.pulses - before),
    fraction: 0,
  });
  realign(axis);
}

export function setWorkOffset(motor: Motor, machinePosition: number): void {
  const call = motor.caller('setWorkOffset');
  motor.toSpot(call, 'machinePosition', machinePosition, motor.mapping.machine);
  assertStill(call, motor);
  motor.setWorkOffset(machinePosition);
}
