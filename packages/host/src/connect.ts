import { basename } from 'node:path';
import { checkFlag, checkOptions, finite, refuse } from '@pci-dmc/core/internal';
import type { CompleteDriver } from '@pci-dmc/ffi';
import { PROVIDER } from '@pci-dmc/ffi/internal';
import { createHostDriver } from './client/driver.js';
import { Line } from './client/line.js';
import { hostProvider } from './client/provider.js';
import { awaitLocalHandover, Session } from './client/session.js';
import { Message, TIMEOUT_MS, VERSION } from './generated/protocol.js';
import { checkName } from './protocol/address.js';
import type { HostInfo, Role } from './protocol/info.js';
import { MAX_SILENCE_MS, MIN_SILENCE_MS } from './protocol/messages.js';

/** The options of `findHost`. */
export interface FindOptions {
  /** Default: the variable `PCI_DMC_HOST`, and then `default`. */
  readonly name?: string;
}

/** The options of `connect`. */
export interface ConnectOptions extends FindOptions {
  /** Default: `control`. */
  readonly role?: Role;
  /** What other clients are told about this one. Default: the name of the script. */
  readonly label?: string;
  /** True refuses a host that has a real card, and false one that has a simulator. Default: either will do. */
  readonly simulated?: boolean;
  /**
   * If this thread's event loop stands still for so long, the host acts as if the process had died,
   * and takes its control away. From 20 ms. Default: no limit.
   */
  readonly silenceMs?: number;
  /** Opening and closing the system leave the outputs as they are. A death or a signal still writes the safe ones. */
  readonly keepOutputs?: boolean;
  /** How long a call waits for a host that does not answer. Default: 10,000. */
  readonly timeoutMs?: number;
}

/** A host's driver. It can stand in for the options of `openSystem`, or be spread into them. */
export interface HostConnection extends AsyncDisposable {
  readonly driver: CompleteDriver;
  readonly role: Role;
  /** The host as it was on connecting. */
  readonly host: HostInfo;
  /** The host as it is now. */
  describe(): HostInfo;
  /** Begins to stop every axis, whoever moves it, each on the ramp of its motion. */
  stop(): void;
  /** Leaves the host, which stops what this client still moves. Closing the system does this too. */
  close(): void;
}

const sessions = new WeakMap<object, Session>();

const KEYS = ['name', 'role', 'label', 'simulated', 'silenceMs', 'keepOutputs', 'timeoutMs'];

/**
 * Joins a host that this user runs on this computer.
 *
 * @throws {@link HostError} if none runs, or if another client has control.
 */
export async function connect(options: ConnectOptions = {}): Promise<HostConnection> {
  const call = { name: 'connect' };
  const {
    role = 'control',
    label = basename(process.argv[1] ?? 'node'),
    simulated,
    silenceMs,
    keepOutputs = false,
    timeoutMs = TIMEOUT_MS,
  } = checkOptions(call, options, KEYS);
  const name = checkName(call, options.name);
  if (role !== 'control' && role !== 'watch') refuse(call, 'role', role, '"control" or "watch"');
  if (typeof label !== 'string') refuse(call, 'label', label, 'a string');
  if (simulated !== undefined) checkFlag(call, 'simulated', simulated);
  if (silenceMs !== undefined) finite(call, 'silenceMs', silenceMs, MIN_SILENCE_MS, MAX_SILENCE_MS);
  checkFlag(call, 'keepOutputs', keepOutputs);
  finite(call, 'timeoutMs', timeoutMs, MIN_SILENCE_MS, MAX_SILENCE_MS);

  await awaitLocalHandover(name, role);
  const hello = { version: VERSION, role, label, pid: process.pid, simulated, silenceMs };
  const session = new Session(name, hello, timeoutMs);
  const driver = Object.assign(createHostDriver(session), {
    [PROVIDER]: hostProvider(session, keepOutputs),
  });
  sessions.set(driver, session);
  const describe = (): HostInfo => session.line.ask(Message.describe, { whole: true });
  const close = (): void => driver._DMC_01_close();
  return {
    driver,
    role,
    host: describe(),
    describe,
    stop: () => void session.line.ask(Message.stop),
    close,
    [Symbol.asyncDispose]: async () => close(),
  };
}

/**
 * Asks a host what it serves, without taking a role. Undefined if none of that name runs.
 *
 * @throws {@link HostError} if one runs but does not answer.
 */
export async function findHost(options: FindOptions = {}): Promise<HostInfo | undefined> {
  const call = { name: 'findHost' };
  const line = Line.open(checkName(call, checkOptions(call, options, ['name']).name), TIMEOUT_MS);
  try {
    return line?.ask<HostInfo>(Message.describe, { whole: true });
  } finally {
    line?.close();
  }
}

/**
 * The controls of a simulated host. They are those of `Simulator` in `@pci-dmc/sim`, but for
 * `driver` and `run`, and need no control of the machine.
 *
 * @throws {@link HostError} if the host has a real card, or does not offer them.
 */
export function simulatorOf(connection: HostConnection): unknown {
  const session =
    sessions.get(connection?.driver) ??
    refuse({ name: 'simulatorOf' }, 'connection', connection, 'what connect gives');
  return session.objects().session.simulator;
}
