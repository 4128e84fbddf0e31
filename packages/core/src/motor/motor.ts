import { formatAddress, type DeviceKind } from '@pci-dmc/ffi';
import { I32_MAX, I32_MIN, isI32, refuse, type Caller } from '../calls/checks.js';
import { counts, finite } from '../calls/options.js';
import type { Connection } from '../connection/connection.js';
import { DeviceError } from '../connection/errors.js';
import type { View } from '../connection/view.js';
import type { AxisAddress, Reading } from '../cycle/readings.js';
import type { Api } from '../generated/api.js';
import { commandsFor, gantryCommands, type AxisCommands } from './commands.js';
import type { Drive, End } from './drive.js';
import { Mapping, type Spot } from './mapping.js';
import {
  DEFAULT_RAMP_SECONDS,
  DEFAULT_TOLERANCE_PULSES,
  strictest,
  type AxisSettings,
  type SoftLimits,
} from './settings.js';

/** The share of `maxAcceleration` that a path leaves for taking up backlash. */
const TAKE_UP_SHARE = 0.25;

const ofViews = new WeakMap<View, Map<Drive, Motor>>();

/** These motors, and then the other motor of each gantry among them. */
export function withSeconds(motors: readonly Motor[]): readonly Motor[] {
  if (!motors.some(({ drive }) => drive.gantry)) return motors;
  const others = motors.flatMap(({ sides }) => sides);
  return [...motors, ...others.filter(({ drive }) => !motors.some((own) => own.drive === drive))];
}

/** A drive as one program sees it. Pulses and headings are the card's; `mapping` gives the user's. */
export class Motor {
  readonly connection: Connection;
  readonly api: Api;
  readonly address: AxisAddress;
  readonly kind: DeviceKind;
  readonly #commands: AxisCommands;
  #second: Motor | undefined;
  #ownSettings: AxisSettings = Object.freeze({});
  #mapping = new Mapping(this.#ownSettings);

