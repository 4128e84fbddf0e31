import { formatAddress, type AlarmCode, type DeviceKind } from '@pci-dmc/ffi';
import type { Connection } from '../connection/connection.js';
import type { Cycle } from '../cycle/cycle.js';
import type { AxisAddress, Reading } from '../cycle/readings.js';
import type { Outputs } from '../io/outputs.js';
import { CardLimits } from './card-limits.js';
import { DriveMonitor } from './drive-monitor.js';
import type { Gantry } from './gantry.js';
import { ANCHOR_RANGE, type Spot } from './mapping.js';
import { ScrewState, type Screw } from './screw.js';
import type { AxisSettings } from './settings.js';

/** The exact end of a motion. It is `derived` if the user gave no position for it. */
export interface End extends Spot {
  readonly derived?: boolean;
}

/** What is true of a motor in whichever units, and for whichever program. It is all in pulses. */
export class Drive {
  readonly connection: Connection;
  readonly limits: CardLimits;
  readonly monitor: DriveMonitor;
  /** The settings of each program that may move it, the owner's first. All their limits hold. */
  readonly settings = new Map<object, AxisSettings>();
  /** 1 is the programmed speed. */
  feedOverride = 1;
  /** The last that the owner set, which comes back when a client that set another ends. */
  ownersOverride = 1;
  /** The override that the card has. */
  sentOverride = 1;
  /** How often it was told to stop, or to pause while idle. A job between two paths goes by this. */
  stops = 0;
  /** The ramp of the last motion that a host's raw client has started on it. */
  rawStopSeconds: number | undefined;
  /** The mode in which the drive has led the axis since the card last did. */
  driveMode: 'velocity' | 'torque' | undefined;
  /** Pulses near which a modulo axis is, which tell how often its counters have wrapped. */
  anchor = 0;
  /** Some program has given it a modulo. */
  isRotary = false;
  /** Set while a motion plays it through the DDA table. Due before any stop call. */
  leaveTable: (() => unknown) | undefined;
  /** Set while a table reserves it. Tells whether that plays, and so has found the axis idle. */
  tableHolds: (() => boolean) | undefined;
  /** Since its motion began, a table has been opened for other axes of its card. */
  besideTable = false;
  /** Sends a pulse axis's wiring, which its module forgets when it loses power. */
  sendWiring: (() => void) | undefined;
  lastEnd: { readonly end: End; readonly command: number } | undefined;
  /** Set on both of its drives. */
  gantry: Gantry<Drive> | undefined;
  /** As of the last look at the feedback. */
  screw: ScrewState | undefined;
  /** A homing may make its counters jump, so only that may say where the motor has gone. */
  homing = false;
  #stopFollowing: (() => void) | undefined;
  readonly #listeners = new Set<() => void>();

  constructor(
    readonly cycle: Cycle,
    readonly outputs: Outputs,
    readonly address: AxisAddress,
    readonly kind: DeviceKind,
  ) {
    this.connection = cycle.connection;
    this.limits = new CardLimits(this.connection, address, kind);
    this.monitor = new DriveMonitor(this);
  }

  /** As events name it. */
  get name(): string {
    return this.#named?.name ?? formatAddress(this.address);
  }

  /** -1 if the program that named it has it reversed. */
  get sign(): number {
    return this.#named?.reversed ? -1 : 1;
  }

  get hasEncoder(): boolean {
    for (const { encoder } of this.settings.values()) if (encoder === false) return false;
    return true;
  }

  /** Nothing brings the motor back to its counters once it has been without power. */
  get openLoop(): boolean {
    return this.kind !== 'servo' || !this.hasEncoder;
  }

  /** Keeps the anchor near a counter. */
  follow(counter: number): void {
    const distance = (counter - this.anchor) | 0;
    if (Math.abs(distance) < ANCHOR_RANGE) return;
    this.anchor += distance;
    this.announce();
  }

  /** The counter that tells where the motor is, from a reading or else as it is now. */
  feedback(reading?: Reading): number {
    const { api } = this.connection;
    if (!this.hasEncoder) return reading?.value('command') ?? api.getCommand(this.address);
    return reading?.value('position') ?? api.getPosition(this.address);
  }

  /** The slack is taken to be on the side where it is after a move in the positive direction. */
  fitScrew(screw: Screw | undefined): void {
    const { cycle, address, limits } = this;
    this.screw = screw && new ScrewState(screw, this.#unwrapped(this.feedback()));
    this.#stopFollowing?.();
    const judge = (): unknown =>
      this.homing || this.followScrew(this.feedback(cycle.readingOf(address)));
    this.#stopFollowing = screw?.backlash ? cycle.join({ axes: [address], judge }) : undefined;
    this.monitor.loseHome('its screw was changed');
    limits.screw = screw;
    limits.send();
  }

  /** Samplers hear of each reversal, which is all that they need in order to follow the load. */
  followScrew(counter: number): void {
    const before = this.screw;
    this.screw = before?.movedTo(this.#unwrapped(counter));
    if (this.screw?.side !== before?.side) this.announce();
  }

  /** Its counters have changed by so much, though nothing has moved. */
  relabel(by: number): void {
    this.screw = this.screw?.relabelled(by);
    this.gantry?.relabel(this, by);
  }

  alarmCode(): AlarmCode {
    const { api, assumptions } = this.connection;
    const code = api.getAlmCode(this.address);
    return assumptions.alarmNumbers ? code : parseInt(String(code), 16);
  }

  /** Calls a listener after each change of the settings, the anchor, the limits or the home. */
  onChange(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  announce(): void {
    for (const listener of [...this.#listeners])
      this.connection.events.guard(`Passing on a change of ${this.name}`, listener);
  }

  #unwrapped(counter: number): number {
    return this.isRotary ? this.anchor + ((counter - this.anchor) | 0) : counter;
  }

  get #named(): AxisSettings | undefined {
    return [...this.settings.values()].find(({ name }) => name !== undefined);
  }
}
