/** The two position compare outputs of a B01, and what each is armed with. */
import { CompareChannel, type CompareSource } from '@pci-dmc/ffi';
import { DeviceError, messageOf } from '../connection/errors.js';
import type { View } from '../connection/view.js';
import type { Cycle } from '../cycle/cycle.js';
import type { AxisAddress } from '../cycle/readings.js';

/** What an output has been armed with. */
export interface Arming {
  /** The program whose ending disarms it. */
  readonly view: View;
  readonly encoder: CompareSource;
  /** Left out by `card.compare`, which does not know whose encoder it watches. */
  readonly axis?: { readonly address: AxisAddress; readonly name: string };
  /** Asks the card how far it has got, which releases an output that is through. */
  look?(): void;
  /** Keeps the card from firing. */
  turnOff(): void;
  /** Called once, whether `turnOff` has worked or not. */
  ended?(): void;
}

export class TriggerOutputs {
  readonly #armed = new Map<CompareChannel, { arming: Arming; forget(): void }>();
  /** Ends the attempts to turn off an output whose disarming has failed. */
  readonly #retries = new Map<CompareChannel, () => void>();

  constructor(readonly cycle: Cycle) {}

  armingOf(channel: CompareChannel): Arming | undefined {
    return this.#armed.get(channel)?.arming;
  }

  /** Whether an output is armed to fire by the counts of this input. */
  watches(encoder: CompareSource): boolean {
    return [...this.#armed.values()].some(({ arming }) => arming.encoder === encoder);
  }

  /** Due before the card is told, so that an output that is half armed is disarmed too. */
  claim(channel: CompareChannel, arming: Arming): void {
    const signal = arming.view.closingSignal;
    const disarm = (): void => void this.disarm(channel);
    signal.throwIfAborted();
    this.release(channel);
    signal.addEventListener('abort', disarm);
    this.#armed.set(channel, { arming, forget: () => signal.removeEventListener('abort', disarm) });
  }

  /** For an output that has nothing left to fire. */
  release(channel: CompareChannel): void {
    const armed = this.#armed.get(channel);
    this.#retries.get(channel)?.();
    this.#retries.delete(channel);
    this.#armed.delete(channel);
    armed?.forget();
    armed?.arming.ended?.();
  }

  /** If the card refuses, this gives the error, and tries again in each cycle. */
  disarm(channel: CompareChannel): Error[] {
    const arming = this.armingOf(channel);
    if (!arming) return [];
    const error = this.#turnOff(channel, arming);
    this.release(channel);
    if (!error) return [];
    const write = (): void => void (this.#turnOff(channel, arming) ?? this.release(channel));
    if (!this.#armed.has(channel)) this.#retries.set(channel, this.cycle.join({ write }));
    return [error];
  }

  /** With `axes`, it spares the triggers that are known to be another axis's. */
  disarmAll(axes?: readonly AxisAddress[]): Error[] {
    const concerns = ({ axis }: Arming): boolean =>
      axes?.some((address) =>
        axis ? address === axis.address : address.card === this.cycle.card,
      ) ?? true;
    return [...this.#armed].flatMap(([channel, { arming }]) =>
      concerns(arming) ? this.disarm(channel) : [],
    );
  }

  #turnOff(channel: CompareChannel, arming: Arming): Error | undefined {
    try {
      arming.turnOff();
      return undefined;
    } catch (cause) {
      const output = `${CompareChannel[channel].toLowerCase()} output of card ${this.cycle.card}`;
      const message = `The ${output} could not be disarmed, and will be as soon as it can. ${messageOf(cause)}`;
      this.cycle.connection.events.report('error', message);
      return new DeviceError(message, { cause });
    }
  }
}
