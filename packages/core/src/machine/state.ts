/** The one state of a machine. Each `System` is one program's view of it. */
import {
  CONSTANTS,
  deviceInfo,
  formatAddress,
  type CompareSource,
  type DeviceKind,
} from '@pci-dmc/ffi';
import type { Connection } from '../connection/connection.js';
import type { CardInfo } from '../connection/scan.js';
import { Cycle } from '../cycle/cycle.js';
import type { OutputPort } from '../io/output-port.js';
import { Outputs } from '../io/outputs.js';
import type { TriggerOutputs } from '../io/trigger-outputs.js';
import type { EventLog } from '../log/event-log.js';
import { Drive } from '../motor/drive.js';
import type { RawGate } from '../raw/raw-gate.js';
import type { AnalogSpan } from './analog.js';
import type { Motor } from '../motor/motor.js';
import { Interrupts } from './features/interrupts.js';
import type { CompareEncoder } from './triggers/encoder.js';

export const AXIS_KINDS: readonly DeviceKind[] = ['servo', 'pulseMode1', 'pulseMode2'];

export class CardState {
  readonly cycle: Cycle;
  readonly drives: readonly Drive[];
  readonly interrupts: Interrupts;
  readonly triggers: TriggerOutputs;
  /** The encoder inputs whose counters agree with an axis. */
  readonly alignments = new Map<CompareSource, CompareEncoder>();
  /** By node: how long a digital module holds a change of its inputs back. */
  readonly filterMs = new Map<number, number>();
  readonly #spans = new Map<number, Map<number, AnalogSpan>>();
  readonly #lost = new Set<number>();
  #leaveCycle: (() => void) | undefined;

  constructor(
    connection: Connection,
    readonly outputs: Outputs,
    readonly info: CardInfo,
  ) {
    const axes = info.nodes.flatMap(({ id: node, kind }) => {
      if (kind === 'unknown' || !AXIS_KINDS.includes(kind)) return [];
      const length = kind === 'pulseMode1' ? CONSTANTS.pulseMode1Slots : 1;
      const addressOf = (slot: number) => Object.freeze({ card: info.id, node, slot });
      return Array.from({ length }, (_, slot) => ({ kind, address: addressOf(slot) }));
    });
    this.cycle = new Cycle(
      connection,
      info.id,
      axes.map(({ address }) => address),
    );
    this.drives = axes.map(({ address, kind }) => new Drive(this.cycle, outputs, address, kind));
    this.triggers = outputs.addTriggers(this.cycle);
    this.interrupts = new Interrupts(connection, info.id);
  }

  /** By channel: the ranges that an analog module has been given. */
  spansOf(node: number): Map<number, AnalogSpan> {
    if (!this.#spans.has(node)) this.#spans.set(node, new Map());
    return this.#spans.get(node)!;
  }

  /** Undefined if the node has no such port of outputs. */
  outputPort(node: number, port: number): OutputPort | undefined {
    const { id: card, nodes } = this.info;
    const module = nodes.find(({ id }) => id === node);
    if (!module || !deviceInfo(module.type)?.outputs.includes(port)) return undefined;
    return this.outputs.port(this.cycle, { card, node }, port);
  }

  /** Idle axes and modules are watched only while somebody listens to events. */
  watchAll(wanted: boolean): void {
    const nodes = this.info.nodes.map(({ id }) => id);
    this.#leaveCycle?.();
    this.#leaveCycle = undefined;
    if (wanted) this.#leaveCycle = this.cycle.join({ nodes, judge: () => this.#judgeLinks() });
    for (const { monitor } of this.drives) monitor.update();
  }

  #judgeLinks(): void {
    const { cycle, info } = this;
    for (const { id: node, typeName } of info.nodes) {
      const address = { card: info.id, node };
      const link = cycle.linkOf(address);
      if (link === 'failing' || (link === 'lost') === this.#lost.has(node)) continue;
      const axis = this.drives.find((drive) => drive.address.node === node)?.name;
      const place = formatAddress(address);
      const device = axis && axis !== place ? `${axis} (${place})` : `${place} (${typeName})`;
      const { events } = cycle.connection;
      if (this.#lost.delete(node)) {
        events.emit('link-restored', `The link to ${device} is back.`, { axis });
      } else {
        this.#lost.add(node);
        events.emit('link-lost', `The link to ${device} is lost.`, { axis });
      }
    }
  }
}

export class MachineState {
  readonly outputs: Outputs;
  readonly cards: readonly CardState[];
  /** Set by the owner's system, whose axes it needs. */
  raw!: RawGate;
  log: EventLog | undefined;
  /** The motors as the client in control sees them. */
  controlling: readonly Motor[] | undefined;

  constructor(
    readonly connection: Connection,
    cards: readonly CardInfo[],
  ) {
    const { events } = connection;
    this.outputs = new Outputs(events);
    this.cards = cards.map((info) => new CardState(connection, this.outputs, info));
    events.onListening = () => this.cards.forEach((card) => card.watchAll(events.listening));
  }
}
