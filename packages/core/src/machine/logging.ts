/** Gives a system's parts to its log. */
import { resolve } from 'node:path';
import { providerOf } from '@pci-dmc/ffi/internal';
import { EventLog } from '../log/event-log.js';
import { defaultLogFolder } from '../log/folders.js';
import type { RecordedPoint } from '../log/history.js';
import type { System } from './system.js';

function pointsOf({ inputs, outputs }: System): RecordedPoint[] {
  return (['input', 'output'] as const).flatMap((side) =>
    (side === 'input' ? inputs : outputs).map(({ name, module, bit, inverted }) => ({
      name,
      side,
      inverted,
      cycle: module.card.state.cycle,
      address: module.address,
      ...module.locate({ name: 'log' }, `${side}s`, bit),
    })),
  );
}

export function startLog(system: System, folder: string | true): EventLog {
  const { state, driver, axes } = system;
  const simulated = providerOf(driver)?.kind === 'simulator';
  let points: readonly RecordedPoint[] = [];
  return new EventLog(
    folder === true ? defaultLogFolder(simulated) : resolve(folder),
    state.connection,
    {
      source: simulated ? 'simulator' : 'hardware',
      cycles: state.cards.map(({ cycle }) => cycle),
      motors: axes.flatMap(({ motor }) => motor.sides),
      points() {
        const count = system.inputs.length + system.outputs.length;
        return count === points.length ? points : (points = pointsOf(system));
      },
    },
  );
}

/** The log that the option `log` of `openSystem` has started. */
export function logOf(system: System): EventLog | undefined {
  return system.state.log;
}
