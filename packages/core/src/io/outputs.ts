import { formatAddress, type NodeAddress } from '@pci-dmc/ffi';
import { attempt, attemptEach, DeviceError, messageOf } from '../connection/errors.js';
import type { Events } from '../connection/events.js';
import type { Cycle } from '../cycle/cycle.js';
import type { AxisAddress } from '../cycle/readings.js';
import { OutputBit } from './output-bit.js';
import { OutputPort } from './output-port.js';
import { TriggerOutputs } from './trigger-outputs.js';

/** The one owner of a machine's digital outputs. Every write, safe value and pause passes here. */
export class Outputs {
  readonly #ports = new Map<string, OutputPort>();
  readonly #bits: OutputBit[] = [];
  readonly #triggers: TriggerOutputs[] = [];

  constructor(private readonly events: Events) {}

  get bits(): readonly OutputBit[] {
    return this.#bits;
  }

  port(cycle: Cycle, address: NodeAddress, number: number): OutputPort {
    const key = `${address.card} ${address.node} ${number}`;
    if (!this.#ports.has(key)) this.#ports.set(key, new OutputPort(cycle, address, number));
    return this.#ports.get(key)!;
  }

  bit(port: OutputPort, mask: number): OutputBit {
    const known = this.bitsOn(port, mask)[0];
    return known ?? this.#bits[this.#bits.push(new OutputBit(port, mask)) - 1]!;
  }

  /** Adds the position compare outputs of a card. */
  addTriggers(cycle: Cycle): TriggerOutputs {
    return this.#triggers[this.#triggers.push(new TriggerOutputs(cycle)) - 1]!;
  }

  /** Disarms all triggers, or those that these axes may fire. */
  disarm(axes?: readonly AxisAddress[]): Error[] {
    return this.#triggers.flatMap((triggers) => triggers.disarmAll(axes));
  }

  /** A program's own write. */
  write(port: OutputPort, mask: number, levels: number): void {
    const named = this.bitsOn(port, mask);
    let [now, insisted] = [mask, 0];
    for (const bit of named) {
      const level = (levels & bit.mask) !== 0;
      if (bit.defer(level)) now &= ~bit.mask;
      else if (bit.insistsOn(level)) insisted |= bit.mask;
    }
    if (now !== 0) port.write(now, levels, insisted);
    // The program's next raw write knows of this one, unless a path has made it.
    const known = named.reduce((bits, bit) => (bit.path ? bits & ~bit.mask : bits), now);
    const read = port.rawReads.owner;
    if (read) read.levels = (read.levels & ~known) | (levels & known);
    this.noteWritten(port, mask);
  }

  /** A program has switched these bits, in whichever way. */
  noteWritten(port: OutputPort, mask: number): void {
    const named = this.bitsOn(port, mask);
    for (const bit of named) bit.latched = false;
    for (const bit of named) bit.brake?.switched();
  }

  /**
   * A module can only keep or clear a whole port when its link is lost. A brake that is applied
   * while its terminal is on needs the first, and that goes before any other wish.
   */
  setHoldOnLinkLoss(port: OutputPort, hold: boolean): void {
    const brake = this.bitsOn(port).find(({ brake }) => brake?.appliedLevel);
    port.setHoldOnLinkLoss(hold || brake !== undefined);
    const other = this.bitsOn(port).find((bit) => bit.insistsOn(false));
    if (!brake || (hold && !other)) return;
    const outputs = other ? `${other.name} does not go off` : 'its outputs do not go off';
    this.events.report(
      'warning',
      `The inverted brake ${brake.name} makes its port of ${formatAddress(port.address)} hold when the link is lost, so ${outputs} then. Wire the brake to a port of its own.`,
    );
  }

  /**
   * Writes safe values, and gives an error for each that has to wait. None of them is forgotten.
   * Without `why` it repeats an ending that has been told of.
   */
  makeSafe(why: string | undefined, { only = this.bits, final = false } = {}): DeviceError[] {
    const bits = only.filter(({ safe }) => safe !== undefined);
    const errors = this.#each(bits, 'safe', (bit) => bit.makeSafe(final));
    const names = bits.map(({ name }) => name).join(', ');
    if (why && bits.length > errors.length)
      this.events.emit('safe-output', `Made safe, ${why}: ${names}.`);
    return final ? [...errors, ...this.disarm()] : errors;
  }

  /** Gives outputs their `whenPaused` value, and an error for each that has to wait for it. */
  holdFor(pause: object, chosen: (bit: OutputBit) => boolean = () => true): DeviceError[] {
    return this.#each(this.#bits.filter(chosen), 'whenPaused', (bit) => bit.holdFor(pause));
  }

  /** Gives them their former values back. */
  resumeFrom(pause: object): void {
    attemptEach(this.#bits, (bit) => bit.resumeFrom(pause));
  }

  /** A motion has ended. If it failed, what it had switched gets its safe value. */
  release(motion: object, failed: boolean): DeviceError[] {
    const errors = this.#each(this.#bits, 'safe', (bit) => bit.abandon(motion));
    const only = this.#bits.filter(({ path }) => path === motion);
    for (const bit of only) bit.path = undefined;
    if (!failed) return errors;
    const unsafe = this.makeSafe('since its path ended early', { only });
    return unsafe.length > 0 ? unsafe : errors;
  }

  bitsOn(port: OutputPort, mask = ~0): OutputBit[] {
    return this.#bits.filter((bit) => bit.port === port && (bit.mask & mask) !== 0);
  }

  #each(bits: readonly OutputBit[], value: string, step: (bit: OutputBit) => void): DeviceError[] {
    return bits.flatMap((bit) => {
      const causes: unknown[] = [];
      if (attempt(() => step(bit), causes)) return [];
      const [cause] = causes;
      const message = `The output ${bit.name} could not get its ${value} value, and gets it as soon as it can. ${messageOf(cause)}`;
      this.events.emit('error', message);
      return new DeviceError(message, { cause });
    });
  }
}
