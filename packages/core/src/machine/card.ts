import type { CardModel } from '@pci-dmc/ffi';
import { Motor } from '../motor/motor.js';
import { CARD_NODE } from '../connection/card-pins.js';
import type { Connection } from '../connection/connection.js';
import { DeviceError } from '../connection/errors.js';
import type { NodeInfo } from '../connection/scan.js';
import type { View } from '../connection/view.js';
import { AnalogInputModule, AnalogOutputModule } from './analog.js';
import { Axis } from './axis.js';
import { DigitalModule } from './digital.js';
import { PositionCompare } from './features/compare.js';
import { CardSecurity, ModuleSecurity } from './features/security.js';
import type { Module } from './module.js';
import { AXIS_KINDS, type CardState } from './state.js';
import type { System } from './system.js';

/** One PCI card and the devices on its ring. Asking twice for a device gives the same object. */
export class Card {
  readonly system: System;
  /** The number set on its DIP switch. */
  readonly id: number;
  readonly model: CardModel;
  readonly version: number;
  /** Everything that the scan found, unknown devices included. */
  readonly nodes: readonly NodeInfo[];
  /** Every servo and pulse channel. */
  readonly axes: readonly Axis[];
  /** The card's protected memory. */
  readonly security: CardSecurity;
  /** @internal */
  readonly connection: Connection;
  /** @internal */
  readonly motors: readonly Motor[];
  /** @internal */
  readonly state: CardState;
  #compare: PositionCompare | undefined;
  readonly #modules = new Map<number, Module>();

  /** @internal */
  constructor(system: System, view: View, state: CardState) {
    const { connection } = view;
    const { id, model, version, nodes } = state.info;
    this.system = system;
    this.connection = connection;
    this.id = id;
    this.model = model;
    this.version = version;
    this.nodes = Object.freeze(nodes);
    this.security = new CardSecurity(connection.api, { card: id });
    this.state = state;
    const typeOf = (id: number) => nodes.find((node) => node.id === id)!.type;
    this.axes = Object.freeze(
      state.drives.map(
        (drive) => new Axis(this, typeOf(drive.address.node), new Motor(drive, view)),
      ),
    );
    this.motors = this.axes.map(({ motor }) => motor);
  }

  /** The position compare outputs. Throws on an A01, which has none. */
  get compare(): PositionCompare {
    if (this.model !== 'B01')
      throw new DeviceError(`Card ${this.id} is an ${this.model}; position compare needs a B01.`);
    return (this.#compare ??= new PositionCompare(this.system.view, this.state));
  }

  /**
   * A servo, or a pulse channel. Only an RM04PI in mode 1 has slots other than 0.
   * @watcher
   */
  axis(node: number, slot = 0): Axis {
    const { typeName } = this.#node(node, AXIS_KINDS, 'an axis');
    const axis = this.axes.find(({ address }) => address.node === node && address.slot === slot);
    if (!axis)
      throw new DeviceError(
        `Node ${node} of card ${this.id} (${typeName}) has no slot ${JSON.stringify(slot)}.`,
      );
    return axis;
  }

  /**
   * A digital module. Node 0 is the card's own input and output, each as bit 0.
   * @watcher
   */
  digital(node: number): DigitalModule {
    if (node === CARD_NODE) return this.#module(DigitalModule, { id: node, type: 0 });
    return this.#module(
      DigitalModule,
      this.#node(node, ['digitalInput', 'digitalOutput', 'digitalMixed'], 'a digital module'),
    );
  }

  /** @watcher */
  analogInput(node: number): AnalogInputModule {
    return this.#module(
      AnalogInputModule,
      this.#node(node, ['analogInput'], 'an analog input module'),
    );
  }

  /** @watcher */
  analogOutput(node: number): AnalogOutputModule {
    return this.#module(
      AnalogOutputModule,
      this.#node(node, ['analogOutput'], 'an analog output module'),
    );
  }

  /**
   * The protected memory of an RM04PI.
   * @watcher
   */
  moduleSecurity(node: number): ModuleSecurity {
    this.#node(node, ['pulseMode1', 'pulseMode2'], 'a pulse module');
    return new ModuleSecurity(this.connection.api, { card: this.id, node });
  }

  #node(id: number, kinds: readonly string[], wanted: string): NodeInfo {
    this.connection.assertReachable();
    const node = this.nodes.find((candidate) => candidate.id === id);
    if (!node) {
      const found = this.nodes.map((other) => other.id).join(', ') || 'none';
      throw new DeviceError(
        `Card ${this.id} has no node ${JSON.stringify(id)}. Its nodes: ${found}.`,
      );
    }
    if (!kinds.includes(node.kind))
      throw new DeviceError(`Node ${id} of card ${this.id} (${node.typeName}) is not ${wanted}.`);
    return node;
  }

  #module<M extends Module>(
    Kind: new (card: Card, node: number, type: number) => M,
    { id, type }: { id: number; type: number },
  ): M {
    if (!this.#modules.has(id)) this.#modules.set(id, new Kind(this, id, type));
    return this.#modules.get(id) as M;
  }
}
