import type { Driver, System } from '@pci-dmc/core';
import { actingFor, checkFlag, checkListener, checkOptions, refuse } from '@pci-dmc/core/internal';
import { libraryInfo } from '@pci-dmc/ffi';
import { providerOf } from '@pci-dmc/ffi/internal';
import { addressOf, checkName } from './protocol/address.js';
import { HostError } from './protocol/errors.js';
import { localHosts } from './protocol/local-hosts.js';
import type { ClientInfo } from './protocol/info.js';
import { listen } from './server/listen.js';
import { Service } from './server/service.js';

/** The options of `serve`. */
export interface ServeOptions {
  /** What clients ask for. Default: the variable `PCI_DMC_HOST`, and then `default`. */
  readonly name?: string;
  /** Says that a driver of your own is a simulator. Any driver but `createSimulator`'s counts as real. */
  readonly simulated?: boolean;
  /** The simulator behind the system. Clients in any language then get its controls. */
  readonly simulator?: { readonly driver: Driver; run<T>(promise: PromiseLike<T>): Promise<T> };
  /** `loadGcode` of `@pci-dmc/gcode`. Python clients can then run G-code, which the host reads. */
  readonly loadGcode?: (
    path: string,
    options?: { name?: string; blockDelete?: boolean },
  ) => Promise<unknown>;
  /** Moves the `simulator`'s manual time on while a client waits for the system. Default: false. */
  readonly advanceWhileWaiting?: boolean;
  /**
   * On a simulator, refuses the calls of a program that has left out a step of the card's start-up,
   * or has not activated an output module. Default: false, and each such mistake is a warning.
   */
  readonly strict?: boolean;
}

/** The serving process's hold on the machine. */
export interface Control {
  /** Lets clients take control again. It stops nothing. */
  release(): void;
}

/** A system that other processes of this user can reach. */
export interface Host extends AsyncDisposable {
  readonly name: string;
  /** False for a real card. */
  readonly simulated: boolean;
  /** The path of its socket or named pipe. */
  readonly address: string;
  readonly controller: ClientInfo | undefined;
  readonly watchers: readonly ClientInfo[];
  /** Calls the listener when the controller or the watchers change, until the returned function is called. */
  onChange(listener: () => void): () => void;
  /**
   * Keeps control for this process, so that clients can only watch. Others are told the label.
   *
   * @throws {@link HostError} if somebody has control already.
   */
  takeControl(label: string): Control;
  /** Stops every axis on its ramp, whoever moves it. The card has the stops before this returns. */
  stop(): Promise<void>;
  /** Ends every client as if it had died, and leaves the system open. */
  close(): Promise<void>;
}

const served = new WeakSet<System>();

function checkSystem(system: System, simulated: boolean): void {
  const call = { name: 'serve' };
  const library = libraryInfo(system.driver);
  if (system.closed) refuse(call, 'system', 'closed', 'open');
  if (providerOf(system.driver)?.kind === 'host' || library?.kind === 'dropIn')
    refuse(call, 'system', 'a client of another host', 'one that has the card or a simulator');
  if (library && simulated) refuse(call, 'simulated', simulated, "left out for Delta's library");
  if (served.has(system))
    throw new HostError(
      'name-taken',
      'This system has a host already, and two would each give control.',
    );
}

/**
 * Offers a system's driver to other processes of this user on this computer, until the host or the
 * system is closed. Requests are answered on this thread's event loop.
 *
 * @throws {@link HostError} if a host of that name runs already.
 */
export async function serve(system: System, options: ServeOptions = {}): Promise<Host> {
  const call = { name: 'serve' };
  if (typeof system?.onClose !== 'function')
    refuse(call, 'system', system, 'a System, as openSystem gives');
  const {
    simulated = providerOf(system.driver)?.kind === 'simulator',
    simulator,
    advanceWhileWaiting = false,
    strict = false,
    loadGcode,
  } = checkOptions(call, options, [
    'name',
    'simulated',
    'simulator',
    'advanceWhileWaiting',
    'strict',
    'loadGcode',
  ]);
  const name = checkName(call, options.name);
  checkFlag(call, 'simulated', simulated);
  checkFlag(call, 'advanceWhileWaiting', advanceWhileWaiting);
  checkFlag(call, 'strict', strict);
  checkListener(call, 'loadGcode', loadGcode);
  if (strict && !simulated) refuse(call, 'strict', strict, 'left out for a real card');
  if (
    (simulator !== undefined || advanceWhileWaiting) &&
    !(simulated && simulator?.driver === system.driver)
  )
    refuse(call, 'simulator', simulator, 'the simulator on which the system was opened');
  checkSystem(system, simulated);

  const address = addressOf(name);
  const service = new Service(system, name, simulated, {
    simulator,
    strict,
    loadGcode,
    time: advanceWhileWaiting ? simulator : undefined,
  });
  const { roster } = service;
  let closing: Promise<void> | undefined;
  served.add(system);
  const listening = listen(name, address, service);
  const close = (): Promise<void> => (closing ??= shutDown());
  const forgetSystem = system.onClose(close);

  async function shutDown(): Promise<void> {
    forgetSystem();
    if (localHosts().get(address) === service) localHosts().delete(address);
    const settled = service.close();
    await listening.then(
      (stopListening) => stopListening(),
      () => undefined,
    );
    await Promise.all([settled, service.close()]);
    served.delete(system);
  }

  try {
    await listening;
  } catch (error) {
    await close();
    throw error;
  }
  if (!closing) localHosts().set(address, service);
  return {
    name,
    simulated,
    address,
    get controller() {
      return roster.controller;
    },
    get watchers() {
      return roster.watchers;
    },
    onChange(listener) {
      checkListener({ name: 'onChange' }, 'listener', listener);
      const own = (): void => listener();
      roster.listeners.add(own);
      return () => void roster.listeners.delete(own);
    },
    takeControl(label) {
      if (typeof label !== 'string') refuse({ name: 'takeControl' }, 'label', label, 'a string');
      return { release: roster.takeControl(label) };
    },
    stop: () => actingFor('the host', () => system.stop()),
    close,
    [Symbol.asyncDispose]: close,
  };
}
