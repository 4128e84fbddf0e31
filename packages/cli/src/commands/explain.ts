import type { Command } from 'commander';
import { CommandError, ExitCode } from '../failures.js';
import { KINDS, meaningsOf, namesLike } from '../reference/meanings.js';
import { addHelp, type Begin } from './definition.js';

const MAX_SUGGESTIONS = 8;

export function addExplain(program: Command, begin: Begin): void {
  const command = program
    .command('explain')
    .description('say what a code, status word, device type or C symbol means')
    .usage('[options] [kind] <value>')
    .argument(
      '<words...>',
      `a number or a name, after one of these kinds if you know it: ${KINDS.join(', ')}`,
    );
  addHelp(command, 'It touches no card. A drive shows alarms in hexadecimal: AL014 is code 20.', [
    'dmc explain error 14',
    'dmc explain AL014',
    'dmc explain status 0x0501',
    'dmc explain 0x04020192',
    'dmc explain _DMC_01_start_tr_move',
  ]).action((words: string[]) => {
    const { terminal } = begin();
    const text = words.at(-1)!;
    const kind = words.length === 2 ? KINDS.find((name) => name === words[0]) : undefined;
    if (words.length > 1 && !kind)
      throw new CommandError(`Give one value, alone or after one of ${KINDS.join(', ')}.`);
    const meanings = meaningsOf(text, kind);
    if (meanings.length === 0) {
      const similar = namesLike(text).slice(0, MAX_SUGGESTIONS).join(', ');
      const unknown = `${JSON.stringify(text)} is no ${kind ?? 'code or name'} that this release knows.`;
      throw new CommandError(similar ? `${unknown} Similar: ${similar}` : unknown, ExitCode.Failed);
    }
    terminal.report(
      { meanings: meanings.map(({ kind, facts }) => ({ kind, ...facts })) },
      meanings.flatMap(({ heading, lines }, i) => [
        ...(i > 0 ? [''] : []),
        heading,
        ...lines.flatMap((line) => (line ? `  ${line}` : [])),
      ]),
    );
  });
}
