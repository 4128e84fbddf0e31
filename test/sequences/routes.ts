/** The ways by which a sequence's calls reach the card. */
import { openSystem } from '@pci-dmc/core';

/**
 * A route's `open` gives `system(caller)`, `advance(ms)`, which lets time pass and messages arrive,
 * and `close()`. Its `pickCaller` draws who makes a call.
 */
const inProcess = {
  name: 'process',
  async open(sim, options) {
    const system = await sim.run(openSystem(options));
    return {
      system: () => system,
      advance: (ms) => sim.advanceAsync(ms),
      close: () => system.close(),
    };
  },
};

export const ROUTES = { process: inProcess };
