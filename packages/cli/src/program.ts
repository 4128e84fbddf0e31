import { MotionError } from '@pci-dmc/core';
import { GcodeError } from '@pci-dmc/gcode';
import type { HostInfo } from '@pci-dmc/host';
import { Command, CommanderError, Option } from 'commander';
import { addHelp, OPENS_CARDS, type Begin } from './commands/definition.js';
import { addDemo } from './commands/demo.js';
import { addDisable } from './commands/disable.js';
import { addDoctor } from './commands/doctor.js';
import { addExplain } from './commands/explain.js';
import { addIo } from './commands/io.js';
import { addJog } from './commands/jog.js';
import { addLog } from './commands/log.js';
import { addHome, addMove, addSquare } from './commands/motion.js';
import { addParams } from './commands/params.js';
import { addPlot } from './commands/plot.js';
import { addRecord } from './commands/record.js';
import { addRun } from './commands/run.js';
import { addScan } from './commands/scan.js';
import { addServe } from './commands/serve.js';
import { addSim } from './commands/sim.js';
import { addStatus } from './commands/status.js';
import { addStop } from './commands/stop.js';
import { addVerify } from './commands/verify.js';
import type { Environment } from './environment.js';
import { CommandError, ExitCode, exitCodeOf, messageOf } from './failures.js';
import { chooseHost } from './machine/hosts.js';
import { Session, type GlobalOptions } from './machine/session.js';
import { refuseFlagsTakenByNpm } from './npm-flags.js';
import { Terminal } from './terminal/terminal.js';

const COMMANDS = [
  addDoctor,
  addScan,
  addVerify,
  addServe,
  addSim,
  addStatus,
  addLog,
  addHome,
  addSquare,
  addMove,
  addJog,
  addRun,
  addStop,
  addDisable,
  addIo,
  addRecord,
  addPlot,
  addParams,
  addExplain,
  addDemo,
];

/** These look for no host, so that not even a stalled one can hold them up. */
const NEED_NO_HOST = ['plot', 'log', 'explain', 'demo', 'serve'];

const NOTE = `All commands but doctor, log, plot, explain and demo open the system.
${OPENS_CARDS}

Exit codes:
  ${ExitCode.Done}    done
  ${ExitCode.Failed}    the card, a drive or a motion failed; explain found nothing
  ${ExitCode.BadInput}    a wrong argument or file
  ${ExitCode.NoHardware}    no usable library, card or host, or another process has it
  ${ExitCode.Differs}    the ring or the drive differs from its file
  ${ExitCode.NotConfirmed}    not confirmed
  130  cut short by Ctrl-C`;

function buildProgram({ stdout, stderr, version }: Environment, begin: Begin): Command {
  const program = new Command('dmc')
    .description("Commissions machines on Delta's PCI-DMC-A01/B01 card.")
    .version(version)
    .option('--sim', 'use the simulator in place of the real card')
    .option('-m, --machine <file>', 'the machine file (default: DMC_MACHINE)')
    .addOption(
      new Option(
        '--library <path>',
        "Delta's DLL or its folder (default: PCI_DMC_LIBRARY)",
      ).conflicts('sim'),
    )
    .option(
      '--encoding <name>',
      'the code page of files that are not Unicode, such as big5 or gbk (default: DMC_ENCODING)',
    )
    .option('--name <name>', 'the host to use or to start (default: PCI_DMC_HOST, or "default")')
    .option('--json', 'print JSON, one object a line')
    .option('-y, --yes', 'move or write on real hardware without asking')
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({
      writeOut: (text) => stdout.write(text),
      writeErr: (text) => stderr.write(text),
      // They are reported like every other error.
      outputError: () => undefined,
    })
    .exitOverride();
  for (const add of COMMANDS) add(program, begin);
  return addHelp(program, NOTE, [
    'dmc demo',
    'dmc --sim serve --panel',
    'dmc --sim run examples/part.nc',
    'dmc doctor',
    'dmc scan --output machine.yaml',
    'dmc --sim --machine machine.yaml move x 50 --home',
    'dmc move --help',
  ]);
}

function reportFailure(terminal: Terminal, error: unknown, exitCode: number): number {
  const message = messageOf(error);
  const motion = error instanceof MotionError && {
    reason: error.reason,
    positions: error.positions,
    alarm: error.alarm,
  };
  terminal.report({ error: { message, exitCode, ...motion } });
  // Editors jump to a message that begins with its file and line.
  terminal.warn(error instanceof GcodeError ? message : `dmc: ${message}`);
  return exitCode;
}

/** Runs one command line, and gives its exit code. */
export async function run(args: readonly string[], environment: Environment): Promise<number> {
  let session: Session | undefined;
  let host: HostInfo | undefined;
  let label = 'dmc';
  const program: Command = buildProgram(environment, (fixed) => {
    const options = { ...program.opts<GlobalOptions>(), ...fixed };
    return (session = new Session(environment, options, label, host));
  }).hook('preAction', async (_, command) => {
    label = `dmc ${program.args[0]}`;
    // It has nothing to do with a real card, so it needs no --sim.
    if (command.name() === 'sim') program.setOptionValue('sim', true);
    if (!NEED_NO_HOST.includes(command.name()))
      host = await chooseHost(environment, program.opts());
  });
  try {
    refuseFlagsTakenByNpm(program, args, environment.variables);
    await program.parseAsync(args, { from: 'user' });
    return session?.exitCode ?? ExitCode.Done;
  } catch (error) {
    const terminal = session?.terminal ?? new Terminal(environment, args.includes('--json'));
    if (!(error instanceof CommanderError)) {
      const interrupted =
        session?.signal.aborted && error instanceof MotionError && error.reason === 'interrupted';
      return reportFailure(
        terminal,
        error,
        exitCodeOf(interrupted ? session?.signal.reason : error),
      );
    }
    if (error.exitCode === 0) return ExitCode.Done;
    if (error.code === 'commander.help') return ExitCode.BadInput;
    const usage = new CommandError(
      `${error.message.replace(/^error: /, '')}\nAdd --help for the usage.`,
    );
    return reportFailure(terminal, usage, ExitCode.BadInput);
  }
}
