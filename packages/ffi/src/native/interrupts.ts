/** Links interrupt handlers, and stops their source before the library closes or Node ends. */
import { isMainThread } from 'node:worker_threads';
import type { InterruptCallback } from '../facts/functions.js';
import { bind, type NativeCall, type Status } from './bind.js';
import type { Gate } from './gate.js';
import { InterruptRelay, type Line } from './interrupt-relay.js';
import { exportedName, type OpenLibrary } from './open-library.js';

export const LINK = '_DMC_01_link_interrupt';
export const CLOSE = '_DMC_01_close';

let relay: InterruptRelay | undefined;
/** The libraries that have had a handler since they were last closed. */
const sources = new Set<Interrupts>();

function startRelay(): InterruptRelay {
  // koffi aborts on a callback into a thread that has ended, and nothing can catch that.
  if (!isMainThread) {
    process.emitWarning(
      'An interrupt is linked in a worker thread. Close the library before the worker is terminated, or the process aborts.',
      'WorkerInterruptWarning',
    );
  }
  return new InterruptRelay();
}

/** Node is about to end the relay, and a callback after that would crash the process. */
function beforeNodeEnds(): void {
  // A later listener may have axes to stop, and another thread may go on using the card.
  const mayClose = isMainThread && process.listeners('exit').at(-1) === beforeNodeEnds;
  for (const source of [...sources]) source.stopForExit(mayClose);
  relay?.waitUntilQuiet();
}

export class Interrupts {
  readonly #library: OpenLibrary;
  readonly #gate: Gate;
  readonly #lines = new Map<unknown, Line>();
  #nativeLink: NativeCall | undefined;

  constructor(library: OpenLibrary, gate: Gate) {
    this.#library = library;
    this.#gate = gate;
  }

  link(card: unknown, handler: unknown): Status {
    const nativeLink = (this.#nativeLink ??= bind(this.#library, LINK).call);
    if (handler === null) {
      const status = nativeLink(card, null);
      const line = this.#lines.get(card);
      if (line && status === 0) line.handler = null;
      return status;
    }
    if (typeof handler !== 'function')
      throw new TypeError(
        `${LINK} takes a function or null, not a value of type ${typeof handler}.`,
      );

    relay ??= startRelay();
    const line = this.#lines.get(card) ?? relay.addLine();
    this.#lines.set(card, line);
    if (!line.handler) line.since = relay.raised;
    const status = nativeLink(card, line.pointer);
    if (status !== 0) return status;

    line.handler = handler as InterruptCallback;
    sources.add(this);
    process.off('exit', beforeNodeEnds).on('exit', beforeNodeEnds);
    return status;
  }

  /** Removes every handler while the library still takes calls for its cards. */
  unlinkAll(): void {
    for (const [card, line] of this.#lines) {
      if (line.handler) this.#nativeLink!(card, null);
      line.handler = null;
    }
    sources.delete(this);
  }

  /** Closing is the only way to know that the library's thread has left the callback. */
  stopForExit(mayClose: boolean): void {
    // An off-thread call cannot be awaited now. Unlinking beside it is the lesser risk.
    this.#gate.throughInterceptors(LINK, () => this.unlinkAll());
    if (mayClose && !this.#gate.busy && exportedName(this.#library.handle, CLOSE))
      this.#gate.pass(CLOSE, bind(this.#library, CLOSE).call);
  }
}
