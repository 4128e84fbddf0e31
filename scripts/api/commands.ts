/** Lists the commands, arguments and flags of dmc, as its help gives them. */
import { Writable } from 'node:stream';
import type { Environment } from '../../packages/cli/src/environment.js';
import { run } from '../../packages/cli/src/program.js';

async function helpOf(command: readonly string[]): Promise<string> {
  let help = '';
  const stdout = new Writable({ write: (text, _, done) => ((help += text), done()) });
  const environment: Partial<Environment> = { stdout, stderr: stdout, variables: {}, version: '0' };
  if ((await run([...command, '--help'], environment as Environment)) !== 0) throw new Error(help);
  return help;
}

export async function listCommands(command: readonly string[] = []): Promise<string[]> {
  const help = await helpOf(command);
  const own = help.replace(/^Global Options:\n(.+\n)+/m, '');
  const flags = [...own.matchAll(/^ {2}(-\S+(?: \S+)*)(.*(?:\n {3,}.*)*)/gm)].map(
    ([, flag, text]) => {
      const choices = /choices:\s+((?:"[^"]*"(?:,\s+(?="))?)+)/.exec(text!)?.[1];
      return `  ${flag}${choices ? `: ${choices.replace(/\s+/g, ' ')}` : ''}`;
    },
  );
  const listed = /^Commands:\n((?:.+\n)+)/m.exec(help)?.[1] ?? '';
  const lines = [
    /^Usage: (.*)/.exec(help)![1]!,
    ...flags.filter((flag) => !flag.includes('--help')),
  ];
  for (const name of listed.match(/(?<=^ {2})[\w-]+/gm)?.sort() ?? [])
    if (name !== 'help') lines.push(...(await listCommands([...command, name])));
  return lines;
}
