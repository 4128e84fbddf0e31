/** Gives a drive the second motor and the screw that a program's settings describe. */
import { isDeepStrictEqual } from 'node:util';
import type { Caller } from '../calls/checks.js';
import { ArgumentError } from '../calls/errors.js';
import { DeviceError } from '../connection/errors.js';
import type { GantrySettings } from '../motor/gantry-settings.js';
import { Gantry } from '../motor/gantry.js';
import { Mapping } from '../motor/mapping.js';
import type { Motor } from '../motor/motor.js';
import { Screw } from '../motor/screw.js';
import type { AxisSettings } from '../motor/settings.js';
import { checkTableAxes } from '../moves/table/player.js';
import { assertStill } from '../supervision/occupancy.js';

interface Axis {
  readonly motor: Motor;
  readonly card: { axis(node: number): Axis };
}

function differsFromHost(motor: Motor, what: string): DeviceError {
  return new DeviceError(`The host knows ${what} of ${motor.label} to be otherwise.`);
}

function ownerSets({ drive, view }: Motor, keys: readonly (keyof AxisSettings)[]): boolean {
  const [owners] = drive.settings.values();
  return view.role !== 'owner' && keys.some((key) => owners?.[key] !== undefined);
}

/** Gives the step that fits it, once everything has been checked. */
function planGantry(
  call: Caller,
  { motor, card }: Axis,
  { node, reversed, maxSkew, homeOffset = 0 }: GantrySettings,
  mapping: Mapping,
): () => void {
  const { drive } = motor;
  const second = card.axis(node).motor;
  const sense = reversed ? -1 : 1;
  const refuse = (problem: string): never => {
    throw new ArgumentError(call.name, 'gantry', problem);
  };
  const fitted = drive.gantry;
  if (mapping.modulo !== undefined) refuse('cannot go with a modulo');
  if (fitted) {
    if (fitted.second !== second.drive || fitted.sense !== sense)
      refuse('cannot change its second motor or that direction while the system is open');
  } else {
    if (second.drive === drive) refuse("must name another node than the axis's own");
    if (second.drive.gantry) refuse(`names ${second.label}, which is part of a gantry already`);
    if (second.kind !== motor.kind) refuse(`names ${second.label}, which is another kind of drive`);
    if (second.drive.monitor.brake)
      refuse(`names ${second.label}, whose brake must be this axis's`);
    checkTableAxes(call, [motor, second]);
    assertStill(call, second);
  }
  return () => {
    // The host's figures hold, and a client can only narrow the skew.
    const hosts = ownerSets(motor, ['gantry']);
    const gantry =
      (drive.gantry =
      second.drive.gantry =
        fitted ?? new Gantry(drive, second.drive, sense));
    gantry.maxSkew = Math.min(hosts ? gantry.maxSkew : Infinity, maxSkew * mapping.scale);
    if (!hosts) gantry.homeOffset = mapping.pulses(homeOffset);
  };
}

function planScrew(
  call: Caller,
  motor: Motor,
  settings: AxisSettings,
  mapping: Mapping,
): () => void {
  const { backlash = 0, screwErrors = [] } = settings;
  const { drive } = motor;
  if (mapping.modulo !== undefined && screwErrors.length > 0)
    throw new ArgumentError(call.name, 'screwErrors', 'cannot go with a modulo');
  // Thousandths of a pulse, so that the same screw in other units is the same.
  const inPulses = (units: number): number =>
    Math.round(1000 * mapping.exactPulses(units)) / 1000 + 0;
  const errors = screwErrors.map(([at, error]) => [inPulses(at), inPulses(error)] as const);
  const slack = Math.round(backlash * mapping.scale);
  const fitted = drive.screw?.screw;
  if (slack === (fitted?.backlash ?? 0) && isDeepStrictEqual(errors, fitted?.errors ?? []))
    return () => undefined;
  if (ownerSets(motor, ['backlash', 'screwErrors'])) throw differsFromHost(motor, 'the screw');
  return () =>
    drive.fitScrew(slack > 0 || errors.length > 0 ? new Screw(slack, errors) : undefined);
}

/** Checks an axis's whole settings, and gives the step that puts them into effect. */
export function planMechanics(call: Caller, axis: Axis, settings: AxisSettings): () => void {
  const { gantry, backlash, screwErrors } = settings;
  const mapping = new Mapping(settings);
  const hasScrew = (backlash ?? screwErrors) !== undefined;
  if (gantry || hasScrew || settings.brake) axis.motor.assertOwnAxis(call);
  const steps = [
    gantry && planGantry(call, axis, gantry, mapping),
    hasScrew && planScrew(call, axis.motor, settings, mapping),
  ];
  return () => steps.forEach((step) => step && step());
}
