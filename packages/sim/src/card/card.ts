import { CONSTANTS, deviceInfo, ErrorCode, type CardModel } from '@pci-dmc/ffi';
import { Coordinator } from '../axis/coordinator.js';
import { BoundedLog } from '../bounded-log.js';
import { Bus } from '../bus/bus.js';
import type { Cycle } from '../bus/cycle.js';
import { AnalogInput } from '../devices/analog-input.js';
import { AnalogOutput } from '../devices/analog-output.js';
import { Device } from '../devices/device.js';
import { DigitalModule } from '../devices/digital-module.js';
import { PulseModule } from '../devices/pulse-module.js';
import { ServoDrive } from '../devices/servo-drive.js';
import { Vault } from '../devices/vault.js';
import type { CoordinateSystem } from '../motion-buffer/coordinate-system.js';
import { refuse } from '../refusal.js';
import type { CardPlan, NodePlan } from '../rig/plan.js';
import type { Traits } from '../rig/traits.js';
import { PositionCompare, type CompareTrigger, type EncoderWiring } from './compare.js';

/** How far a card has been started. */
export enum Startup {
  Off,
  Booted,
  BusUp,
  RingUp,
}

const KEPT_TRIGGERS = 100_000;
const WORDS_IN_PAGE = 16;

function createDevice({ bus, coordinator }: Card, plan: NodePlan): Device {
  switch (deviceInfo(plan.type)?.kind) {
    case 'servo':
      return new ServoDrive(bus, coordinator, plan);
    case 'pulseMode1':
    case 'pulseMode2':
      return new PulseModule(bus, coordinator, plan);
    case 'digitalInput':
    case 'digitalOutput':
    case 'digitalMixed':
      return new DigitalModule(bus, plan);
    case 'analogInput':
      return new AnalogInput(bus, plan.id, plan.type);
    case 'analogOutput':
      return new AnalogOutput(bus, plan.id, plan.type);
    default:
      return new Device(bus, plan.id, plan.type);
  }
}

/** One card and its ring. */
export class Card {
  readonly id: number;
  readonly model: CardModel;
  readonly devices = new Map<number, Device>();
  readonly bus: Bus;
  readonly coordinator: Coordinator;
  readonly coordinateSystems = new Map<number, CoordinateSystem>();
  readonly vault: Vault;
  readonly triggers = new BoundedLog<CompareTrigger>(KEPT_TRIGGERS);
  compare: PositionCompare;
  startup = Startup.Off;
  bootedAt = 0;
  /** The nodes that the last scan of the ring found, as bits. */
  scanned = 0;
  commands = 0;
  mailboxErrors = 0;
  /** The card's own inputs and outputs, as bits. Bit 0 is the pin that the manual describes. */
  inputs = 0;
  outputs = 0;
  securityWritable = false;
  private readonly securityMemory = new Uint16Array(CONSTANTS.securityPages * WORDS_IN_PAGE);
  private readonly encoderWiring: readonly EncoderWiring[];

  constructor(
    readonly cycle: Cycle,
    readonly traits: Traits,
    plan: CardPlan,
  ) {
    this.id = plan.id;
    this.model = plan.model;
    this.bus = new Bus(plan.id, cycle, traits);
    this.coordinator = new Coordinator(cycle, traits);
    this.vault = new Vault(plan.id << 8, ErrorCode.PasswordFirst);
    for (const node of plan.nodes) this.devices.set(node.id, createDevice(this, node));
    for (const { id, wiredTo } of plan.nodes) {
      const [input, output] = [this.devices.get(id), this.devices.get(wiredTo ?? NaN)];
      if (input instanceof AnalogInput && output instanceof AnalogOutput) output.wired.push(input);
      if (input instanceof DigitalModule && output instanceof DigitalModule)
        output.wired.push(input);
    }
    for (const { axes } of this.devices.values()) this.coordinator.axes.push(...axes);
    this.encoderWiring = plan.encoders.map(({ node, slot, countsPerPulse }) => ({
      axis: this.devices.get(node)?.axes[slot],
      countsPerPulse,
    }));
    this.compare = new PositionCompare(cycle, this.triggers, this.encoderWiring);
  }

  /** The nodes whose link is down. */
  get lost(): Device[] {
    return [...this.devices.values()].filter((device) => !device.linked);
  }

  /** Refuses a call that comes too early in the start-up. */
  require(startup: Startup): void {
    if (this.startup >= startup) return;
    if (this.startup === Startup.Off) refuse(ErrorCode.InitializeCardFirst);
    refuse(startup === Startup.BusUp ? ErrorCode.BusNotReady : ErrorCode.StartRingFirst);
  }

  /** Takes one step of the start-up. Repeating a step does no harm. */
  start(startup: Startup): void {
    this.require(startup - 1);
    if (this.startup === Startup.Off) this.bootedAt = this.cycle.now;
    this.startup = Math.max(this.startup, startup);
    if (startup !== Startup.RingUp) return;
    this.scanned = 0;
    for (const { id, linked } of this.devices.values()) if (linked) this.scanned |= 1 << (id - 1);
  }

  /** The device that the last scan found at a node ID. */
  scannedDevice(node: number): Device | undefined {
    return (this.scanned >>> (node - 1)) & 1 ? this.devices.get(node) : undefined;
  }

  setInputs(inputs: number): void {
    this.inputs = inputs;
    if (inputs & 1) this.compare.inputCameOn();
  }

  securityPage(page: number): Uint16Array {
    if (page >= CONSTANTS.securityPages) refuse(ErrorCode.SecurityPage);
    this.vault.requireLogin();
    return this.securityMemory.subarray(page * WORDS_IN_PAGE, (page + 1) * WORDS_IN_PAGE);
  }

  reset(): void {
    for (const device of this.devices.values()) device.reset();
    this.coordinator.reset();
    this.coordinateSystems.clear();
    this.vault.logOut();
    this.bus.reset();
    this.compare = new PositionCompare(this.cycle, this.triggers, this.encoderWiring);
    this.startup = Startup.Off;
    this.scanned = this.commands = this.mailboxErrors = 0;
    this.securityWritable = false;
    if (this.traits.resetClearsOutputs) this.outputs = 0;
  }
}
