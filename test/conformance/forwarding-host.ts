/**
 * A host and its client, in front of whichever simulator an example has. They share this thread,
 * since an example moves time on by itself, so the frames cross no socket.
 */
import { openSystem } from '@pci-dmc/core';
import { FUNCTIONS, type Driver, type DriverSymbol } from '@pci-dmc/ffi';
import { connect, serve } from '@pci-dmc/host';
import { createSimulator } from '@pci-dmc/sim';
import { CALLS } from '../../packages/host/src/generated/protocol.js';
import type { Connect } from './workbench.js';

export interface ForwardingHost {
  readonly connect: Connect;
  close(): Promise<void>;
}

const SYMBOLS = Object.keys(FUNCTIONS) as DriverSymbol[];
/** An example boots its own card. That is the serving process's part, so it bypasses the client. */
const OF_THE_OWNER = SYMBOLS.filter(
  (symbol) =>
    ['starts', 'closes'].includes(CALLS[symbol]?.[1] ?? '') ||
    /get_CardNo_seq|cardtype_errorcode/.test(symbol),
);

export async function startForwardingHost(): Promise<ForwardingHost> {
  // The host scans these, and so lets every card number through.
  const cards = Array.from({ length: 16 }, (_, id) => ({
    id,
    nodes: [{ id: 1, type: 'RM32MN' as const }],
  }));
  const scanned = createSimulator({ time: 'fast', cards });
  let target: Driver = scanned.driver;
  const forwarding = (symbols: readonly DriverSymbol[]) =>
    Object.fromEntries(
      symbols.map((symbol) => [symbol, (...args) => Reflect.apply(target[symbol], target, args)]),
    );
  const system = await openSystem({ ...scanned, driver: forwarding(SYMBOLS), stopOnExit: false });
  await serve(system);
  const driver = { ...(await connect()).driver, ...forwarding(OF_THE_OWNER) };
  return {
    connect(next) {
      target = next;
      return driver;
    },
    close() {
      target = scanned.driver;
      return system.close();
    },
  };
}
