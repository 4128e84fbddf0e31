/** A host runs its clients' systems. This adds the members that belong to the client's process. */
import type { Assumptions, Clock, Driver } from '@pci-dmc/ffi';
import { providerOf, type Provider } from '@pci-dmc/ffi/internal';
import { sealApi } from '../connection/connection.js';
import { createApi } from '../connection/create-api.js';
import { closedError, orElse, unclosedError } from '../connection/errors.js';
import type { Machine } from './description.js';
import { guard, unguard, type Guarded } from './process-hooks.js';
import type { System } from './system.js';

/** A client's view of the machine, which is in the host. */
interface HostedView {
  readonly system: System;
  /** Begins to stop what the client moves, and writes the safe outputs. */
  secure(why: string): void;
  /** `whileReadable` runs once the axes stand. */
  close(whileReadable: () => Promise<void>): Promise<void>;
  /** Ends the connection. Unless that is `orderly`, the host acts as after a death. */
  leave(orderly: boolean): void;
}

export interface SystemHost extends Provider {
  openView(driver: Driver, machine: Machine | undefined): Promise<HostedView>;
}

/** The options of `openSystem`, checked. */
interface HostedOptions {
  readonly driver: Driver;
  readonly machine: Machine | undefined;
  readonly clock: Clock;
  readonly stopOnExit: boolean;
  /** Only those that were given. */
  readonly assumptions: Assumptions;
}

export function hostOf(driver: Driver): SystemHost | undefined {
  const provider = providerOf(driver);
  return provider?.kind === 'host' ? (provider as SystemHost) : undefined;
}

/** The host runs every motion, and so by its own assumptions. */
function warnOfAssumptions(system: System, asked: Assumptions): void {
  const names = Object.keys(asked) as (keyof Assumptions)[];
  const differing = names.filter((name) => asked[name] !== system.assumptions[name]);
  if (differing.length === 0) return;
  process.emitWarning(
    `The host assumes otherwise about ${differing.join(', ')}, and its values hold. Put yours in its machine file.`,
    'PciDmcWarning',
  );
}

export async function openHosted(host: SystemHost, options: HostedOptions): Promise<System> {
  const { driver, machine, clock, stopOnExit, assumptions } = options;
  const view = await host.openView(driver, machine);
  const { system } = view;
  const api = createApi(driver);
  const closeListeners = new Set<() => void | Promise<void>>();
  const errors: unknown[] = [];
  let closing: Promise<void> | undefined;

  function leave(orderly: boolean): void {
    unguard(guarded);
    sealApi(api);
    view.leave(orderly);
  }

  const guarded: Guarded = {
    // A host that has gone cannot be asked, and the program's next call says so.
    stop: (why) => orElse(() => view.secure(why), undefined),
    closeNow(why) {
      closing ??= Promise.resolve();
      guarded.stop(why);
      leave(false);
      return [];
    },
  };

  async function tellListeners(): Promise<void> {
    for (const listener of [...closeListeners]) {
      try {
        if (closeListeners.delete(listener)) await listener();
      } catch (error) {
        errors.push(error);
      }
    }
  }

  async function close(): Promise<void> {
    await view.close(tellListeners).catch((error: unknown) => {
      errors.push(...(error instanceof AggregateError ? error.errors : [error]));
    });
    // If the host has gone, or has closed the view already, it did not ask for them.
    await tellListeners();
    leave(true);
    if (errors.length > 0) throw unclosedError(errors);
  }

  const own = {
    api,
    driver,
    clock,
    get closed() {
      return closing !== undefined;
    },
    onClose(listener) {
      if (closing) throw closedError();
      const mine = (): void | Promise<void> => listener();
      closeListeners.add(mine);
      return () => void closeListeners.delete(mine);
    },
    close: (): Promise<void> => closing?.catch(() => undefined) ?? (closing = close()),
    [Symbol.asyncDispose]: (): Promise<void> => system.close(),
  } satisfies Partial<System>;
  Object.defineProperties(system, Object.getOwnPropertyDescriptors(own));
  warnOfAssumptions(system, assumptions);
  if (stopOnExit) guard(guarded);
  return system;
}
