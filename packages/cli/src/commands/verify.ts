import { existsSync } from 'node:fs';
import type { Axis, Card, System } from '@pci-dmc/core';
import type { Assumptions } from '@pci-dmc/ffi';
import type { Command } from 'commander';
import { CommandError, ExitCode, messageOf } from '../failures.js';
import { formatAssumptions, writeAssumptions } from '../files/machine-edit.js';
import { checkOutput, writeWhole } from '../files/output.js';
import { chooseAxis, findAxes, labelOf } from '../machine/axes.js';
import type { Session } from '../machine/session.js';
import { withProgress } from '../terminal/progress.js';
import { count } from '../terminal/words.js';
import { Motor } from '../verify/bench/motor.js';
import { describeSetup, formatReport } from '../verify/report.js';
import { describePlan, describeVerdicts } from '../verify/summary.js';
import { MOST_MOTORS, Trial } from '../verify/trial.js';
import { correctionsOf, verdictsOf } from '../verify/verdicts.js';
import { addHelp, AXIS_HELP, type Begin } from './definition.js';

interface VerifyOptions {
  readonly output?: string;
  readonly force?: boolean;
  readonly write: boolean;
}

const NOTE = `With no axes it only reads. With axes it says how far they will turn, asks, and
moves them slowly. UNCOUPLE THEIR MOTORS FIRST. Three axes settle the most.
It boots the cards and resets them at its end, so it cannot run beside a host.`;

/** A name for the report that no file has, such as `dmc-verify-2026-03-01T09-30-00.json`. */
function reportName(now: Date): string {
  const stem = `dmc-verify-${now.toISOString().slice(0, 19).replaceAll(':', '-')}`;
  let name = `${stem}.json`;
  for (let n = 2; existsSync(name); n++) name = `${stem}-${n}.json`;
  return name;
}

function cardOf({ cards }: System, axes: readonly Axis[]): Card {
  const card = axes[0]?.card ?? cards.find((each) => each.axes.length > 0) ?? cards[0]!;
  if (axes.every((axis) => axis.card === card)) return card;
  throw new CommandError('These axes are on different cards. Verify one card at a time.');
}

/**
 * Most checks use the first motor alone. Some take its torque away, so one with a brake comes last;
 * and some need a low node ID.
 */
function motorsOf({ terminal }: Session, axes: readonly Axis[]): Motor[] {
  const braked = (axis: Axis): number => Number(axis.settings.brake !== undefined);
  const sorted = axes.toSorted((a, b) => braked(a) - braked(b) || a.address.node - b.address.node);
  const spare = sorted.slice(MOST_MOTORS).map(labelOf);
  if (spare.length > 0)
    terminal.say(`${MOST_MOTORS} axes are enough. Left out: ${spare.join(', ')}.`);
  return sorted.slice(0, MOST_MOTORS).map((axis) => new Motor(axis));
}

/** Says what is beside the point of `--json` on the standard error. */
function remark({ terminal }: Session, ...lines: string[]): void {
  if (terminal.json) terminal.warn(lines.join('\n'));
  else terminal.say(...lines);
}

/** Gives the corrections. A run that is cut short still reports what it has found. */
async function measure(
  session: Session,
  system: System,
  axes: Axis[],
  file: string,
): Promise<Assumptions> {
  const { terminal, environment, source, machine } = session;
  const card = cardOf(system, axes);
  const motors = motorsOf(session, axes);
  if (motors.length > 0) {
    remark(session, ...describePlan(motors));
    await session.confirm(
      `Are the real motors of ${motors.map(({ axis }) => labelOf(axis)).join(', ')} uncoupled, and may they turn?`,
    );
  }
  const head = {
    dmc: environment.version,
    date: new Date().toISOString(),
    source,
    ...describeSetup(card, motors),
  };
  const trial = new Trial(card, motors, session.signal);
  const start = system.clock.now();
  let stopped: string | undefined;
  try {
    await withProgress(terminal, system.clock, () => trial.progress, trial.run());
    return correctionsOf(trial.outcomes, machine?.assumptions);
  } catch (error) {
    stopped = messageOf(error);
    throw error;
  } finally {
    const verdicts = verdictsOf(trial.outcomes);
    for (const verdict of terminal.json ? verdicts : []) terminal.report(verdict);
    terminal.say(...describeVerdicts(verdicts));
    const seconds = Math.round(system.clock.now() - start) / 1000;
    writeWhole(file, (write) =>
      write(formatReport({ ...head, seconds, stopped }, verdicts, trial.outcomes)),
    );
    remark(session, `Saved the report to ${file}.`);
  }
}

async function offer(session: Session, corrections: Assumptions, write: boolean): Promise<void> {
  const { machinePath: path, encoding, options, environment, terminal } = session;
  const amount = Object.keys(corrections).length;
  if (amount === 0) return;
  remark(
    session,
    '',
    `For this card, ${path ?? 'a machine file'} should say:`,
    ...formatAssumptions(corrections),
  );
  const agrees = async (): Promise<boolean> =>
    options.yes === true ||
    (environment.stdin.isTTY === true && terminal.ask(`Write this into ${path}?`, session.signal));
  if (path === undefined || !write || !(await agrees())) {
    session.exitCode ||= ExitCode.Differs;
    return;
  }
  writeAssumptions({ path, encoding }, corrections);
  remark(session, `Wrote ${count(amount, 'assumption')} into ${path}.`);
}

async function verify(session: Session, names: string[], options: VerifyOptions): Promise<void> {
  if (session.host)
    throw new CommandError(
      `verify needs the card to itself, and the host "${session.host.name}" (process ${session.host.pid}) has it. End that first.`,
      ExitCode.NoHardware,
    );
  const choices = names.map((name) => chooseAxis(session.machine, name));
  for (const { label, card, node } of choices) {
    const gantry = session.machine?.axes.find(
      (axis) =>
        axis.gantry &&
        axis.card === (card ?? axis.card) &&
        [axis.node, axis.gantry.node].includes(node),
    );
    if (gantry)
      throw new CommandError(
        `verify turns each motor alone, which would rack the gantry ${gantry.name}. Leave ${label} out.`,
      );
  }
  const { output: file = reportName(new Date()) } = options;
  checkOutput(file, options.force);
  if (choices.length > 0) session.requireOperator();
  const corrections = await session.use((system) =>
    measure(session, system, findAxes(system, choices), file),
  );
  await offer(session, corrections, options.write);
}

export function addVerify(program: Command, begin: Begin): void {
  const command = program
    .command('verify')
    .description("measure the SDK's assumptions about the card")
    .argument('[axes...]', `uncoupled servo axes that may move, each ${AXIS_HELP}`)
    .option('-o, --output <file>', 'the report to write (default: dmc-verify-TIME.json)')
    .option('--force', 'replace that file if it exists')
    .option('--no-write', 'leave the machine file as it is, even with --yes');
  addHelp(command, NOTE, ['dmc verify', 'dmc --machine machine.yaml verify x y z']).action(
    (names: string[], options: VerifyOptions) => verify(begin(), names, options),
  );
}
