import type { System } from '@pci-dmc/core';
import { Option, type Command } from 'commander';
import { CommandError } from '../failures.js';
import {
  chooseAxis,
  describePosition,
  findAxes,
  unitOf,
  type AxisChoice,
} from '../machine/axes.js';
import { handSpeedOf, HOLD_MS } from '../machine/held-jog.js';
import { enable, positionsOf } from '../machine/motions.js';
import { KEYS, Pendant } from '../machine/pendant.js';
import { pause, type Session } from '../machine/session.js';
import { positive } from '../terminal/arguments.js';
import { readKeys } from '../terminal/keys.js';
import { addHelp, AXIS_HELP, OPENS_CARDS, type Begin } from './definition.js';

const ENDS = ['q', 'ctrl-d', 'end-of-input'];

/** A host stops the axes of a dmc that is frozen, which could not do so itself. */
const SILENCE_MS = 1000;
/** Time for the terminal to hand over what was typed before, which is dropped. */
const TYPED_AHEAD_MS = 100;

interface JogOptions {
  readonly velocity?: number;
  readonly resetAlarm?: boolean;
}

function speedOf({ label, settings }: AxisChoice, given: number | undefined): number {
  const speed = given ?? handSpeedOf(settings);
  if (speed) return speed;
  throw new CommandError(`Jogging ${label} needs --velocity, or a velocity in the machine file.`);
}

async function jog(session: Session, names: readonly string[], options: JogOptions): Promise<void> {
  const { terminal, environment } = session;
  if (names.length > KEYS.length) throw new CommandError(`There are keys for ${KEYS.length} axes.`);
  const choices = names.map((name) => chooseAxis(session.machine, name));
  const speeds = choices.map((choice) => speedOf(choice, options.velocity));
  const what = choices.map(
    ({ label, settings }, i) => `${label} at ${speeds[i]} ${unitOf(settings)}/s`,
  );
  await session.confirm(`On the real machine, turn the servos on and jog ${what.join(' and ')}?`);

  // Keys are read from now on, so that what is typed while the cards boot moves nothing later.
  let pendant: Pendant | undefined;
  const quit = new AbortController();
  const stopReading = readKeys(environment.stdin, (key) => {
    if (key === 'ctrl-c') session.interrupt('SIGINT');
    else if (ENDS.includes(key)) quit.abort();
    else pendant?.press(key);
  });
  const work = async (system: System): Promise<void> => {
    const axes = findAxes(system, choices);
    await enable(session, axes, options);
    await pause(system, TYPED_AHEAD_MS, session.signal);
    terminal.report({ ready: true }, [
      'Hold a key to jog. + and - change the speed, any other key stops, and q ends.',
    ]);
    pendant = new Pendant(session, axes, speeds);
    await pendant.runUntil(quit.signal);
    terminal.report(
      { axes: positionsOf(axes) },
      axes.map((axis) => describePosition(axis)),
    );
  };
  await session.use(work, { silenceMs: SILENCE_MS }).finally(stopReading);
}

export function addJog(program: Command, begin: Begin): void {
  const command = program
    .command('jog')
    .description('move axes for as long as a key is held')
    .argument('<axes...>', `up to three, each ${AXIS_HELP}`)
    .addOption(
      new Option(
        '-v, --velocity <speed>',
        "units a second (default: a tenth of the axis's)",
      ).argParser(positive('--velocity')),
    )
    .option('--reset-alarm', 'reset the alarms of these axes first');
  const note = `The axes have the keys ${KEYS.map(({ label }) => label).join(', ')}. A jog stops ${HOLD_MS} ms
after its key last repeated. On real hardware it asks first, unless --yes is given.
${OPENS_CARDS}`;
  addHelp(command, note, [
    'dmc --machine machine.yaml jog x y z',
    'dmc --sim jog 1 --velocity 20000',
  ]).action((names: string[], options: JogOptions) => jog(begin(), names, options));
}
