/** Builds the simulated machine of a sequence. */
import { ASSUMED } from '@pci-dmc/ffi';
import { createSimulator } from '@pci-dmc/sim';
import { randomAssumptions } from '../../packages/sim/test/fixtures/random-card.js';
import { FEATURES } from './features/index.js';

const COARSE_TICK_MS = 16;
/** The library of the manual, which has no batch reads. */
const OLD_LIBRARY_YEAR = 2012;

/** A clock whose timers fire only on the ticks of a system timer, as on Windows. */
function coarseClock(clock) {
  const toTick = (ms) => {
    const now = clock.now();
    return Math.ceil((now + Math.max(1, ms)) / COARSE_TICK_MS) * COARSE_TICK_MS - now;
  };
  return {
    now: clock.now,
    after: (ms, ...rest) => clock.after(toTick(ms), ...rest),
    every: (ms, ...rest) => clock.every(Math.max(ms, COARSE_TICK_MS), ...rest),
    sleep: (ms, signal) => clock.sleep(toTick(ms), signal),
  };
}

/** Gives the simulator, the options of `openSystem`, and what the referee must know of the timing. */
export function buildRig(seed, setup) {
  const machine = { cards: [{ id: 0, nodes: [] }], axes: [], inputs: [], outputs: [] };
  for (const feature of FEATURES) feature.build?.(machine, setup);
  const { card, timers, callMs, batchReads } = setup;
  const assumptions = card === 'usual' ? {} : (setup.assumptions ?? randomAssumptions(seed));
  const libraryYear = batchReads ? undefined : OLD_LIBRARY_YEAR;
  const sim = createSimulator({ time: 'manual', machine, assumptions, callMs, libraryYear });
  const traits = { ...ASSUMED, ...assumptions };
  return {
    sim,
    machine,
    options: {
      driver: sim.driver,
      clock: timers === 'coarse' ? coarseClock(sim.clock) : sim.clock,
      pollMs: timers === 'slow' ? COARSE_TICK_MS : 1,
      machine,
      assumptions: card === 'told' ? assumptions : undefined,
      stopOnExit: false,
    },
    timing: {
      pollMs: timers === 'fine' ? 1 : COARSE_TICK_MS,
      callMs,
      linkLossFailures: Math.max(traits.linkLossFailures, ASSUMED.linkLossFailures),
      statusLagMs: traits.stageLagMs + traits.targetReachedLagMs,
      sharesTable:
        traits.ddaMask && traits.ddaOthersMove && traits.ddaMaskChanges && traits.ddaDropOut,
      linkCountResets: traits.linkCountResets,
      rowMs: traits.ddaRows ? 1 : 2,
      wrongGuesses: card === 'untold',
    },
  };
}
