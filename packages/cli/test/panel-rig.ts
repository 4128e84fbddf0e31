/** A panel on a simulator whose time the test moves, so that a loaded machine misses no deadline. */
import { randomUUID } from 'node:crypto';
import { openSystem } from '@pci-dmc/core';
import { loadMachineFile } from '@pci-dmc/core/machine-file';
import { serve } from '@pci-dmc/host';
import { createSimulator } from '@pci-dmc/sim';
import { servePanel } from '../src/panel/server.js';
import { DISPENSER, scratchFiles } from './workplace.js';

const file = scratchFiles();

export const MARKUP = `<img src=x onerror="document.title='run'">`;
export const node = (id: number) => ({ card: 0, node: id });

export type Rig = Awaited<ReturnType<typeof startPanel>>;

export async function startPanel({ simulated = true, yaml = DISPENSER, log = false } = {}) {
  const machine = loadMachineFile(file('m.yaml', yaml));
  const sim = createSimulator({ machine, time: 'manual', logCalls: true });
  const system = await sim.run(
    openSystem({ ...sim, machine, stopOnExit: false, log: log && file('log') }),
  );
  system.axis('table').configure({ name: MARKUP });
  system.defineInput({ name: `${MARKUP}!`, node: 5, bit: 2 });
  const host = await serve(system, { name: randomUUID(), simulated });
  const subject = { system, host, name: MARKUP, simulator: simulated ? sim : undefined };
  const server = await servePanel(subject, new URL('../dist/', import.meta.url));
  return {
    sim,
    system,
    host,
    url: server.url,
    /** Whether a stop was sent to a node since the calls were last cleared. */
    stopSent: (id: number) =>
      sim.calls.some(({ symbol, args }) => symbol.endsWith('sd_stop') && args[1] === id),
    async close() {
      server[Symbol.dispose]();
      await sim.run(system.close());
    },
  };
}
