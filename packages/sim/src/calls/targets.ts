/** Turns the leading C arguments of a call into the card, device or axes that it is aimed at. */
import {
  CONSTANTS,
  ErrorCode,
  type DraftSymbol,
  type CompleteDriver,
  type DriverSymbol,
  type FunctionInfo,
  type UnsimulatedSymbol,
} from '@pci-dmc/ffi';
import type { Axis } from '../axis/axis.js';
import { Startup, type Card } from '../card/card.js';
import type { Device } from '../devices/device.js';
import type { Library } from '../library/library.js';
import { refuse } from '../refusal.js';

/** A handler returns a status only to make a remark; it fails through `refuse`. */
type Outcome = number | void;

export type Handler<Args extends unknown[]> = (call: Call, ...args: Args) => Outcome;

type Handlers<Names extends DriverSymbol> = {
  readonly [Name in Names]: Handler<Parameters<CompleteDriver[Name]>>;
};

/** A function added to the spec does not compile without a handler, unless it is not simulated. */
export type Behaviour = Handlers<Exclude<DriverSymbol, DraftSymbol | UnsimulatedSymbol>> &
  Partial<Handlers<UnsimulatedSymbol>>;

/** One function of one library. It refuses the cards and devices that the spec rules out. */
export class Call {
  /** It changes something, so it needs the node's link. */
  private readonly commands: boolean;

  constructor(
    readonly library: Library,
    private readonly info: FunctionInfo,
  ) {
    this.commands = info.params.every(({ role }) => role !== 'output');
  }

  card(id: number, startup: Startup): Card {
    const card = this.library.card(id);
    card.require(startup);
    if (!this.info.cards.includes(card.model)) refuse(ErrorCode.CardVersion);
    if (this.commands) card.commands++;
    return card;
  }

  device(card: Card, node: number, slot: number, needsLink = this.commands): Device {
    const device = card.scannedDevice(node) ?? refuse(ErrorCode.NodeId);
    const { devices } = this.info;
    if (devices !== 'any' && !(device.kind && devices.includes(device.kind))) {
      refuse(ErrorCode.ControlValue);
    }
    if (!device.hasSlot(slot)) refuse(ErrorCode.SlotId);
    if (needsLink && !device.linked) {
      const unnoticed = this.commands && !card.traits.lostLink;
      refuse(unnoticed ? ErrorCode.NoError : ErrorCode.PdoNotAcknowledged);
    }
    return device;
  }

  axis(card: Card, node: number, slot: number): Axis {
    return this.device(card, node, slot).axes[slot] ?? refuse(ErrorCode.ControlValue);
  }

  /** The axes of a list of slots, on one node or on a list of them. */
  axes(
    id: number,
    nodes: Uint16Array | number,
    slots: Uint16Array,
    count = this.slotCount,
  ): Axis[] {
    const card = this.card(id, Startup.RingUp);
    if (count < 2) refuse(ErrorCode.TooFewAxes);
    if (count > CONSTANTS.maxAxes) refuse(ErrorCode.AxisRange);
    const axes = Array.from({ length: count }, (_, i) =>
      this.axis(card, typeof nodes === 'number' ? nodes : nodes[i]!, slots[i]!),
    );
    return new Set(axes).size === count ? axes : refuse(ErrorCode.AxisNumber);
  }

  private get slotCount(): number {
    return Number(this.info.params.find(({ role }) => role === 'slot')?.length);
  }
}

/** A function of a card that has come this far in its start-up. */
export function onCard<Args extends unknown[]>(
  act: (card: Card, ...args: Args) => Outcome,
  startup = Startup.Booted,
): Handler<[number, ...Args]> {
  return (call, id, ...args) => act(call.card(id, startup), ...args);
}

/** A function of a card whose ring runs. */
export function onRing<Args extends unknown[]>(
  act: (card: Card, ...args: Args) => Outcome,
): Handler<[number, ...Args]> {
  return onCard(act, Startup.RingUp);
}

/** A function that takes a node but no slot. */
export function onNode<Args extends unknown[]>(
  act: (device: Device, ...args: Args) => Outcome,
): Handler<[number, number, ...Args]> {
  return (call, id, node, ...args) =>
    act(call.device(call.card(id, Startup.RingUp), node, 0), ...args);
}

/** Makes the wrapper for functions of one class of device. */
export function onDevices<Kind extends Device>(
  kind: abstract new (...args: never[]) => Kind,
  needsLink?: boolean,
): <Args extends unknown[]>(
  act: (device: Kind, ...args: Args) => Outcome,
) => Handler<[number, number, number, ...Args]> {
  return (act) =>
    (call, id, node, slot, ...args) => {
      const device = call.device(call.card(id, Startup.RingUp), node, slot, needsLink);
      const outcome = act(
        device instanceof kind ? device : refuse(ErrorCode.ControlValue),
        ...args,
      );
      device.refresh();
      return outcome;
    };
}

/** A function of one axis. */
export function onAxis<Args extends unknown[]>(
  act: (axis: Axis, ...args: Args) => Outcome,
): Handler<[number, number, number, ...Args]> {
  return (call, id, node, slot, ...args) =>
    act(call.axis(call.card(id, Startup.RingUp), node, slot), ...args);
}

/** A function of as many axes as the spec gives its lists, or slots of one node. */
export function onAxes<Args extends unknown[]>(
  act: (axes: Axis[], ...args: Args) => Outcome,
): Handler<[number, Uint16Array | number, Uint16Array, ...Args]> {
  return (call, id, nodes, slots, ...args) => act(call.axes(id, nodes, slots), ...args);
}

/** The one-element array behind an output. */
export type Output = { [index: number]: number };

/** The body of a function whose only argument after its address is one output. */
export function give<Target>(
  read: (target: Target) => number | boolean,
): (target: Target, out: Output) => void {
  return (target, out) => {
    out[0] = Number(read(target));
  };
}
