import { loadDriver, type Assumptions, type Clock, type Driver } from '@pci-dmc/ffi';
import { resolveAssumptions } from '@pci-dmc/ffi/internal';
import { checkFlag, refuse, type Caller } from '../calls/checks.js';
import { ArgumentError } from '../calls/errors.js';
import { checkOptions, finite } from '../calls/options.js';
import { overlay } from '../motor/settings.js';
import { Connection } from '../connection/connection.js';
import { StateError } from '../connection/errors.js';
import { realClock } from '../connection/real-clock.js';
import { scan } from '../connection/scan.js';
import { View } from '../connection/view.js';
import { checkHardware, checkMachine, configureMachine, type Machine } from './description.js';
import { hostOf, openHosted } from './hosted.js';
import { startLog } from './logging.js';
import { driversInUse, releaseLibrary } from './shutdown.js';
import { MachineState } from './state.js';
import { System } from './system.js';

/** The options of `openSystem`. A simulator can stand in for them, or be spread into them. */
export interface OpenOptions {
  /** A driver to use in place of Delta's library. */
  readonly driver?: Driver;
  /** The time that all waiting follows. Default: the computer's. */
  readonly clock?: Clock;
  /** Delta's DLL or its folder. Default: `PCI_DMC_LIBRARY`, then Delta's usual names. */
  readonly library?: string;
  /** Names and configures the axes. Opening is refused if the hardware differs from it. */
  readonly machine?: Machine;
  /** Stops the axes on a signal, an uncaught exception or the end of the process. Default: true. */
  readonly stopOnExit?: boolean;
  /** How often a running motion is checked, in milliseconds. Default: 1. A host has its own. */
  readonly pollMs?: number;
  /** Where this card differs from what the SDK assumes. They override those of `machine`. */
  readonly assumptions?: Assumptions;
  /**
   * Keeps events and recordings of faults in this folder or, with `true`, where `dmc log` looks.
   * Through a host it does nothing, since the host keeps the log. Default: false.
   */
  readonly log?: boolean | string;
}

const KEYS = [
  'driver',
  'clock',
  'library',
  'machine',
  'stopOnExit',
  'pollMs',
  'assumptions',
  'log',
];

function resolved(call: Caller, given: Assumptions | undefined): Required<Assumptions> {
  return resolveAssumptions(given, (name, problem) => {
    throw new ArgumentError(call.name, name, problem);
  });
}

/** Later sets override earlier ones. */
function assumptionsOf(call: Caller, sets: readonly (Assumptions | undefined)[]): Assumptions {
  for (const given of sets) resolved(call, given);
  return sets.reduce<Assumptions>((all, given) => overlay(all, given ?? {}), {});
}

/**
 * Starts every card and scans its ring, off the event loop. It enables and moves nothing, and never
 * falls back to a simulator. If it fails, nothing is left open.
 */
export async function openSystem(options: OpenOptions = {}): Promise<System> {
  const call = { name: 'openSystem' };
  // A simulator has keys of its own. Without a driver, a misspelt key would open the real card.
  if (options?.driver === undefined) checkOptions(call, options, KEYS);
  const { clock = realClock, library, machine, stopOnExit = true, pollMs = 1 } = options;
  if (options.driver === undefined && ('driver' in options || options.clock !== undefined)) {
    refuse(
      call,
      'driver',
      undefined,
      'a Driver; leave out both driver and clock for the real card',
    );
  }
  if (options.driver !== undefined && library !== undefined)
    throw new ArgumentError(call.name, 'library', 'cannot be given together with a driver');
  if (machine !== undefined) checkMachine(call, machine);
  checkFlag(call, 'stopOnExit', stopOnExit);
  const { log = false } = options;
  if (typeof log === 'string' ? !log.trim() : typeof log !== 'boolean')
    refuse(call, 'log', log, 'true, false or the path of a folder');
  finite(call, 'pollMs', pollMs, 1, 1000);
  const assumptions = assumptionsOf(call, [machine?.assumptions, options.assumptions]);
  const host = options.driver && hostOf(options.driver);
  if (host)
    return openHosted(host, { driver: options.driver!, machine, clock, stopOnExit, assumptions });

  const connection = new Connection(
    options.driver ?? loadDriver({ library }),
    clock,
    pollMs,
    resolved(call, assumptions),
  );
  if (driversInUse.has(connection.driver))
    throw new StateError('A system is already open on this driver. Share it, or close it first.');
  driversInUse.add(connection.driver);
  const touched: number[] = [];
  try {
    const cards = await scan(connection, touched);
    if (machine) checkHardware(machine, cards);
    const state = new MachineState(connection, cards);
    const system = new System(state, new View(connection, 'owner'));
    if (machine) configureMachine(machine, system);
    if (log) state.log = startLog(system, log);
    if (stopOnExit) system.stopOnExit();
    else state.log?.closeOnExit();
    return system;
  } catch (error) {
    await releaseLibrary(connection, touched, []);
    throw error;
  }
}
