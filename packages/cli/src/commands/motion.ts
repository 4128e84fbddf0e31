import { Curve, Direction, HomeMethod } from '@pci-dmc/core';
import { Option, type Command } from 'commander';
import { findAxes } from '../machine/axes.js';
import {
  planHoming,
  planMove,
  planSquaring,
  positionsOf,
  type Motion,
  type MotionOptions,
} from '../machine/motions.js';
import type { Session } from '../machine/session.js';
import { notNegative, positive } from '../terminal/arguments.js';
import { addHelp, AXIS_HELP, OPENS_CARDS, type Begin } from './definition.js';

const MOVES = `Ctrl-C stops the axes on their ramps, and a second Ctrl-C stops them dead.
On real hardware it asks first, unless --yes is given.
${OPENS_CARDS} Servos and homing last only with a host.`;

const namesOf = (values: object): string[] => Object.keys(values).filter((key) => /^\D/.test(key));

function homingOptions(): Option[] {
  const method = new Option('--method <name>', 'the homing method, such as NegativeLimit');
  // The help would list all 31 choices, which the error for a wrong one does well enough.
  const parse = new Option('--method <name>').choices(namesOf(HomeMethod)).parseArg!;
  return [
    method.argParser((text) => parse(text, '')),
    new Option('--search-rpm <rpm>', "a servo's speed while it seeks the switch").argParser(
      positive('--search-rpm'),
    ),
    new Option('--creep-rpm <rpm>', "a servo's speed on the last approach").argParser(
      positive('--creep-rpm'),
    ),
    new Option('--reset-alarm', 'reset the alarms of these axes first'),
  ];
}

export function moveOptions(): Option[] {
  return [
    new Option('-r, --relative', 'move by the amounts, not to them'),
    new Option('-v, --velocity <speed>', 'units a second').argParser(positive('--velocity')),
    new Option('--accel-time <s>', 'seconds to top speed').argParser(notNegative('--accel-time')),
    new Option('--decel-time <s>', 'seconds to rest').argParser(notNegative('--decel-time')),
    new Option('--curve <shape>', 'the shape of the ramps').choices(namesOf(Curve)),
    new Option('--direction <way>', 'which way an axis with modulo turns (default: the short way)')
      .choices(namesOf(Direction))
      .conflicts('relative'),
    new Option('--home', 'home the axes first, in their order'),
    ...homingOptions(),
  ];
}

async function perform(session: Session, motion: Motion): Promise<void> {
  await session.confirm(motion.question);
  await session.use(async (system) => {
    await motion.run(session, system);
    session.terminal.report({ axes: positionsOf(findAxes(system, motion.choices)) });
  });
}

export function addHome(program: Command, begin: Begin): void {
  const command = program
    .command('home')
    .description('home axes, one after the other')
    .argument('<axes...>', AXIS_HELP);
  for (const option of homingOptions()) command.addOption(option);
  addHelp(command, `${MOVES}\nWithout one, "dmc move --home" homes and moves in one run.`, [
    'dmc --machine machine.yaml home z x y',
    'dmc --sim home 1 --method NegativeLimit',
  ]).action((names: string[], options: MotionOptions) => {
    const session = begin();
    return perform(session, planHoming(session.machine, names, options));
  });
}

export function addSquare(program: Command, begin: Begin): void {
  const command = program
    .command('square')
    .description("bring a gantry's beam back to square after a skew")
    .argument('<axis>', AXIS_HELP)
    .option('-v, --velocity <speed>', 'units a second', positive('--velocity'))
    .option('--reset-alarm', "reset the gantry's alarms first");
  addHelp(command, `${MOVES}\nOnly a host remembers what is square. Without one, use "dmc home".`, [
    'dmc --machine machine.yaml square y --reset-alarm',
  ]).action((name: string, options: MotionOptions) => {
    const session = begin();
    return perform(session, planSquaring(session.machine, name, options));
  });
}

export function addMove(program: Command, begin: Begin): void {
  const command = program
    .command('move')
    .description('move an axis, or several along a line')
    .usage('[options] <axis> <target> [<axis> <target>...]')
    .argument('<pairs...>', `each axis (${AXIS_HELP}) and its target, in its units`);
  for (const option of moveOptions()) command.addOption(option);
  addHelp(command, MOVES, [
    'dmc --machine machine.yaml move x 50 y 20 --home',
    'dmc --machine machine.yaml move x -2.5 --relative --velocity 5',
    'dmc --sim move 1 200000 --velocity 100000',
  ]).action((words: string[], options: MotionOptions) => {
    const session = begin();
    return perform(session, planMove(session.machine, words, options));
  });
}
