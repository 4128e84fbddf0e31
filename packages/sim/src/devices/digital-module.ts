import { CONSTANTS, deviceInfo, DeviceType, ErrorCode } from '@pci-dmc/ffi';
import { withBit } from '../bits.js';
import type { Bus } from '../bus/bus.js';
import type { Cycle } from '../bus/cycle.js';
import { refuse } from '../refusal.js';
import type { NodePlan } from '../rig/plan.js';
import { Device } from './device.js';
import { Panel } from './panel.js';

/** Sixteen inputs. The filter is worked out when somebody looks, so it needs no cycles. */
class InputPort {
  /** The levels at the terminals. */
  terminals = 0;
  /** What the card last saw before the link was lost. */
  frozen: number | undefined;
  private filterMs = 1;
  private filterMask = 0;
  private filtered = 0;
  private readonly changedAt = new Float64Array(CONSTANTS.portBits);

  constructor(private readonly cycle: Cycle) {}

  read(): number {
    this.settle();
    return this.frozen ?? this.filtered;
  }

  set(terminals: number): void {
    this.settle();
    for (let bit = 0; bit < CONSTANTS.portBits; bit++) {
      if (((terminals ^ this.terminals) >> bit) & 1) this.changedAt[bit] = this.cycle.now;
    }
    this.terminals = terminals;
  }

  setFilter({ ms = this.filterMs, mask = this.filterMask }: { ms?: number; mask?: number }): void {
    this.settle();
    this.filterMs = ms;
    this.filterMask = mask;
  }

  private settle(): void {
    let steady = ~this.filterMask;
    for (let bit = 0; this.filterMask >> bit; bit++) {
      if (this.cycle.now - this.changedAt[bit]! >= this.filterMs) steady |= 1 << bit;
    }
    this.filtered = (this.terminals & steady) | (this.filtered & ~steady);
  }
}

/** Sixteen outputs. */
export interface OutputPort {
  value: number;
  holdOnLinkLoss: boolean;
}

/** A module of digital inputs, outputs or both. */
export class DigitalModule extends Device {
  readonly inputs = new Map<number, InputPort>();
  readonly outputs = new Map<number, OutputPort>();
  /** Only an RM64MN takes a handwheel and a jog panel. */
  readonly panel: Panel | undefined;
  /** The modules whose inputs are wired to these outputs, port by port. */
  readonly wired: DigitalModule[] = [];
  active = false;

  constructor(bus: Bus, plan: NodePlan) {
    super(bus, plan.id, plan.type);
    const { inputs = [], outputs = [] } = deviceInfo(plan.type) ?? {};
    for (const port of inputs) this.inputs.set(port, new InputPort(bus.cycle));
    for (const port of outputs) this.outputs.set(port, { value: 0, holdOnLinkLoss: false });
    this.panel = plan.type === DeviceType.RM64MN ? new Panel() : undefined;
    if (plan.type === DeviceType.GE16) {
      const read = (): number => outputs.length | (inputs.length << 16);
      this.dictionary.define(CONSTANTS.stationPortsObject, { size: 4, read });
    }
  }

  input(port: number): InputPort {
    return this.inputs.get(port) ?? refuse(ErrorCode.ModulePort);
  }

  output(port: number): OutputPort {
    return this.outputs.get(port) ?? refuse(ErrorCode.ModulePort);
  }

  setOutput(port: number, bit: number, on: boolean): void {
    const output = this.output(port);
    output.value = withBit(output.value, bit, on);
    this.refresh();
  }

  /** The levels at the terminals of an output port. */
  terminals(port: number): number {
    const { value, holdOnLinkLoss } = this.output(port);
    return this.active && (this.linked || holdOnLinkLoss) ? value : 0;
  }

  override refresh(): void {
    for (const module of this.wired) {
      for (const port of this.outputs.keys()) module.inputs.get(port)?.set(this.terminals(port));
    }
  }

  override reset(): void {
    super.reset();
    this.panel?.disable();
    if (!this.bus.traits.resetClearsOutputs) return;
    // The ring stops, which a module cannot tell from a lost link.
    for (const port of this.outputs.values()) if (!port.holdOnLinkLoss) port.value = 0;
    this.active &&= [...this.outputs.values()].some((port) => port.holdOnLinkLoss);
    this.refresh();
  }

  protected override losingLink(): void {
    for (const port of this.inputs.values()) port.frozen = port.read();
    this.panel?.disable();
  }

  protected override regainedLink(): void {
    for (const port of this.inputs.values()) port.frozen = undefined;
  }
}
