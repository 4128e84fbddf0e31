import { SoftLimitAction, type DeviceKind } from '@pci-dmc/ffi';
import type { Connection } from '../connection/connection.js';
import type { AxisAddress } from '../cycle/readings.js';
import type { Screw } from './screw.js';
import type { SoftLimits } from './settings.js';

/** The program that has the card sets limits, and the clients of its host can narrow them. */
export type LimitSetter = 'owner' | 'client';

/** An axis's software limits in pulses, and the card's copy of them. */
export class CardLimits {
  /** They do not hold for the motion that runs, since the axis does not know where it is. */
  suspended = false;
  /** The narrowest on each side, in the load's pulses. */
  range: SoftLimits | undefined;
  readonly #set: Partial<Record<LimitSetter, SoftLimits>> = {};
  #screw: Screw | undefined;
  #forMotor: SoftLimits | undefined;
  #inCard: SoftLimits | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly address: AxisAddress,
    private readonly kind: DeviceKind,
  ) {}

  /** In the motor's pulses. */
  get inForce(): SoftLimits | undefined {
    return this.suspended ? undefined : this.#forMotor;
  }

  set screw(screw: Screw | undefined) {
    this.#screw = screw;
    this.#convert();
  }

  of(setter: LimitSetter): SoftLimits | undefined {
    return this.#set[setter];
  }

  /** The card is not told until `send`. */
  set(setter: LimitSetter, limits: SoftLimits | undefined): void {
    this.#set[setter] = limits;
    const { owner, client } = this.#set;
    this.range =
      owner && client
        ? { min: Math.max(owner.min, client.min), max: Math.min(owner.max, client.max) }
        : (owner ?? client);
    this.#convert();
  }

  /** Gives the card the limits that are in force, if it has others or if `anyway`. */
  send(anyway = false): void {
    const { address, inForce: limits } = this;
    const { api } = this.connection;
    if (!anyway && limits?.min === this.#inCard?.min && limits?.max === this.#inCard?.max) return;
    const ends = { positive: limits?.max ?? 0, negative: limits?.min ?? 0 };
    if (this.kind === 'pulseMode1') {
      api.rm04piMd1SetSoftLimit(address, { ...ends, enabled: limits !== undefined });
    } else if (limits) {
      api.setSoftLimit(address, ends);
      api.enableSoftLimit(address, { action: SoftLimitAction.Decelerate });
    } else api.disableSoftLimit(address);
    this.#inCard = limits;
  }

  /** The axis has come to rest. */
  restore(): void {
    this.suspended = false;
    this.send();
  }

  /** Whether the card says that the axis has run into one. */
  touched(): boolean {
    const { api, assumptions } = this.connection;
    const { address } = this;
    return this.kind === 'pulseMode1'
      ? Object.values(api.rm04piMd1GetSoftLimitStatus(address)).flat().includes(address.slot)
      : Object.values(api.getSoftLimitStatus(address)).includes(assumptions.softLimitStatus);
  }

  #convert(): void {
    this.#forMotor = this.inMotorPulses(this.range);
  }

  inMotorPulses(range: SoftLimits | undefined): SoftLimits | undefined {
    const screw = this.#screw;
    const end = (load: number, heading: number): number =>
      Math.round(screw!.motorFor(load, heading));
    return range && screw ? { min: end(range.min, -1), max: end(range.max, 1) } : range;
  }
}
