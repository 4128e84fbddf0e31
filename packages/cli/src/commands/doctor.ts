import { findHost } from '@pci-dmc/host';
import type { Command } from 'commander';
import { ExitCode } from '../failures.js';
import { checkOutput } from '../files/output.js';
import { writeBugReport } from '../machine/bug-report.js';
import { runChecks, type Check } from '../machine/checkup.js';
import { hostName } from '../machine/hosts.js';
import { localTime } from '../terminal/words.js';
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
    .description("check the platform, Delta's DLLs, the cards and a host")
    .option('--report [file]', 'also pack versions, the machine file and the log into a ZIP file')
    .option('--force', 'replace that file');
  addHelp(
    command,
    'It opens the library, counts the cards and closes it. It boots no card, so use\n"dmc scan" to check the ring.',
    [
      'dmc doctor',
      'dmc --machine machine.yaml doctor --report',
      'dmc doctor --library C:\\Delta\\PCI_DMC_x64.dll --machine machine.yaml',
    ],
  ).action(async ({ report, force }: { report?: string | true; force?: boolean }) => {
    const session = begin();
    const stamp = localTime(Date.now()).slice(0, 19).replace(/[-:]/g, '').replace(' ', '-');
    const file = report === true ? `dmc-report-${stamp}.zip` : report;
    if (file !== undefined) checkOutput(file, force);
    if (session.host) session.announce(session.host.machine);
    const checks = runChecks(
      session,
      session.host ?? (await findHost({ name: hostName(session.environment, session.options) })),
    );
    const failure = checks.find(({ result }) => result === 'failed');
    const loaded = checks.some(({ name, result }) => name === 'cards' && result !== 'skipped');
    session.exitCode = failure?.exitCode ?? ExitCode.Done;
    const results = checks.map(({ exitCode: _, ...check }) => check);
    const contents = file === undefined ? undefined : await writeBugReport(file, session, results);
    session.terminal.report(
      { ok: !failure, checks: results, ...(contents && { report: { file, contents } }) },
      [
        ...(loaded || session.options.sim || session.host
          ? []
          : ['Real hardware, which cannot be reached.']),
        ...checks.flatMap(describe),
        ...(contents
          ? ['', `Wrote ${file}, which holds:`, ...contents.map((name) => `  ${name}`)]
          : []),
      ],
    );
  });
}
