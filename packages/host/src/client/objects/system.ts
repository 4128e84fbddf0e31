/** A client's `System`: the host's object, with the members that belong to this process. */
import { createApi, StateError, type Driver, type System } from '@pci-dmc/core';
import {
  attempt,
  closedError,
  guard,
  sealApi,
  unclosedError,
  unguard,
  type Guarded,
  type HostedOptions,
} from '@pci-dmc/core/internal';
import type { Session } from '../session.js';

/** The host runs every motion, and so by its own assumptions. */
function warnOfAssumptions(system: System, asked: HostedOptions['assumptions']): void {
  const differing = Object.entries(asked).filter(
    ([name, value]) => value !== system.assumptions[name as keyof typeof asked],
  );
  if (differing.length === 0) return;
  const names = differing.map(([name]) => name).join(', ');
  process.emitWarning(
    `The host assumes otherwise about ${names}, and its values hold. Put yours in its machine file.`,
    'PciDmcWarning',
  );
}

export function openHostedSystem(
  driver: Driver,
  session: Session,
  { machine, clock, stopOnExit, assumptions }: HostedOptions,
  keepOutputs: boolean,
): System {
  const remote = session.objects();
  let system: System;
  try {
    system = remote.session.openSystem({ machine, keepOutputs });
  } catch (error) {
    // A second system's refusal must leave the first its line.
    if (!(error instanceof StateError && session.hasSystem)) driver._DMC_01_close();
    throw error;
  }
  session.hasSystem = true;
  const api = createApi(driver);
  const closeListeners = new Set<() => void | Promise<void>>();
  let closing: Promise<void> | undefined;

  function leave(): void {
    unguard(guarded);
    remote.readLastValues();
    remote.end(closedError);
    sealApi(api);
  }

  const guarded: Guarded = {
    stop: (why) => void attempt(() => remote.session.secure(why)),
    closeNow(why) {
      closing ??= Promise.resolve();
      guarded.stop(why);
      leave();
      // With no word of closing, so that the host sees the stops through as after a death.
      session.end();
      return [];
    },
  };

  async function close(): Promise<void> {
    const errors: unknown[] = [];
    const keep = (error: unknown): void =>
      void errors.push(...(error instanceof AggregateError ? error.errors : [error]));
    async function tellListeners(): Promise<void> {
      for (const listener of [...closeListeners]) {
        if (!closeListeners.delete(listener)) continue;
        try {
          await listener();
        } catch (error) {
          errors.push(error);
        }
      }
    }
    await remote.session.closeSystem([tellListeners]).catch(keep);
    // If the host has gone, or has closed the system already, it did not ask for them.
    await tellListeners();
    remote.takeNews();
    const stillOurs = session.owns(remote);
    leave();
    if (stillOurs) driver._DMC_01_close();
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
