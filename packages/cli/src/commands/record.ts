import type { System } from '@pci-dmc/core';
import { SIGNALS, type Signal } from '@pci-dmc/core/internal';
import { Option, type Command } from 'commander';
import { CommandError, ExitCode, exitCodeOf } from '../failures.js';
import { checkOutput } from '../files/output.js';
import { chooseAxis, findAxes } from '../machine/axes.js';
import { planMove, type Motion, type MotionOptions } from '../machine/motions.js';
import { Recorder } from '../machine/recorder.js';
import { pause, untilAborted, WATCH, type Session } from '../machine/session.js';
import { milliseconds, notNegative, positive } from '../terminal/arguments.js';
import { withProgress } from '../terminal/progress.js';
import { count } from '../terminal/words.js';
import { addHelp, AXIS_HELP, OPENS_CARDS, type Begin } from './definition.js';
import { moveOptions } from './motion.js';

const DEFAULT_SIGNALS: readonly Signal[] = ['position', 'velocity', 'followingError'];

interface RecordOptions extends MotionOptions {
  readonly output: string;
  readonly force?: boolean;
  readonly signals?: readonly Signal[];
  readonly period: number;
  readonly duration?: number;
  readonly move?: readonly string[];
  readonly settle: number;
}

function parseSignals(text: string): Signal[] {
  return [...new Set(text.split(',').map((word) => word.trim()))].map((word) => {
    const signal = SIGNALS.find((name) => name === word);
    if (signal) return signal;
    throw new CommandError(
      `${JSON.stringify(word)} is no signal. Choose from ${SIGNALS.join(', ')}.`,
    );
  });
}

async function watch(
  session: Session,
  system: System,
  recorder: Recorder,
  duration: number | undefined,
  ended: AbortSignal,
): Promise<void> {
  const { terminal, signal } = session;
  await withProgress(
    terminal,
    system.clock,
    () => ({
      share: duration && recorder.seconds / duration,
      text: `${recorder.seconds.toFixed(1)} s, ${count(recorder.rows, 'row')}, ${recorder.missed} missed`,
    }),
    untilAborted(signal, ended),
  );
  // Ctrl-C is how a recording without a duration ends, but it cuts one with a duration short.
  if (signal.aborted && duration !== undefined) session.exitCode = exitCodeOf(signal.reason);
}

async function record(
  session: Session,
  system: System,
  names: readonly string[],
  motion: Motion | undefined,
  options: RecordOptions,
): Promise<void> {
  const { terminal, signal, source } = session;
  const { output: file, signals = DEFAULT_SIGNALS, period: periodMs, duration, settle } = options;
  const moved = motion && findAxes(system, motion.choices);
  const named = findAxes(
    system,
    names.map((name) => chooseAxis(session.machine, name)),
  );
  const axes = names.length > 0 ? named : (moved ?? system.axes);
  if (axes.length === 0) throw new CommandError('There is no axis to record.');
  signal.throwIfAborted();
  const durationMs = duration && Math.round(duration * 1e6) / 1000;
  const recorder = new Recorder({ file, source, axes, signals, periodMs, durationMs });
  const summary = (): string =>
    `Wrote ${count(recorder.rows, 'row')} to ${file}; ${count(recorder.missed, 'period')} missed.`;

  terminal.say(
    `Recording ${count(axes.length, 'axis', 'axes')} each ${periodMs} ms.${motion || duration ? '' : ' Ctrl-C ends.'}`,
  );
  try {
    await recorder.run(async (ended) => {
      if (!motion) return watch(session, system, recorder, duration, ended);
      await motion.run(session, system);
      await pause(system, settle * 1000, signal);
    });
  } catch (error) {
    if (recorder.rows > 0) terminal.say(summary());
    throw error;
  }
  const { rows, missed, staleFrom } = recorder;
  for (const [axis, time] of staleFrom) {
    terminal.warn(
      `dmc: the link to ${axis} first failed at ${time.toFixed(3)} s. While it is down, rows repeat old values.`,
    );
    session.exitCode ||= ExitCode.Failed;
  }
  terminal.report({ file, rows, missed, periodMs }, [summary()]);
}

export function addRecord(program: Command, begin: Begin): void {
  const forMoves = [
    new Option('--settle <s>', 'seconds to record after the move')
      .argParser(notNegative('--settle'))
      .default(0.2),
    ...moveOptions(),
  ];
  const command = program
    .command('record')
    .description('sample signals to a CSV file, alone or during a move')
    .argument('[axes...]', `${AXIS_HELP} (default: those that move, or all)`)
    .requiredOption('-o, --output <file>', 'the CSV file to write')
    .option('--force', 'replace that file if it exists')
    .option(
      '-s, --signals <list>',
      `any of ${SIGNALS.join(', ')} (default: ${DEFAULT_SIGNALS.join(',')})`,
      parseSignals,
    )
    .option('--period <ms>', 'the time between two rows', milliseconds('--period'), 1)
    .addOption(
      new Option('-d, --duration <s>', 'seconds to record (default: until Ctrl-C)')
        .argParser(positive('--duration'))
        .conflicts('move'),
    )
    .option(
      '--move <pairs...>',
      'make this move while recording: axes and targets, as for dmc move',
    );
  for (const option of forMoves) command.addOption(option.helpGroup('With --move:'));
  addHelp(
    command,
    `Without --move it enables and moves nothing, and can watch a host's program.\nWith it, real hardware needs a confirmation or --yes.\n${OPENS_CARDS}`,
    [
      'dmc --sim record --output idle.csv --duration 2',
      'dmc --machine machine.yaml record --output run.csv --move x 50 y 20',
      'dmc record 1 -o torque.csv --signals position,torque --period 10',
    ],
  ).action(async (names: string[], options: RecordOptions) => {
    const session = begin();
    const stray = forMoves.find(
      (option) => command.getOptionValueSource(option.attributeName()) === 'cli',
    );
    if (stray && !options.move) throw new CommandError(`${stray.long} needs --move.`);
    for (const name of names) chooseAxis(session.machine, name);
    const motion = options.move && planMove(session.machine, options.move, options);
    checkOutput(options.output, options.force);
    if (motion) await session.confirm(motion.question);
    await session.use(
      (system) => record(session, system, names, motion, options),
      motion ? {} : WATCH,
    );
  });
}
