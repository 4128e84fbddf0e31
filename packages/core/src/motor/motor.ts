import { formatAddress, type Address, type AlarmCode, type DeviceKind } from '@pci-dmc/ffi';
import { I32_MAX, I32_MIN, isI32, refuse, type Caller } from '../calls/checks.js';
import { counts, finite } from '../calls/options.js';
import type { Connection } from '../connection/connection.js';
import { attempt, DeviceError } from '../connection/errors.js';
import type { Api } from '../generated/api.js';
import type { Brake } from './brake.js';
import { commandsFor, type AxisCommands } from './commands.js';
import { Mapping, type Spot } from './mapping.js';
import { Sentry } from './sentry.js';
import {
  DEFAULT_RAMP_SECONDS,
  DEFAULT_TOLERANCE_PULSES,
  type AxisSettings,
  type SoftLimits,
} from './settings.js';

/** The exact end of a motion. It is `derived` if the user gave no position for it. */
export interface End extends Spot {
  readonly derived?: boolean;
}

/** One motor. Pulses and headings are the card's; `mapping` turns them into the user's. */
export class Motor {
  readonly api: Api;
  readonly commands: AxisCommands;
  readonly sentry = new Sentry(this);
  /** 1 is the programmed speed. The card may not have it yet: see `commands.sendOverride`. */
  feedOverride = 1;
  brake: Brake | undefined;
  /** The mode in which the drive has led the axis since the card last did. */
  driveMode: 'velocity' | 'torque' | undefined;
  #settings: AxisSettings = Object.freeze({});
  #mapping = new Mapping(this.#settings);
  #softLimits: SoftLimits | undefined;
  #homed = false;
  #lastEnd: { readonly end: End; readonly command: number } | undefined;
  readonly #listeners = new Set<() => void>();

  constructor(
    readonly connection: Connection,
    readonly address: Required<Address>,
    readonly kind: DeviceKind,
  ) {
    this.api = connection.api;
    this.commands = commandsFor(this);
  }

  get settings(): AxisSettings {
    return this.#settings;
  }

  set settings(settings: AxisSettings) {
    const { workOffset, anchor, scale, sign } = this.#mapping;
    this.#settings = settings;
    const mapping = new Mapping(settings, workOffset, anchor);
    // Home was set in the old units.
    if (mapping.scale !== scale || mapping.sign !== sign) this.#homed = false;
    this.mapping = mapping;
  }

  get mapping(): Mapping {
    return this.#mapping;
  }

  set mapping(mapping: Mapping) {
    if (mapping === this.#mapping) return;
    this.#mapping = mapping;
    this.#announce();
  }

  /** In pulses. Setting them tells the card. */
  get softLimits(): SoftLimits | undefined {
    return this.#softLimits;
  }

  set softLimits(limits: SoftLimits | undefined) {
    this.commands.setSoftLimits(limits);
    this.#softLimits = limits;
    this.#announce();
  }

  /** As of the sentry's last look. */
  get homed(): boolean {
    return this.#homed;
  }

  set homed(homed: boolean) {
    if (homed === this.#homed) return;
    this.#homed = homed;
    if (homed) this.sentry.post();
    this.#announce();
  }

  get label(): string {
    const place = formatAddress(this.address);
    return this.settings.name === undefined ? place : `${this.settings.name} (${place})`;
  }

  get scale(): number {
    return this.#mapping.scale;
  }

  /** Nothing brings the motor back to its counters once it has been without power. */
  get openLoop(): boolean {
    return this.kind !== 'servo' || this.settings.encoder === false;
  }

  get stopSeconds(): number {
    return this.settings.decelTime ?? this.settings.accelTime ?? DEFAULT_RAMP_SECONDS;
  }

  /** A move's `tolerance`, in units, replaces the axis's. */
  tolerancePulses(tolerance = this.settings.tolerance): number {
    return tolerance === undefined ? DEFAULT_TOLERANCE_PULSES : tolerance * this.scale;
  }

  /** Calls a listener after each change of `mapping`, `softLimits` or `homed`. */
  onChange(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** Takes over what another process has brought about. The card is not told. */
  adopt({
    homed,
    softLimits,
    anchor,
  }: {
    homed: boolean;
    softLimits?: SoftLimits;
    anchor: number;
  }): void {
    const { workOffset } = this.#mapping;
    const limitsDiffer =
      softLimits?.min !== this.#softLimits?.min || softLimits?.max !== this.#softLimits?.max;
    const moved = anchor !== this.#mapping.anchor;
    const changed = limitsDiffer || moved || homed !== this.#homed;
    if (moved) this.#mapping = new Mapping(this.#settings, workOffset, anchor);
    this.#softLimits = softLimits;
    this.#homed = homed;
    if (homed) this.sentry.post();
    if (changed) this.#announce();
  }

  caller(method: string): Caller {
    return { name: `${method} on ${this.label}` };
  }

  commandPulses(): number {
    return this.#unwrap(this.api.getCommand(this.address));
  }

  positionPulses(): number {
    if (this.settings.encoder === false) return this.commandPulses();
    return this.#unwrap(this.api.getPosition(this.address));
  }

  /** Where the motor is, as the user reads it. */
  position(): number {
    const pulses = this.positionPulses();
    return this.#mapping.position(pulses);
  }

  /** The command minus the position. */
  lagPulses(): number {
    if (this.settings.encoder === false) return 0;
    return (this.commandPulses() - this.positionPulses()) | 0;
  }

  alarmCode(): AlarmCode {
    const code = this.api.getAlmCode(this.address);
    return this.connection.assumptions.alarmNumbers ? code : parseInt(String(code), 16);
  }

  /** Declares where the axis stands, by setting both counters. */
  setCounters(end: End): void {
    this.api.setPosition(this.address, { position: end.pulses | 0 });
    this.api.setCommand(this.address, { command: end.pulses | 0 });
    this.mapping = new Mapping(this.settings, this.#mapping.workOffset, end.pulses);
    this.rememberEnd(end);
  }

  /** Checks that the card can hold a position. */
  toSpot(call: Caller, name: string, position: number, mapping = this.#mapping): Spot {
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
    this.#lastEnd = { end, command };
  }

  /** Where the next motion starts from. */
  origin(command: number): End {
    return this.#lastEnd?.command === command
      ? this.#lastEnd.end
      : { pulses: command, fraction: 0 };
  }

  assertServo(call: Caller): void {
    if (this.kind !== 'servo')
      throw new DeviceError(
        `${call.name}: only a servo drive can do this, and this is a pulse output.`,
      );
  }

  #unwrap(counter: number): number {
    const pulses = this.#mapping.unwrap(counter);
    this.mapping = this.#mapping.near(pulses);
    return pulses;
  }

  #announce(): void {
    for (const listener of [...this.#listeners]) attempt(listener);
  }
}
