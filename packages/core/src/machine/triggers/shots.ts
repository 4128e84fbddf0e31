import { refuse } from '../../calls/checks.js';
import type { Motor } from '../../motor/motor.js';
import type { TriggerTable } from './table.js';

/** One pulse to the camera. */
export interface Shot {
  /** Its place among the positions, from 0. */
  readonly index: number;
  /** The position that it was asked for. */
  readonly position: number;
}

/**
 * The triggers that `triggerAt` or `triggerEvery` has armed. They last through pauses and ordinary
 * stops. An emergency stop disarms them, and so do homing, `setPosition` and the program's end.
 */
export class Shots implements AsyncDisposable {
  /** How many were asked for. */
  readonly count: number;
  readonly #motor: Motor;
  readonly #table: TriggerTable;

  /** @internal */
  constructor(motor: Motor, table: TriggerTable) {
    this.#motor = motor;
    this.count = table.points.length;
    this.#table = table;
  }

  /** How many the card has fired. */
  get fired(): number {
    return this.#current.fired.length;
  }

  /** How many the axis has gone past without a shot. Once disarmed, all that did not fire. */
  get missed(): number {
    return this.#current.missed;
  }

  /** False once the last has fired, or they were disarmed. */
  get armed(): boolean {
    return this.#current.armed;
  }

  /** Calls a listener with each shot, the earlier ones first. The returned function removes it. */
  onFired(listener: (shot: Shot) => void): () => void {
    const { fired, points } = this.#table;
    let told = 0;
    return this.#listen('onFired', listener, (tell) => {
      while (told < fired.length) {
        const index = fired[told++]!;
        tell(() => listener({ index, position: points[index]!.position }));
      }
    });
  }

  /** Calls a listener once they are no longer armed, which may be at once. */
  onEnd(listener: () => void): () => void {
    return this.#listen('onEnd', listener, (tell) => this.#table.armed || tell(listener));
  }

  /** No more will fire. A second call is harmless. */
  disarm(): void {
    this.#table.disarm();
  }

  /** Disarms them at the end of an `await using` block. */
  async [Symbol.asyncDispose](): Promise<void> {
    this.disarm();
  }

  get #current(): TriggerTable {
    this.#table.look();
    return this.#table;
  }

  #listen(
    method: string,
    listener: unknown,
    catchUp: (tell: (step: () => void) => void) => void,
  ): () => void {
    const motor = this.#motor;
    if (typeof listener !== 'function')
      refuse(motor.caller(method), 'listener', listener, 'a function');
    const { listeners } = this.#table;
    let removed = false;
    const onNews = (): void =>
      catchUp((step) => removed || motor.connection.events.guard(`A listener of ${method}`, step));
    if (this.#table.armed) listeners.add(onNews);
    onNews();
    return () => {
      removed = true;
      listeners.delete(onNews);
    };
  }
}
