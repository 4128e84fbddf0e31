/**
 * Signals and the end of the process reach the main thread alone, and Node then ends workers without
 * running their exit listeners. So the main thread stands guard for the systems of its workers.
 */
import {
  BroadcastChannel,
  getEnvironmentData,
  receiveMessageOnPort,
  setEnvironmentData,
  threadId,
  type MessagePort,
  type Worker,
} from 'node:worker_threads';
import { sharedInteger } from './shared-memory.js';

export interface Guarded {
  /** Begins to stop all motion. The process may go on. */
  stop(why: string): void;
  /** Stops and closes before it returns, and gives what went wrong. */
  closeNow(why: string): unknown[];
}

/** Other copies of this package listen too: raise the version when the messages change. */
const NAME = 'pci-dmc worker guard, version 1';
const [OPEN, CLOSING, CLOSED] = [0, 1, 2];
const ANSWER_MS = 5000;
/** Longer than any ramp. */
const CLOSING_MS = 1_100_000;

/** A worker tells of each change of its `state`. The main thread gives an `order`. */
interface Message {
  readonly thread: number;
  readonly state?: Int32Array;
  readonly order?: keyof Guarded;
  readonly why?: string;
}

function openChannel(receive: (message: Message) => void): BroadcastChannel {
  const channel = new BroadcastChannel(NAME);
  channel.onmessage = (event) => receive((event as { data: Message }).data);
  return channel.unref();
}

function warn(message: string): void {
  process.emitWarning(message, 'UnguardedWorkerWarning');
}

function standIn(channel: BroadcastChannel, thread: number, state: Int32Array): Guarded {
  return {
    stop: (why) => channel.postMessage({ thread, order: 'stop', why }),
    closeNow(why) {
      channel.postMessage({ thread, order: 'closeNow', why });
      Atomics.wait(state, 0, OPEN, ANSWER_MS);
      Atomics.wait(state, 0, CLOSING, CLOSING_MS);
      if (Atomics.load(state, 0) === CLOSED) return [];
      return [new Error(`Worker ${thread} did not answer, so its axes were not stopped.`)];
    },
  };
}

/** For the main thread. It does nothing more until a worker is started. */
export function guardWorkers(
  guard: (systems: Guarded) => void,
  unguard: (systems: Guarded) => void,
  onExit: () => void,
): void {
  const listening = sharedInteger();
  const open = new Map<Int32Array, { thread: number; systems: Guarded }>();
  let channel: BroadcastChannel | undefined;

  function receive({ thread, state }: Message): void {
    if (state && Atomics.load(state, 0) !== CLOSED) {
      const systems = standIn(channel!, thread, state);
      open.set(state, { thread, systems });
      guard(systems);
    }
    for (const [known, { systems }] of open)
      if (Atomics.load(known, 0) === CLOSED && open.delete(known)) unguard(systems);
  }

  function catchUp(): void {
    for (let next; (next = receiveMessageOnPort(channel as unknown as MessagePort));)
      receive(next.message as Message);
  }

  function onWorkerExit(ended: number): void {
    catchUp();
    for (const [state, { thread, systems }] of open) {
      if (thread !== ended) continue;
      open.delete(state);
      unguard(systems);
      warn(`Worker ${thread} was terminated with a system open, so its axes were not stopped.`);
    }
  }

  setEnvironmentData(NAME, listening);
  process.on('worker', (worker: Worker) => {
    worker.once('exit', onWorkerExit.bind(null, worker.threadId));
    if (channel) return;
    channel = openChannel(receive);
    // A listener that `catchUp` adds comes too late for the exit that is under way.
    process.prependListener('exit', () => {
      const known = open.size;
      catchUp();
      if (open.size > known) onExit();
    });
    Atomics.store(listening, 0, 1);
  });
}

let warned = false;

/** For a worker, until the returned function is called. */
export function askMainThreadToGuard(systems: Guarded): () => void {
  const listening = getEnvironmentData(NAME) as Int32Array | undefined;
  if (!listening || Atomics.load(listening, 0) === 0) {
    if (!warned) {
      warn(
        "A system is open in a worker thread, and nothing will stop its axes on a signal or when the main thread ends. Import '@pci-dmc/core' in the main thread before it starts the worker.",
      );
    }
    warned = true;
    return () => undefined;
  }
  const state = sharedInteger();
  const become = (next: number): void => {
    Atomics.store(state, 0, next);
    Atomics.notify(state, 0);
  };
  const channel = openChannel(({ thread, order, why }) => {
    if (thread !== threadId || !order) return;
    if (order === 'closeNow') become(CLOSING);
    systems[order](why!);
  });
  channel.postMessage({ thread: threadId, state });
  return () => {
    become(CLOSED);
    channel.postMessage({ thread: threadId });
    channel.close();
  };
}
