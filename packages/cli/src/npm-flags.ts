/**
 * Without a `--`, npm takes flags for itself and runs the command without them: `--sim` is lost,
 * and the real card moves. It leaves each in a variable, by which the loss is found.
 */
import type { Command, Option } from 'commander';
import { CommandError } from './failures.js';

const PREFIX = 'npm_config_';

/** The options of the program, and of the commands that the arguments name. */
function optionsOf(command: Command, args: readonly string[]): Option[] {
  const named = command.commands.filter((own) => args.includes(own.name()));
  return [...command.options, ...named.flatMap((own) => optionsOf(own, args))];
}

function takenAs(option: Option, settings: ReadonlyMap<string, string>): string | undefined {
  const takesValue = option.required || option.optional;
  return [option.long, option.short].find((flag) => {
    // `-m` is short for npm's `message`, whose own use is a template with %s.
    if (flag === '-m') return !(settings.get('message') ?? '%s').includes('%s');
    const value = flag && settings.get(flag.replace(/^-+/, '').replaceAll('-', '_'));
    // Tools leave settings such as `home=https://…` in .npmrc, which are no flags.
    return takesValue ? Boolean(value) : value === 'true';
  });
}

export function refuseFlagsTakenByNpm(
  program: Command,
  args: readonly string[],
  variables: NodeJS.ProcessEnv,
): void {
  const settings = new Map(
    Object.entries(variables)
      .filter(([name]) => name.toLowerCase().startsWith(PREFIX))
      .map(([name, value = '']) => [name.slice(PREFIX.length).toLowerCase(), value]),
  );
  const arrived = ({ long, short }: Option): boolean =>
    args.some((word) => word.split('=')[0] === long || word === short);
  const lost = [
    ...optionsOf(program, args)
      // `npx --yes` is common and means npm's own. Without it, dmc asks.
      .filter((option) => option.long !== '--yes' && !arrived(option))
      .flatMap((option) => takenAs(option, settings) ?? []),
    // It takes a negative number for a flag too.
    ...[...settings.keys()].filter((name) => /^[\d.]+$/.test(name)).map((name) => `-${name}`),
  ];
  if (lost.length === 0) return;
  throw new CommandError(
    `npm took ${lost.join(' and ')} for itself, so nothing was done. Put -- before the command, as in "npx --no -- dmc --sim status", or before the arguments of "npm run".`,
  );
}
