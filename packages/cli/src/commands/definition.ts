import type { Command } from 'commander';
import type { GlobalOptions, Session } from '../machine/session.js';

/** Starts the session of the command that is running. `fixed` overrides the user's options. */
export type Begin = (fixed?: GlobalOptions) => Session;

export const OPENS_CARDS = `It goes through a host ("dmc serve") if one runs. Without one, on real hardware
it boots the cards, and ends by stopping all motion, turning all servos off and
resetting the cards.`;

export const ONLY_LOOKS = `It enables and moves nothing.\n${OPENS_CARDS}`;

export const AXIS_HELP = 'a name from the machine file, or [CARD:]NODE[.SLOT]';

export function addHelp(command: Command, note: string, examples: readonly string[]): Command {
  const lines = examples.map((example) => `  ${example}`).join('\n');
  return command.addHelpText('after', `${note ? `\n${note}\n` : ''}\nExamples:\n${lines}`);
}
