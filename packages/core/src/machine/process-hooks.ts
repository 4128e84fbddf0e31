/** Stops the machines of a process that is ending. */
import { writeSync } from 'node:fs';
import { constants } from 'node:os';
import { isMainThread } from 'node:worker_threads';
import { attempt, messageOf, orElse } from '../connection/errors.js';
import { askMainThreadToGuard, guardWorkers, type Guarded } from '../threads/worker-guard.js';

export type { Guarded };

const SIGNALS: readonly NodeJS.Signals[] = [
  'SIGINT',
  'SIGTERM',
  'SIGHUP',
  ...(process.platform === 'win32' ? (['SIGBREAK'] as const) : []),
];
// Marks our listener for other copies of this package, which must not take it for the user's.
const OURS = Symbol.for('pci-dmc.signalListener');
const guarded = new Set<Guarded>();
let dismissMainThread: (() => void) | undefined;

function stopEach(systems: readonly Guarded[], why: string): void {
  const errors: unknown[] = [];
  for (const system of systems) attempt(() => system.stop(why), errors);
  errors.forEach(report);
}

function stopAll(why: string): void {
  stopEach([...guarded], why);
}

function report(error: unknown): void {
  const line = `pci-dmc: while closing: ${messageOf(error)}`;
  // A worker's console needs the main thread, which is blocked or gone.
  if (isMainThread) console.error(line);
  else orElse(() => writeSync(2, `${line}\n`), 0);
}

function closeAll(why: string): void {
  // All ramps begin before any system is waited for.
  const systems = [...guarded];
  stopEach(systems.slice(1), why);
  for (const system of systems) {
    const errors: unknown[] = [];
    attempt(() => errors.push(...system.closeNow(why)), errors);
    for (const error of errors) report(error);
    unguard(system);
  }
}

function onExit(): void {
  closeAll('the process is ending.');
}

function onUncaught(): void {
  // Without a handler of the user's, the exit comes next.
  if (
    process.listenerCount('uncaughtException') > 0 ||
    process.hasUncaughtExceptionCaptureCallback()
  ) {
    stopAll('an exception was not caught.');
  }
}

/**
 * signal-exit, which execa, ora and others load, ends the process only if its listeners are the
 * last. They are no handlers of the user's, or each side would wait for the other. Its versions 3
 * and 4 publish their number in these two places.
 */
function listenersOfSignalExit(signal: NodeJS.Signals): number {
  if (signal === 'SIGBREAK') return 0;
  const emitters: ({ count?: number } | undefined)[] = [
    Reflect.get(process, '__signal_exit_emitter__'),
    Reflect.get(globalThis, Symbol.for('signal-exit emitter')),
  ];
  return emitters.reduce((sum, emitter) => sum + (emitter?.count ?? 0), 0);
}

function onSignal(signal: NodeJS.Signals): void {
  const why = `the process got ${signal}.`;
  // A handler of the user's decides whether the process ends, and with which code.
  const others = process.listeners(signal).filter((listener) => !(OURS in listener));
  if (others.length > listenersOfSignalExit(signal)) return stopAll(why);
  closeAll(why);
  // The listeners that are left end the process. Two versions of signal-exit take a round each.
  if (process.listenerCount(signal) > 0)
    return process.nextTick(() => process.emit(signal, signal));
  // Dying of the signal gives the parent the status that it expects. Windows cannot do that.
  if (process.platform === 'win32') process.exit(128 + constants.signals[signal]);
  process.kill(process.pid, signal);
}
Object.assign(onSignal, { [OURS]: true });

export function guard(system: Guarded): void {
  if (guarded.size === 0) {
    // First in line, so that the axes stop before a handler of the user's can block or exit.
    for (const signal of SIGNALS) process.prependListener(signal, onSignal);
    process.on('exit', onExit).on('uncaughtExceptionMonitor', onUncaught);
    if (!isMainThread)
      dismissMainThread = askMainThreadToGuard({
        stop: stopAll,
        closeNow: (why) => (closeAll(why), []),
      });
  }
  guarded.add(system);
}

export function unguard(system: Guarded): void {
  if (!guarded.delete(system) || guarded.size > 0) return;
  for (const signal of SIGNALS) process.off(signal, onSignal);
  process.off('exit', onExit).off('uncaughtExceptionMonitor', onUncaught);
  dismissMainThread?.();
}

// The one effect of importing the package: a worker cannot reach the main thread by itself.
if (isMainThread) guardWorkers(guard, unguard, onExit);
