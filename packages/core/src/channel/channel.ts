import { formatAddress, type Address, type DeviceKind } from '@pci-dmc/ffi';
import { I32_MAX, refuse, type Caller } from '../calls/checks.js';
import { counts } from '../calls/options.js';
import type { Connection } from '../connection/connection.js';
import { DeviceError } from '../connection/errors.js';
import type { Api } from '../generated/api.js';
import { commandsFor, type AxisCommands } from './commands.js';
import {
  DEFAULT_RAMP_SECONDS,
  DEFAULT_TOLERANCE_PULSES,
  type AxisSettings,
  type SoftLimits,
} from './settings.js';

/** The inside of an axis: its settings, and its conversions to and from pulses. */
export class Channel {
  readonly api: Api;
  readonly commands: AxisCommands;
  settings: AxisSettings = Object.freeze({});
  /** In pulses. */
  softLimits: SoftLimits | undefined;
  /** 1 is the programmed speed. */
  feedOverride = 1;
  #exactTarget = NaN;

  constructor(
    readonly connection: Connection,
    readonly address: Required<Address>,
    readonly kind: DeviceKind,
  ) {
    this.api = connection.api;
    this.commands = commandsFor(this);
  }

  get label(): string {
    const place = formatAddress(this.address);
    return this.settings.name === undefined ? place : `${this.settings.name} (${place})`;
  }

  get scale(): number {
    return this.settings.pulsesPerUnit ?? 1;
  }

  get tolerancePulses(): number {
    const { tolerance } = this.settings;
    return tolerance === undefined ? DEFAULT_TOLERANCE_PULSES : tolerance * this.scale;
  }

  get stopSeconds(): number {
    return this.settings.decelTime ?? this.settings.accelTime ?? DEFAULT_RAMP_SECONDS;
  }

  caller(method: string): Caller {
    return { name: `${method} on ${this.label}` };
  }

  commandPulses(): number {
    return this.api.getCommand(this.address);
  }

  positionPulses(): number {
    return this.settings.encoder === false
      ? this.commandPulses()
      : this.api.getPosition(this.address);
  }

  toPulses(call: Caller, name: string, position: number): number {
    return counts(call, name, position, this.scale);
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

  /** Keeps the fraction of a pulse that the card cannot, so that relative moves do not drift. */
  rememberTarget(position: number): void {
    this.#exactTarget = position * this.scale;
  }

  /** Where a relative move starts from, in units. */
  origin(commandPulses: number): number {
    return (
      (Math.round(this.#exactTarget) === commandPulses ? this.#exactTarget : commandPulses) /
      this.scale
    );
  }

  assertServo(call: Caller): void {
    if (this.kind !== 'servo')
      throw new DeviceError(
        `${call.name}: only a servo drive can do this, and this is a pulse output.`,
      );
  }
}
