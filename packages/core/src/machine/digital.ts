import { CONSTANTS, deviceInfo } from '@pci-dmc/ffi';
import { checkFlag, type Caller } from '../calls/checks.js';
import { integer } from '../calls/options.js';
import { CARD_NODE, readPort } from '../connection/card-pins.js';
import { DeviceError } from '../connection/errors.js';
import type { Side } from '../cycle/cycle.js';
import type { OutputBit } from '../io/output-bit.js';
import { ALL_BITS, type OutputPort } from '../io/output-port.js';
import { runEndless, type RunningMotion } from '../supervision/endless.js';
import { Module } from './module.js';
import {
  handwheelTask,
  jogPanelTask,
  type HandwheelOptions,
  type JogPanelOptions,
} from './handwheel.js';

const { portBits } = CONSTANTS;

/**
 * A module of digital inputs, outputs or both. Inputs and outputs are each numbered from 0, and so
 * are their banks of 16, whichever ports the module keeps them on.
 */
export class DigitalModule extends Module {
  /** @internal */
  get filterMs(): number {
    return this.card.state.filterMs.get(this.address.node) ?? 0;
  }

  get inputCount(): number {
    return this.#count('inputs');
  }

  get outputCount(): number {
    return this.#count('outputs');
  }

  /**
   * Reads one input.
   * @watcher
   */
  read(bit: number): boolean {
    const { bank, mask } = this.#bankOf(this.caller('read'), 'inputs', bit);
    return (this.readBank(bank) & mask) !== 0;
  }

  /**
   * Reads 16 inputs at once, the first in the lowest bit.
   * @watcher
   */
  readBank(bank: number): number {
    const port = this.#port(this.caller('readBank'), 'inputs', bank);
    this.connection.assertLinked(this.address);
    return readPort(this.connection.api, 'inputs', this.address, port);
  }

  /** Switches one output, and leaves the others alone. The module is activated as needed. */
  write(bit: number, on: boolean): void {
    const call = this.caller('write');
    const { port, mask } = this.locate(call, 'outputs', bit);
    checkFlag(call, 'on', on);
    this.card.state.outputs.write(this.#outputPort(port), mask, on ? mask : 0);
  }

  /** Sets 16 outputs at once. The module is activated as needed. */
  writeBank(bank: number, value: number): void {
    const call = this.caller('writeBank');
    const port = this.#outputPort(this.#port(call, 'outputs', bank));
    this.card.state.outputs.write(port, ALL_BITS, integer(call, 'value', value, 0, ALL_BITS));
  }

  /**
   * What one output was last set to.
   * @watcher
   */
  output(bit: number): boolean {
    const { bank, mask } = this.#bankOf(this.caller('output'), 'outputs', bit);
    return (this.outputBank(bank) & mask) !== 0;
  }

  /**
   * What 16 outputs were last set to.
   * @watcher
   */
  outputBank(bank: number): number {
    const port = this.#port(this.caller('outputBank'), 'outputs', bank);
    this.connection.assertLinked(this.address);
    return readPort(this.connection.api, 'outputs', this.address, port);
  }

  /** Makes all inputs ignore changes shorter than so many milliseconds; 0 turns that off. */
  setInputFilter(ms: number): void {
    const call = this.caller('setInputFilter');
    integer(call, 'ms', ms, 0, 0x10000);
    if (this.#isCard) throw new DeviceError(`${call.name}: the card's own input has no filter.`);
    for (const port of this.#ports('inputs', call)) {
      this.connection.api.setRmInputFilter(this.address, { port, level: Math.max(0, ms - 1) });
      this.connection.api.setRmInputFilterEnable(this.address, {
        port,
        mask: ms > 0 ? ALL_BITS : 0,
      });
    }
    this.card.state.filterMs.set(this.address.node, ms);
  }

  /** Chooses whether the outputs keep their state or go off when the link is lost. */
  holdOnLinkLoss(hold: boolean): void {
    const call = this.caller('holdOnLinkLoss');
    checkFlag(call, 'hold', hold);
    for (const port of this.#ports('outputs', call)) {
      this.card.state.outputs.setHoldOnLinkLoss(this.#outputPort(port), hold);
    }
  }

  /** Lets the handwheel on this RM64MN lead up to four axes, until the motion or an axis is stopped. */
  async attachHandwheel(options: HandwheelOptions): Promise<RunningMotion> {
    return runEndless(handwheelTask(this.caller('attachHandwheel'), this, options), options);
  }

  /** Lets the buttons on this RM64MN jog up to four axes, until the motion or an axis is stopped. */
  async attachJogPanel(options: JogPanelOptions): Promise<RunningMotion> {
    return runEndless(jogPanelTask(this.caller('attachJogPanel'), this, options), options);
  }

  /** @internal */
  locate(call: Caller, side: Side, bit: number): { port: number; mask: number } {
    const { bank, mask } = this.#bankOf(call, side, bit);
    return { port: this.#port(call, side, bank), mask };
  }

  /** @internal */
  outputBit(call: Caller, bit: number): OutputBit {
    const { port, mask } = this.locate(call, 'outputs', bit);
    return this.card.state.outputs.bit(this.#outputPort(port), mask);
  }

  #outputPort(port: number): OutputPort {
    const { outputs, cycle } = this.card.state;
    return outputs.port(cycle, this.address, port);
  }

  get #isCard(): boolean {
    return this.address.node === CARD_NODE;
  }

  #count(side: Side, requiredBy?: Caller): number {
    return this.#isCard ? 1 : this.#ports(side, requiredBy).length * portBits;
  }

  #ports(side: Side, requiredBy?: Caller): readonly number[] {
    if (this.#isCard) return [0];
    const info = deviceInfo(this.type)!;
    if (requiredBy && info[side].length === 0)
      throw new DeviceError(`${requiredBy.name}: an ${info.name} has no ${side}.`);
    return info[side];
  }

  #port(call: Caller, side: Side, bank: number): number {
    const ports = this.#ports(side, call);
    return ports[integer(call, 'bank', bank, 0, ports.length - 1)]!;
  }

  #bankOf(call: Caller, side: Side, bit: number): { bank: number; mask: number } {
    integer(call, 'bit', bit, 0, this.#count(side, call) - 1);
    return { bank: Math.floor(bit / portBits), mask: 1 << (bit % portBits) };
  }
}
