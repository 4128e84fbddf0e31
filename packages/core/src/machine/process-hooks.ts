/** Stops the machines of a process that is ending. */
import { constants } from 'node:os';
import { attempt, messageOf } from '../connection/errors.js';

export interface Guarded {
  /** Begins to stop all motion. The process may go on. */
  stop(why: string): void;
  /** Stops and closes before it returns, and gives what went wrong. */
  closeNow(why: string): unknown[];
}

const SIGNALS: readonly NodeJS.Signals[] = [
  'SIGINT',
  'SIGTERM',
  'SIGHUP',
  ...(process.platform === 'win32' ? (['SIGBREAK'] as const) : []),
];
// Marks our listener for other copies of this package, which must not take it for the user's.
const OURS = Symbol.for('pci-dmc.signalListener');
const guarded = new Set<Guarded>();

function stopAll(why: string): void {
  for (const system of guarded) attempt(() => system.stop(why));
}

function closeAll(why: string): void {
  // All ramps begin before any system is waited for.
  const systems = [...guarded];
  for (const system of systems.slice(1)) attempt(() => system.stop(why));
  for (const system of systems) {
    const errors: unknown[] = [];
    attempt(() => errors.push(...system.closeNow(why)), errors);
    for (const error of errors) console.error(`pci-dmc: while closing: ${messageOf(error)}`);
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

function onSignal(signal: NodeJS.Signals): void {
  const why = `the process got ${signal}.`;
  // A handler of the user's decides whether the process ends, and with which code.
  if (process.listeners(signal).some((listener) => !(OURS in listener))) return stopAll(why);
  closeAll(why);
  if (process.listenerCount(signal) > 0) return;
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
  }
  guarded.add(system);
}

export function unguard(system: Guarded): void {
  if (!guarded.delete(system) || guarded.size > 0) return;
  for (const signal of SIGNALS) process.off(signal, onSignal);
  process.off('exit', onExit).off('uncaughtExceptionMonitor', onUncaught);
}
