import type { HostConnection } from '@pci-dmc/host';
import type { Command } from 'commander';
import { lastFaultIn } from '../files/log.js';
import { chooseAxis, findAxes } from '../machine/axes.js';
import { pause, WATCH } from '../machine/session.js';
import { takeSnapshot } from '../machine/snapshot.js';
import { milliseconds } from '../terminal/arguments.js';
import { entryData, entryLine } from '../terminal/events.js';
import { addHelp, AXIS_HELP, ONLY_LOOKS, type Begin } from './definition.js';

export function addStatus(program: Command, begin: Begin): void {
  const command = program
    .command('status')
    .description('show the axes, the I/O and the last fault')
    .argument('[axes...]', `only these axes: ${AXIS_HELP}`)
    .option('-w, --watch', 'keep it up to date until Ctrl-C; a pipe gets each change')
    .option('--period <ms>', 'how often to look', milliseconds('--period'), 100);
  addHelp(command, `Lag is the following error.\n${ONLY_LOOKS}`, [
    'dmc --sim status',
    'dmc --machine machine.yaml status --watch',
    'dmc status 1 2 --watch --json > log.jsonl',
  ]).action((names: string[], { watch, period }: { watch?: boolean; period: number }) => {
    const session = begin();
    const { terminal, signal, logFolder } = session;
    const earlierFault = lastFaultIn(logFolder);
    const choices = names.map((name) => chooseAxis(session.machine, name));
    let connection: HostConnection | undefined;
    const access = { ...WATCH, onConnect: (own: HostConnection) => (connection = own) };
    return session.use(async (system) => {
      const chosen = choices.length > 0 ? findAxes(system, choices) : undefined;
      const start = system.clock.now();
      for (let shown = ''; ; await pause(system, period, signal)) {
        const host = connection?.describe();
        const snapshot = takeSnapshot(system, chosen, host);
        const fault = host?.log?.lastFault ?? earlierFault;
        const data = { ...snapshot.data, ...(fault && { lastFault: entryData(fault, logFolder) }) };
        const lines = [
          ...snapshot.lines,
          ...(fault ? ['', 'Last fault:', entryLine(fault, logFolder)] : []),
        ];
        if (!watch) return terminal.report(data, lines);
        const time = Math.round(system.clock.now() - start) / 1000;
        const current = JSON.stringify(data);
        if (current !== shown) {
          if (terminal.interactive) terminal.live([...lines, '', 'Ctrl-C ends.']);
          else terminal.report({ time, ...data }, ['', `At ${time} s:`, ...lines.slice(1)]);
        }
        shown = current;
        if (signal.aborted) return;
      }
    }, access);
  });
}
