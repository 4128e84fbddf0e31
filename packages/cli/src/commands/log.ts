import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  axesOf,
  defaultLogFolder,
  isFault,
  LOG_KINDS,
  type LogEntry,
} from '@pci-dmc/core/internal';
import type { Command } from 'commander';
import { CommandError } from '../failures.js';
import { eventFilesOf, folderOf, LogReader } from '../files/log.js';
import { hostName } from '../machine/hosts.js';
import type { Session } from '../machine/session.js';
import { entryData, entryLine } from '../terminal/events.js';
import { moment } from '../terminal/moments.js';
import { addHelp, type Begin } from './definition.js';

const FOLLOW_MS = 200;

interface LogOptions {
  readonly since?: number;
  readonly until?: number;
  readonly axis?: readonly string[];
  readonly kind?: readonly string[];
  readonly faults?: boolean;
  readonly follow?: boolean;
}

function addKinds(text: string, earlier: readonly string[] = []): string[] {
  const kinds = text.split(',').map((kind) => kind.trim());
  const unknown = kinds.find((kind) => !LOG_KINDS.includes(kind));
  if (unknown === undefined) return [...earlier, ...kinds];
  throw new CommandError(
    `There is no kind ${JSON.stringify(unknown)}. Kinds: ${LOG_KINDS.join(', ')}.`,
  );
}

function matches(entry: LogEntry, options: LogOptions): boolean {
  const { since = -Infinity, until = Infinity, axis, kind, faults } = options;
  const time = Date.parse(entry.time);
  return (
    time >= since &&
    time <= until &&
    (!axis || axesOf(entry).some((name) => axis.includes(name))) &&
    (!kind || kind.includes(entry.kind)) &&
    (!faults || isFault(entry))
  );
}

/** Refuses a place without a log, since silence would read as "nothing happened". */
function findLog(
  { environment, options }: Session,
  given: string | undefined,
  follow = false,
): string {
  const usual = (simulated: boolean): string =>
    defaultLogFolder(simulated, hostName(environment, options));
  const place = given === undefined ? usual(options.sim === true) : resolve(given);
  if (eventFilesOf(place).length > 0) return place;
  const remedy =
    given === undefined && !options.sim && eventFilesOf(usual(true)).length > 0
      ? 'The simulator has one: add --sim.'
      : '"dmc serve" keeps one, and so does openSystem with the option log.';
  const problem = `There is no log in ${place}. ${remedy}`;
  if (!follow) throw new CommandError(problem);
  environment.stderr.write(`dmc: ${problem} Waiting for it.\n`);
  return place;
}

async function showLog(
  session: Session,
  given: string | undefined,
  options: LogOptions,
): Promise<void> {
  const { terminal, environment, signal } = session;
  if (options.since! > options.until!) throw new CommandError('--since is later than --until.');
  const place = findLog(session, given, options.follow);
  const folder = folderOf(place);
  const reader = new LogReader(place, (problem) => terminal.warn(`dmc: ${problem}`));
  const showNews = (): number => {
    const entries = [...reader.news()].filter((entry) => matches(entry, options));
    for (const entry of entries)
      terminal.report(entryData(entry, folder), [entryLine(entry, folder)]);
    return entries.length;
  };
  if (!options.follow)
    return showNews() > 0 ? undefined : terminal.say(`No event in ${place} matches.`);
  const release = environment.onInterrupt((cause) => session.interrupt(cause));
  try {
    for (; !signal.aborted; await sleep(FOLLOW_MS)) if (!environment.stdout.behind) showNews();
  } finally {
    release();
  }
}

export function addLog(program: Command, begin: Begin): void {
  const command = program
    .command('log')
    .description('show what has happened to the machine')
    .argument('[folder]', 'the log, or one file of it (default: that of "dmc serve")')
    .option('--since <time>', 'such as 22:30, "2025-03-01 22:30" or 8h', moment('--since', 'start'))
    .option('--until <time>', 'likewise', moment('--until', 'end'))
    .option(
      '--axis <name>',
      'only this axis; may be repeated',
      (name: string, earlier: string[] = []) => [...earlier, name],
    )
    .option('--kind <kinds>', 'only these, such as alarm,link-lost', addKinds)
    .option('--faults', 'only faults')
    .option('-f, --follow', 'go on with new events until Ctrl-C');
  addHelp(
    command,
    'It touches no card. Times are local. The simulator has a log of its own: add --sim.',
    [
      'dmc log --since 18:00 --faults',
      'dmc log --axis x --kind alarm,motion-failed',
      'dmc --sim log --follow --json',
    ],
  ).action((folder: string | undefined, options: LogOptions) => showLog(begin(), folder, options));
}
