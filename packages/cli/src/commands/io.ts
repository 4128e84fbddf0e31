import type { System } from '@pci-dmc/core';
import type { Command } from 'commander';
import { CommandError, ExitCode } from '../failures.js';
import { allPoints, checkSwitchable, findPoints, writePoint } from '../machine/points.js';
import { WATCH, type Session } from '../machine/session.js';
import { pointTable, snapPoint } from '../machine/snapshot.js';
import { addHelp, OPENS_CARDS, type Begin } from './definition.js';

const VALUES = new Map([
  ...['on', '1', 'true'].map((word) => [word, true] as const),
  ...['off', '0', 'false'].map((word) => [word, false] as const),
]);

interface Wish {
  readonly point: string;
  /** Left out to read it. */
  value?: boolean;
}

function parseWishes(words: readonly string[]): Wish[] {
  const wishes: Wish[] = [];
  for (const word of words.flatMap((own) => own.split(/=(?=\w+$)/))) {
    const [last, value] = [wishes.at(-1), VALUES.get(word.toLowerCase())];
    if (last && last.value === undefined && value !== undefined) last.value = value;
    else wishes.push({ point: word });
  }
  return wishes;
}

function readAndSet(session: Session, system: System, wishes: readonly Wish[]): void {
  // All are checked before one is set.
  const found = wishes.flatMap(({ point: text, value }) => {
    const points = findPoints(system, text);
    if (value === undefined) return points.map((point) => ({ point, value }));
    const point = points.find(({ side }) => side === 'output') ?? points[0]!;
    checkSwitchable(point);
    return [{ point, value }] as { point: typeof point; value?: boolean }[];
  });
  session.signal.throwIfAborted();
  for (const { point, value } of found) if (value !== undefined) writePoint(point, value);
  const points = (wishes.length > 0 ? found.map(({ point }) => point) : allPoints(system)).map(
    snapPoint,
  );
  if (points.length === 0) throw new CommandError('There is no digital module.', ExitCode.Failed);
  if (points.some(({ error }) => error)) session.exitCode = ExitCode.Failed;
  session.terminal.report({ points }, pointTable(points));
}

export function addIo(program: Command, begin: Begin): void {
  const command = program
    .command('io')
    .description('read digital inputs and outputs, and set outputs')
    .usage('[options] [<point> [on|off]]...')
    .argument('[points...]', 'a name from the machine file, or [CARD:]NODE.BIT (default: all)');
  addHelp(
    command,
    `On real hardware it asks before it sets an output, unless --yes is given.\n${OPENS_CARDS} So an output lasts only with a host.`,
    ['dmc io', 'dmc --machine machine.yaml io door', 'dmc io valve on 6.4 off'],
  ).action(async (words: string[]) => {
    const session = begin();
    const wishes = parseWishes(words);
    const changes = wishes.flatMap(({ point, value }) =>
      value === undefined ? [] : [`${point} ${value ? 'on' : 'off'}`],
    );
    const sets = changes.length > 0;
    if (sets) await session.confirm(`On the real machine, switch ${changes.join(' and ')}?`);
    await session.use((system) => readAndSet(session, system, wishes), sets ? {} : WATCH);
    if (sets && !session.host)
      session.terminal.warn(
        'dmc: the cards were reset at the end, so outputs may not last. Run "dmc serve" to keep them.',
      );
  });
}
