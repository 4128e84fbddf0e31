import { basename } from 'node:path';
import type { Axis, Machine, System } from '@pci-dmc/core';
import { GcodeError, loadGcode, type Job, type JobSummary } from '@pci-dmc/gcode';
import { Option, type Command } from 'commander';
import { CommandError, ExitCode } from '../failures.js';
import { JobConsole, KEYS_HELP } from '../job/job-console.js';
import { SAMPLE_MILL } from '../job/sample-mill.js';
import { describeBounds, describeTotals } from '../job/summary.js';
import { describePosition } from '../machine/axes.js';
import { enable, planHoming, positionsOf } from '../machine/motions.js';
import { WATCH, type Session } from '../machine/session.js';
import { checkPlotFile } from '../plot/page.js';
import { PathPlot } from '../plot/path-plot.js';
import { lineNumber } from '../terminal/arguments.js';
import { addHelp, OPENS_CARDS, type Begin } from './definition.js';

interface RunOptions {
  readonly check?: boolean;
  readonly plot?: string;
  readonly force?: boolean;
  readonly fromLine?: number;
  readonly blockDelete?: boolean;
  readonly home?: boolean;
  readonly resetAlarm?: boolean;
}

function machineOf({ machine, options, host }: Session): Machine {
  if (machine) return machine;
  if (options.sim && !host) return SAMPLE_MILL;
  throw new CommandError(
    'G-code needs axes with names and units. Give a machine file with --machine.',
  );
}

/** A path that is refused is drawn too, since the picture shows where it leaves the limits. */
async function check(
  session: Session,
  system: System,
  job: Job,
  { plot: output, fromLine }: RunOptions,
): Promise<JobSummary> {
  const { terminal, signal, environment } = session;
  const plot = output === undefined ? undefined : new PathPlot(system, output);
  const draw = (notes: readonly string[]): void => {
    plot?.write(basename(job.file), notes, environment.assets);
    if (plot) terminal.say(`Wrote ${plot.output}.`);
  };
  try {
    const summary = await job.check(system, {
      fromLine,
      signal,
      onPoint: plot && ((point) => plot.add(point)),
    });
    draw([describeTotals(summary)]);
    return summary;
  } catch (error) {
    if (error instanceof GcodeError && !plot?.empty)
      draw(['Refused, so moves may be missing here.', ...error.message.split('\n')]);
    throw error;
  }
}

function show(
  { terminal }: Session,
  system: System,
  job: Job,
  summary: JobSummary,
  { fromLine }: RunOptions,
): void {
  for (const { line, message } of summary.warnings)
    terminal.warn(`${job.file}:${line}: Warning: ${message}`);
  terminal.say(...describeBounds(system, summary), describeTotals(summary));
  if (summary.approach.length === 0) return;
  const lines = [
    `To start at line ${fromLine}:`,
    ...summary.approach.map((step, i) => `  ${i + 1}. ${step}`),
  ];
  // The operator must see this before the question, even if the output is JSON.
  if (terminal.json) terminal.warn(lines.join('\n'));
  else terminal.say(...lines);
}

function refuseWhatCannotRun(
  session: Session,
  axes: readonly Axis[],
  { pauses }: JobSummary,
  { home }: RunOptions,
): void {
  const unhomed = axes.find(({ settings, homed }) => settings.homing?.required && !homed);
  if (unhomed && !home) throw new CommandError(`${unhomed.name} must be homed first. Add --home.`);
  if (pauses > 0 && !session.options.sim && !session.host && !session.environment.stdin.isTTY)
    throw new CommandError(
      'The program pauses, and there is no terminal or host from which to resume it.',
      ExitCode.NotConfirmed,
    );
}

/** Z goes first, to lift the tool clear. */
async function home(
  session: Session,
  system: System,
  machine: Machine,
  axes: readonly Axis[],
  options: RunOptions,
): Promise<void> {
  const isZ = (name: string): number =>
    Number(name === machine.gcode?.axes?.Z || /^z$/i.test(name));
  const names = axes
    .filter(({ settings }) => settings.homing?.method !== undefined)
    .map(({ name }) => name);
  if (names.length === 0) throw new CommandError('--home needs homing.method in the machine file.');
  const homing = planHoming(
    machine,
    names.toSorted((a, b) => isZ(b) - isZ(a)),
    options,
  );
  await session.confirm(homing.question);
  await homing.run(session, system);
}

async function run(session: Session, path: string, options: RunOptions): Promise<void> {
  const { terminal } = session;
  const { fromLine, blockDelete } = options;
  const machine = machineOf(session);
  if (options.plot !== undefined) checkPlotFile(options.plot, path, 'program', options.force);
  const job = await loadGcode(path, { blockDelete });
  session.announce(machine);
  if (!options.check) session.requireOperator();

  const work = async (system: System): Promise<void> => {
    let summary = await check(session, system, job, options);
    const axes = Object.keys(summary.end).map((name) => system.axis(name));
    if (!options.check) refuseWhatCannotRun(session, axes, summary, options);
    if (options.home) {
      await home(session, system, machine, axes, options);
      summary = await check(session, system, job, options);
    }
    show(session, system, job, summary, options);
    const { feedLength, seconds, end, min, max } = summary;
    if (options.check) return terminal.report({ feedLength, seconds, end, min, max });

    const caution = axes.every(({ homed }) => homed)
      ? ''
      : 'On an axis that is not homed, positions count from wherever the counters read 0.\n';
    await session.confirm(
      `${caution}On the real machine, turn the servos on and run ${job.file}${fromLine ? ` from line ${fromLine}` : ''}?`,
    );
    await enable(session, axes, options);
    if (terminal.interactive) terminal.say(KEYS_HELP);
    await new JobConsole(session, system, axes, seconds, fromLine).run(job);
    terminal.report({ axes: positionsOf(axes) }, [
      `Done: ${axes.map((axis) => describePosition(axis)).join(', ')}`,
    ]);
  };
  await session.useMachine(machine, work, options.check ? WATCH : undefined);
}

export function addRun(program: Command, begin: Begin): void {
  const command = program
    .command('run')
    .description('check a G-code file, and run it')
    .argument('<file>', 'the G-code file')
    .option('--check', 'give its bounds, length and time, and move nothing')
    .option('--plot <file>', 'write its path as an HTML page')
    .option('--force', 'replace that file even if it is no plot')
    .addOption(
      new Option('--from-line <n>', 'start at this line of the file').argParser(
        lineNumber('--from-line'),
      ),
    )
    .option('--block-delete', 'skip the lines that begin with /')
    .addOption(new Option('--home', 'home the axes first, beginning with Z').conflicts('check'))
    .option('--reset-alarm', 'reset the alarms of the axes first');
  const note = `The whole file is checked before anything moves. With --sim and no machine file, it
runs on a sample mill. On real hardware it asks first, unless --yes is given.
${KEYS_HELP}
${OPENS_CARDS}`;
  addHelp(command, note, [
    'dmc --sim run examples/part.nc',
    'dmc --sim --machine machine.yaml run part.nc --check --plot part.html',
    'dmc --machine machine.yaml run part.nc --from-line 1200',
  ]).action((file: string, options: RunOptions) => run(begin(), file, options));
}