  constructor(
    readonly drive: Drive,
    readonly view: View,
    /** Set if it is not an axis, but the second motor of this one. */
    private readonly first?: Motor,
  ) {
    ({ connection: this.connection, address: this.address, kind: this.kind } = drive);
    this.api = this.connection.api;
    this.#commands = commandsFor(drive, () => this.#mapping.modulo !== undefined);
    this.configure(this.#ownSettings);
    view.atEnd(() => drive.settings.delete(first ?? view) && drive.announce());
    if (!first) ofViews.set(view, (ofViews.get(view) ?? new Map<Drive, Motor>()).set(drive, this));
  }

  get commands(): AxisCommands {
    return this.second ? gantryCommands(this.drive.gantry!) : this.#commands;
  }

  /** A gantry's second motor, in the units of the axis. */
  get second(): Motor | undefined {
    const { gantry } = this.drive;
    if (gantry?.first !== this.drive) return undefined;
    if (!this.#second) {
      this.#second = new Motor(gantry.second, this.view, this);
      this.#configureSecond();
    }
    return this.#second;
  }

  /** The motors of its axis: itself, or the two of its gantry. */
  get sides(): readonly Motor[] {
    const { gantry } = this.drive;
    if (!gantry) return [this];
    const first = ofViews.get(this.view)!.get(gantry.first)!;
    return [first, first.second!];
  }

  /** Beside other axes, the card's own moves cannot do what it needs. */
  get needsTable(): boolean {
    return (this.drive.gantry ?? this.drive.screw) !== undefined;
  }

  /** What a path may use of `maxAcceleration`. */
  get pathAcceleration(): number | undefined {
    const { maxAcceleration } = this.settings;
    const share = this.drive.screw?.screw.backlash ? 1 - TAKE_UP_SHARE : 1;
    return maxAcceleration && maxAcceleration * share;
  }

  /** As this program has given them. */
  get ownSettings(): AxisSettings {
    return this.#ownSettings;
  }

  /** Its own, with the limits of other programs where those are stricter. */
  get settings(): AxisSettings {
    const { settings } = this.drive;
    const alone = settings.size === 1 && settings.has(this.view);
    return alone ? this.#ownSettings : strictest(this.#ownSettings, [...settings.values()]);
  }

  get mapping(): Mapping {
    const { anchor, screw } = this.drive;
    if (anchor !== this.#mapping.anchor || screw !== this.#mapping.screw)
      this.#mapping = new Mapping(this.#ownSettings, this.#mapping.workOffset, anchor, screw);
    return this.#mapping;
  }

  /** In pulses. Undefined while they do not hold. */
  get softLimits(): SoftLimits | undefined {
    return this.drive.limits.inForce;
  }

  get feedOverride(): number {
    return this.drive.feedOverride;
  }

  /** Home is a place in units, so for a client it holds in those alone, and in plain pulses. */
  get homed(): boolean {
    const { homedIn } = this.drive.monitor;
    if (homedIn === undefined) return false;
    return this.view.role === 'owner' || homedIn === this.frame || this.frame === 1;
  }

  /** The pulses in a unit, negative if reversed. */
  get frame(): number {
    return this.#mapping.scale * this.#mapping.sign;
  }

  get label(): string {
    const place = formatAddress(this.address);
    const { name } = this.#ownSettings;
    return name === undefined ? place : `${name} (${place})`;
  }

  get scale(): number {
    return this.#mapping.scale;
  }

  get stopSeconds(): number {
    return this.settings.decelTime ?? this.settings.accelTime ?? DEFAULT_RAMP_SECONDS;
  }

  /** A move's `tolerance`, in units, replaces the axis's. */
  tolerancePulses(tolerance = this.#ownSettings.tolerance): number {
    return tolerance === undefined ? DEFAULT_TOLERANCE_PULSES : tolerance * this.scale;
  }

  configure(settings: AxisSettings): void {
    const { drive, view, frame } = this;
    this.#ownSettings = settings;
    this.#mapping = new Mapping(settings, this.#mapping.workOffset, drive.anchor);
    drive.isRotary ||= settings.modulo !== undefined;
    if (!view.watching) drive.settings.set(this.first ?? view, settings);
    this.#configureSecond();
    if (this.frame !== frame && view.role === 'owner' && drive.gantry?.second !== drive)
      drive.monitor.loseHome('its units were changed');
    drive.announce();
  }

  setWorkOffset(machinePosition: number): void {
    this.#mapping = new Mapping(this.#ownSettings, machinePosition, this.drive.anchor);
    this.drive.announce();
  }

  /** Calls a listener whenever `mapping`, `softLimits` or `homed` may have changed. */
  onChange(listener: () => void): () => void {
    return this.drive.onChange(listener);
  }

  /** This cycle's reading or, outside a cycle, a new one. */
  read(): Reading {
    return this.drive.cycle.readingOf(this.address);
  }

  caller(method: string): Caller {
    return { name: `${method} on ${this.label}` };
  }

  /** From a reading, or else as it is now. */
  commandPulses(reading?: Reading): number {
    return this.#unwrap(reading?.value('command') ?? this.api.getCommand(this.address));
  }

  positionPulses(reading?: Reading): number {
    if (!this.#hasEncoder) return this.commandPulses(reading);
    return this.#unwrap(reading?.value('position') ?? this.api.getPosition(this.address));
  }

  /** Where the motor is, as the user reads it. */
  position(): number {
    const pulses = this.look();
    return this.mapping.position(pulses);
  }

  /** Reads where the motor is, and brings `mapping` up to that moment. */
  look(): number {
    const pulses = this.positionPulses();
    if (this.drive.screw && !this.drive.homing) this.drive.followScrew(pulses | 0);
    return pulses;
  }

  /** The command minus the position. */
  lagPulses(): number {
    if (!this.#hasEncoder) return 0;
    return (this.commandPulses() - this.positionPulses()) | 0;
  }

  /** Declares where the axis stands, by setting both counters. */
  setCounters(end: End): void {
    if (this.needsTable) this.drive.relabel(end.pulses - this.look());
    this.api.setPosition(this.address, { position: end.pulses | 0 });
    this.api.setCommand(this.address, { command: end.pulses | 0 });
    this.drive.cycle.forget(this.address);
    this.#moveAnchor(end.pulses);
    this.rememberEnd(end);
  }

  /** Checks that the card can hold a position. */
  toSpot(call: Caller, name: string, position: number, mapping = this.mapping): Spot {
    const spot = mapping.spot(finite(call, name, position));
    if (mapping.modulo === undefined ? isI32(spot.pulses) : Number.isSafeInteger(spot.pulses))
      return spot;
    const [min, max] = [I32_MIN, I32_MAX].map((end) => mapping.units(end)).sort((a, b) => a - b);
    refuse(call, name, position, `from ${min} to ${max}, which is what the card can hold`);
  }

  toPulses(call: Caller, name: string, position: number): number {
    return this.toSpot(call, name, position).pulses;
  }

  toPulseRate(call: Caller, name: string, velocity: number): number {
    this.checkSpeed(call, name, velocity);
    return counts(call, name, velocity, this.scale, 1, I32_MAX);
  }

  checkSpeed(call: Caller, name: string, velocity: number, factor = this.feedOverride): void {
    const { maxVelocity = Infinity } = this.settings;
    if (velocity * factor <= maxVelocity * (1 + 1e-9)) return;
    const override = factor === 1 ? '' : ` at a feed override of ${Math.round(factor * 100)}%`;
    refuse(
      call,
      name,
      velocity,
      `within the maxVelocity of ${this.label}, ${maxVelocity}${override}`,
    );
  }

  /** Keeps the fraction of a pulse that the card cannot, for as long as the command stays. */
  rememberEnd(end: End, command = end.pulses): void {
    this.drive.lastEnd = { end, command };
  }

  /** Where the next motion starts from. */
  origin(command: number): End {
    const { lastEnd } = this.drive;
    return lastEnd?.command === command ? lastEnd.end : { pulses: command, fraction: 0 };
  }

  /** Refuses the second motor of a gantry, which nothing but the raw api may move alone. */
  assertOwnAxis(call: Caller): void {
    const { gantry } = this.drive;
    if (gantry?.second !== this.drive) return;
    const axis = this.sides[0]!.label;
    throw new DeviceError(`${call.name}: this is the second motor of ${axis}. Use that axis.`);
  }

  /** Refuses what the card or a drive can do for one motor only. */
  assertOneMotor(call: Caller): void {
    if (this.drive.gantry)
      throw new DeviceError(
        `${call.name}: this cannot keep the two motors of ${this.sides[0]!.label} together.`,
      );
  }

  assertServo(call: Caller): void {
    if (this.kind !== 'servo')
      throw new DeviceError(
        `${call.name}: only a servo drive can do this, and this is a pulse output.`,
      );
  }

  #configureSecond(): void {
    if (!this.#second) return;
    const { name, reversed = false, homing, ...shared } = this.#ownSettings;
    this.#second.configure({
      ...shared,
      name: `${name ?? formatAddress(this.address)}'s second motor`,
      reversed: reversed !== this.drive.gantry!.sense < 0,
      homing: homing && { ...homing, required: false },
    });
  }

  get #hasEncoder(): boolean {
    return this.#ownSettings.encoder !== false && this.drive.hasEncoder;
  }

  #unwrap(counter: number): number {
    const { mapping } = this;
    const pulses = mapping.unwrap(counter);
    if (mapping.near(pulses) !== mapping) this.#moveAnchor(pulses);
    return pulses;
  }

  #moveAnchor(pulses: number): void {
    this.drive.anchor = pulses;
    this.drive.announce();
  }
}
