import { createApi, type Api } from '@pci-dmc/core';
import type { Driver, DriverSymbol } from '@pci-dmc/ffi';
import { beforeAll, describe, vi, type Mock } from 'vitest';
import { hasCompiler } from '../native/compile.js';
import { loadForwardingLibrary } from './forwarding-driver.js';
import { startForwardingHost, type ForwardingHost } from './forwarding-host.js';
import { startWorkbench, type Connect, type Workbench } from './workbench.js';

/** A way from the wrappers to the simulator. */
export interface Route {
  start(setup?: string): Workbench;
  /** Puts a mock in the simulator's place. */
  record(symbol: DriverSymbol): { api: Api; received: Mock };
}

function route(connect: Connect): Route {
  return {
    start: (setup) => startWorkbench(setup, connect),
    record(symbol) {
      const received = vi.fn(() => 0);
      return { api: createApi(connect({ [symbol]: received } as unknown as Driver)), received };
    },
  };
}

/** Declares the same tests thrice: straight on the simulator, across a real C boundary, and through a host. */
export function describeOnEachRoute(title: string, declare: (route: Route) => void): void {
  describe(`${title}, on the simulator`, () => declare(route((target) => target)));

  describe.skipIf(!hasCompiler())(`${title}, through koffi and C`, () => {
    let connect: Connect;
    beforeAll(() => {
      connect = loadForwardingLibrary();
    });
    declare(route((target) => connect(target)));
  });

  describe(`${title}, through a host`, () => {
    let host: ForwardingHost;
    beforeAll(async () => {
      host = await startForwardingHost();
      return () => host.close();
    });
    declare(route((target) => host.connect(target)));
  });
}
