import { connect, simulatorOf } from '@pci-dmc/host';
import type { Command } from 'commander';
import { CommandError, ExitCode } from '../failures.js';
import type { Session } from '../machine/session.js';
import { parseRequest, usageLines, type Request } from '../sim-controls/words.js';
import { addHelp, type Begin } from './definition.js';

const NOTE = `It needs a simulated host ("dmc --sim serve"), and no control, so it runs beside
your program. An ADDRESS is an axis's name, or [CARD:]NODE[.SLOT]. A CODE is an
alarm's name, its number, or what the drive displays, such as AL006.

Controls:
  ${usageLines().join('\n  ')}`;

type Part = Record<string, unknown>;

async function resultOf(simulator: unknown, { steps, properties }: Request): Promise<unknown> {
  let value = simulator;
  for (const { name, args } of steps) {
    const member = (value as Part)[name];
    value = args ? await Reflect.apply(member as () => unknown, value, args) : member;
  }
  if (properties) return Object.fromEntries(properties.map((it) => [it, (value as Part)[it]]));
  // What undoes a control cannot outlast this command.
  return typeof value === 'function' ? undefined : value;
}

async function control({ host, terminal }: Session, words: readonly string[]): Promise<void> {
  if (!host)
    throw new CommandError(
      'No simulated host is running. Start one with "dmc --sim serve".',
      ExitCode.NoHardware,
    );
  const request = parseRequest(words, host.machine);
  const options = { name: host.name, label: 'dmc sim', role: 'watch', simulated: true } as const;
  await using connection = await connect(options);
  const value = await resultOf(simulatorOf(connection), request).catch((error: unknown) => {
    // The simulator refuses its arguments with these.
    const refused = error instanceof RangeError || error instanceof TypeError;
    throw refused ? new CommandError(error.message) : error;
  });
  terminal.jsonHead = { source: 'simulator', host: host.name };
  terminal.report({ value: value ?? null }, value === undefined ? [] : [JSON.stringify(value)]);
}

export function addSim(program: Command, begin: Begin): void {
  const command = program
    .command('sim')
    .description('set inputs, inject faults and see true values on a simulated host')
    .argument('<control...>', 'a part of the machine, a control and its arguments');
  addHelp(command, NOTE, [
    'dmc sim input door-open set on',
    'dmc sim output valve value',
    'dmc sim axis x',
    'dmc sim axis x raise-alarm overload',
    'dmc sim node 5 lose-link',
  ]).action((words: string[]) => control(begin(), words));
}
