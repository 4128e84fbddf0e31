/** What overwriting one counter does to the other, and to the motor. */
import { MonitorIndex } from '@pci-dmc/ffi';
import type { Bench, Checks } from '../bench/bench.js';
import { yesOrNo } from '../bench/finding.js';
import type { Steps } from '../bench/pace.js';

/** Monitor 18 counts this many in a turn. */
const INDEX_COUNTS = 10_000;

type Changes = Record<'position' | 'command' | 'shaft', boolean>;

/** Raises one counter of the standing motor, tells what has changed, and puts both back. */
function* changesBy(bench: Bench, counter: 'position' | 'command'): Steps<Changes> {
  const { api, at, motor } = bench;
  // Small, since a motor that does follow the counter leaps by this much.
  const step = motor.noise + 1;
  const shaft = (): number => ((api.getMonitor(at) << 16) >> 16) / INDEX_COUNTS;
  api.setMonitor(at, { index: MonitorIndex.IndexOffset });
  yield* bench.wait(300);
  const [before, shaftBefore] = [bench.last, shaft()];
  const [position, command] = [api.getPosition(at), api.getCommand(at)];
  try {
    if (counter === 'position') api.setPosition(at, { position: position + step });
    else api.setCommand(at, { command: command + step });
    yield* bench.wait(100);
    const shows = (pulses: number): boolean => Math.abs(pulses) >= step / 2;
    return {
      position: shows(bench.last.position - before.position),
      command: shows(bench.last.command - before.command),
      shaft: shows((((shaft() - shaftBefore + 1.5) % 1) - 0.5) * motor.turn),
    };
  } finally {
    api.setPosition(at, { position });
    api.setCommand(at, { command });
  }
}

function listed(changes: Changes): string {
  const changed = Object.entries(changes).filter(([, shows]) => shows);
  return changed.map(([name]) => `the ${name}`).join(' and ') || 'nothing';
}

export const COUNTER_CHECKS: Checks = {
  positionSetsCommand: {
    motors: 1,
    *measure(bench) {
      const changes = yield* changesBy(bench, 'position');
      const sound = changes.position && !changes.shaft;
      return yesOrNo(sound && changes.command, `set_position changes ${listed(changes)}`, sound);
    },
  },

  separateCounters: {
    motors: 1,
    *measure(bench) {
      const changes = yield* changesBy(bench, 'command');
      const alone = changes.command && !changes.position && !changes.shaft;
      return yesOrNo(alone, `set_command changes ${listed(changes)}`);
    },
  },
};
