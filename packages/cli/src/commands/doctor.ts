import { findHost } from '@pci-dmc/host';
import type { Command } from 'commander';
import { ExitCode } from '../failures.js';
import { runChecks, type Check } from '../machine/checkup.js';
import { hostName } from '../machine/hosts.js';
import { addHelp, type Begin } from './definition.js';

function describe({ name, result, detail, remedy }: Check): string[] {
  const head = `${(result === 'failed' ? 'FAILED' : result).padEnd(9)}${name.padEnd(14)}`;
  const lines = [
    ...detail.split('\n'),
    ...(remedy?.split('\n') ?? []).map((line) => `Remedy: ${line}`),
  ];
  return lines.map((line, i) => (i === 0 ? head : ' '.repeat(head.length)) + line);
}

export function addDoctor(program: Command, begin: Begin): void {
  const command = program
    .command('doctor')
    .description("check the platform, Delta's DLLs, the cards and a host");
  addHelp(
    command,
    'It opens the library, counts the cards and closes it. It boots no card, so use\n"dmc scan" to check the ring.',
    ['dmc doctor', 'dmc doctor --library C:\\Delta\\PCI_DMC_x64.dll --machine machine.yaml'],
  ).action(async () => {
    const session = begin();
    if (session.host) session.announce(session.host.machine);
    const checks = runChecks(
      session,
      session.host ?? (await findHost({ name: hostName(session.environment, session.options) })),
    );
    const failure = checks.find(({ result }) => result === 'failed');
    const loaded = checks.some(({ name, result }) => name === 'cards' && result !== 'skipped');
    session.exitCode = failure?.exitCode ?? ExitCode.Done;
    session.terminal.report(
      { ok: !failure, checks: checks.map(({ exitCode: _, ...check }) => check) },
      [
        ...(loaded || session.options.sim || session.host
          ? []
          : ['Real hardware, which cannot be reached.']),
        ...checks.flatMap(describe),
      ],
    );
  });
}
