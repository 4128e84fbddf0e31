import type { Command } from 'commander';
import { chooseAxis, findAxes, labelOf } from '../machine/axes.js';
import { positionsOf } from '../machine/motions.js';
import { addHelp, AXIS_HELP, OPENS_CARDS, type Begin } from './definition.js';

export function addDisable(program: Command, begin: Begin): void {
  const command = program
    .command('disable')
    .description('apply the brakes and turn off servos that a host keeps on')
    .argument('<axes...>', AXIS_HELP);
  addHelp(command, `On real hardware it asks first, unless --yes is given.\n${OPENS_CARDS}`, [
    'dmc disable x y',
  ]).action(async (names: string[]) => {
    const session = begin();
    const choices = names.map((name) => chooseAxis(session.machine, name));
    const labels = choices.map(({ label }) => label).join(' and ');
    await session.confirm(
      `On the real machine, turn off ${labels}? An axis without a brake can fall.`,
    );
    await session.use(async (system) => {
      const axes = findAxes(system, choices);
      await Promise.all(axes.map((axis) => axis.disable()));
      session.terminal.report({ axes: positionsOf(axes) }, [
        `Disabled ${axes.map(labelOf).join(', ')}.`,
      ]);
    });
  });
}
