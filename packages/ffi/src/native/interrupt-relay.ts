/**
 * Takes interrupts on a thread of their own, and queues them for the thread that linked them.
 *
 * koffi holds the library's thread until JavaScript has run the callback. Were that on the main
 * thread, any call that waits for the library's thread, such as closing, would deadlock. The relay
 * does nothing else, so it always answers.
 */
import {
  MessageChannel,
  receiveMessageOnPort,
  Worker,
  type MessagePort,
} from 'node:worker_threads';
import type { InterruptCallback } from '../facts/functions.js';
import { loadFailed } from './errors.js';
import { koffiPath } from './koffi.js';

/** Places in the memory that both threads share. */
const RAISED = 0;
const ANSWERED = 1;

const ANSWER_TIMEOUT_MS = 60_000;
const QUIET_MS = 20;
const QUIET_ATTEMPTS = 10;

// Source text, not a file, so that it survives an application's bundler.
const RELAY_SOURCE = `
const { koffiPath, counters, requests, events } = require('node:worker_threads').workerData;
requests.on('message', (line) => {
  try {
    const koffi = require(koffiPath);
    const type = koffi.pointer(koffi.proto('__stdcall', null, 'void', ['uint16_t', 'uint16_t']));
    const raise = (card, node) =>
      events.postMessage([line, Atomics.add(counters, ${RAISED}, 1), card, node]);
    requests.postMessage(koffi.register(raise, type));
  } catch (error) {
    requests.postMessage(String(error));
  }
  Atomics.store(counters, ${ANSWERED}, 1);
  Atomics.notify(counters, ${ANSWERED});
});
`;

/** One C function pointer, and whoever listens to it. It stays valid until the process ends. */
export interface Line {
  readonly pointer: bigint;
  handler: InterruptCallback | null;
  /** Interrupts with an earlier number were meant for a handler that has been removed. */
  since: number;
}

type Interrupt = [line: number, number: number, card: number, node: number];

function warnOfHandler(error: unknown, card: number, node: number): void {
  const detail = error instanceof Error ? error.stack : undefined;
  const warning = new Error(`The interrupt handler of card ${card} threw for node ${node}.`, {
    cause: error,
  });
  process.emitWarning(Object.assign(warning, { name: 'InterruptHandlerWarning', detail }));
}

export class InterruptRelay {
  readonly #counters = new Int32Array(new SharedArrayBuffer(8));
  readonly #lines: Line[] = [];
  readonly #requests: MessagePort;
  /** Final, because an answer that came late would be taken for that of the next request. */
  #failure: Error | undefined;

  constructor() {
    const requests = new MessageChannel();
    const events = new MessageChannel();
    new Worker(RELAY_SOURCE, {
      eval: true,
      // The application's loaders and flags have no business here.
      execArgv: [],
      env: {},
      workerData: {
        koffiPath: koffiPath(),
        counters: this.#counters,
        requests: requests.port2,
        events: events.port2,
      },
      transferList: [requests.port2, events.port2],
    }).unref();
    this.#requests = requests.port1;
    events.port1.on('message', (interrupt: Interrupt) => void this.#deliver(interrupt)).unref();
  }

  /** The number that the next interrupt will get. */
  get raised(): number {
    return Atomics.load(this.#counters, RAISED);
  }

  /** Blocks until the relay has made the pointer, because linking is synchronous. */
  addLine(): Line {
    if (this.#failure) throw this.#failure;
    Atomics.store(this.#counters, ANSWERED, 0);
    this.#requests.postMessage(this.#lines.length);
    Atomics.wait(this.#counters, ANSWERED, 0, ANSWER_TIMEOUT_MS);
    const answer: unknown = receiveMessageOnPort(this.#requests)?.message;
    if (typeof answer !== 'bigint') {
      const remedy = 'Let this process start worker threads, or poll getIntCount instead.';
      this.#failure = loadFailed('The thread for interrupts', answer ?? 'it did not start', remedy);
      throw this.#failure;
    }
    const line = { pointer: answer, handler: null, since: 0 };
    this.#lines.push(line);
    return line;
  }

  /** Lets a callback that is under way return, since the relay's end would crash it. */
  waitUntilQuiet(): void {
    for (let attempt = 0; attempt < QUIET_ATTEMPTS; attempt++) {
      const before = this.raised;
      Atomics.wait(this.#counters, RAISED, before, QUIET_MS);
      if (this.raised === before) return;
    }
  }

  /** A handler's failure is only reported: it must not end a process that is moving a machine. */
  async #deliver([line, number, card, node]: Interrupt): Promise<void> {
    const { handler, since } = this.#lines[line]!;
    // The numbers wrap round after 25 days at 1 kHz.
    if (((number - since) | 0) < 0) return;
    this.#lines[line]!.since = number;
    try {
      await handler?.(card, node);
    } catch (error) {
      warnOfHandler(error, card, node);
    }
  }
}
