import { CONSTANTS, deviceInfo } from '@pci-dmc/ffi';
import { checkFlag, type Caller } from '../calls/checks.js';
import { integer } from '../calls/options.js';
import { DeviceError } from '../connection/errors.js';
import { runEndless, type RunningMotion } from '../supervision/endless.js';
import { exclusively } from '../threads/library-thread.js';
import { Module } from './module.js';
import {
  handwheelTask,
  jogPanelTask,
  type HandwheelOptions,
  type JogPanelOptions,
} from './handwheel.js';

const { portBits } = CONSTANTS;
const ALL_BITS = 2 ** portBits - 1;

type Side = 'inputs' | 'outputs';

/**
 * A module of digital inputs, outputs or both. Inputs and outputs are each numbered from 0, and so
 * are their banks of 16, whichever ports the module keeps them on.
 */
export class DigitalModule extends Module {
  /** @internal */
  filterMs = 0;

  get inputCount(): number {
    return this.#ports('inputs').length * portBits;
  }

  get outputCount(): number {
    return this.#ports('outputs').length * portBits;
  }

  /** Reads one input. */
  read(bit: number): boolean {
    const { bank, mask } = this.#bankOf(this.caller('read'), 'inputs', bit);
    return (this.readBank(bank) & mask) !== 0;
  }

  /** Reads 16 inputs at once, the first in the lowest bit. */
  readBank(bank: number): number {
    const port = this.#port(this.caller('readBank'), 'inputs', bank);
    this.connection.assertLinked(this.address);
    return this.connection.api.getRmInputValue(this.address, { port });
  }

  /** Switches one output, and leaves the others alone. The module is activated as needed. */
  write(bit: number, on: boolean): void {
    const call = this.caller('write');
    const { bank, mask } = this.#bankOf(call, 'outputs', bit);
    checkFlag(call, 'on', on);
    // The table writer's thread may switch another output of this port.
    exclusively(this.connection.driver, () => {
      const others = this.outputBank(bank) & ~mask;
      this.writeBank(bank, on ? others | mask : others);
    });
  }

  /** Sets 16 outputs at once. The module is activated as needed. */
  writeBank(bank: number, value: number): void {
    const { api } = this.connection;
    api.setRmOutputValue(this.address, {
      port: this.#port(this.caller('writeBank'), 'outputs', bank),
      value,
    });
    // Each time, because a module forgets this when it loses power.
    api.setRmOutputActive(this.address, { active: true });
  }

  /** What one output was last set to. */
  output(bit: number): boolean {
    const { bank, mask } = this.#bankOf(this.caller('output'), 'outputs', bit);
    return (this.outputBank(bank) & mask) !== 0;
  }

  /** What 16 outputs were last set to. */
  outputBank(bank: number): number {
    const port = this.#port(this.caller('outputBank'), 'outputs', bank);
    this.connection.assertLinked(this.address);
    return this.connection.api.getRmOutputValue(this.address, { port });
  }

  /** Makes all inputs ignore changes shorter than so many milliseconds; 0 turns that off. */
  setInputFilter(ms: number): void {
    const call = this.caller('setInputFilter');
    integer(call, 'ms', ms, 0, 0x10000);
    for (const port of this.#ports('inputs', call)) {
      this.connection.api.setRmInputFilter(this.address, { port, level: Math.max(0, ms - 1) });
      this.connection.api.setRmInputFilterEnable(this.address, {
        port,
        mask: ms > 0 ? ALL_BITS : 0,
      });
    }
    this.filterMs = ms;
  }

  /** Chooses whether the outputs keep their state or go off when the link is lost. */
  holdOnLinkLoss(hold: boolean): void {
    for (const port of this.#ports('outputs', this.caller('holdOnLinkLoss'))) {
      this.connection.api.setRmOutputValueErrorHandle(this.address, { port, hold });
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

  #ports(side: Side, requiredBy?: Caller): readonly number[] {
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
    integer(call, 'bit', bit, 0, this.#ports(side, call).length * portBits - 1);
    return { bank: Math.floor(bit / portBits), mask: 1 << (bit % portBits) };
  }
}
