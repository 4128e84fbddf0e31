import { Curve, HomeMethod, type Machine, type System } from '@pci-dmc/core';
import { Option, type Command } from 'commander';
import { messageOf } from '../failures.js';
import { findAxes } from '../machine/axes.js';
import {
  planHoming,
  planMove,
  positionsOf,
  type Motion,
  type MotionOptions,
} from '../machine/motions.js';
import type { Session } from '../machine/session.js';
import { notNegative, positive } from '../terminal/arguments.js';
import { count } from '../terminal/words.js';
import { addHelp, AXIS_HELP, OPENS_CARDS, type Begin } from './definition.js';

const MOVES = `Ctrl-C stops the axes on their ramps, and a second Ctrl-C stops them dead.
On real hardware it asks first, unless --yes is given.
${OPENS_CARDS}
So an axis holds no position afterwards: a vertical one needs its brake.`;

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
  addHelp(
    command,
    `${MOVES}\nThe home may not outlast the reset; "dmc move --home" homes and moves in one run.`,
    ['dmc --machine machine.yaml home z x y', 'dmc --sim home 1 --method NegativeLimit'],
  ).action((names: string[], options: MotionOptions) => {
    const session = begin();
    return perform(session, planHoming(session.machine, names, options));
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

/** A faulty machine file must not keep the axes from being stopped. */
function machineIfSound(session: Session): Machine | undefined {
  try {
    return session.machine;
  } catch (error) {
    session.terminal.warn(`dmc: stopping without the machine file.\n${messageOf(error)}`);
    return undefined;
  }
}

function takeRamps(system: System, machine: Machine | undefined): void {
  for (const axis of system.axes) {
    const { card, node, slot } = axis.address;
    const { accelTime, decelTime } =
      machine?.axes.find(
        (own) => own.card === card && own.node === node && (own.slot ?? 0) === slot,
      ) ?? {};
    axis.configure({ accelTime, decelTime });
  }
}

export function addStop(program: Command, begin: Begin): void {
  const command = program
    .command('stop')
    .description('stop every axis and turn the servos off')
    .argument('[axes...]', 'makes no difference: closing the cards stops them all')
    .addOption(
      new Option('--decel-time <s>', 'seconds to rest').argParser(notNegative('--decel-time')),
    )
    .addOption(new Option('--emergency', 'stop with no ramp').conflicts('decelTime'));
  const note = `This is no emergency stop: it must boot the cards first, which takes seconds.
It is for clearing up after a program that died, and never asks first.
To stop a running dmc, press Ctrl-C there.\n${OPENS_CARDS}`;
  addHelp(command, note, ['dmc stop', 'dmc stop --decel-time 0.5']).action(
    (_: string[], { decelTime, emergency }: { decelTime?: number; emergency?: boolean }) => {
      const session = begin();
      const machine = machineIfSound(session);
      session.connect(machine);
      // Opened without the machine, so that a ring which differs from it is stopped too.
      return session.useMachine(undefined, async (system) => {
        takeRamps(system, machine);
        await (emergency ? system.emergencyStop() : system.stop({ decelTime }));
        const stopped = system.axes.map(({ address }) => address);
        session.terminal.report({ stopped }, [`Stopped ${count(stopped.length, 'axis', 'axes')}.`]);
      });
    },
  );
}
