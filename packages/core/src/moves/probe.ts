import { CONSTANTS } from '@pci-dmc/ffi';
import type { Caller } from '../calls/checks.js';
import type { Mapping } from '../motor/mapping.js';
import type { Motor } from '../motor/motor.js';
import { Fault } from '../supervision/faults.js';
import type { LimitCheck } from '../supervision/limit-check.js';
import { RESTART, type Phase, type Restart } from '../supervision/task.js';
import type { Reading } from '../cycle/readings.js';
import { PointMove, type MoveToOptions } from './point-move.js';

/** Where an input came on. */
export interface Contact {
  readonly position: number;
  /** The input came on within this distance of `position`, either way. */
  readonly uncertainty: number;
}

interface Input {
  readonly name: string;
  readonly value: boolean;
  /** How long its module may hold a change back. */
  readonly delayMs: number;
}

/** An input takes a cycle to cross the ring, and may just have missed one. */
const RING_DELAY_MS = 2 * CONSTANTS.cycleMs;

/** A move that ends where an input comes on. */
export class Probe extends PointMove {
  contact: Contact | undefined;
  /** Places at which the input read off, back to the last that is certain. */
  #misses: { readonly at: number; readonly pulses: number; readonly mapping: Mapping }[] = [];
  #stopped = false;

  constructor(
    call: Caller,
    motor: Motor,
    private readonly input: Input,
    position: number,
    options: MoveToOptions,
  ) {
    super(call, motor, { position }, options);
  }

  override check(limits: readonly LimitCheck[]): Restart | void {
    if (!this.contact) return super.check(limits);
  }

  override start(limits: readonly LimitCheck[]): void {
    this.#stopped = this.contact !== undefined;
    if (this.#stopped) return;
    this.#misses = [{ at: -Infinity, pulses: this.motor.look(), mapping: this.motor.mapping }];
    if (this.input.value) throw new Fault('input-on', `${this.input.name} is on already.`);
    super.start(limits);
  }

  /** What the input does while the axis stands in a pause is not the move's doing. */
  observe(_: readonly Reading[], phase: Phase): void {
    const { motor, input } = this;
    if (this.contact || phase === 'standing' || phase === 'over') return;
    const pulses = motor.look();
    const at = motor.connection.clock.now();
    if (input.value) return this.#touch();
    this.#misses.push({ at, pulses, mapping: motor.mapping });
    while (this.#misses[1]!.at <= at - RING_DELAY_MS - input.delayMs) this.#misses.shift();
  }

  override poll(readings: readonly Reading[]): boolean | Restart {
    if (this.contact) return this.#stopped || RESTART;
    const outcome = super.poll(readings);
    if (outcome !== true) return outcome;
    const { pulses } = this.#misses[0]!;
    // An input that came on at the very end may still be on its way.
    if (Math.abs(pulses - this.motor.positionPulses()) > this.motor.tolerancePulses()) return false;
    throw new Fault('input-missed', `${this.input.name} did not come on before the target.`);
  }

  #touch(): void {
    const { motor } = this;
    const [miss, last] = [this.#misses[0]!, motor.look()];
    const first = miss.pulses;
    this.contact = Object.freeze({
      position: miss.mapping.position((first + last) / 2),
      // Each of the two was rounded to a pulse.
      uncertainty: (Math.abs(last - first) + 1) / 2 / motor.scale,
    });
  }
}
